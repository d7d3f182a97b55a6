import { CrosswalkError } from '../findings/error.js';
import { bytesOf } from '../graph/bytes.js';
import type { FetchContext } from './rdf/contexts.js';

/** A mapping, a profile, shapes or a frame: its path, or its content. The name of content is only a label. */
export type UserFile = string | { name: string; content: string | Uint8Array };

/** The host's way to the files that a user names. */
export interface FileAccess {
  /** Throws a `CrosswalkError` that says why a file can't be read. */
  read(path: string): Uint8Array;
  isFile(path: string): boolean;
  /** The full path of a name: as it is meant in the file `from`, or else by the user. */
  resolve(name: string, from?: string): string;
  /** The IRI that relative IRIs in a file start from. */
  iriOf(path: string): string;
  /** The file that such an IRI names, if there is one. Its path is a full one when that of `from` is. */
  fileAt(iri: string, from: string): string | undefined;
  /** The JSON-LD contexts that such files may name. A run adds it. */
  fetchContext?: FetchContext;
}

function refuse(file: string): never {
  throw new CrosswalkError('No file can be read here. Give its text as { name, content }.', { file });
}

export const NO_FILES: FileAccess = {
  read: refuse,
  isFile: () => false,
  resolve: (name) => name,
  iriOf: refuse,
  fileAt: () => undefined,
};

export function isUserFile(value: unknown): value is UserFile {
  const { name, content } = Object(value) as { name?: unknown; content?: unknown };
  return (
    typeof value === 'string' ||
    (typeof name === 'string' && (typeof content === 'string' || content instanceof Uint8Array))
  );
}

export function nameOf(file: UserFile): string {
  return typeof file === 'string' ? file : file.name;
}

/** Whether a value that may be a name, as that of `--to` or `extends`, stands for a file. */
export function isYamlFile(given: UserFile | undefined): boolean {
  return typeof given === 'object' || /\.ya?ml$/i.test(given ?? '');
}

/** The name without its folders. */
export function baseNameOf(file: UserFile): string {
  return nameOf(file).replace(/.*[/\\]/s, '');
}

export function bytesOfFile(file: UserFile, files: FileAccess = NO_FILES): Uint8Array {
  return typeof file === 'string' ? files.read(file) : bytesOf(file.content);
}
