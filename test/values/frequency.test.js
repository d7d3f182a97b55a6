import assert from 'node:assert/strict';
import { frequencies, frequency, frequencyWord } from '#src/values/frequency.js';
import { itReads, lift, throughGraph, triplesOf } from './support.js';

describe('frequencies', () => {
  itReads(frequency, [
    ['R/P3.5D', 'R/P3.5D'],
    ['irregular', 'irregular'],
    ['P1Y', 'R/P1Y', 'frequency-form'],
    ['Yearly', 'R/P1Y', 'frequency-word'],
    ['every 15 minutes', 'R/PT15M', 'frequency-word'],
    ['R/P', null, 'frequency-syntax'],
    ['often', null, 'frequency-syntax'],
  ]);
  itReads(frequencyWord, [
    ['continual', 'R/PT1S'],
    ['daily', 'R/P1D'],
    ['weekly', 'R/P1W'],
    ['fortnightly', 'R/P2W'],
    ['monthly', 'R/P1M'],
    ['quarterly', 'R/P3M'],
    ['biannually', 'R/P6M'],
    ['annually', 'R/P1Y'],
    ['asNeeded', 'irregular'],
    ['notPlanned', 'irregular'],
    ['unknown', 'irregular'],
    ['http://purl.org/cld/freq/threeTimesAYear', 'R/P4M'],
    ['http://purl.org/linked-data/sdmx/2009/code#freq-Q', 'R/P3M'],
  ]);

  it('uses an EU frequency only where it is exact', () => {
    assert.equal(lift(frequency, 'R/P12M').value, 'http://publications.europa.eu/resource/authority/frequency/ANNUAL');
    assert.deepEqual(triplesOf(lift(frequency, 'R/P30D')), { 'rdf:type': 'dct:Frequency', 'rdfs:label': 'R/P30D' });
  });

  it('gives back every duration', () => {
    const durations = ['P30D', ...frequencies().flatMap((row) => row.duration ?? [])];
    for (const duration of durations) assert.equal(throughGraph(frequency, `R/${duration}`), `R/${duration}`);
  });
});
