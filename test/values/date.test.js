import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Graph } from '#src/graph/graph.js';
import { typed } from '#src/graph/literal.js';
import { dct, xsd } from '#src/graph/vocabulary.js';
import { date, dateW3c, parseDate } from '#src/values/date.js';
import { modified } from '#src/values/modified.js';
import { dates } from './arbitraries.js';
import { assertAccepts, check, itReads, lift, throughGraph, valueOf } from './support.js';

describe('dates', () => {
  itReads(date, [
    ['2018-07-09', '2018-07-09'],
    ['20180709', '2018-07-09'],
    ['201807', '2018-07', 'date-near-iso'],
    ['0033', '0033'],
    ['2020-W53-5', '2021-01-01'],
    ['2020-W05', '2020-01-27', 'date-doubtful'],
    ['2020-060', '2020-02-29'],
    ['20200203T040506+0100', '2020-02-03T04:05:06+01:00'],
    ['2020-02-03T04:05', '2020-02-03T04:05:00'],
    ['2020-02-03T04,5Z', '2020-02-03T04:30:00Z'],
    ['2020-12-31T24:00', '2021-01-01T00:00:00'],
    ['2020-02-03 04:05:06', '2020-02-03T04:05:06', 'date-near-iso'],
    ['2020-02-03+01:00', '2020-02-03', 'date-near-iso'],
    [' 2020 ', '2020', 'outer-spaces'],
    ['July 9th, 2018', '2018-07-09', 'date-not-iso'],
    ['Sept. 2018', '2018-09', 'date-not-iso'],
    ['Mon, 09 Jul 2018 10:00:00 GMT', '2018-07-09T10:00:00Z', 'date-not-iso'],
    ['12/25/2020 12:30 AM', '2020-12-25T00:30:00', 'date-not-iso'],
    ['25/12/2020', '2020-12-25', 'date-not-iso'],
    ['03.04.2021', '2021-04-03', 'date-not-iso'],
    ['2021/3/4', '2021-03-04', 'date-not-iso'],
    ['03/04/2021', null, 'date-ambiguous'],
    ['Unknown', null, 'placeholder'],
    ['20181345', null, 'date-impossible'],
    ['1900-02-29', null, 'date-impossible'],
    ['2021-W53-1', null, 'date-impossible'],
    ['0000', null, 'date-impossible'],
    ['2020-02-03T25:00', null, 'date-impossible'],
    ['201807091', null, 'date-syntax'],
    ['2011-2012', null, 'date-syntax'],
    ['9999-12-31', null, 'date-year-9999'],
    ['R/P1W', null, 'date-is-frequency'],
  ]);

  it('types a date by its precision', () => {
    const types = ['1987', '2021-03', '2021-03-04', '2020-02-03T04:05:06'].map(
      (text) => lift(date, text).datatype.value,
    );
    assert.deepEqual(types, ['gYear', 'gYearMonth', 'date', 'dateTime'].map(xsd));
  });

  it('goes by the text of a mistyped literal', () => {
    assert.equal(valueOf(date.fromGraph(typed('2020-02-03T04:05:06', xsd('date')))).datatype, 'dateTime');
  });

  it('settles an ambiguous date by a known order', () => {
    assert.equal(valueOf(parseDate('03/04/2021', 'dmy')).text, '2021-04-03');
    assert.equal(valueOf(parseDate('03/04/2021', 'mdy')).text, '2021-03-04');
  });

  it('takes as they stand only the spellings of its dialect', () => {
    assertAccepts(date, ['20180709', '2020-02-03 04:05'], ['201807', '2020-W53-5', '2020-360', '2021-02-30', ' 2020']);
    assertAccepts(dateW3c, ['2020-02-03T04:05Z'], ['20180709', '2020-02-03 04:05', '-0500']);
  });

  it('gives back any date unchanged', () => {
    check(
      fc.property(dates, (text) => throughGraph(date, text) === text && date.accepts(text) && dateW3c.accepts(text)),
    );
  });
});

describe('modified', () => {
  for (const text of ['R/P1W', 'P7D', 'R/2019-04-01/P1W']) {
    it(`makes a frequency of ${text}, and no date`, () => {
      const value = valueOf(modified.parse(text));
      assert.equal(modified.redirect(value), dct('accrualPeriodicity'));
      assert.match(modified.toGraph(value, new Graph()).value, /frequency\/WEEKLY$/);
      assert.ok(modified.accepts(text));
    });
  }

  it('leaves a date where it is', () => {
    assert.equal(modified.redirect(valueOf(modified.parse('2021-03'))), undefined);
    assert.equal(throughGraph(modified, '2021-03'), '2021-03');
  });
});
