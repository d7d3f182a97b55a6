import fc from 'fast-check';
import { loadReportFormat } from '#src/node/reports.js';
import { Tally } from '#src/findings/tally.js';

export const MARKUP = '</script><!--<script>alert(1)</script><img src=x onerror=alert(2)>';

/** Text with what each syntax gives a meaning to. */
export const awkwardText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'"\'\\<>&,;=+-@{}[]() \t\r\n\x1b\x00\x9b\u2028\u202e', '</script>', '湖'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 40,
});

export function finding(changes = {}) {
  return {
    severity: 'error',
    kind: 'violation',
    code: 'distribution-media-type',
    record: 'roads-2020',
    source: { file: 'data.json', line: 412, path: 'dataset[17].distribution[3].mediaType' },
    field: 'distribution.mediaType',
    value: 'CSV',
    message: 'mediaType must be a media type. Write "text/csv".',
    fix: 'text/csv',
    ...changes,
  };
}

/** The same finding in `count` records. */
export function inRecords(count, changes = {}) {
  return Array.from({ length: count }, (_, index) => finding({ record: `record-${index}`, ...changes }));
}

export function groupsOf(findings) {
  const tally = new Tally();
  for (const each of findings) tally.add(each);
  return tally.groups();
}

export function summaryOf(findings, changes = {}) {
  const [errors, warnings, infos] = ['error', 'warning', 'info'].map((level) =>
    findings.filter(({ severity }) => severity === level),
  );
  return {
    read: 1200,
    written: 0,
    invalid: new Set(errors.map(({ record }) => record).filter(Boolean)).size,
    unreadable: 0,
    profile: 'dcat-us',
    from: ['dcat-us'],
    errors: errors.length,
    warnings: warnings.length,
    infos: infos.length,
    completeness: { 'dct:title': 1200, 'dcat:keyword': 1199, 'dct:temporal': 300, 'dcat:landingPage': 2 },
    ...changes,
  };
}

export async function reportText(format, findings, summary = summaryOf(findings)) {
  const report = await loadReportFormat(format);
  return report.open() + findings.map((each) => report.add(each)).join('') + report.close(summary, groupsOf(findings));
}
