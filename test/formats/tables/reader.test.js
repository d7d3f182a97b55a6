import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { convert, validate } from '#src/index.js';
import { ROOT, scratch } from '#test/support/cli.js';
import { withCode } from '#test/support/records.js';
import { number, row, workbook } from '#test/syntax/table/workbooks.js';
import { csv, readTable } from './support.js';

const HEADER = ['identifier', 'title', 'description', 'keyword', 'modified', 'hasEmail', 'downloadURL', 'mediaType'];
const ROWS = [
  [
    'a',
    'Café “Lakes”',
    'One; two\nthree, "four"',
    'x, y',
    '2021-03-04',
    'mailto:a@example.org',
    'https://example.org/a.csv',
    'text/csv',
  ],
  ['b', 'Roads', 'Five', 'z', '2020-12-25', '', '', ''],
];
const CLEAN = [
  {
    identifier: 'a',
    title: 'Café “Lakes”',
    description: 'One; two\nthree, "four"',
    keyword: ['x', 'y'],
    modified: '2021-03-04',
    contactPoint: { hasEmail: 'mailto:a@example.org' },
    distribution: [{ downloadURL: 'https://example.org/a.csv', mediaType: 'text/csv' }],
  },
  { identifier: 'b', title: 'Roads', description: 'Five', keyword: ['z'], modified: '2020-12-25' },
];

