import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import { liftObject } from '../../mapping/lift.js';
import type { Mapping, NodeRules } from '../../mapping/rules.js';
import type { FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../../shacl/json-view.js';
import { isJsonObject } from '../../syntax/json-value.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import type { Lifted, Reader } from '../format.js';

/** What a JSON format needs for reading that its mapping can't say. */
export interface JsonReading {
  /** The format whose profile can judge the source as it is written. */
  format?: string;
  /** The rules for a record, where a format has several kinds. */
  nodeOf?(source: FoundObject, span: JsonSpan): NodeRules | undefined;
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
      const { value, origin } = parseSpan(span, settings.limits, notes);
      if (!isJsonObject(value)) {
        throw new CrosswalkError('A record must be an object, between { and }.', origin.position());
      }
      const source = { value, origin };
      const node = span.gaps ? catalog : (reading.nodeOf?.(source, span) ?? mapping.dataset);
      return [liftJson(mapping, node, source, reading, notes)];
    },
  };
}
