import { calendarDate, type CalendarDate } from './calendar.js';
import { rejected, type Parsed } from './converter.js';
import { optionalNumber } from './date-iso.js';

/** Which comes first in a date such as 03/04/2021, where the source is known to keep to one order. */
export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(?:(\d\d?)\2 ?)?(\d{4})$/;
const NAMED_MONTH = [
  /^(?:(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of)?[ /-]?)?(?<month>[a-z]{3,9})\.?,?[ /-]?(?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(?<year>\d{4})$/i,
  /^(?<year>\d{4})[ /-](?<month>[a-z]{3,9})\.?(?:[ /-](?<day>\d\d?))?$/i,
];

function parseNamedMonth(text: string): Parsed<CalendarDate> | undefined {
  for (const form of NAMED_MONTH) {
    const { year, month: name, day } = form.exec(text)?.groups ?? {};
    const month = name ? MONTHS.findIndex((one) => one.startsWith(name.toLowerCase())) + 1 : 0;
    if (month > 0) return calendarDate(Number(year), month, optionalNumber(day));
  }
  return undefined;
}

/** A day or month as people write it: `9 July 2018`, `7/2018`, `25.12.2020`. Undefined for text of another form. */
export function parseWrittenDay(text: string, order?: DateOrder): Parsed<CalendarDate> | undefined {
  let match = YEAR_FIRST.exec(text);
  // 2018.5 may as well be the middle of a year.
  if (match && match[2] === '.' && !match[4]) return undefined;
  if (match) return calendarDate(Number(match[1]), Number(match[3]), optionalNumber(match[4]));
  if (!(match = YEAR_LAST.exec(text))) return parseNamedMonth(text.replace(WEEKDAY, ''));
  const [first, second, year] = [Number(match[1]), optionalNumber(match[3]), Number(match[4])];
  if (second === undefined) return calendarDate(year, first);
  const [dayFirst, monthFirst] = [calendarDate(year, second, first), calendarDate(year, first, second)];
  if (!dayFirst.ok || !monthFirst.ok || first === second) return dayFirst.ok ? dayFirst : monthFirst;
  // Dates with dots have the day first wherever they are in use.
  const known = order ?? (match[2] === '.' ? 'dmy' : undefined);
  if (!known) return rejected('date-ambiguous');
  return known === 'dmy' ? dayFirst : monthFirst;
}
