import { CrosswalkError } from '../../findings/error.js';
import type { Position } from '../../findings/finding.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { concatBytes, decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { overLimit, type Limits } from '../limits.js';
import { Slips } from '../slips.js';
import { explainCharacter } from '../stray-characters.js';
import { Cursor } from './cursor.js';
import { commaSlip, mend } from './mend.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './tokens.js';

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

export interface ScanOptions {
  /** Whether the format has JSON Lines, one record a line. Any format has in a file that is named so. */
  hasLines?: boolean;
  /** Where the JSON starts, when it stands inside another text. */
  start?: Pick<Position, 'line' | 'column'>;
}

const NAMED_AS_LINES = /\.(?:jsonl|ndjson)(?:\.gz)?(?:$|\?)/i;
const CLOSED_EARLY = 'This is not valid JSON: the bracket before this comma ends the document, but more follows.';

/**
 * Cuts a stream of JSON into the spans of its records, without parsing them. The records are the items of the arrays
 * at `lists` (`dataset`, `result.results`) or of a top-level array. An object with no such list is itself a record,
 * and several documents may follow each other. Slips whose meaning is certain are mended, and noted at the end.
 */
export async function* jsonSpans(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
  lists: readonly string[],
  limits: Limits,
  notes: Notes,
  { hasLines = false, start }: ScanOptions = {},
): AsyncGenerator<JsonSpan> {
  const slips = new Slips();
  const cursor = new Cursor({ file, ...start }, chunks[Symbol.asyncIterator](), limits, slips);
  const scanner = new Scanner(cursor, lists, limits, notes, slips);
  const isNamedAsLines = NAMED_AS_LINES.test(file);
  /** The document before: its last line, and whether it could be one of JSON Lines. */
  let previous: { line: number; isLine: boolean } | undefined;
  try {
    for (let byte = await cursor.peek(); byte !== undefined; byte = await cursor.peek()) {
      const position = cursor.position();
      if (byte === COMMA && previous) {
        cursor.take(1);
        const next = await cursor.peek();
        if (next === undefined) slips.add(commaSlip(next), position);
        else if (next === OPEN_OBJECT || next === OPEN_ARRAY) previous.isLine = false;
        else throw new CrosswalkError(CLOSED_EARLY, position);
        continue;
      }
      if (byte === OPEN_ARRAY) yield* scanner.items('');
      else if (byte === OPEN_OBJECT) yield* scanner.document();
      else throw unexpected(cursor, byte, previous ? 'the end of the document' : 'an object or a list');
      const isLine = isNamedAsLines ? cursor.line === position.line : byte === OPEN_OBJECT && scanner.isLines;
      if (previous && !(isLine && previous.isLine && previous.line < cursor.line)) {
        slips.add({ code: 'json-second-document' }, position);
      } else if (previous && !hasLines && !isNamedAsLines) slips.add({ code: 'json-lines' }, position);
      previous = { line: cursor.line, isLine };
    }
  } finally {
    slips.noteIn(notes);
  }
}

function unexpected(cursor: Cursor, byte: number | undefined, wanted: string): CrosswalkError {
  if (byte === undefined) return cursor.cutShort();
  const character = cursor.character();
  const reason = explainCharacter(character) ?? `${JSON.stringify(character)} stands where ${wanted} belongs`;
  return new CrosswalkError(`This is not valid JSON: ${reason}.`, cursor.position());
}

class Envelope {
  readonly pieces: Uint8Array[] = [];
  readonly gaps: Gap[] = [];
  keys = 0;
  depth = 0;
  size = 0;

  cut(lines: number): void {
    this.pieces.push(encodeUtf8('[]'));
    this.gaps.push({ offset: this.pieces.reduce((sum, piece) => sum + piece.length, 0), lines });
  }
}

class Scanner {
  /** Whether the document before was a record on one line, as in JSON Lines. */
  isLines = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly lists: readonly string[],
    private readonly limits: Limits,
    private readonly notes: Notes,
    private readonly slips: Slips,
  ) {}

  async *document(): AsyncGenerator<JsonSpan> {
    const { file, line = 1, column = 1 } = this.cursor.position();
    // A line that was cut short must not take the next record with it.
    const unclosed = this.isLines ? await this.cursor.unclosedLine() : undefined;
    if (unclosed) return yield { file, bytes: this.cursor.take(unclosed), line, column, path: '', keys: 0, depth: 1 };
    const envelope = new Envelope();
    yield* this.#members('', envelope);
    const { pieces, keys, depth, gaps } = envelope;
    const span = { file, bytes: concatBytes(pieces), line, column, path: '', keys, depth: depth + 1 };
    this.isLines = gaps.length === 0 && this.cursor.line === line;
    yield gaps.length > 0 ? { ...span, gaps } : span;
  }

  async *items(path: string): AsyncGenerator<JsonSpan> {
    const { cursor } = this;
    cursor.take(1);
    let comma: Position | undefined;
    for (let index = 0, commas = 0; ;) {
      const byte = await cursor.peek();
      if (byte === COMMA) {
        comma = cursor.position();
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
      if (comma && commas > wanted) this.slips.add(commaSlip(byte), { ...comma, path });
      if (ends) return void cursor.take(1);
      yield await this.#span(`${path}[${index++}]`, true);
      commas = 0;
    }
  }

  #listAt(path: string): string | undefined {
    return this.lists.includes(path) ? path : this.lists.find((list) => list.toLowerCase() === path.toLowerCase());
  }

  #slip(detail: string, path: string): void {
    this.slips.add({ code: 'json-syntax', detail }, { ...this.cursor.position(), path });
  }

  async #span(path: string, isItem: boolean): Promise<JsonSpan> {
    const { file, line = 1, column = 1 } = this.cursor.position();
    const { end, keys, depth, hasSlips } = await this.cursor.measure(isItem);
    const written = this.cursor.take(end);
    const bytes = hasSlips
      ? mend(written, { file, line, column, path: isItem ? path : undefined }, this.slips)
      : written;
    return { file, bytes, line, column, path, keys, depth };
  }

  /** A comma that nothing follows is left out. Parsing the envelope later finds any other that is wrong or missing. */
  async *#members(prefix: string, envelope: Envelope): AsyncGenerator<JsonSpan> {
    const { cursor } = this;
    const { pieces } = envelope;
    pieces.push(cursor.take(1));
    let key = '';
    let comma: { position: Position; piece: number } | undefined;
    for (let previous = OPEN_OBJECT; ;) {
      const byte = await cursor.peek(pieces);
      if (byte === undefined) throw cursor.cutShort();
      if (comma && (byte === COMMA || byte === CLOSE_OBJECT)) {
        this.slips.add(commaSlip(byte), comma.position);
        pieces[comma.piece] = encodeUtf8(' ');
      }
      comma = byte === COMMA ? { position: cursor.position(), piece: pieces.length } : undefined;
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
        pieces.push(concatBytes([bytes]));
        envelope.keys += keys;
        envelope.depth = Math.max(envelope.depth, depth);
        envelope.size += bytes.length;
        if (envelope.size > this.limits.record) {
          throw overLimit('The object around this point is larger', 'record', this.limits, cursor.position());
        }
        if (bytes[0] === QUOTE && previous !== COLON) key = decodeUtf8(bytes, 1, bytes.length - 1);
      }
      previous = byte;
    }
  }
}
