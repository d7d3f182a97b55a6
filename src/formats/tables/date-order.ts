import { parseDate, type DateOrder } from '../../values/date.js';
import { formatPeriod, parsePeriod } from '../../values/period.js';

const NUMERIC_DATE = /(?<!\d)(\d\d?)([-/.]) ?(\d\d?)\2 ?\d{4}/g;

/** What a text shows of its column's order: `25/12/2020` has the day first, and `03/04/2021` needs to be told. */
export function orderShown(text: string): DateOrder | 'either' | undefined {
  let shown: 'either' | undefined;
  for (const [written, first, separator, second] of text.slice(0, 200).matchAll(NUMERIC_DATE)) {
    const parsed = parseDate(written);
    if (!parsed.ok) shown = parsed.issue === 'date-ambiguous' ? 'either' : shown;
    else if (Number(second) > 12) return 'mdy';
    // Dots go with the day first anyway, so they say nothing about dates with slashes.
    else if (Number(first) > 12 && separator !== '.') return 'dmy';
  }
  return shown;
}

/** The ISO 8601 form of a text whose meaning depends on the order. */
export function settled(text: string, kind: 'date' | 'period', order: DateOrder): string | undefined {
  if (text.slice(0, 200).search(NUMERIC_DATE) < 0) return undefined;
  if (kind === 'date') {
    const date = parseDate(text, order);
    return date.ok ? date.value.text : undefined;
  }
  const period = parsePeriod(text, order);
  return period.ok ? formatPeriod(period.value) : undefined;
}
