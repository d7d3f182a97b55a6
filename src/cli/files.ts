import { closeSync, fchmodSync, openSync, statSync } from 'node:fs';
import { fileError } from '../node/files.js';
import { checkWritable, draftOf } from './drafts.js';
import type { Move } from './moves.js';
import { realPathOf } from './paths.js';
import { writeFully } from './write-fully.js';

/** A file that appears under its name only when it is complete. A device or a pipe is written to directly. */
export class PendingFile {
  readonly #target: string;
  /** That of the file to be replaced. */
  readonly #mode: number | undefined;
  #descriptor: number | undefined;
  #draft: string | undefined;
  #held = '';

  /** Fails at once when the file can't be written, before any work is done for it. */
  constructor(readonly path: string) {
    try {
      const existing = statSync(path, { throwIfNoEntry: false });
      this.#target = realPathOf(path);
      this.#mode = existing?.mode;
      if (existing && !existing.isFile()) this.#descriptor = openSync(path, 'w');
      else checkWritable(this.#target);
    } catch (error) {
      throw fileError(error, path);
    }
  }

  /** Whether a file of this name was there at the start. */
  get replacesFile(): boolean {
    return this.#mode !== undefined;
  }

  write(data: string | Uint8Array): void {
    if (typeof data === 'string' && (this.#held += data).length < 64 * 1024) return;
    try {
      const descriptor = this.#flush();
      if (typeof data !== 'string') writeFully(descriptor, data);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }

  #flush(): number {
    if (this.#descriptor === undefined) {
      this.#draft = draftOf(this.#target);
      this.#descriptor = openSync(this.#draft, 'wx');
      if (this.#mode !== undefined) fchmodSync(this.#descriptor, this.#mode);
    }
    writeFully(this.#descriptor, Buffer.from(this.#held));
    this.#held = '';
    return this.#descriptor;
  }

  /** Completes the draft. Give the result to `moveAll`, with that of every file that belongs with this one. */
  finish(): Move[] {
    try {
      closeSync(this.#flush());
    } catch (error) {
      throw fileError(error, this.path);
    }
    return this.#draft === undefined ? [] : [{ from: this.#draft, to: this.#target }];
  }
}
