import type { Finding, FindingKind, Severity } from './finding.js';

/** All the findings of one code and severity. */
export interface FindingGroup {
  code: string;
  severity: Severity;
  kind: FindingKind;
  count: number;
  /** How many records have this finding. Findings about a whole file belong to none. */
  records: number;
  /** Commonest first. Past a few hundred names, further ones are in `count` only. */
  fields: { field: string; count: number }[];
  /** The first findings that differ in field or value. */
  examples: [Finding, ...Finding[]];
}

interface Counter {
  count: number;
  records: number;
  lastRecord?: string;
  lastFile?: string;
  fields: Map<string, number>;
  examples: FindingGroup['examples'];
}

const MOST_FIELDS = 500;
const MOST_EXAMPLES = 3;
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

/** Counts findings by code, in memory that does not grow with their number. A record's findings must come together. */
export class Tally {
  readonly #counters: Record<Severity, Map<string, Counter>> = {
    error: new Map(),
    warning: new Map(),
    info: new Map(),
  };

  add(finding: Finding): void {
    const counter = this.#counterOf(finding);
    const { record, field, value, source } = finding;
    counter.count++;
    if (record !== undefined && (record !== counter.lastRecord || source.file !== counter.lastFile)) {
      counter.records++;
      counter.lastRecord = record;
      counter.lastFile = source.file;
    }
    if (field !== undefined) {
      const seen = counter.fields.get(field) ?? 0;
      if (seen > 0 || counter.fields.size < MOST_FIELDS) counter.fields.set(field, seen + 1);
    }
    const { examples } = counter;
    if (examples.length < MOST_EXAMPLES && !examples.some((other) => other.field === field && other.value === value)) {
      examples.push(finding);
    }
  }

  /** In the order to fix them: errors, warnings, then notes, each by the records affected. */
  groups(): FindingGroup[] {
    return SEVERITIES.flatMap((severity) => [...this.#counters[severity].values()].map(toGroup).sort(byUrgency));
  }

  #counterOf(finding: Finding): Counter {
    const counters = this.#counters[finding.severity];
    let counter = counters.get(finding.code);
    if (!counter) {
      counter = { count: 0, records: 0, fields: new Map(), examples: [finding] };
      counters.set(finding.code, counter);
    }
    return counter;
  }
}

function toGroup({ count, records, fields, examples }: Counter): FindingGroup {
  const [{ code, severity, kind }] = examples;
  const counted = [...fields].map(([field, times]) => ({ field, count: times })).sort((a, b) => b.count - a.count);
  return { code, severity, kind, count, records, fields: counted, examples: [...examples] };
}

/** What could not be read leads, since it hides any number of other faults. Ties keep the order of the input. */
function byUrgency(a: FindingGroup, b: FindingGroup): number {
  const unreadable = Number(b.kind === 'unreadable') - Number(a.kind === 'unreadable');
  return unreadable || b.records - a.records || b.count - a.count;
}
