import { bytesOf, concatBytes } from '../graph/bytes.js';
import { statedEncoding, transcode, withoutMark } from './decode.js';
import { overLimit, type Limits } from './limits.js';

/** Enough to tell formats apart, and all of most XML records. */
const HEAD_BYTES = 64 * 1024;

/** One input's bytes, with the first of them read ahead for detection. The rest can be read once. */
export class Source {
  /** Bytes handed out so far. */
  consumed = 0;

  private constructor(
    readonly name: string,
    readonly head: Uint8Array,
    private readonly rest: AsyncIterator<Uint8Array> | undefined,
  ) {}

  static of(name: string, content: Uint8Array | string): Source {
    return new Source(name, bytesOf(content), undefined);
  }

  static async open(name: string, content: AsyncIterable<Uint8Array>): Promise<Source> {
    const rest = content[Symbol.asyncIterator]();
    const chunks: Uint8Array[] = [];
    for (let size = 0; size < HEAD_BYTES;) {
      const next = await rest.next();
      if (next.done) return Source.of(name, concatBytes(chunks));
      chunks.push(next.value);
      size += next.value.length;
    }
    return new Source(name, concatBytes(chunks), rest);
  }

  /** The bytes as they are. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    this.consumed = this.head.length;
    yield this.head;
    for (let next = await this.rest?.next(); next && !next.done; next = await this.rest?.next()) {
      this.consumed += next.value.length;
      yield next.value;
    }
  }

  encoding(declared?: string): string | undefined {
    return statedEncoding(this.head, declared);
  }

  /** The bytes as UTF-8 with no byte-order mark. Unmarked legacy bytes pass as they are, for `decode` to settle. */
  async *utf8(declared?: string): AsyncGenerator<Uint8Array> {
    const encoding = this.encoding(declared);
    if (encoding) return yield* transcode(this.chunks(), encoding);
    for await (const chunk of this.chunks()) yield chunk === this.head ? withoutMark(chunk) : chunk;
  }

  /** All the bytes, for syntaxes that can't be read in pieces. */
  async whole(limits: Limits, limit: 'record' | 'memory'): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.chunks()) {
      if (this.consumed > limits[limit]) throw overLimit('This file is larger', limit, limits, { file: this.name });
      chunks.push(chunk);
    }
    return chunks.length === 1 ? this.head : concatBytes(chunks);
  }

  async close(): Promise<void> {
    await this.rest?.return?.();
  }
}
