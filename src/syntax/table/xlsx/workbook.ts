import { CrosswalkError } from '../../../findings/error.js';
import type { Limits } from '../../limits.js';
import type { Row } from '../row.js';
import { isTrue, relationshipId, RichText } from './markup.js';
import { numberFormat } from './numbers.js';
import { Package, type Relationship } from './package.js';
import { sheetRows, type Style } from './sheet.js';
import { formatHides } from './visibility.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  /** @param readsHidden Leaves hidden cells unmarked. */
  rows(readsHidden?: boolean): Promise<Row[]>;
}

function partOfType(relationships: Map<string, Relationship>, wanted: string): string | undefined {
  return [...relationships.values()].find(({ type }) => type === wanted)?.target;
}

async function sharedStrings(parts: Package, name: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  if (name === undefined) return strings;
  await parts.scan(name, {
    open: (element) => rich.open(element),
    close: (element, text) => (element === 'si' ? strings.push(rich.take()) : rich.close(element, text)),
  });
  return strings;
}

/** The number format of each cell style. */
async function styleFormats(parts: Package, name: string | undefined, system: 1900 | 1904): Promise<Style[]> {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  let list = '';
  if (name === undefined) return [];
  await parts.scan(name, {
    open(element, { numFmtId, formatCode }) {
      if (element === 'numFmts' || element === 'cellXfs') list = element;
      else if (list === 'numFmts' && element === 'numFmt') codes.set(Number(numFmtId), formatCode);
      else if (list === 'cellXfs' && element === 'xf') ids.push(Number(numFmtId ?? 0));
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  const styleOf = (id: number): Style => ({
    format: numberFormat(id, codes.get(id), system),
    hides: formatHides(codes.get(id) ?? ''),
  });
  const styles = new Map([...new Set(ids)].map((id) => [id, styleOf(id)]));
  return ids.map((id) => styles.get(id) as Style);
}

/** The worksheets of an XLSX file, in the order of their tabs. */
export async function openWorkbook(bytes: Uint8Array, file: string, limits: Limits): Promise<Sheet[]> {
  const parts = await Package.open(bytes, file, limits);
  const main = partOfType(await parts.relationships(), 'officeDocument');
  if (!main?.endsWith('.xml'))
    throw new CrosswalkError('This is not an XLSX workbook. Save it as XLSX or CSV.', { file });
  const relationships = await parts.relationships(main);
  const tabs: { name: string; hidden: boolean; part: string }[] = [];
  let system: 1900 | 1904 = 1900;
  await parts.scan(main, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr' && isTrue(date1904)) system = 1904;
      const related = element === 'sheet' ? relationships.get(relationshipId(attributes)) : undefined;
      if (related?.type === 'worksheet') tabs.push({ name, hidden: state !== 'visible', part: related.target });
    },
  });
  const strings = await sharedStrings(parts, partOfType(relationships, 'sharedStrings'));
  const styles = await styleFormats(parts, partOfType(relationships, 'styles'), system);
  return tabs.map(({ name, hidden, part }) => ({
    name,
    hidden,
    rows: (readsHidden = false) => sheetRows(parts, part, { strings, styles, readsHidden }),
  }));
}
