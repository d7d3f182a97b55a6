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

// In XML and Turtle a carriage return alone ends a line too.

export function lineAt(text: string, offset: number): number {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  while (lineBreak.test(text) && lineBreak.lastIndex <= offset) line++;
  return line;
}

export function startOfLine(text: string, line: number): number {
  const lineBreak = /\r\n?|\n/g;
  let start = 0;
  for (let passed = 1; passed < line && lineBreak.test(text); passed++) start = lineBreak.lastIndex;
  return start;
}
