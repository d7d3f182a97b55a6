import assert from 'node:assert/strict';
import { expand } from '#src/graph/vocabulary.js';
import { fault } from '#test/support/faults.js';
import { jsonInput, toJson, toStore, withCode } from '#test/support/records.js';
import { objects, pairs, shown, UUID, valuesOf, withMapping } from './support.js';

const said = (result, code, key = 'value') => withCode(result, code).map((finding) => finding[key]);

describe("a CKAN package's publisher and identifier", () => {
  const iriOf = async (changes, options) => {
    const { store } = await toStore(shown(changes), 'dcat', options);
    return store.getSubjects(expand('rdf:type'), expand('dcat:Dataset'), null)[0].value;
  };
  /** What release 0.1.0 mints for the plain package. */
  const RELEASED = 'urn:uuid:425e298b-9e18-5e74-a6cf-abe45d71ea79';

  it("win over the aggregator's, which are reported", async () => {
    const result = await toJson(fault('meaning/harvested-ckan.json'), 'dcat-us');
    assert.deepEqual(
      [result.record.publisher.name, result.record.identifier],
      ['Example Town Council', 'town-lamps-7'],
    );
    assert.deepEqual(said(result, 'organization-not-publisher'), ['Regional Aggregator']);
    assert.deepEqual(said(result, 'passed-over'), ['0a0a0a0a-1111-4222-8333-444444444444']);
    assert.doesNotMatch((await toStore(fault('meaning/harvested-ckan.json'))).output, /aggregator/i);
  });

  for (const changes of [
    { extras: pairs({ publisher_name: 'Lab', publisher_email: 'lab@example.org', guid: 'w-7' }) },
    { extras: pairs({ dcat_publisher_name: 'Lab', dcat_publisher_email: 'lab@example.org', unique_id: 'w-7' }) },
    { extras: pairs({ publisher: '{"name": "Lab", "email": "lab@example.org"}', identifier: 'w-7', guid: 'other' }) },
    {
      publisher: [
        { name: 'Lab', email: 'lab@example.org' },
        { name: 'Zoo', email: 'zoo@example.org' },
      ],
      identifier: 'w-7',
    },
  ]) {
    it(`are read from ${JSON.stringify(changes)}`, async () => {
      const { store } = await toStore(shown(changes));
      assert.deepEqual(
        ['foaf:name', 'foaf:mbox', 'dct:identifier'].map((property) => valuesOf(store, property)),
        [['Lab'], ['mailto:lab@example.org'], ['w-7']],
      );
    });
  }

  for (const changes of [
    {},
    {
      extras: pairs({ harvest_source_title: 'Town portal', publisher_name: 'water office', guid: UUID.toUpperCase() }),
    },
    { extras: pairs({ publisher: 'https://example.org/org/7', identifier: 'n/a' }) },
    { publisher: UUID, identifier: { scheme: 'local' } },
    { organization: { title: 'Water Office', name: 'wo' }, publisher: 'wo' },
  ]) {
    it(`keep the released IRI with ${JSON.stringify(changes)}`, async () =>
      assert.equal(await iriOf(changes), RELEASED));
  }

  it("are the portal's own again with a mapping that says so", async () => {
    const fields = '    id: { first: [id] }\n    organization.title: { first: [organization.title] }';
    const stated = { publisher_name: 'Lab', identifier: 'w-7' };
    assert.notEqual(await iriOf(stated), RELEASED);
    assert.equal(await iriOf(stated, withMapping(`extends: ckan\ndataset:\n  fields:\n${fields}`)), RELEASED);
  });
});

