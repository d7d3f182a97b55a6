import { exact, rejected, type Parsed } from './converter.js';
import { SECONDS_A_DAY, type Span } from './duration.js';

/** A date, as precise as its source and no more. */
export interface CalendarDate {
  /** The extended ISO 8601 form, which is also that of the XSD datatype. */
  text: string;
  datatype: 'gYear' | 'gYearMonth' | 'date' | 'dateTime';
}

export const DAY = SECONDS_A_DAY * 1000;

export function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Milliseconds from 1970 to the start of a day. `Date.UTC` would take the year 33 for 1933. */
export function startOfDay(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

/** A year, month or day, if the calendar has it. */
export function calendarDate(year: number, month?: number, day?: number): Parsed<CalendarDate> {
  if (year === 9999) return rejected('date-year-9999');
  if (year === 0 || !(Math.abs(year) <= 9999)) return rejected('date-impossible');
  const yyyy = (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');
  if (month === undefined) return exact({ text: yyyy, datatype: 'gYear' });
  if (month < 1 || month > 12) return rejected('date-impossible');
  if (day === undefined) return exact({ text: `${yyyy}-${twoDigits(month)}`, datatype: 'gYearMonth' });
  if (day < 1 || day > daysIn(year, month)) return rejected('date-impossible');
  return exact({ text: `${yyyy}-${twoDigits(month)}-${twoDigits(day)}`, datatype: 'date' });
}

/** The day in which an instant falls. */
export function dayAt(instant: number): Parsed<CalendarDate> {
  const date = new Date(instant);
  return calendarDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** `hh:mm:ss` of an instant, with milliseconds if it has any. */
export function clockAt(instant: number): string {
  return new Date(((instant % DAY) + DAY) % DAY).toISOString().slice(11, 23).replace('.000', '');
}

const FIELDS = /^(-?\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d):([\d.]+)(.*))?)?)?$/;

function fieldsOf({ text }: CalendarDate): { year: number; month: number; day: number; time: number; zone: string } {
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0, zone = ''] = FIELDS.exec(text) ?? [];
  const time = Math.round((Number(hour) * 3600 + Number(minute) * 60 + Number(second)) * 1000);
  return { year: Number(year), month: Number(month), day: Number(day), time, zone };
}

function offsetOf(zone: string): number {
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return (zone.startsWith('-') ? -minutes : minutes) * 60_000;
}

/** Whether `a` begins after `b` has ended. Zones count only when both dates have one. */
export function isAfter(a: CalendarDate, b: CalendarDate): boolean {
  const [first, last] = [fieldsOf(a), fieldsOf(b)];
  const begins = startOfDay(first.year, first.month, first.day) + first.time;
  if (b.datatype === 'gYear') return first.year > last.year;
  if (b.datatype === 'gYearMonth') return begins >= startOfDay(last.year, last.month + 1, 1);
  const lastDay = startOfDay(last.year, last.month, last.day);
  if (b.datatype === 'date') return begins >= lastDay + DAY;
  const shift = first.zone && last.zone ? offsetOf(first.zone) - offsetOf(last.zone) : 0;
  return begins - shift > lastDay + last.time;
}

/** The day or time that lies a number of spans after a date's first moment, or before it. */
export function shifted(date: CalendarDate, span: Span, times: number): Parsed<CalendarDate> {
  const from = fieldsOf(date);
  const months = from.year * 12 + from.month - 1 + span.months * times;
  if (!Number.isInteger(months)) return rejected('period-syntax');
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  const sameDay = startOfDay(year, month, Math.min(from.day, daysIn(year, month)));
  const instant = sameDay + from.time + Math.round(span.seconds * times * 1000);
  const day = dayAt(instant);
  if (!day.ok || (date.datatype !== 'dateTime' && instant % DAY === 0)) return day;
  return exact({ text: `${day.value.text}T${clockAt(instant)}${from.zone}`, datatype: 'dateTime' });
}
