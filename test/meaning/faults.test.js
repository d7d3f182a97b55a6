import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert, validate } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { EU, toGraph } from '#test/support/graphs.js';
import { toJson, withCode } from '#test/support/records.js';

const CC = 'https://creativecommons.org/licenses';
const meaning = (name) => fault(`meaning/${name}`);
/** A fault's file with some of its text replaced. */
const edited = (name, from, to) => ({ name, content: readFileSync(meaning(name), 'utf8').replace(from, to) });

describe('access, as the record says it', () => {
  it('takes no restriction for public, in whatever language', async () => {
    const input = meaning('restriction-not-in-english.xml');
    const { datasets } = await toGraph(input);
    assert.deepEqual(
      datasets.map((one) => one.codes('dct:accessRights')),
      Array(7).fill(['RESTRICTED']),
    );
    const { records } = await toJson(input, 'dcat-us');
    assert.deepEqual(new Set(records.map(({ accessLevel }) => accessLevel)), new Set(['restricted public']));
    assert.match(records[0].rights, /Artikel 13/);
  });

  it("reads INSPIRE's limitations, and keeps the reason", async () => {
    const { dataset } = await toGraph(meaning('inspire-access-iri.ttl'));
    assert.deepEqual(dataset.codes('dct:accessRights'), ['RESTRICTED']);
    assert.deepEqual(dataset.codes('dct:rights'), ['INSPIRE_Directive_Article13_1h']);
    assert.equal((await toJson(meaning('inspire-access-iri.ttl'), 'dcat-us')).record.accessLevel, 'restricted public');
  });

  it('takes noLimitations over the code `license`', async () => {
    const input = meaning('open-but-restricted.xml');
    assert.deepEqual((await toGraph(input)).dataset.codes('dct:accessRights'), ['PUBLIC']);
    assert.equal((await toJson(input, 'dcat-us')).record.accessLevel, 'public');
  });

  it('gives unclear wording no level in the graph, and the default with a warning in data.json', async () => {
    const input = edited('rights-merged.xml', 'Anyone may download.', 'Ask the clerk.');
    const graph = await toGraph(input);
    assert.deepEqual(graph.dataset.values('dct:accessRights'), []);
    assert.deepEqual(graph.dataset.values('dct:rights/rdfs:label'), ['Ask the clerk.']);
    const json = await toJson(input, 'dcat-us');
    assert.deepEqual([json.record.accessLevel, json.record.rights], ['public', 'Ask the clerk. Teaching only.']);
    for (const result of [graph, json]) assert.match(withCode(result, 'access-unclear')[0].message, /"Ask the clerk."/);
    const defaulted = await toGraph(input, 'dcat-ap', { defaults: { accessLevel: 'public' } });
    assert.deepEqual(defaulted.dataset.values('dct:accessRights'), []);
  });

  it('keeps access and use apart, except in data.json', async () => {
    const input = meaning('rights-merged.xml');
    const { ofType } = await toGraph(input);
    const statements = ofType('dct:RightsStatement').map((one) => one.values('rdfs:label'));
    assert.deepEqual(statements.filter(({ length }) => length > 0).sort(), [
      ['Anyone may download.'],
      ['Teaching only.'],
    ]);
    assert.equal((await toJson(input, 'dcat-us')).record.rights, 'Anyone may download. Teaching only.');
  });
});

