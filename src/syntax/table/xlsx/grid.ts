import { overLimit } from '../../limits.js';
import { parseReference, type Cell, type Row } from '../row.js';
import type { Package } from './package.js';
import type { Visibility } from './visibility.js';

/** About what a cell costs in memory beside its text. */
const CELL_BYTES = 32;

type Place = { row: number; column: number };

function cornersOf(range: string): [Place, Place] | undefined {
  const [from, to = from] = range.split(':').map(parseReference);
  return from && to && [from, { row: to.row, column: Math.max(to.column, from.column) }];
}

/** The cells of a worksheet that hold something, for the hyperlinks and merged ranges that are listed after them. */
export class Grid {
  readonly #rows = new Map<number, Map<number, Cell>>();
  #lastRow = 0;

  /** @param visibility Absent when hidden cells are read like any others. */
  constructor(
    private readonly parts: Package,
    private readonly visibility: Visibility | undefined,
  ) {}

  /** @param isHidden Whether something other than its row and column hides the cell. */
  set(row: number, cell: Cell, isHidden: boolean): void {
    const hidden = this.visibility && (this.visibility.at(row, cell.column) ?? (isHidden ? 'cell' : undefined));
    const cells = this.#rows.get(row) ?? new Map<number, Cell>();
    this.#rows.set(row, cells.set(cell.column, hidden ? { ...cell, hidden } : cell));
    this.#lastRow = Math.max(this.#lastRow, row);
  }

  #at({ row, column }: Place): Cell | undefined {
    return this.#rows.get(row)?.get(column);
  }

  /** The rows of a range that hold something, each with its cells in the range. */
  *#within([from, to]: [Place, Place]): Generator<[number, Cell[]]> {
    for (let row = from.row; row <= Math.min(to.row, this.#lastRow); row++) {
      const cells = this.#rows.get(row);
      const width = Math.min(to.column - from.column + 1, cells?.size ?? 1);
      this.parts.hold(CELL_BYTES * width);
      if (!cells) continue;
      const columns = width < cells.size ? Array.from({ length: width }, (_, at) => from.column + at) : cells.keys();
      const inside = [...columns].filter((column) => column >= from.column && column <= to.column);
      yield [row, inside.flatMap((column) => cells.get(column) ?? [])];
    }
  }

  /** A hyperlink is as hidden as the first cell of its range. */
  link(range: string, link: string): void {
    const corners = cornersOf(range);
    if (!corners || this.#at(corners[0])?.hidden) return;
    for (const [, cells] of this.#within(corners)) {
      this.parts.hold(link.length * cells.length);
      for (const cell of cells) cell.link = link;
    }
  }

  /** A cell that is merged downwards speaks for each of its rows. Other text that the range covers does not show. */
  merge(range: string): void {
    const corners = cornersOf(range);
    if (!corners) return;
    const top = this.#at(corners[0]);
    for (const [row, cells] of this.#within(corners)) {
      for (const cell of cells) if (cell !== top && (top?.hidden || cell.text !== top?.text)) this.set(row, cell, true);
      if (!top || row === corners[0].row) continue;
      this.parts.hold(top.text.length);
      this.set(row, top, top.hidden !== undefined);
    }
  }

  rows(): Row[] {
    const { limits, file } = this.parts;
    const found = [...this.#rows].map(([number, byColumn]): Row => {
      const cells = [...byColumn.values()].sort((a, b) => a.column - b.column);
      if (cells.reduce((sum, { text }) => sum + text.length, 0) <= limits.record)
        return { number, line: number, cells };
      throw overLimit('This row is larger', 'record', limits, { file, line: number });
    });
    return found.sort((a, b) => a.number - b.number);
  }
}
