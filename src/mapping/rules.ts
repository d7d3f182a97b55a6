import type { Converter } from '../values/converter.js';
import type { Json } from '../syntax/json-value.js';

/** Stands for a resource's own IRI where a rule names a property. */
export const OWN_IRI = '@id';

/** One row of a crosswalk. docs/mappings.md says what each option means. */
export interface Rule {
  /** Where the value is written, as the mapping spells it. */
  key: string;
  /** The key, cut at its dots. */
  keyPath: string[];
  /** Where the value is read from, each cut at its dots. */
  sources: string[][];
  /** Whether all sources are read, or only the first that has a value. */
  readsAll: boolean;
  /** The way from the node to the value: one property, or several through nodes between. Empty for a constant. */
  path: string[];
  /** What to write when `path` leads nowhere. */
  otherwise: string[][];
  /** A property that repeats the value as plain text. */
  copy: string | undefined;
  converter: Converter;
  node: NodeRules | undefined;
  many: boolean;
  /** Whether each value gets a node of its own on the path, as each link of a list is a distribution. */
  spreads: boolean;
  constant: Json | undefined;
  /** The class that each `@type` stands for. */
  classes: Map<string, string> | undefined;
  split: string | undefined;
  join: string | undefined;
  /** Keys of an object that only wraps the value. */
  within: string[];
  /** Whether the value is written in such an object. */
  wraps: boolean;
  reads: boolean;
  writes: boolean;
  codes: Map<string, string> | undefined;
  default: string | undefined;
  absent: string[];
  languages: boolean;
  statedOnly: boolean;
  required: boolean;
  /** Set for a key that the format does not define: a value that doesn't fit exactly stays the publisher's own. */
  extension: boolean;
  longest: number | undefined;
  /** What people call the field, as in a spreadsheet's header. The first is the usual one. */
  labels: string[];
  note: string | undefined;
}

/** The keys that a node's rules read. A key that is read whole has no entries of its own. */
export type KeyTree = Map<string, KeyTree>;

/** The rules for one kind of object, such as a dataset or a distribution. */
export interface NodeRules {
  name: string;
  type: string | undefined;
  rules: Rule[];
  keys: KeyTree;
  /** The rule that takes the value when text stands where this object belongs. */
  fromText: Rule | undefined;
  /** Whether that text is a proper form, and is written when the object would hold nothing else. */
  shorthand: boolean;
}

/** A JSON or table mapping, checked and ready to run in both directions. */
export interface Mapping {
  /** What findings call the format. */
  title: string;
  /** The paths of the lists of records in a document. The first is the one written. */
  records: string[];
  nodes: Map<string, NodeRules>;
  dataset: NodeRules;
  /** Whether keys that no rule reads ride through the graph. */
  carriesKeys: boolean;
  redactions: boolean;
  /** Whether one value and a list of one, a number and its text, and a blank and nothing are all the same. */
  loose: boolean;
  /** A portal's bookkeeping, which is neither read nor reported. */
  ignored: Set<string>;
}
