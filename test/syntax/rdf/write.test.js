import assert from 'node:assert/strict';
import fc from 'fast-check';
import jsonld from 'jsonld';
import { Notes } from '#src/findings/notes.js';
import { text, typed } from '#src/graph/literal.js';
import { dcat, dct, foaf, rdf, xsd } from '#src/graph/vocabulary.js';
import { readContextFile } from '#src/syntax/rdf/contexts.js';
import { RDF_SYNTAX_NAMES, RDF_SYNTAXES } from '#src/syntax/rdf/syntaxes.js';
import { isXmlPredicate, loadRdfSerializer, removeForbiddenCharacters } from '#src/syntax/rdf/write.js';
import { runs } from '#test/support/seeds.js';
import { arbitraryGraph } from './arbitrary-graph.js';
import { canonical, EX, parseWithLibrary, quadsOf, rootOf, write } from './support.js';

function dataset(name) {
  const root = rootOf(EX + name);
  const { graph } = root;
  root.add(dct('title'), text('Lakes', 'en'));
  root.addType(dcat('Dataset'));
  root.add(dct('language'), graph.named(`${EX}eng`).addType(dct('LinguisticSystem')));
  root.add(dcat('keyword'), text('a'));
  root.add(dcat('keyword'), text('b'));
  const publisher = graph.blank().addType(foaf('Agent'));
  publisher.add(foaf('name'), text('Survey'));
  root.add(dct('publisher'), publisher);
  root.add(dct('issued'), typed('2020', xsd('gYear')));
  return graph;
}

const roundTrip = async (syntax, graphs, options) => parseWithLibrary(syntax, await write(syntax, graphs, options));
const objectsOf = (quads, predicate) =>
  quads.filter((quad) => quad.predicate.value === predicate).map(({ object }) => object);

