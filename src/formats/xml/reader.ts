import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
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
import { Texts } from '../../mapping/xml/texts.js';
import { isDeleted, mayHoldDeleted, noteDeleted, notePartialAnswer, whyNoRecords } from './envelopes.js';
import { IsoTexts } from './iso-texts.js';

/** A whole file, which may hold many records. */
export interface XmlFile {
  name: string;
  bytes: Uint8Array;
}

/** What a format adds to its mapping. */
export interface XmlExtras {
  /** More names for `as`. */
  converters?: Record<string, Converter>;
  /** Runs on each record after its rules. */
  finish?(record: LiftedRecord, tree: XmlTree): void;
}

export interface XmlReader {
  split(source: Source, context: { notes: Notes }): AsyncIterable<XmlFile>;
  lift(file: XmlFile): LiftedRecord[];
}

function recordsIn(tree: XmlTree, { records }: XmlMapping): XmlNode[] {
  if (records.length === 0) return [tree.root];
  for (const xpath of records) {
    const found = tree.select(xpath, tree.root).filter((one): one is XmlNode => typeof one !== 'string');
    if (found.length > 0) return found.filter((one) => !one.isAttribute && !isDeleted(one, tree));
  }
  return [];
}

/** The ways that `text` names, in which a standard wraps its values. */
const TEXTS = { plain: Texts, iso: IsoTexts };

/** The reader of any XML mapping, built in or a user's own. */
export function xmlReader(files: readonly MappingFile[], settings: Settings, extras: XmlExtras = {}): XmlReader {
  const merged = mergedMapping(files);
  const mapping = loadXmlMapping(merged, {
    ...convertersOf(files),
    ...xmlConverters(settings.dateOrder),
    ...extras.converters,
  });
  const kind = merged.get('text');
  const RecordTexts = TEXTS[kind.isGiven ? kind.oneOf('kind of text', ['plain', 'iso']) : 'plain'];
  const { limits, encoding } = settings;
  const parse = ({ name, bytes }: XmlFile, notes: Notes): XmlTree =>
    new XmlTree(bytes, name, { namespaces: mapping.namespaces, limits, encoding, notes });
  return {
    async *split(source, context) {
      const file = { name: source.name, bytes: await source.whole(limits, 'record') };
      if (!mayHoldDeleted(file.bytes)) return yield file;
      // A piece with no record has nothing to carry its findings.
      const tree = parse(file, new Notes());
      try {
        const hasDeleted = noteDeleted(tree, context.notes);
        if (!hasDeleted || recordsIn(tree, mapping).length > 0) yield file;
      } finally {
        tree.dispose();
      }
    },
    lift(file) {
      const notes = new Notes();
      const tree = parse(file, notes);
      try {
        const textsOf = (element: XmlNode): Texts => new RecordTexts(tree, element, mapping, new Notes());
        const records = recordsIn(tree, mapping).map((record) => liftRecord(textsOf(record), mapping.dataset));
        const [first] = records;
        if (!first)
          throw new CrosswalkError(whyNoRecords(tree, merged.get('title').optionalText()), tree.root.position());
        notePartialAnswer(tree, notes);
        for (const note of notes.all) first.notes.all.push(note);
        for (const record of records) extras.finish?.(record, tree);
        const { catalog } = mapping;
        return catalog && !tree.root.isRecord ? [liftRecord(textsOf(tree.root), catalog), ...records] : records;
      } finally {
        tree.dispose();
      }
    },
  };
}
