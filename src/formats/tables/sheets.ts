import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { unknownName } from '../../findings/suggest.js';
import type { Settings } from '../../mapping/settings.js';
import { decode } from '../../syntax/decode.js';
import type { Source } from '../../syntax/source.js';
import type { Row } from '../../syntax/table/row.js';
import { otherSpreadsheet } from '../../syntax/table/sniff.js';
import { isZip } from '../../syntax/zip.js';
import { HEADER_ROWS } from './detect.js';
import { fieldsNamed, findHeader } from './header-row.js';
import type { Headers } from './headers.js';

/** The one table of an input that is read. */
export interface Sheet {
  /** Absent for a CSV file. */
  name?: string;
  /** Some at a time. */
  rows: AsyncGenerator<Row[]>;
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

/** The sheet that the user names, or else the first whose header names the most fields. Hidden ones come last. */
async function bestSheet(
  source: Source,
  headers: Headers,
  { sheet: wanted, limits }: Settings,
  notes: Notes,
): Promise<Sheet> {
  const { openWorkbook } = await import('../../syntax/table/xlsx/workbook.js');
  const file = source.name;
  const sheets = await openWorkbook(await source.whole(limits, 'memory'), file, limits);
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
    if (!sheet)
      throw new CrosswalkError(
        unknownName(
          'sheet',
          wanted,
          sheets.map(({ name }) => name),
        ),
        { file },
      );
    return { name: sheet.name, rows: allAtOnce(await sheet.rows()) };
  }
  const filled: { name: string; hidden: boolean; rows: Row[]; fields: number }[] = [];
  for (const { name, hidden, rows: read } of sheets) {
    const rows = await read();
    const at = findHeader(rows, headers);
    const header = at !== undefined && at < rows.length - 1 ? (rows[at] as Row).cells : [];
    if (rows.length > 0)
      filled.push({
        name,
        hidden,
        rows,
        fields: fieldsNamed(
          header.map(({ text }) => text),
          headers,
        ),
      });
  }
  const worth = ({ hidden, fields }: (typeof filled)[number]): number => (hidden ? Math.sign(fields) : fields);
  const [best, ...others] = filled.sort((a, b) => worth(b) - worth(a));
  for (const { name: value, fields } of best?.fields ? others : []) {
    if (fields > 0) notes.add('sheet-not-read', originAt({ file }), { value, detail: best?.name });
    else notes.add('sheet-passed-over', originAt({ file }), { value });
  }
  return { name: best?.name, rows: allAtOnce(best?.rows ?? []) };
}

export function openSheet(source: Source, headers: Headers, settings: Settings, notes: Notes): Promise<Sheet> {
  const other = otherSpreadsheet(source.head);
  if (other) throw new CrosswalkError(`This is ${other}. Save it as plain XLSX or as CSV.`, { file: source.name });
  return (isZip(source.head) ? bestSheet : csvSheet)(source, headers, settings, notes);
}
