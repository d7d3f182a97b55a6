import assert from 'node:assert/strict';
import jsonld from 'jsonld';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { catalog, dataset, jsonInput, toJson, toStore, withCode } from '#test/support/records.js';

const EU = 'http://publications.europa.eu/resource/authority/';
const ID = 'https://example.org/d/1';

const FULL = dataset({
  identifier: ID,
  keyword: ['1,3-butadiene', 'LAND > SOILS'],
  publisher: { name: 'Water Office', subOrganizationOf: { name: 'Interior' } },
  license: 'https://example.org/licence',
  rights: 'Ask first',
  spatial: '150.1,-34.2,151.3,-33.1',
  temporal: '2019-04-01/2020-03-31',
  issued: '1987',
  accrualPeriodicity: 'R/P1Y',
  language: ['en-US'],
  dataQuality: true,
  theme: ['Water'],
  references: ['https://example.org/report'],
  landingPage: 'https://example.org/lakes',
  isPartOf: 'waters',
  systemOfRecords: 'https://example.org/sorn',
  primaryITInvestmentUII: '010-000000001',
  describedBy: 'https://example.org/dictionary',
  describedByType: 'application/pdf',
  conformsTo: 'https://example.org/standard',
  distribution: [
    {
      title: 'Table',
      description: 'One row a lake',
      downloadURL: 'https://example.org/lakes.csv',
      accessURL: 'https://example.org/get',
      mediaType: 'text/csv',
      format: 'CSV',
      describedBy: 'https://example.org/columns',
      describedByType: 'application/schema+json',
      conformsTo: 'https://example.org/csvw',
    },
  ],
});
const PARENT = dataset({ identifier: 'waters', title: 'Waters' });

function valuesAt(store, path, start = ID) {
  const step = (nodes, name) => nodes.flatMap((node) => store.getObjects(node, expand(name), null));
  return path
    .split('/')
    .reduce(step, [start])
    .map(({ value }) => value);
}

const withoutTypes = (value) =>
  JSON.parse(JSON.stringify(value, (key, member) => (key === '@type' ? undefined : member)));
const back = (changes, options) => toJson(catalog(dataset(changes)), 'dcat-us', options);

