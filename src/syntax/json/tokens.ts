// Where the tokens of JSON end, also those that only lenient parsers have: comments, and text in curly quotes.
// Each function gives an offset, or `MORE` when the bytes run out before it can tell. `last` says that no more will come.
import { decodeLatin1, decodeUtf8, indexOfBytes, isUtf8 } from '../../graph/bytes.js';
import { decode } from '../decode.js';
import { CURLY_DOUBLE_QUOTES, CURLY_SINGLE_QUOTES, isCurlyQuote, isInvisible } from '../stray-characters.js';

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
export const NEWLINE = 0x0a;
const BACKSLASH = 0x5c;

export const MORE = -1;

const COMMENTS = [
  ['//', '\n'],
  ['#', '\n'],
  ['/*', '*/'],
  ['<!--', '-->'],
] as const;
/** In bytes, for a comment that does not start its line. */
const LONGEST_INLINE_COMMENT = 2000;
const OPENING_QUOTES = '“„«‘‚';

export function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === NEWLINE || byte === 0x0d || byte === 0x09;
}

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && isSpace(bytes[at])) at++;
  return at;
}

/** How far a byte is indented, or -1 when it is not the first on its line. */
export function indentOf(bytes: Uint8Array, at: number): number {
  let before = at - 1;
  while (bytes[before] === 0x20 || bytes[before] === 0x09) before--;
  return bytes[before] === NEWLINE ? at - before - 1 : -1;
}

/** The character at an offset and its length, in UTF-8 or else in Windows-1252, as `decode` reads it. */
export function characterAt(bytes: Uint8Array, at: number): [character: string, length: number] {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return [String.fromCharCode(lead), 1];
  const sequence = bytes.subarray(at, at + (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2));
  return isUtf8(sequence) ? [decodeUtf8(sequence), sequence.length] : [decode(sequence.subarray(0, 1)).text, 1];
}

/** Whether a byte outside strings may start a comment, an invisible character or a curly quote. */
export function isUnusual(byte: number): boolean {
  return byte >= 0x7f || byte === 0x2f || byte === 0x23 || byte === 0x3c || (byte < 0x20 && !isSpace(byte));
}

/**
 * After a quote that the publisher forgot to escape, text stands outside its string, and the `//` of a URL in it must
 * not swallow the records that follow. So a comment in the middle of a line has to be short, and to leave no quote open.
 */
function commentEnd(bytes: Uint8Array, at: number, last: boolean, startsLine: boolean): number {
  const [open, close] = COMMENTS.find(([mark]) => decodeLatin1(bytes, at, at + mark.length) === mark) ?? [];
  if (!open || !close) return at;
  const ahead = bytes.subarray(at, startsLine ? undefined : at + LONGEST_INLINE_COMMENT);
  const found = indexOfBytes(ahead, close, open.length);
  if (found < 0 && !startsLine && ahead.length === LONGEST_INLINE_COMMENT) return at;
  if (found < 0 && !last) return MORE;
  if (close !== '\n') return found >= 0 ? at + found + close.length : startsLine ? MORE : at;
  const comment = ahead.subarray(0, found < 0 ? undefined : found);
  const quotes = startsLine ? 0 : comment.reduce((count, byte) => count + Number(byte === QUOTE), 0);
  const isApart = bytes[at - 1] !== QUOTE && bytes[at - 1] !== COLON;
  return quotes === 0 || (isApart && quotes % 2 === 0) ? at + comment.length : at;
}

/** The end of the comment, or of the run of one invisible character, that starts here. With neither it is `at`. */
export function fillerEnd(bytes: Uint8Array, at: number, last: boolean, startsLine?: boolean): number {
  const byte = bytes[at];
  if (byte === undefined || !isUnusual(byte)) return at;
  if (!last && at + 4 > bytes.length) return MORE;
  const [character, length] = characterAt(bytes, at);
  if (!isInvisible(character)) {
    return byte < 0x80 ? commentEnd(bytes, at, last, startsLine ?? indentOf(bytes, at) >= 0) : at;
  }
  let end = at + length;
  while (end < bytes.length && bytes[end] === bytes[end - length]) end++;
  return end - ((end - at) % length);
}