describe("portals' extras", () => {
  it("give data.gov.uk's period and theme, and no UUID as a name", async () => {
    const result = await toJson(fault('meaning/ckan-extras.json'), 'dcat-us');
    const { contactPoint, temporal, theme } = result.record;
    assert.deepEqual(
      [contactPoint.fn, contactPoint.hasEmail, temporal, theme],
      [undefined, 'mailto:desk@example.org', '2001-04-01/2005-03-31', ['environment']],
    );
    assert.deepEqual(said(result, 'name-is-uuid', 'field'), ['result.maintainer']);
  });

  it('give no agent a UUID as its name', async () => {
    const agents = { author: UUID, contact: [{ name: UUID }], creator: [UUID], organization: { name: UUID } };
    const result = await toStore(shown(agents));
    assert.deepEqual(
      ['dct:creator', 'dcat:contactPoint', 'foaf:name'].flatMap((one) => valuesOf(result.store, one)),
      [],
    );
    assert.equal(said(result, 'name-is-uuid').length, 4);
  });

  for (const fields of [
    { temporal_coverage_from: '2001', temporal_coverage_to: '2005' },
    { time_period_coverage_start: '2001', time_period_coverage_end: '2005' },
    { 'temporal_coverage-from': '["2001"]', 'temporal_coverage-to': '["2005"]' },
    { temporal_coverage: '2001/2005' },
  ]) {
    it(`give a period from ${JSON.stringify(fields)}`, async () => {
      assert.equal((await toJson(shown({ extras: pairs(fields) }), 'dcat-us')).record.temporal, '2001/2005');
    });
  }

  it('give every theme', async () => {
    const extras = pairs({
      'theme-primary': 'Towns',
      'theme-secondary': '["Health", "Maps"]',
      topic_category: 'biota',
    });
    assert.deepEqual((await toJson(shown({ extras }), 'dcat-us')).record.theme, ['Towns', 'Health', 'Maps', 'biota']);
  });
});

describe("a CKAN resource's hash", () => {
  const SPDX = expand('spdx:checksumAlgorithm_');
  const withHash = (hash, algorithm) =>
    shown({ resources: [{ url: 'https://example.org/a', hash, hash_algorithm: algorithm }] });

  it('is a checksum in DCAT-AP, and comes back from there', async () => {
    const result = await toStore(fault('meaning/ckan-hash.json'), 'dcat-ap');
    const hashes = ['0a1b2c3d4e5f60718293a4b5c6d7e8f9', 'f9e8d7c6b5a493827160f5e4d3c2b1a0'];
    assert.deepEqual(
      objects(result.store, 'spdx:checksumValue').map(({ value, datatype }) => [value, datatype.value]),
      hashes.map((hash) => [hash, expand('xsd:hexBinary')]),
    );
    assert.deepEqual([result.summary.invalid, said(result, 'checksum-algorithm-inferred')], [0, [hashes[1]]]);
    const { record } = await toJson({ content: result.output }, 'ckan');
    assert.deepEqual(
      record.resources.map(({ hash, hash_algorithm }) => [hash, hash_algorithm]),
      hashes.map((hash) => [hash, `${SPDX}md5`]),
    );
  });

  for (const [hash, stated, algorithm, evidence] of [
    ['ab'.repeat(20), undefined, 'sha1', /length of 40/],
    ['AB'.repeat(32), undefined, 'sha256', /length of 64/],
    [`"${'ab'.repeat(16)}"`, undefined, 'md5', /length of 32/],
    [`sha3-256:${'ab'.repeat(32)}`, undefined, 'sha3_256', /prefix/],
    ['ab'.repeat(32), 'BLAKE3', 'blake3'],
    [`sha512:${'ab'.repeat(64)}`, 'SHA-512', 'sha512'],
  ]) {
    it(`is ${algorithm} for ${hash.slice(0, 12)}… ${stated ? 'as stated' : 'by inference'}`, async () => {
      const result = await toStore(withHash(hash, stated));
      assert.deepEqual(valuesOf(result.store, 'spdx:algorithm'), [SPDX + algorithm]);
      assert.match(valuesOf(result.store, 'spdx:checksumValue')[0], /^(?:ab)+$/);
      assert.match(said(result, 'checksum-algorithm-inferred', 'message').join(), evidence ?? /^$/);
    });
  }

  it('has no algorithm where nothing shows one', async () => {
    const { store } = await toStore(withHash('abcd'));
    assert.deepEqual([valuesOf(store, 'spdx:checksumValue'), valuesOf(store, 'spdx:algorithm')], [['abcd'], []]);
    const result = await toStore(withHash('abcd'), 'dcat-ap');
    assert.deepEqual([result.summary.invalid, said(result, 'incomplete').length], [0, 1]);
  });

  it('is reported when it is no checksum', async () => {
    const result = await toStore(withHash('see the readme', 'md5'));
    assert.deepEqual(valuesOf(result.store, 'spdx:checksum'), []);
    assert.deepEqual([said(result, 'checksum-syntax'), said(result, 'incomplete')], [['see the readme'], ['md5']]);
  });
});

