import assert from 'node:assert/strict';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { isWorkbook } from '#src/syntax/table/sniff.js';
import { openWorkbook } from '#src/syntax/table/xlsx/workbook.js';
import { writeWorkbook } from '#src/syntax/table/xlsx/write.js';
import { number, row, workbook } from './workbooks.js';

async function rowsOf(bytes, limits = {}) {
  const [sheet] = await openWorkbook(bytes, 'in.xlsx', { ...DEFAULT_LIMITS, ...limits });
  return sheet.rows();
}

const textsOf = async (bytes) => (await rowsOf(bytes)).map(({ cells }) => cells.map(({ text }) => text));

describe('reading XLSX', () => {
  it('reads shared, rich, inline and computed text', async () => {
    const strings = ['<t>A &amp; B</t>', '<r><t>Ri</t></r><r><rPr><b/></rPr><t>ch</t></r><rPh><t>guide</t></rPh>'];
    const rows = row(
      '<c t="s"><v>0</v></c>',
      '<x:c t="s"><x:v>1</x:v></x:c>',
      'one\r\ntwo_x000D_\n_x005F_x0041_',
      '<c t="str"><f>A1</f><v>A &amp; B</v></c>',
      '<c t="b"><v>1</v></c>',
    );
    assert.deepEqual(await textsOf(workbook([{ rows }], { strings })), [
      ['A & B', 'Rich', 'one\ntwo\r\n_x0041_', 'A & B', 'true'],
    ]);
  });

  for (const [value, format, text, properties] of [
    [44259, 14, '2021-03-04'],
    [42797, 14, '2021-03-04', 'date1904="1"'],
    [44259.5000115741, 22, '2021-03-04T12:00:01'],
    [44259, '[$-409]d\\ mmmm\\ yyyy;@', '2021-03-04'],
    [44256, 17, '2021-03'],
    [44259, 'mmm yyyy', '2021-03-04'],
    [44197, 'yyyy', '2021'],
    [59, 14, '1900-02-28'],
    [61, 14, '1900-03-01'],
    [1e9, 14, '1000000000'],
    [0.756944444444444, 20, '18:10'],
    [44259, '0 "days"', '44259'],
    [12, '[Red]General', '12'],
    [42, '00000', '00042'],
    [1810, '000\\:00', '018:10'],
    [0.07, 9, '7%'],
    ['0.30000000000000004', 0, '0.3'],
    ['1.23456789012E+11', 0, '123456789012'],
  ]) {
    it(`reads ${value} in the format ${format} as ${text}`, async () => {
      const bytes = workbook([{ rows: row(number(value, 1)) }], { formats: [format], properties });
      assert.deepEqual(await textsOf(bytes), [[text]]);
    });
  }

  it('places cells, and gives them their hyperlinks and merged values', async () => {
    const rows = `<row r="3"><c r="B3"><v>1</v></c><c r="AA3"><v>2</v></c></row>${row('<c><f>HYPERLINK("https://example.org/f","Get")</f></c>')}${row('<c><f>1+1</f></c>')}`;
    const after = '<mergeCell ref="B3:C4"/><hyperlink ref="AA3" r:id="l0" location="top"/>';
    const found = await rowsOf(workbook([{ rows, after, links: ['https://example.org/?a&amp;b'] }]));
    const merged = { column: 1, text: '1' };
    assert.deepEqual(
      found.map(({ line, cells }) => [line, ...cells]),
      [
        [3, merged, { column: 26, text: '2', link: 'https://example.org/?a&b#top' }],
        [4, { column: 0, text: 'Get', link: 'https://example.org/f' }, merged],
        [5, { column: 0, text: '', flaw: 'formula-without-result' }],
      ],
    );
  });

  it('counts every use of a shared string against the memory limit', async () => {
    const bytes = workbook([{ rows: row('<c t="s"><v>0</v></c>').repeat(100) }], {
      strings: [`<t>${'a'.repeat(5000)}</t>`],
    });
    assert.equal((await rowsOf(bytes, { memory: 600_000 })).length, 100);
    await assert.rejects(rowsOf(bytes, { memory: 100_000 }), /in\.xlsx: .*--limit memory=/);
    await assert.rejects(rowsOf(bytes, { record: 1000 }), /in\.xlsx:1: .*--limit record=/);
  });

  it('refuses deep nesting, a missing string, and an archive that is no workbook', async () => {
    await assert.rejects(rowsOf(workbook([{ rows: '<a>'.repeat(200) }])), /--limit depth=/);
    await assert.rejects(rowsOf(workbook([{ rows: row('<c t="s"><v>7</v></c>') }])), /damaged: a cell in row 1/);
    await assert.rejects(rowsOf(zipSync({ 'a.txt': new Uint8Array(1) })), /not an XLSX workbook/);
  });

  it('tells a workbook from an archive that holds one', () => {
    const bytes = workbook([{ rows: '' }]);
    assert.deepEqual([bytes, zipSync({ 'in.xlsx': bytes }, { level: 0 })].map(isWorkbook), [true, false]);
  });
});

describe('writing XLSX', () => {
  const texts = ['=1+1', '007', '<b>&amp;</b>', 'a\r\nb\u001bc', '_x0041_x0042_', 'é😀'];
  const write = () => Buffer.concat([...writeWorkbook(['a', 'b', 'c', 'd', 'e', 'f'], [texts])]);

  it('gives back any text, and holds no formula', async () => {
    assert.deepEqual((await textsOf(write()))[1], texts);
    assert.doesNotMatch(strFromU8(unzipSync(write())['xl/worksheets/sheet1.xml']), /<f[ >]|<v>|[\r\u001b]/);
  });

  it('gives the same bytes in any time zone', () => {
    const { TZ } = process.env;
    const [east, west] = ['Pacific/Auckland', 'America/Anchorage'].map((zone) => ((process.env.TZ = zone), write()));
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
    assert.deepEqual(east, west);
  });
});
