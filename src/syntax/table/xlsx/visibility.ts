import type { Cell } from '../row.js';
import { isTrue, type Attributes } from './markup.js';

const MOST_COLUMNS = 16_384;
/** No text shows in less: half a character's width, and one point of height. */
const [NARROWEST, LOWEST] = [0.5, 1];

function isBelow(size: string | undefined, least: number): boolean {
  return Number.parseFloat(size ?? '') < least;
}

/**
 * Which rows and columns of a worksheet are hidden. Filters and collapsed outlines need no rule of their own: they
 * hide by `hidden` on each row and column, and a spreadsheet program shows those that lack it.
 */
export class Visibility {
  readonly #columns = new Uint8Array(MOST_COLUMNS);
  readonly #rows = new Set<number>();
  #rowsNeedHeight = false;

  /** `<sheetFormatPr>`, which stands before the columns and rows. */
  setDefaults({ zeroHeight, defaultRowHeight, defaultColWidth }: Attributes): void {
    // By itself `zeroHeight` hides only the rows that the file does not list, and those are empty.
    this.#rowsNeedHeight = isTrue(zeroHeight) && isBelow(defaultRowHeight, LOWEST);
    if (isBelow(defaultColWidth, NARROWEST)) this.#columns.fill(1);
  }

  addColumns({ min, max = min, hidden, width }: Attributes): void {
    const isHidden = isTrue(hidden) || isBelow(width, NARROWEST);
    if (Number(min) >= 1 && (isHidden || width)) this.#columns.fill(Number(isHidden), Number(min) - 1, Number(max));
  }

  addRow(number: number, { hidden, ht }: Attributes): void {
    if (isTrue(hidden) || (ht ? isBelow(ht, LOWEST) : this.#rowsNeedHeight)) this.#rows.add(number);
  }

  at(row: number, column: number): Cell['hidden'] {
    if (this.#rows.has(row)) return 'row';
    return this.#columns[column] ? 'column' : undefined;
  }
}

/** Whether a cell's format keeps its value from showing. It is given no number for text. */
export type FormatHides = (value: number | undefined) => boolean;

const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|./gs;
/** Spaces, padding, and the asterisks that mask a value. */
const SHOWS_NOTHING = /^(?:"[\s*]*"|\\[\s*]|[_*].|\s)$/s;

/** A format has up to four sections: for positive numbers, negative ones, zero and text. `;;;` leaves all empty. */
export function formatHides(code: string): FormatHides | undefined {
  if (code.trim() === '') return undefined;
  const sections: string[][] = [[]];
  for (const [token] of code.slice(0, 255).matchAll(TOKEN)) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const blank = sections.slice(0, 3).map((tokens) => tokens.every((token) => SHOWS_NOTHING.test(token)));
  const [positive = false, negative = positive, zero = positive] = blank;
  const text = sections[3];
  const hidesText = text !== undefined && !/@|general/i.test(text.filter(({ length }) => length === 1).join(''));
  if (!hidesText && !blank.includes(true)) return undefined;
  // Conditions such as [>100] choose the section in place of the sign.
  const hasConditions = sections.flat().some((token) => /^\[[<>=]/.test(token));
  return (value) => {
    if (value === undefined) return hidesText;
    return !hasConditions && (value > 0 ? positive : value < 0 ? negative : zero);
  };
}
