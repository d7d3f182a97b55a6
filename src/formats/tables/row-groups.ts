import { decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { Spool } from '../../syntax/spool.js';
import type { Row } from '../../syntax/table/row.js';

/** Rows by dataset, in the order of each one's first row. They wait in a spool, since the last row may belong to the first. */
export class RowGroups {
  readonly #spool = new Spool(4 * 1024 * 1024);
  /** Each group's first row, and each row's next in its group. */
  readonly #firsts: number[] = [];
  readonly #nexts: (number | undefined)[] = [];
  readonly #lastByIdentifier = new Map<string, number>();
  #latest: { row: number; identifier: string | undefined } | undefined;

  get isEmpty(): boolean {
    return this.#latest === undefined;
  }

  #add(row: Row, identifier: string | undefined, after: number | undefined): void {
    const index = this.#spool.add(encodeUtf8(JSON.stringify(row)));
    this.#nexts.push(undefined);
    if (after === undefined) this.#firsts.push(index);
    else this.#nexts[after] = index;
    if (identifier !== undefined) this.#lastByIdentifier.set(identifier, index);
    this.#latest = { row: index, identifier };
  }

  /** A row with no identifier is a dataset of its own. */
  add(row: Row, identifier: string | undefined): void {
    this.#add(row, identifier, identifier === undefined ? undefined : this.#lastByIdentifier.get(identifier));
  }

  /** Adds a row to the dataset of the row before. */
  continue(row: Row): void {
    this.#add(row, this.#latest?.identifier, this.#latest?.row);
  }

  *[Symbol.iterator](): Generator<Row[]> {
    this.#lastByIdentifier.clear();
    for (const first of this.#firsts) {
      const rows: Row[] = [];
      for (let at: number | undefined = first; at !== undefined; at = this.#nexts[at]) {
        rows.push(JSON.parse(decodeUtf8(this.#spool.get(at))) as Row);
      }
      yield rows;
    }
  }

  close(): void {
    this.#spool.close();
  }
}
