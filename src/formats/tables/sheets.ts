import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { unknownName } from '../../findings/suggest.js';
import type { Settings } from '../../mapping/settings.js';
import { decode } from '../../syntax/decode.js';
import type { Source } from '../../syntax/source.js';
import type { Row } from '../../syntax/table/row.js';
import { otherSpreadsheet } from '../../syntax/table/sniff.js';
import type { Sheet as Worksheet } from '../../syntax/table/xlsx/workbook.js';
import { isZip } from '../../syntax/zip.js';
import { HEADER_ROWS } from './detect.js';
import { fieldsNamed, findHeader, textsOf } from './header-row.js';
import type { Headers } from './headers.js';
import { noteHidden, shownRows } from './hidden.js';

/** The one table of an input that is read. */
export interface Sheet {
  /** Absent for a CSV file. */
  name?: string;
  /** Some at a time, and a workbook's all at once. Hidden cells are among them, marked. */
  rows: AsyncGenerator<Row[]>;
  /** Whether the input has hidden cells or sheets that are not to be read. */
  hides?: boolean;
}

async function* allAtOnce(rows: Row[]): AsyncGenerator<Row[]> {
  yield rows;
}

async function csvSheet(
  source: Source,
  headers: Headers,
  { encoding, limits }: Settings,
  notes: Notes,
): Promise<Sheet> {
  const [{ csvRows, findSeparator }, { soundUtf8 }] = await Promise.all([
    import('../../syntax/table/read-csv.js'),
    import('../../syntax/table/csv-text.js'),
  ]);
  const separator = findSeparator(decode(source.head, encoding).text, HEADER_ROWS, (cells) =>
    fieldsNamed(cells, headers),
  );
  return { rows: csvRows(soundUtf8(source, encoding, notes), separator, source.name, limits) };
}

/** How many fields a sheet's header names, when there are rows under it. */
function fieldsOf(rows: readonly Row[], headers: Headers): number {
  const at = findHeader(rows, headers);
  return at !== undefined && at < rows.length - 1 ? fieldsNamed(textsOf(rows[at] as Row), headers) : 0;
}

function namedSheet(sheets: Worksheet[], wanted: string, readsHidden: boolean, file: string): Worksheet {
  const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  const names = sheets.map(({ name }) => name);
  if (!sheet) throw new CrosswalkError(unknownName('sheet', wanted, names), { file });
  if (readsHidden || !sheet.hidden) return sheet;
  throw new CrosswalkError(`The sheet ${JSON.stringify(sheet.name)} is hidden. Add --hidden to read it.`, { file });
}

/** The sheet that the user names, or else the first whose header names the most fields. Hidden ones come last. */
async function bestSheet(
  source: Source,
  headers: Headers,
  { sheet: wanted, hidden: readsHidden = false, limits }: Settings,
  notes: Notes,
): Promise<Sheet> {
  const { openWorkbook } = await import('../../syntax/table/xlsx/workbook.js');
  const file = source.name;
  const all = await openWorkbook(await source.whole(limits, 'memory'), file, limits);
  const filled: { name: string; hidden: boolean; rows: Row[]; fields: number }[] = [];
  let hides = false;
  const candidates = wanted === undefined ? all : [namedSheet(all, wanted, readsHidden, file)];
  for (const { name, hidden, rows: read } of candidates) {
    if (hidden && !readsHidden) {
      notes.add('sheet-hidden', originAt({ file }), { value: name });
      hides = true;
      continue;
    }
    const rows = await read(readsHidden);
    if (rows.length > 0) filled.push({ name, hidden, rows, fields: fieldsOf(shownRows(rows), headers) });
  }
  const worth = ({ hidden, fields }: (typeof filled)[number]): number => (hidden ? Math.sign(fields) : fields);
  const [best, ...others] = filled.sort((a, b) => worth(b) - worth(a));
  if (best && noteHidden(best.rows, { file, sheet: best.name }, notes)) hides = true;
  for (const { name: value, fields, rows } of others) {
    if (fields > 0) notes.add('sheet-not-read', originAt({ file }), { value, detail: best?.name });
    // It would be a table, if all of it showed.
    else if (fieldsOf(rows, headers) > 0) hides = noteHidden(rows, { file, sheet: value }, notes) || hides;
    else if (best?.fields) notes.add('sheet-passed-over', originAt({ file }), { value });
  }
  return { name: best?.name, rows: allAtOnce(best?.rows ?? []), hides };
}

export function openSheet(source: Source, headers: Headers, settings: Settings, notes: Notes): Promise<Sheet> {
  const other = otherSpreadsheet(source.head);
  if (other) throw new CrosswalkError(`This is ${other}. Save it as plain XLSX or as CSV.`, { file: source.name });
  return (isZip(source.head) ? bestSheet : csvSheet)(source, headers, settings, notes);
}
