import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import jsonld from 'jsonld';
import { originAt } from '#src/findings/origin.js';
import { dct, foaf } from '#src/graph/vocabulary.js';
import { convert, validate } from '#src/index.js';
import { checkerOf } from '#src/profiles/shapes.js';
import { load } from '#test/profiles/support.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { parseRdfFile } from '#test/support/rdf-file.js';
import { RDF_SYNTAX_NAMES } from '#src/syntax/rdf/syntaxes.js';
import { scratch } from '#test/support/cli.js';
import { toJson } from '#test/support/records.js';
import { judge, shared } from '#test/support/shared.js';
import { parseWithLibrary, quadsOf } from '#test/syntax/rdf/support.js';

const FEDERAL = shared('corpus/dcat-us/federal');
const BROKEN = 'broken-undeclared-prefix.ttl';
const inCorpus = (name) => shared(`corpus/dcat/${name}`);
const SOUND = readdirSync(shared('corpus/dcat')).filter((name) => name !== BROKEN);
const saved = (content) => join(scratch({ file: content }), 'file');
const loadJson = (path) => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));

/**
 * A graph's triples, with each blank node named by what surrounds it, three links deep. Full canonicalization would take
 * minutes on a catalog, and the blank nodes of records are shallow.
 */
function fingerprint(quads) {
  let colours = new Map();
  const name = ({ termType, value, language, datatype }) => {
    if (termType === 'Literal') return JSON.stringify([value, language?.toLowerCase() || datatype.value]);
    return termType === 'BlankNode' ? (colours.get(value) ?? '_') : `<${value}>`;
  };
  const lineOf = ({ subject, predicate, object }) => `${name(subject)} ${predicate.value} ${name(object)}`;
  const label = (term) => (term.termType === 'BlankNode' ? `_:${term.value}` : name(term));
  const all = [
    ...new Map(quads.map((q) => [`${label(q.subject)} ${q.predicate.value} ${label(q.object)}`, q])).values(),
  ];
  const withBlanks = all.filter(({ subject, object }) => [subject.termType, object.termType].includes('BlankNode'));
  for (let round = 0; round < 3; round++) {
    const around = new Map();
    for (const quad of withBlanks) {
      for (const { termType, value } of [quad.subject, quad.object]) {
        if (termType === 'BlankNode') around.set(value, [...(around.get(value) ?? []), lineOf(quad)]);
      }
    }
    colours = new Map([...around].map(([node, lines]) => [node, hash('sha1', lines.sort().join('\n'))]));
  }
  return all.map(lineOf).sort();
}

function assertSameTriples(actual, expected, what) {
  const at = expected.findIndex((line, index) => line !== actual[index]);
  assert.deepEqual([actual.length, actual[at]], [expected.length, expected[at]], what);
}

describe('DCAT-AP from the corpus', () => {
  let federal;
  before(async () => (federal = await convert(FEDERAL, { to: 'dcat-ap', onInvalid: 'skip' })));

  it('passes the official shapes for the federal catalogs', async () => {
    const { wrong, total, text } = await judge('dcat-ap', saved(federal.output));
    assert.equal(wrong, 0, text);
    assert.ok(total >= 3340 && total === federal.summary.written, text);
  });

  it('has one node for each publisher, described once', async () => {
    const quads = await parseWithLibrary('turtle', federal.output);
    const publishers = new Set(
      quads.flatMap(({ predicate, object }) => (predicate.value === dct('publisher') ? object.id : [])),
    );
    assert.ok(publishers.size >= 220 && publishers.size <= 300, String(publishers.size));
    const names = quads.filter(
      ({ subject, predicate }) => predicate.value === foaf('name') && publishers.has(subject.id),
    );
    assert.equal(names.length, publishers.size);
    // Nothing says that these are one body.
    const blank = names.filter(({ subject }) => subject.termType === 'BlankNode');
    assert.deepEqual([...new Set(blank.map(({ object }) => object.value))], ['Unspecified']);
    const described = federal.output.match(/^<[^>]*>/gm).filter((term) => publishers.has(term.slice(1, -1)));
    assert.equal(described.length, publishers.size - blank.length);
  });

  it('has the same bytes on one thread as on three', async () => {
    const [one, three] = await Promise.all(
      [1, 3].map((jobs) => convert(FEDERAL, { to: 'dcat-ap', onInvalid: 'skip', jobs })),
    );
    assert.ok(one.output === three.output && one.output === federal.output);
  });

  it('passes the official shapes with --plain, and has none of our terms', async () => {
    const { output, summary } = await convert(FEDERAL, { to: 'dcat-ap', onInvalid: 'skip', plain: true });
    const { wrong, total, text } = await judge('dcat-ap', saved(output));
    assert.deepEqual([wrong, total, summary.written], [0, federal.summary.written, total], text);
    assert.ok(!output.includes('urn:dcat-crosswalk:'));
  });

  it('is the same graph in JSON-LD, for the federal catalogs and for ISO, FGDC and CKAN', async () => {
    const inputs = [
      FEDERAL,
      ...['iso19139', 'fgdc', 'ckan', 'dcat-us-3', 'schema-org'].map((name) => shared(`corpus/${name}`)),
    ];
    const triples = async (syntax) =>
      fingerprint(
        await parseWithLibrary(syntax, (await convert(inputs, { to: 'dcat-ap', syntax, validate: false })).output),
      );
    assertSameTriples(await triples('jsonld'), await triples('turtle'));
  });

  it('passes them for the messy catalogs and for RDF', async () => {
    const defaults = { 'catalog.title': 'All', 'catalog.description': 'Everything', 'catalog.publisher': 'Us' };
    const inputs = [shared('corpus/dcat-us/other'), shared('corpus/dcat')];
    const { output, summary } = await convert(inputs, { to: 'dcat-ap', onInvalid: 'skip', defaults });
    const { wrong, total, text } = await judge('dcat-ap', saved(output));
    assert.deepEqual([wrong, total], [0, summary.written], text);
    assert.ok(total >= 970 && output.includes('a dcat:Catalog'), text);
  });

  it('comes back as the data.json that it was', async () => {
    const { output } = await convert(FEDERAL, { to: 'dcat-ap', validate: false });
    const back = await convert({ name: 'catalog.ttl', content: output }, { to: 'dcat-us', validate: false });
    const dataset = readdirSync(FEDERAL).flatMap((name) => loadJson(join(FEDERAL, name)).dataset);
    const { wrong, total, text } = await judge('round-trip', saved(JSON.stringify({ dataset })), saved(back.output));
    assert.ok(total > 100_000 && wrong <= 21, text);
  });

  it('holds the same triples in every syntax, for the libraries and for our own parser', async () => {
    const inputs = [join(FEDERAL, 'dol.json'), ...SOUND.map(inCorpus)];
    let expected;
    for (const syntax of RDF_SYNTAX_NAMES) {
      const { output } = await convert(inputs, { to: 'dcat-ap', syntax, validate: false });
      const triples = fingerprint(await parseWithLibrary(syntax, output));
      assertSameTriples(triples, (expected ??= triples), syntax);
      const { graph } = await parseRdf('out', Buffer.from(output));
      assertSameTriples(fingerprint(quadsOf(graph)), expected, `${syntax}, read by crosswalk`);
    }
    assert.ok(expected.length > 10_000);
  });
});

