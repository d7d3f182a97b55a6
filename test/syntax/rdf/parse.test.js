import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { Notes } from '#src/findings/notes.js';
import { Graph } from '#src/graph/graph.js';
import { PREFIXES } from '#src/graph/vocabulary.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { detectRdfSyntax } from '#src/syntax/rdf/detect.js';
import { packagePath } from '#src/node/package-files.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { canonical, EX, parseWithLibrary, quadsOf } from './support.js';

async function parse(content, options) {
  const notes = new Notes();
  const parsed = await parseRdf('in', Buffer.from(content), { notes, ...options });
  const statements = parsed.graph.subjects().flatMap((subject) => [...subject.properties.values()].flat());
  return {
    ...parsed,
    values: statements.map(({ object }) => object.value),
    lines: Object.fromEntries(statements.map(({ object, origin }) => [object.value, origin.position().line])),
    notes: notes.all.map(({ code, origin }) => `${code} ${origin.position().line}`),
  };
}

const NAMESPACES = `xmlns:rdf="${PREFIXES.rdf}" xmlns:dcat="${PREFIXES.dcat}" xmlns:e="${EX}"`;
const xml = (body, prolog = '') =>
  `${prolog}<rdf:RDF ${NAMESPACES}><rdf:Description rdf:about="${EX}s">${body}</rdf:Description></rdf:RDF>`;
const turtle = (body) => `@prefix e: <${EX}> .\n${body}`;
const limits = (changes) => ({ limits: { ...DEFAULT_LIMITS, ...changes } });

describe('telling RDF syntaxes apart', () => {
  for (const [syntax, text] of [
    ['turtle', '# A comment\n\n@prefix e: <x:> .'],
    ['turtle', 'prefix e: <x:>'],
    ['turtle', '<urn:x:a> <urn:x:p> 1 .'],
    ['turtle', '<x:a> <x:p> 1 .'],
    ['rdfxml', '<gmd:MD_Metadata>\n<gmd:title> a </gmd:title>'],
    ['turtle', `<${EX}s> a <${EX}C> ;\n  <${EX}p> 1 .\n`],
    ['turtle', `[ a <${EX}C> ] .\n`],
    ['turtle', `<${EX}g> {\n<${EX}s> <${EX}p> 1 }\n`],
    ['ntriples', `<urn:uuid:1> <${EX}p> "a \\" b"@en .\r\n_:b <${EX}p> _:c .\r\n`],
    ['nquads', `<${EX}s> <${EX}p> "a" .\n<${EX}s> <${EX}p> "b" <${EX}g> .\n`],
    ['rdfxml', `<rdf:RDF ${NAMESPACES}/>`],
    ['jsonld', '[ { "@id": "x" } ]'],
    [undefined, 'title,description\n'],
  ]) {
    it(`${JSON.stringify(text.slice(0, 40))} is ${syntax}`, () => assert.equal(detectRdfSyntax(text), syntax));
  }
});

describe('parsing Turtle and its kin', () => {
  it('gives each triple the line of its value, and the prefixes', async () => {
    const { lines, prefixes } = await parse(turtle('e:s e:p "a",\n"""b\nc""" ;\ne:q [\ne:r e:o\n]\n.'));
    assert.deepEqual(lines, { a: 2, 'b\nc': 3, b0: 5, [`${EX}o`]: 6 });
    assert.deepEqual({ ...prefixes }, { e: EX });
  });

  it('reads all graphs as one, and says so once', async () => {
    const { values, notes } = await parse(turtle('e:g { e:s e:p "a", "b" }\ne:h { e:s e:p "c" }'));
    assert.deepEqual([values, notes], [['a', 'b', 'c'], ['graphs-merged 2']]);
  });

  it('encodes what an IRI may not hold', async () => {
    const { values, notes } = await parse(turtle(`e:s e:p <${EX}bus stops|a%20b> .`));
    assert.deepEqual([values, notes], [[`${EX}bus%20stops%7Ca%20b`], ['iri-encoded 2', 'rdf-syntax 2']]);
  });

  it('reports a triple term and keeps the rest', async () => {
    const { values, notes } = await parse(turtle('e:s e:p <<( e:a e:b e:c )>>, "a" .'));
    assert.deepEqual([values, notes], [['a'], ['rdf-unsupported 2']]);
  });

  for (const [fault, body, message] of [
    ['an undeclared prefix', '\ne:s dct:title "a" .', /^in:3: .*Add "@prefix dct: <http:\/\/purl.org\/dc\/terms\/> ."/],
    ['a missing comma, which N-Quads would take', 'e:s e:p e:a e:b .', /^in:2: .*missing comma/],
    ['a file cut short', 'e:s e:p [ e:q 1 ;', /ends in the middle/],
    ['an open quote', 'e:s e:p "a .\ne:s e:p "b" .', /^in:2: This is not valid Turtle/],
  ]) {
    it(`places ${fault}`, () => assert.rejects(parse(turtle(body)), { name: 'CrosswalkError', message }));
  }

  it('holds prefixes to the expansion limit', async () => {
    const text = `@prefix e: <${EX}${'a'.repeat(100_000)}> . e:s e:p ${'e:o, '.repeat(2000)} e:o .`;
    await assert.rejects(parse(text), /--limit expansion=/);
  });

  it('ends after a last line with no line break', async () => {
    for (const end of ['.', '. # done'])
      assert.deepEqual((await parse(turtle(`e:s e:p e:o${end}`))).values, [`${EX}o`]);
    assert.deepEqual((await parse('')).values, []);
  });

  it('holds a file to the memory limit', () => assert.rejects(parse(turtle(''), limits({ memory: 10 })), /memory=/));

  it('takes deep nesting in its stride when the limit is raised', async () => {
    const limits = { ...DEFAULT_LIMITS, depth: 20_000 };
    const { values } = await parse(turtle(`e:s e:p ${'[ e:p '.repeat(20_000)} 1 ${']'.repeat(20_000)} .`), { limits });
    assert.equal(values.length, 20_001);
  });

  it('adds to a graph, with blank nodes apart', async () => {
    const graph = new Graph();
    for (const n of [1, 2]) await parse(turtle(`_:b e:p ${n} .`), { graph });
    assert.equal(graph.subjects().length, 2);
  });
});

