import { readFileSync } from 'node:fs';
import { CrosswalkError, messageOf } from '../findings/error.js';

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
