import { CrosswalkError } from '../../findings/error.js';
import { Notes, type Note } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import type { Source } from '../../syntax/source.js';
import { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { Converter } from '../../values/converter.js';
import type { MappingFile } from '../../mapping/files.js';
import { convertersOf } from '../../mapping/load.js';
import { mergedMapping } from '../../mapping/merge.js';
import type { Settings } from '../../mapping/settings.js';
import { xmlConverters } from '../../mapping/xml/converters.js';
import { liftRecord, type LiftedRecord } from '../../mapping/xml/lift.js';
import { loadXmlMapping, type XmlMapping } from '../../mapping/xml/load.js';
import { reachOf } from '../../mapping/xml/reach.js';
import { Texts } from '../../mapping/xml/texts.js';
import { isDeleted, notePartialAnswer, whyNoRecords } from './envelopes.js';
import { IsoTexts } from './iso-texts.js';
import { splitXml, type XmlParsing, type XmlPiece } from './split.js';

/** What a format adds to its mapping. */
export interface XmlExtras {
  /** More names for `as`. */
  converters?: Record<string, Converter>;
  /** Runs on each record after its rules. */
  finish?(record: LiftedRecord, tree: XmlTree): void;
}

export interface XmlReader {
  split(source: Source, context: { notes: Notes }): AsyncIterable<XmlPiece>;
  lift(piece: XmlPiece): LiftedRecord[];
}

/** @param selector Which of the mapping's XPaths counts, where that is settled. */
function recordsIn(tree: XmlTree, { records }: XmlMapping, selector?: number): XmlNode[] {
  if (records.length === 0) return [tree.root];
  for (const xpath of selector === undefined ? records : records.slice(selector, selector + 1)) {
    const found = tree.select(xpath, tree.root).filter((one): one is XmlNode => typeof one !== 'string');
    if (found.length > 0) return found.filter((one) => !one.isAttribute);
  }
  return [];
}

/** Of what parsing an excerpt has noted, only what is about its own record is news. */
function notesOf({ lines, notes = [] }: XmlPiece, parsed: Note[]): Note[] {
  if (!lines) return parsed;
  const isOwn = (line = 0): boolean => line >= lines[0] && line <= lines[1];
  return [
    ...notes.map(({ position, originField, ...note }) => ({ ...note, origin: originAt(position, originField) })),
    ...parsed.filter(({ origin }) => isOwn(origin.position().line)),
  ];
}

/** The ways that `text` names, in which a standard wraps its values. */
const TEXTS = { plain: Texts, iso: IsoTexts };

/** The reader of any XML mapping, built in or a user's own. */
export function xmlReader(files: readonly MappingFile[], settings: Settings, extras: XmlExtras = {}): XmlReader {
  const merged = mergedMapping(files);
  const converters = { ...convertersOf(files), ...xmlConverters(settings.dateOrder), ...extras.converters };
  const mapping = loadXmlMapping(merged, converters);
  const kind = merged.get('text');
  const RecordTexts = TEXTS[kind.isGiven ? kind.oneOf('kind of text', ['plain', 'iso']) : 'plain'];
  const { namespaces, catalog } = mapping;

  const inTree: XmlParsing['inTree'] = (piece, notes, use) => {
    const { name, bytes, encoding = settings.encoding, starts, numbering } = piece;
    const tree = new XmlTree(bytes, name, { namespaces, limits: settings.limits, encoding, notes, starts, numbering });
    try {
      return use(tree);
    } finally {
      tree.dispose();
    }
  };

  function parsingOf(): XmlParsing {
    const ours = files.filter(({ builtIn }) => builtIn);
    const builtIn = ours.length === files.length ? mapping : ours[0] && loadXmlMapping(mergedMapping(ours), converters);
    const select: XmlParsing['select'] = (tree, selector) => recordsIn(tree, mapping, selector);
    return { settings, reach: reachOf(mapping, builtIn), hasCatalog: catalog !== undefined, inTree, select };
  }

  function liftTree(tree: XmlTree, piece: XmlPiece, notes: Notes): LiftedRecord[] {
    const { selector } = piece;
    const lift = (element: XmlNode, rules: XmlMapping['dataset']): LiftedRecord =>
      liftRecord(new RecordTexts(tree, element, mapping, new Notes()), rules);
    if (selector === 'catalog') return catalog ? [lift(tree.root, catalog)] : [];
    const elements = recordsIn(tree, mapping, selector).filter((one) => !isDeleted(one, tree));
    const records = elements.map((element) => lift(element, mapping.dataset));
    const [first] = records;
    const isWhole = selector === undefined;
    if (!first && isWhole)
      throw new CrosswalkError(whyNoRecords(tree, merged.get('title').optionalText()), tree.root.position());
    if (isWhole) notePartialAnswer(tree, notes);
    for (const note of notesOf(piece, notes.all)) first?.notes.all.push(note);
    for (const record of records) extras.finish?.(record, tree);
    return catalog && isWhole && !tree.root.isRecord ? [lift(tree.root, catalog), ...records] : records;
  }

  let parsing: XmlParsing | undefined;
  return {
    split: (source, { notes }) => splitXml(source, (parsing ??= parsingOf()), notes),
    lift(piece) {
      if (piece.fault) throw new CrosswalkError(piece.fault.reason, piece.fault.position);
      const notes = new Notes();
      return inTree(piece, notes, (tree) => liftTree(tree, piece, notes));
    },
  };
}