describe('parsing RDF/XML', () => {
  it('gives each triple the line of its element', async () => {
    const { lines } = await parse(xml(`\n<e:p>a\nb</e:p>\n<e:q\nrdf:resource="${EX}o"/>`));
    assert.deepEqual(lines, { 'a\nb': 2, [`${EX}o`]: 4 });
  });

  it('keeps the text around comments and CDATA sections', async () => {
    assert.deepEqual((await parse(xml('<e:p>a <![CDATA[<b>]]> c<!-- x --> d</e:p>'))).values, ['a <b> c d']);
  });

  it('keeps an XML literal well-formed', async () => {
    const { values } = await parse(xml('<e:p rdf:parseType="Literal">a &lt; <b>c</b></e:p>'));
    assert.deepEqual(values, ['a &lt; <b>c</b>']);
  });

  it('reports text beside elements', async () => {
    const { notes } = await parse(xml('<e:p>Some <e:b/> text</e:p>'));
    assert.deepEqual(notes, ['text-outside-property 1', 'text-outside-property 1']);
  });

  it('reads each record of a CSW response as a document of its own', async () => {
    const record = (n) => `<dcat:Dataset rdf:about="${EX}${n}"><e:p rdf:nodeID="b" /></dcat:Dataset>`;
    const { graph, notes } = await parse(
      `<c:GetRecordsResponse xmlns:c="http://www.opengis.net/cat/csw/2.0.2" ${NAMESPACES}><c:SearchStatus/>
      <c:SearchResults>${record(1)}<rdf:RDF>${record(2)}</rdf:RDF><c:Record/></c:SearchResults></c:GetRecordsResponse>`,
    );
    const [first, second] = graph.subjects();
    assert.deepEqual([first.value, second.value, notes], [`${EX}1`, `${EX}2`, ['record-not-rdf 2']]);
    assert.notEqual(first.first(`${EX}p`), second.first(`${EX}p`));
  });

  it("expands the document's own entities", async () => {
    const doctype = `<!DOCTYPE r [<!ENTITY e "${EX}"><!ENTITY f '&e;f&#35;'>]>`;
    assert.deepEqual((await parse(xml('<e:p rdf:resource="&f;o"/>', doctype))).values, [`${EX}f#o`]);
  });

  it('never reads an external entity', async () => {
    const doctype = `<!DOCTYPE r [<!ENTITY x SYSTEM "${packagePath('LICENSE')}">]>`;
    await assert.rejects(parse(xml('<e:p>&x;</e:p>', doctype)), /external entities are never read/);
  });

  it('holds entities to the expansion limit', async () => {
    const entities = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    await assert.rejects(
      parse(xml('<e:p>&e10;</e:p>', `<!DOCTYPE r [<!ENTITY e0 "ha">${entities.join('')}]>`)),
      /expansion=/,
    );
  });

  it('holds nesting to the depth limit', async () => {
    await assert.rejects(parse(xml('<e:p rdf:parseType="Resource">'.repeat(200))), /depth=/);
  });

  it('refuses a file that is cut short', async () => {
    await assert.rejects(
      parse(xml('\n<e:p>a</e:p>\n').slice(0, -28)),
      /in:3: This is not well-formed XML: unclosed tag/,
    );
  });

  it('places a fault of RDF/XML', async () => {
    await assert.rejects(parse(xml('\n<e:p rdf:resource="x:a" rdf:nodeID="b"/>')), /in:2: This is not valid RDF\/XML/);
  });

  it('mends a language tag and an IRI', async () => {
    const { graph, notes } = await parse(xml(`<e:p xml:lang="de_CH">a</e:p><e:q rdf:resource=" ${EX}a>b "/>`));
    const [subject] = graph.subjects();
    assert.deepEqual([subject.first(`${EX}p`).language, subject.first(`${EX}q`).value], ['de-ch', `${EX}a%3Eb`]);
    assert.deepEqual(notes, ['language-tag-mended 1', 'iri-encoded 1', 'rdf-syntax 1']);
  });
});

