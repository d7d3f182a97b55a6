export interface Cell {
  /** From 0. */
  column: number;
  /** Trimmed. It is empty only for a formula with no saved result. */
  text: string;
  /** Where the cell's hyperlink leads. */
  link?: string;
  /** Given when line breaks in earlier cells put this one below the row's first line. */
  line?: number;
  flaw?: 'stray-quote' | 'formula-without-result';
  /** What keeps a workbook's cell from showing: its row, its column, or its own format or merged range. */
  hidden?: 'row' | 'column' | 'cell';
}

/** A row that holds something. Plain data. */
export interface Row {
  /** As a spreadsheet program counts, from 1. */
  number: number;
  line: number;
  /** Only those that hold something, from left to right. */
  cells: Cell[];
  /** How many cells a CSV row has, with the empty ones. */
  width?: number;
  /** Why the row can't be trusted. */
  broken?: string;
}

/** A, B, … Z, AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The column and row of a reference such as `AB12`. */
export function parseReference(reference: string): { column: number; row: number } | undefined {
  const [, letters, row] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(row) };
}