describe('the licence, as the record says it', () => {
  const licenses = async (input, options) => (await toGraph(input, 'dcat-ap', options)).dataset.terms('dct:license');
  const defaults = { license: `${CC}/by/4.0/` };

  it('is found under an access constraint, and no default overrides it', async () => {
    assert.deepEqual(await licenses(meaning('licence-under-access.xml'), { defaults }), [`${CC}/by-nc-nd/4.0/`]);
  });

  it('is found in a sentence', async () => {
    const { named } = await toGraph(meaning('licence-named.xml'));
    const canada = 'https://open.canada.ca/en/open-government-licence-canada';
    for (const [identifier, iri] of Object.entries({
      'cc-sentence': `${CC}/by-sa/4.0/`,
      'etalab-pdf': 'https://spdx.org/licenses/etalab-2.0',
      'ogl-canada-fr': canada,
      'ogl-canada-en-control': canada,
      'ogl-uk': 'http://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/',
    })) {
      assert.deepEqual(named(identifier).terms('dct:license'), [iri], identifier);
    }
  });

  it('is none where it is denied, even with a default', async () => {
    const result = await toGraph(meaning('licence-denied.xml'), 'dcat-ap', { defaults });
    assert.deepEqual(result.dataset.terms('dct:license'), []);
    assert.match(result.dataset.terms('dct:rights/rdfs:label')[0], /not covered by/);
    assert.deepEqual([withCode(result, 'license-unclear').length, withCode(result, 'default-withheld').length], [1, 1]);
  });

  for (const name of ['licence-index-page.xml', 'security-scheme-as-licence.xml']) {
    it(`comes from its name in ${name}`, async () => {
      assert.deepEqual(await licenses(meaning(name)), [`${CC}/by/4.0/`]);
    });
  }

  it('is none where the rights name two', async () => {
    const input = edited('rights-merged.xml', 'Teaching only.', 'Roads: CC BY 4.0. Buildings: ODbL.');
    const result = await toGraph(input);
    assert.deepEqual(result.dataset.terms('dct:license'), []);
    assert.match(withCode(result, 'license-unclear')[0].message, /several licences/);
  });
});

describe('a default', () => {
  const turtle = (more) => ({
    name: 'a.ttl',
    content: `@prefix dct: <http://purl.org/dc/terms/> . @prefix dcat: <http://www.w3.org/ns/dcat#> .
      <urn:x:a> a dcat:Dataset ; dct:title "A" ; dct:identifier "a" ; ${more} .`,
  });
  const defaults = { accessLevel: 'public', license: 'https://example.org/default' };

  for (const [key, more, expected] of [
    ['accessLevel', 'dct:rights "Access is restricted to staff."', undefined],
    [
      'accessLevel',
      `dcat:distribution [ dcat:accessURL <urn:x:b> ; dct:accessRights <${EU}/access-right/RESTRICTED> ]`,
      undefined,
    ],
    ['accessLevel', 'dct:accessRights "No restrictions"', 'public'],
    ['license', 'dct:rights "Licensed under the Example Data Licence."', undefined],
    ['license', 'dct:rights "No licence is needed. Please credit us."', defaults.license],
  ]) {
    it(`for ${key} ${expected ? 'applies' : 'does not apply'} beside ${more}`, async () => {
      assert.equal((await toJson(turtle(more), 'dcat-us', { defaults })).record[key], expected);
    });
  }

  it("does not override what ckanext-spatial's extras say", async () => {
    const extras = [
      { key: 'access_constraints', value: '["Access is restricted to staff"]' },
      { key: 'licence', value: '["Creative Commons Attribution-NonCommercial 4.0"]' },
    ];
    const content = JSON.stringify({ id: 'a', name: 'a', title: 'A', private: false, extras });
    const { record } = await toJson({ name: 'a.json', content, from: 'ckan' }, 'dcat-us', { defaults });
    assert.deepEqual([record.accessLevel, record.license], ['restricted public', `${CC}/by-nc/4.0/`]);
  });
});

