import type { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import { toFinding, type Note } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { WORDING } from '../findings/wording.js';
import { BROKEN_SYNTAX } from '../findings/wording/syntax.js';
import type { Profile } from '../profiles/profile.js';

export function unreadable(
  code: 'unreadable-file' | 'unreadable-record',
  error: CrosswalkError,
  file: string,
): Finding {
  return toFinding({ code, origin: originAt(error.position ?? { file }), detail: error.reason });
}

function placeOf({ source }: Finding): string {
  return `${source.line} ${source.path}`;
}

/** A value that a writer uses twice, or that both reader and writer remark on, is reported once. */
export function wordNotes(notes: readonly Note[]): Finding[] {
  const findings = notes.filter(({ keptAsWritten }) => !keptAsWritten).map((note) => toFinding(note));
  // A repair that was not needed is no news. A value that could not be understood still is.
  for (const note of notes)
    if (note.keptAsWritten && WORDING[note.code].kind === 'dropped') findings.push(toFinding(note));
  if (findings.length < 2) return findings;
  const seen = new Set<string>();
  // A plug-in's findings all have one code and one place, and differ only in what they say.
  const subjectOf = ({ code, severity, message, value }: Finding): unknown =>
    code === 'plugin' ? severity + message : value;
  return findings.filter(
    (one) => seen.size < seen.add(`${one.code} ${placeOf(one)} ${one.field} ${subjectOf(one)}`).size,
  );
}

/**
 * What `validate` says of a source: the profile's violations, each with the repair that `convert` would make as its fix,
 * and the other faults that reading met. What only a conversion would lose is left out.
 */
export function judgeAsWritten(noted: Finding[], violations: Finding[], profile: Profile | undefined): Finding[] {
  const byPlace = new Map(violations.filter(({ severity }) => severity === 'error').map((one) => [placeOf(one), one]));
  const others: Finding[] = [];
  for (const finding of noted) {
    const violation = finding.severity === 'error' ? undefined : byPlace.get(placeOf(finding));
    const isSameValue = violation && (finding.source.path !== undefined || violation.value === finding.value);
    if (violation && isSameValue) {
      if (finding.fix === undefined || violation.fix !== undefined) continue;
      violation.fix = finding.fix;
      violation.message += ` Write ${JSON.stringify(finding.fix)}.`;
    } else if (BROKEN_SYNTAX.has(finding.code) || (finding.code === 'encoding' && profile?.needsUtf8)) {
      others.push({ ...finding, kind: 'violation', severity: 'error' });
    } else if (finding.severity !== 'info') {
      others.push(
        finding.kind === 'unreadable' || finding.kind === 'inferred' ? finding : { ...finding, kind: 'violation' },
      );
    }
  }
  return [...violations, ...others];
}
