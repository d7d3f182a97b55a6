import assert from 'node:assert/strict';
import { expand } from '#src/graph/vocabulary.js';
import { validate } from '#src/index.js';
import { catalog, dataset, jsonInput, toJson, toStore, withCode } from '#test/support/records.js';

const ID = 'https://example.org/spend';
const POINT = '{"type":"Point","coordinates":[-1.5,53.8]}';
const SPEND = {
  title: 'Spending',
  description: 'Payments of each month',
  identifier: ID,
  license: 'Open Government Licence',
  keyword: ['money', 'council'],
  issued: '2012-05',
  modified: '2012-06-10',
  publisher: { name: 'Town Council', mbox: 'data@example.org' },
  landingPage: 'https://example.org/page',
  references: [
    'https://example.org/guide',
    { url: 'https://example.org/spec.pdf', title: 'Rules', format: 'application/pdf' },
  ],
  language: ['en'],
  frequency: 'R/P1M',
  temporal: '2010-01/2010-03',
  spatial: POINT,
  theme: ['http://eurovoc.europa.eu/209416'],
  distribution: [
    {
      downloadURL: 'https://example.org/dec.csv',
      accessURL: 'https://example.org/api',
      title: 'December',
      description: 'One row a payment',
      format: 'text/csv',
      conformsTo: 'https://example.org/schema.json',
      temporal: '2010/2010',
      spatial: POINT,
      identifier: 'https://example.org/spend/12',
    },
  ],
};

describe('UK data.json', () => {
  describe('the tables of data.gov.uk', () => {
    let store;
    before(async () => ({ store } = await toStore(jsonInput([SPEND]))));
    for (const [field, path, ...expected] of [
      ['title', 'dct:title', 'Spending'],
      ['description', 'dct:description', 'Payments of each month'],
      ['identifier', 'dct:identifier', ID],
      ['license', 'dcat:distribution/spelling:license', 'Open Government Licence'],
      ['keyword', 'dcat:keyword', 'money', 'council'],
      ['issued', 'dct:issued', '2012-05'],
      ['modified', 'dct:modified', '2012-06-10'],
      ['publisher.name', 'dct:publisher/foaf:name', 'Town Council'],
      ['publisher.mbox', 'dct:publisher/foaf:mbox', 'mailto:data@example.org'],
      ['landingPage', 'dcat:landingPage', 'https://example.org/page'],
      ['references', 'dct:references', 'https://example.org/guide', 'https://example.org/spec.pdf'],
      ['references.title', 'dct:references/dct:title', 'Rules'],
      ['language', 'dct:language', 'http://publications.europa.eu/resource/authority/language/ENG'],
      ['frequency', 'dct:accrualPeriodicity', 'http://publications.europa.eu/resource/authority/frequency/MONTHLY'],
      ['temporal', 'dct:temporal/dcat:endDate', '2010-03'],
      ['spatial', 'dct:spatial/dcat:centroid', 'POINT (-1.5 53.8)'],
      ['theme', 'dcat:theme', 'http://eurovoc.europa.eu/209416'],
      ['downloadURL', 'dcat:distribution/dcat:downloadURL', 'https://example.org/dec.csv'],
      ['accessURL', 'dcat:distribution/dcat:accessURL', 'https://example.org/api'],
      ['distribution.title', 'dcat:distribution/dct:title', 'December'],
      ['distribution.description', 'dcat:distribution/dct:description', 'One row a payment'],
      ['format', 'dcat:distribution/dcat:mediaType', 'https://www.iana.org/assignments/media-types/text/csv'],
      ['conformsTo', 'dcat:distribution/dct:conformsTo', 'https://example.org/schema.json'],
      ['distribution.temporal', 'dcat:distribution/dct:temporal/dcat:startDate', '2010'],
      ['distribution.spatial', 'dcat:distribution/dct:spatial/dcat:centroid', 'POINT (-1.5 53.8)'],
      ['distribution.identifier', 'dcat:distribution/dct:identifier', 'https://example.org/spend/12'],
    ]) {
      it(`${field} is ${path}`, () => {
        const step = (nodes, name) => nodes.flatMap((node) => store.getObjects(node, expand(name), null));
        assert.deepEqual(
          path
            .split('/')
            .reduce(step, [ID])
            .map(({ value }) => value),
          expected,
        );
      });
    }
  });

  for (const [form, source] of [
    ['a bare list', [SPEND]],
    ['datasets', { datasets: [SPEND] }],
    ['dataset', { dataset: [SPEND] }],
  ]) {
    it(`reads ${form}, and writes the same values as a list`, async () => {
      const { document, summary, conforms } = await toJson(jsonInput(source), 'uk');
      assert.deepEqual(document, [SPEND]);
      assert.deepEqual([summary.from, conforms], [['uk'], true]);
    });
  }

  it('writes a box as GeoJSON, a duration as its end, and the frequency under its own key', async () => {
    const source = dataset({ spatial: '1,2,3,4', temporal: '2019-04-01/P1Y', accrualPeriodicity: 'R/P1W' });
    const { record } = await toJson(catalog(source), 'uk');
    assert.deepEqual(JSON.parse(record.spatial), {
      type: 'Polygon',
      coordinates: [
        [
          [1, 2],
          [3, 2],
          [3, 4],
          [1, 4],
          [1, 2],
        ],
      ],
    });
    assert.match(record.temporal, /^2019-04-01\/2020-0(3-31|4-01)$/);
    assert.deepEqual([record.frequency, record.accrualPeriodicity], ['R/P1W', undefined]);
  });

  it('reports a place that is only a name', async () => {
    const result = await toJson(catalog(dataset({ spatial: 'Leeds' })), 'uk');
    assert.equal(result.record.spatial, undefined);
    assert.equal(withCode(result, 'place-no-coordinates')[0].value, 'Leeds');
  });

  it('converts Windows-1252, which is an error for validate', async () => {
    const input = {
      name: 'uk.json',
      content: Buffer.from(JSON.stringify([{ ...SPEND, title: 'Over £500' }]), 'latin1'),
    };
    const result = await toJson(input, 'uk');
    assert.deepEqual([result.record.title, result.conforms], ['Over £500', true]);
    assert.equal(withCode(await validate(input), 'encoding')[0].severity, 'error');
  });
});
