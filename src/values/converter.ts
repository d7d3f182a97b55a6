import type { Graph, Value } from '../graph/graph.js';
import type { Code } from '../findings/wording.js';
import type { Json } from '../syntax/json-value.js';

/** What a converter went by. */
export interface Evidence {
  /** Fills `{detail}` in the wording of the issue. */
  detail?: string;
  /** Of several texts that it was given, those that it used. The others stay unread. By default, all. */
  sources?: readonly string[];
}

/** A value with the truth about it: exact, repaired or inferred (`issue` says why), or rejected. */
export type Parsed<T> = Evidence & ({ ok: true; value: T; issue?: Code } | { ok: false; issue: Code; fix?: string });

export function exact<T>(value: T): Parsed<T> {
  return { ok: true, value };
}

export function repaired<T>(value: T, issue: Code): Parsed<T> {
  return { ok: true, value, issue };
}

/** A value that the source does not state, but that follows from what it does. */
export function inferred<T>(value: T, issue: Code, evidence: Evidence): Parsed<T> {
  return { ok: true, value, issue, ...evidence };
}

/** @param fix What the publisher most likely meant. It is suggested, never applied. */
export function rejected(issue: Code, fix?: string): Parsed<never> {
  return { ok: false, issue, fix };
}

/**
 * What a mapping's `as` names: one dialect of one kind of value, in both directions.
 *
 *     source text ─parse→ T ─toGraph→ term ─fromGraph→ T ─format→ target value
 *
 * Converters of one kind share `T` and its form in the graph, so any reader works with any writer. All are pure.
 */
export interface Converter<T = unknown> {
  /** Takes the text as the source has it, outer spaces too. It is never blank. */
  parse(text: string): Parsed<T>;
  /** Reads a value that the source gives as a JSON object, such as GeoJSON. Without this, objects are refused. */
  parseObject?(object: Json): Parsed<T>;
  /** Cuts one text into several values where that is certain, as with `a@example.org; b@example.org`. */
  split?(text: string): string[];
  /** The hub's normal form, with its class and any triples that describe it. */
  toGraph(value: T, graph: Graph): Value;
  /**
   * Takes the normal form, and the other forms that published RDF uses: literals, IRIs, older properties.
   * @param lang The language to prefer among a node's labels.
   */
  fromGraph(term: Value, lang?: string): Parsed<T>;
  /** This dialect's normal spelling. Rejected when the dialect has no form for the value. */
  format(value: T): Parsed<Json>;
  /**
   * Whether this dialect takes a spelling as it stands. Only converters that have this keep spellings in the graph
   * and write them back, so it belongs on those whose normal form can lose something.
   */
  accepts?(spelling: string): boolean;
  /** The property that keeps a text with this issue, where its being refused is a fact that later steps need. */
  keepsRefused?: { issue: Code; property: string };
  /** The property for a value that turns out not to be what its field is for: licence text is `dct:rights`. */
  redirect?(value: T): string | undefined;
}
