import { originAt } from '../../findings/origin.js';
import type { Notes } from '../../findings/notes.js';
import { concatBytes, encodeUtf8, isUtf8 } from '../../graph/bytes.js';
import { decode } from '../decode.js';
import type { Source } from '../source.js';

const LONGEST_CHARACTER = 4;
const LINE_FEED = 10;

/** Where the last character starts if it is not ASCII, and so may go on in the next chunk. */
function safeEnd(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - LONGEST_CHARACTER); at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}

/** Counts the line feeds, up to the first line that is not UTF-8. */
function soundLines(bytes: Uint8Array, isSound: boolean): number {
  let count = 0;
  for (let start = 0, end; (end = bytes.indexOf(LINE_FEED, start)) >= 0; start = end + 1, count++) {
    if (!isSound && !isUtf8(bytes.subarray(start, end))) break;
  }
  return count;
}

/** A source as sound UTF-8. The first line that had to be taken for a legacy encoding is reported. */
export async function* soundUtf8(
  source: Source,
  declared: string | undefined,
  notes: Notes,
): AsyncGenerator<Uint8Array> {
  let line: number | undefined = 1;
  const mend = (bytes: Uint8Array): Uint8Array => {
    const isSound = isUtf8(bytes);
    if (line !== undefined) line += soundLines(bytes, isSound);
    if (isSound) return bytes;
    const { text, encoding } = decode(bytes);
    if (line !== undefined) notes.add('encoding', originAt({ file: source.name, line }), { detail: encoding });
    line = undefined;
    return encodeUtf8(text);
  };
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of source.utf8(declared)) {
    const bytes = held.length > 0 ? concatBytes([held, chunk]) : chunk;
    const end = safeEnd(bytes);
    held = bytes.subarray(end);
    yield mend(bytes.subarray(0, end));
  }
  yield mend(held);
}
