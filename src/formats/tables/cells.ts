import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Cell, Row } from '../../syntax/table/row.js';
import { originIn, type Column, type Entry, type Layout, type Table } from './columns.js';

const ERROR = /^#(?:N\/A|NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|SPILL!|CALC!|ERROR!|####+)$/;
const ROUNDED = /^\d(?:[.,]\d{1,5})?E\+\d\d$/;

/** A number cut to six digits may stand for many. */
export function isRounded(text: string): boolean {
  return ROUNDED.test(text);
}

export function isError(text: string): boolean {
  return text[0] === '#' && ERROR.test(text);
}

/** A hyperlink is the value where a link is wanted and the cell does not show one. */
function textOrLink({ text, link }: Cell, { kind }: Column, origin: Origin, notes: Notes): string {
  if (link === undefined) return text;
  const showsLink =
    link.replace(/^mailto:/i, '').replace(/\/$/, '') === text.replace(/^mailto:/i, '').replace(/\/$/, '');
  const wantsLink = kind === 'email' ? !text.includes('@') : kind === 'link' && !text.includes('://');
  if (showsLink) return text;
  if (wantsLink) notes.add('cell-label-not-read', origin, { value: text });
  else notes.add('cell-link-not-read', origin, { value: link });
  return wantsLink ? link : text;
}

function describeWidth({ width }: Row, layout: Layout): string {
  return `${width} ${width === 1 ? 'cell' : 'cells'}, and the header has ${layout.width}`;
}

/** Why a row can't be read: its values can't be told apart, or have slipped into other columns. */
export function faultOf(row: Row, layout: Layout): string | undefined {
  if (row.broken || (row.cells.at(-1)?.column ?? 0) < (layout.width ?? Infinity)) return row.broken;
  return `The row has ${describeWidth(row, layout)}. Put double quotes around each cell that holds the separator, or give the last column a header.`;
}

/** The cells of a row that may have been meant for a column, when stray separators have pushed them to the right. */
export function slippedCells({ cells, width = 0 }: Row, index: number, layout: Layout): Cell[] {
  const surplus = Math.max(0, width - (layout.width ?? width));
  return cells.filter(({ column }) => column >= index && column <= index + surplus);
}

function checkRow(row: Row, layout: Layout, notes: Notes): void {
  const fault = faultOf(row, layout);
  if (fault) throw new CrosswalkError(fault, originIn(layout, row).position());
  if (row.width === undefined || layout.width === undefined) return;
  const named = (layout.header.at(-1)?.column ?? 0) + 1;
  if (row.width <= layout.width && row.width >= named) return;
  notes.add('row-width', originIn(layout, row), { detail: describeWidth(row, layout) });
}

/** The cells of a row that hold a value. The others are reported. */
export function entriesOf(row: Row, table: Table, notes: Notes): Entry[] {
  checkRow(row, table, notes);
  const entries: Entry[] = [];
  for (const cell of row.cells) {
    const { text: value, flaw } = cell;
    const column = table.columns.get(cell.column);
    const origin = originIn(table, row, column ?? { index: cell.column, header: '' }, cell.line);
    if (flaw === 'formula-without-result') notes.add('cell-formula-without-result', origin);
    else if (table.classifying.includes(cell.column)) continue;
    else if (!column) notes.add('cell-without-header', origin, { value });
    else if (isError(value)) notes.add('cell-error', origin, { value });
    else {
      if (flaw === 'stray-quote') notes.add('cell-stray-quote', origin, { value });
      if (isRounded(value)) notes.add('cell-rounded', origin, { value });
      entries.push({ column, text: textOrLink(cell, column, origin, notes), origin });
    }
  }
  return entries;
}