describe('links and services', () => {
  it('takes a home page and a catalog page for access URLs', async () => {
    const input = meaning('home-page-as-tiff.xml');
    const result = await toGraph(input);
    assert.deepEqual(result.dataset.values('dcat:distribution/dcat:downloadURL'), []);
    assert.deepEqual(result.dataset.codes('dcat:distribution/dct:format'), ['TIFF']);
    assert.match(withCode(result, 'link-kind-inferred')[0].message, /bare host/);
    assert.deepEqual(
      (await toJson(input, 'dcat-us')).record.distribution.map(({ accessURL, format }) => [accessURL, format]),
      [
        ['https://library.example.org/', 'TIFF'],
        ['https://library.example.org/catalog/hedges', undefined],
      ],
    );
  });

  it('gives application/http and geospatial to data.json alone, also by way of RDF', async () => {
    const input = edited('home-page-as-tiff.xml', /<formname>TIFF|org\/<\/networkr>/g, (found) =>
      found.startsWith('<') ? '<formname>Own format' : 'org/get?id=7</networkr>',
    );
    const { output } = await convert(input, { to: 'dcat' });
    assert.doesNotMatch(output, /application\/http|geospatial/);
    for (const source of [input, { name: 'a.ttl', content: output }]) {
      const { record } = await toJson(source, 'dcat-us');
      assert.deepEqual([record.distribution[0].mediaType, record.keyword], ['application/http', ['geospatial']]);
    }
  });

  it("leaves out a default whose rule the user's mapping removes", async () => {
    const mapping = fault('../mappings/no-geospatial.yaml');
    const { record } = await toJson(meaning('home-page-as-tiff.xml'), 'dcat-us', { mapping });
    assert.deepEqual([record.keyword, record.theme], [undefined, ['geospatial']]);
  });

  it('reads a service with its endpoint and the dataset that it serves', async () => {
    const { ofType, named, conforms } = await toGraph(meaning('service.xml'));
    const [service] = ofType('dcat:DataService');
    assert.deepEqual(service.values('dcat:endpointURL'), [
      'https://maps.example.org/wms?service=WMS&request=GetCapabilities',
    ]);
    assert.deepEqual(service.values('dcat:servesDataset'), [named('hedges-1').value]);
    assert.deepEqual([service.values('foaf:page'), conforms], [['https://www.example.org/about-us'], true]);
  });

  it('links a service by the given address when its dataset is not among the inputs', async () => {
    const { ofType } = await toGraph(edited('service.xml', '>hedges-1<', '>other<'), 'dcat');
    assert.deepEqual(ofType('dcat:DataService')[0].values('dcat:servesDataset'), [
      'https://catalog.example.org/csw?request=GetRecordById&id=hedges-1',
    ]);
  });

  it('reaches a distribution through its service', async () => {
    const input = meaning('service-only-distribution.ttl');
    const { dataset, conforms } = await toGraph(input);
    assert.deepEqual(
      [dataset.values('dcat:distribution/dcat:accessURL'), conforms],
      [['https://example.org/api'], true],
    );
    assert.equal((await toJson(input, 'dcat-us')).record.distribution[0].accessURL, 'https://example.org/api');
  });

  it("takes schema.org's contentUrl for no download where it is a repository", async () => {
    const distribution = [
      { contentUrl: 'https://example.org/birds', encodingFormat: 'git+https' },
      { contentUrl: 'https://example.org/moths' },
    ];
    const markup = { '@context': 'https://schema.org', '@type': 'Dataset', name: 'A', description: 'B', distribution };
    const result = await toGraph({ name: 'a.json', content: JSON.stringify(markup) });
    assert.deepEqual(result.dataset.values('dcat:distribution/dcat:downloadURL'), ['https://example.org/moths']);
    assert.equal(result.dataset.values('dcat:distribution/dcat:accessURL').length, 2);
    assert.equal(withCode(result, 'link-kind-inferred').length, 1);
  });

  it('reads a size in megabytes', async () => {
    const { dataset } = await toGraph(meaning('transfer-size.xml'));
    assert.deepEqual(dataset.values('dcat:distribution/dcat:byteSize'), ['2500000']);
  });
});

