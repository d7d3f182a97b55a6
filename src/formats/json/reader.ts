import { CrosswalkError } from '../../findings/error.js';
import { excerpt, Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import { liftObject } from '../../mapping/lift.js';
import type { Mapping, NodeRules } from '../../mapping/rules.js';
import type { FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../../shacl/json-view.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import type { Lifted, Reader } from '../format.js';
import { isObject, itemsOf } from './reshape.js';

/** What a JSON format needs for reading that its mapping can't say. */
export interface JsonReading {
  /** The format whose profile can judge the source as it is written. */
  format?: string;
  /** What to tell someone whose list holds something other than records. */
  hint?: string;
  /** Brings a record into the shape that the mapping describes. */
  reshape?(source: FoundObject, notes: Notes): FoundObject;
  afterLift?(record: Resource, notes: Notes): void;
}

const NO_CATALOG: NodeRules = {
  name: 'catalog',
  type: dcat('Catalog'),
  rules: [],
  keys: new Map(),
  fromText: undefined,
  shorthand: false,
};

/** Lifts one parsed record or catalog into a graph of its own. */
export function liftJson(
  mapping: Mapping,
  node: NodeRules,
  source: FoundObject,
  reading: JsonReading,
  notes: Notes,
): Lifted {
  const isCatalog = node.type === dcat('Catalog');
  const graph = new Graph();
  const root = liftObject(mapping, node, (!isCatalog && reading.reshape?.(source, notes)) || source, graph, notes);
  graph.roots.push(root);
  if (!isCatalog) reading.afterLift?.(root, notes);
  return {
    root,
    origin: source.origin,
    notes,
    asWritten: (format) =>
      format === reading.format ? jsonView(source.value, source.origin, isCatalog ? 'Catalog' : 'Dataset') : undefined,
  };
}

/** Whether a document with no list of records is a catalog all the same, and not one record. */
function isEmptyCatalog({ records }: Mapping, { value }: FoundObject): boolean {
  return value['@type'] === 'dcat:Catalog' || records.some((list) => value[list] === null);
}

/** Reads a JSON format as a stream: records are cut out as bytes, and parsed where they are lifted. */
export function jsonReader(mapping: Mapping, settings: Settings, reading: JsonReading = {}): Reader<JsonSpan> {
  const catalog = mapping.nodes.get('catalog') ?? NO_CATALOG;
  return {
    async *split(source, { notes }) {
      const encoding = source.encoding();
      if (encoding) notes.add('encoding', originAt({ file: source.name, line: 1 }), { detail: encoding });
      let isBareList = false;
      const chunks = source.utf8(settings.encoding);
      for await (const span of jsonSpans(source.name, chunks, mapping.records, settings.limits, notes)) {
        isBareList ||= span.path.startsWith('[');
        yield span;
      }
      // A bare list is a catalog that says nothing of itself, which some profiles forbid.
      if (!isBareList) return;
      yield { file: source.name, bytes: Buffer.from('{}'), line: 1, column: 1, path: '', keys: 0, depth: 1, gaps: [] };
    },
    lift(span) {
      const notes = new Notes();
      const parsed = parseSpan(span, settings.limits, notes);
      // DKAN puts its list of packages into another.
      return (mapping.loose ? itemsOf(parsed) : [parsed]).map((source, index) => {
        if (!isObject(source)) {
          const found = `This is ${excerpt(JSON.stringify(source.value), 40)}.`;
          const reason = ['A record must be an object, between { and }.', found, reading.hint ?? ''].join(' ');
          throw new CrosswalkError(reason.trim(), source.origin.position());
        }
        const isCatalog = span.gaps !== undefined || (span.path === '' && isEmptyCatalog(mapping, source));
        return liftJson(
          mapping,
          isCatalog ? catalog : mapping.dataset,
          source,
          reading,
          index === 0 ? notes : new Notes(),
        );
      });
    },
  };
}