function table(rows = [HEADER, ...ROWS], separator = ',') {
  const quote = (text) => (/["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((cells) => `${cells.map(quote).join(separator)}\n`).join('');
}

const withDates = (first, second) => table().replace('2021-03-04', first).replace('2020-12-25', second);

describe('a table saved another way', () => {
  const labels = [
    'Unique Identifier',
    'TITLE*',
    ' Description (required)',
    'Tags',
    'last_update',
    'Contact E-mail',
    'Download\nURL',
    'media-type',
  ];
  const ways = {
    'as it is': [table()],
    'with semicolons': [table(undefined, ';')],
    'with tabs': [table(undefined, '\t')],
    'with bars': [table(undefined, '|')],
    'with spaces after commas': [table(undefined, ', ')],
    "with Excel's separator line": [`sep=;\n${table(undefined, ';')}`],
    'with CRLF': [table().replaceAll('\n', '\r\n')],
    'with CR': [table().replaceAll('\n', '\r')],
    'with a byte-order mark': [`\ufeff${table()}`],
    'in UTF-16': [iconv.encode(table(undefined, '\t'), 'utf-16le', { addBOM: true })],
    'in unmarked big-endian UTF-16': [iconv.encode(table(), 'utf-16be')],
    'in Windows-1252': [iconv.encode(table(), 'windows-1252'), 'encoding: 2'],
    'with labels for headers': [table([labels, ...ROWS])],
    'with labels under the headers': [table([HEADER, labels, ...ROWS])],
    'with its header repeated': [table([HEADER, ROWS[0], HEADER, ROWS[1]])],
    'with a title': [`Inventory, 2021; draft\n\n${table(undefined, ';')}`, 'row-above-header: row 1'],
    'in a code fence': ['```csv\n' + table() + '```\n', 'row-above-header: row 1'],
    'with empty rows and columns': [
      table([[], ['', ...HEADER, ''], ['', ''], ...ROWS.map((one) => ['', ...one, ' '])]),
    ],
    'with the day first': [
      withDates('04/03/2021', '25/12/2020'),
      ...[2, 3].map((n) => `date-not-iso: column E (modified), row ${n}`),
    ],
    'with the month first': [
      withDates('3/4/2021', '12/25/2020'),
      ...[2, 3].map((n) => `date-not-iso: column E (modified), row ${n}`),
    ],
    'as a workbook': [
      workbook(
        [
          {
            rows: [HEADER, ...ROWS]
              .map((cells) => row(...cells.map((text) => (text === '2021-03-04' ? number(44259, 1) : text))))
              .join(''),
          },
        ],
        { formats: [14] },
      ),
    ],
  };
  for (const [way, [content, ...said]] of Object.entries(ways)) {
    it(`gives the same datasets ${way}`, async () => {
      const result = await readTable(content, {}, 'inventory');
      assert.deepEqual([result.records, result.said], [CLEAN, said]);
    });
  }

  it('takes a code page that is named', async () => {
    const { record, said } = await readTable(iconv.encode('id,title\na,Łódź\n', 'windows-1250'), {
      encoding: 'windows-1250',
    });
    assert.deepEqual([record.title, said], ['Łódź', []]);
  });

  it('says why a file cannot be read', async () => {
    const read = (content) => convert(csv(content), { to: 'dcat' });
    await assert.rejects(
      read('year,count\n2020,1\n'),
      /in\.csv:1: No row names the columns .* "year, count".*--mapping/,
    );
    await assert.rejects(read(Buffer.from('d0cf11e0a1b11ae10000', 'hex')), /\(\.xls\).*Save it as plain XLSX/);
    await assert.rejects(read('title,identifier\n'), /no dataset/i);
  });
});

describe('dates in a table', () => {
  const datesOf = ({ records }) => records.map(({ modified }) => modified);

  it('are never guessed', async () => {
    const result = await readTable(withDates('03/04/2021', '05/06/2020'));
    assert.deepEqual(datesOf(result), [undefined, undefined]);
    assert.equal(withCode(result, 'date-ambiguous').length, 2);
    assert.match(withCode(result, 'date-order-unknown')[0].message, /--date-order dmy/);
  });

  it('are not settled by a column with both orders, or by another column', async () => {
    const result = await readTable('id,modified,issued\na,03/04/2021,25/12/2020\nb,25/12/2020,\nc,12/25/2020,\n');
    assert.deepEqual(datesOf(result), [undefined, '2020-12-25', '2020-12-25']);
    assert.match(withCode(result, 'date-order-unknown')[0].message, /both 25\/12\/2020 and 12\/25\/2020/);
  });

  it('follow the flag, and say where the column speaks against it', async () => {
    const result = await readTable(withDates('03/04/2021 14:30', '25/12/2020'), { dateOrder: 'mdy' });
    assert.deepEqual(datesOf(result), ['2021-03-04T14:30:00', '2020-12-25']);
    assert.equal(withCode(result, 'date-order-contradicted')[0].value, '25/12/2020');
  });

  it('that have lost their format are named for what they are', async () => {
    const result = await readTable(withDates('44259', '2020'));
    assert.deepEqual(datesOf(result), [undefined, '2020']);
    assert.equal(withCode(result, 'date-is-serial')[0].value, '44259');
  });

  it('are settled in periods too', async () => {
    const { record } = await readTable('id,temporal\na,03/04/2021 - 25/12/2021\n');
    assert.equal(record.temporal, '2021-04-03/2021-12-25');
  });
});

describe('rows', () => {
  const linksOf = ({ records }) =>
    records.map(({ title, distribution = [] }) => [title, ...distribution.map(({ accessURL }) => accessURL.slice(4))]);

  it('with one identifier are one dataset, wherever they stand', async () => {
    const result = await readTable(
      'id,title,tags,accessURL\na,A,x,urn:u:1\nb,B,,urn:u:2\na,A,"x, y",urn:u:3\n,,,urn:u:4\na,,,urn:u:5\n',
    );
    assert.deepEqual(linksOf(result), [
      ['A', 'u:1', 'u:3', 'u:4', 'u:5'],
      ['B', 'u:2'],
    ]);
    assert.deepEqual([result.record.keyword, result.said], [['x', 'y'], ['row-continues: row 5']]);
  });

  it('with no real identifier stay apart', async () => {
    const ids = ['', 'TBD', '#REF!', '1.23457E+11'].flatMap((id) => [id, id]);
    const { records } = await readTable(`id,title\n${ids.map((id, index) => `${id},T${index}\n`).join('')}`);
    assert.equal(records.length, ids.length);
  });

  it('that disagree are reported', async () => {
    const { record, findings } = await readTable('id,title,publisher,spatial\na,A,P,Peru\na,B,"Q, R",Chile\n');
    assert.deepEqual(record, { identifier: 'a', title: 'A', publisher: { name: 'P' }, spatial: 'Peru' });
    assert.deepEqual(
      withCode({ findings }, 'cells-differ').map(({ severity, value }) => `${severity} ${value}`),
      ['error B', 'warning Q', 'warning Chile'],
    );
  });

  it('that are damaged cost nothing else', async () => {
    const { records, findings, summary } = await readTable('id,title\na,A\nb,B, more\nc,C\nd,"D\ne,E\n');
    assert.deepEqual(
      records.map(({ title }) => title),
      ['A', 'C'],
    );
    assert.deepEqual(findings.map(({ kind, source }) => `${kind} ${source.line}`).sort(), [
      'unreadable 3',
      'unreadable 5',
    ]);
    assert.equal(summary.unreadable, 2);
  });

  it('that are short, or hold errors, say so', async () => {
    const { said } = await readTable('id,title,,spatial\na,A\nb,#N/A,lost,\n');
    assert.deepEqual(said, [
      'row-width: row 2',
      'cell-error: column B (title), row 3',
      'cell-without-header: column C, row 3',
    ]);
  });

  it('come back from disk in order', async () => {
    const rows = Array.from({ length: 600 }, (_, index) => `d${index % 300},T,${'x'.repeat(9000)},urn:u:${index}\n`);
    const result = await readTable(`id,title,description,accessURL\n${rows.join('')}`);
    assert.deepEqual(
      linksOf(result),
      Array.from({ length: 300 }, (_, index) => ['T', `u:${index}`, `u:${index + 300}`]),
    );
  });
});

describe('columns', () => {
  it('that name no field ride along, and are reported', async () => {
    const { record, findings } = await readTable(
      'id,title,Name,Descripton,__proto__,distribution.size,more (JSON),accessURL\na,A,slug,D,p,1 MB,[1],urn:u:1\n',
    );
    assert.deepEqual(Object.entries(record).slice(3), [
      ['Name', 'slug'],
      ['Descripton', 'D'],
      ['__proto__', 'p'],
      ['more', [1]],
    ]);
    assert.deepEqual(record.distribution, [{ accessURL: 'urn:u:1', size: '1 MB' }]);
    assert.match(withCode({ findings }, 'column-misspelt')[0].message, /"Descripton".*Did you mean "description"/);
    assert.deepEqual(
      withCode({ findings }, 'column-unknown').map(({ value }) => value),
      ['Name', '__proto__'],
    );
  });

  it('that repeat add to a list, and are otherwise reported', async () => {
    const { record, said } = await readTable('id,title,Title,Tag 1,Tag 2\na,A,B,x,y\n');
    assert.deepEqual([record.keyword, said], [['x', 'y'], ['column-repeated: column C (Title), row 2']]);
  });

  it("give a publisher's parents in its cell or beside it", async () => {
    const { records } = await readTable(
      'id,publisher,Publisher Parent Organization\na,"Parks, City",\nb,"Parks, Trees",City\n',
    );
    assert.deepEqual(
      records.map(({ publisher }) => publisher),
      ['Parks', 'Parks, Trees'].map((name) => ({ name, subOrganizationOf: { name: 'City' } })),
    );
  });

  it('of a version 1.0 template keep their old meaning', async () => {
    const { record } = await readTable(
      'identifier,mbox,accessURL,webService,format,dataQuality\na,a@example.org,urn:u:1,urn:u:2,"text/csv, application/json",TRUE\n',
    );
    assert.deepEqual(record, {
      identifier: 'a',
      contactPoint: { hasEmail: 'mailto:a@example.org' },
      dataQuality: true,
      distribution: [
        { downloadURL: 'urn:u:1', mediaType: 'text/csv' },
        { accessURL: 'urn:u:2', mediaType: 'application/json' },
      ],
    });
  });
});

describe('validating a table', () => {
  it('judges the cells as they stand, and points at them', async () => {
    const { findings, summary } = await validate(csv('id,Description,Last Update,title\na,"one\ntwo",25/12/2020,\n'));
    const at = (field) => findings.find((one) => one.field === field && one.severity === 'error');
    assert.equal(summary.profile, 'dcat-us');
    assert.deepEqual(
      [at('Last Update').source, at('Last Update').fix],
      [{ file: 'in.csv', line: 3, path: 'column C (Last Update), row 2' }, '2020-12-25'],
    );
    assert.equal(at('title').source.path, 'column D (title), row 2');
    assert.equal(at('accessLevel').source.path, 'row 2');
  });
});

describe('a workbook', () => {
  const sheets = [
    { name: 'Read me', rows: row('Fill in the next sheet') },
    { name: 'Old', state: 'hidden', rows: row('id', 'title', 'tags') + row('a', 'Old') },
    { name: 'Now', rows: row('id', 'title') + row('a', 'Now') },
  ];

  it('is read from its best sheet, and the others are reported', async () => {
    const { record, findings } = await readTable(workbook(sheets), { hidden: true });
    assert.equal(record.title, 'Now');
    assert.deepEqual(
      findings.map(({ code, value }) => `${code} ${value}`),
      ['sheet-not-read Old', 'sheet-passed-over Read me'],
    );
  });

  it('is read from the sheet that is named', async () => {
    assert.equal((await readTable(workbook(sheets), { sheet: 'old', hidden: true })).record.title, 'Old');
    await assert.rejects(readTable(workbook(sheets), { sheet: 'Noww' }), /Unknown sheet "Noww". Did you mean "Now"/);
  });

  it('gives hyperlinks to the columns that want them', async () => {
    const after = ['B2', 'C2', 'D2'].map((ref, index) => `<hyperlink ref="${ref}" r:id="l${index}"/>`).join('');
    const links = ['https://example.org/t', 'https://example.org/home', 'mailto:a@example.org'];
    const { record, said } = await readTable(
      workbook([{ rows: row('id', 'title', 'Homepage', 'Email') + row('a', 'A', 'Home', 'Write'), after, links }]),
    );
    assert.deepEqual(record, {
      identifier: 'a',
      title: 'A',
      landingPage: links[1],
      contactPoint: { hasEmail: links[2] },
    });
    assert.equal(said[0], 'cell-link-not-read: sheet Sheet1, column B (title), row 2');
  });
});

describe("a user's mapping for a table", () => {
  const mappingOf = (yaml) => join(scratch({ 'own.yaml': yaml }), 'own.yaml');
  const content = 'Kennung;Titel;Herausgeber;Datei;Notiz\na;Seen;Amt;urn:u:1;x\na;Seen;Amt;urn:u:2;\n';

  it("gives fields other headers, as the manual's example does", async () => {
    const [, yaml] = /```yaml.*?\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/spreadsheets.md'), 'utf8'));
    const { record } = await readTable(content, { mapping: mappingOf(yaml) }, 'katalog');
    assert.deepEqual(
      [record.title, record.publisher, record.distribution.length, record.Notiz],
      ['Seen', { name: 'Amt' }, 2, 'x'],
    );
  });

  it('describes a table from nothing', async () => {
    const mapping = mappingOf(`syntax: table
dataset:
  fields:
    Kennung: { property: dct:identifier }
    Titel: { property: dct:title }
    files: { property: dcat:distribution, node: file, many: true }
file:
  type: dcat:Distribution
  fields:
    Datei: { property: dcat:accessURL, as: link }
`);
    const { records, said } = await readTable(content, { mapping }, 'katalog');
    assert.deepEqual(records, [
      { identifier: 'a', title: 'Seen', distribution: [{ accessURL: 'urn:u:1' }, { accessURL: 'urn:u:2' }] },
    ]);
    assert.deepEqual(said, ['not-read: column C (Herausgeber), row 2', 'not-read: column E (Notiz), row 2']);
  });
});
