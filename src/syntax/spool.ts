import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CrosswalkError, messageOf } from '../findings/error.js';

const HELD_BYTES = 32 * 1024 * 1024;

/** A list of byte strings that starts in memory and goes on in a temporary file, so that memory stays flat. */
export class Spool {
  readonly #entries: (Uint8Array | { at: number; length: number })[] = [];
  #room: number;
  #file: number | undefined;
  #end = 0;

  constructor(heldBytes = HELD_BYTES) {
    this.#room = heldBytes;
  }

  get length(): number {
    return this.#entries.length;
  }

  /** Returns the entry's index. */
  add(bytes: Uint8Array): number {
    this.#room -= bytes.length;
    if (this.#room >= 0) return this.#entries.push(bytes) - 1;
    try {
      this.#file ??= openNameless();
      for (let done = 0; done < bytes.length;) {
        done += writeSync(this.#file, bytes, done, bytes.length - done, this.#end + done);
      }
    } catch (error) {
      throw new CrosswalkError(
        `Can't keep working data in ${tmpdir()} (${messageOf(error)}). Make room, or set TMPDIR to another folder.`,
      );
    }
    const at = this.#end;
    this.#end += bytes.length;
    return this.#entries.push({ at, length: bytes.length }) - 1;
  }

  get(index: number): Uint8Array {
    const entry = this.#entries[index];
    if (entry instanceof Uint8Array) return entry;
    if (!entry || this.#file === undefined) throw new RangeError(`The spool has no entry ${index}.`);
    const bytes = Buffer.allocUnsafe(entry.length);
    for (let done = 0; done < entry.length;) {
      const read = readSync(this.#file, bytes, done, entry.length - done, entry.at + done);
      if (read === 0) throw new CrosswalkError(`The working data in ${tmpdir()} was cut short.`);
      done += read;
    }
    return bytes;
  }

  *[Symbol.iterator](): Generator<Uint8Array> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
    this.#entries.length = 0;
  }
}

/** A file with no name is removed by the system however the process ends. */
function openNameless(): number {
  const path = join(tmpdir(), `crosswalk-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
