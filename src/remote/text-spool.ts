import { Spool } from '../syntax/spool.js';

const CHUNK = 256 * 1024;
const HELD_BYTES = 4 * CHUNK;

/** Text that waits for the process which owns its file. It comes back in chunks that are worth a request to Redis. */
export class TextSpool {
  readonly #spool = new Spool(HELD_BYTES);
  #rest = '';

  get isEmpty(): boolean {
    return this.#spool.length === 0 && this.#rest === '';
  }

  add(text: string): void {
    if ((this.#rest += text).length < CHUNK) return;
    this.#spool.add(Buffer.from(this.#rest));
    this.#rest = '';
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.#spool;
    yield Buffer.from(this.#rest);
  }

  close(): void {
    this.#spool.close();
  }
}
