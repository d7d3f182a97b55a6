import { CrosswalkError } from '../../findings/error.js';
import { excerpt, type Notes } from '../../findings/notes.js';
import type { Row } from '../../syntax/table/row.js';
import { originIn, type Table } from './columns.js';
import { HEADER_ROWS } from './detect.js';
import { pathKey, type Headers } from './headers.js';

export const textsOf = ({ cells }: Row): string[] => cells.map(({ text }) => text);

/** How many different fields a row names. */
export function fieldsNamed(cells: readonly string[], headers: Headers): number {
  return new Set(cells.flatMap((text) => (text.length < 200 && headers.field(text)?.path.join('.')) || [])).size;
}

/** The index of the row that names the most fields. One field is not enough: any table may have a "name". */
export function findHeader(rows: readonly Row[], headers: Headers): number | undefined {
  const scores = rows.slice(0, HEADER_ROWS).map((row) => fieldsNamed(textsOf(row), headers));
  const best = Math.max(...scores);
  return best >= Math.min(2, headers.fields.size) ? scores.indexOf(best) : undefined;
}

export function noHeader(file: string, first: Row | undefined, headers: Headers): CrosswalkError {
  if (!first) return new CrosswalkError('The table is empty.', { file });
  if (first.broken) return new CrosswalkError(first.broken, { file, line: first.line });
  const found = JSON.stringify(excerpt(textsOf(first).join(', '), 100));
  const wanted = [...headers.fields.values()].slice(0, 3).map(({ path, rule }) => rule.labels[0] ?? path.join('.'));
  return new CrosswalkError(
    `No row names the columns with headers such as ${wanted.join(', ')}; the first is ${found}. Add or rename the headers, or describe them with --mapping.`,
    { file, line: first.line },
  );
}

/** Tables that were pasted together repeat their header, and templates give labels under the field names. */
export function repeatsHeader({ cells }: Row, { columns }: Table, headers: Headers): boolean {
  let named = 0;
  for (const { column: index, text } of cells) {
    const column = columns.get(index);
    if (!column?.rule) continue;
    const field = text.length < 200 ? headers.field(text) : undefined;
    if (text !== column.header && !(field && pathKey(field.path) === pathKey(column.path))) return false;
    named++;
  }
  return named > 1;
}

/** A table that was copied from Markdown may still stand between its lines of backticks. */
export function isCodeFence({ cells }: Row): boolean {
  return cells.length === 1 && /^(?:`{3,}|~{3,})\w*$/.test(cells[0]?.text ?? '');
}

export function noteRowsAbove(above: readonly Row[], table: Table, notes: Notes): void {
  for (const row of above) {
    const value = textsOf(row).join(', ');
    // Excel's own hint at the separator.
    if (!/^sep=.?$/i.test(value)) notes.add('row-above-header', originIn(table, row), { value });
  }
}

/** Reports the headers that name no field. */
export function noteOwnColumns(header: Row, table: Table, headers: Headers, notes: Notes): void {
  const { carriesKeys, ignored } = headers.mapping;
  for (const column of table.columns.values()) {
    const value = column.header;
    if (table.classifying.includes(column.index)) continue;
    // Where keys are not carried, each value is reported as it is dropped.
    if (column.rule || !carriesKeys || ignored.has(value) || column.path[0] !== value) continue;
    const closest = headers.closest(value);
    const isMissing = closest !== undefined && !table.byPath.has(pathKey(headers.resolve(closest).path));
    notes.add(isMissing ? 'column-misspelt' : 'column-unknown', originIn(table, header, column), {
      value,
      detail: closest,
    });
  }
}
