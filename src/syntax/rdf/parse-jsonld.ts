import { CrosswalkError } from '../../findings/error.js';
import type { Resource, Value } from '../../graph/graph.js';
import { rdf, RDF_TYPE, xsd } from '../../graph/vocabulary.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../json-value.js';
import { parseJsonText } from '../json/parse.js';
import { ensureRoom } from '../memory.js';
import { documentLoader, withImports, type FetchContext } from './contexts.js';
import type { GraphBuilder } from './graph-builder.js';
import { jsonld, refusalReason, type JsonLdOptions } from './jsonld-library.js';
import { lineOf, NodePlace, placesOf, placesOfKeys, type Place } from './jsonld-places.js';
import { LineOrigin } from './line-origin.js';

/** The heap that a value takes when it is parsed and expanded. Neither can be stopped half way. */
const VALUE_BYTES = 250;

function nativeDatatype(value: Json): string {
  if (typeof value === 'number') return xsd(Number.isInteger(value) && Math.abs(value) < 1e21 ? 'integer' : 'double');
  return xsd(typeof value === 'boolean' ? 'boolean' : 'string');
}

/** JSON-LD's "deserialize to RDF", done here so that each triple keeps its line and its place in the order. */
class Triples {
  constructor(private readonly builder: GraphBuilder) {}

  all(values: Json | undefined, place: Place): [Value, number][] {
    const list = values as JsonObject[];
    return placesOf(place, list).map((one, index) => [this.#value(list[index] as JsonObject, one), lineOf(one)]);
  }

  #resource(id: Json | undefined, line: number): Resource {
    if (typeof id !== 'string') return this.builder.graph.blank();
    return id.startsWith('_:') ? this.builder.blank(id) : this.builder.named(id, line);
  }

  #value(object: JsonObject, place: Place): Value {
    const line = lineOf(place);
    const { '@value': value, '@type': type, '@language': language } = object;
    if ('@list' in object) return this.#list(object['@list'], place);
    if (value === undefined) return this.#node(object, place);
    if ('@direction' in object) this.builder.note('rdf-unsupported', line, { detail: 'a text direction' });
    if (type === '@json') return this.builder.literal(JSON.stringify(value), undefined, rdf('JSON'), line);
    const datatype = typeof type === 'string' ? type : nativeDatatype(value);
    return this.builder.literal(quoteJson(value), language as string | undefined, datatype, line);
  }

  #list(values: Json | undefined, place: Place): Resource {
    const inner = isJsonObject(place.value) ? new NodePlace(place).of('@list', values) : place;
    let rest = this.builder.graph.named(rdf('nil'));
    for (const [value, line] of this.all(values, inner).toReversed()) {
      const cell = this.builder.graph.blank();
      this.builder.add(cell, rdf('first'), value, line);
      this.builder.add(cell, rdf('rest'), rest, line);
      rest = cell;
    }
    return rest;
  }

  #node(object: JsonObject, place: Place): Resource {
    const { builder } = this;
    const line = lineOf(place);
    const subject = this.#resource(object['@id'], line);
    const source = new NodePlace(place);
    const entries = Object.entries(object).filter(([key]) => key !== '@id' && key !== '@index');
    if (entries.length > 0) subject.origin ??= new LineOrigin(builder.file, line);
    for (const [key, values] of entries) {
      const at = source.of(key, values);
      if (key === '@type') {
        for (const type of values as string[]) builder.add(subject, RDF_TYPE, this.#resource(type, line), line);
      } else if (key === '@reverse') {
        for (const [property, subjects] of Object.entries(values as JsonObject)) {
          for (const [other, otherLine] of this.all(subjects, new NodePlace(at).of(property, subjects))) {
            if (other.termType !== 'Literal') builder.add(other, property, subject, otherLine);
          }
        }
      } else if (key === '@graph' || key === '@included') {
        if (key === '@graph' && subject.termType === 'NamedNode') builder.inNamedGraph(subject.value, line);
        this.all(values, at);
      } else if (key.startsWith('_:') || !Array.isArray(values)) {
        builder.note('jsonld-key-undefined', lineOf(at), { field: key });
      } else {
        for (const [value, valueLine] of this.all(values, at)) builder.add(subject, key, value, valueLine);
      }
    }
    return subject;
  }
}

function notePrefixes(document: Json | undefined, builder: GraphBuilder): void {
  for (const context of isJsonObject(document) ? [document['@context']].flat() : []) {
    for (const [term, meaning] of isJsonObject(context) ? Object.entries(context) : []) {
      if (typeof meaning === 'string' && /^[^@]/.test(term) && /[/#:]$/.test(meaning)) builder.prefixes[term] = meaning;
    }
  }
}

export async function parseJsonLd(text: string, builder: GraphBuilder, fetchContext?: FetchContext): Promise<void> {
  const { file, limits, notes } = builder;
  const root = parseJsonText(file, text, limits, notes, (values) =>
    ensureRoom(values * VALUE_BYTES + 2 * text.length, file),
  );
  const undefinedKeys = new Set<string>();
  const options: JsonLdOptions = {
    base: builder.base,
    documentLoader: documentLoader(fetchContext),
    eventHandler: ({ event }) => {
      if (event.code === 'invalid property') undefinedKeys.add(String(event.details['property']));
    },
  };
  const expanded = await withImports(root.value ?? null, options.documentLoader, builder.base)
    .then((document) => jsonld.expand(document, options))
    .catch((error: unknown) => {
      const reason = refusalReason(error);
      const line = lineOf(root);
      throw reason === undefined ? error : new CrosswalkError(reason, { file, line });
    });
  notePrefixes(root.value, builder);
  const isOnlyGraph = isJsonObject(root.value) && !(expanded.length === 1 && '@graph' in (expanded[0] ?? {}));
  const graph = isOnlyGraph ? new NodePlace(root).of('@graph', undefined) : root;
  new Triples(builder).all(expanded, graph.value === undefined ? root : graph);
  if (undefinedKeys.size === 0) return;
  for (const [field, place] of placesOfKeys(root, undefinedKeys)) {
    builder.note('jsonld-key-undefined', lineOf(place), { field, value: quoteJson(place.value ?? null) });
  }
}
