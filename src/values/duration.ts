import { typed } from '../graph/literal.js';
import { xsd } from '../graph/vocabulary.js';
import { exact, rejected, type Converter } from './converter.js';
import { parseTerm, tidying } from './parsing.js';

/** The length of an ISO 8601 duration. Months have no fixed number of seconds, so the two are counted apart. */
export interface Span {
  months: number;
  seconds: number;
}

export const SECONDS_A_DAY = 86_400;

const part = (unit: string): string => String.raw`(?:(\d{1,9}(?:\.\d{1,9})?)${unit})?`;
const DURATION = new RegExp(
  `^P(?!$)${part('Y')}${part('M')}${part('W')}${part('D')}(?:T(?!$)${part('H')}${part('M')}${part('S')})?$`,
);

/** The length of `P1Y2M` or `PT0.5H`; undefined for anything that isn't a duration. */
export function spanOf(text: string): Span | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const at = (index: number): number => Number(match[index] ?? 0);
  return {
    months: at(1) * 12 + at(2),
    seconds: (at(3) * 7 + at(4)) * SECONDS_A_DAY + at(5) * 3600 + at(6) * 60 + at(7),
  };
}

function formatSpan({ months, seconds }: Span): string {
  const unit = (count: number, letter: string): string => (count ? `${count}${letter}` : '');
  const days =
    unit(Math.floor(months / 12), 'Y') + unit(months % 12, 'M') + unit(Math.floor(seconds / SECONDS_A_DAY), 'D');
  const time =
    unit(Math.floor((seconds % SECONDS_A_DAY) / 3600), 'H') +
    unit(Math.floor((seconds % 3600) / 60), 'M') +
    unit(Number((seconds % 60).toFixed(6)), 'S');
  return time ? `P${days}T${time}` : `P${days || '0D'}`;
}

/** Gives an xsd:duration, which unlike ISO 8601 has no weeks, and fractions only of seconds. */
export const parseDuration = tidying<string>((text) => {
  const span = spanOf(text);
  if (!span || !Number.isInteger(span.months)) return rejected('duration-syntax');
  return exact(/W|\.\d+[YMDH]/.test(text) ? formatSpan(span) : text);
});

export const duration: Converter<string> = {
  parse: parseDuration,
  toGraph: (value) => typed(value, xsd('duration')),
  fromGraph: (term) => parseTerm(term, parseDuration),
  format: exact,
};
