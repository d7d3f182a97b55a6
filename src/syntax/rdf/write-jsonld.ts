// Writes what framing with contexts/dcat-ap.frame.jsonld gives, in a fraction of the library's time. Programs read it
// as plain JSON, so each record holds all that it links to. The copies have the same `@id`, and so are one node.
import type { Literal } from '@rdfjs/types';
import type { Resource } from '../../graph/graph.js';
import { foaf, isOwnTerm, RDF_TYPE } from '../../graph/vocabulary.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import { BlankLabels, isPinned } from './blank-labels.js';
import { readContextFile } from './contexts.js';
import { ConfusedIri, Terms, type Key } from './jsonld-terms.js';
import { DEEPEST } from './layout.js';
import type { Notation } from './notation.js';
import { safeIri, safeLanguage, statedDatatype } from './terms.js';

export interface JsonLdWriting {
  graph?: string;
  plain?: boolean;
}

/** For each of a record's subjects. Without a bound, agents that link to each other would multiply. */
const MOST_REPEATS = 10;

function put(object: JsonObject, { name, isSet }: Key, value: Json): void {
  const earlier = object[name];
  if (earlier === undefined) object[name] = isSet ? [value] : value;
  else if (Array.isArray(earlier)) earlier.push(value);
  else object[name] = [earlier, value];
}

const TYPE: Key = { name: '@type', isLink: true, isSet: false };

/** One record's node objects. A node is described where it is first mentioned, and an agent wherever it is. */
class Trees {
  readonly tops: JsonObject[] = [];
  readonly #labels: BlankLabels;
  readonly #roots: Set<Resource>;
  readonly #described = new Map<Resource, JsonObject>();
  /** The blank nodes that are mentioned by their label. */
  readonly #labelled = new Set<Resource>();
  /** The nodes from the margin to the one that is being written. */
  readonly #path: Resource[] = [];
  #repeatsLeft: number;

  constructor(
    subjects: readonly Resource[],
    private readonly terms: Terms,
  ) {
    this.#labels = new BlankLabels(subjects);
    this.#roots = new Set(subjects[0]?.graph.roots);
    this.#repeatsLeft = subjects.length * MOST_REPEATS;
    for (const subject of subjects) if (!this.#described.has(subject)) this.tops.push(this.#node(subject));
    for (const blank of this.#labelled) {
      const object = this.#described.get(blank);
      if (object) object['@id'] = this.#id(blank);
    }
  }

  #id(node: Resource): string {
    if (node.termType === 'NamedNode') return this.terms.id(node.value);
    this.#labelled.add(node);
    return `_:${this.#labels.of(node)}`;
  }

  #isNested(node: Resource): boolean {
    if (node.properties.size === 0 || this.#roots.has(node) || this.#path.length > DEEPEST) return false;
    if (!this.#described.has(node)) return true;
    // A publisher that is the creator too has its name in both places.
    return (
      node.termType === 'NamedNode' && node.has(foaf('name')) && !this.#path.includes(node) && this.#repeatsLeft-- > 0
    );
  }

  /** Every literal is a string with its datatype, since a JSON number or object would lose its spelling. */
  #literal(literal: Literal): Json {
    const { value, language } = literal;
    if (language) return { '@language': safeLanguage(language).toLowerCase(), '@value': value };
    const datatype = statedDatatype(literal);
    return datatype === undefined ? value : { '@type': this.terms.key(datatype).name, '@value': value };
  }

  #node(subject: Resource): JsonObject {
    const { terms } = this;
    // The keys come first even when they get their values last. One that stays undefined is not written.
    const hasId = subject.termType === 'NamedNode' || isPinned(subject);
    const object = { '@id': hasId ? this.#id(subject) : undefined, '@type': undefined } as unknown as JsonObject;
    this.#described.set(subject, object);
    this.#path.push(subject);
    for (const predicate of [...subject.properties.keys()].sort()) {
      for (const { object: value } of subject.statements(predicate)) {
        if (value.termType === 'Literal') {
          put(object, terms.literalKey(predicate), this.#literal(value));
        } else if (predicate === RDF_TYPE && value.termType === 'NamedNode') {
          put(object, TYPE, terms.key(value.value).name);
        } else {
          const key = terms.key(predicate);
          if (this.#isNested(value)) put(object, key, this.#node(value));
          else put(object, key, key.isLink ? this.#id(value) : { '@id': this.#id(value) });
        }
      }
    }
    this.#path.pop();
    return object;
  }
}

/** The text of some members of a document's `@graph`. */
export function graphMembers(nodes: readonly Json[], replace?: (key: string, value: Json) => Json | undefined): string {
  // Two arrays deep gives their indentation.
  return JSON.stringify([nodes], replace, 2).slice('[\n  [\n'.length, -'\n  ]\n]'.length);
}

/** A context without its names for our own namespaces and terms. */
export function withoutOwnTerms(context: Json): Json {
  if (Array.isArray(context)) return context.map(withoutOwnTerms);
  if (!isJsonObject(context)) return context;
  const isOwn = (meaning: Json | undefined): boolean =>
    isJsonObject(meaning) ? isOwn(meaning['@id']) : typeof meaning === 'string' && isOwnTerm(meaning);
  return Object.fromEntries(Object.entries(context).filter(([, meaning]) => !isOwn(meaning)));
}

export function jsonLdOutline(context: Json, graphIri: string | undefined): Omit<Notation, 'record'> {
  const head = { '@context': context, '@id': graphIri === undefined ? undefined : safeIri(graphIri) };
  const header = `${JSON.stringify(head, undefined, 2).slice(0, -'\n}'.length)},\n  "@graph": [\n`;
  return { header: () => header, separator: ',\n', footer: '\n  ]\n}\n', repeatsNodes: true };
}

export function jsonLdNotation({ graph, plain }: JsonLdWriting): Notation {
  const whole = readContextFile('dcat-ap.jsonld')['@context'] as JsonObject;
  const context = plain ? (withoutOwnTerms(whole) as JsonObject) : whole;
  const [terms, noTerms] = [new Terms(context), new Terms({})];
  function record(subjects: readonly Resource[]): string {
    try {
      return graphMembers(new Trees(subjects, terms).tops);
    } catch (error) {
      if (!(error instanceof ConfusedIri)) throw error;
      return graphMembers(new Trees(subjects, noTerms).tops.map((top) => ({ '@context': null, ...top })));
    }
  }
  return { ...jsonLdOutline(context, graph), record };
}