describe("the portals' guesses", () => {
  const kindOf = async (resource) => {
    const result = await toStore(shown({ url: 'https://example.org/wells', resources: [resource] }));
    const downloads = valuesOf(result.store, 'dcat:downloadURL');
    const [link] = [...downloads, ...valuesOf(result.store, 'dcat:accessURL')];
    assert.equal(link, resource.url ?? resource.download_url);
    return [downloads.length > 0, withCode(result, 'resource-kind-inferred')];
  };

  for (const [url, format, isDownload, evidence] of [
    ['https://example.org/a.csv', 'CSV', true, 'its format is "CSV"'],
    ['https://example.org/?id=7', 'CSV', true, 'its format is "CSV"'],
    [`https://example.org/dataset/wells/resource/${UUID}/download/a`, 'CSV', true, 'its format'],
    ['https://example.org/datasets/wells?format=csv', 'CSV', true, 'its format'],
    ['https://example.org/api/views/abcd-1234', 'JSON', true, 'its format'],
    ['https://example.org/ows?service=WFS&request=GetFeature', 'GML', true, 'its format'],
    ['https://example.org/a', 'HTML', false, 'its format is "HTML"'],
    ['https://example.org/a', 'WMS', false, 'its format is "WMS"'],
    ['https://example.org', 'CSV', false, 'a bare host'],
    ['https://example.org/index.php#top', 'TIFF', false, 'a bare host'],
    ['https://example.org/dataset/wells?locale=en', 'CSV', false, "a catalog's page"],
    [`https://example.org/dataset/wells/resource/${UUID}`, 'CSV', false, "a catalog's page"],
    ['https://example.org/Water/Wells/abcd-1234', 'CSV', false, "a catalog's page"],
    ['https://example.org/srv/eng/catalog.search#/metadata/7', 'SHP', false, "a catalog's page"],
    ['https://doi.org/10.1234/wells', 'CSV', false, "a catalog's page"],
    ['https://example.org/files.html', 'CSV', false, 'a web page'],
    ['https://example.org/rest/services/Wells/MapServer', 'JSON', false, 'a service'],
    ['https://example.org/wells', 'CSV', false, "the package's own page"],
  ]) {
    it(`take ${url} in ${format} for ${isDownload ? 'a download' : 'an access URL'}`, async () => {
      const [taken, [{ kind, severity, message }]] = await kindOf({ url, format });
      assert.deepEqual([taken, kind, severity], [isDownload, 'inferred', 'info']);
      assert.ok(message.includes(evidence), message);
    });
  }

  it('are not made about a link whose kind is stated, unless it is a bare host', async () => {
    const url = 'https://example.org/a.csv';
    assert.deepEqual(await kindOf({ url, download_url: url }), [true, []]);
    assert.deepEqual(await kindOf({ url, access_url: url, format: 'CSV' }), [false, []]);
    const [isDownload, findings] = await kindOf({ download_url: 'https://example.org/' });
    assert.deepEqual([isDownload, findings.length], [false, 1]);
  });

  it("include each date of a package's entry that stands in", async () => {
    const entry = { metadata_created: '2020-01-02', metadata_modified: '2020-01-03' };
    const resources = [{ url: 'https://example.org/a', created: '2020-01-04', last_modified: '2020-01-05' }];
    const result = await toJson(shown({ ...entry, resources }), 'dcat-us');
    assert.deepEqual([result.record.issued, result.record.modified], Object.values(entry));
    assert.deepEqual(said(result, 'package-date-used').sort(), ['2020-01-02', '2020-01-03', '2020-01-04']);
    const stated = await toJson(
      shown({ ...entry, issued: '2019', extras: pairs({ dcat_modified: '2019-02' }) }),
      'dcat-us',
    );
    assert.deepEqual([stated.record.modified, said(stated, 'package-date-used')], ['2019-02', []]);
  });

  it("include Socrata's domain, owner and dates of the entry", async () => {
    const guesses = async (changes) => {
      const asset = { id: 'abcd-1234', name: 'Permits', domain: 'data.example.org', viewLastModified: 1_500_000_000 };
      const { findings } = await toStore(jsonInput({ ...asset, owner: { displayName: 'Ada' }, ...changes }));
      return findings.flatMap(({ kind, code }) => (kind === 'inferred' ? code : [])).sort();
    };
    assert.deepEqual(await guesses({}), ['contact-from-owner', 'package-date-used', 'publisher-from-domain']);
    const customFields = { 'Common Core': { 'Contact Name': 'Desk' } };
    assert.deepEqual(await guesses({ attribution: 'Office', dataUpdatedAt: '2020-01-02', customFields }), []);
  });
});
