import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CrosswalkError, messageOf } from '../findings/error.js';
import type { FileAccess } from '../syntax/user-files.js';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'Permission is denied.',
  EISDIR: 'This is a folder, not a file.',
  ENOSPC: 'The disk is full.',
};

/** A failure of the file system as one sentence. */
export function fileError(error: unknown, file: string): CrosswalkError {
  if (error instanceof CrosswalkError) return error;
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
  return new CrosswalkError(reason ?? `It can't be used (${messageOf(error)}).`, { file });
}

export function readUserFile(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, file);
  }
}

function isFile(path: string | URL): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const LOCAL_FILES: FileAccess = {
  read: readUserFile,
  isFile,
  resolve: (name, from) => (from === undefined ? resolve(name) : resolve(dirname(from), name)),
  iriOf: (path) => pathToFileURL(path).href,
  fileAt(iri, from) {
    if (!URL.canParse(iri) || !isFile(new URL(iri))) return undefined;
    return isAbsolute(from) ? fileURLToPath(iri) : relative('', fileURLToPath(iri));
  },
};
