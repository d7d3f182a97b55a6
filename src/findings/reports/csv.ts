import { csvCell } from '../escape.js';
import type { Finding } from '../finding.js';
import { excerpt } from '../notes.js';
import type { Report } from './entry.js';

/** Excel reads a CSV file as UTF-8 only when it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';
/** Excel holds 32,767 characters in a cell, and spills the rest into the next row. */
const LONGEST_CELL = 32_000;

/** What to fix comes first, where a spreadsheet shows it without scrolling. */
const COLUMNS: [name: string, read: (finding: Finding) => string | number | undefined][] = [
  ['severity', (finding) => finding.severity],
  ['record', (finding) => finding.record],
  ['field', (finding) => finding.field],
  ['value', (finding) => finding.value],
  ['fix', (finding) => finding.fix],
  ['message', (finding) => finding.message],
  ['code', (finding) => finding.code],
  ['kind', (finding) => finding.kind],
  ['file', (finding) => finding.source.file],
  ['line', (finding) => finding.source.line],
  ['column', (finding) => finding.source.column],
  ['path', (finding) => finding.source.path],
];

function row(cells: (string | number | undefined)[]): string {
  return `${cells.map((cell) => csvCell(excerpt(String(cell ?? ''), LONGEST_CELL))).join(',')}\r\n`;
}

/** One row a finding and nothing else, so that it sorts, filters and pivots. */
export function csvReport(): Report {
  return {
    mediaType: 'text/csv; charset=utf-8',
    open: () => BYTE_ORDER_MARK + row(COLUMNS.map(([name]) => name)),
    add: (finding) => row(COLUMNS.map(([, read]) => read(finding))),
    close: () => '',
  };
}
