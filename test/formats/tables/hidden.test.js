import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { validate } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { withCode } from '#test/support/records.js';
import { number, row, rowWith, styled, workbook } from '#test/syntax/table/workbooks.js';
import { csv, published, readLevels, readTable } from './support.js';

const HEADER = row('id', 'title', 'description');
const hiddenRow = (...cells) => rowWith('hidden="1"', ...cells);
const columns = (...each) => `<cols>${each.map((attributes) => `<col ${attributes}/>`).join('')}</cols>`;
const hiddenColumn = (at) => columns(`min="${at}" max="${at}" hidden="1"`);

/** Reads a workbook, and holds that nothing of it that says SECRET is in the output or in a finding. */
async function readShown(bytes, options) {
  const result = await readTable(bytes, options);
  const { findings } = await validate(csv(bytes));
  assert.doesNotMatch(result.output + JSON.stringify([result.findings, findings]), /SECRET/);
  return result;
}

describe('what a workbook hides', () => {
  it('is not read, and a warning says where it is', async () => {
    const bytes = readFileSync(fault('withheld/hidden.xlsx'));
    const { records, output, findings } = await readTable(bytes);
    assert.deepEqual(
      records.map(({ identifier }) => identifier),
      ['ds-1', 'ds-3'],
    );
    assert.doesNotMatch(output + JSON.stringify(findings), /Hidden row|legal review|Internal notes|ds-2/);
    assert.deepEqual(
      findings.filter(({ code }) => code.endsWith('-hidden')).map(({ message }) => message),
      [
        'Rows that are hidden or filtered out are not read: 3 of the sheet "Inventory". Show them, or add --hidden.',
        'Columns that are hidden are not read: M of the sheet "Inventory". Show them, or add --hidden.',
      ],
    );
    const all = await readTable(bytes, { hidden: true });
    assert.deepEqual([all.records.length, all.record['Internal notes']], [3, 'Do not publish: legal review pending']);
  });

  const secretRow = (attributes, more) => ({
    rows: HEADER + row('a', 'A') + rowWith(attributes, 'SECRET', 'SECRET'),
    ...more,
  });
  const secretColumns = (before) => ({
    before,
    rows: row('id', 'title', 'description', 'SECRETHEADER') + row('a', 'A', 'SECRET', 'SECRET'),
  });
  const secretCell = (cell, more) => ({ rows: HEADER + row('a', 'A', cell), ...more });
  const filter =
    '<autoFilter ref="A1:C3"><filterColumn colId="0"><filters><filter val="a"/></filters></filterColumn></autoFilter>';
  const ways = {
    'a row with hidden="1"': ['rows', secretRow('hidden="1"')],
    'a row with hidden="true"': ['rows', secretRow('hidden="true"')],
    'a row of no height': ['rows', secretRow('ht="0" customHeight="1"')],
    'a filtered row': ['rows', secretRow('hidden="1"', { after: filter })],
    'a row of a collapsed outline': ['rows', secretRow('hidden="1" outlineLevel="1"')],
    'a row of no height by default': [
      'rows',
      {
        before: '<sheetFormatPr defaultRowHeight="0" zeroHeight="1"/>',
        rows: rowWith('ht="15"', 'id', 'title') + rowWith('ht="15"', 'a', 'A') + row('SECRET', 'SECRET'),
      },
    ],
    'a range of columns': ['columns', secretColumns(columns('min="3" max="16384" hidden="true"'))],
    'columns of no width': [
      'columns',
      secretColumns(columns('min="3" max="3" width="0"', 'min="4" max="4" width="0.1"')),
    ],
    'columns of no width by default': [
      'columns',
      secretColumns(`<sheetFormatPr defaultColWidth="0"/>${columns('min="1" max="2" width="9"')}`),
    ],
    'text in the format ;;;': ['cells', secretCell(styled('SECRET', 1))],
    'text that its format masks': ['cells', secretCell(styled('SECRET', 2))],
    'text under a merged cell': ['cells', secretCell('SECRET', { after: '<mergeCell ref="B2:C2"/>' })],
    'a cell that is merged down from a hidden row': [
      'rows cells',
      { rows: HEADER + hiddenRow('b', 'B', 'SECRET') + row('a', 'A'), after: '<mergeCell ref="C2:C3"/>' },
    ],
    'a hyperlink that starts in a hidden row': [
      'rows',
      {
        rows: row('id', 'title') + hiddenRow('b', 'SECRET') + row('a', 'A'),
        after: '<hyperlink ref="B2:B3" r:id="l0"/>',
        links: ['https://example.org/SECRET'],
      },
    ],
    'a hyperlink in the hidden part of a merged cell': [
      'rows',
      {
        rows: row('id', 'title') + row('a', 'A') + hiddenRow('SECRET', 'A'),
        after: '<mergeCell ref="B2:B3"/><hyperlink ref="B3" r:id="l0"/>',
        links: ['https://example.org/SECRET'],
      },
    ],
    'a row above the header': ['rows', { rows: hiddenRow('SECRET') + HEADER + row('a', 'A') }],
  };
  for (const [way, [kinds, sheet]] of Object.entries(ways)) {
    it(`may be ${way}`, async () => {
      const bytes = workbook([sheet], { formats: [';;;', ';;;"***"'] });
      const { records, findings } = await readShown(bytes);
      assert.deepEqual(records, [{ identifier: 'a', title: 'A' }]);
      assert.deepEqual(
        findings.map(({ code, severity, message }) => [code, severity, /hidden.*--hidden/.test(message)]),
        kinds.split(' ').map((kind) => [`${kind}-hidden`, 'warning', true]),
      );
      const all = await readTable(bytes, { hidden: true });
      assert.match(all.output + JSON.stringify(all.findings), /SECRET/);
      assert.doesNotMatch(JSON.stringify(all.findings), /--hidden/);
    });
  }

  for (const [format, shown] of [
    [';;;', []],
    ['"";"";"";""', []],
    [';;', ['text']],
    ['0;-0;;@', ['5', '-5', 'text']],
    ['General;General;General;', ['5', '-5', '0']],
    ['"a;;;"0', ['5', '-5', '0', 'text']],
    ['_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', ['5', '-5', '0', 'text']],
  ]) {
    it(`is ${4 - shown.length} of four values in the format ${format}`, async () => {
      const values = [number(5, 1), number(-5, 1), number(0, 1), styled('text', 1)];
      const rows = HEADER + values.map((cell, index) => row(`d${index}`, 'T', cell)).join('');
      const { records } = await readTable(workbook([{ rows }], { formats: [format] }));
      assert.deepEqual(
        records.flatMap(({ description }) => description ?? []),
        shown,
      );
    });
  }

  it('is not what shows, or is empty', async () => {
    const before = `<sheetFormatPr defaultRowHeight="15" zeroHeight="1"/>${columns('min="1" max="3" hidden="false"', 'min="4" max="16384" hidden="1"')}`;
    const rows =
      HEADER + rowWith('hidden="0" outlineLevel="1"', 'a', 'A') + rowWith('collapsed="1"', 'b', 'B') + hiddenRow();
    const { records, said } = await readTable(workbook([{ before, rows }]));
    assert.deepEqual([records.length, said], [2, []]);
  });

  it('is listed in runs, and not without end', async () => {
    const rows = Array.from({ length: 66 }, (_, index) => (index % 3 ? hiddenRow : row)(`d${index}`, 'T'));
    const { findings } = await readTable(workbook([{ rows: HEADER + rows.join('') }]));
    assert.match(findings[0].message, /: 3–4, 6–7, .* 60–61 and 2 more of the sheet "Sheet1"/);
  });

  it('does not settle the order of dates', async () => {
    const rows = row('id', 'modified') + row('a', '03/04/2021') + hiddenRow('b', '25/12/2020');
    const result = await readTable(workbook([{ rows }]));
    assert.match(withCode(result, 'date-order-unknown')[0].message, /no other date/);
  });

  it('is named as the cause when no dataset shows', async () => {
    for (const sheet of [
      { rows: HEADER + hiddenRow('a', 'A') },
      { rows: hiddenRow('id', 'title', 'SECRET') + row('a', 'A') },
      { state: 'hidden', rows: HEADER + row('a', 'A') },
    ]) {
      for (const sheets of [[sheet], [{ name: 'Read me', rows: row('Hello') }, sheet]]) {
        await assert.rejects(readTable(workbook(sheets)), /^(?!.*SECRET).*hidden rows.* add --hidden/);
        assert.equal((await readTable(workbook(sheets), { hidden: true })).record.title, 'A');
      }
    }
  });
});

