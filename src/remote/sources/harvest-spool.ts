import type { Content, Remarks } from '../../pipeline/inputs.js';
import { Spool } from '../../syntax/spool.js';

const HELD_BYTES = 8 * 1024 * 1024;

/** A whole harvest, kept on disk until it is known whether converting it is worth the work. */
export class HarvestSpool {
  readonly #spool = new Spool(HELD_BYTES);
  readonly #items: (Remarks | (Omit<Content, 'content'> & { start: number; end: number }))[] = [];

  async fill(inputs: AsyncIterable<Content | Remarks>, signal?: AbortSignal): Promise<void> {
    const spool = this.#spool;
    for await (const input of inputs) {
      signal?.throwIfAborted();
      if ('notes' in input) {
        this.#items.push(input);
        continue;
      }
      const { content, ...labels } = input;
      const start = spool.length;
      if (typeof content === 'string') spool.add(Buffer.from(content));
      else if (content instanceof Uint8Array) spool.add(content);
      else for await (const chunk of content) spool.add(chunk);
      this.#items.push({ ...labels, start, end: spool.length });
    }
  }

  *inputs(): Generator<Content | Remarks> {
    for (const item of this.#items) {
      yield 'notes' in item ? item : { name: item.name, from: item.from, content: this.#chunks(item.start, item.end) };
    }
  }

  async *#chunks(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let index = start; index < end; index++) yield this.#spool.get(index);
  }

  close(): void {
    this.#spool.close();
  }
}
