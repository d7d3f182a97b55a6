import type { Position } from '../../findings/finding.js';
import { concatBytes, decodeLatin1, decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { decode } from '../decode.js';
import { positionIn } from '../position.js';
import { Slips, type Slip } from '../slips.js';
import { explainCharacter, isCurlyQuote, isInvisible, withoutLeadingSpace } from '../stray-characters.js';
import {
  characterAt,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  curlyText,
  fillerEnd,
  isSpace,
  MORE,
  NEWLINE,
  nextToken,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringEnd,
  wordEnd,
} from './tokens.js';

const CURLY: Slip = { code: 'json-curly-quotes' };
/** How the punctuation other than a comma changes the depth. */
const NESTING = new Map<number | undefined, number>([
  [COLON, 0],
  [OPEN_OBJECT, 1],
  [OPEN_ARRAY, 1],
  [CLOSE_OBJECT, -1],
  [CLOSE_ARRAY, -1],
]);
const LITERAL = /^(?:true|false|null|-?\d[\d.eE+-]*)$/;

/** @param next The byte that follows a comma which should not be there. */
export function commaSlip(next: number | undefined): Slip {
  const closes = next === CLOSE_ARRAY || next === CLOSE_OBJECT;
  const where = next === undefined ? 'at the end of the file' : closes && `before the "${String.fromCharCode(next)}"`;
  return {
    code: 'json-syntax',
    detail: `There is ${where ? `a trailing comma ${where}` : 'a comma too many'}. Remove it.`,
  };
}

/** The cause of the comment or invisible character at an offset. */
export function fillerSlip(bytes: Uint8Array, at: number): Slip {
  const [character] = characterAt(bytes, at);
  return isInvisible(character)
    ? { code: 'json-stray-character', detail: `${explainCharacter(character)}.` }
    : { code: 'json-comment' };
}

/** White space that takes the same lines and columns. */
export function spacesFor(bytes: Uint8Array): string {
  // At the start, `decode` would take a byte-order mark or NUL bytes for signs of an encoding.
  const { text } = decode(concatBytes([encodeUtf8('    '), bytes]));
  return text.slice(4).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
}

/** Whether a string has a quote or a line break inside it that should be escaped. */
function hasLooseEnd(content: Uint8Array): boolean {
  if (content.includes(NEWLINE)) return true;
  return content.includes(QUOTE) && decodeLatin1(content).replace(/\\./g, '').includes('"');
}

class Mender {
  #mended: Uint8Array | undefined;
  /** How much has been taken from the bytes, and how much that has come to. */
  #read = 0;
  #written = 0;
  #line: number;
  #depth = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly start: Position,
    private readonly slips: Slips,
  ) {
    this.#line = start.line ?? 1;
  }

  run(): Uint8Array {
    const { bytes } = this;
    for (let at = 0; at !== MORE && at < bytes.length;) at = this.#step(at);
    return this.#mended ? this.#write(bytes.subarray(this.#read)).subarray(0, this.#written) : bytes;
  }

  #write(piece: Uint8Array): Uint8Array {
    const mended = (this.#mended ??= new Uint8Array(this.bytes.length));
    mended.set(piece, this.#written);
    this.#written += piece.length;
    return mended;
  }

  /** Takes one token, and gives the offset after it. */
  #step(at: number): number {
    const { bytes } = this;
    const byte = bytes[at];
    if (byte === NEWLINE) this.#line++;
    if (isSpace(byte)) return at + 1;
    const end = fillerEnd(bytes, at, true, this.#depth === 0 || undefined);
    if (end === MORE) return MORE;
    if (end > at) {
      const spaces = spacesFor(bytes.subarray(at, end));
      this.#replace(fillerSlip(bytes, at), at, end, spaces);
      this.#line += spaces.split('\n').length - 1;
      return end;
    }
    if (byte === COMMA) return this.#comma(at);
    const nesting = NESTING.get(byte);
    this.#depth += nesting ?? 0;
    if (nesting !== undefined) return at + 1;
    if (byte === QUOTE || isCurlyQuote(characterAt(bytes, at)[0])) return this.#text(at);
    const afterWord = wordEnd(bytes, at, true);
    return afterWord !== MORE && LITERAL.test(decodeLatin1(bytes, at, afterWord)) ? afterWord : MORE;
  }

  #comma(at: number): number {
    const start = nextToken(this.bytes, at + 1, true);
    const next = this.bytes[start];
    const isLast = start === this.bytes.length && this.#depth === 0;
    const isSpare = isLast || next === COMMA || next === CLOSE_OBJECT || next === CLOSE_ARRAY;
    if (isSpare) this.#replace(commaSlip(next), at, at + 1, ' ');
    return at + 1;
  }

  #text(at: number): number {
    const { bytes } = this;
    const isStraight = bytes[at] === QUOTE;
    const afterString = isStraight ? stringEnd(bytes, at, true) : at;
    if (afterString === MORE) return MORE;
    const { end, close } =
      isStraight && bytes[afterString - 1] === QUOTE
        ? { end: afterString, close: afterString - 1 }
        : curlyText(bytes, at, true);
    const content = at + characterAt(bytes, at)[1];
    if (close === undefined || hasLooseEnd(bytes.subarray(content, close))) return MORE;
    if (!isStraight) this.#replace(CURLY, at, content, '"');
    if (bytes[close] !== QUOTE) this.#replace(CURLY, close, end, '"');
    return end;
  }

  /** @param text No longer than what it replaces. */
  #replace(slip: Slip, from: number, to: number, text: string): void {
    const { bytes, start } = this;
    this.slips.add(slip, { ...start, line: this.#line }, () => {
      const before = spacesFor(bytes.subarray(0, from));
      return positionIn(before, before.length, start);
    });
    this.#write(bytes.subarray(this.#read, from));
    this.#write(encodeUtf8(text));
    this.#read = to;
  }
}

/**
 * JSON without its comments, invisible characters and spare commas, and with straight quotes for curly ones. All else
 * keeps its line and column. Mending stops at any other fault, since what is text and what is not is a guess after it.
 */
export function mend(bytes: Uint8Array, start: Position, slips: Slips): Uint8Array {
  return new Mender(bytes, start, slips).run();
}

/** Whether nothing unusual stands outside the strings of a text that may be cut anywhere. Much quicker than mending. */
function isPlain(text: string): boolean {
  const throughString = /[ \t\r\n\w,:{}[\].+-]*"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
  let end = 0;
  while (throughString.test(text)) end = throughString.lastIndex;
  return /^[ \t\r\n\w,:{}[\].+-]*(?:"[^\n]*)?$/.test(text.slice(end));
}

/** The start of a file without the slips that would hide its keys, if it starts as a JSON object or a list of them. */
export function jsonHead(head: string): string | undefined {
  if (!/^(?:[{[#]|\/[/*]|<!--)/.test(withoutLeadingSpace(head))) return undefined;
  const mended = isPlain(head) ? head : decodeUtf8(mend(encodeUtf8(head), { file: '' }, new Slips()));
  return /^\s*(?:\{|\[\s*(?:[{\]]|$))/.test(mended) ? mended : undefined;
}