describe('a hidden sheet', () => {
  for (const state of ['hidden', 'veryHidden']) {
    const bytes = workbook([
      { name: 'Old', state, rows: HEADER + row('SECRET', 'SECRET', 'SECRET') },
      { name: 'Now', rows: row('id', 'title') + row('a', 'A') },
    ]);

    it(`is not read when it is ${state}`, async () => {
      const { record, findings } = await readShown(bytes);
      assert.deepEqual(
        [record.title, findings.map(({ severity, message }) => `${severity}: ${message}`)],
        ['A', ['warning: The sheet "Old" is hidden, so it is not read. Show it, or add --hidden.']],
      );
    });

    it(`needs --hidden besides its name when it is ${state}`, async () => {
      await assert.rejects(readTable(bytes, { sheet: 'old' }), /The sheet "Old" is hidden\. Add --hidden/);
      assert.equal((await readTable(bytes, { sheet: 'old', hidden: true })).record.title, 'SECRET');
    });
  }
});

describe('hiding never opens a dataset', () => {
  for (const [header, closed, open] of [
    ['accessLevel', 'non-public', 'public'],
    ['Classification', 'SECRETWORD', 'public'],
    ['Publish?', 'no', 'yes'],
    ['Publish?', '', 'yes'],
    ['Do not publish', 'x', ''],
  ]) {
    it(`by a hidden column ${header} with "${closed}"`, async () => {
      const rows = row('id', 'title', header) + row('a', 'A', closed) + row('b', 'B', open);
      const bytes = workbook([{ before: hiddenColumn(3), rows }]);
      assert.deepEqual(await published(bytes), ['b']);
      const { records, findings } = await readShown(bytes);
      assert.deepEqual(records.at(-1), { identifier: 'b', title: 'B' });
      assert.ok(!JSON.stringify(findings).includes(`(${header})`));
    });
  }

  const LEVELLED = row('id', 'title', 'accessLevel', 'accessURL');
  const OPEN = row('b', 'B', 'public');
  const ways = {
    'a later row': { rows: LEVELLED + row('a', 'A', 'public') + OPEN + hiddenRow('a', '', 'non-public', 'urn:SECRET') },
    'an earlier row': { rows: LEVELLED + hiddenRow('a', 'SECRET', 'private') + row('a', 'A', 'public') + OPEN },
    'a row without an identifier': {
      rows: LEVELLED + row('a', 'A', 'public') + hiddenRow('', '', 'non-public', 'urn:SECRET') + OPEN,
    },
    'the format of the level': { rows: LEVELLED + row('a', 'A', styled('non-public', 1)) + OPEN },
    'the row from which a level is merged down': {
      rows: LEVELLED + hiddenRow('SECRET', 'SECRET', 'non-public') + row('a', 'A') + OPEN,
      after: '<mergeCell ref="C2:C3"/>',
    },
  };
  for (const [way, sheet] of Object.entries(ways)) {
    it(`by hiding ${way}`, async () => {
      const bytes = workbook([sheet], { formats: [';;;'] });
      assert.deepEqual(await published(bytes), ['b']);
      const [warning] = withCode(await readShown(bytes), 'access-level-hidden');
      assert.deepEqual([warning.record, warning.severity], ['a', 'warning']);
    });
  }

  it('by hiding a level that is not understood, or a formula without its result', async () => {
    const rows =
      LEVELLED + row('a', 'A', 'public') + hiddenRow('a', '', 'SECRETWORD') + row('b', 'B', '<c><f>A1</f></c>');
    const { levels, findings } = await readLevels(workbook([{ rows }]));
    assert.deepEqual(levels, ['PUBLIC ?', '?']);
    assert.doesNotMatch(JSON.stringify(findings), /SECRET/);
  });

  it('by hiding the identifiers that join its rows', async () => {
    const rows =
      LEVELLED + row('SECRET1', 'A', 'public') + row('SECRET2', 'B', 'public') + row('SECRET1', 'A', 'private');
    const bytes = workbook([{ before: hiddenColumn(1), rows }]);
    assert.deepEqual(await published(bytes), ['B']);
    assert.equal((await readShown(bytes)).records.length, 2);
  });

  it('by hiding the row that names the fields', async () => {
    const rows = hiddenRow('identifier', 'title', 'accessLevel') + row('ID', 'Name', 'Who may see it');
    assert.deepEqual(await published(workbook([{ rows: rows + row('a', 'A', 'non-public') + OPEN }])), ['b']);
  });

  it('by hiding its first row, which would give its links to the dataset above', async () => {
    const rest = row('', '', '', 'urn:SECRET').repeat(2);
    const bytes = workbook([{ rows: LEVELLED + OPEN + hiddenRow('SECRET', 'SECRET', 'public') + rest }]);
    const result = await readShown(bytes);
    assert.deepEqual(result.records, [{ identifier: 'b', title: 'B', accessLevel: 'public' }]);
    assert.deepEqual(
      withCode(result, 'row-of-hidden-dataset').map(({ source }) => source.line),
      [4, 5],
    );
  });

  it('nor closes the one above a hidden dataset', async () => {
    const rows = LEVELLED + OPEN + hiddenRow('a', 'A', 'non-public') + hiddenRow('', '', 'non-public', 'urn:u:1');
    assert.deepEqual(await published(workbook([{ rows }])), ['b']);
  });
});
