import assert from 'node:assert/strict';
import factory from '@rdfjs/data-model';
import clownface from 'clownface';
import { Parser } from 'n3';
import { datasetOf, graphOf, resourceOf, toTerm } from '#src/graph/dataset.js';

const ex = (name) => factory.namedNode(`urn:x:${name}`);
const QUADS = new Parser().parse(
  '@prefix : <urn:x:> . :a :title "Lakes"@en, "1"^^:n ; :part [ :title "One" ], [ :of :a ] .',
);

describe('a graph as an RDF/JS dataset', () => {
  it('matches by any position', () => {
    const dataset = datasetOf(graphOf(QUADS));
    assert.equal(dataset.size, 6);
    assert.equal(dataset.match(ex('a')).size, 4);
    assert.equal(dataset.match(null, ex('title')).size, 3);
    assert.equal(dataset.match(null, null, factory.literal('Lakes', 'en')).size, 1);
    assert.equal(dataset.match(null, null, factory.literal('Lakes')).size, 0);
    assert.equal(dataset.match(null, null, ex('unknown')).size, 0);
    assert.equal(dataset.match(null, null, null, ex('graph')).size, 0);
    assert.equal(dataset.match(ex('a')).match(null, ex('part')).size, 2);
    assert.ok([...dataset].every((quad) => dataset.has(quad)));
  });

  it('is walked and changed with clownface', () => {
    const graph = graphOf(QUADS);
    const pointer = clownface({ dataset: datasetOf(graph), term: ex('a') });
    assert.deepEqual(pointer.in(ex('of')).in(ex('part')).values, ['urn:x:a']);
    pointer.addOut(ex('part'), pointer.blankNode('b0'), (part) => part.addOut(ex('title'), 'Two'));
    assert.deepEqual(pointer.out(ex('part')).out(ex('title')).values, ['One', 'Two']);
    assert.equal(graph.named('urn:x:a').resources('urn:x:part').length, 3);
    pointer.deleteOut(ex('title'));
    assert.equal(graph.named('urn:x:a').has('urn:x:title'), false);
  });

  it('keeps the blank nodes of two graphs apart', () => {
    const [one, other] = [graphOf(QUADS), graphOf(QUADS)];
    const [part] = one.named('urn:x:a').resources('urn:x:part');
    assert.equal(resourceOf(one, toTerm(part)), part);
    assert.equal(resourceOf(other, toTerm(part)), undefined);
  });
});
