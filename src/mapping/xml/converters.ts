import { dct } from '../../graph/vocabulary.js';
import { isJsonObject, type Json } from '../../syntax/json-value.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { checkBox } from '../../values/box.js';
import { isAfter, type CalendarDate } from '../../values/calendar.js';
import { exact, rejected, repaired, type Converter, type Parsed } from '../../values/converter.js';
import { dateLiteral, dateW3c, parseDate, type DateOrder } from '../../values/date.js';
import { numberOf } from '../../values/number.js';
import { expecting, mapParsed, withIssue } from '../../values/parsing.js';
import { parsePeriod, periodBetween, periodOpen, type Period } from '../../values/period.js';
import { place, type Place } from '../../values/place.js';
import { text } from '../../values/text.js';

/** What a converter answers for a text that is sound but not its business. It gives no value and no finding. */
export const NO_VALUE: Parsed<never> = rejected('placeholder');

/** The texts of a rule's `parts`, by name. A part that the record lacks has none. */
export type Parts = Record<string, string[] | undefined>;

/** A converter for rules with `parts`. */
export function ofParts<T>(base: Converter<T>, parse: (parts: Parts) => Parsed<T>): Converter<T> {
  return { ...base, parseObject: (parts: Json) => (isJsonObject(parts) ? parse(parts as Parts) : NO_VALUE) };
}

/** A converter for a value that is a structure of elements, such as GML. It adds those that it reads to `used`. */
export interface ElementConverter<T = unknown> extends Converter<T> {
  parseElement(element: XmlNode, tree: XmlTree, used: XmlNode[]): Parsed<T>;
}

/** XML is never written back as it came, so its spellings of dates and places need not be kept. */
function inNormalForm<T>(converter: Converter<T>): Converter<T> {
  return { ...converter, accepts: undefined };
}

// A finding about a box is not to suggest one text in place of its four elements.
const box = ofParts<Place>({ ...inNormalForm(place), format: () => NO_VALUE }, (parts) => {
  const [west, south, east, north] = ['west', 'south', 'east', 'north'].map((side) =>
    // One number alone can't have a comma for any reason but a decimal mark.
    numberOf(parts[side]?.[0]?.replace(',', '.') ?? ''),
  );
  if (west === undefined || south === undefined || east === undefined || north === undefined) {
    return rejected('box-incomplete');
  }
  const parsed = mapParsed(checkBox({ west, south, east, north }), (value) => ({ box: value }));
  return withIssue(parsed, west > east && west - east < 90 ? 'box-around-the-world' : undefined);
});

interface Dates extends Period {
  dates?: CalendarDate[];
}

/** FGDC records often fill an unknown month or day with zeros: `19980000` is 1998. */
function unpadded(date: string): string {
  return /^\d{6}00$/.test(date) ? date.slice(0, date.endsWith('0000') ? 4 : 6) : date;
}

function parsePaddedDate(written: string, order?: DateOrder): Parsed<CalendarDate> {
  const date = unpadded(written);
  const parsed = parseDate(date, order);
  return parsed.ok && date !== written ? repaired(parsed.value, 'date-zeros') : parsed;
}

const later = (a: CalendarDate, b: CalendarDate): CalendarDate => (isAfter(b, a) ? b : a);

/** From the lowest to the highest. */
function spanOfDates(texts: string[], order?: DateOrder): Parsed<Dates> {
  const dates: CalendarDate[] = [];
  for (const one of texts) {
    const date = parseDate(unpadded(one), order);
    if (!date.ok) return date;
    dates.push(date.value);
  }
  const start = dates.reduce((lowest, date) => (isAfter(lowest, date) ? date : lowest));
  return exact({ start, end: dates.reduce(later), dates: dates.length > 1 ? dates : undefined });
}

function period(order?: DateOrder): Converter<Dates> {
  const base: Converter<Dates> = {
    ...inNormalForm(periodOpen),
    format: () => NO_VALUE,
    parse: (value) => parsePeriod(value, order),
    toGraph(value, graph) {
      const node = periodOpen.toGraph(value, graph);
      if (node.termType !== 'Literal') for (const date of value.dates ?? []) node.add(dct('date'), dateLiteral(date));
      return node;
    },
  };
  return ofParts(base, ({ start, end, dates }) => {
    const parsed = dates?.length
      ? spanOfDates(dates, order)
      : periodBetween(unpadded(start?.[0] ?? ''), unpadded(end?.[0] ?? ''), order);
    const isPadded = [start, end, dates].some((part) => part?.some((date) => date !== unpadded(date)));
    const accepted = parsed.ok && parsed.issue === 'date-near-iso' ? exact(parsed.value) : parsed;
    return withIssue(accepted, isPadded ? 'date-zeros' : undefined);
  });
}

function latest(date: Converter<CalendarDate>): Converter<CalendarDate> {
  return ofParts(date, ({ dates = [] }) => {
    const parsed = dates.map((one) => date.parse(one));
    const sound = parsed.flatMap((one) => (one.ok ? [one.value] : []));
    if (sound.length === 0) return parsed[0] ?? NO_VALUE;
    const last = sound.reduce(later);
    const sources = dates.filter((_, at) => !parsed[at]?.ok || parsed[at].value.text === last.text);
    return { ...withIssue(exact(last), parsed.find(({ issue }) => issue)?.issue), sources };
  });
}

/** The first text of each part, with commas between: "USGS, Mark Markson". */
const joined = ofParts(text, (parts) => {
  const texts = new Set(Object.values(parts).flatMap((part) => part?.[0] ?? []));
  return exact([...texts].join(', '));
});

/** What an XML mapping can name beside the common converters, and its own ways to read dates and periods. */
export function xmlConverters(order?: DateOrder): Record<string, Converter> {
  const date = expecting(
    { ...inNormalForm(dateW3c), parse: (value) => parsePaddedDate(value, order) },
    'date-near-iso',
  );
  return {
    box,
    date,
    joined,
    'latest-date': latest(date),
    period: period(order),
  };
}
