import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Graph } from '#src/graph/graph.js';
import { shorten } from '#src/graph/vocabulary.js';
import { runs } from '#test/support/seeds.js';

export function check(property, numRuns = 300) {
  return fc.assert(property, runs(numRuns));
}

export function valueOf(parsed) {
  assert.ok(parsed.ok, `rejected as ${parsed.issue}`);
  return parsed.value;
}

/** The term that a text becomes. */
export function lift(converter, text) {
  return converter.toGraph(valueOf(converter.parse(text)), new Graph());
}

/** What a dialect writes for a text that went through the graph with no kept spelling. */
export function throughGraph(converter, text) {
  return valueOf(converter.format(valueOf(converter.fromGraph(lift(converter, text)))));
}

/** A node's triples, as `{ 'rdf:type': 'dct:Location' }`. */
export function triplesOf(node) {
  const show = ({ object }) => (object.termType === 'Literal' ? object.value : shorten(object.value));
  return Object.fromEntries([...node.properties].map(([property, all]) => [shorten(property), all.map(show).join()]));
}

/** One test a row: the text, what is written for it (null if it is rejected), then any issue and suggested fix. */
export function itReads(converter, rows) {
  for (const [text, written, issue, fix] of rows) {
    it(`${written === null ? 'rejects' : 'reads'} ${JSON.stringify(text).slice(0, 80)}`, () => {
      const parsed = converter.parse(text);
      const found = parsed.ok ? valueOf(converter.format(parsed.value)) : null;
      assert.deepEqual([found, parsed.issue, parsed.fix], [written, issue, fix]);
    });
  }
}

export function assertAccepts(converter, taken, refused) {
  assert.deepEqual(
    [...taken, ...refused].filter((text) => converter.accepts(text)),
    taken,
  );
}
