import { CrosswalkError } from '../../findings/error.js';
import { excerpt, Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { encodeUtf8 } from '../../graph/bytes.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { liftObject } from '../../mapping/lift.js';
import type { Mapping, NodeRules } from '../../mapping/rules.js';
import { select, type Found, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from './view.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import type { Lifted, Reader } from '../format.js';
import { isObject, itemsOf, Reshaped } from './reshape.js';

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
    asWritten: {
      format: reading.format,
      graph: () => jsonView(source.value, source.origin, isCatalog ? 'Catalog' : 'Dataset'),
    },
  };
}

/** Whether a document with no list of records is a catalog all the same, and not one record. */
function isEmptyCatalog({ records }: Mapping, { value }: FoundObject): boolean {
  return value['@type'] === 'dcat:Catalog' || records.some((list) => value[list] === null);
}

function asRecord(source: Found, { hint = '' }: JsonReading): FoundObject {
  if (isObject(source)) return source;
  const reason = `A record must be an object, between { and }. This is ${excerpt(JSON.stringify(source.value), 40)}.`;
  throw new CrosswalkError(`${reason} ${hint}`.trim(), source.origin.position());
}

/** A whole document of which no rule reads anything has its records somewhere else. */
function checkIsRecord({ dataset, carriesKeys, records }: Mapping, { value, origin }: FoundObject): void {
  const keys = Object.keys(value);
  const known = [...dataset.keys.keys()].map((key) => key.toLowerCase());
  if (carriesKeys || keys.some((key) => known.includes(key.toLowerCase()))) return;
  const where = records.length > 0 ? `There is no list at ${records.join(' or ')}` : 'The mapping names no list';
  const reason = `${where}, and no rule reads the keys ${excerpt(keys.join(', '))}. Give the list's path as "records".`;
  throw new CrosswalkError(reason, origin.position());
}

/** An item of a bare list that is itself a catalog, as when an API's pages were saved together. */
function pageOf(mapping: Mapping, source: FoundObject): { records: Found[]; rest: FoundObject } | undefined {
  for (const list of mapping.records) {
    const path = list.split('.');
    const [found] = select(source.value, source.origin, path);
    if (!found || !Array.isArray(found.value) || !itemsOf(found).every(isObject)) continue;
    const identifiers = mapping.dataset.rules.flatMap((rule) =>
      rule.path[0] === dct('identifier') ? rule.sources : [],
    );
    if (identifiers.some((keys) => select(source.value, source.origin, keys).length > 0)) return undefined;
    const rest = new Reshaped(source);
    rest.take(path[0] as string);
    return { records: itemsOf(found), rest };
  }
  return undefined;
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
      // A format with a standard of its own is one document. Portals are dumped as JSON Lines.
      const options = { hasLines: reading.format === undefined };
      for await (const span of jsonSpans(source.name, chunks, mapping.records, settings.limits, notes, options)) {
        isBareList ||= span.path.startsWith('[');
        yield span;
      }
      // A bare list is a catalog that says nothing of itself, which some profiles forbid.
      if (!isBareList) return;
      yield { file: source.name, bytes: encodeUtf8('{}'), line: 1, column: 1, path: '', keys: 0, depth: 1, gaps: [] };
    },
    lift(span) {
      let notes = new Notes();
      const parsed = parseSpan(span, settings.limits, notes);
      const lift = (node: NodeRules, source: FoundObject): Lifted => {
        const lifted = liftJson(mapping, node, source, reading, notes);
        notes = new Notes();
        return lifted;
      };
      const record = (source: Found): Lifted => lift(mapping.dataset, asRecord(source, reading));
      // DKAN puts its list of packages into another.
      if (mapping.loose && Array.isArray(parsed.value)) return itemsOf(parsed).map(record);
      const source = asRecord(parsed, reading);
      if (span.gaps || (span.path === '' && isEmptyCatalog(mapping, source))) return [lift(catalog, source)];
      if (span.path === '') checkIsRecord(mapping, source);
      const page = span.path.startsWith('[') ? pageOf(mapping, source) : undefined;
      return page ? [lift(catalog, page.rest), ...page.records.map(record)] : [record(source)];
    },
  };
}
