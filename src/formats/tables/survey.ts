import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { dct } from '../../graph/vocabulary.js';
import { isRedaction } from '../../mapping/marks.js';
import type { Row } from '../../syntax/table/row.js';
import type { DateOrder } from '../../values/date.js';
import { isPlaceholder } from '../../values/parsing.js';
import { faultOf, isError, isRounded } from './cells.js';
import { originIn, type Column, type Table } from './columns.js';
import { orderShown } from './date-order.js';
import { RowGroups } from './row-groups.js';

/** The first cell of a column that shows each order. */
type Shown = Partial<Record<DateOrder | 'either', { value: string; origin: Origin }>>;

/** The first pass over a table: which rows belong together, and which way its dates run. */
export class Survey {
  readonly groups = new RowGroups();
  readonly #identifier: Column | undefined;
  readonly #dates = new Map<number, Shown>();

  constructor(
    private readonly table: Table,
    private readonly notes: Notes,
  ) {
    const columns = [...table.columns.values()];
    this.#identifier = columns.find(({ path, rule }) => path.length === 1 && rule?.path[0] === dct('identifier'));
    for (const { kind, index } of columns) if (kind === 'date' || kind === 'period') this.#dates.set(index, {});
  }

  add(row: Row): void {
    const { table, groups } = this;
    // It is refused when it is lifted, and must not take its dataset's other rows with it.
    if (faultOf(row, table)) return groups.add(row, undefined);
    let identifier: string | undefined;
    for (const { column, text, line } of row.cells) {
      if (column === this.#identifier?.index) identifier = text;
      const shown = this.#dates.get(column);
      const order = shown && orderShown(text);
      if (order) shown[order] ??= { value: text, origin: originIn(table, row, table.columns.get(column), line) };
    }
    if (groups.isEmpty || !row.cells.every(({ column }) => table.columns.get(column)?.list)) {
      return groups.add(row, identifier && identifies(identifier) ? identifier : undefined);
    }
    this.notes.add('row-continues', originIn(table, row));
    groups.continue(row);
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
