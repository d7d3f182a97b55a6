import type { Plugin } from '../registry/plugin.js';
import type { JsonObject } from '../syntax/json-value.js';
import type { Limits } from '../syntax/limits.js';
import type { UserFile } from '../syntax/user-files.js';

/** How inputs are read. Each option is the flag of the same name. */
export interface ReadOptions {
  /** The inputs' format, when detection is not to decide. */
  from?: string;
  /** A mapping file. */
  mapping?: UserFile;
  /** Plug-ins: the paths of their files, or their default exports. With one that is no path, a run takes one thread. */
  plugins?: readonly (string | Plugin)[];
  /** The IRI under which IRIs are minted. */
  base?: string;
  /** The language for targets that take one. */
  lang?: string;
  encoding?: string;
  /** Settles dates such as 03/04/2021. */
  dateOrder?: 'dmy' | 'mdy';
  sheet?: string;
  /** Reads a workbook's hidden rows, columns and sheets too. */
  hidden?: boolean;
  /** JSON-LD contexts by their URLs: each a file, or the document itself. They come before all others. */
  contexts?: Record<string, UserFile | JsonObject>;
  /** Allows JSON-LD contexts that are not built in to be downloaded. */
  fetchContexts?: boolean;
  /** Raises limits on input. Sizes are bytes, or text such as `200MB`. */
  limits?: Partial<Record<keyof Limits, number | string>>;
  /** Threads to use. By default, one a core. */
  jobs?: number;
}

export interface CheckOptions {
  /** A profile's name, or its `.yaml` file. */
  profile?: UserFile;
  /** SHACL files, in any RDF syntax. */
  shapes?: readonly UserFile[];
  /** Files of background facts for the shapes. */
  vocabulary?: readonly UserFile[];
  /** The least severity that makes a record invalid. */
  failOn?: 'error' | 'warning';
  /** Set to false to put every constraint to the SHACL engine. The findings are the same. */
  screen?: boolean;
}

export interface ValidateOptions extends ReadOptions, CheckOptions {}

export interface ConvertOptions extends ReadOptions, CheckOptions {
  /** A format's name, or the `.yaml` file of a mapping. */
  to: UserFile;
  syntax?: string;
  /** The IRI of a named graph. */
  graph?: string;
  /** A JSON-LD frame, or the path of one. */
  frame?: string | JsonObject;
  /** Leaves every `urn:dcat-crosswalk:` term out of RDF output. */
  plain?: boolean;
  /** Values for fields that a record lacks, by their DCAT-US names. */
  defaults?: Record<string, string | readonly string[]>;
  onInvalid?: 'keep' | 'skip' | 'fail';
  /** Set to false to write without checking. */
  validate?: boolean;
  /** Puts the corrected JSON-LD context into data.json, in place of the official one's URL. */
  ownContext?: boolean;
  /** Leaves out records whose access level is non-public or not understood, and all that others repeat of them. */
  publicOnly?: boolean;
  /** What to do with keys and columns that name no field. By default they are kept. */
  ownKeys?: 'keep' | 'drop';
}

/** Not public: how a site differs from a conversion where the user has not chosen. */
export interface SiteDefaults {
  /** A spreadsheet's own columns are mostly its keepers' notes. */
  dropsColumns?: boolean;
}

/** Not public: how `read` differs from a conversion. */
export interface ReadDefaults {
  keepsAgentsBlank?: boolean;
}

/** Without `to`, the run is that of `validate`. */
export type JobOptions = Partial<ConvertOptions> & SiteDefaults & ReadDefaults;
