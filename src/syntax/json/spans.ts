import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { overLimit, type Limits } from '../limits.js';
import { Cursor } from './cursor.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './value-end.js';

/** The unparsed bytes of one JSON value, and where they stood. */
export interface JsonSpan {
  file: string;
  bytes: Uint8Array;
  line: number;
  column: number;
  /** `dataset[17]`; empty for a whole document. */
  path: string;
  keys: number;
  depth: number;
  /** Present on an envelope: what is left of a document once its lists of records are emptied. */
  gaps?: Gap[];
}

/** Where a list of records was cut out of an envelope, and how many lines went with it. */
export interface Gap {
  /** In bytes. */
  offset: number;
  lines: number;
}

/**
 * Cuts a stream of JSON into the spans of its records, without parsing them. The records are the items of the arrays
 * at `lists` (`dataset`, `result.results`) or of a top-level array. An object with no such list is itself a record,
 * and several documents may follow each other, as in JSON Lines.
 */
export async function* jsonSpans(
  file: string,
  chunks: AsyncIterable<Buffer>,
  lists: readonly string[],
  limits: Limits,
  notes: Notes,
): AsyncGenerator<JsonSpan> {
  const cursor = new Cursor(file, chunks[Symbol.asyncIterator](), limits);
  const scanner = new Scanner(cursor, lists, limits, notes);
  for (let byte = await cursor.peek(); byte !== undefined; byte = await cursor.peek()) {
    if (byte === OPEN_ARRAY) yield* scanner.items('');
    else if (byte === OPEN_OBJECT) yield* scanner.document();
    else throw unexpected(cursor, byte, 'an object or a list');
  }
}

function unexpected(cursor: Cursor, byte: number | undefined, wanted: string): CrosswalkError {
  if (byte === undefined) return cursor.cutShort();
  const found = byte < 0x7f ? JSON.stringify(String.fromCharCode(byte)) : 'other text';
  return new CrosswalkError(`This is not valid JSON: ${found} stands where ${wanted} belongs.`, cursor.position());
}

class Envelope {
  readonly pieces: Buffer[] = [];
  readonly gaps: Gap[] = [];
  keys = 0;
  depth = 0;
  size = 0;

  cut(lines: number): void {
    this.pieces.push(Buffer.from('[]'));
    this.gaps.push({ offset: this.pieces.reduce((sum, piece) => sum + piece.length, 0), lines });
  }
}

class Scanner {
  /** Whether the document before was a record on one line, as in JSON Lines. */
  #isLines = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly lists: readonly string[],
    private readonly limits: Limits,
    private readonly notes: Notes,
  ) {}

  async *document(): AsyncGenerator<JsonSpan> {
    const { file, line = 1, column = 1 } = this.cursor.position();
    // A line that was cut short must not take the next record with it.
    const unclosed = this.#isLines ? await this.cursor.unclosedLine() : undefined;
    if (unclosed) return yield { file, bytes: this.cursor.take(unclosed), line, column, path: '', keys: 0, depth: 1 };
    const envelope = new Envelope();
    yield* this.#members('', envelope);
    const { pieces, keys, depth, gaps } = envelope;
    const span = { file, bytes: Buffer.concat(pieces), line, column, path: '', keys, depth: depth + 1 };
    this.#isLines = gaps.length === 0 && this.cursor.line === line;
    yield gaps.length > 0 ? { ...span, gaps } : span;
  }

  async *items(path: string): AsyncGenerator<JsonSpan> {
    const { cursor } = this;
    cursor.take(1);
    for (let index = 0, commas = 0; ;) {
      const byte = await cursor.peek();
      if (byte === COMMA) {
        cursor.take(1);
        commas++;
        continue;
      }
      if (byte === undefined || byte === COLON) throw unexpected(cursor, byte, 'a record');
      const ends = byte === CLOSE_ARRAY;
      if (byte === CLOSE_OBJECT) {
        this.#slip('A "}" closes nothing here. Remove it.', path);
        cursor.take(1);
        continue;
      }
      const wanted = ends || index === 0 ? 0 : 1;
      if (commas < wanted) this.#slip('A comma is missing before this record.', path);
      if (commas > wanted) this.#slip('There is a comma too many before this point. Remove it.', path);
      if (ends) return void cursor.take(1);
      yield await this.#span(`${path}[${index++}]`, true);
      commas = 0;
    }
  }

  #listAt(path: string): string | undefined {
    return this.lists.includes(path) ? path : this.lists.find((list) => list.toLowerCase() === path.toLowerCase());
  }

  #slip(detail: string, path: string): void {
    this.notes.add('json-syntax', originAt({ ...this.cursor.position(), path }, path), { detail });
  }

  async #span(path: string, isItem: boolean): Promise<JsonSpan> {
    const { file, line = 1, column = 1 } = this.cursor.position();
    const { end, keys, depth } = await this.cursor.measure(isItem);
    return { file, bytes: this.cursor.take(end), line, column, path, keys, depth };
  }

  /** Commas and colons go into the envelope unchecked: parsing it later finds any that are wrong. */
  async *#members(prefix: string, envelope: Envelope): AsyncGenerator<JsonSpan> {
    const { cursor } = this;
    const { pieces } = envelope;
    pieces.push(cursor.take(1));
    let key = '';
    for (let previous = OPEN_OBJECT; ;) {
      const byte = await cursor.peek(pieces);
      if (byte === undefined) throw cursor.cutShort();
      const path = prefix + key;
      const list = byte === OPEN_ARRAY ? this.#listAt(path) : undefined;
      if (byte === COMMA || byte === COLON || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
        pieces.push(cursor.take(1));
        if (byte === COLON) envelope.keys++;
        if (byte === CLOSE_OBJECT) return;
      } else if (previous === COLON && list !== undefined) {
        const { line } = cursor;
        if (list !== path)
          this.notes.add('key-case', originAt({ ...cursor.position(), path }, path), { value: path, fix: list });
        yield* this.items(path);
        envelope.cut(cursor.line - line);
      } else if (previous === COLON && byte === OPEN_OBJECT && this.lists.some((list) => list.startsWith(`${path}.`))) {
        yield* this.#members(`${path}.`, envelope);
      } else if (previous === COLON && byte === OPEN_OBJECT && this.lists.includes(path)) {
        const { line } = cursor;
        this.#slip(`${path} must be a list, even of one record. Put [ and ] around it.`, path);
        yield await this.#span(path, false);
        envelope.cut(cursor.line - line);
      } else {
        const { bytes, keys, depth } = await this.#span(path, false);
        pieces.push(Buffer.from(bytes));
        envelope.keys += keys;
        envelope.depth = Math.max(envelope.depth, depth);
        envelope.size += bytes.length;
        if (envelope.size > this.limits.record) {
          throw overLimit('The object around this point is larger', 'record', this.limits, cursor.position());
        }
        if (byte === QUOTE && previous !== COLON) key = Buffer.from(bytes).toString('utf8', 1, bytes.length - 1);
      }
      previous = byte;
    }
  }
}
