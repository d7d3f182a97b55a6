import { Zip, ZipDeflate } from 'fflate';
import { CrosswalkError } from '../../../findings/error.js';
import { encodeUtf8 } from '../../../graph/bytes.js';
import { columnLetters } from '../row.js';

/** Excel calls a workbook damaged that goes beyond these. */
export const LONGEST_CELL = 32_767;
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
/** Beyond this, an archive would need the Zip64 extension. */
const MOST_BYTES = 2 ** 32 - 1;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_MEDIA_TYPE = `${SPREADSHEET}.sheet`;

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATED}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** Both have the Text format, so that editing a cell does not turn 018:10 into a time, or =1 into a formula. */
const [BODY, HEADER] = [1, 2];
const textStyle = (font: number): string =>
  `<xf numFmtId="49" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${SPREADSHEET}.styles+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SPREADSHEET}.worksheet+xml"/>
</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATED}">
<sheets><sheet name="Datasets" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': `<styleSheet ${MAIN}>
<fonts count="2">
<font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font>
</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${textStyle(0)}${textStyle(1)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

function escapeText(text: string): string {
  return text.replace(
    /[&<>\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function tooLarge(what: string): CrosswalkError {
  return new CrosswalkError(`The catalog needs more ${what} than a worksheet has. Write it with --to csv.`);
}

function* worksheet(header: readonly string[], body: Iterable<readonly string[]>): Generator<string> {
  if (header.length > MOST_COLUMNS) throw tooLarge('columns');
  const letters = header.map((_, column) => columnLetters(column));
  let number = 0;
  const row = (cells: readonly string[], style: number): string => {
    if (++number > MOST_ROWS) throw tooLarge('rows');
    const each = cells.map((text, column) => {
      const string = text && `<is><t xml:space="preserve">${escapeText(text)}</t></is>`;
      return string && `<c r="${letters[column]}${number}" s="${style}" t="inlineStr">${string}</c>`;
    });
    return `<row r="${number}">${each.join('')}</row>\n`;
  };
  yield `${DECLARATION}<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
</sheetView></sheetViews>
<cols><col min="1" max="${header.length}" width="28" style="${BODY}" customWidth="1"/></cols>
<sheetData>${row(header, HEADER)}`;
  for (const cells of body) yield row(cells, BODY);
  yield '</sheetData></worksheet>';
}

/** A workbook of one sheet in which every cell is text. The same rows give the same bytes. */
export function* writeWorkbook(header: readonly string[], body: Iterable<readonly string[]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const parts: [string, Iterable<string>][] = Object.entries(FIXED_PARTS).map(([name, xml]) => [
    name,
    [DECLARATION + xml],
  ]);
  parts.push(['xl/worksheets/sheet1.xml', worksheet(header, body)]);
  let size = 0;
  for (const [name, pieces] of parts) {
    const entry = new ZipDeflate(name, { level: 4 });
    // A zip archive holds local time, so a local date is the same in every zone.
    entry.mtime = new Date(2000, 0, 1, 12);
    zip.add(entry);
    for (const piece of pieces) {
      const bytes = encodeUtf8(piece);
      if ((size += bytes.length) > MOST_BYTES) throw tooLarge('room');
      entry.push(bytes);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
