import assert from 'node:assert/strict';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { catalog, dataset, jsonInput, toJson, toStore, withCode } from '#test/support/records.js';

const RESOURCE = {
  url: 'https://example.org/a.csv',
  mimetype: 'text/csv',
  format: 'CSV',
  name: 'Table',
  description: 'Rows',
};
const PACKAGE = {
  id: '0a1b2c3d-1111-4222-8333-444444444444',
  name: 'lakes',
  title: 'Lakes',
  notes: 'All lakes',
  tags: [{ name: 'water', id: '1', state: 'active' }],
  organization: { title: 'Water Office', name: 'Water Office' },
  maintainer: 'Data desk',
  maintainer_email: 'data@example.org',
  license_title: 'Creative Commons Attribution 4.0',
  groups: [{ title: 'Environment', name: 'environment' }],
  resources: [RESOURCE, { url: 'https://example.org/wms', format: 'OGC WMS' }, { url: 'https://example.org/b.csv' }],
};
const read = (changes) => toJson(jsonInput({ ...PACKAGE, ...changes }), 'dcat-us');

describe('CKAN', () => {
  describe('the CKAN column of the field mappings', () => {
    let [record, written] = [];
    before(async () => {
      const result = await read();
      record = result.record;
      written = (await toJson({ content: result.output }, 'ckan')).record;
    });
    for (const [field, value, inDataJson, inCkan] of [
      ['title', 'Lakes', (d) => d.title, (p) => p.title],
      ['notes', 'All lakes', (d) => d.description, (p) => p.notes],
      ['tags', 'water', (d) => d.keyword[0], (p) => p.tags[0].name],
      ['organization.title', 'Water Office', (d) => d.publisher.name, (p) => p.organization.title],
      ['maintainer', 'Data desk', (d) => d.contactPoint.fn, (p) => p.maintainer],
      ['maintainer_email', 'data@example.org', (d) => d.contactPoint.hasEmail.slice(7), (p) => p.maintainer_email],
      ['id', PACKAGE.id, (d) => d.identifier, (p) => p.id],
      [
        'license_title',
        'https://creativecommons.org/licenses/by/4.0/',
        (d) => d.license,
        (p) => p.license_title && p.license_url,
      ],
      ['groups', 'Environment', (d) => d.theme[0], (p) => p.groups[0].title],
      ['url of a file', RESOURCE.url, (d) => d.distribution[0].downloadURL, (p) => p.resources[0].url],
      ['url of a service', 'https://example.org/wms', (d) => d.distribution[1].accessURL, (p) => p.resources[1].url],
      [
        'url with no format',
        'https://example.org/b.csv',
        (d) => d.distribution[2].accessURL,
        (p) => p.resources[2].url,
      ],
      ['mimetype', 'text/csv', (d) => d.distribution[0].mediaType, (p) => p.resources[0].mimetype],
      ['format', 'CSV', (d) => d.distribution[0].format, (p) => p.resources[0].format],
      ['resources.name', 'Table', (d) => d.distribution[0].title, (p) => p.resources[0].name],
      ['resources.description', 'Rows', (d) => d.distribution[0].description, (p) => p.resources[0].description],
    ]) {
      it(`reads and writes ${field}`, () => assert.deepEqual([inDataJson(record), inCkan(written)], [value, value]));
    }
  });

  for (const [form, content, count] of [
    [
      'a search result',
      JSON.stringify({ success: true, result: { count: 2, results: [PACKAGE, { ...PACKAGE, id: 'b' }] } }),
      2,
    ],
    [
      'pages saved as one list',
      JSON.stringify([PACKAGE, { ...PACKAGE, id: 'b' }].map((one) => ({ success: true, result: { results: [one] } }))),
      2,
    ],
    ['package_show', JSON.stringify({ help: 'x', success: true, result: PACKAGE }), 1],
    ["DKAN's package_show", JSON.stringify({ success: true, result: [PACKAGE] }), 1],
    ['JSON Lines', `${JSON.stringify(PACKAGE)}\n${JSON.stringify({ ...PACKAGE, id: 'b' })}\n`, 2],
  ]) {
    it(`detects and reads ${form}`, async () => {
      const { records, summary } = await toJson({ content }, 'dcat-us');
      assert.deepEqual([summary.from, records.map(({ title }) => title)], [['ckan'], Array(count).fill('Lakes')]);
    });
  }

  it('says why a request failed', async () => {
    const reply = jsonInput({ success: false, error: { message: 'Not found' } });
    await assert.rejects(convert(reply, { to: 'dcat' }), /request that failed: Not found/);
  });

  it("puts the dataset's license_url on every distribution", async () => {
    const { store } = await toStore(jsonInput({ ...PACKAGE, license_url: 'https://example.org/l' }), 'dcat-ap');
    const licensed = store.getSubjects(expand('dct:license'), 'https://example.org/l', null);
    assert.deepEqual(licensed, store.getObjects(null, expand('dcat:distribution'), null));
    assert.equal(licensed.length, 3);
  });

  it('reads extras, carries unknown ones, and names a faulty one by its key and line', async () => {
    const extras = Object.entries({ language: '["en","ca"]', bureau_code: '010:12', award: 'A1', issued: 'soon' }).map(
      ([key, value]) => ({ key, value }),
    );
    const { record, findings } = await read({ extras });
    assert.deepEqual([record.language, record.bureauCode, record.award], [['en', 'ca'], ['010:12'], 'A1']);
    assert.equal(findings.find(({ field }) => field === 'extras.issued').source.path, 'extras[3].value');
  });

  it("never gives one contact's name another's address", async () => {
    const { record } = await read({
      maintainer_email: null,
      extras: [
        { key: 'contact_name', value: 'Lab' },
        { key: 'contact_email', value: 'lab@example.org' },
      ],
    });
    assert.deepEqual([record.contactPoint.fn, record.contactPoint.hasEmail], ['Lab', 'mailto:lab@example.org']);
  });

  it('keeps translations in RDF and in CKAN', async () => {
    const translated = {
      title_translated: { de: 'Seen', en: 'Lakes' },
      tags_translated: { de: ['Wasser'], en: ['water'] },
    };
    const input = jsonInput({ ...PACKAGE, ...translated, provenance: { en: 'Surveyed', de: 'Vermessen' } });
    const { store } = await toStore(input);
    assert.deepEqual(
      store
        .getObjects(null, expand('dct:title'), null)
        .map(({ id }) => id)
        .sort(),
      ['"Lakes"@en', '"Seen"@de', '"Table"'],
    );
    const [statement, ...others] = store.getObjects(null, expand('dct:provenance'), null);
    assert.deepEqual([store.countQuads(statement, expand('rdfs:label'), null, null), others], [2, []]);
    const { record } = await toJson(input, 'ckan');
    assert.deepEqual(
      [record.title, record.title_translated, record.tags_translated],
      ['Lakes', ...Object.values(translated)],
    );
  });

  it("undoes DKAN's escaping of tags, and takes a private package as non-public", async () => {
    const { record } = await read({ tags: [{ name: 'LAND &gt; SOILS' }], private: true, access_rights: 'Ask us' });
    assert.deepEqual([record.keyword, record.accessLevel], [['LAND > SOILS'], 'non-public']);
  });

  it('gives each written package a name of its own, and loses no US field', async () => {
    const sources = ['a', 'b'].map((identifier) => dataset({ identifier, title: 'Lacs d’été', temporal: '2020/2021' }));
    const result = await toJson(catalog(...sources), 'ckan');
    assert.equal(new Set(result.records.map(({ name }) => /^lacs-d-ete-[\da-f]{8}$/.exec(name)[0])).size, 2);
    assert.deepEqual([result.document.result.count, withCode(result, 'not-written')], [2, []]);
    const { record } = await toJson({ content: result.output }, 'dcat-us');
    for (const key of ['bureauCode', 'programCode', 'accessLevel', 'modified', 'temporal'])
      assert.deepEqual(record[key], sources[0][key]);
  });

  it('writes what package_create takes, and keeps the keywords that are no tags', async () => {
    const keyword = ['1,3-butadiene', 'Água', 'x', 'LAND > SOILS'];
    const source = dataset({
      keyword,
      accessLevel: 'non-public',
      theme: ['Air & Water'],
      license: 'https://creativecommons.org/publicdomain/zero/1.0/',
      type: 'Survey',
      extras: 'none',
      distribution: [{ accessURL: 'https://example.org/', id: '7' }],
    });
    const result = await toJson(catalog(source), 'ckan');
    const { tags, groups, owner_org, license_id, extras, resources } = result.record;
    assert.deepEqual(
      [tags, groups[0].name, owner_org, license_id, result.record.private, resources[0].id],
      [[{ name: 'Água' }], 'air-water', 'water-office', 'cc-zero', true, undefined],
    );
    assert.deepEqual(
      extras.filter(({ key }) => ['identifier', 'type', 'extras'].includes(key)),
      [{ key: 'identifier', value: 'lakes' }],
    );
    assert.deepEqual([withCode(result, 'not-a-tag').length, withCode(result, 'reserved-key').length], [3, 3]);
    assert.deepEqual((await toJson({ content: result.output }, 'dcat-us')).record.keyword, keyword);
  });

  it("keeps an organization's name, and replaces a package's that CKAN would refuse", async () => {
    const { record } = await toJson(
      jsonInput({ ...PACKAGE, name: 'Our Lakes', organization: { title: 'Water Office', name: 'wo' } }),
      'ckan',
    );
    assert.match(`${record.owner_org} ${record.name}`, /^wo lakes-[\da-f]{8}$/);
  });

  it('reads translations in any field, also as JSON in a string', async () => {
    const input = jsonInput({
      ...PACKAGE,
      title: { de: 'Seen', fr: 'Lacs', it: '' },
      notes: '{"de": "Alle", "fr": "Tous"}',
      tags: [],
      keywords: { de: ['Wasser'], fr: ['eau'] },
      organization: { title: { de: 'Amt', fr: 'Office' } },
      groups: [{ title: { de: 'Umwelt', fr: 'Environnement' } }],
    });
    const { record } = await toJson(input, 'dcat-us', { lang: 'fr' });
    assert.deepEqual(
      [record.title, record.description, record.keyword, record.publisher.name, record.theme.length],
      ['Lacs', 'Tous', ['eau'], 'Office', 1],
    );
  });

  it("never gives the organization another publisher's address", async () => {
    const publisher = { publisher_name: 'https://example.org/lab', publisher_email: 'lab@example.org' };
    const result = await toJson(jsonInput({ ...PACKAGE, ...publisher }), 'uk');
    assert.deepEqual(result.record.publisher, { name: 'Water Office' });
    assert.ok(withCode(result, 'passed-over').some(({ value }) => value === 'lab@example.org'));
  });

  it('reports a deleted package, and an extra that is named like bookkeeping', async () => {
    const result = await read({ state: 'deleted', extras: [{ key: 'type', value: 'Survey' }] });
    assert.deepEqual(
      ['not-active', 'not-read'].map((code) => withCode(result, code)[0].value),
      ['deleted', 'Survey'],
    );
  });

  it("reads DKAN's list in a list, and explains a list of names", async () => {
    const reply = (result) => jsonInput({ success: true, result });
    assert.equal((await toJson(reply([[PACKAGE, { ...PACKAGE, id: 'b' }]]), 'dcat-us')).records.length, 2);
    await assert.rejects(toJson(reply(['lakes']), 'dcat-us'), /package_list gives only names/);
  });

  it('loses only the line that is cut short', async () => {
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => JSON.stringify({ ...PACKAGE, id }));
    for (let cut = 1; cut < b.length; cut += 37) {
      const { records, summary } = await toJson({ content: [a, b.slice(0, cut), c, d].join('\n') }, 'dcat-us');
      assert.deepEqual([records.map(({ identifier }) => identifier), summary.unreadable], [['a', 'c', 'd'], 1]);
    }
  });
});
