const LINE_FEED = 0x0a;

/** The lines that end in a line feed, each with it. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  for await (const chunk of chunks) {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start) + 1) > 0; start = end) {
      yield Buffer.concat([...held, chunk.subarray(start, end)]);
      held = [];
    }
    held.push(chunk.subarray(start));
  }
}