describe('people and offices', () => {
  it("names a nameless contact after the record's other one, where the target needs a name", async () => {
    const result = await toJson(meaning('nameless-contact.xml'), 'dcat-us-3');
    const [{ fn, hasEmail }] = result.record.contactPoint;
    assert.deepEqual([fn, hasEmail, result.conforms], ['Exampleshire Survey', 'mailto:help@example.org', true]);
    assert.equal(withCode(result, 'contact-name-borrowed')[0].kind, 'inferred');
  });

  it('makes a contact of each person, with their own address', async () => {
    const input = meaning('several-individuals.xml');
    const contacts = (await toGraph(input)).dataset.all('dcat:contactPoint');
    assert.deepEqual(contacts.map((one) => [...one.values('vcard:fn'), ...one.values('vcard:hasEmail')]).sort(), [
      ['Ada Quill'],
      ['Ben Reed', 'mailto:ben.reed@example.org'],
    ]);
    assert.equal((await toJson(input, 'dcat-us')).record.contactPoint.fn, 'Ben Reed');
  });

  it('keeps an office an organization, a parent a URL and a credit a text', async () => {
    const input = meaning('credit-and-parent.xml');
    const { record } = await toJson(input, 'schema-org');
    assert.deepEqual([record.provider['@type'], record.creator['@type']], ['Organization', 'Organization']);
    assert.equal(record.isPartOf['@id'], 'https://purl.example.org/landscape');
    assert.match(record.creditText, /^Please cite as/);
    assert.deepEqual((await toGraph(input)).dataset.values('dct:contributor'), []);
  });

  it('names a creator who is also the author once, and none who is "Unknown"', async () => {
    const people = ['Ada Sample', 'Unknown'].map((name) => ({ '@type': 'Person', name }));
    const markup = { '@context': 'https://schema.org', '@type': 'Dataset', name: 'A', creator: people, author: people };
    const { dataset } = await toGraph({ name: 'a.json', content: JSON.stringify(markup) }, 'dcat');
    assert.deepEqual(dataset.values('dct:creator/foaf:name'), ['Ada Sample']);
  });

  it('joins a given and a family name', async () => {
    const result = await toJson(meaning('given-and-family-name.ttl'), 'schema-org');
    assert.deepEqual(result.record.creator, { '@type': 'Person', name: 'Ada Sample' });
    assert.deepEqual(withCode(result, 'creator-from-publisher'), []);
  });

  it('lets the publisher stand as creator only where none is named, and says so', async () => {
    const none = await toJson(edited('given-and-family-name.ttl', /dct:creator \[.*?\] ;/s, ''), 'schema-org');
    assert.deepEqual(
      [none.record.creator.name, withCode(none, 'creator-from-publisher').length],
      ['Example Archive', 1],
    );
    const nameless = edited('given-and-family-name.ttl', /foaf:givenName.*"Sample"/s, 'foaf:age 3');
    assert.equal((await toJson(nameless, 'schema-org')).record.creator, undefined);
  });
});

