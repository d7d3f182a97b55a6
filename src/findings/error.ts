import type { Position } from './finding.js';

/** A mistake that the user can put right. It is shown as one sentence, never with a stack trace. */
export class CrosswalkError extends Error {
  override name = 'CrosswalkError';

  /** @param reason The sentence without its position. */
  constructor(
    readonly reason: string,
    readonly position?: Position,
  ) {
    super(position ? `${describePosition(position)}: ${reason}` : reason);
  }
}

/** `data.json:412:7`, the form that editors and terminals turn into a link. */
export function describePosition({ file, line, column }: Position): string {
  if (line === undefined) return file;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
