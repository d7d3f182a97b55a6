import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Graph } from '#src/graph/graph.js';
import { text } from '#src/graph/literal.js';
import { expand } from '#src/graph/vocabulary.js';
import { period, periodBetween, periodClosed, periodOpen } from '#src/values/period.js';
import { dates } from './arbitraries.js';
import { assertAccepts, check, itReads, lift, throughGraph, triplesOf, valueOf } from './support.js';

describe('periods', () => {
  itReads(periodOpen, [
    ['2010/2010', '2010/2010'],
    ['2010-06-15/2010', '2010-06-15/2010'],
    ['2019-08-12/2020', '2019-08-12/2020'],
    ['2019-08/2020', '2019-08/2020'],
    ['R/2019-04-01/P1D', '2019-04-01/..'],
    ['2019-04-01/P1Y', '2019-04-01/2020-04-01'],
    ['2020-01-31/P1M', '2020-01-31/2020-02-29'],
    ['R3/2019-04-01/P1W', '2019-04-01/2019-04-22'],
    ['PT2H/2019-04-01T01:00:00Z', '2019-03-31T23:00:00Z/2019-04-01T01:00:00Z'],
    ['../2020', '../2020'],
    ['2016', '2016/2016', 'period-single-date'],
    ['2011- present', '2011/..', 'period-not-iso'],
    ['since 2011', '2011/..', 'period-not-iso'],
    ['1990-2000', '1990/2000', 'period-not-iso'],
    ['2020-01-01 - 2020-06-30', '2020-01-01/2020-06-30', 'period-not-iso'],
    ['from May 2019 to 6/30/2020', '2019-05/2020-06-30', 'period-not-iso'],
    ['2011/9999-12-31', '2011/..', 'period-year-9999'],
    ['2020-01-01T10:00:00+05:00/2020-01-01T06:00:00Z', '2020-01-01T10:00:00+05:00/2020-01-01T06:00:00Z'],
    ['3/4/2001 - 05/06/2009', null, 'date-ambiguous'],
    ['2015/2000', null, 'period-reversed', '2000/2015'],
    ['2020-01-01/2020-02-30', null, 'date-impossible'],
    ['2010/11', null, 'period-syntax'],
    ['the sixties', null, 'period-syntax'],
  ]);

  it('is a dct:PeriodOfTime in the graph', () => {
    assert.deepEqual(triplesOf(lift(period, '2010/2012-03')), {
      'rdf:type': 'dct:PeriodOfTime',
      'dcat:startDate': '2010',
      'dcat:endDate': '2012-03',
    });
  });

  it('takes ends given apart, either of which may be open', () => {
    assert.equal(valueOf(periodBetween('20010203', 'Present')).end, undefined);
    assert.equal(valueOf(periodBetween('', '2001')).start, undefined);
    assert.equal(periodBetween('', undefined).ok, false);
  });

  it('reads schema.org and OWL-Time ends', () => {
    const graph = new Graph();
    const [node, instant] = [graph.blank(), graph.blank()];
    instant.add(expand('time:inXSDDate'), text('2001-02-03'));
    node.add(expand('time:hasBeginning'), instant);
    node.add(expand('schema:endDate'), text('2005'));
    assert.equal(valueOf(period.format(valueOf(period.fromGraph(node)))), '2001-02-03/2005');
  });

  it('refuses an open period in a dialect with no form for one', () => {
    const open = valueOf(period.parse('2011/..'));
    for (const dialect of [period, periodClosed]) assert.equal(dialect.format(open).issue, 'period-open-ended');
  });

  it('writes a start as precisely as the DCAT-US schema needs', () => {
    assert.equal(throughGraph(period, '2020/2021-03-04'), '2020-01-01/2021-03-04');
    assert.equal(throughGraph(period, '2020-02-03/2021-03-04T05:06:07Z'), '2020-02-03T00:00:00/2021-03-04T05:06:07Z');
  });

  it('takes as they stand only the spellings of its dialect', () => {
    assertAccepts(period, ['R/2019-04-01/P1D', '2015/2000'], ['2016', '2020/2021-03-04', '2011/..', 'R/2011/2012']);
    assertAccepts(periodClosed, ['2020/2021-03-04'], ['2019-04-01/P1Y', '2011/..']);
  });

  it('gives back any period unchanged, and writes only what DCAT-US takes', () => {
    check(
      fc.property(dates, dates, (a, b) => {
        const written = [a, b].sort().join('/');
        return throughGraph(periodClosed, written) === written && period.accepts(throughGraph(period, written));
      }),
    );
  });
});
