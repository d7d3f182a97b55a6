import type { Finding, Summary } from '../finding.js';
import type { FindingGroup } from '../tally.js';

/** One rendering of a run's findings. Each call returns the next piece of text, for the caller to stream. */
export interface Report {
  mediaType: string;
  open(): string;
  add(finding: Finding): string;
  close(summary: Summary, groups: FindingGroup[]): string;
}

/** Gives what stands before each member of a JSON array that has one member a line. */
export function arraySeparator(): () => string {
  let first = true;
  return () => {
    const separator = first ? '\n' : ',\n';
    first = false;
    return separator;
  };
}
