import { strToU8, zipSync } from 'fflate';

const RELATED = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (rows) =>
  `<Relationships>${rows.map(([id, type, target, more = '']) => `<Relationship Id="${id}" Type="${RELATED}/${type}" Target="${target}" ${more}/>`).join('')}</Relationships>`;

/**
 * A workbook as other programs write it.
 * @param sheets Each has `rows` (XML), and may have a `name`, a `state`, XML to go `before` and `after` the rows, and `links`.
 * @param formats The number format of each style after the first: a built-in one's number, or a code.
 */
export function workbook(sheets, { strings = [], formats = [], properties = '' } = {}) {
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const parts = {
    '_rels/.rels': relationships([['main', 'officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATED}"><workbookPr ${properties}/><sheets>${sheets.map(({ name = 'Sheet1', state = 'visible' }, index) => `<sheet name="${name}" state="${state}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ['strings', 'sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles', '/xl/styles.xml'],
      ...sheets.map((_, index) => [`s${index}`, 'worksheet', `worksheets/${index}.xml`]),
    ]),
    'xl/sharedStrings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => (typeof code === 'string' ? `<numFmt numFmtId="${idOf(code, index)}" formatCode='${code}'/>` : '')).join('')}</numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/>${formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  sheets.forEach(({ rows, before = '', after = '', links = [] }, index) => {
    parts[`xl/worksheets/${index}.xml`] = `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`;
    parts[`xl/worksheets/_rels/${index}.xml.rels`] = relationships(
      links.map((link, at) => [`l${at}`, 'hyperlink', link, 'TargetMode="External"']),
    );
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

/** A row's XML. A cell is text, or its own XML. */
export function row(...cells) {
  const cell = (text) => (text.startsWith('<') ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`);
  return `<row>${cells.map(cell).join('')}</row>`;
}

/** A row whose element has these attributes. */
export const rowWith = (attributes, ...cells) => row(...cells).replace('<row>', `<row ${attributes}>`);

export const styled = (text, style) => `<c s="${style}" t="inlineStr"><is><t>${text}</t></is></c>`;

export const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
