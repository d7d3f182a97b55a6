import {
  canEndAt,
  characterAt,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  curlyEnd,
  fillerEnd,
  indentOf,
  isSpace,
  isUnusual,
  MORE,
  nextToken,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringEnd,
  wordEnd,
} from './tokens.js';

export interface Extent {
  /** The offset after the value. */
  end: number;
  /** The number of keys at all levels. `JSON.parse` giving fewer means that one was repeated. */
  keys: number;
  depth: number;
  /** Whether the value may hold something that `mend` puts right. */
  hasSlips: boolean;
}

/** The end of the string that starts here, in any quotes. With none it is `at`. */
function textEnd(bytes: Uint8Array, at: number, last: boolean): number {
  return bytes[at] === QUOTE ? stringEnd(bytes, at, last) : curlyEnd(bytes, at, last);
}

/** Whether `, "key":` follows, which shows that the brace before it was one too many. Undefined: can't tell yet. */
function membersFollow(bytes: Uint8Array, from: number, last: boolean): boolean | undefined {
  const unknown = last ? false : undefined;
  const comma = nextToken(bytes, from, last);
  if (bytes[comma] !== COMMA) return comma === MORE ? unknown : false;
  const key = nextToken(bytes, comma + 1, last);
  if (key === MORE || key === bytes.length) return unknown;
  const end = textEnd(bytes, key, last);
  if (end === key) return false;
  const colon = end === MORE ? MORE : nextToken(bytes, end, last);
  return colon === MORE ? unknown : bytes[colon] === COLON;
}

/**
 * Finds where the JSON value at `start` ends, without parsing it. For a broken value it finds the likeliest end, so
 * that the values after it can still be read. Undefined when the bytes run out first.
 *
 * @param item The value is an item of an array, and is indented by this much (-1: it doesn't start a line).
 * @param last No more bytes will come.
 */
export function valueEnd(bytes: Uint8Array, start: number, last: boolean, item?: number): Extent | undefined {
  const first = bytes[start];
  if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) {
    const afterText = textEnd(bytes, start, last);
    const end = afterText === start ? wordEnd(bytes, start, last) : afterText;
    const hasSlips = afterText !== start && (first !== QUOTE || bytes[end - 1] !== QUOTE);
    return end === MORE ? undefined : { end, keys: 0, depth: 0, hasSlips };
  }
  const open: number[] = [];
  let arrays = 0;
  let keys = 0;
  let depth = 0;
  let comma = -1;
  let word = -1;
  let hasSlips = false;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte <= 0x20 && isSpace(byte)) continue;
    if (byte === QUOTE && word === at - 1) {
      // No string opens right after a word. This quote closes one that a loose quote seemed to end.
      const closes = canEndAt(bytes, at + 1, last);
      if (closes === undefined) return undefined;
      if (closes) continue;
    }
    if (byte === QUOTE) {
      at = stringEnd(bytes, at, last) - 1;
      if (at < 0) return undefined;
      if (bytes[at] !== QUOTE) hasSlips = true;
    } else if (byte === COLON) keys++;
    else if (byte === COMMA) hasSlips ||= comma >= 0;
    else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (byte === OPEN_OBJECT && comma >= 0 && open[open.length - 1] === OPEN_OBJECT) {
        // An object where a key belongs: the one before it was never closed.
        const isNextItem = item !== undefined && (arrays === 0 || (item >= 0 && indentOf(bytes, at) === item));
        if (isNextItem) return { end: comma, keys, depth, hasSlips };
        open.pop();
      }
      if (byte === OPEN_ARRAY) arrays++;
      depth = Math.max(depth, open.push(byte));
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
      hasSlips ||= comma >= 0;
      if (byte === CLOSE_ARRAY && arrays === 0) {
        // With no array open, this is either the end of the list around the value or a stray bracket.
        const stray = membersFollow(bytes, at + 1, last);
        if (stray === undefined) return undefined;
        if (!stray) return { end: at, keys, depth, hasSlips };
      } else {
        const opener = byte === CLOSE_ARRAY ? OPEN_ARRAY : OPEN_OBJECT;
        for (let closed = open.pop(); closed !== undefined; closed = open.pop()) {
          if (closed === OPEN_ARRAY) arrays--;
          if (closed === opener) break;
        }
      }
      if (open.length === 0) {
        const early = item !== undefined && first === OPEN_OBJECT && membersFollow(bytes, at + 1, last);
        if (early === undefined) return undefined;
        if (!early) return { end: at + 1, keys, depth, hasSlips };
        open.push(OPEN_OBJECT);
      }
    } else if (isUnusual(byte)) {
      hasSlips = true;
      const afterFiller = fillerEnd(bytes, at, last);
      const end = afterFiller === at ? curlyEnd(bytes, at, last) : afterFiller;
      if (end === MORE) return undefined;
      const isFiller = afterFiller > at;
      at = Math.max(end, at + characterAt(bytes, at)[1]) - 1;
      if (isFiller) continue;
      word = at;
    } else word = at;
    comma = byte === COMMA ? at : -1;
  }
  return undefined;
}
