import type { Json } from '../syntax/json-value.js';
import type { YamlValue } from '../syntax/yaml.js';
import type { Converter } from '../values/converter.js';
import type { Codes } from './codes.js';
import type { PropertyPath } from './property-path.js';
import type { Selector } from './selector.js';
import type { Direction } from './vocabulary.js';

/**
 * One row of a crosswalk, or one step of its chains. docs/mappings.md says what each option means.
 * @typeParam At A selector, as the engine of the mapping's syntax takes it.
 */
export interface Rule<At = Selector> {
  name: string;
  /** Its options as they are written, for mistakes that only an engine can find. */
  yaml: YamlValue;
  at: At[];
  /** The steps of `first`, each with the options that it leaves to the rule. Without `first`, the rule itself. */
  steps: Rule<At>[];
  otherwise: Rule<At>[];
  /** Only a rule that doesn't read can have several, or tests in them. A constant has none. */
  paths: PropertyPath[];
  /** The properties of the first: one, or several through nodes between. */
  path: string[];
  converter: Converter;
  node: NodeRules<At> | undefined;
  /** The node needs a field of each of these groups. */
  requires: Record<Direction, string[][]>;
  /** Whether its own node can't be written without it. */
  required: boolean;
  many: boolean;
  /** Whether each value gets a node of its own on the path, as each link of a list is a distribution. */
  spreads: boolean;
  /**
   * For a selector that starts as a neighbour's does, where both fill one node on their paths: the numbers of steps
   * that they share. Those must lead to the same item or element for both.
   */
  shared?: Map<At, number[]>;
  /** How many steps of the path go through only the first node, because a neighbour writes one value of that node. */
  singleSteps?: number;
  /** For a constant: the neighbour into each of whose items or elements it goes. It makes none itself. */
  marks?: Rule<At>;
  /** Why a rule that should write can't. */
  unwritable?: string;
  reads: boolean;
  writes: boolean;
  constant: Json | undefined;
  default: string | undefined;
  codes: Codes | undefined;
  /** Whether a text only says that there is no value, and if so whether that is news. */
  absence: ((text: string) => 'reported' | 'quiet' | undefined) | undefined;
  languages: boolean;
  split: string | undefined;
  join: string | undefined;
  longest: number | undefined;
  statedOnly: boolean;
  /** Texts that aren't written where they are a default and not the source's own. */
  unlessStated: string[];

  // JSON and tables

  /** Where the value is written. */
  target: Selector;
  /** That selector as text, and its keys. */
  key: string;
  keyPath: string[];
  /** The plain paths of keys that it reads, in any step. */
  sources: string[][];
  /** All its selectors for reading, where some have filters. */
  filtered: Selector[] | undefined;
  /** Whether all sources are read, or only the first step that has a value. */
  readsAll: boolean;
  /** Unset where a path of keys can have come through the list already. */
  wantsList: boolean;
  /** What the rule's filter and its neighbours read inside the objects that its node is made of. */
  alsoRead?: Selector[];
  copy: string | undefined;
  /** The class that each `@type` stands for. */
  classes: Map<string, string> | undefined;
  within: string[];
  wraps: boolean;
  extension: boolean;
  /** What people call the field, as in a spreadsheet's header. The first is the usual one. */
  labels: string[];

  // XML

  when: At | undefined;
  parts: [name: string, paths: At[]][] | undefined;
  value: string | undefined;
  adds: At | undefined;
  /** The attributes that its selectors compare. They say no more than the rule does, so they count as read. */
  compared: string[];
  /** Whether a rule that only writes shares a node on its path with a neighbour. */
  isFlat?: boolean;
  inferred: string | undefined;
  defaulted: boolean;
  prose: boolean;
  rest: boolean;
  peek: boolean;
}

/** The keys that a node's rules read. A key that is read whole has no entries of its own. */
export type KeyTree = Map<string, KeyTree>;

/** The rules for one kind of object or element, such as a dataset or a distribution. */
export interface NodeRules<At = Selector> {
  name: string;
  type: string | undefined;
  /** Classes that come before `type` where their condition holds. */
  types?: { when: At; type: string }[];
  rules: Rule<At>[];
  /** Two nodes of one property that agree in all these properties are one. */
  unique?: string[];
  keys: KeyTree;
  /** All that its rules read. */
  selectors?: Selector[];
  /** The rule that takes the value when text stands where this object belongs. */
  fromText: Rule<At> | undefined;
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
  /** The first rule that should write and can't. */
  unwritable: Rule | undefined;
  /** None of the user's files is of version 2, so the results stay those of version 1 where the two differ. */
  asVersion1: boolean;
  /** Whether keys that no rule reads ride through the graph. */
  carriesKeys: boolean;
  redactions: boolean;
  /** Whether one value and a list of one, a number and its text, and a blank and nothing are all the same. */
  loose: boolean;
  /** A portal's bookkeeping, which is neither read nor reported. */
  ignored: Set<string>;
}