describe('parsing JSON-LD', () => {
  const context = { '@vocab': EX, id: '@id', name: `${EX}title`, parts: `${EX}hasPart`, link: { '@type': '@id' } };

  it('gives the triples that the library gives', async () => {
    const text = JSON.stringify({
      '@context': { ...context, t: { '@id': `${EX}t`, '@container': '@language' } },
      id: `${EX}s`,
      '@type': ['A', 'B'],
      t: { en: 'a', de: 'b' },
      n: [1, true, { '@value': '1.50', '@type': `${PREFIXES.xsd}decimal` }, { '@value': { a: 1 }, '@type': '@json' }],
      list: { '@list': ['a', { name: 'b' }] },
      link: ['_:x', `${EX}o`],
      '@reverse': { parts: { id: '_:x', name: 'c' } },
      '@included': [{ name: 'd' }],
    });
    const { graph } = await parse(text);
    assert.equal(await canonical(quadsOf(graph)), await canonical(await parseWithLibrary('jsonld', text)));
  });

  it('finds lines through aliases, arrays and @graph', async () => {
    const { lines } = await parse(`\n{ "@context": ${JSON.stringify(context)}, "@graph": [
      { "name": "a" },
      { "keyword": [ "b",
          "c" ],
        "parts": [ { "name": "d" },
          { "link": "${EX}o",
            "name": "e" } ] } ] }`);
    assert.deepEqual([lines.a, lines.b, lines.c, lines.d, lines[`${EX}o`], lines.e], [3, 4, 5, 6, 7, 8]);
  });

  it('reports keys that the context leaves undefined, and keys given twice', async () => {
    const { notes } = await parse(`{ "@context": { "a": "${EX}a" }, "a": 1,\n"a": 2,\n"titel": "x" }`);
    assert.deepEqual(notes, ['repeated-key 2', 'jsonld-key-undefined 3']);
  });

  it('knows common contexts offline, and gets others only when allowed', async () => {
    const named = (url) => JSON.stringify({ '@context': url, name: 'a' });
    assert.ok((await parse(named('https://schema.org/'))).graph.subjects()[0].has(`${PREFIXES.schema}name`));
    await assert.rejects(
      parse(named(`${EX}context`)),
      /is not built in. Give .* --context URL=FILE, or add --fetch-contexts/,
    );
    const fetchContext = async () => ({ '@context': context });
    assert.ok((await parse(named(`${EX}context`), { fetchContext })).graph.subjects()[0].has(`${EX}title`));
  });

  it('places broken JSON, and holds nesting to the limit', async () => {
    await assert.rejects(parse('{\n"a": 1\n"b": 2}'), /in:3:1: This is not valid JSON/);
    await assert.rejects(parse('{ "@context": { "@version": "1.1" } }'), /must be the number 1\.1/);
    await assert.rejects(parse('{ "@id": 1 }'), /in:1: This is not valid JSON-LD/);
    await assert.rejects(parse(`${'['.repeat(5000)}${']'.repeat(5000)}`), /depth=/);
  });
});

describe('nesting in Turtle', () => {
  it('is held to the depth limit', async () => {
    const nested = (depth) => turtle(`e:s e:p ${'[ e:p ('.repeat(depth / 2)}1${') ]'.repeat(depth / 2)}, [ e:p 2 ] .`);
    await assert.doesNotReject(parse(nested(100)));
    await assert.rejects(parse(nested(102)), /in:\d+: Brackets are nested deeper .*depth=/);
  });
});

describe('the encoding of RDF', () => {
  const value = 'Forêt – €';
  const documents = {
    Turtle: turtle(`e:s e:p "${value}" .`),
    'RDF/XML': xml(`<e:p>${value}</e:p>`, '<?xml version="1.0"?>'),
    'JSON-LD': JSON.stringify({ [`${EX}p`]: value }),
  };
  for (const [syntax, text] of Object.entries(documents)) {
    it(`is found for ${syntax}, and a guess is reported`, async () => {
      for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']) {
        const { values, notes } = await parse(iconv.encode(text, encoding, { addBOM: true }));
        assert.deepEqual([values, notes.length], [[value], encoding === 'windows-1252' ? 1 : 0], encoding);
      }
    });
  }

  it('is the one that XML declares', async () => {
    const text = xml('<e:p>Łódź</e:p>', '<?xml version="1.0" encoding="ISO-8859-2"?>');
    assert.deepEqual((await parse(iconv.encode(text, 'iso-8859-2'))).values, ['Łódź']);
  });
});
