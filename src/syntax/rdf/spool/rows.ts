// Triples as bytes. A row is five 32-bit words, and then its text: the subject, the predicate with the row's kind, the
// object, the line, and the length of the text. Nodes, predicates and datatypes are numbers.
import { wellFormed } from '../../../findings/escape.js';
import { byteLength, decodeUtf8, viewOf } from '../../../graph/bytes.js';

/**
 * The object of a `literal` is its language or datatype. An `escaped` one has its text as JSON, since UTF-8 can't hold
 * half a character. A `name` row has its subject's IRI.
 */
export const Kind = { link: 0, literal: 1, escaped: 2, name: 3 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

const HEAD = 20;
const KINDS = 4;
/** Up to here it is quicker to make room for the most that a text can take than to measure it. */
const SHORT_TEXT = 4096;

const encoder = new TextEncoder();

export class RowWriter {
  #bytes = new Uint8Array(0);
  #words = new DataView(this.#bytes.buffer);
  size = 0;

  add(subject: number, kind: Kind, predicate: number, object: number, line: number, text = ''): void {
    const at = this.size;
    this.#reserve(at + HEAD + (text.length > SHORT_TEXT ? byteLength(text) : 3 * text.length));
    const length = text ? encoder.encodeInto(text, this.#bytes.subarray(at + HEAD)).written : 0;
    if (kind === Kind.literal && length > text.length && wellFormed(text) !== text)
      return this.add(subject, Kind.escaped, predicate, object, line, JSON.stringify(text));
    const words = this.#words;
    words.setUint32(at, subject, true);
    words.setUint32(at + 4, predicate * KINDS + kind, true);
    words.setUint32(at + 8, object, true);
    words.setUint32(at + 12, line, true);
    words.setUint32(at + 16, length, true);
    this.size += HEAD + length;
  }

  /** Gives out the rows, and starts again. */
  take(): Uint8Array {
    const rows = this.#bytes.slice(0, this.size);
    // One long text must not keep its room for good.
    if (this.size > 64 * SHORT_TEXT) this.#bytes = new Uint8Array(0);
    this.size = 0;
    return rows;
  }

  #reserve(size: number): void {
    if (size <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(size, 2 * this.#bytes.length, SHORT_TEXT));
    larger.set(this.#bytes.subarray(0, this.size));
    [this.#bytes, this.#words] = [larger, new DataView(larger.buffer)];
  }
}

/** Reads rows. Each is known by where it starts. */
export class Rows {
  readonly bytes: Uint8Array;
  readonly #words: DataView;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.bytes = viewOf(buffer, byteOffset, length);
    this.#words = new DataView(buffer, byteOffset, length);
  }

  subject(row: number): number {
    return this.#word(row);
  }

  kind(row: number): Kind {
    return (this.#word(row + 4) % KINDS) as Kind;
  }

  predicate(row: number): number {
    return this.#word(row + 4) >>> 2;
  }

  object(row: number): number {
    return this.#word(row + 8);
  }

  line(row: number): number {
    return this.#word(row + 12);
  }

  text(row: number): string {
    const text = decodeUtf8(this.bytes, row + HEAD, this.next(row));
    return this.kind(row) === Kind.escaped ? (JSON.parse(text) as string) : text;
  }

  next(row: number): number {
    return row + HEAD + this.#word(row + 16);
  }

  /** Whether two rows of a subject hold the same triple. */
  isSame(one: number, other: number): boolean {
    if (this.#word(one + 4) !== this.#word(other + 4) || this.object(one) !== this.object(other)) return false;
    const { bytes } = this;
    for (let at = 16, end = this.next(one) - one; at < end; at++)
      if (bytes[one + at] !== bytes[other + at]) return false;
    return true;
  }

  #word(at: number): number {
    return this.#words.getUint32(at, true);
  }
}
