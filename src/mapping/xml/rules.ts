import type { Namespaces } from '../../syntax/xml/namespaces.js';
import type { XPath } from '../../syntax/xml/xpath.js';
import type { Converter } from '../../values/converter.js';

export type PartPaths = [name: string, paths: XPath[]][];

/** One way to find a field's values. A fallback chain has several, and the first that gives a value is the last. */
export interface Step {
  /** Their values are taken in this order. */
  paths: XPath[];
  /** The step is tried only where this selects something. */
  when: XPath | undefined;
  /** Named paths from each selected node, whose texts the converter makes one value of. */
  parts: PartPaths | undefined;
  converter: Converter;
  /** By lower-case source text; `*` is for any other. Null means that the text gives no value. */
  codes: Map<string, string | null> | undefined;
  /** Stands in for whatever is selected. */
  value: string | undefined;
  /** Texts that, in this field, mean that there is no value. In lower case. */
  except: Set<string> | undefined;
  node: NodeRules | undefined;
  /** The node is made only if it has a field of each of these groups. */
  requires: string[][];
  many: boolean;
  translated: boolean;
  prose: boolean;
  /** Passes over what an earlier rule has read. */
  rest: boolean;
  /** The value is worked out from the text, which is left for other rules to read. */
  peek: boolean;
  /** The values only stand in for those that the record lacks, and are reported as a default. */
  defaulted: boolean;
  /** The values are a guess, and this says what they are taken from. */
  inferred: string | undefined;
  /** The node repeats values that another rule gives, and only this part of it is new. */
  adds: XPath | undefined;
}

export interface Rule {
  name: string;
  property: string;
  steps: Step[];
  default: { text: string; converter: Converter } | undefined;
  /** Where a record should have the value, for findings about its absence. */
  expected: string | undefined;
}

export interface NodeRules {
  /** The first that applies is the class. */
  types: { when: XPath | undefined; type: string }[];
  iri: Step[];
  /** Two nodes of one property that agree in all these properties are one. */
  unique: string[];
  rules: Rule[];
}

export interface XmlMapping {
  namespaces: Namespaces;
  /** The first that selects anything gives the records. */
  records: XPath[];
  /** Whether values are wrapped as in ISO 19139. */
  iso: boolean;
  language: XPath[];
  locales: XPath | undefined;
  /** Whether a text only says that there is no value. */
  isAbsent(text: string): boolean;
  /** Local names of elements that only say what their neighbours are, such as a role. */
  qualifiers: Set<string>;
  /** The elements, besides the record, whose children are reported one by one when they are not read. */
  sections: XPath | undefined;
  /** Whether any rule names an element of this local name. */
  mentions(local: string): boolean;
  dataset: NodeRules;
}
