import { parseReference, type Cell, type Row } from '../row.js';
import { Grid } from './grid.js';
import { isTrue, relationshipId, RichText, unescapeText, type Attributes } from './markup.js';
import { general, shortestDate, type NumberFormat } from './numbers.js';
import type { Package } from './package.js';
import { Visibility, type FormatHides } from './visibility.js';

export interface Style {
  format: NumberFormat;
  hides: FormatHides | undefined;
}

/** What the sheets of a workbook share. */
interface Shared {
  strings: string[];
  styles: Style[];
  /** Whether hidden cells are read like any others, and not marked. */
  readsHidden: boolean;
}

/** Nothing is returned for a shared string that does not exist. */
function textOf(value: string, { t: type = 'n', s: style = '0' }: Attributes, shared: Shared): string | undefined {
  if (value === '') return value;
  if (type === 's') return shared.strings[Number(value)];
  if (type === 'b') return String(isTrue(value));
  if (type === 'd') return shortestDate(value);
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescapeText(value);
  return (shared.styles[Number(style)]?.format ?? general)(Number(value));
}

function isHiddenByFormat(value: string, { t: type = 'n', s: style = '0' }: Attributes, shared: Shared): boolean {
  const hides = shared.styles[Number(style)]?.hides;
  if (!hides) return false;
  // A date is a positive number to its format.
  return hides(type === 'd' ? 1 : type === 'n' && value !== '' ? Number(value) : undefined);
}

/** The rows of one worksheet. They are held whole, because hyperlinks and merged cells are listed after them. */
export async function sheetRows(parts: Package, name: string, shared: Shared): Promise<Row[]> {
  const relationships = await parts.relationships(name);
  const visibility = new Visibility();
  const grid = new Grid(parts, shared.readsHidden ? undefined : visibility);
  const merged: string[] = [];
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
    grid.set(at.row, made, isHiddenByFormat(value ?? '', cell, shared));
  }

  function hyperlink(attributes: Attributes): void {
    const { ref = '', location } = attributes;
    const target = relationships.get(relationshipId(attributes))?.target;
    if (target) grid.link(ref, location ? `${target}#${location}` : target);
  }

  await parts.scan(name, {
    open(element, attributes) {
      if (element === 'c') {
        at = parseReference(attributes.r ?? '') ?? { row: at.row, column: at.column + 1 };
        [cell, value, formula] = [attributes, undefined, undefined];
      } else if (element === 'row') {
        at = { row: Number(attributes.r) || at.row + 1, column: -1 };
        visibility.addRow(at.row, attributes);
      } else if (element === 'col') visibility.addColumns(attributes);
      else if (element === 'sheetFormatPr') visibility.setDefaults(attributes);
      else if (element === 'mergeCell') merged.push(attributes.ref ?? '');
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
  // Last, so that each row of a merged cell gets its hyperlink too.
  for (const range of merged) grid.merge(range);
  return grid.rows();
}
