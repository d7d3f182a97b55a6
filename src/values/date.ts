import type { Literal } from '@rdfjs/types';
import type { Value } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { xsd } from '../graph/vocabulary.js';
import { calendarDate, type CalendarDate } from './calendar.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { isoTimeOf, parseIsoDay, withIsoTime } from './date-iso.js';
import { parseWrittenDay, type DateOrder } from './date-written.js';
import { memoised } from './memo.js';
import { parseTerm, tidying, withIssue } from './parsing.js';

export type { CalendarDate, DateOrder };

export const LONGEST_DATE = 80;

function parseIso(text: string): Parsed<CalendarDate> | undefined {
  const cut = text.search(/[T ]/);
  if (cut < 0) return parseIsoDay(text);
  const day = parseIsoDay(text.slice(0, cut));
  if (!day?.ok) return day;
  const parsed = withIsoTime(day.value, text.slice(cut + 1));
  if (!parsed.ok && parsed.issue === 'date-syntax') return undefined;
  return withIssue(parsed, day.issue ?? (text[cut] === ' ' ? 'date-near-iso' : undefined));
}

/** Forms that other standards prescribe: FGDC's `201807`, and XML Schema's day with a zone. */
function parseNearIso(text: string): Parsed<CalendarDate> | undefined {
  if (/^\d{6}$/.test(text)) return calendarDate(Number(text.slice(0, 4)), Number(text.slice(4)));
  const day = /^(\d{4}(?:-\d\d){0,2})(?:Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  return day === undefined ? undefined : parseIsoDay(day);
}

function parseWritten(text: string, order?: DateOrder): Parsed<CalendarDate> | undefined {
  const [, dayText = text, clock] = /^(.+?)(?:,? (?:at )?|T)(\d\d?:\d\d.*)$/i.exec(text) ?? [];
  const day = parseWrittenDay(dayText, order);
  if (!day?.ok || clock === undefined) return day;
  const time = isoTimeOf(clock);
  return time === undefined ? undefined : withIsoTime(day.value, time);
}

function parseAnyForm(text: string, order?: DateOrder): Parsed<CalendarDate> {
  if (text.length > LONGEST_DATE) return rejected('date-syntax');
  const iso = parseIso(text);
  if (iso) return iso;
  const near = parseNearIso(text);
  if (near) return withIssue(near, 'date-near-iso');
  const written = parseWritten(text.replace(/\s+/g, ' '), order);
  if (written) return withIssue(written, 'date-not-iso');
  return rejected(/^R\d*\/|^PT?\d/.test(text) ? 'date-is-frequency' : 'date-syntax');
}

const parseInAnyOrder = memoised(tidying((text) => parseAnyForm(text)));

/** @param order Settles dates such as 03/04/2021, which are otherwise rejected. */
export function parseDate(text: string, order?: DateOrder): Parsed<CalendarDate> {
  return order ? tidying((trimmed) => parseAnyForm(trimmed, order))(text) : parseInAnyOrder(text);
}

export function dateLiteral({ text, datatype }: CalendarDate): Literal {
  return typed(text, xsd(datatype));
}

/** The text decides the precision: published RDF often gives a time the datatype xsd:date. */
export function dateFromGraph(term: Value): Parsed<CalendarDate> {
  return parseTerm(term, parseInAnyOrder);
}

/** ISO 8601 as far as the DCAT-US 1.1 schema goes: it has no week 53, day 360 or 24:00:00. */
const DCAT_US_DATE =
  /^[+-]?\d{4}(?:-\d\d|(-?)(?:\d\d\1\d\d|W(?!53)\d\d(?:\1\d)?|(?!360)\d{3})(?:[T ](?!24)\d\d(?:(:?)\d\d(?:\2\d\d)?)?(?:[.,]\d+)?(?:[Zz]|[+-]\d\d(?::?\d\d)?)?)?)?$/;
const W3C_DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T(?!24)\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)?)?$/;

export function isDcatUsDate(text: string): boolean {
  return DCAT_US_DATE.test(text) && parseDate(text).ok;
}

export function isW3cDate(text: string): boolean {
  return W3C_DATE.test(text) && parseDate(text).ok;
}

export function formatW3cDate({ text }: CalendarDate): Parsed<string> {
  return text.startsWith('-') ? rejected('date-before-year-one') : exact(text);
}

/** DCAT-US 1.1, which takes nearly all of ISO 8601 as it stands, `20180709` too. */
export const date: Converter<CalendarDate> = {
  parse: parseInAnyOrder,
  toGraph: dateLiteral,
  fromGraph: dateFromGraph,
  format: ({ text }) => exact(text),
  accepts: isDcatUsDate,
};

/** The extended calendar forms only. */
export const dateW3c: Converter<CalendarDate> = { ...date, format: formatW3cDate, accepts: isW3cDate };
