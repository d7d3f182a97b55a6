import { CrosswalkError } from '../../findings/error.js';
import type { Position } from '../../findings/finding.js';
import { concatBytes, decodeLatin1, encodeUtf8, isAscii } from '../../graph/bytes.js';
import { overLimit, type Limits } from '../limits.js';
import type { Slips } from '../slips.js';
import { fillerSlip, spacesFor } from './mend.js';
import { characterAt, fillerEnd, MORE, NEWLINE, OPEN_OBJECT, skipSpace } from './tokens.js';
import { valueEnd, type Extent } from './value-end.js';

/** At the start of a line, where it can't be part of a text. */
const UNCLOSED_COMMENT = /^[ \t]*(?:\/\*|<!--)/m;

/** A reading position in a stream of JSON. It holds only the bytes of the value at hand. */
export class Cursor {
  line: number;
  column: number;
  #bytes: Uint8Array = new Uint8Array();
  #at = 0;
  #last = false;
  /** The indentation of the next byte, or -1 when it is not the first on its line. */
  #indent = 0;

  constructor(
    private readonly start: Position,
    private readonly chunks: AsyncIterator<Uint8Array>,
    private readonly limits: Limits,
    private readonly slips: Slips,
  ) {
    this.line = start.line ?? 1;
    this.column = start.column ?? 1;
  }

  position(): Position {
    return { file: this.start.file, line: this.line, column: this.column };
  }

  /** Skips white space, comments and invisible characters, and gives the next byte, or undefined at the end. */
  async peek(skipped?: Uint8Array[]): Promise<number | undefined> {
    for (;;) {
      const line = this.line;
      const space = this.take(skipSpace(this.#bytes, this.#at) - this.#at, this.#indent);
      if (space.length > 0) skipped?.push(concatBytes([space]));
      if (this.line > line || this.#indent >= 0) this.#indent = this.column - 1;
      const isDry = this.#at === this.#bytes.length && !this.#last;
      const end = isDry ? MORE : fillerEnd(this.#bytes, this.#at, this.#last, this.#indent >= 0);
      if (end === this.#at) return this.#bytes[end];
      if (end === MORE) {
        await this.#readOn();
        continue;
      }
      this.slips.add(fillerSlip(this.#bytes, this.#at), this.position());
      const filler = this.take(end - this.#at, this.#indent);
      skipped?.push(encodeUtf8(spacesFor(filler)));
    }
  }

  /** The character that `peek` stopped at. */
  character(): string {
    return characterAt(this.#bytes, this.#at)[0];
  }

  take(length: number, indent = -1): Uint8Array {
    const bytes = this.#bytes.subarray(this.#at, this.#at + length);
    this.#at += length;
    this.#indent = indent;
    let lineStart = 0;
    for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
      this.line++;
      this.column = 1;
      lineStart = at + 1;
    }
    if (bytes.length - lineStart > 64 && isAscii(bytes)) {
      this.column += bytes.length - lineStart;
      return bytes;
    }
    for (let at = lineStart; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      // Editors count columns in UTF-16, where a character of four bytes is two.
      if ((byte & 0xc0) !== 0x80) this.column += byte >= 0xf0 ? 2 : 1;
    }
    return bytes;
  }

  /** Measures the value that `peek` stopped at. */
  async measure(isItem: boolean): Promise<Extent> {
    for (;;) {
      const extent = valueEnd(this.#bytes, this.#at, this.#last, isItem ? this.#indent : undefined);
      if (extent) return { ...extent, end: this.#lengthTo(extent.end) };
      await this.#readOn();
    }
  }

  /** The length of the line ahead, if its value is never closed and the next line starts another object. */
  async unclosedLine(): Promise<number | undefined> {
    for (;;) {
      const end = this.#bytes.indexOf(NEWLINE, this.#at);
      if (end >= 0 && end + 1 < this.#bytes.length) {
        const line = this.#bytes.subarray(this.#at, end);
        return this.#bytes[end + 1] === OPEN_OBJECT && !valueEnd(line, 0, true) ? line.length : undefined;
      }
      if (this.#last || this.#bytes.length - this.#at > this.limits.record) return undefined;
      await this.#readMore();
    }
  }

  cutShort(): CrosswalkError {
    const { line } = this;
    const rest = decodeLatin1(this.#bytes, this.#at);
    const closed = Math.max(0, rest.lastIndexOf('*/'), rest.lastIndexOf('-->'));
    const comment = rest.slice(closed).search(UNCLOSED_COMMENT);
    this.take(comment < 0 ? rest.length : closed + comment);
    if (comment >= 0) {
      return new CrosswalkError(
        'This is not valid JSON: a comment starts here and is never closed. Remove it.',
        this.position(),
      );
    }
    const where = line < this.line ? `the value that starts on line ${line}` : 'a value';
    return new CrosswalkError(
      `The JSON is cut short: the file ends inside ${where}. Download or export it again.`,
      this.position(),
    );
  }

  #lengthTo(end: number): number {
    if (end - this.#at <= this.limits.record) return end - this.#at;
    throw overLimit('The value that starts here is larger', 'record', this.limits, this.position());
  }

  /** Gets more of something that has not ended yet. */
  #readOn(): Promise<void> {
    this.#lengthTo(this.#bytes.length);
    if (this.#last) throw this.cutShort();
    return this.#readMore();
  }

  /** At least doubles what is held, so that scanning a long value again from its start stays linear. */
  async #readMore(): Promise<void> {
    const held = this.#bytes.subarray(this.#at);
    const chunks = [held];
    for (let added = 0; added <= held.length && !this.#last;) {
      const next = await this.chunks.next();
      if (next.done) this.#last = true;
      else added += (chunks[chunks.push(next.value) - 1] as Uint8Array).length;
    }
    this.#bytes = concatBytes(chunks);
    this.#at = 0;
  }
}
