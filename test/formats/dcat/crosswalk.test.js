import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { RDF_SYNTAX_NAMES } from '#src/syntax/rdf/syntaxes.js';
import { catalog, dataset, jsonInput, toJson, toStore, withCode } from '#test/support/records.js';
import { canonical, parseWithLibrary } from '#test/syntax/rdf/support.js';
import { EU, EX, HEAD, readRdf, values } from './support.js';

const turtle = (triples, more = '') => ({ name: 'in.ttl', content: `${HEAD}:d a dcat:Dataset ; ${triples} . ${more}` });
const POLYGON = '{"type":"Polygon","coordinates":[[[2,49],[2,55],[-6,55],[-6,49],[2,49]]]}';
const OGL = 'http://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/';
const LINK = `dcat:accessURL <${EX}api>`;

describe('the DCAT column of the data.gov.uk crosswalk', () => {
  /** Each row is read from DCAT into its field, and written from the field to the end of a path. */
  const DATASET_ROWS = [
    ['dct:title "Spend"', 'title', 'Spend', 'dct:title'],
    ['rdfs:label "Spend"', 'title', 'Spend', 'dct:title'],
    ['dct:description "Monthly"', 'description', 'Monthly', 'dct:description'],
    ['rdfs:comment "Monthly"', 'description', 'Monthly', 'dct:description'],
    ['dct:identifier "lms"', 'identifier', 'lms', 'dct:identifier'],
    ['dct:title "No identifier"', 'identifier', `${EX}d`, 'dct:identifier'],
    [`dct:license <${OGL}>`, 'license', OGL, 'dct:license'],
    ['dct:license "Our own licence"', 'license', 'Our own licence', 'dct:license/dct:title'],
    ['dcat:keyword "geochemistry", "geology"', 'keyword', ['geochemistry', 'geology'], 'dcat:keyword'],
    ['dct:issued "2012-05"', 'issued', '2012-05', 'dct:issued'],
    ['dct:modified "2012-06-10"^^xsd:date', 'modified', '2012-06-10', 'dct:modified'],
    [
      'dct:publisher [ a foaf:Organization ; foaf:name "GS" ; foaf:mbox "gs@example.org" ]',
      'publisher',
      { name: 'GS', mbox: 'gs@example.org' },
      'dct:publisher/foaf:mbox',
      'mailto:gs@example.org',
    ],
    ['dcat:landingPage :page', 'landingPage', `${EX}page`, 'dcat:landingPage'],
    ['foaf:Document :guide', 'references', [`${EX}guide`], 'dct:references'],
    ['dct:language "en"', 'language', ['en'], 'dct:language', `${EU}language/ENG`],
    [
      'dct:language <http://id.loc.gov/vocabulary/iso639-1/en>',
      'language',
      ['en'],
      'dct:language',
      `${EU}language/ENG`,
    ],
    ['dct:accrualPeriodicity "R/P1W"', 'frequency', 'R/P1W', 'dct:accrualPeriodicity', `${EU}frequency/WEEKLY`],
    ['dct:temporal "2010-01/2010-03"', 'temporal', '2010-01/2010-03', 'dct:temporal/dcat:endDate', '2010-03'],
    [`dct:spatial '${POLYGON}'`, 'spatial', POLYGON, 'dct:spatial/rdf:type', 'http://purl.org/dc/terms/Location'],
    ['dcat:theme <http://eurovoc.europa.eu/209416>', 'theme', ['http://eurovoc.europa.eu/209416'], 'dcat:theme'],
  ];
  const DISTRIBUTION_ROWS = [
    ['dcat:downloadURL :file', 'downloadURL', `${EX}file`, 'dcat:downloadURL'],
    ['dct:title "Only a page"', 'accessURL', `${EX}api`, 'dcat:accessURL'],
    ['dct:title "December"', 'title', 'December', 'dct:title'],
    ['dct:description "All of it"', 'description', 'All of it', 'dct:description'],
    [
      'dcat:mediaType "text/csv"',
      'format',
      'text/csv',
      'dcat:mediaType',
      'https://www.iana.org/assignments/media-types/text/csv',
    ],
    ['dct:conformsTo :schema', 'conformsTo', `${EX}schema`, 'dct:conformsTo'],
    ['dct:temporal "2010/2010"', 'temporal', '2010/2010', 'dct:temporal/dcat:startDate', '2010'],
    [`dct:spatial '${POLYGON}'`, 'spatial', POLYGON, 'dct:spatial/rdf:type', 'http://purl.org/dc/terms/Location'],
    ['dct:identifier "r1"', 'identifier', 'r1', 'dct:identifier'],
  ];

  async function inDcat(record) {
    const { output } = await convert(jsonInput([{ title: 'T', ...record }]), { from: 'uk', to: 'dcat' });
    return (await readRdf(output)).records[0].root;
  }

  for (const [triples, field, value, path, term = value] of DATASET_ROWS) {
    it(`${field} from ${triples.slice(0, 50)}`, async () => {
      assert.deepEqual((await toJson(turtle(triples), 'uk')).record[field], value);
      assert.deepEqual(values(await inDcat({ [field]: value }), path), [term].flat());
    });
  }

  it("takes a distribution's IRI for its identifier", async () => {
    const { record } = await toJson(turtle('dcat:distribution :r', `:r ${LINK} .`), 'uk');
    assert.equal(record.distribution[0].identifier, `${EX}r`);
  });

  for (const [triples, field, value, path, term = value] of DISTRIBUTION_ROWS) {
    it(`distribution.${field} from ${triples.slice(0, 50)}`, async () => {
      const { record } = await toJson(turtle('dcat:distribution :r', `:r ${LINK} ; ${triples} .`), 'uk');
      assert.deepEqual(record.distribution[0][field], value);
      const root = await inDcat({ distribution: [{ accessURL: `${EX}api`, [field]: value }] });
      assert.deepEqual(values(root, `dcat:distribution/${path}`), [term]);
    });
  }
});

