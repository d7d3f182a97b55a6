import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { dct } from '../../graph/vocabulary.js';
import { isRedaction } from '../../values/redaction.js';
import type { Row } from '../../syntax/table/row.js';
import type { DateOrder } from '../../values/date.js';
import { isPlaceholder } from '../../values/parsing.js';
import type { AccessColumns, Mark } from './access-columns.js';
import { faultOf, isError, isRounded, slippedCells } from './cells.js';
import { originIn, type Column, type Table } from './columns.js';
import { orderShown } from './date-order.js';
import { shownRows } from './hidden.js';
import { RowGroups } from './row-groups.js';

/** The first cell of a column that shows each order. */
type Shown = Partial<Record<DateOrder | 'either', { value: string; origin: Origin }>>;

/** What is read of one dataset. Plain data. */
export interface DatasetRows {
  /** Without their hidden cells. */
  rows: Row[];
  marks: Mark[];
}

/** The first pass over a table: which rows belong together, what closes them, and which way its dates run. */
export class Survey {
  readonly #groups = new RowGroups();
  readonly #identifier: Column | undefined;
  readonly #dates = new Map<number, Shown>();
  /** By identifier: what closes a dataset in a row that can't be read. */
  readonly #closed = new Map<string, Mark>();

  /** @param unseen The columns as hidden headers name them. They are not read, but still tell whose a row is. */
  constructor(
    private readonly table: Table,
    private readonly unseen: Map<number, Column>,
    private readonly access: AccessColumns,
    private readonly notes: Notes,
  ) {
    const columns = [...table.columns.values()];
    this.#identifier = [...columns, ...unseen.values()].find(
      ({ path, rule }) => path.length === 1 && rule?.path[0] === dct('identifier'),
    );
    for (const { kind, index } of columns) if (kind === 'date' || kind === 'period') this.#dates.set(index, {});
  }

  add(row: Row): void {
    const { table } = this;
    if (faultOf(row, table)) return this.#addDamaged(row);
    this.access.survey(row);
    for (const { column, text, line, hidden } of row.cells) {
      const shown = hidden ? undefined : this.#dates.get(column);
      const order = shown && orderShown(text);
      if (order) shown[order] ??= { value: text, origin: originIn(table, row, table.columns.get(column), line) };
    }
    if (this.#groups.isEmpty || !this.#continues(row)) return this.#groups.add(row, this.#identifierOf(row));
    if (row.cells.some(({ hidden }) => !hidden)) this.notes.add('row-continues', originIn(table, row));
    this.#groups.continue(row);
  }

  /** It is refused when it is lifted, and must not take its dataset's other rows with it, unless it closes them. */
  #addDamaged(row: Row): void {
    this.#groups.add(row, undefined);
    const mark = this.access.closingMarkIn(row);
    if (!mark || !this.#identifier) return;
    for (const { text } of slippedCells(row, this.#identifier.index, this.table)) this.#closed.set(text, mark);
  }

  #identifierOf({ cells }: Row): string | undefined {
    const text = cells.find(({ column }) => column === this.#identifier?.index)?.text;
    return text && identifies(text) ? text : undefined;
  }

  /** Whether a row holds nothing but a distribution and its access level. */
  #continues({ cells }: Row): boolean {
    return cells.every(({ column: index, hidden }) => {
      const column = this.table.columns.get(index);
      if (column?.list || this.access.has(index)) return true;
      const unseen = this.unseen.get(index);
      return !column && hidden !== undefined && (!unseen?.rule || unseen.list !== undefined);
    });
  }

  *datasets(): Generator<DatasetRows> {
    for (const group of this.#groups) {
      const rows = shownRows(group);
      if (rows !== group && rows.every((row) => this.#continues(row))) {
        for (const row of rows) this.notes.add('row-of-hidden-dataset', originIn(this.table, row));
        continue;
      }
      const marks = this.access.marksOf(group);
      const closed = this.#closed.size > 0 && this.#closed.get(this.#identifierOf(group[0] as Row) ?? '');
      yield { rows, marks: closed ? [...marks, closed] : marks };
    }
  }

  close(): void {
    this.#groups.close();
  }

  /** @param given The user's word, which holds for every column. */
  dateOrders(given: DateOrder | undefined): Record<number, DateOrder> {
    const orders: Record<number, DateOrder> = {};
    for (const [index, { dmy, mdy, either }] of this.#dates) {
      const order = given ?? (dmy && !mdy ? 'dmy' : mdy && !dmy ? 'mdy' : undefined);
      const against = given && (given === 'dmy' ? mdy : dmy);
      if (order) orders[index] = order;
      if (against) this.notes.add('date-order-contradicted', against.origin, { value: against.value, detail: given });
      if (order || !either) continue;
      const detail =
        dmy && mdy ? `the column has both ${dmy.value} and ${mdy.value}` : 'no other date in the column tells';
      this.notes.add('date-order-unknown', either.origin, { value: either.value, detail });
    }
    return orders;
  }
}

/** Rows that all say "TBD" are not one dataset. */
function identifies(text: string): boolean {
  return !isPlaceholder(text) && !isError(text) && !isRounded(text) && !isRedaction(text);
}
