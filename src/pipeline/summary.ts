import type { Finding, Summary } from '../findings/finding.js';
import { Tally, type FindingGroup } from '../findings/tally.js';
import { shorten } from '../graph/vocabulary.js';
import type { Job } from './job.js';

/** Counts a run's records and findings, and passes each finding on. */
export class SummaryBuilder {
  readonly summary: Summary;
  /** Whether a finding of a failing severity was met, in a record or outside one. */
  failed = false;
  /** The first thing that could not be read. */
  firstUnreadable: Finding | undefined;
  readonly #tally = new Tally();
  readonly #properties = new Map<string, number>();

  constructor(
    private readonly job: Pick<Job, 'target' | 'failOn'>,
    private readonly onFinding?: (finding: Finding) => void,
  ) {
    this.summary = {
      read: 0,
      written: 0,
      invalid: 0,
      unreadable: 0,
      profile: undefined,
      from: [],
      to: job.target?.name,
      errors: 0,
      warnings: 0,
      infos: 0,
      completeness: {},
    };
  }

  #fails({ severity }: Finding): boolean {
    return severity === 'error' || severity === this.job.failOn;
  }

  readonly report = (finding: Finding): void => {
    this.summary[`${finding.severity}s`]++;
    if (finding.kind === 'unreadable' && finding.severity === 'error') {
      this.summary.unreadable++;
      this.firstUnreadable ??= finding;
    }
    this.failed ||= this.#fails(finding);
    this.#tally.add(finding);
    this.onFinding?.(finding);
  };

  /** Counts one record with its findings. Returns whether it is valid. */
  record(findings: readonly Finding[]): boolean {
    const isValid = !findings.some((finding) => this.#fails(finding));
    this.summary.read++;
    if (!isValid) this.summary.invalid++;
    if (findings.some(({ code }) => code === 'not-public')) this.summary.withheld = (this.summary.withheld ?? 0) + 1;
    findings.forEach(this.report);
    return isValid;
  }

  countProperties(counts: Map<string, number>): void {
    for (const [property, count] of counts)
      this.#properties.set(property, (this.#properties.get(property) ?? 0) + count);
  }

  close(formats: Iterable<string>, profiles: Iterable<string>): FindingGroup[] {
    const counts = [...this.#properties].map(([property, count]) => [shorten(property), count] as const);
    this.summary.completeness = Object.fromEntries(counts.sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1)));
    this.summary.from = [...formats];
    if (this.job.failOn === 'warning') this.summary.failOn = 'warning';
    this.summary.profile = [...new Set(profiles)].join(', ') || undefined;
    return this.#tally.groups();
  }
}
