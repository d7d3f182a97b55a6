// Parts of a file, joined into a document that knows the lines and paths that they have in the file.
import { concatBytes } from '../../graph/bytes.js';

export interface Segment {
  bytes: Uint8Array;
  /** Where it starts in the file. A segment with no line is made up, and goes on from the one before it. */
  line?: number;
  column?: number;
}

/** An element's index among its namesakes in the file, and the same for its children where some are left out. */
export type Numbering = [index: number, children?: Numbering[]];

/** For each segment, the line that it starts on in the excerpt, and its line and column in the file. */
export type Starts = [own: number, line: number, column: number][];

export interface Excerpt {
  bytes: Uint8Array;
  starts: Starts;
  numbering: Numbering;
}

const LINE_FEED = Uint8Array.of(10);

export function joinSegments(segments: readonly Segment[], numbering: Numbering): Excerpt {
  const parts: Uint8Array[] = [];
  const starts: Starts = [];
  let own = 0;
  for (const { bytes, line, column = 1 } of segments) {
    if (line !== undefined) {
      if (own > 0) parts.push(LINE_FEED);
      starts.push([++own, line, column]);
    }
    parts.push(bytes);
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === 10) own++;
  }
  return { bytes: concatBytes(parts), starts, numbering };
}

function startOf(starts: Starts, own: number): Starts[number] {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle]?.[0] as number) <= own) low = middle;
    else high = middle - 1;
  }
  return starts[low] as Starts[number];
}

/** The line in the file of a line of an excerpt. Without `starts`, the document is the file. */
export function lineInFile(starts: Starts | undefined, own: number): number {
  if (!starts) return own;
  const start = startOf(starts, own);
  return start[1] + own - start[0];
}

export function columnInFile(starts: Starts | undefined, own: number, column: number): number {
  const start = starts && startOf(starts, own);
  return start?.[0] === own ? start[2] + column - 1 : column;
}
