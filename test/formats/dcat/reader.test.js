import assert from 'node:assert/strict';
import { detectDcat } from '#src/formats/dcat/detect.js';
import { Fit } from '#src/formats/format.js';
import { expand, PREFIXES } from '#src/graph/vocabulary.js';
import { outlineOf } from '#src/syntax/json/outline.js';
import { RDF_SYNTAX_NAMES } from '#src/syntax/rdf/syntaxes.js';
import { canonical, parseWithLibrary } from '#test/syntax/rdf/support.js';
import {
  codes,
  EU,
  EX,
  findingsOf,
  follow,
  HEAD,
  readRdf,
  passThrough,
  readTurtle,
  values,
  writeRdf,
} from './support.js';

const roots = ({ records }) => records.map(({ root }) => root.value.replace(EX, ''));
const dataset = async (triples, more = '') => (await readTurtle(`:d a dcat:Dataset ; ${triples} . ${more}`)).records[0];

describe('cutting RDF into records', () => {
  it('finds datasets, series and services in the order of the file', async () => {
    const read = await readTurtle(`:c a dcat:Catalog ; dcat:dataset :b, :untyped, :far .
      :s a dcat:DatasetSeries ; dct:title "S" .
      :b a dcat:Dataset ; dct:source :mentioned ; dcat:distribution [ dcat:accessService :api, [ a dcat:DataService ; dct:title "x" ] ] .
      :api a dcat:DataService ; dcat:servesDataset :b .
      :untyped dct:title "U" .
      :mentioned a dcat:Dataset .`);
    assert.deepEqual(roots(read), ['s', 'b', 'api', 'untyped']);
    assert.deepEqual(codes(read.records[3]), ['class-implied']);
    assert.deepEqual(values(read.catalogs[0].root, 'dcat:dataset'), [`${EX}far`]);
  });

  it('stops at other records, in cycles too, and keeps what names them', async () => {
    const { records } = await readTurtle(`
      :a a dcat:Dataset ; dct:identifier "A" ; dcat:keyword "a" ; dct:hasPart :b .
      :b a dcat:Dataset ; dcat:keyword "b" ; dct:isPartOf :a ; dct:publisher :p .
      :p org:subOrganizationOf :q . :q org:subOrganizationOf :p .`);
    assert.deepEqual(values(records[1].root, 'dct:isPartOf/dct:identifier'), ['A']);
    assert.deepEqual(values(records[1].root, 'dct:isPartOf/dcat:keyword'), []);
    assert.deepEqual(values(records[1].root, 'dct:isPartOf/rdf:type'), []);
  });

  it('names a blank record that another links to, and turns seriesMember round', async () => {
    const { records } = await readTurtle(`[] a dcat:DatasetSeries ; dct:title "S" ; dcat:seriesMember _:m .
      _:m a dcat:Dataset ; dct:title "M" .`);
    const [series, member] = records.map(({ root }) => root);
    assert.deepEqual(values(series, 'dcat:seriesMember'), [member.value]);
    assert.match(series.value, /^urn:uuid:/);
    assert.deepEqual(values(member, 'dcat:inSeries'), [series.value]);
  });

  for (const syntax of RDF_SYNTAX_NAMES) {
    it(`gives a sound catalog back unchanged as ${syntax}, with shared nodes still one`, async () => {
      const turtle = `:c a dcat:Catalog ; dct:title "C" ; dcat:dataset :a, :b ; dcat:record :r ; dct:publisher :p .
        :r a dcat:CatalogRecord ; foaf:primaryTopic :a .
        :a a dcat:Dataset ; dct:title "Lakes"@en, "Seen"@de, "Lacs"@fr ; dct:publisher :p ; dct:license :l ; :own ( 1 [ :p 2 ] ) ;
          dct:issued "2020-01-02+02:00"^^xsd:date ; dcat:distribution [ a dcat:Distribution ; dcat:accessURL :b ] .
        :b a dcat:Dataset ; dct:publisher :p ; dct:source :a .
        :p foaf:name "P" ; :address [ :street "x" ; :town [ :name "y" ] ] .
        :quality dqv:computedOn :a ; dqv:value 0.5 .
        :remark :about :quality .`;
      const read = await readTurtle(turtle);
      const written = await parseWithLibrary(syntax, await writeRdf('dcat', read, { syntax }));
      assert.equal(await canonical(written), await canonical(await parseWithLibrary('turtle', HEAD + turtle)));
      assert.deepEqual([read, ...read.records].flatMap(codes), []);
    });
  }

  it('reports what is outside every record, once for each thing', async () => {
    const read = await readTurtle(`:d a dcat:Dataset .
      :lost a dcat:Distribution ; dct:format [ rdfs:label "x" ] .
      :page a <http://www.w3.org/ns/hydra/core#PagedCollection> .`);
    const found = findingsOf(read).map(({ code, severity, source }) => `${code} ${severity} ${source.line}`);
    assert.deepEqual(found, ['paging-left-out info 3', 'outside-records warning 2']);
  });

  it("leaves out a page's Hydra paging, but not a dataset's own", async () => {
    const page = `@prefix hydra: <http://www.w3.org/ns/hydra/core#> .
      :c a dcat:Catalog, hydra:Collection ; dct:title "C" ; dcat:dataset :d ; hydra:totalItems 9 ; hydra:view :page .
      :page a hydra:PartialCollectionView ; hydra:next :page2 .
      :all hydra:member :d ; hydra:search [ hydra:template "/{?q}" ; hydra:mapping [ hydra:variable "q" ] ] .
      :d a dcat:Dataset ; hydra:view [ hydra:next :rows2 ] .`;
    const read = await readTurtle(page);
    const written = await writeRdf('dcat', read, { syntax: 'ntriples' });
    assert.deepEqual(written.match(/(?<=hydra\/core#)\w+/g), ['view', 'next']);
    assert.match(written, /rows2/);
    assert.deepEqual(values(read.catalogs[0].root, 'dct:title'), ['C']);
    assert.deepEqual(
      findingsOf(read).map(({ code, severity }) => `${code} ${severity}`),
      ['paging-left-out warning'],
    );
  });

  const STRAYS = `:d a dcat:Dataset ; dct:title "D" ; dct:description "D" .
    :term a skos:Concept ; skos:prefLabel "Kept" ; :note _:both .
    :other a :Thing ; :note _:both . _:both :says "x" .
    :bare a skos:Concept .
    :leads :to [ a dcat:Distribution ] .
    :untyped dcat:byteSize "many" .
    :Kind rdfs:subClassOf dcat:Dataset .`;

  for (const syntax of RDF_SYNTAX_NAMES) {
    it(`passes what is outside every record through to dcat as ${syntax}`, async () => {
      const { text, findings } = await passThrough(STRAYS, 'dcat', { syntax });
      const written = await parseWithLibrary(syntax, text);
      assert.equal(await canonical(written), await canonical(await parseWithLibrary('turtle', HEAD + STRAYS)));
      assert.deepEqual([...new Set(findings.map(({ severity }) => severity))], ['info']);
    });
  }

  it('passes to dcat-ap only what cannot break its shapes, and warns of the rest', async () => {
    const { text, findings } = await passThrough(STRAYS, 'dcat-ap', { syntax: 'ntriples' });
    const subjects = new Set(text.match(/(?<=^<http:\/\/example.org\/)\w+/gm));
    assert.deepEqual([...subjects].sort(), ['d', 'other', 'term']);
    const warned = findings.filter(({ severity }) => severity === 'warning');
    assert.deepEqual(warned.map(({ value }) => value.slice(EX.length)).sort(), ['Kind', 'bare', 'leads', 'untyped']);
  });

  it('does not repeat a thesaurus in every record', async () => {
    const numbers = Array.from({ length: 1000 }, (_, n) => n);
    const concepts = numbers.map(
      (n) => `:t${n} skos:prefLabel "${n}" ; skos:inScheme :s . :s skos:hasTopConcept :t${n} .`,
    );
    const datasets = numbers.slice(0, 3).map((n) => `:d${n} a dcat:Dataset ; dcat:theme :t${n} .`);
    const { records } = await readTurtle([...datasets, ...concepts].join('\n'));
    assert.deepEqual(
      records.map(({ root }) => root.graph.subjects().length),
      [1002, 2, 2],
    );
    assert.deepEqual(values(records[2].root, 'dcat:theme/skos:prefLabel'), ['2']);
  });

  it('says what a file with no dataset holds', async () => {
    await assert.rejects(readTurtle(':a a foaf:Person .'), /describes no dataset.*foaf:Person/);
    await assert.rejects(readTurtle(':a a <https://www.w3.org/ns/dcat#Dataset> .'), /class of a dataset is http:/);
  });

  it('gives RDF profiles the record as written, with the classes of what it links to', async () => {
    const record = await dataset(
      'dct:issued "2020" ; dcat:inSeries :s',
      ':s a dcat:DatasetSeries ; dcat:keyword "k" .',
    );
    const [root] = record.asWritten.graph().roots;
    assert.equal(follow(root, 'dct:issued')[0].datatype.value, expand('xsd:string'));
    assert.deepEqual(values(root, 'dcat:inSeries/rdf:type'), [expand('dcat:DatasetSeries')]);
    assert.equal(record.asWritten.format, 'dcat');
  });

  it('takes relative IRIs against --base, and without one for labels or text', async () => {
    const turtle = '<d> a dcat:Dataset ; dct:publisher <p> ; dcat:landingPage <www.example.org> . <p> foaf:name "P" .';
    assert.deepEqual(roots(await readTurtle(turtle, { base: EX })), ['d']);
    const [record] = (await readTurtle(turtle)).records;
    assert.equal(record.root.termType, 'BlankNode');
    assert.deepEqual(values(record.root, 'dct:publisher/foaf:name'), ['P']);
    assert.equal(findingsOf(record).at(-1).fix, 'https://www.example.org');
  });
});

describe('older spellings in RDF', () => {
  const IANA = 'https://www.iana.org/assignments/media-types/';
  for (const [triples, path, expected, code] of [
    ['rdfs:label "T"', 'dct:title', ['T'], 'older-term'],
    ['rdfs:label "L" ; dct:title "T"', 'dct:title', ['T']],
    ['rdfs:comment "D"', 'dct:description', ['D'], 'older-term'],
    ['dct:temporal [ schema:startDate "2020"^^xsd:gYear ]', 'dct:temporal/dcat:startDate', ['2020'], 'older-term'],
    ['dct:temporal "2020/2021"', 'dct:temporal/dcat:endDate', ['2021'], 'literal-for-resource'],
    ['dct:temporal "the Bronze Age"', 'dct:temporal/rdfs:label', ['the Bronze Age'], 'literal-for-resource'],
    ['adms:contactPoint [ vcard:fn "A" ]', 'dcat:contactPoint/vcard:fn', ['A'], 'older-term'],
    [
      'dcat:contactPoint "a@example.org"',
      'dcat:contactPoint/vcard:hasEmail',
      ['mailto:a@example.org'],
      'literal-for-resource',
    ],
    ['dct:publisher "P"', 'dct:publisher/foaf:name', ['P'], 'literal-for-resource'],
    ['dcat:landingPage "https://example.org/a b"', 'dcat:landingPage', ['https://example.org/a%20b'], 'link-encoded'],
    ['dcat:landingPage <javascript:go>', 'dcat:landingPage', [], 'link-scheme'],
    ['dct:modified "2020-01-02T03:04:05"^^xsd:date', 'dct:modified', ['2020-01-02T03:04:05'], 'datatype-changed'],
    ['dct:issued "03/04/2021"', 'dct:issued', [], 'date-ambiguous'],
    ['dct:language "ger"', 'dct:language', [`${EU}language/DEU`], 'literal-for-resource'],
    [
      'dct:accrualPeriodicity <http://purl.org/cld/freq/daily>',
      'dct:accrualPeriodicity',
      [`${EU}frequency/DAILY`],
      'code-translated',
    ],
    [
      'dct:accrualPeriodicity [ rdf:value [ time:months 3 ] ]',
      'dct:accrualPeriodicity',
      [`${EU}frequency/QUARTERLY`],
      'code-translated',
    ],
    ['dct:accessRights "public"', 'dct:accessRights', [`${EU}access-right/PUBLIC`], 'literal-for-resource'],
    ['dct:accessRights "Ask us"', 'dct:accessRights/rdfs:label', ['Ask us'], 'literal-for-resource'],
    [
      'dcat:distribution [ dct:format [ rdf:value "text/csv" ] ]',
      'dcat:distribution/dcat:mediaType',
      [`${IANA}text/csv`],
      'code-translated',
    ],
    ['dcat:distribution [ dcat:byteSize 5120.0 ]', 'dcat:distribution/dcat:byteSize', ['5120'], 'datatype-changed'],
    ['dct:license :l ; dcat:distribution [ dct:title "x" ]', 'dct:license', [`${EX}l`]],
  ]) {
    it(triples, async () => {
      const record = await dataset(triples);
      assert.deepEqual([values(record.root, path), codes(record)], [expected, code ? [code] : []]);
    });
  }

  it('keeps the language of a text that becomes a node', async () => {
    const { root } = await dataset('dct:rights "Frei"@de');
    assert.equal(follow(root, 'dct:rights/rdfs:label')[0].language, 'de');
  });

  it('understands what the official DCAT-US 1.1 context makes of data.json', async () => {
    const { root } = await dataset(`pod:accessLevel "non-public" ; dcat:isPartOf "parent" ; dcat:references "${EX}r" ;
      dct:license "${EX}l" ; <http://www.w3.org/2007/05/powder#describedby> :dictionary ;
      dct:publisher [ skos:prefLabel "P" ; org:subOrganizationOf [ skos:prefLabel "Q" ] ] ;
      dcat:contactPoint [ vcard:email "mailto:a@example.org" ]`);
    for (const [path, value] of Object.entries({
      'dct:accessRights': `${EU}access-right/NON_PUBLIC`,
      'dct:isPartOf/dct:identifier': 'parent',
      'dct:references': `${EX}r`,
      'dct:license/rdf:type': expand('dct:LicenseDocument'),
      'pod:describedBy': `${EX}dictionary`,
      'dct:publisher/org:subOrganizationOf/foaf:name': 'Q',
      'dcat:contactPoint/vcard:hasEmail': 'mailto:a@example.org',
    })) {
      assert.deepEqual(values(root, path), [value], path);
    }
  });

  it('places a finding at its triple', async () => {
    const [finding] = findingsOf((await readRdf(`${HEAD}:d a dcat:Dataset ;\n\ndct:issued "soon" .`)).records[0]);
    assert.deepEqual([finding.source, finding.field], [{ file: 'in', line: 3 }, 'dct:issued']);
  });
});

describe('detecting DCAT in RDF', () => {
  const own = { dcat: PREFIXES.dcat };
  const POD = 'https://project-open-data.cio.gov/v1.1/schema';
  for (const [what, content, fit] of [
    ['Turtle', HEAD, Fit.certain],
    ['Turtle with no DCAT in sight', `@prefix e: <${EX}> .`, Fit.possible],
    ['a CSW response', `<c:R xmlns:c="x:"><d:Dataset xmlns:d="${PREFIXES.dcat}"/></c:R>`, Fit.certain],
    ['other XML', '<metadata><idinfo/></metadata>', Fit.no],
    ['JSON-LD', { '@context': own, '@graph': [] }, Fit.certain],
    ['expanded JSON-LD', [{ '@type': [`${PREFIXES.dcat}Dataset`] }], Fit.certain],
    ['data.json', { '@context': `${POD}/catalog.jsonld`, dataset: [] }, Fit.possible],
    ['data.json with a context of its own', { '@context': own, conformsTo: POD, dataset: [] }, Fit.possible],
    ['data.json with no context', { '@type': 'dcat:Catalog', dataset: [] }, Fit.no],
    ['schema.org', { '@context': ['https://schema.org/', own], '@type': 'Dataset' }, Fit.possible],
  ]) {
    it(what, () => {
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      assert.equal(detectDcat({ text, json: typeof content === 'string' ? undefined : outlineOf(text) }), fit);
    });
  }
});
