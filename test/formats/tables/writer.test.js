import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { convert } from '#src/index.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';

const files = [1, 2].map((n) => ({ title: `File ${n}`, accessURL: `https://example.org/${n}`, size: n }));

const AWKWARD = [
  dataset({
    title: '=HYPERLINK("https://example.org")',
    description: "'=one\r\ntwo; é",
    keyword: ['1,3-butadiene', '"a"', '@b', 'c;d'],
    publisher: { name: 'Parks, Trees', url: 'u', subOrganizationOf: { name: 'City', code: '1' } },
    spatial: '-77.1,38.7,-76.9,39',
    dataQuality: false,
    references: ['https://example.org/a,b', 'https://example.org/c'],
    distribution: files,
  }),
  dataset({
    identifier: 'own',
    format: 'f',
    Tags: 't',
    webService: 'w',
    'a (JSON)': 'j',
    '=x': 'x',
    '': 'e',
    'distribution.title': 'd',
    extras: { a: [1] },
  }),
  dataset({
    identifier: 'withheld',
    modified: '[[REDACTED-EX B6]]',
    keyword: '[[REDACTED-EX B6]]',
    theme: ['[[REDACTED-EX B6]]'],
    distribution: '[[REDACTED-EX B6]]',
  }),
  dataset({ identifier: undefined, distribution: files }),
];

describe('writing tables', () => {
  for (const to of ['csv', 'xlsx']) {
    it(`gives back awkward datasets from ${to}`, async () => {
      const { bytes } = await convert(catalog(...AWKWARD), { to });
      const [back, direct] = await Promise.all(
        [{ name: 'table', content: bytes }, catalog(...AWKWARD)].map((input) => toJson(input, 'dcat-us')),
      );
      assert.deepEqual(back.summary.from, [to]);
      assert.deepEqual(back.records, direct.records);
    });
  }

  it('writes a row a distribution, and no cell that runs', async () => {
    const { output } = await convert(catalog(...AWKWARD), { to: 'csv' });
    const [first, second] = parse(output, { columns: true, bom: true });
    assert.deepEqual([first.identifier, second.identifier, second['distribution.title']], ['lakes', 'lakes', 'File 2']);
    assert.equal(first.publisher, '"Parks, Trees", City');
    assert.deepEqual(
      parse(output, { bom: true })
        .flat()
        .filter((cell) => /^[=+\-@]/.test(cell)),
      [],
    );
  });

  it('marks a CSV file as UTF-8 only where that matters', async () => {
    const [plain, accented] = await Promise.all(
      ['Lakes', 'Forêts'].map((title) => convert(catalog(dataset({ title })), { to: 'csv' })),
    );
    assert.deepEqual([plain.output.slice(0, 6), accented.output.slice(0, 6)], ['title,', '\ufefftitle']);
  });

  it('reports half a character, which UTF-8 cannot hold', async () => {
    const result = await convert(catalog(dataset({ title: '😀 it\udc92s' })), { to: 'csv' });
    assert.match(result.output, /^😀 it\ufffds,/m);
    assert.equal(withCode(result, 'cell-half-character')[0].field, 'title');
  });

  it('cuts only what a worksheet cannot hold, and says so', async () => {
    const input = catalog(dataset({ description: 'a b '.repeat(10_000) }));
    const [asCsv, asXlsx] = await Promise.all(['csv', 'xlsx'].map((to) => convert(input, { to })));
    assert.deepEqual(
      [asCsv, asXlsx].map((result) => withCode(result, 'text-cut').map(({ field }) => field)),
      [[], ['description']],
    );
  });
});
