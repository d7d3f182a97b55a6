import assert from 'node:assert/strict';
import fc from 'fast-check';
import { WORDING } from '#src/findings/wording.js';
import { Graph } from '#src/graph/graph.js';
import { text } from '#src/graph/literal.js';
import { rdfs } from '#src/graph/vocabulary.js';
import { CORE_CONVERTERS } from '#src/values/core-converters.js';
import { labelOf } from '#src/values/label.js';
import { longTexts, nearMisses } from './arbitraries.js';
import { check, itReads, lift, throughGraph, triplesOf } from './support.js';

const { boolean, decimal, integer, duration, rights, theme, 'access-level': accessLevel } = CORE_CONVERTERS;

function assertWorded(parsed) {
  if (!parsed.ok) assert.equal(WORDING[parsed.issue].kind, 'dropped');
  else if (parsed.issue) assert.ok(WORDING[parsed.issue]);
  return parsed.ok;
}

describe('every converter', () => {
  for (const [name, converter] of Object.entries(CORE_CONVERTERS)) {
    it(`${name} answers any text with a value or a worded issue`, () => {
      check(
        fc.property(nearMisses, (source) => {
          const parsed = converter.parse(source);
          if (!assertWorded(parsed)) return;
          const back = converter.fromGraph(converter.toGraph(parsed.value, new Graph()));
          if (assertWorded(back)) assertWorded(converter.format(back.value));
        }),
        150,
      );
    });

    // A pattern that takes quadratic time needs minutes for one of these, so the run would not end.
    it(`${name} gets through long repetitive text`, () => {
      for (const source of longTexts) {
        assertWorded(converter.parse(source));
        converter.accepts?.(source);
        converter.split?.(source);
      }
    });
  }
});

describe('plain values', () => {
  itReads(boolean, [
    ['true', true],
    ['No', false, 'boolean-form'],
    ['maybe', null, 'boolean-syntax'],
  ]);
  itReads(decimal, [
    ['030.50', 30.5],
    ['-1.5e-3', -0.0015],
    ['1,5', null, 'number-syntax'],
  ]);
  itReads(integer, [
    ['1,024,000', 1_024_000, 'number-form'],
    ['9007199254740993', '9007199254740993'],
    ['-1', null, 'integer-syntax'],
  ]);
  itReads(duration, [
    ['PT15M', 'PT15M'],
    ['P1.5W', 'P10DT12H'],
    ['PT', null, 'duration-syntax'],
  ]);
  itReads(accessLevel, [
    ['Restricted', 'restricted public', 'access-level-form'],
    ['secret', null, 'access-level-unknown'],
  ]);

  it('gives back access levels and rights', () => {
    assert.match(lift(accessLevel, 'non-public').value, /access-right\/NON_PUBLIC$/);
    for (const level of ['public', 'restricted public', 'non-public'])
      assert.equal(throughGraph(accessLevel, level), level);
    assert.equal(throughGraph(rights, 'N/A'), 'N/A');
  });

  it('writes a theme as its label, or as its URL when none is known', () => {
    const transport = 'http://publications.europa.eu/resource/authority/data-theme/TRAN';
    for (const one of ['Parks', 'https://example.org/t/1']) assert.equal(throughGraph(theme, one), one);
    assert.equal(throughGraph(theme, transport), 'Transport');
    assert.deepEqual(triplesOf(lift(theme, transport)), { 'rdf:type': 'skos:Concept', 'skos:prefLabel': 'Transport' });
  });

  it('chooses a label whatever the order of its languages', () => {
    const labels = [text('Seen', 'de'), text('Lakes', 'en'), text('Lacs', 'fr')];
    for (const order of [labels, labels.toReversed()]) {
      const node = new Graph().blank();
      for (const label of order) node.add(rdfs('label'), label);
      assert.equal(labelOf(node), 'Lakes');
      assert.equal(labelOf(node, 'de-CH'), 'Seen');
    }
  });
});