describe('RDF cases from the field', () => {
  it('gives the same triples in every syntax, whatever links and text hold', async () => {
    const input = catalog(dataset({ title: 'x\u001by', landingPage: 'https://example.org/a>b' }));
    const graphs = new Set();
    for (const syntax of RDF_SYNTAX_NAMES) {
      const { output } = await convert(input, { to: 'dcat-ap', syntax });
      assert.ok(!output.includes('\u001b') && output.includes('https://example.org/a%3Eb'), syntax);
      graphs.add(await canonical(await parseWithLibrary(syntax, output)));
    }
    assert.equal(graphs.size, 1);
  });

  it('keeps every language in RDF, and picks one elsewhere whatever the order of triples', async () => {
    const titles = ['"Lakes"@en', '"Seen"@de', '"Lacs"@fr'];
    for (const order of [titles, titles.toReversed()]) {
      const input = turtle(`dct:title ${order.join(', ')}`);
      assert.equal((await toStore(input, 'dcat-ap')).store.countQuads(null, 'http://purl.org/dc/terms/title'), 3);
      assert.equal((await toJson(input, 'dcat-us')).record.title, 'Lakes');
      assert.equal((await toJson(input, 'dcat-us', { lang: 'fr' })).record.title, 'Lacs');
    }
  });

  it('reads vcard:hasValue, keeps all contacts in RDF, and reports those that data.json has no room for', async () => {
    const input = turtle(`dcat:contactPoint [ vcard:fn "A" ; vcard:hasEmail [ vcard:hasValue <mailto:a@example.org> ] ],
      [ vcard:fn "B" ; vcard:hasEmail <mailto:b@example.org> ]`);
    assert.equal((await toStore(input, 'dcat-ap')).store.countQuads(null, 'http://www.w3.org/ns/dcat#contactPoint'), 2);
    const result = await toJson(input, 'dcat-us');
    assert.equal(result.record.contactPoint.hasEmail, 'mailto:a@example.org');
    assert.equal(withCode(result, 'too-many-values')[0].source.line, 2);
  });

  it('brings spellings, own keys, parents and frequencies back through DCAT-AP, and nothing derived', async () => {
    const distribution = [
      { '@type': 'dcat:Distribution', downloadURL: `${EX}a.csv`, mediaType: 'text/csv' },
      { '@type': 'dcat:Distribution', accessURL: `${EX}b`, format: 'csv' },
    ];
    const child = dataset({
      identifier: 'c',
      isPartOf: 'lakes',
      language: ['en-us'],
      modified: 'R/P1W',
      award: { n: 1 },
      distribution,
    });
    const input = catalog(child, dataset());
    const { records: expected } = await toJson(input, 'dcat-us');
    assert.deepEqual(expected[0].distribution, distribution);
    for (const syntax of RDF_SYNTAX_NAMES) {
      const { output } = await convert(input, { to: 'dcat-ap', syntax });
      const back = await toJson({ name: 'unnamed', content: output }, 'dcat-us');
      assert.deepEqual([back.records, back.findings], [expected, []], syntax);
    }
  });

  it('has nothing to say of a catalog that says nothing of itself', async () => {
    assert.deepEqual((await convert(catalog(dataset()), { to: 'dcat-ap' })).findings, []);
  });

  it('keeps every one of 40,000 keywords', async () => {
    const keywords = Array.from({ length: 40_000 }, (_, n) => `"k${n}"`).join(', ');
    const { store } = await toStore(turtle(`dcat:keyword ${keywords}`), 'dcat-ap');
    assert.equal(store.countQuads(null, 'http://www.w3.org/ns/dcat#keyword'), 40_000);
  });
});
