import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { columnLetters, type Cell, type Row } from '../../syntax/table/row.js';
import { originIn, type Layout } from './columns.js';
import { findHeader } from './header-row.js';
import type { Headers } from './headers.js';

const MOST_LISTED = 20;

function hasHidden({ cells }: Row): boolean {
  return cells.some(({ hidden }) => hidden);
}

/** Rows without their hidden cells. When they have none, it is the same list. */
export function shownRows(rows: Row[]): Row[] {
  if (!rows.some(hasHidden)) return rows;
  return rows
    .map((row) => ({ ...row, cells: row.cells.filter(({ hidden }) => !hidden) }))
    .filter(({ cells }) => cells.length > 0);
}

/** The header's own hidden cells, and those of a hidden row of field names, which templates keep beside their labels. */
export function hiddenHeaders(rows: readonly Row[], header: Row, headers: Headers): Cell[] {
  const hiddenRows = rows.filter(({ cells }) => cells.every(({ hidden }) => hidden));
  const names = hiddenRows[findHeader(hiddenRows, headers) ?? -1]?.cells ?? [];
  const own = rows.find(({ number }) => number === header.number)?.cells ?? [];
  return [...names, ...own.filter(({ hidden }) => hidden)];
}

export function nothingShows(file: string): CrosswalkError {
  return new CrosswalkError(
    'The workbook shows no datasets under a header, and its hidden rows, columns and sheets are not read. Show them, or add --hidden.',
    { file },
  );
}

/** `3, 7–9` */
function runsOf(numbers: Set<number>, name: (number: number) => string): string[] {
  const sorted = [...numbers].sort((a, b) => a - b);
  const lasts = sorted.filter((number) => !numbers.has(number + 1));
  return sorted
    .filter((number) => !numbers.has(number - 1))
    .map((first, at) => (first === lasts[at] ? name(first) : `${name(first)}–${name(lasts[at] as number)}`));
}

/** Says where a sheet hides something, and never what. Returns whether it does. */
export function noteHidden(rows: readonly Row[], place: Pick<Layout, 'file' | 'sheet'>, notes: Notes): boolean {
  const [numbers, columns, cells] = [new Set<number>(), new Set<number>(), [] as string[]];
  const firsts = new Map<Cell['hidden'], [Row, Cell]>();
  for (const row of rows) {
    for (const cell of row.cells.filter(({ hidden }) => hidden)) {
      if (!firsts.has(cell.hidden)) firsts.set(cell.hidden, [row, cell]);
      if (cell.hidden === 'row') numbers.add(row.number);
      else if (cell.hidden === 'column') columns.add(cell.column);
      else cells.push(columnLetters(cell.column) + row.number);
    }
  }
  const lists = { row: runsOf(numbers, String), column: runsOf(columns, columnLetters), cell: cells };
  for (const what of ['row', 'column', 'cell'] as const) {
    const [row, cell] = firsts.get(what) ?? [];
    if (!row || !cell) continue;
    const more = lists[what].length - MOST_LISTED;
    const listed = lists[what].slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
    const origin = originIn(place, row, what === 'row' ? undefined : { index: cell.column, header: '' });
    notes.add(`${what}s-hidden`, origin, { detail: `${listed} of the sheet ${JSON.stringify(place.sheet)}` });
  }
  return firsts.size > 0;
}
