import assert from 'node:assert/strict';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

/** Each row of the table: the 1.0 key, its value, and what 1.1 makes of it. */
const ROWS = [
  ['title', 'Lakes', (d) => d.title],
  ['description', 'All lakes', (d) => d.description],
  ['keyword', ['a', 'b'], (d) => d.keyword],
  ['modified', '2013-05-09', (d) => d.modified],
  ['publisher', 'Water Office', (d) => d.publisher.name],
  ['contactPoint', 'Data desk', (d) => d.contactPoint.fn],
  ['mbox', 'data@example.org', (d) => d.contactPoint.hasEmail.replace('mailto:', '')],
  ['identifier', 'lakes', (d) => d.identifier],
  ['accessLevel', 'restricted public', (d) => d.accessLevel],
  ['bureauCode', ['010:12'], (d) => d.bureauCode],
  ['programCode', ['010:001'], (d) => d.programCode],
  ['accessLevelComment', 'Ask first', (d) => d.rights],
  [
    'distribution',
    [{ accessURL: 'https://example.org/a.csv', format: 'text/csv' }],
    ({ distribution: [first] }) => [{ accessURL: first.downloadURL, format: first.mediaType }],
  ],
  ['webService', 'https://example.org/api', (d) => d.distribution[1].accessURL],
  ['license', 'https://example.org/licence', (d) => d.license],
  ['spatial', 'Ohio', (d) => d.spatial],
  ['temporal', '2009-09-01/2010-05-31', (d) => d.temporal],
  ['issued', '2011-11-22', (d) => d.issued],
  ['accrualPeriodicity', 'Semiweekly', (d) => d.accrualPeriodicity === 'R/P3.5D' && 'Semiweekly'],
  ['language', ['en-US'], (d) => d.language],
  ['dataQuality', true, (d) => d.dataQuality],
  ['theme', ['water'], (d) => d.theme],
  ['references', ['https://example.org/r'], (d) => d.references],
  ['landingPage', 'https://example.org/', (d) => d.landingPage],
  ['systemOfRecords', 'https://example.org/sorn', (d) => d.systemOfRecords],
  ['primaryITInvestmentUII', '010-000000001', (d) => d.primaryITInvestmentUII],
  ['dataDictionary', 'https://example.org/d', (d) => d.describedBy],
];
const OLD = Object.fromEntries(ROWS);

describe('Project Open Data 1.0', () => {
  let upgraded;
  before(async () => (upgraded = await toJson(jsonInput([OLD]), 'dcat-us')));
  for (const [key, value, inNew] of ROWS) it(`reads ${key}`, () => assert.deepEqual(inNew(upgraded.record), value));

  it('writes every row back', async () => {
    assert.deepEqual(upgraded.summary.from, ['pod-1.0']);
    const result = await toJson({ content: upgraded.output }, 'pod-1.0');
    assert.deepEqual([result.document, result.findings], [[OLD], []]);
  });

  it('splits strings, and reports a blank web service', async () => {
    const result = await toJson(jsonInput([{ ...OLD, keyword: 'a, b,c', webService: '\n' }]), 'dcat-us');
    assert.deepEqual([result.record.keyword, result.record.distribution.length], [['a', 'b', 'c'], 1]);
    assert.equal(withCode(result, 'blank-value')[0].field, 'webService');
  });

  it("takes the dataset's own link as a distribution, once", async () => {
    for (const [accessURL, count] of [
      ['https://example.org/a.csv', 2],
      ['https://example.org/b.csv', 3],
    ]) {
      const { record } = await toJson(jsonInput([{ ...OLD, accessURL, format: 'text/csv' }]), 'dcat-us');
      assert.deepEqual([record.distribution.length, record.distribution[0].downloadURL], [count, accessURL]);
    }
  });

  it('reports a frequency that it has no word for', async () => {
    const result = await toJson(catalog(dataset({ accrualPeriodicity: 'R/P10Y' })), 'pod-1.0');
    assert.deepEqual([result.record.accrualPeriodicity, withCode(result, 'frequency-unlisted').length], [undefined, 1]);
  });
});
