import type { Notes } from '../../findings/notes.js';
import { concatBytes, decodeUtf8 } from '../../graph/bytes.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import { jsonSpans, type JsonSpan, type ScanOptions } from '../../syntax/json/spans.js';
import { skipSpace } from '../../syntax/json/tokens.js';
import { valueEnd } from '../../syntax/json/value-end.js';
import type { Limits } from '../../syntax/limits.js';
import { positionIn } from '../../syntax/position.js';

const LARGEST_HELD = 8 * 1024 * 1024;
const REFERENCE = /\{\s{0,200}"@id"\s{0,200}:\s{0,200}"[^"]{1,2000}"\s{0,200}\}/;

/** The whole of a sound document in which one node refers to another. */
function wholeSpan(file: string, bytes: Uint8Array, options: ScanOptions): JsonSpan | undefined {
  const text = decodeUtf8(bytes);
  // Cut into records, a broken one costs only itself.
  if (!REFERENCE.test(text) || jsonIn(text) === undefined) return undefined;
  const start = skipSpace(bytes, 0);
  const { keys = 0, depth = 0 } = valueEnd(bytes, start, true) ?? {};
  const place = { ...positionIn(text, start, { file, ...options.start }), path: '' };
  return { ...place, bytes: bytes.subarray(start), keys, depth };
}

/** As `jsonSpans`, but a document whose nodes refer to each other stays in one piece, unless it is large. */
export async function* linkedSpans(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
  lists: readonly string[],
  limits: Limits,
  notes: Notes,
  options: ScanOptions = {},
): AsyncGenerator<JsonSpan> {
  const rest = chunks[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  let next = await rest.next();
  for (let room = Math.min(LARGEST_HELD, limits.record); !next.done && next.value.length <= room;) {
    room -= next.value.length;
    held.push(next.value);
    next = await rest.next();
  }
  const whole = next.done && wholeSpan(file, concatBytes(held), options);
  if (whole) return yield whole;
  async function* again(): AsyncGenerator<Uint8Array> {
    yield* held.splice(0);
    for (; !next.done; next = await rest.next()) yield next.value;
  }
  yield* jsonSpans(file, again(), lists, limits, notes, options);
}
