const SEVERITY_ORDER = ['error', 'warning', 'info'];

/** Findings by severity and code, in the order to fix them: the order of the terminal's summary. */
export function groupFindings(findings) {
  const groups = new Map();
  for (const finding of findings) {
    const { severity, code, kind, record, source } = finding;
    const key = `${severity} ${code}`;
    if (!groups.has(key)) groups.set(key, { severity, code, kind, records: 0, findings: [] });
    const group = groups.get(key);
    const previous = group.findings.at(-1);
    if (record !== undefined && (record !== previous?.record || source.file !== previous.source.file)) group.records++;
    group.findings.push(finding);
  }
  const rank = ({ severity, kind }) => SEVERITY_ORDER.indexOf(severity) * 2 + (kind === 'unreadable' ? 0 : 1);
  return [...groups.values()].sort(
    (a, b) => rank(a) - rank(b) || b.records - a.records || b.findings.length - a.findings.length,
  );
}

/** The findings that pass every filter that is set. A record's full name finds only it; less finds all that hold it. */
export function filterFindings(findings, { record, code, severity, field }) {
  const exact = record !== '' && findings.some((finding) => finding.record === record);
  const part = record.trim().toLowerCase();
  const isRecord = (name = '') => (exact ? name === record : name.toLowerCase().includes(part));
  return findings.filter(
    (finding) =>
      (!severity || finding.severity === severity) &&
      (!code || finding.code === code) &&
      (!field || finding.field === field) &&
      (!record || isRecord(finding.record)),
  );
}

/** Pairs of a name and how many findings have it, commonest first. Findings with no name are not counted. */
export function countBy(findings, nameOf) {
  const counts = new Map();
  for (const finding of findings) {
    const name = nameOf(finding);
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}
