import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { wellFormed } from '../escape.js';
import type { Finding, Severity, Summary } from '../finding.js';
import { excerpt } from '../notes.js';
import type { FindingGroup } from '../tally.js';
import { counted, formatCount } from '../text.js';
import { arraySeparator, type Report } from './entry.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };
/** GitHub keeps no more results of a run than this, and cuts a rule's description at 1,000 characters. */
const MOST_RESULTS = 5000;
const LONGEST_DESCRIPTION = 900;
const WEB_SCHEME = /^https?:\/\//i;

/**
 * SARIF 2.1.0. Errors stream out; warnings and notes wait until it is known how much room the errors leave.
 * @param pathOf Gives a file's path from the working folder, with forward slashes.
 */
export function sarifReport(pathOf: (file: string) => string): Report {
  const separator = arraySeparator();
  const fingerprintOf = fingerprinter();
  const waiting: Record<'warning' | 'info', Finding[]> = { warning: [], info: [] };
  let seen = 0;
  let written = 0;
  const write = (finding: Finding) => {
    if (written === MOST_RESULTS) return '';
    written++;
    return separator() + JSON.stringify(toResult(finding, toUri(pathOf(finding.source.file)), fingerprintOf(finding)));
  };
  return {
    mediaType: 'application/sarif+json',
    open: () => `{"version": "2.1.0", "$schema": "${SCHEMA}", "runs": [{"results": [`,
    add(finding) {
      seen++;
      if (finding.severity === 'error') return write(finding);
      if (waiting[finding.severity].length < MOST_RESULTS) waiting[finding.severity].push(finding);
      return '';
    },
    close(summary, groups) {
      const results = [...waiting.warning, ...waiting.info].map(write).join('');
      const otherMembers = JSON.stringify(describeRun(summary, groups, seen - written), null, 2).slice(1);
      return `${results}\n],${otherMembers}]}\n`;
    },
  };
}

function toResult(
  { code, severity, kind, message, record, source, field, value, fix }: Finding,
  uri: string,
  fingerprint: string,
) {
  const physicalLocation = {
    artifactLocation: { uri },
    // GitHub shows no result without a line, so one about a whole file stands on the first.
    region: { startLine: source.line ?? 1, startColumn: source.column },
  };
  const logicalLocations = source.path ? [{ fullyQualifiedName: source.path }] : undefined;
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: plainMessage(record === undefined ? message : `${message} In record "${record}".`),
    locations: [{ physicalLocation, logicalLocations }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { kind, record, field, value, fix, url: WEB_SCHEME.test(source.file) ? source.file : undefined },
  };
}

/** SARIF gives braces to placeholders and `[text](target)` to links. Users' text must become neither. */
function plainMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}

/**
 * Always a relative reference: GitHub finds a file by its path in the repository, and refuses a whole report in which
 * one location is a URL. So a download stands under its host and path, as if it had been saved there.
 */
function toUri(path: string): string {
  const segments = wellFormed(path).replace(WEB_SCHEME, '').split('/');
  const named = segments.filter((segment) => segment !== '.' && segment !== '');
  return named.map(encodeURIComponent).join('/') || 'input';
}

/** Knows a finding by its record and field, not its line: a catalog is often regenerated, or all on one line. */
function fingerprinter(): (finding: Finding) => string {
  const occurrences = new Map<string, number>();
  return ({ code, record, source, field, value }) => {
    const identity = JSON.stringify([source.file, code, record, field, value]);
    const hash = bytesToHex(sha256(utf8ToBytes(identity))).slice(0, 16);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    return `${hash}:${occurrence}`;
  };
}

function describeRun(summary: Summary, groups: FindingGroup[], leftOut: number) {
  const rules = new Map<string, object>();
  for (const group of groups) if (!rules.has(group.code)) rules.set(group.code, toRule(group));
  const text = `${counted(leftOut, 'finding')} did not fit in ${formatCount(MOST_RESULTS)} results. The JSON report has them all.`;
  const toolExecutionNotifications = leftOut > 0 ? [{ level: 'warning', message: { text } }] : undefined;
  return {
    tool: { driver: { name: 'crosswalk', rules: [...rules.values()] } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: 'utf16CodeUnits',
    properties: { summary },
  };
}

function toRule({ code, severity, kind, examples }: FindingGroup) {
  const example = plainMessage(`For example: ${excerpt(examples[0].message, LONGEST_DESCRIPTION)}`);
  return {
    id: code,
    shortDescription: plainMessage(code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ')),
    fullDescription: example,
    help: example,
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [kind] },
  };
}
