import assert from 'node:assert/strict';
import { DomUtils, parseDocument } from 'htmlparser2';
import jsonld from 'jsonld';
import { convert } from '#src/index.js';
import { documentLoader } from '#src/syntax/rdf/contexts.js';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

const HOSTILE = '</script><b>"Lakes" & <!-- ponds';
const SOURCE = dataset({
  identifier: 'https://example.org/d/1',
  publisher: { name: 'Water Office', subOrganizationOf: { name: 'Interior' } },
  license: 'https://example.org/licence',
  spatial: '150.1,-34.2,151.3,-33.1',
  temporal: '2019-04-01/2020-03-31',
  issued: '1987',
  language: ['en-US'],
  theme: ['Water'],
  landingPage: 'https://example.org/lakes',
  isPartOf: 'https://example.org/d/0',
  distribution: [
    {
      title: 'Table',
      description: 'Rows',
      downloadURL: 'https://example.org/a.csv',
      mediaType: 'text/csv',
      format: 'CSV',
    },
    { accessURL: 'https://example.org/api' },
  ],
});
const markup = (changes) => toJson(catalog(dataset(changes)), 'schema-org');

describe('schema.org', () => {
  describe('the schema.org column of the field mappings', () => {
    let result;
    before(async () => (result = await toJson(catalog(SOURCE), 'schema-org')));
    const organization = {
      '@type': 'Organization',
      name: 'Water Office',
      memberOf: { '@type': 'Organization', name: 'Interior' },
    };
    const place = { '@type': 'Place', geo: { '@type': 'GeoShape', box: '-34.2 150.1 -33.1 151.3' } };
    for (const [key, expected] of Object.entries({
      '@type': 'Dataset',
      name: 'Lakes',
      description: SOURCE.description,
      keywords: ['lakes'],
      dateModified: '2021-03-04',
      publisher: organization,
      creator: organization,
      provider: { '@type': 'Organization', name: 'Data desk', email: 'data@example.org' },
      identifier: SOURCE.identifier,
      license: SOURCE.license,
      spatial: place,
      spatialCoverage: place,
      temporal: SOURCE.temporal,
      temporalCoverage: SOURCE.temporal,
      datePublished: '1987',
      inLanguage: 'en-US',
      about: { '@type': 'Thing', name: 'Water' },
      url: SOURCE.landingPage,
      isPartOf: { '@id': SOURCE.isPartOf, identifier: SOURCE.isPartOf },
      distribution: [
        {
          '@type': 'DataDownload',
          name: 'Table',
          description: 'Rows',
          contentUrl: 'https://example.org/a.csv',
          encodingFormat: 'CSV',
        },
        { '@type': 'DataDownload', contentUrl: 'https://example.org/api', url: 'https://example.org/api' },
      ],
    })) {
      it(`writes ${key}`, () => assert.deepEqual(result.record[key], expected));
    }
    it('writes a DataCatalog', () => assert.equal(result.document['@type'], 'DataCatalog'));

    it('reports the fields that have no place', () => {
      const fields = withCode(result, 'not-written').map(({ field }) => field);
      assert.deepEqual(fields, ['accessLevel', 'bureauCode', 'programCode', 'distribution.mediaType']);
    });

    it('expands offline with no key lost, and with links as IRIs', async () => {
      const [expanded] = await jsonld.expand(result.document, { safe: true, documentLoader: documentLoader() });
      const [record] = expanded['http://schema.org/dataset'];
      assert.equal(Object.keys(record).length, Object.keys(result.record).length);
      assert.deepEqual(record['http://schema.org/url'], [{ '@id': SOURCE.landingPage }]);
    });

    it('reads it back', async () => {
      const { record } = await toJson({ content: result.output }, 'dcat-us');
      const types = (key, value) => (key === '@type' ? undefined : value);
      const { accessLevel: _a, bureauCode: _b, programCode: _p, ...expected } = SOURCE;
      assert.deepEqual(JSON.parse(JSON.stringify(record, types)), expected);
    });
  });

  it('writes an open period with two dots', async () => {
    assert.equal((await markup({ temporal: '2011- present' })).record.temporalCoverage, '2011/..');
  });

  it('warns of a short description without padding it, and cuts a long one', async () => {
    const short = await markup({ description: 'Twelve chars' });
    assert.deepEqual([short.record.description, short.conforms], ['Twelve chars', true]);
    assert.equal(withCode(short, 'description-short')[0].severity, 'warning');
    const long = await markup({ description: '🌊'.repeat(7000) });
    assert.deepEqual(
      [[...long.record.description].length, withCode(long, 'text-cut').length, long.conforms],
      [5000, 1, true],
    );
  });

  it('leaves out a distribution with no link, and says so', async () => {
    const result = await markup({ distribution: [{ title: 'On request' }] });
    assert.deepEqual([result.record.distribution, withCode(result, 'incomplete').length], [undefined, 1]);
  });

  it('keeps markup as text in a script', async () => {
    const { output } = await convert(catalog(dataset({ title: HOSTILE })), { to: 'schema-org', syntax: 'script' });
    const [script, ...others] = DomUtils.findAll(() => true, parseDocument(output).children);
    assert.deepEqual([JSON.parse(DomUtils.textContent(script)).name, others], [HOSTILE, []]);
  });

  it('keeps markup as text in microdata', async () => {
    const { output } = await convert(catalog({ ...SOURCE, title: HOSTILE }), { to: 'schema-org', syntax: 'microdata' });
    const elements = DomUtils.findAll(() => true, parseDocument(output).children);
    assert.deepEqual(new Set(elements.map(({ name }) => name)), new Set(['div', 'meta', 'link']));
    assert.deepEqual(elements[0].attribs, {
      itemscope: '',
      itemtype: 'https://schema.org/Dataset',
      itemid: SOURCE.identifier,
    });
    assert.equal(elements.find(({ attribs }) => attribs.itemprop === 'name').attribs.content, HOSTILE);
    assert.equal(
      elements.find(({ attribs }) => attribs.itemprop === 'contentUrl').attribs.href,
      'https://example.org/a.csv',
    );
  });

  it('reads the scripts of a page, with their lines, past other markup and a broken script', async () => {
    const script = (text) => `<script type="application/ld+json">\n${text}\n</script>\n`;
    const ours = JSON.stringify({
      '@context': 'https://schema.org',
      '@type': 'Dataset',
      name: 'Lakes',
      identifier: 'a',
      dateModified: 'soon',
    });
    const content = `<!doctype html>\n<title>Lakes</title>\n${script('{"@type": "WebSite"}')}${script('{"cut": ')}${script(ours)}`;
    const { records, findings, summary } = await toJson({ name: 'page.html', content }, 'dcat-us', { validate: false });
    assert.deepEqual([records.map(({ title }) => title), summary.unreadable], [['Lakes'], 1]);
    assert.equal(findings.find(({ field }) => field === 'dateModified').source.line, 10);
  });

  it('follows references and prefixes in a graph', async () => {
    const { records } = await toJson(
      jsonInput({
        '@context': { sdo: 'http://schema.org/', '@vocab': 'https://schema.org/' },
        '@graph': [
          { '@type': 'WebPage', mainEntity: { '@id': '#d' } },
          {
            '@id': '#d',
            '@type': ['sdo:Dataset'],
            'sdo:name': { '@value': 'Seen', '@language': 'de' },
            keywords: 'a, b',
            publisher: { '@id': '#o' },
            isBasedOn: { '@type': 'Dataset', name: 'Cited' },
          },
          { '@id': '#o', '@type': 'Organization', name: 'Office', memberOf: { '@id': '#o' } },
        ],
      }),
      'dcat-us',
    );
    assert.deepEqual(
      records.map(({ title, keyword, publisher }) => [title, keyword, publisher.name]),
      [['Seen', ['a', 'b'], 'Office']],
    );
  });

  it('follows references between the items of a flattened list, in expanded form', async () => {
    const term = (name) => `http://schema.org/${name}`;
    const { record } = await toJson(
      jsonInput([
        {
          '@type': [term('Dataset')],
          [term('temporalCoverage')]: [{ '@value': '2001/2002' }],
          [term('distribution')]: [{ '@id': '_:d' }],
        },
        { '@id': '_:d', [term('contentUrl')]: [{ '@value': 'https://example.org/a.csv' }] },
      ]),
      'dcat-us',
    );
    assert.deepEqual([record.temporal, record.distribution[0].downloadURL], ['2001/2002', 'https://example.org/a.csv']);
  });

  it("accounts for each item of a catalog's list", async () => {
    const listed = [{ '@type': 'DataSet', name: 'A' }, { name: 'B' }, 'https://example.org/c'];
    const own = { '@type': 'DataCatalog', dataset: listed };
    for (const document of [own, { '@graph': [own] }]) {
      const { records, summary } = await toJson(
        jsonInput({ '@context': 'https://schema.org', ...document }),
        'dcat-us',
      );
      assert.deepEqual([records.map(({ title }) => title), summary.unreadable], [['A', 'B'], 1]);
    }
  });

  it('reads a creator in a role, by the parts of a name, and a contactPoint', async () => {
    const { record } = await toJson(
      jsonInput({
        '@context': 'https://schema.org',
        '@type': 'Dataset',
        creator: { '@type': 'Role', creator: { '@type': 'Person', givenName: 'A.', familyName: 'Author' } },
        contactPoint: { email: 'data@example.org' },
      }),
      'schema-org',
    );
    assert.deepEqual([record.creator.name, record.provider.email], ['A. Author', 'data@example.org']);
  });

  it('says that microdata is not read', async () => {
    const { output } = await convert(catalog(SOURCE), { to: 'schema-org', syntax: 'microdata' });
    await assert.rejects(convert({ content: output }, { to: 'dcat' }), /Only JSON-LD is read/);
  });
});
