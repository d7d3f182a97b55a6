import type { RdfFile } from '../shacl/files.js';
import type { FileAccess } from '../syntax/user-files.js';
import type { ListRule } from './code-list.js';
import type { StepLoader } from './step.js';

/** A profile file with all that it inherits. docs/profiles.md explains each member. */
export interface Profile {
  name: string;
  title: string;
  /** What findings call it. */
  shortTitle: string;
  /** The format whose documents the shapes describe. A record is rendered in it to be checked. */
  format: string;
  /** Whether the shapes see a record's own graph, and not a view of a document. */
  isRdf: boolean;
  /** Whether `validate` fails a record whose parent is not in the catalog. */
  needsParents: boolean;
  /** Whether `validate` fails a file in another encoding. */
  needsUtf8: boolean;
  /** Whether nodes outside all records are written, where no shape can fault them. */
  keepsUnlinked: boolean;
  /** The user's files that it names, and the way to them. */
  paths: string[];
  files: FileAccess | undefined;
  /** The shapes that judge. */
  checked: RdfFile[];
  /** Those that only `validate` adds. */
  recommended: RdfFile[];
  /** The shapes that records are fitted to, the parent's first, each with the short title of its profile. */
  fitted: { file: RdfFile; by: string }[];
  /** Its own keys for `--default`. */
  defaults: Map<string, { pattern: RegExp; must: string }>;
  /** By property. */
  codeLists: Map<string, ListRule>;
  /** The properties whose values a user's profile replaces by a table or a converter. */
  replaced: string[];
  adapt: StepLoader[];
  /** By class. */
  derive: Map<string, StepLoader[]>;
  finish: StepLoader[];
}
