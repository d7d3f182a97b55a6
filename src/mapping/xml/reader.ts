import { CrosswalkError } from '../../findings/error.js';
import { excerpt, Notes } from '../../findings/notes.js';
import type { Source } from '../../syntax/source.js';
import { asBuffer } from '../../syntax/decode.js';
import { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { Converter } from '../../values/converter.js';
import { CONVERTERS } from '../../values/core-converters.js';
import { settingOf, type MappingFile } from '../files.js';
import type { Settings } from '../settings.js';
import { compileXmlMapping } from './compile.js';
import { xmlConverters } from './converters.js';
import { isDeleted, mayHoldDeleted, noteDeleted } from './deleted.js';
import { liftRecord, type LiftedRecord } from './lift.js';
import type { XmlMapping } from './rules.js';
import { tidy } from './texts.js';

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

const childNamed = (element: XmlNode, name: string): XmlNode | undefined =>
  element.children.find(({ local }) => local === name);

function recordsIn(tree: XmlTree, { records }: XmlMapping): XmlNode[] {
  if (records.length === 0) return [tree.root];
  for (const xpath of records) {
    const found = tree.select(xpath, tree.root).filter((one): one is XmlNode => typeof one !== 'string');
    if (found.length > 0) return found.filter((one) => !one.isAttribute && !isDeleted(one, tree));
  }
  return [];
}

function whyNoRecords(tree: XmlTree, title = 'metadata'): string {
  const { root } = tree;
  const error = root.local.endsWith('ExceptionReport') ? root : root.local === 'OAI-PMH' && childNamed(root, 'error');
  if (error) {
    const said = tidy(tree.text(error)) || (tree.attribute(error, 'code') ?? '');
    return `This is a server's error report, not a record: ${JSON.stringify(excerpt(said))}.`;
  }
  if (childNamed(root, 'dataIdInfo')) {
    return "This is ArcGIS's own metadata format. Export the record from ArcGIS as ISO 19139 or FGDC CSDGM.";
  }
  return `There is no ${title} record here. The root element is <${root.name}>; check its name and its namespace.`;
}

/** A saved answer of a CSW or OAI-PMH server may be one page of many. */
function notePartialAnswer(tree: XmlTree, notes: Notes): void {
  const { root } = tree;
  const list = childNamed(root, root.local === 'OAI-PMH' ? 'ListRecords' : 'SearchResults');
  if (!list) return;
  const token = childNamed(list, 'resumptionToken');
  const [next = 0, matched = 0] = ['nextRecord', 'numberOfRecordsMatched'].map((name) =>
    Number(tree.attribute(list, name)),
  );
  if (token ? tree.hasOwnText(token) : next > 0 && next <= matched) notes.add('answer-continues', token ?? list);
}

/** The reader of any XML mapping, built in or a user's own. */
export function xmlReader(files: readonly MappingFile[], settings: Settings, extras: XmlExtras = {}): XmlReader {
  const mapping = compileXmlMapping(files, {
    ...(files.at(-1)?.converters ?? CONVERTERS),
    ...xmlConverters(settings.dateOrder),
    ...extras.converters,
  });
  const { limits, encoding } = settings;
  const parse = ({ name, bytes }: XmlFile, notes: Notes): XmlTree =>
    new XmlTree(asBuffer(bytes), name, { namespaces: mapping.namespaces, limits, encoding, notes });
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
        const records = recordsIn(tree, mapping).map((record) => liftRecord(tree, record, mapping));
        const [first] = records;
        if (!first)
          throw new CrosswalkError(whyNoRecords(tree, settingOf(files, 'title').optionalText()), tree.root.position());
        notePartialAnswer(tree, notes);
        for (const note of notes.all) first.notes.all.push(note);
        for (const record of records) extras.finish?.(record, tree);
        return records;
      } finally {
        tree.dispose();
      }
    },
  };
}
