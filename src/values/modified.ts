import { dct } from '../graph/vocabulary.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { dateFromGraph, dateLiteral, isDcatUsDate, parseDate, type CalendarDate } from './date.js';
import { spanOf } from './duration.js';
import { frequency, frequencyOfDuration, type Frequency } from './frequency.js';
import { tidying } from './parsing.js';

/** DCAT-US lets data that changes all the time give how often, instead of when it last did. */
export type Modified = CalendarDate | { every: Frequency; text: string };

/** The duration in `P1D`, `R/P1D` or `R/2019-04-01/P1D`. */
function durationIn(text: string): string | undefined {
  const [, start, duration = ''] = /^(?:R\d*\/)?(?:([^/]+)\/)?(P[^/]+)$/.exec(text) ?? [];
  return spanOf(duration) && (start === undefined || isDcatUsDate(start)) ? duration : undefined;
}

export const parseModified = tidying((text): Parsed<Modified> => {
  const duration = durationIn(text);
  if (duration !== undefined) return exact({ every: frequencyOfDuration(duration), text });
  const parsed = parseDate(text);
  return !parsed.ok && parsed.issue === 'date-is-frequency' ? rejected('frequency-syntax') : parsed;
});

export const modified: Converter<Modified> = {
  parse: parseModified,
  toGraph: (value, graph) => ('every' in value ? frequency.toGraph(value.every, graph) : dateLiteral(value)),
  // A frequency's node is never read as a modification date: only the kept spelling says that it was one.
  fromGraph: (term) => (term.termType === 'Literal' ? parseModified(term.value) : dateFromGraph(term)),
  format: ({ text }) => exact(text),
  accepts: (spelling) => isDcatUsDate(spelling) || durationIn(spelling) !== undefined,
  redirect: (value) => ('every' in value ? dct('accrualPeriodicity') : undefined),
};