/** The start of the next token, after any white space, comments and invisible characters. */
export function nextToken(bytes: Uint8Array, from: number, last: boolean): number {
  for (let at = from; ;) {
    at = skipSpace(bytes, at);
    if (at === bytes.length) return last ? at : MORE;
    const end = fillerEnd(bytes, at, last);
    if (end === at || end === MORE) return end;
    at = end;
  }
}

function followsValue(byte: number | undefined): boolean {
  return byte === COLON || byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY;
}

/** Whether what stands at `from` can follow a string. Undefined: can't tell yet. */
export function canEndAt(bytes: Uint8Array, from: number, last: boolean): boolean | undefined {
  for (let at = from; ;) {
    at = skipSpace(bytes, at);
    if (at === bytes.length) return last || undefined;
    const end = fillerEnd(bytes, at, last);
    if (end === MORE) return undefined;
    if (end === at) return followsValue(bytes[at]);
    if (!isInvisible(characterAt(bytes, at)[0])) return true;
    at = end;
  }
}

export interface CurlyText {
  end: number;
  /** The offset of the closing quote. Without one, `end` is where the search for it was given up. */
  close?: number;
}

/** Text that a curly quote opens or closes, on one line. Pairs of curly quotes inside it are part of it. */
export function curlyText(bytes: Uint8Array, start: number, last: boolean, stop = bytes.length): CurlyText {
  const [opener, openerLength] = characterAt(bytes, start);
  const isSingle = CURLY_SINGLE_QUOTES.includes(opener);
  const quotes = isSingle ? CURLY_SINGLE_QUOTES : `"${CURLY_DOUBLE_QUOTES}`;
  let isQuoting = false;
  for (let at = start + openerLength; at < stop;) {
    const byte = bytes[at] as number;
    if (byte === NEWLINE || (isSingle && byte === QUOTE)) return { end: at };
    if (byte < 0x80 && byte !== QUOTE) {
      at += byte === BACKSLASH ? 2 : 1;
      continue;
    }
    if (!last && at + 4 > bytes.length) return { end: MORE };
    const [character, length] = characterAt(bytes, at);
    if (quotes.includes(character)) {
      const ends = (!isQuoting || byte === QUOTE) && canEndAt(bytes, at + length, last);
      if (ends === undefined) return { end: MORE };
      if (ends) return { end: at + length, close: at };
      isQuoting = !isQuoting && OPENING_QUOTES.includes(character);
    }
    at += length;
  }
  return { end: stop < bytes.length ? stop : MORE };
}

/**
 * The end of a string that a straight quote opens. A quote that nothing legal follows is taken for one that the
 * publisher forgot to escape; otherwise it would turn the rest of the file inside out.
 */
export function stringEnd(bytes: Uint8Array, start: number, last: boolean): number {
  let isFirst = true;
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) {
      if (followsValue(bytes[at + 1])) return at + 1;
      const ends = bytes[skipSpace(bytes, at + 1)] === QUOTE || canEndAt(bytes, at + 1, last);
      if (ends !== false) return ends ? at + 1 : MORE;
      // This quote may open the next string, after a curly one has closed this.
      const curly = isFirst ? curlyText(bytes, start, last, at) : undefined;
      if (curly && (curly.close !== undefined || curly.end === MORE)) return curly.end;
      isFirst = false;
    }
  }
  const curly = last && isFirst ? curlyText(bytes, start, last) : undefined;
  return curly?.close === undefined ? MORE : curly.end;
}

/** The end of the text that a curly quote opens here. With any other character it is `at`. */
export function curlyEnd(bytes: Uint8Array, at: number, last: boolean): number {
  if ((bytes[at] as number) < 0x80) return at;
  if (!last && at + 4 > bytes.length) return MORE;
  return isCurlyQuote(characterAt(bytes, at)[0]) ? curlyText(bytes, at, last).end : at;
}

/** The end of a number, `true`, `false`, `null`, or anything else that has no quotes or brackets around it. */
export function wordEnd(bytes: Uint8Array, start: number, last: boolean): number {
  for (let at = start; at < bytes.length; at += characterAt(bytes, at)[1]) {
    if (at === start) continue;
    const byte = bytes[at];
    if (isSpace(byte) || byte === COMMA || byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) return at;
    const end = fillerEnd(bytes, at, last);
    if (end !== at) return end === MORE ? MORE : at;
  }
  return last ? bytes.length : MORE;
}
