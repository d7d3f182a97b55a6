import { overLimit } from '../../limits.js';
import { parseReference, type Cell, type Row } from '../row.js';
import { relationshipId, RichText, unescapeText, type Attributes } from './markup.js';
import { general, shortestDate, type NumberFormat } from './numbers.js';
import type { Package } from './package.js';

/** What the sheets of a workbook share. */
interface Shared {
  strings: string[];
  formats: NumberFormat[];
}

/** About what a cell costs in memory beside its text. */
const CELL_BYTES = 32;

/** Nothing is returned for a shared string that does not exist. */
function textOf(value: string, { t: type = 'n', s: style = '0' }: Attributes, shared: Shared): string | undefined {
  if (value === '') return value;
  if (type === 's') return shared.strings[Number(value)];
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return shortestDate(value);
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescapeText(value);
  return (shared.formats[Number(style)] ?? general)(Number(value));
}

/** The rows of one worksheet. They are held whole, because hyperlinks and merged cells are listed after them. */
export async function sheetRows(parts: Package, name: string, shared: Shared): Promise<Row[]> {
  const relationships = await parts.relationships(name);
  const rows = new Map<number, Map<number, Cell>>();
  const rich = new RichText();
  let at = { row: 0, column: -1 };
  let cell: Attributes = {};
  let value: string | undefined;
  let formula: string | undefined;

  function endCell(): void {
    let text = (rich.take() || textOf(value ?? '', cell, shared))?.trim();
    if (text === undefined) throw parts.damaged(`a cell in row ${at.row} names a text that is not there`);
    const [, link, label] = /^HYPERLINK\("([^"]+)"(?:[,;] ?"([^"]*)")?(?:\)$|[,;])/i.exec(formula ?? '') ?? [];
    // Programs that write formulas without working them out save 0, or nothing.
    if (link && (text === '' || text === '0')) text = label || link;
    const lacksResult = formula !== undefined && text === '' && cell.t !== 'str';
    if (text === '' && !lacksResult) return;
    const made: Cell = { column: at.column, text };
    if (link) made.link = link;
    if (lacksResult) made.flaw = 'formula-without-result';
    if (cell.t === 's') parts.hold(text.length);
    rows.set(at.row, (rows.get(at.row) ?? new Map<number, Cell>()).set(at.column, made));
  }

  /** Visits the rows of a range that hold something, in each of its columns. */
  function eachIn(
    range: string,
    columns: 'first' | 'all',
    visit: (cells: Map<number, Cell>, column: number) => void,
  ): void {
    const [from, to = from] = range.split(':').map(parseReference);
    if (!from || !to) return;
    for (let row = from.row; row <= Math.min(to.row, at.row); row++) {
      for (
        let column = from.column;
        column <= (columns === 'all' ? Math.max(to.column, from.column) : from.column);
        column++
      ) {
        parts.hold(CELL_BYTES);
        const cells = rows.get(row);
        if (cells) visit(cells, column);
      }
    }
  }

  /** A cell that is merged downwards speaks for each of its rows. */
  function merge(range: string): void {
    let top: Cell | undefined;
    eachIn(range, 'first', (cells, column) => {
      top ??= cells.get(column);
      if (!top) return;
      parts.hold(top.text.length);
      cells.set(column, top);
    });
  }

  function hyperlink(attributes: Attributes): void {
    const { ref = '', location } = attributes;
    const target = relationships.get(relationshipId(attributes))?.target;
    if (!target) return;
    const link = location ? `${target}#${location}` : target;
    eachIn(ref, 'all', (cells, column) => {
      const linked = cells.get(column);
      parts.hold(link.length);
      if (linked) linked.link = link;
    });
  }

  await parts.scan(name, {
    open(element, attributes) {
      if (element === 'c') {
        at = parseReference(attributes.r ?? '') ?? { row: at.row, column: at.column + 1 };
        [cell, value, formula] = [attributes, undefined, undefined];
      } else if (element === 'row') at = { row: Number(attributes.r) || at.row + 1, column: -1 };
      else if (element === 'mergeCell') merge(attributes.ref ?? '');
      else if (element === 'hyperlink') hyperlink(attributes);
      else rich.open(element);
    },
    close(element, text) {
      if (element === 'c') endCell();
      else if (element === 'v') value = text;
      else if (element === 'f') formula = text;
      else rich.close(element, text);
    },
  });

  const found = [...rows].map(([number, byColumn]): Row => {
    const cells = [...byColumn.values()].sort((a, b) => a.column - b.column);
    if (cells.reduce((sum, { text }) => sum + text.length, 0) <= parts.limits.record)
      return { number, line: number, cells };
    throw overLimit('This row is larger', 'record', parts.limits, { file: parts.file, line: number });
  });
  return found.sort((a, b) => a.number - b.number);
}
