import { describePosition } from './error.js';
import { printable } from './escape.js';
import type { Finding, FindingKind, Summary } from './finding.js';
import type { FindingGroup } from './tally.js';
import { columnsOf, counted, formatCount, shortened, wrap } from './text.js';
import { verdictOf } from './verdict.js';

export interface SummaryOptions {
  command: 'convert' | 'validate';
  /** The terminal's columns. */
  width?: number;
  color?: boolean;
  /** The report that this run wrote. */
  reportFile?: string;
  /** Advice on the run as a whole, one sentence each. */
  hints?: string[];
}

const SCREEN_LINES = 24;
const HINT_LINES = 5;
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const MARKS = { failed: ['✖', 'red'], passed: ['✔', 'green'], unchecked: ['•', 'bold'] } as const;
const INDENT = '    ';

interface Screen {
  width: number;
  paint(style: keyof typeof STYLES, text: string): string;
}

/** What a run came to and what to fix first, on one screen whatever happened. */
export function renderSummary(summary: Summary, groups: FindingGroup[], options: SummaryOptions): string {
  const screen: Screen = {
    width: Math.min(Math.max(options.width || 100, 40), 120),
    paint: (style, text) => (options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text),
  };
  const [errors = [], warnings = [], infos = []] = ['error', 'warning', 'info'].map((severity) =>
    groups.filter((group) => group.severity === severity),
  );
  const head = headLines(summary, options.command, screen);
  const notes = noteLines(infos, screen);
  const hints = hintLines(options.hints ?? [], screen);
  const pointer = groups.length > 0 || options.reportFile ? [pointerLine(options.reportFile, screen)] : [];
  const tail = [...notes, ...pointer, ...hints];

  // Errors have first call on the screen, but leave the warnings enough to be named.
  const room = SCREEN_LINES - head.length - tail.length - 2;
  const errorLines = section('Errors', errors, room - (warnings.length > 0 ? 2 : 0), 2, screen);
  const warningLines = section('Warnings', warnings, room - errorLines.length, errors.length > 0 ? 0 : 1, screen);
  const blocks = [head, [...errorLines, ...warningLines], tail].filter((lines) => lines.length > 0);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** As many whole hints as fit, since half of a command is no use. */
function hintLines(hints: string[], { width }: Screen): string[] {
  const lines: string[] = [];
  for (const hint of hints) {
    const wrapped = wrap(`Hint: ${printable(hint)}`, width, 4);
    if (lines.length + wrapped.length <= HINT_LINES) lines.push(...wrapped);
  }
  return lines;
}

function headLines(summary: Summary, command: SummaryOptions['command'], { width, paint }: Screen): string[] {
  const { outcome, sentence } = verdictOf(summary);
  const [mark, color] = MARKS[outcome];
  const { read, written, from, to, errors, warnings } = summary;
  const steps = [`Read ${formatCount(read)}${from.length > 0 ? ` as ${from.join(', ')}` : ''}`];
  if (command === 'convert') steps.push(`wrote ${formatCount(written)}${to ? ` as ${to}` : ''}`);
  const counts = `${steps.join('; ')}. ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`;
  return [
    ...wrap(`${mark} ${printable(sentence)}`, width, 2).map((line) => paint('bold', paint(color, line))),
    ...wrap(printable(counts), width - 2, 2).map((line) => `  ${line}`),
  ];
}

/** As many groups as fit, with as many examples as fit. The rest are named on one line. */
function section(title: string, groups: FindingGroup[], room: number, mostExamples: number, screen: Screen): string[] {
  if (groups.length === 0) return [];
  const heading = screen.paint(
    'bold',
    title === 'Errors' && groups.length > 1 ? 'Errors, to fix in this order' : title,
  );
  const candidates = groups.slice(0, room);
  let blocks = candidates.map((group) => groupLines(group, mostExamples, screen));
  if (mostExamples > 1 && blocks.flat().length >= room)
    blocks = candidates.map((group) => groupLines(group, 1, screen));

  const lines = [heading];
  for (const [index, block] of blocks.entries()) {
    const lineForTheRest = index < groups.length - 1 ? 1 : 0;
    if (lines.length + block.length + lineForTheRest > room) {
      const label = index === 0 ? '  ' : `  and ${formatCount(groups.length - index)} more: `;
      const rest = groups.slice(index).map(({ code, count, records }) => ({ name: code, count: records || count }));
      return [...lines, label + namesLine(rest, screen.width - label.length)];
    }
    lines.push(...block);
  }
  return lines;
}

function groupLines(group: FindingGroup, examples: number, screen: Screen): string[] {
  const { severity, code, count, records, fields } = group;
  const amount = records > 0 ? counted(records, 'record') : counted(count, 'finding');
  const spread = fields.length > 1 ? `, in ${counted(fields.length, 'field')}` : '';
  const text = printable(`${amount} [${code}${spread}] ${group.examples[0].message}`);
  const [first = '', ...rest] = wrap(text, screen.width - INDENT.length, severity === 'error' ? 4 : 2);
  const painted = first.replace(amount, screen.paint(severity === 'error' ? 'red' : 'yellow', amount));
  const places = group.examples.slice(0, examples).map((example) => placeLine(example, screen.width - INDENT.length));
  return [
    `  ${painted}`,
    ...[...rest, ...places.map((place) => screen.paint('dim', place))].map((line) => INDENT + line),
  ];
}

/** `data.json:412  dataset[17].title  in GSA-1`. The file and line stay whole where they can, so that they are a link. */
function placeLine({ source, record }: Finding, width: number): string {
  let line = shortened(printable(describePosition({ file: source.file, line: source.line })), width);
  for (const part of [source.path, record === undefined ? undefined : `in ${record}`]) {
    const room = width - columnsOf(line) - 2;
    if (part && room >= Math.min(part.length, 16)) line += `  ${shortened(printable(part), room)}`;
  }
  return line;
}

const NOTE_LABELS: Record<FindingKind, string> = {
  repaired: 'Repaired',
  inferred: 'Inferred',
  defaulted: 'Defaulted',
  dropped: 'Left out',
  unreadable: 'Noted',
  violation: 'Noted',
};

const LABELS_BY_CODE = new Map([
  ['not-read', 'Not read'],
  ['column-unknown', 'Unknown columns'],
  ['own-key-dropped', 'Own keys left out'],
]);

/** One line for each thing that was done to values, naming the fields that it was done to, or the kinds of guess. */
function noteLines(infos: FindingGroup[], { width, paint }: Screen): string[] {
  const labelled = new Map<string, Map<string, number>>();
  for (const { code, kind, count, fields } of infos) {
    const label = LABELS_BY_CODE.get(code) ?? NOTE_LABELS[kind];
    const counts = labelled.get(label) ?? new Map<string, number>();
    labelled.set(label, counts);
    const named = fields.length > 0 && label !== 'Noted' && kind !== 'inferred' ? fields : [{ field: code, count }];
    for (const each of named) counts.set(each.field, (counts.get(each.field) ?? 0) + each.count);
  }
  return [...labelled].map(([label, counts]) => {
    const names = [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
    return `${paint('bold', `${label}:`)} ${namesLine(names, width - label.length - 2)}`;
  });
}

/** `bureauCode (339), programCode (339), +4 more`. */
function namesLine(names: { name: string; count: number }[], width: number): string {
  const moreAfter = (shown: number) => (shown < names.length ? `, +${formatCount(names.length - shown)} more` : '');
  let line = '';
  for (const [index, { name, count }] of names.entries()) {
    const longer = `${line}${index > 0 ? ', ' : ''}${shortened(printable(name), 48)} (${formatCount(count)})`;
    if (index > 0 && columnsOf(longer + moreAfter(index + 1)) > width) return shortened(line + moreAfter(index), width);
    line = longer;
  }
  return shortened(line, width);
}

function pointerLine(reportFile: string | undefined, { width, paint }: Screen): string {
  const text = reportFile ? `Every finding is in ${reportFile}` : 'For every finding, add --report report.html';
  return paint('dim', shortened(printable(text), width));
}