describe('dates, languages and identifiers', () => {
  it("keeps the record's date and locale on the catalog record", async () => {
    const { dataset, ofType } = await toGraph(meaning('record-facts.xml'));
    const [entry] = ofType('dcat:CatalogRecord');
    assert.deepEqual([dataset.values('dct:modified'), dataset.codes('dct:language')], [[], ['ENG']]);
    assert.deepEqual([entry.values('dct:modified'), entry.codes('dct:language')], [['2021-01-04'], ['CYM', 'ENG']]);
    assert.deepEqual(entry.values('foaf:primaryTopic'), [dataset.value]);
    assert.deepEqual(dataset.codes('dct:accrualPeriodicity'), ['NOT_PLANNED']);
    const json = await toJson(meaning('record-facts.xml'), 'dcat-us');
    assert.deepEqual([json.record.modified, withCode(json, 'record-date-used').length], ['2021-01-04', 1]);
  });

  // prettier-ignore
  for (const [code, eu, us] of [
    ['continual', 'CONT', 'R/PT1S'], ['daily', 'DAILY', 'R/P1D'], ['weekly', 'WEEKLY', 'R/P1W'],
    ['fortnightly', 'BIWEEKLY', 'R/P0.5M'], ['semimonthly', 'MONTHLY_2', 'R/P0.5M'], ['monthly', 'MONTHLY', 'R/P1M'],
    ['quarterly', 'QUARTERLY', 'R/P3M'], ['biannually', 'ANNUAL_2', 'R/P0.5Y'], ['annually', 'ANNUAL', 'R/P1Y'],
    ['biennially', 'BIENNIAL', 'R/P2Y'], ['asNeeded', 'AS_NEEDED', 'irregular'], ['irregular', 'IRREG', 'irregular'],
    ['notPlanned', 'NOT_PLANNED', 'irregular'], ['unknown', 'UNKNOWN', 'irregular'], ['periodic', 'OTHER', 'irregular'],
  ]) {
    it(`reads ISO's ${code} as ${eu}, and gives data.json ${us}`, async () => {
      const input = edited('frequency.xml', /fortnightly/g, code);
      assert.deepEqual((await toGraph(input)).dataset.values('dct:accrualPeriodicity'), [`${EU}/frequency/${eu}`]);
      assert.equal((await toJson(input, 'dcat-us')).record.accrualPeriodicity, us);
    });
  }

  // prettier-ignore
  for (const [words, eu] of [['Continually', 'CONT'], ['As needed', 'AS_NEEDED'], ['Irregular', 'IRREG'], ['None planned', 'NOT_PLANNED']]) {
    it(`reads FGDC's ${words} as ${eu}`, async () => {
      const input = edited('rights-merged.xml', '<accconst>', `<status><update>${words}</update></status><accconst>`);
      assert.deepEqual((await toGraph(input)).dataset.codes('dct:accrualPeriodicity'), [eu]);
    });
  }

  it('tells FGDC records with one title apart, and keeps their IRIs', async () => {
    const [a, b] = ['a', 'b'].map((letter) => meaning(`same-title-${letter}.xml`));
    const { datasets, conforms } = await toGraph([a, b, b, b]);
    const identifiers = datasets.flatMap((one) => one.values('dct:identifier'));
    assert.deepEqual(identifiers, [
      'Hedgerows 2020',
      'Hedgerows 2020 (HedgesSouth)',
      'Hedgerows 2020 (#3)',
      'Hedgerows 2020 (#4)',
    ]);
    assert.ok(conforms);
    assert.equal(datasets[1].value, (await toGraph(b)).dataset.value);
  });

  it('says that the dialect of a data.json is a guess', async () => {
    const input = meaning('foreign-data-json.json');
    for (const result of [await convert(input, { to: 'dcat-ap' }), await validate(input)]) {
      const [{ severity, message }] = withCode(result, 'dialect-inferred');
      assert.equal(severity, 'warning');
      assert.match(message, /"uk" is a guess.*--from/);
    }
    assert.deepEqual(withCode(await convert(input, { to: 'dcat-ap', from: 'uk' }), 'dialect-inferred'), []);
  });

  it('doubts the dialect of a record by itself only when a key leads away from DCAT-US', async () => {
    const record = { identifier: 'a', title: 'Lakes', description: 'All lakes' };
    const doubts = async (json) =>
      withCode(await convert({ name: 'a.json', content: JSON.stringify(json) }, { to: 'dcat' }), 'dialect-inferred');
    assert.equal((await doubts(record)).length, 0);
    assert.equal((await doubts({ ...record, frequency: 'daily' })).length, 1);
    assert.equal((await doubts({ dataset: [record] })).length, 1);
  });

  for (const [to, key] of [
    ['dcat-us', 'title'],
    ['dcat-us-3', 'title'],
    ['schema-org', 'name'],
  ]) {
    it(`writes a record in one language as ${to}`, async () => {
      const { record } = await toJson(meaning('two-languages.ttl'), to);
      assert.deepEqual([record[key], record.description.slice(0, 12)], ['Brunnen', 'Alle Brunnen']);
    });
  }

  it('needs an identifier only where the target does', async () => {
    const conforms = async (to) => (await convert(meaning('no-identifier.jsonld'), { to, validate: false })).conforms;
    assert.ok((await convert(meaning('no-identifier.jsonld'), { to: 'dcat-ap' })).conforms);
    assert.deepEqual([await conforms('schema-org'), await conforms('dcat-us')], [true, false]);
  });
});

describe("what data.gov's harvester would drop", () => {
  const input = fault('stores/data-gov-drops.json');
  const CODES = ['identifier-id-missing', 'series-id-missing', 'service-identifier-missing'];
  const warned = async (source) =>
    (await validate(source)).findings.map(({ code }) => code).filter((code) => CODES.includes(code));

  it('is warned of', async () => {
    assert.deepEqual((await warned(input)).sort(), CODES);
  });

  it('is written with the keys that it needs, and reads back with the same identifier', async () => {
    const { output, conforms } = await convert(input, { to: 'dcat-us-3' });
    const written = { name: 'data.json', content: output };
    assert.deepEqual([await warned(written), conforms], [[], true]);
    const [before, after] = [await toGraph(input), await toGraph(written)];
    assert.equal(after.named('abc-1').value, before.named('abc-1').value);
  });
});
