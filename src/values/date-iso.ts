import { calendarDate, clockAt, DAY, dayAt, startOfDay, twoDigits, type CalendarDate } from './calendar.js';
import { exact, rejected, type Parsed } from './converter.js';
import { withIssue } from './parsing.js';

const CALENDAR = /^([+-]?\d{4})(?:-(\d\d)|(-?)(\d\d)\3(\d\d))?$/;
const WEEK = /^(\d{4})(-?)W(\d\d)(?:\2([1-7]))?$/;
const ORDINAL = /^(\d{4})(-?)(\d{3})$/;
const TIME = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d))?)?(?:[.,](\d+))?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?)?$/i;

export function optionalNumber(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

/** Week 1 is the one that holds 4 January, and a week belongs to the year of its Thursday. */
function weekDate(year: number, week: number, weekday: number): Parsed<CalendarDate> {
  const fourth = startOfDay(year, 1, 4);
  const monday = fourth + ((week - 1) * 7 - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
  if (new Date(monday + 3 * DAY).getUTCFullYear() !== year) return rejected('date-impossible');
  return dayAt(monday + (weekday - 1) * DAY);
}

function ordinalDate(year: number, day: number): Parsed<CalendarDate> {
  const instant = startOfDay(year, 1, day);
  return new Date(instant).getUTCFullYear() === year ? dayAt(instant) : rejected('date-impossible');
}

/** An ISO 8601 calendar, week or ordinal date with no time; undefined for text of another form. */
export function parseIsoDay(text: string): Parsed<CalendarDate> | undefined {
  let match = CALENDAR.exec(text);
  if (match) return calendarDate(Number(match[1]), optionalNumber(match[2] ?? match[4]), optionalNumber(match[5]));
  if ((match = WEEK.exec(text))) {
    const day = weekDate(Number(match[1]), Number(match[3]), Number(match[4] ?? 1));
    return withIssue(day, match[4] ? undefined : 'date-doubtful');
  }
  if ((match = ORDINAL.exec(text))) {
    // Seven digits are more often eight with one missing than a day of the year.
    return withIssue(ordinalDate(Number(match[1]), Number(match[3])), match[2] ? undefined : 'date-doubtful');
  }
  return undefined;
}

/** Adds an ISO 8601 time, basic or extended, to a day. */
export function withIsoTime(day: CalendarDate, time: string): Parsed<CalendarDate> {
  const match = TIME.exec(time);
  if (!match || day.datatype !== 'date') return rejected('date-syntax');
  const [, hour = '', , minute, second, fraction, utc, sign, zoneHour = '00', zoneMinute = '00'] = match;
  const zone = sign ? `${sign}${zoneHour}:${zoneMinute}` : utc ? 'Z' : '';
  if (zoneMinute > '59' || zoneHour + zoneMinute > '1400') return rejected('date-impossible');
  let clock = `${hour}:${minute ?? '00'}:${second ?? '00'}`;
  if (clock === '24:00:00' && !Number(fraction)) {
    const [year, month, date] = [day.text.slice(0, -6), day.text.slice(-5, -3), day.text.slice(-2)];
    const next = dayAt(startOfDay(Number(year), Number(month), Number(date) + 1));
    return next.ok ? withIsoTime(next.value, `00:00:00${zone}`) : next;
  }
  if (hour > '23' || Number(minute) > 59 || Number(second) > 59) return rejected('date-impossible');
  if (fraction && second) clock += `.${fraction}`;
  else if (fraction) {
    const unit = minute ? 60_000 : 3_600_000;
    const part = Math.min(Math.round(Number(`0.${fraction}`) * unit), unit - 1);
    clock = clockAt((Number(hour) * 60 + Number(minute ?? 0)) * 60_000 + part);
  }
  return exact({ text: `${day.text}T${clock}${zone}`, datatype: 'dateTime' });
}

const CLOCK =
  /^(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:([ap])\.?m\.?)? ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-][\d:]{2,5}))?$/i;

/** Turns `4:05 PM UTC` into `16:05Z`. */
export function isoTimeOf(text: string): string | undefined {
  const [, hours, rest, half, utc, offset = ''] = CLOCK.exec(text) ?? [];
  if (hours === undefined || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return `${twoDigits(hour)}${rest}${utc ? 'Z' : offset}`;
}
