import type { Literal } from '@rdfjs/types';
import type { Resource, Value } from '../../graph/graph.js';
import { RDF_TYPE } from '../../graph/vocabulary.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import { Layout } from './layout.js';
import type { Omitted } from './notation.js';
import { safeIri, safeLanguage, statedDatatype } from './terms.js';
import { graphMembers } from './write-jsonld.js';

/** Texts that framing takes for nulls and removes. */
const FRAGILE_TEXTS = ['', '@null'];

function tripleKey(subject: Json | undefined, predicate: string, value: JsonObject): string {
  const language = String(value['@language'] ?? '').toLowerCase();
  const object = '@value' in value ? [value['@value'], value['@type'], language] : value['@id'];
  return JSON.stringify([subject, predicate, object]);
}

function collectTriples(node: JsonObject, found: Set<string>, reverse?: JsonObject): void {
  for (const [key, values] of Object.entries(reverse ?? node)) {
    if (key === '@reverse' && isJsonObject(values)) collectTriples(node, found, values);
    if (!Array.isArray(values)) continue;
    for (const value of values) {
      if (key === '@type') found.add(tripleKey(node['@id'], RDF_TYPE, { '@id': value }));
      if (!isJsonObject(value)) continue;
      found.add(reverse ? tripleKey(value['@id'], key, node) : tripleKey(node['@id'], key, value));
      collectTriples(value, found);
    }
  }
}

/**
 * A record as expanded JSON-LD, and the way back from what `jsonld` makes of it to text.
 *
 * Framing would number the blank nodes of every record from zero, and remove some texts. So both travel as IRIs whose
 * scheme holds the record's hash, which nothing in the record can equal, and are put back when the result is printed.
 */
export class ExpandedRecord {
  /** Node objects, with all that is nested in them. */
  readonly trees: JsonObject[];
  readonly #layout: Layout;
  readonly #scheme: string;

  constructor(private readonly subjects: readonly Resource[]) {
    this.#layout = new Layout(subjects, { nestNamed: true });
    this.#scheme = `${this.#layout.labels.stem}:`;
    this.trees = this.#layout.tops.map((top) => this.#node(top));
  }

  /** Tells of each triple that a framed document, expanded again, does not hold. */
  reportOmitted(expanded: readonly JsonObject[], omitted: Omitted): void {
    const found = new Set<string>();
    for (const node of expanded) collectTriples(node, found);
    for (const subject of this.subjects) {
      for (const [predicate, statements] of subject.properties) {
        for (const statement of statements) {
          const key = tripleKey(this.#id(subject), safeIri(predicate), this.#value(statement.object));
          if (!found.has(key)) omitted(statement, predicate);
        }
      }
    }
  }

  /**
   * The nodes as members of a document's `@graph`.
   * @param idKeys `@id` and its aliases. A blank node that nothing else mentions needs no such key.
   */
  print(nodes: readonly Json[], idKeys: ReadonlySet<string>): string {
    const standIn = new RegExp(`"${this.#scheme}(\\w+)"`, 'g');
    const mentions = new Map<string, number>();
    for (const [quoted] of JSON.stringify(nodes).matchAll(standIn)) {
      mentions.set(quoted.slice(1, -1), (mentions.get(quoted.slice(1, -1)) ?? 0) + 1);
    }
    // A label that other records share is needed however often this one mentions it.
    const own = this.#scheme + this.#layout.labels.stem;
    const prune = (key: string, value: Json): Json | undefined =>
      idKeys.has(key) && typeof value === 'string' && mentions.get(value) === 1 && value.startsWith(own)
        ? undefined
        : value;
    return graphMembers(nodes, prune).replace(standIn, (_, name: string) =>
      JSON.stringify(FRAGILE_TEXTS[Number(name)] ?? `_:${name}`),
    );
  }

  #id(resource: Resource): string {
    return resource.termType === 'NamedNode'
      ? safeIri(resource.value)
      : this.#scheme + this.#layout.labels.of(resource);
  }

  /** Every literal is a string with its datatype, since a JSON number or object would lose its spelling. */
  #literal(literal: Literal): JsonObject {
    const fragile = FRAGILE_TEXTS.indexOf(literal.value);
    const value = fragile < 0 ? literal.value : this.#scheme + fragile;
    if (literal.language) return { '@value': value, '@language': safeLanguage(literal.language).toLowerCase() };
    const datatype = statedDatatype(literal);
    return datatype === undefined ? { '@value': value } : { '@value': value, '@type': safeIri(datatype) };
  }

  #value(value: Value): JsonObject {
    return value.termType === 'Literal' ? this.#literal(value) : { '@id': this.#id(value) };
  }

  #node(subject: Resource): JsonObject {
    const node: JsonObject = { '@id': this.#id(subject) };
    for (const [predicate, statements] of subject.properties) {
      const property = safeIri(predicate);
      for (const { object } of statements) {
        const isClass = predicate === RDF_TYPE && object.termType === 'NamedNode';
        const values = (node[isClass ? '@type' : property] ??= []) as Json[];
        if (isClass) values.push(this.#id(object));
        else if (object.termType !== 'Literal' && this.#layout.isNestedIn(object, statements))
          values.push(this.#node(object));
        else values.push(this.#value(object));
      }
    }
    return node;
  }
}
