import type { Summary } from './finding.js';
import { counted, formatCount } from './text.js';

/** The outcome of a run, as the terminal and the reports state it. */
export interface Verdict {
  outcome: 'failed' | 'passed' | 'unchecked';
  sentence: string;
}

export function verdictOf(summary: Summary): Verdict {
  const { read, invalid, unreadable, errors, warnings, profile, withheld = 0 } = summary;
  const faults = errors > 0 ? counted(errors, 'error') : summary.failOn && warnings > 0 && counted(warnings, 'warning');
  const failed = invalid > 0 || unreadable > 0 || Boolean(faults);
  if (read === 0 && unreadable === 0 && profile !== undefined) {
    // The user's shapes can check RDF that describes no dataset.
    const sentence = `The graph, which holds no dataset, ${failed ? 'does not conform' : 'conforms'} to ${profile}.`;
    return { outcome: failed ? 'failed' : 'passed', sentence };
  }
  const clauses = withheld > 0 && withheld === read ? [] : [recordsClause(read - withheld, invalid, profile)];
  if (withheld > 0) clauses.push(`${formatCount(withheld)} left out as non-public`);
  if (unreadable > 0) clauses.push(`${formatCount(unreadable)} could not be read`);
  else if (failed && invalid === 0) clauses.push(`the catalog itself has ${faults}`);
  const outcome = failed ? 'failed' : profile !== undefined && read > 0 ? 'passed' : 'unchecked';
  return { outcome, sentence: `${clauses.join('; ')}.` };
}

function recordsClause(read: number, invalid: number, profile?: string): string {
  const records = counted(read, 'record');
  if (read === 0) return 'No record was read';
  if (invalid > 0) {
    const share = `${formatCount(invalid)} of ${records}`;
    if (profile === undefined) return `${share} ${invalid === 1 ? 'has' : 'have'} errors`;
    return `${share} ${invalid === 1 ? 'does' : 'do'} not conform to ${profile}`;
  }
  if (profile === undefined) return `${records} read, not checked`;
  return `${records} ${read === 1 ? 'conforms' : 'conform'} to ${profile}`;
}
