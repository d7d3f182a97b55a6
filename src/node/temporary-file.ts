import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CrosswalkError, messageOf } from '../findings/error.js';
import type { Extent, SpillFile } from '../syntax/spool.js';

/** Small reads mostly follow each other, so each takes this many bytes, and the last few are kept. */
const [AHEAD, BLOCKS] = [4000, 8];

interface Block {
  at: number;
  bytes: Uint8Array;
}

/** A file with no name, which the system removes however the process ends. */
export class TemporaryFile implements SpillFile {
  #file: number | undefined;
  #end = 0;
  readonly #blocks: Block[] = [];
  #misses = 0;

  append(bytes: Uint8Array): Extent {
    const [at, { length }] = [this.#end, bytes];
    try {
      if (this.#file === undefined) {
        const path = join(tmpdir(), `crosswalk-${randomUUID()}`);
        this.#file = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      for (let done = 0; done < length;) done += writeSync(this.#file, bytes, done, length - done, at + done);
    } catch (error) {
      throw new CrosswalkError(
        `Can't keep working data in ${tmpdir()} (${messageOf(error)}). Make room, or set TMPDIR to another folder.`,
      );
    }
    this.#end += length;
    return { at, length };
  }

  read({ at, length }: Extent): Uint8Array {
    if (length > AHEAD) return this.#read(at, length);
    const isIn = (block: Block): boolean => block.at <= at && at + length <= block.at + block.bytes.length;
    let block = this.#blocks.find(isIn);
    if (!block)
      this.#blocks[this.#misses++ % BLOCKS] = block = { at, bytes: this.#read(at, Math.min(AHEAD, this.#end - at)) };
    return block.bytes.subarray(at - block.at, at - block.at + length);
  }

  #read(at: number, length: number): Uint8Array {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      const read = readSync(this.#file as number, bytes, done, length - done, at + done);
      if (read === 0) throw new CrosswalkError(`The working data in ${tmpdir()} was cut short.`);
      done += read;
    }
    return bytes;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }
}
