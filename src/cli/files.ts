import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError } from '../syntax/user-files.js';

const unfinished = new Set<string>();
process.on('exit', () => unfinished.forEach((path) => rmSync(path, { recursive: true, force: true })));

/** A hidden name beside a path, which is removed when the process ends unless it has been renamed by then. */
export function draftOf(path: string): string {
  const draft = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID().slice(0, 8)}.tmp`);
  unfinished.add(draft);
  return draft;
}

/** Whether two paths name one file, also through a link, or one that is not there yet. */
export function isSameFile(a: string, b: string): boolean {
  try {
    return resolve(a) === resolve(b) || realpathSync.native(a) === realpathSync.native(b);
  } catch {
    return false;
  }
}

/** A file that appears under its name only when it is complete. */
export class PendingFile {
  readonly #descriptor: number;
  readonly #target: string;
  /** Absent for a device or a pipe, which is written to directly. */
  readonly #draft: string | undefined;
  #held = '';

  /** Fails at once when the file can't be written, before any work is done for it. */
  constructor(readonly path: string) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      this.#target = existing?.isFile() ? realpathSync(path) : path;
      mkdirSync(dirname(path), { recursive: true });
      this.#draft = !existing || existing.isFile() ? draftOf(this.#target) : undefined;
      this.#descriptor = openSync(this.#draft ?? path, 'w');
      if (existing?.isFile()) fchmodSync(this.#descriptor, existing.mode);
    } catch (error) {
      throw fileError(error, path);
    }
  }

  write(data: string | Uint8Array): void {
    if (typeof data === 'string' && (this.#held += data).length < 64 * 1024) return;
    this.#flush();
    if (typeof data !== 'string') this.#put(data);
  }

  #flush(): void {
    this.#put(Buffer.from(this.#held));
    this.#held = '';
  }

  #put(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length;) done += writeSync(this.#descriptor, bytes, done);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }

  commit(): void {
    this.#flush();
    try {
      closeSync(this.#descriptor);
      if (this.#draft === undefined) return;
      renameSync(this.#draft, this.#target);
      unfinished.delete(this.#draft);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }
}
