import { guard } from './formula-guard.js';

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function csvCell(text: string): string {
  // Semicolons and tabs too, which are the separator for Excel in other countries.
  return /[",;\t\r\n]/.test(text) ? quoted(text) : text;
}

/** It ends in a bare line feed, which tells the reader that a carriage return in a cell is part of its text. */
export function csvLine(cells: readonly string[]): string {
  return `${cells.map((text) => csvCell(guard(text))).join(',')}\n`;
}
