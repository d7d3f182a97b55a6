import type { Position } from '../findings/finding.js';

/** The line and column of an offset in a text. @param start Where the text itself starts. */
export function positionIn(text: string, offset: number, start: Position): Position & { line: number; column: number } {
  let [line, lineStart] = [start.line ?? 1, 1 - (start.column ?? 1)];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { ...start, line, column: offset - lineStart + 1 };
}
