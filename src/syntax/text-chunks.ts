import { concatBytes } from '../graph/bytes.js';
import { decodeUnmarked, type Decoded } from './decode.js';
import type { Source } from './source.js';

const CHUNK = 64 * 1024;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** After the last line that ends in the first `CHUNK` bytes. Failing that, before the character that ends them. */
function endOfChunk(bytes: Uint8Array): number {
  const line = bytes.lastIndexOf(LINE_FEED, CHUNK - 1) + 1;
  if (line > 0) return line;
  let end = CHUNK - 1;
  while (end > CHUNK - 4 && ((bytes[end] as number) & 0xc0) === 0x80) end--;
  // The parsers don't know the line after a carriage return before they have seen what follows it.
  return bytes[end - 1] === CARRIAGE_RETURN ? end - 1 : end;
}

/**
 * An input's text as `decode` gives it, in chunks that end with a line wherever one is short enough. They are the same
 * however the bytes arrive.
 */
export async function* textChunks(source: Source, declared?: string): AsyncGenerator<Decoded> {
  let held: Uint8Array = new Uint8Array(0);
  for await (const bytes of source.utf8(declared)) {
    held = held.length > 0 ? concatBytes([held, bytes]) : bytes;
    while (held.length > CHUNK) {
      const end = endOfChunk(held);
      yield decodeUnmarked(held.subarray(0, end));
      held = held.subarray(end);
    }
  }
  yield decodeUnmarked(held);
}