describe('DCAT-US 1.1', () => {
  describe('the DCAT column of the field mappings', () => {
    let store;
    before(async () => ({ store } = await toStore(catalog(FULL, PARENT))));
    for (const [field, path, ...expected] of [
      ['title', 'dct:title', 'Lakes'],
      ['description', 'dct:description', FULL.description],
      ['keyword', 'dcat:keyword', '1,3-butadiene', 'LAND > SOILS'],
      ['modified', 'dct:modified', '2021-03-04'],
      ['publisher.name', 'dct:publisher/foaf:name', 'Water Office'],
      ['subOrganizationOf', 'dct:publisher/org:subOrganizationOf/foaf:name', 'Interior'],
      ['contactPoint.fn', 'dcat:contactPoint/vcard:fn', 'Data desk'],
      ['contactPoint.hasEmail', 'dcat:contactPoint/vcard:hasEmail', 'mailto:data@example.org'],
      ['identifier', 'dct:identifier', ID],
      ['accessLevel', 'dct:accessRights', `${EU}access-right/PUBLIC`],
      ['accessLevel', 'pod:accessLevel', 'public'],
      ['bureauCode', 'pod:bureauCode', '010:12'],
      ['programCode', 'pod:programCode', '010:001'],
      ['license', 'dcat:distribution/dct:license', 'https://example.org/licence'],
      ['rights', 'dcat:distribution/dct:rights/rdfs:label', 'Ask first'],
      [
        'spatial',
        'dct:spatial/dcat:bbox',
        'POLYGON ((150.1 -34.2, 151.3 -34.2, 151.3 -33.1, 150.1 -33.1, 150.1 -34.2))',
      ],
      ['temporal', 'dct:temporal/dcat:startDate', '2019-04-01'],
      ['temporal', 'dct:temporal/dcat:endDate', '2020-03-31'],
      ['issued', 'dct:issued', '1987'],
      ['accrualPeriodicity', 'dct:accrualPeriodicity', `${EU}frequency/ANNUAL`],
      ['language', 'dct:language', `${EU}language/ENG`],
      ['dataQuality', 'pod:dataQuality', 'true'],
      ['theme', 'dcat:theme/skos:prefLabel', 'Water'],
      ['references', 'dct:references', 'https://example.org/report'],
      ['landingPage', 'dcat:landingPage', 'https://example.org/lakes'],
      ['isPartOf', 'dct:isPartOf/dct:title', 'Waters'],
      ['systemOfRecords', 'pod:systemOfRecords', 'https://example.org/sorn'],
      ['primaryITInvestmentUII', 'pod:primaryITInvestmentUII', '010-000000001'],
      ['describedBy', 'pod:describedBy', 'https://example.org/dictionary'],
      ['describedByType', 'pod:describedByType', 'application/pdf'],
      ['conformsTo', 'dct:conformsTo', 'https://example.org/standard'],
      ['downloadURL', 'dcat:distribution/dcat:downloadURL', 'https://example.org/lakes.csv'],
      ['accessURL', 'dcat:distribution/dcat:accessURL', 'https://example.org/get'],
      ['mediaType', 'dcat:distribution/dcat:mediaType', 'https://www.iana.org/assignments/media-types/text/csv'],
      ['format', 'dcat:distribution/dct:format', `${EU}file-type/CSV`],
      ['distribution.title', 'dcat:distribution/dct:title', 'Table'],
      ['distribution.description', 'dcat:distribution/dct:description', 'One row a lake'],
      ['distribution.describedBy', 'dcat:distribution/pod:describedBy', 'https://example.org/columns'],
      ['distribution.describedByType', 'dcat:distribution/pod:describedByType', 'application/schema+json'],
      ['distribution.conformsTo', 'dcat:distribution/dct:conformsTo', 'https://example.org/csvw'],
    ]) {
      it(`${field} is ${path}`, () => assert.deepEqual(valuesAt(store, path), expected));
    }
    it('dataset is dcat:dataset', () => assert.equal(store.getObjects(null, expand('dcat:dataset'), null).length, 2));
    it('leaves no licence on a dataset that has distributions', () =>
      assert.deepEqual(valuesAt(store, 'dct:license'), []));
  });

  it('comes back whole, with no finding', async () => {
    const { records, findings, document } = await toJson(catalog(FULL, PARENT), 'dcat-us');
    assert.deepEqual(withoutTypes(records), [FULL, PARENT]);
    assert.deepEqual(findings, []);
    assert.equal(document['@context'], 'https://project-open-data.cio.gov/v1.1/schema/catalog.jsonld');
    assert.equal(document.conformsTo, 'https://project-open-data.cio.gov/v1.1/schema');
  });

  it('expands offline under our own context, with no key lost and links as IRIs', async () => {
    const { document } = await toJson(catalog({ ...FULL, award: 7 }), 'dcat-us', { ownContext: true });
    const [expanded] = await jsonld.expand(document, { safe: true, documentLoader: assert.fail });
    const [record] = expanded[expand('dcat:dataset')];
    assert.equal(Object.keys(record).length, Object.keys(document.dataset[0]).length);
    assert.deepEqual(record[expand('dct:license')], [{ '@id': FULL.license }]);
    assert.deepEqual(record[expand('dcat:distribution')][0][expand('dcat:downloadURL')], [
      { '@id': 'https://example.org/lakes.csv' },
    ]);
  });

  for (const spelled of [
    { language: ['en-us', 'en', 'en-GB', 'us-EN'] },
    { rights: 'N/A' },
    { accrualPeriodicity: 'R/P3.5D' },
    { modified: 'R/P1W' },
    { modified: 'R/P1W', accrualPeriodicity: 'R/P1D' },
    { modified: '2020-02-03T04:05:06', issued: '2021-03' },
    { temporal: 'R/2019-04-01/P1D' },
    { spatial: 'POINT (7 46)' },
    { modified: '[[REDACTED-EX B6]]', distribution: '[[REDACTED-EX B3]]', keyword: ['a', '[[REDACTED-EX B3]]'] },
    { award: { number: 7, tags: [true, null] }, 'odd key/é': 'x', ['__proto__']: 'kept' },
    { distribution: [{ accessURL: 'https://example.org/', modified: '2020', temporal: 'last year', size: 3 }] },
  ]) {
    it(`keeps ${JSON.stringify(spelled)} as it came, also through Turtle`, async () => {
      const source = catalog(dataset(spelled));
      const turtle = { name: 'hub.ttl', content: (await convert(source, { to: 'dcat' })).output };
      const sorted = (record) => ({ ...record, language: record.language?.toSorted() });
      for (const input of [source, turtle]) {
        assert.deepEqual(sorted(withoutTypes((await toJson(input, 'dcat-us')).record)), sorted(dataset(spelled)));
      }
    });
  }

  for (const [changes, key, expected, code] of [
    [{ keyword: 'parks' }, 'keyword', ['parks'], 'list-expected'],
    [{ keyword: ['a', 'a'] }, 'keyword', ['a'], 'repeated-value'],
    [{ title: ['Lakes'] }, 'title', 'Lakes', 'single-expected'],
    [{ title: 2020 }, 'title', '2020', 'text-expected'],
    [{ license: 'n/a' }, 'license', undefined, 'placeholder'],
    [{ landingPage: '\n' }, 'landingPage', undefined, 'blank-value'],
    [{ dataQuality: 'true' }, 'dataQuality', true, 'boolean-form'],
    [{ publisher: 'Parks' }, 'publisher', { '@type': 'org:Organization', name: 'Parks' }, 'object-expected'],
    [{ title: { a: 1 } }, 'title', undefined, 'wrong-structure'],
    [{ LandingPage: 'https://example.org/' }, 'landingPage', 'https://example.org/', 'key-case'],
    [
      { landingPage: ' https://example.org/bus stops%20a' },
      'landingPage',
      'https://example.org/bus%20stops%20a',
      'link-encoded',
    ],
    [{ temporal: '2016' }, 'temporal', '2016/2016'],
    [{ temporal: '3/4/2001 - 05/06/2009' }, 'temporal', undefined],
    [
      { license: "<p>Use under <a href='https://example.org/l'>our terms</a></p>" },
      'license',
      undefined,
      'license-is-text',
    ],
    [{ rights: 'r'.repeat(300) }, 'rights', `${'r'.repeat(254)}…`, 'text-cut'],
  ]) {
    it(`reports what it does with ${JSON.stringify(changes).slice(0, 70)}`, async () => {
      const { record, findings } = await back(changes);
      assert.deepEqual(record[key], expected);
      const finding = findings.find((one) => one.kind !== 'violation' && (code === undefined || one.code === code));
      assert.match(finding.source.path, new RegExp(`^dataset\\[0\\]\\.${key}`, 'i'));
      assert.ok(finding.source.line > 4);
    });
  }

  it('does not guess at an address with a space, and reads two addresses as two', async () => {
    const spaced = await back({ contactPoint: { fn: 'Desk', hasEmail: 'mailto:a b@example.org' } });
    assert.equal(spaced.record.contactPoint.hasEmail, undefined);
    assert.equal(withCode(spaced, 'email-syntax').length, 1);
    const two = { identifier: ID, contactPoint: { fn: 'Desk', hasEmail: 'a@example.org; b@example.org' } };
    const { store } = await toStore(catalog(dataset(two)));
    assert.deepEqual(valuesAt(store, 'dcat:contactPoint/vcard:hasEmail'), [
      'mailto:a@example.org',
      'mailto:b@example.org',
    ]);
    assert.equal(withCode(await back(two), 'too-many-values')[0].value, 'mailto:b@example.org');
  });

  it('takes a repeating modified for the frequency elsewhere, and makes up no date', async () => {
    const { store } = await toStore(catalog(dataset({ identifier: ID, modified: 'R/P1W' })), 'dcat-ap');
    assert.deepEqual(valuesAt(store, 'dct:modified'), []);
    assert.deepEqual(valuesAt(store, 'dct:accrualPeriodicity'), [`${EU}frequency/WEEKLY`]);
  });

  for (const to of ['dcat-ap', 'uk', 'schema-org']) {
    it(`leaves redactions out of ${to}, with a finding each`, async () => {
      const redacted = { modified: '[[REDACTED-EX B6]]', distribution: '[[REDACTED-EX B3]]' };
      const result = await convert(catalog(dataset(redacted)), { to });
      assert.doesNotMatch(result.output, /REDACTED/);
      assert.deepEqual(
        withCode(result, 'redacted')
          .map(({ field }) => field)
          .sort(),
        ['distribution', 'modified'],
      );
    });
  }

  it('gives a download the media type that its format or link settles, or else makes it an access URL', async () => {
    const links = [
      { downloadURL: 'https://example.org/a', format: 'csv' },
      { downloadURL: 'https://example.org/b.pdf' },
      { downloadURL: 'https://example.org/c' },
    ];
    const { record, conforms, findings } = await back({ distribution: links });
    assert.deepEqual(withoutTypes(record.distribution), [
      { ...links[0], mediaType: 'text/csv' },
      { ...links[1], mediaType: 'application/pdf' },
      { accessURL: 'https://example.org/c' },
    ]);
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['media-type-inferred', 'media-type-inferred', 'download-without-media-type'],
    );
    assert.ok(conforms);
  });

  it('reports licences on which the distributions disagree', async () => {
    const distribution = ['a', 'b'].map((name) => ({
      accessURL: `https://example.org/${name}`,
      license: `https://example.org/terms/${name}`,
    }));
    const result = await toJson(jsonInput([dataset({ distribution })]), 'dcat-us', { from: 'uk' });
    assert.equal(result.record.license, undefined);
    assert.deepEqual(
      withCode(result, 'terms-differ').map(({ source }) => source.path),
      ['[0].distribution[0].license', '[0].distribution[1].license'],
    );
  });

  it('takes the language of --lang, then English, whatever the order of the triples', async () => {
    const titles = ['"Lacs"@fr', '"Lakes"@en', '"Seen"@de'];
    for (const order of [titles, titles.toReversed()]) {
      const content = `<${ID}> a <${expand('dcat:Dataset')}>; <${expand('dct:title')}> ${order.join(', ')}.`;
      const titleIn = async (lang) => (await toJson({ name: 'a.ttl', content }, 'dcat-us', { lang })).record.title;
      assert.deepEqual([await titleIn('de-CH'), await titleIn('it'), await titleIn()], ['Seen', 'Lakes', 'Lakes']);
    }
  });

  it("writes a service's endpoint as a distribution, and reports a catalog entry and a nameless collection", async () => {
    const content = `
      @prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
      <${ID}> a dcat:DataService; dct:title "Maps"; dcat:endpointURL <https://example.org/wms>; dct:isPartOf [ dct:title "All" ] .
      <${ID}/entry> a dcat:CatalogRecord; <http://xmlns.com/foaf/0.1/primaryTopic> <${ID}> .`;
    const result = await toJson({ name: 'a.ttl', content }, 'dcat-us');
    assert.deepEqual(
      [result.record.distribution[0].accessURL, result.record.isPartOf],
      ['https://example.org/wms', undefined],
    );
    assert.deepEqual(
      withCode(result, 'not-written').map(({ field }) => field),
      ['dcat:CatalogRecord', 'dct:isPartOf'],
    );
  });

  it('says that a publisher which is only an IRI has no name', async () => {
    const content = `<${ID}> a <${expand('dcat:Dataset')}>; <${expand('dct:publisher')}> <https://example.org/office>.`;
    assert.match(withCode(await toJson({ content }, 'dcat-us'), 'incomplete')[0].message, /^dct:publisher has no name/);
  });

  it('keeps 40,000 keywords', async () => {
    const keyword = Array.from({ length: 40_000 }, (_, index) => `k${index}`);
    assert.deepEqual((await back({ keyword })).record.keyword, keyword);
  });
});
