import type { JsonObject } from '../syntax/json-value.js';
import type { Limits } from '../syntax/limits.js';

/** What a user can tell readers and writers. Plain data, so that each worker thread can load its own from it. */
export interface Settings {
  /** Where minted IRIs go. It ends in `/`, `#` or `:`. */
  base?: string;
  /** The language to pick for one-language targets, and to assume where a target wants one stated. */
  lang?: string;
  /** One of the target format's syntaxes. */
  syntax?: string;
  /** The IRI of a named graph. */
  graph?: string;
  frame?: JsonObject;
  /** Puts the corrected JSON-LD context into data.json, in place of the official one's URL. */
  ownContext?: boolean;
  /** `--default`, by key. */
  defaults: Record<string, string[]>;
  /** The path of the user's mapping. */
  mapping?: string;
  /** Settles dates such as 03/04/2021. */
  dateOrder?: 'dmy' | 'mdy';
  encoding?: string;
  /** The worksheet to read. */
  sheet?: string;
  /** Reads a workbook's hidden rows, columns and sheets too. */
  hidden?: boolean;
  limits: Limits;
}
