import type { Resource, Value } from '../graph/graph.js';
import { dcat, dct, namespace, PREFIXES, schema } from '../graph/vocabulary.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { dateLiteral, isDcatUsDate, isW3cDate } from './date.js';
import { spanOf } from './duration.js';
import { memoised } from './memo.js';
import { parseTerm } from './parsing.js';
import { formatPeriod, parsePeriod, periodBetween, type Period } from './period-text.js';

export { formatPeriod, parsePeriod, periodBetween, type Period };

const time = namespace(PREFIXES.time);

const STARTS = [dcat('startDate'), schema('startDate'), 'https://schema.org/startDate', time('hasBeginning')];
const ENDS = [dcat('endDate'), schema('endDate'), 'https://schema.org/endDate', time('hasEnd')];
const POSITIONS = ['Date', 'DateTimeStamp', 'DateTime', 'gYearMonth', 'gYear'].map((type) => time(`inXSD${type}`));

/** The first literal of these properties, or of an OWL-Time instant that one leads to. */
function endText(node: Resource, properties: string[]): string | undefined {
  for (const property of properties) {
    const value = node.first(property);
    if (value?.termType === 'Literal') return value.value;
    const position = value && POSITIONS.find((one) => value.has(one));
    if (position) return value.text(position);
  }
  return undefined;
}

const parse = memoised((text) => parsePeriod(text));

function fromGraph(term: Value): Parsed<Period> {
  if (term.termType === 'Literal') return parse(term.value);
  const [start, end] = [endText(term, STARTS), endText(term, ENDS)];
  return start === undefined && end === undefined ? parseTerm(term, parse) : periodBetween(start, end);
}

/**
 * The 1.1 schema holds an end's day and seconds to the separators that the start used. So it refuses
 * `2020/2021-03-04`, where the start has none.
 */
function endMatchesStart(start: string, end: string): boolean {
  const beforeDay = /^[+-]?\d{4}(-?)\d\d\1\d\d/.exec(end)?.[1];
  const beforeSeconds = /[T ]\d\d(:?)\d\d\1\d\d/.exec(end)?.[1];
  return (
    (beforeDay === undefined || beforeDay === /^[+-]?\d{4}(-?)[\dW]/.exec(start)?.[1]) &&
    (beforeSeconds === undefined || beforeSeconds === /[T ]\d\d(:?)\d\d/.exec(start)?.[1])
  );
}

function isDcatUsPeriod(text: string): boolean {
  const [, repeats, left = '', right = ''] = /^(R\d*\/)?([^/]+)\/([^/]+)$/.exec(text) ?? [];
  if (spanOf(right)) return isDcatUsDate(left);
  if (spanOf(left)) return isDcatUsDate(right);
  return !repeats && isDcatUsDate(left) && isDcatUsDate(right) && endMatchesStart(left, right);
}

/** What turns a start into its own first moment, as a day and as a time. */
const FIRST_DAY = { gYear: '-01-01', gYearMonth: '-01', date: '', dateTime: '' };

function formatDcatUs({ start, end }: Period): Parsed<string> {
  if (!start || !end) return rejected('period-open-ended');
  if (endMatchesStart(start.text, end.text)) return exact(`${start.text}/${end.text}`);
  const first = start.text + FIRST_DAY[start.datatype] + (end.datatype === 'dateTime' ? 'T00:00:00' : '');
  return repaired(`${first}/${end.text}`, 'period-precision');
}

function formatW3c(value: Period): Parsed<string> {
  const isEarly = value.start?.text.startsWith('-') || value.end?.text.startsWith('-');
  return isEarly ? rejected('date-before-year-one') : exact(formatPeriod(value));
}

function hasTwoEnds(text: string, isEnd: (end: string) => boolean): boolean {
  const ends = text.split('/', 3);
  return ends.length === 2 && ends.every(isEnd);
}

/** DCAT-US 1.1: two dates, or a date and a duration. */
export const period: Converter<Period> = {
  parse,
  toGraph({ start, end }, graph) {
    const node = graph.blank().addType(dct('PeriodOfTime'));
    if (start) node.add(dcat('startDate'), dateLiteral(start));
    if (end) node.add(dcat('endDate'), dateLiteral(end));
    return node;
  },
  fromGraph,
  format: formatDcatUs,
  accepts: isDcatUsPeriod,
};

/** Two dates, as data.gov.uk wants. */
export const periodClosed: Converter<Period> = {
  ...period,
  format: (value) => (value.start && value.end ? formatW3c(value) : rejected('period-open-ended')),
  accepts: (spelling) => hasTwoEnds(spelling, isW3cDate),
};

/** schema.org, which writes `..` for an open end. */
export const periodOpen: Converter<Period> = {
  ...period,
  format: formatW3c,
  accepts: (spelling) => spelling !== '../..' && hasTwoEnds(spelling, (end) => end === '..' || isW3cDate(end)),
};