describe('writing RDF', () => {
  for (const syntax of RDF_SYNTAX_NAMES) {
    describe(syntax, () => {
      it('gives back any graph', () =>
        fc.assert(
          fc.asyncProperty(arbitraryGraph, async (graph) => {
            assert.equal(await canonical(await roundTrip(syntax, [graph])), await canonical(quadsOf(graph)));
          }),
          runs(100),
        ));

      it('keeps bad IRIs and language tags inside their terms', async () => {
        const root = rootOf(`${EX}a> <b "c"`);
        root.add(`${EX}p q`, root.graph.named('../x\n'));
        root.add(dct('title'), text('t', 'en" .'));
        root.add(dct('title'), text('t', 'en_GB'));
        const quads = await roundTrip(syntax, [root.graph]);
        assert.equal(quads.length, 3);
        assert.equal(quads[0].subject.value, `${EX}a%3E%20%3Cb%20%22c%22`);
        assert.equal(objectsOf(quads, `${EX}p%20q`)[0].value, 'urn:dcat-crosswalk:relative:../x%0A');
        assert.deepEqual(
          objectsOf(quads, dct('title')).map((title) => title.language),
          ['und', 'en-gb'],
        );
      });

      it('keeps the shared blank nodes of two records apart, with the same bytes each time', async () => {
        const make = () =>
          ['a', 'b'].map(dataset).map((graph) => {
            graph.roots[0].add(dct('creator'), graph.roots[0].first(dct('publisher')));
            return graph;
          });
        const creators = objectsOf(await roundTrip(syntax, make()), dct('creator'));
        assert.equal(new Set(creators.map(({ value }) => value)).size, 2);
        assert.equal(await write(syntax, make()), await write(syntax, make()));
      });

      it('gives back lists, and IRIs and texts that look like syntax', async () => {
        const graphs = ['dct:title', 'title:x', 'title', dct(''), dct('//x'), dct('a:b'), `${EX}@id`].map(
          (iri, index) => {
            const root = rootOf(`${EX}r${index}`);
            const node = root.graph.named(iri.includes(':') ? iri : dct(iri));
            for (const property of [rdf('type'), dct('publisher'), dct('title')]) {
              for (const value of [node, text('@null'), text(''), text('_:b'), typed('01', node.value)])
                root.add(property, value);
            }
            if (isXmlPredicate(node.value)) root.add(node.value, root);
            let list = root.graph.named(rdf('nil'));
            for (const item of [node, text('x'), root]) {
              const cell = root.graph.blank();
              cell.add(rdf('first'), item);
              cell.add(rdf('rest'), list);
              list = cell;
            }
            root.add(dct('creator'), list);
            return root.graph;
          },
        );
        for (const graph of graphs)
          assert.equal(await canonical(await roundTrip(syntax, [graph])), await canonical(quadsOf(graph)));
      });

      it('writes agents that all link to each other', async () => {
        const root = rootOf(`${EX}a`);
        const agents = Array.from({ length: 20 }, (_, index) => root.graph.named(EX + index));
        for (const agent of agents) agent.add(foaf('name'), text('N'));
        for (const one of [root, ...agents]) for (const agent of agents) one.add(foaf('knows'), agent);
        assert.equal((await roundTrip(syntax, [root.graph])).length, 440);
      });

      it('writes a long cycle of blank nodes', async () => {
        const root = rootOf(`${EX}a`);
        let last = root;
        for (let i = 0; i < 5000; i++) last = last.add(`${EX}next`, root.graph.blank()).object;
        last.add(`${EX}next`, root);
        assert.equal((await roundTrip(syntax, [root.graph])).length, 5001);
      });

      it('links a catalog to its datasets and services, in the named graph', async () => {
        const graphs = Array.from({ length: syntax === 'turtle' ? 1002 : 2 }, (_, i) => dataset(i));
        const others = [rootOf(`${EX}api`, dcat('DataService')).graph, rootOf(`${EX}s`, dcat('DatasetSeries')).graph];
        const catalog = rootOf(`${EX}c`, dcat('Catalog')).graph;
        const quads = await roundTrip(syntax, [...graphs, ...others], { catalog, graph: `${EX}g` });
        assert.equal(objectsOf(quads, dcat('dataset')).length, graphs.length);
        assert.deepEqual(
          objectsOf(quads, dcat('service')).map(({ value }) => value),
          [`${EX}api`],
        );
        assert.ok(quads.some(({ object }) => object.value === dcat('Catalog')));
        const names = new Set(quads.map(({ graph }) => graph.value));
        assert.deepEqual([...names], [RDF_SYNTAXES[syntax].namedGraphs ? `${EX}g` : '']);
      });
    });
  }

  it('lays Turtle out for reading', async () => {
    assert.equal(
      (await loadRdfSerializer('turtle')).record(dataset('d')),
      `
<http://example.org/d> a dcat:Dataset ;
  dct:title "Lakes"@en ;
  dct:language <http://example.org/eng> ;
  dcat:keyword "a", "b" ;
  dct:publisher [
    a foaf:Agent ;
    foaf:name "Survey"
  ] ;
  dct:issued "2020"^^xsd:gYear .

<http://example.org/eng> a dct:LinguisticSystem .
`,
    );
  });

  it('tells of a predicate that RDF/XML cannot write, and keeps what it led to', async () => {
    const root = rootOf(`${EX}a`);
    root.add(`${EX}2020`, root.graph.blank().addType(foaf('Agent')));
    const left = [];
    const quads = await roundTrip('rdfxml', [root.graph], { omitted: (_, predicate) => left.push(predicate) });
    assert.deepEqual(left, [`${EX}2020`]);
    assert.deepEqual(
      quads.map(({ object }) => object.value),
      [foaf('Agent')],
    );
    assert.deepEqual([`${EX}2020`, `${EX}a%2F`, `${EX}a1`].map(isXmlPredicate), [false, false, true]);
  });

  it('frames JSON-LD with plain keys and nested nodes', async () => {
    assert.deepEqual(JSON.parse(await write('jsonld', [dataset('d')]))['@graph'], [
      {
        '@id': `${EX}d`,
        '@type': 'Dataset',
        title: { '@language': 'en', '@value': 'Lakes' },
        language: [{ '@id': `${EX}eng`, '@type': 'LinguisticSystem' }],
        keyword: ['a', 'b'],
        publisher: { '@type': 'Agent', name: 'Survey' },
        issued: { '@type': 'xsd:gYear', '@value': '2020' },
      },
    ]);
  });

  it('writes the JSON-LD that the library makes with our frame', async () => {
    const graph = dataset('d');
    const [root] = graph.roots;
    for (const property of [dct('license'), dct('subject'), dcat('theme')]) {
      for (const value of [root.first(dct('language')), graph.named(dct('x')), text('t')]) root.add(property, value);
    }
    const frame = {
      ...readContextFile('dcat-ap.frame.jsonld'),
      ...readContextFile('dcat-ap.jsonld'),
      '@id': root.value,
    };
    const written = JSON.parse(await write('jsonld', [graph]));
    assert.deepEqual(written, await jsonld.frame(written, frame, { omitGraph: false }));
  });

  it("applies the user's frame and tells what it leaves out", async () => {
    const context = { id: '@id', items: '@graph', tags: dcat('keyword'), by: dct('publisher'), name: foaf('name') };
    const frame = { '@context': context, '@type': dcat('Dataset'), '@explicit': true, tags: {}, by: {} };
    const left = [];
    const output = await write('jsonld', [dataset('d')], { frame, omitted: (_, predicate) => left.push(predicate) });
    assert.deepEqual(JSON.parse(output), {
      '@context': context,
      '@graph': [
        { id: `${EX}d`, '@type': dcat('Dataset'), tags: ['a', 'b'], by: { '@type': foaf('Agent'), name: 'Survey' } },
      ],
    });
    assert.deepEqual(
      left.map((iri) => iri.split(/[/#]/).at(-1)),
      ['title', 'language', 'issued', 'type'],
    );
  });

  it('refuses a faulty frame, or one with an unknown context, before any record', async () => {
    const load = (frame) => loadRdfSerializer('jsonld', { frame });
    await assert.rejects(load({ '@embed': 'often' }), { name: 'CrosswalkError', message: /@embed/ });
    await assert.rejects(load({ '@context': `${EX}c` }), { name: 'CrosswalkError', message: /--fetch-contexts/ });
  });

  it('removes the characters that XML forbids, and says so', () => {
    const root = rootOf(`${EX}a`);
    for (const value of ['x\x1by', 'xy', 'a\fb\ud800', '😀\r\n']) root.add(dct('title'), text(value, 'en'));
    const notes = new Notes();
    removeForbiddenCharacters(root.graph, notes);
    const titles = root.statements(dct('title')).map(({ object }) => `${object.value}@${object.language}`);
    assert.deepEqual(titles, ['xy@en', 'a b@en', '😀\r\n@en']);
    assert.deepEqual(
      notes.all.map(({ code, detail }) => `${code} ${detail}`),
      ['character-removed U+001B', 'character-removed U+000C, U+D800'],
    );
  });
});
