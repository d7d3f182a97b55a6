import type { Literal } from '@rdfjs/types';
import type { Value } from '../graph/graph.js';
import { PREFIXES, xsd } from '../graph/vocabulary.js';

const YEAR = '(?<year>-?(?:[1-9]\\d{3,8}|0\\d{3}))';
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = '(?<day>0[1-9]|[12]\\d|3[01])';
const TIME = '(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)';
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))';
const DECIMAL = '[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)';
const FLOAT = `${DECIMAL}(?:[eE][+-]?\\d+)?|[+-]?INF|NaN`;
const YEARS_MONTHS = '(?:(?<Y>\\d+)Y)?(?:(?<M>\\d+)M)?';
const DAYS_TIME = '(?:(?<D>\\d+)D)?(?:T(?=\\d)(?:(?<h>\\d+)H)?(?:(?<m>\\d+)M)?(?:(?<s>\\d+(?:\\.\\d+)?)S)?)?';

function patterns(sources: Record<string, string>): Map<string, RegExp> {
  return new Map(Object.entries(sources).map(([name, source]) => [xsd(name), new RegExp(`^(?:${source})$`)]));
}

const MOMENTS = patterns({
  dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}?`,
  dateTimeStamp: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
  date: `${YEAR}-${MONTH}-${DAY}${ZONE}?`,
  time: `${TIME}${ZONE}?`,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}?`,
  gYear: `${YEAR}${ZONE}?`,
  gMonthDay: `--${MONTH}-${DAY}${ZONE}?`,
  gMonth: `--${MONTH}${ZONE}?`,
  gDay: `---${DAY}${ZONE}?`,
});

const DURATIONS = patterns({
  duration: `-?P(?=.)${YEARS_MONTHS}${DAYS_TIME}`,
  yearMonthDuration: `-?P(?=.)${YEARS_MONTHS}`,
  dayTimeDuration: `-?P(?=.)${DAYS_TIME}`,
});

const FRACTIONS = patterns({ decimal: DECIMAL, float: FLOAT, double: FLOAT });

const signed = (bits: bigint): [bigint, bigint] => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
const unsigned = (bits: bigint): [bigint, bigint] => [0n, 2n ** bits - 1n];

const INTEGER_RANGES = new Map<string, [bigint | number, bigint | number]>([
  [xsd('integer'), [-Infinity, Infinity]],
  [xsd('nonNegativeInteger'), [0, Infinity]],
  [xsd('positiveInteger'), [1, Infinity]],
  [xsd('nonPositiveInteger'), [-Infinity, 0]],
  [xsd('negativeInteger'), [-Infinity, -1]],
  [xsd('long'), signed(64n)],
  [xsd('int'), signed(32n)],
  [xsd('short'), signed(16n)],
  [xsd('byte'), signed(8n)],
  [xsd('unsignedLong'), unsigned(64n)],
  [xsd('unsignedInt'), unsigned(32n)],
  [xsd('unsignedShort'), unsigned(16n)],
  [xsd('unsignedByte'), unsigned(8n)],
]);

const OTHERS = new Map<string, (text: string) => boolean>([
  [xsd('boolean'), (text) => /^(?:true|false|1|0)$/.test(text)],
  [xsd('hexBinary'), (text) => text.length % 2 === 0 && !/[^\da-f]/i.test(text)],
  [
    xsd('base64Binary'),
    (text) => /^[A-Za-z\d+/ ]*(?:= ?){0,2}$/.test(text) && text.replaceAll(' ', '').length % 4 === 0,
  ],
  [xsd('language'), (text) => /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(text)],
  [xsd('normalizedString'), (text) => !/[\t\n\r]/.test(text)],
  [xsd('token'), (text) => !/[\t\n\r]|^ | $| {2}/.test(text)],
]);

/** Exact where a double would round, and never slow on a number of absurd length. */
function integerOf(text: string): bigint | number {
  return text.length > 15 && text.length < 100 ? BigInt(text) : Number(text);
}

