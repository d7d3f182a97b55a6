import type { Code } from '../findings/wording.js';
import { isAfter, shifted, type CalendarDate } from './calendar.js';
import { exact, rejected, repaired, type Parsed } from './converter.js';
import { LONGEST_DATE, parseDate, type DateOrder } from './date.js';
import { spanOf } from './duration.js';
import { isPlaceholder, tidying, withIssue } from './parsing.js';

/** At least one end is known. */
export interface Period {
  start?: CalendarDate;
  end?: CalendarDate;
}

const OPEN_END = /^(?:|\.\.\.?|(?:the )?present|now|current|ongoing|on-going|today|date|open|continuing|onwards?)$/i;
const SEPARATOR = / (?:to|through|thru|until|till|and) |--|[-/\u2013\u2014]/gi;

/** One end of a period. Blank text, words such as `Present`, and the year 9999 all leave it open. */
function parseEnd(text: string, order?: DateOrder): Parsed<CalendarDate | undefined> {
  const trimmed = text.trim();
  if (OPEN_END.test(trimmed) || isPlaceholder(trimmed)) return exact(undefined);
  const parsed = parseDate(trimmed, order);
  return !parsed.ok && parsed.issue === 'date-year-9999' ? repaired(undefined, 'period-year-9999') : parsed;
}

/** `start/end`, with `..` for an open end. */
export function formatPeriod({ start, end }: Period): string {
  return `${start?.text ?? '..'}/${end?.text ?? '..'}`;
}

function between(start: Parsed<CalendarDate | undefined>, end: Parsed<CalendarDate | undefined>): Parsed<Period> {
  if (!start.ok) return start;
  if (!end.ok) return end;
  if (!start.value && !end.value) return rejected('placeholder');
  if (start.value && end.value && isAfter(start.value, end.value)) {
    return rejected('period-reversed', formatPeriod({ start: end.value, end: start.value }));
  }
  return withIssue(exact({ start: start.value, end: end.value }), start.issue ?? end.issue);
}

/** A period from a source that gives its ends apart. */
export function periodBetween(start: string | undefined, end: string | undefined, order?: DateOrder): Parsed<Period> {
  return between(parseEnd(start ?? '', order), parseEnd(end ?? '', order));
}

/** A date with a duration after or before it. One that repeats without a count has no other end. */
function parseWithDuration(text: string): Parsed<Period> | undefined {
  const [, repeats, left = '', right = ''] = /^(?:R(\d*)\/)?([^/]+)\/([^/]+)$/.exec(text) ?? [];
  const forwards = spanOf(right);
  const span = forwards ?? spanOf(left);
  if (!span) return undefined;
  const known = parseDate(forwards ? left : right);
  if (!known.ok) return rejected(known.issue === 'date-syntax' ? 'period-syntax' : known.issue);
  const times = Number(repeats ?? 1) * (forwards ? 1 : -1);
  const other = repeats === '' ? exact(undefined) : shifted(known.value, span, times);
  return forwards ? between(known, other) : between(other, known);
}

/** Dashes and slashes also stand inside dates, so each one is tried as the separator. */
function parseRange(text: string, order?: DateOrder): Parsed<Period> {
  let issue: Code = 'period-syntax';
  // In 2019-08-12/2020 the slash must win, though 2019-08 and 12/2020 are dates too.
  const separators = /^\d{4}(?:-\d\d){0,2}\/\d{4}/.test(text) ? /\//g : SEPARATOR;
  for (const { 0: separator, index } of text.matchAll(separators)) {
    const [left, right] = [text.slice(0, index), text.slice(index + separator.length)];
    const ends = [parseEnd(left, order), parseEnd(right, order)] as const;
    if (ends.some((end) => !end.ok && (end.issue === 'date-syntax' || end.issue === 'date-is-frequency'))) continue;
    const parsed = between(...ends);
    const isIso = separator === '/' && [left, right].every((end) => /^(?:\.\.|[+-]?\d(?:.*\S)?)$/.test(end));
    if (parsed.ok && !isIso) return repaired(parsed.value, 'period-not-iso');
    if (parsed.ok || parsed.fix) return parsed;
    issue = parsed.issue;
  }
  return rejected(issue);
}

/** `2010/11` may be November or two years. */
function isSplitYear(text: string): boolean {
  return /^\d{4}\/\d\d$/.test(text) && (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));
}

function parseAnyForm(text: string, order?: DateOrder): Parsed<Period> {
  if (text.length > 2 * LONGEST_DATE + 20 || isSplitYear(text)) return rejected('period-syntax');
  const single = parseDate(text, order);
  if (single.ok) return repaired({ start: single.value, end: single.value }, 'period-single-date');
  const since = /^(?:since|from) (.+)$|^(.+) onwards?$/i.exec(text);
  const start = since && parseDate(since[1] ?? since[2] ?? '', order);
  if (start?.ok) return repaired({ start: start.value }, 'period-not-iso');
  const parsed = parseWithDuration(text) ?? parseRange(text.replace(/^(?:from|between) /i, ''), order);
  if (parsed.ok || parsed.issue !== 'period-syntax') return parsed;
  return single.issue === 'date-ambiguous' ? single : parsed;
}

/** @param order Settles dates such as 03/04/2021, which are otherwise rejected. */
export function parsePeriod(text: string, order?: DateOrder): Parsed<Period> {
  return tidying((trimmed) => parseAnyForm(trimmed, order))(text);
}