describe('the RDF of the corpus', () => {
  for (const [name, count, title] of [
    ['catalog.rdf', 2, 'Example dataset 1'],
    ['catalog_pod.jsonld', 1, 'U.S. Widget Manufacturing Statistics'],
    ['catalog_with_at_graph.jsonld', 1, 'Title dataset'],
    ['dataset_afs.ttl', 1, 'A test dataset on your catalogue'],
    ['dataset_deri.ttl', 1, 'Abandoned Vehicles'],
    ['dataset_gob_es.ttl', 1, 'Estudio de Satisfacción'],
    ['dataset_gov_de.rdf', 1, 'Liefer- und Abholservices'],
    ['dataset_multilingual.ttl', 1, 'Test DCAT dataset'],
    ['dataset_sweden.rdf', 1, 'Linked Nobel prizes'],
    ['example-bee-population-dataset-series.ttl', 3, 'Bee population'],
    ['example-bee-population-dataset-series-ordered.ttl', 3, 'Bee population'],
    ['geocat-csw-dcat-ap-ch.xml', 1, 'Railway noise exposure night'],
  ]) {
    it(`${name} is detected and read`, async () => {
      const { records, summary } = await toJson(inCorpus(name), 'dcat-us');
      assert.deepEqual([summary.read, summary.unreadable], [count, 0]);
      assert.ok(records.some((record) => record.title?.startsWith(title)));
    });
  }

  it('has one broken file, which gets its line', async () => {
    await assert.rejects(
      convert(inCorpus(BROKEN), { to: 'dcat' }),
      /prefix.ttl:149: .*"healthdcatap:" is not declared/,
    );
  });

  it('has the same faults record by record as it has whole', async () => {
    const checker = await checkerOf(await load({ builtIn: 'dcat-ap' }), { isValidate: true });
    // Blank nodes have other labels in a record than in the whole graph.
    const fault = ({ code, value, shacl }) => `${code} ${value} ${shacl.focusNode.replace(/^_:.*/, '')}`;
    const faults = (findings) => [...new Set(findings.filter(({ shacl }) => shacl).map(fault))].sort();
    for (const name of SOUND) {
      const whole = await checker.check((await parseRdfFile(inCorpus(name))).graph, originAt({ file: name }));
      const { findings } = await validate(inCorpus(name), { from: 'dcat' });
      assert.ok(whole.length > 0);
      assert.deepEqual(faults(findings), faults(whole), name);
    }
  });

  it('includes data.json that others expanded with the official context', async () => {
    const original = loadJson(shared('corpus/dcat-us/other/catalog-sample-extended.json'));
    const context = loadJson(shared('official/dcat-us-1.1/catalog.jsonld'));
    const content = await jsonld.toRDF({ ...original, ...context }, { format: 'application/n-quads' });
    const { records } = await toJson({ name: 'expanded.nq', content }, 'dcat-us');
    const values = (node, path = '') =>
      typeof node === 'object'
        ? Object.entries(node).flatMap(([key, value]) =>
            key[0] === '@' ? [] : values(value, Array.isArray(node) ? path : `${path}.${key}`),
          )
        : [`${path} ${node}`];
    assert.deepEqual(new Set(values(records)), new Set(values(original.dataset)));
  });
});
