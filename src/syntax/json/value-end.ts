export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
const BACKSLASH = 0x5c;
const NEWLINE = 0x0a;

export interface Extent {
  /** The offset after the value. */
  end: number;
  /** The number of keys at all levels. `JSON.parse` giving fewer means that one was repeated. */
  keys: number;
  depth: number;
}

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && (bytes[at] as number) <= 0x20) at++;
  return at;
}

/**
 * The offset after a string, or -1 when the bytes run out first. A quote that nothing legal follows is taken for
 * one that the publisher forgot to escape; otherwise it would turn the rest of the file inside out.
 */
function stringEnd(bytes: Uint8Array, start: number, last: boolean): number {
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) {
      const next = bytes[skipSpace(bytes, at + 1)];
      if (next === undefined) return last ? at + 1 : -1;
      if (next === COLON || next === COMMA || next === CLOSE_OBJECT || next === CLOSE_ARRAY || next === QUOTE) {
        return at + 1;
      }
    }
  }
  return -1;
}

function wordEnd(bytes: Uint8Array, start: number, last: boolean): number {
  for (let at = start + 1; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte <= 0x20 || byte === COMMA || byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) return at;
  }
  return last ? bytes.length : -1;
}

/** How far a byte is indented, or -1 when it is not the first on its line. */
function indentOf(bytes: Uint8Array, at: number): number {
  let before = at - 1;
  while (bytes[before] === 0x20 || bytes[before] === 0x09) before--;
  return bytes[before] === NEWLINE ? at - before - 1 : -1;
}

/** Whether `, "key":` follows, which shows that the brace before it was one too many. Undefined: can't tell yet. */
function membersFollow(bytes: Uint8Array, from: number, last: boolean): boolean | undefined {
  const comma = skipSpace(bytes, from);
  if (comma < bytes.length && bytes[comma] !== COMMA) return false;
  const key = skipSpace(bytes, comma + 1);
  if (key < bytes.length && bytes[key] !== QUOTE) return false;
  const end = key < bytes.length ? stringEnd(bytes, key, last) : -1;
  if (end < 0) return last ? false : undefined;
  return bytes[skipSpace(bytes, end)] === COLON;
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
    const end = first === QUOTE ? stringEnd(bytes, start, last) : wordEnd(bytes, start, last);
    return end < 0 ? undefined : { end, keys: 0, depth: 0 };
  }
  const open: number[] = [];
  let arrays = 0;
  let keys = 0;
  let depth = 0;
  let comma = -1;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte <= 0x20) continue;
    if (byte === QUOTE) {
      at = stringEnd(bytes, at, last) - 1;
      if (at < 0) return undefined;
    } else if (byte === COLON) keys++;
    else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (byte === OPEN_OBJECT && comma >= 0 && open[open.length - 1] === OPEN_OBJECT) {
        // An object where a key belongs: the one before it was never closed.
        const isNextItem = item !== undefined && (arrays === 0 || (item >= 0 && indentOf(bytes, at) === item));
        if (isNextItem) return { end: comma, keys, depth };
        open.pop();
      }
      if (byte === OPEN_ARRAY) arrays++;
      depth = Math.max(depth, open.push(byte));
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
      if (byte === CLOSE_ARRAY && arrays === 0) {
        // With no array open, this is either the end of the list around the value or a stray bracket.
        const stray = membersFollow(bytes, at + 1, last);
        if (stray === undefined) return undefined;
        if (!stray) return { end: at, keys, depth };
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
        if (!early) return { end: at + 1, keys, depth };
        open.push(OPEN_OBJECT);
      }
    }
    comma = byte === COMMA ? at : -1;
  }
  return undefined;
}
