import assert from 'node:assert/strict';
import { Graph } from '#src/graph/graph.js';
import { text } from '#src/graph/literal.js';
import { mintIri } from '#src/graph/mint.js';
import { dcat, dct } from '#src/graph/vocabulary.js';

describe('the record graph', () => {
  it('holds each triple once, in short lists and long ones', () => {
    const dataset = new Graph().blank();
    for (let i = 0; i < 100; i++) dataset.add(dcat('keyword'), text(`k${i % 40}`));
    dataset.add(dcat('keyword'), text('k1', 'de'));
    assert.equal(dataset.statements(dcat('keyword')).length, 41);
  });

  it('is what its roots lead to', () => {
    const graph = new Graph();
    const [dataset, period] = [graph.blank().addType(dcat('Dataset')), graph.blank().addType(dct('PeriodOfTime'))];
    graph.roots.push(dataset);
    dataset.add(dct('temporal'), period);
    assert.deepEqual(graph.subjects(), [dataset, period]);
    dataset.take(dct('temporal'));
    assert.deepEqual(graph.subjects(), [dataset]);
  });

  it('makes one resource of two that get the same IRI', () => {
    const graph = new Graph();
    const dataset = graph.blank();
    dataset.add(dcat('landingPage'), graph.named('https://example.org/1').addType(dct('Text')));
    graph.rename(dataset, 'https://example.org/1');
    assert.equal(dataset.first(dcat('landingPage')), dataset);
    assert.ok(dataset.isA(dct('Text')));
  });

  it('clones cycles without sharing resources', () => {
    const graph = new Graph();
    const dataset = graph.blank();
    graph.roots.push(dataset);
    dataset.add(dct('relation'), dataset);
    const [copy] = graph.clone().roots;
    assert.notEqual(copy, dataset);
    assert.equal(copy.first(dct('relation')), copy);
  });
});

describe('minting', () => {
  it('gives the UUID that any RFC 9562 library gives for the same name', () => {
    assert.equal(mintIri(undefined, 'theme', 'energy'), 'urn:uuid:f361dc45-0948-53d6-a56e-93a39482c670');
  });
});
