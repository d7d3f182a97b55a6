import { counted, formatCount } from '../findings/text.js';
import type { Changes } from '../remote/sources/changes.js';
import type { Result } from '../remote/sources/job.js';

/** How one source fared. The counts are those of its last good result. */
export interface SourceTally extends Changes, Partial<Pick<Result, 'written' | 'invalid' | 'unreadable'>> {
  name: string;
  status: 'updated' | 'unchanged' | 'failed';
  error?: string;
}

const STATUSES = ['updated', 'unchanged', 'failed'] as const;
const CHANGES = ['added', 'changed', 'removed'] as const;

export function describeSource(tally: SourceTally): string {
  const { name, status, error, written, invalid, unreadable } = tally;
  if (status === 'failed')
    return `${name}: failed. ${error}${written === undefined ? '' : ' The last good result stays.'}`;
  const changes =
    status === 'updated' ? CHANGES.map((kind) => `${formatCount(tally[kind].length)} ${kind}`).join(', ') : status;
  const faults = [invalid && `${formatCount(invalid)} invalid`, unreadable && `${formatCount(unreadable)} unreadable`];
  return `${name}: ${changes}; ${[counted(written ?? 0, 'record'), ...faults].filter(Boolean).join(', ')}.`;
}

/** The running totals of a harvest of many sources. */
export class Totals {
  readonly counts = { updated: 0, unchanged: 0, failed: 0, added: 0, changed: 0, removed: 0 };

  add(tally: SourceTally): void {
    this.counts[tally.status]++;
    for (const kind of CHANGES) this.counts[kind] += tally[kind].length;
  }

  describe(): string {
    const list = (kinds: typeof STATUSES | typeof CHANGES): string =>
      kinds.map((kind) => `${formatCount(this.counts[kind])} ${kind}`).join(', ');
    const sources = STATUSES.reduce((sum, status) => sum + this.counts[status], 0);
    return `${counted(sources, 'source')}: ${list(STATUSES)}. Records: ${list(CHANGES)}.`;
  }
}
