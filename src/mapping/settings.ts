import type { JsonObject } from '../syntax/json-value.js';
import type { Limits } from '../syntax/limits.js';
import type { FileAccess, UserFile } from '../syntax/user-files.js';
import type { Converter } from '../values/converter.js';

/** What a user can tell readers and writers. */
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
  /** Leaves every `urn:dcat-crosswalk:` term out of RDF output. */
  plain?: boolean;
  /** Puts the corrected JSON-LD context into data.json, in place of the official one's URL. */
  ownContext?: boolean;
  /** For records that a program may change: an IRI that is minted from a description would outlast it. */
  keepsAgentsBlank?: boolean;
  /** `--default`, by key. */
  defaults: Record<string, string[]>;
  mapping?: UserFile;
  /** The way to the user's files. Without it, only content can be given. */
  files?: FileAccess;
  /** The registry's converters, which any mapping can name. Without it, the built-in ones. */
  converters?: Record<string, Converter>;
  /** Settles dates such as 03/04/2021. */
  dateOrder?: 'dmy' | 'mdy';
  encoding?: string;
  /** The worksheet to read. */
  sheet?: string;
  /** Reads a workbook's hidden rows, columns and sheets too. */
  hidden?: boolean;
  limits: Limits;
}