function dayExists({ year = '2000', month, day }: Record<string, string | undefined>): boolean {
  if (month === undefined || day === undefined || day <= '28') return true;
  // The calendar repeats every 400 years, which keeps any year within reach of Date.
  return Number(day) <= new Date(Date.UTC(2000 + (Number(year) % 400), Number(month), 0)).getUTCDate();
}

/** Tests a lexical form by XML Schema 1.1. A datatype that we don't know takes any. */
export function lexicalTest(datatype: string): (text: string) => boolean {
  const moment = MOMENTS.get(datatype);
  if (moment) {
    return (text) => {
      const parts = moment.exec(text)?.groups;
      return parts !== undefined && dayExists(parts);
    };
  }
  const range = INTEGER_RANGES.get(datatype);
  if (range) return (text) => /^[+-]?\d+$/.test(text) && integerOf(text) >= range[0] && integerOf(text) <= range[1];
  const pattern = DURATIONS.get(datatype) ?? FRACTIONS.get(datatype);
  return pattern ? (text) => pattern.test(text) : (OTHERS.get(datatype) ?? (() => true));
}

/** A value as one or two numbers or texts. Two values of one family are in order when all their parts agree. */
interface Magnitude {
  family: string;
  parts: (number | bigint | string)[];
  /** Set for a moment: whether it has a time zone. */
  zoned?: boolean;
}

function magnitudeOf({ value: text, datatype: { value: type } }: Literal): Magnitude | undefined {
  if (!type.startsWith(PREFIXES.xsd) || !lexicalTest(type)(text)) return undefined;
  if (INTEGER_RANGES.has(type)) return { family: 'number', parts: [integerOf(text)] };
  if (FRACTIONS.has(type)) return { family: 'number', parts: [Number(text.replace('INF', 'Infinity'))] };
  if (type === xsd('string')) return { family: type, parts: [text] };
  if (type === xsd('boolean')) return { family: type, parts: [Number(text === 'true' || text === '1')] };
  const duration = DURATIONS.get(type)?.exec(text)?.groups;
  if (duration) {
    const count = (unit: string): number => Number(duration[unit] ?? 0) * (text.startsWith('-') ? -1 : 1);
    const seconds = ((count('D') * 24 + count('h')) * 60 + count('m')) * 60 + count('s');
    return { family: 'duration', parts: [count('Y') * 12 + count('M'), seconds] };
  }
  const moment = MOMENTS.get(type)?.exec(text)?.groups;
  if (!moment) return undefined;
  const { year = '2000', month = '1', day = '1', time = '0:0:0', zone } = moment;
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  const offset = zone?.includes(':') ? Number(zone.slice(0, 3)) * 60 + Number(zone.charAt(0) + zone.slice(4)) : 0;
  const midnight = new Date(0).setUTCFullYear(Number(year), Number(month) - 1, Number(day)) / 1000;
  const instant = midnight + (hours * 60 + minutes - offset) * 60 + seconds;
  return { family: type.replace(/Stamp$/, ''), parts: [instant], zoned: zone !== undefined };
}

const WIDEST_ZONE_SECONDS = 14 * 3600;

/** Negative, zero or positive as SPARQL orders the two; NaN when it doesn't. No locale or time zone plays a part. */
export function compare(one: Value, other: Value): number {
  const a = one.termType === 'Literal' ? magnitudeOf(one) : undefined;
  const b = other.termType === 'Literal' ? magnitudeOf(other) : undefined;
  if (!a || a.family !== b?.family) return NaN;
  if (a.zoned !== b.zoned && Math.abs(Number(a.parts[0]) - Number(b.parts[0])) <= WIDEST_ZONE_SECONDS) return NaN;
  const signs = a.parts.map((x, index) => {
    const y = b.parts[index] ?? NaN;
    return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
  });
  return signs.includes(-1) && signs.includes(1) ? NaN : signs.reduce((sum, sign) => sum + sign, 0);
}
