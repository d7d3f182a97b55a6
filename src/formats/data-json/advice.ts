// Advice on what a run lacks, in the terms of `--default`, whose keys are data.json's fields.
import type { Summary } from '../../findings/finding.js';
import type { FindingGroup } from '../../findings/tally.js';

/** The fields that are the same throughout most catalogs, by the code of the finding that says they are missing. */
const DEFAULTS_BY_CODE = new Map<string, string[]>([
  ['bureau-code-missing', ['bureauCode']],
  ['program-code-missing', ['programCode']],
  ['license-missing', ['license']],
  ['keyword-missing', ['keyword']],
  ['access-level-missing', ['accessLevel']],
  ['publisher-missing', ['publisher.name']],
  ['publisher-name-missing', ['publisher.name']],
  ['contact-point-missing', ['contactPoint.fn', 'contactPoint.hasEmail']],
  ['contact-name-missing', ['contactPoint.fn']],
  ['contact-email-missing', ['contactPoint.hasEmail']],
]);

/** The `--default` keys that would cure some of a run's errors, with how many records each is missing from. */
export function wantedDefaults(groups: readonly FindingGroup[]): Map<string, number> {
  const wanted = new Map<string, number>();
  for (const { code, severity, records, count } of groups) {
    for (const key of (severity === 'error' && DEFAULTS_BY_CODE.get(code)) || []) {
      wanted.set(key, (wanted.get(key) ?? 0) + (records || count));
    }
  }
  return wanted;
}

/** Advice on a run as a whole, one sentence each. */
export function hintsFor(summary: Summary, groups: readonly FindingGroup[]): string[] {
  const hints: string[] = [];
  const wanted = wantedDefaults(groups);
  if (wanted.has('bureauCode') && summary.profile?.split(', ').includes('dcat-us')) {
    hints.push('Only US federal agencies need bureau and program codes. Others use --profile dcat-us-non-federal.');
  }
  if (summary.to === undefined) return hints;
  if (wanted.size > 0) {
    hints.push(`To fill what is missing, add ${[...wanted.keys()].map((key) => `--default ${key}=…`).join(' ')}`);
  }
  if (
    !summary.completeness['dct:license'] &&
    !groups.some(({ examples }) => examples.some(({ field }) => field === 'license'))
  ) {
    hints.push(
      'No record has a licence. Give one with --default license=URL; for US government data, license=public-domain.',
    );
  }
  return hints;
}
