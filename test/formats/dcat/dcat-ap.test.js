import assert from 'node:assert/strict';
import fc from 'fast-check';
import { originAt } from '#src/findings/origin.js';
import { expand } from '#src/graph/vocabulary.js';
import { loadChecker } from '#src/shacl/checker.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { rulesOfProfile } from '#test/profiles/support.js';
import { runs } from '#test/support/seeds.js';
import { codes, EU, EX, follow, readTurtle, values, writeRdf } from './support.js';

const DATASET = ':d a dcat:Dataset ; dct:title "T" ; dct:description "D"';
const CSV = 'https://www.iana.org/assignments/media-types/text/csv';

describe('writing DCAT-AP', () => {
  let checker;
  before(async () => {
    checker = await loadChecker({
      shapes: ['dcat-ap', 'dcat-ap-common'].map((name) => ({ builtIn: `shapes/${name}.ttl` })),
    });
  });

  /** Every output is parsed again and checked whole, with no background facts. */
  async function adapted(triples, more = '') {
    const read = await readTurtle(`${DATASET} ; ${triples} . ${more}`);
    for (const record of read.records) record.notes.all.length = 0;
    const { graph } = await parseRdf('out', Buffer.from(await writeRdf('dcat-ap', read)));
    const findings = await checker.check(graph, originAt({ file: 'out' }));
    assert.deepEqual(
      findings.filter(({ severity }) => severity === 'error').map(({ message }) => message),
      [],
    );
    return { root: graph.named(`${EX}d`), graph, codes: [...read.records, ...read.catalogs].flatMap(codes) };
  }

  const DOWNLOAD = 'dcat:downloadURL :f';
  for (const [triples, path, expected, code] of [
    [
      'dct:publisher [ a foaf:Organization ; foaf:name "P" ]',
      'dct:publisher/rdf:type',
      ['foaf:Organization', 'foaf:Agent'].map(expand),
    ],
    ['dct:publisher [ foaf:mbox <mailto:a@example.org> ]', 'dct:publisher', [], 'incomplete'],
    ['dct:type :t', 'spelling:type', [`${EX}t`], 'incomplete'],
    ['dct:type <http://purl.org/dc/dcmitype/StillImage>', 'dct:type/skos:prefLabel', ['Still Image']],
    [`dcat:theme <${EU}data-theme/ENVI>`, 'dcat:theme/skos:prefLabel', ['Environment']],
    ['dcat:theme [ rdfs:label "Lakes" ]', 'spelling:theme/rdfs:label', ['Lakes'], 'code-left-out'],
    ['dct:type "Map"', 'dct:type/skos:prefLabel', ['Map']],
    [`dcat:distribution [ ${DOWNLOAD} ]`, 'dcat:distribution/dcat:accessURL', [`${EX}f`]],
    [`dcat:distribution [ ${DOWNLOAD} ]`, 'dcat:distribution/cw:inferred', [expand('dcat:accessURL')]],
    [
      `dcat:distribution [ ${DOWNLOAD} ; dcat:mediaType <${CSV}> ]`,
      'dcat:distribution/dct:format',
      [`${EU}file-type/CSV`],
    ],
    [`dcat:distribution [ ${DOWNLOAD} ; dct:format <${EU}file-type/CSV> ]`, 'dcat:distribution/dcat:mediaType', [CSV]],
    [
      `dcat:distribution [ ${DOWNLOAD} ; dct:format <${EU}file-type/WMS_SRVC> ]`,
      'dcat:distribution/dcat:mediaType',
      [],
    ],
    [`dcat:distribution [ ${DOWNLOAD} ; dct:rights "A", "B" ]`, 'dcat:distribution/dct:rights/rdfs:label', ['A', 'B']],
    [
      `dcat:distribution [ ${DOWNLOAD} ; spdx:checksum [ spdx:checksumValue "ab" ] ]`,
      'dcat:distribution/spdx:checksum',
      [],
      'incomplete',
    ],
    [
      'dcat:landingPage :page ; dcat:distribution [ dct:title "x" ]',
      'dcat:distribution/dcat:accessURL',
      [`${EX}page`],
      'access-url-from-landing-page',
    ],
    ['dcat:distribution [ dct:title "x" ]', 'dcat:distribution', [], 'incomplete'],
    ['dct:issued "2020", "2021"', 'dct:issued', ['2020'], 'too-many-values'],
    [
      'dct:spatial [ locn:geometry "{}", "POINT (1 2)"^^gsp:wktLiteral ]',
      'dct:spatial/locn:geometry',
      ['POINT (1 2)'],
      'too-many-values',
    ],
    ['dct:spatial [ locn:geometry [ gsp:asWKT "POINT (1 2)" ] ]', 'dct:spatial/locn:geometry', ['POINT (1 2)']],
    ['dct:source :far', 'prov:wasDerivedFrom', [`${EX}far`], 'link-generalised'],
    ['dcat:qualifiedRelation [ dct:relation :far ; dcat:hadRole :role ]', 'dct:relation', [`${EX}far`], 'incomplete'],
    ['redacted:modified "[[REDACTED-EX B6]]"', 'redacted:modified', [], 'redacted'],
    ['spelling:language "en-us" ; key:award "1"', 'key:award', ['1']],
    ['dcat:keyword "x\\u001By"', 'dcat:keyword', ['xy'], 'character-removed'],
  ]) {
    it(`${triples} gives ${path}`, async () => {
      const result = await adapted(triples);
      assert.deepEqual([values(result.root, path), result.codes], [expected, code ? [code] : []]);
    });
  }

  it('keeps a link to a record that is described', async () => {
    const { root } = await adapted(
      'dcat:inSeries :s',
      ':s a dcat:DatasetSeries ; dct:title "S" ; dct:description "D" .',
    );
    assert.deepEqual(values(root, 'dcat:inSeries'), [`${EX}s`]);
  });

  it('describes a catalog only with a title, a description and a publisher', async () => {
    const catalog = ':c a dcat:Catalog ; dct:title "C" ; dct:description "D"';
    const without = await adapted('dcat:keyword "k"', `${catalog} .`);
    assert.deepEqual([without.graph.named(`${EX}c`).properties.size, without.codes], [0, ['catalog-incomplete']]);
    const { graph, root } = await adapted('dcat:keyword "k"', `${catalog} ; dct:publisher "P" .`);
    assert.deepEqual(follow(graph.named(`${EX}c`), 'dcat:dataset'), [root]);
  });

  it('looks again at a node that has lost a value which its class needs', async () => {
    const checksum = '[ spdx:algorithm "x" ; spdx:checksumValue :a ]';
    const { root } = await adapted(`dcat:distribution [ dcat:accessURL :u ; spdx:checksum ${checksum} ]`);
    assert.deepEqual(values(root, 'dcat:distribution/spdx:checksum'), []);
  });

  it('makes any dataset with a title and a description conform', async () => {
    const rules = await rulesOfProfile('dcat-ap');
    const properties = [...new Set([...rules.values()].flatMap((rule) => [...rule.properties.keys()]))];
    const classes = [...rules.keys()].filter((type) => !/#(?:Data|Catalog$)/.test(type));
    const property = fc.constantFrom(...properties.map((iri) => `<${iri}>`));
    const plain = fc.constantFrom('"x"', '"2020"', '"ab"@de', '7', '" "', `"${EX}a"`, ':a', ':b', '[]');
    const { triples } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        plain,
        tie('triples').map((inner) => `[ ${inner} ]`),
        fc.tuple(fc.constantFrom(...classes), tie('triples')).map(([type, inner]) => `[ a <${type}> ; ${inner} ]`),
      ),
      triples: fc
        .array(fc.tuple(property, tie('value')), { minLength: 1, maxLength: 8 })
        .map((all) => all.map((pair) => pair.join(' ')).join(' ; ')),
    }));
    // These would make records of their own, which have no title.
    const isOneRecord = (text) => !/#(?:dataset|service|distribution)>/.test(text);
    const conforms = async (own, ofDistribution) =>
      void (await adapted(`${own} ; dcat:distribution [ ${ofDistribution} ]`));
    // An agent that has only an IRI has no name, and gets none.
    const hasNamedAgents = (text) => !/\/(?:publisher|creator)> (?::|"http)/.test(text);
    const sound = triples.filter(isOneRecord).filter(hasNamedAgents);
    await fc.assert(fc.asyncProperty(sound, sound, conforms), runs(150));
  });
});

describe('the options of RDF output', () => {
  const write = async (settings, triples = 'dcat:keyword "k"') => {
    const read = await readTurtle(`${DATASET} ; ${triples} .`);
    return { text: await writeRdf('dcat', read, settings), codes: codes(read.records[0]) };
  };

  it('refuses a graph or a frame that the syntax has no use for', async () => {
    await assert.rejects(write({ syntax: 'turtle', graph: `${EX}g` }), /Turtle has no named graphs/);
    await assert.rejects(write({ syntax: 'turtle', frame: {} }), /Add --syntax jsonld/);
  });

  it('reports what a frame leaves out', async () => {
    const frame = {
      '@context': { title: expand('dct:title') },
      '@type': expand('dcat:Dataset'),
      '@explicit': true,
      title: {},
    };
    const { text, codes: found } = await write({ frame });
    assert.equal(JSON.parse(text)['@graph'][0].title, 'T');
    assert.deepEqual(found, ['not-in-frame', 'not-in-frame']);
  });

  it('reports a property that RDF/XML has no name for', async () => {
    assert.deepEqual((await write({ syntax: 'rdfxml' }, `<${EX}2020> "x"`)).codes, ['property-not-xml']);
  });
});
