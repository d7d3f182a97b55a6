import { Graph, type Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import type { MappingFile } from '../../mapping/files.js';
import { checkWritable, frameResource, type Framed } from '../../mapping/frame.js';
import { languageOfRecord } from '../../mapping/languages.js';
import { loadMapping } from '../../mapping/load.js';
import type { Mapping } from '../../mapping/rules.js';
import { isBlank } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from './view.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';
import type { RenderContext, Writer } from '../format.js';
import { termsMover } from '../mapped-license.js';
import { endpointsAsDistributions } from '../services.js';
import { noteDifferingTerms, raiseTerms } from '../license-placement.js';

/** What a JSON format needs for writing that its mapping can't say. */
export interface JsonWriting {
  /** Moves the licence and rights to where the format has them, when that is not the dataset. */
  moveTerms?(record: Resource): void;
  /** Adapts the graph to the format before it is framed. */
  prepare?(record: Resource, context: RenderContext): void;
  /** Gives a framed record its final shape. */
  finish?(framed: JsonObject): JsonObject;
  /** The document around the records. Their list is the last thing in it, and empty. */
  envelope?(catalog: JsonObject, count: () => number): Json;
  /** Whether the document is a bare list. By default it is when the mapping has no catalog. */
  bare?: boolean;
}

/** Frames one record, with the licence and rights of its distributions where most formats have them. */
export function frameRecord(mapping: Mapping, record: Resource, context: RenderContext, settings: Settings): Framed {
  const { notes, origin } = context;
  const lang = languageOfRecord(record, settings.lang);
  if (!record.isA(dcat('Dataset')) && record.isA(dcat('DataService'))) {
    notes.add('service-as-dataset', origin, { detail: mapping.title });
    endpointsAsDistributions(record);
  }
  const framed = frameResource(mapping, mapping.dataset, record, { notes, origin, lang });
  noteDifferingTerms(record, notes);
  return framed;
}

/** Stands for the records in a document. It need not come last: an object's numeric keys come first. */
const RECORDS: Json[] = [];

/** A JSON document with records, already in text, put into its list for them, or else into its last. */
export function* withRecords(envelope: Json, records: Iterable<string>): Generator<string> {
  const text = JSON.stringify(envelope, null, 2);
  const marked = JSON.stringify(envelope, (_, value: unknown) => (value === RECORDS ? 0 : value), 2);
  let list = marked === text ? text.lastIndexOf('[]') : 0;
  if (marked !== text) while (marked[list] === text[list]) list++;
  const indent = `\n${/^ */.exec(text.slice(text.lastIndexOf('\n', list) + 1))?.[0]}`;
  let separator = '';
  yield text.slice(0, list + 1);
  for (const record of records) {
    yield `${separator}${indent}  ${record.replaceAll('\n', `${indent}  `)}`;
    separator = ',';
  }
  yield `${separator && indent}${text.slice(list + 1)}\n`;
}

/**
 * An object with the list for the records at a path of keys.
 * @param displace Takes a value that stood in the way.
 */
function withList(
  object: Json | undefined,
  [key = '', ...rest]: string[],
  displace?: (value: Json) => void,
): JsonObject {
  const { [key]: inner, ...others } = isJsonObject(object) ? object : {};
  if (!isBlank(inner) && (rest.length === 0 || !isJsonObject(inner))) displace?.(inner as Json);
  return { ...others, [key]: rest.length > 0 ? withList(inner, rest, displace) : RECORDS };
}

export function jsonWriter(mapping: Mapping, settings: Settings, writing: JsonWriting = {}): Writer<string> {
  checkWritable(mapping);
  return {
    mediaType: 'application/json',
    extension: '.json',
    render(record, context) {
      (writing.moveTerms ?? raiseTerms)(record);
      writing.prepare?.(record, context);
      const { value, origin } = frameRecord(mapping, record, context, settings);
      return {
        checked: () => jsonView(value, origin, 'Dataset'),
        part: () => JSON.stringify(writing.finish?.(value) ?? value, null, 2),
      };
    },
    open(catalog, { notes, origin }) {
      const node = mapping.nodes.get('catalog');
      if (writing.bare ?? !node) return { assemble: (parts) => withRecords([], parts) };
      const keys = (mapping.records[0] ?? 'dataset').split('.');
      if (!node) return { assemble: (parts) => withRecords(withList({}, keys), parts) };
      const framed = frameResource(mapping, node, catalog ?? new Graph().blank(), {
        notes,
        origin,
        lang: settings.lang,
      });
      const value = withList(framed.value, keys, (lost) => {
        const details = { field: keys.join('.'), value: quoteJson(lost), detail: mapping.title };
        if (!mapping.asVersion1) notes.add('too-many-values', origin, details);
      });
      return {
        checked: jsonView(value, framed.origin, 'Catalog'),
        assemble(parts) {
          const count = (): number => {
            let total = 0;
            for (const _ of parts) total++;
            return total;
          };
          return withRecords(writing.envelope?.(value, count) ?? value, parts);
        },
      };
    },
  };
}

/** The writer of a user's own JSON format. No profile knows its keys, so the graph is what is checked. */
export function ownJsonWriter(files: readonly MappingFile[], settings: Settings): Writer<string> {
  const mapping = loadMapping(files);
  const bare = mapping.records.length === 0 && !mapping.nodes.has('catalog');
  const writer = jsonWriter(mapping, settings, { bare, moveTerms: termsMover(mapping.dataset) });
  return {
    ...writer,
    render: (record, context) => ({ ...writer.render(record, context), checked: () => record.graph }),
    open: (catalog, context) => ({ ...writer.open(catalog, context), checked: undefined }),
  };
}
