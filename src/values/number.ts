import { typed } from '../graph/literal.js';
import { xsd } from '../graph/vocabulary.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { parseTerm, tidying, withIssue, type Parser } from './parsing.js';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;
/** One comma alone is a decimal mark in much of the world, so only two, or one before a point, are certain. */
const GROUPED = /^\d{1,3}(?:(?:,\d{3}){2,}|,\d{3}(?=\.))(?:\.\d+)?$/;
const LONGEST_NUMBER = 100;

/** The number that a text spells, or undefined. Unlike `Number`, it takes no blank, hexadecimal or infinite text. */
export function numberOf(text: string): number | undefined {
  return text.length <= LONGEST_NUMBER && NUMBER.test(text) ? Number(text) : undefined;
}

/** Decimals stay text, in xsd:decimal's shortest form, so that no digit is lost to floating point. */
export const parseDecimal = tidying<string>((text) => {
  if (text.length > LONGEST_NUMBER) return rejected('number-syntax');
  const grouped = GROUPED.test(text);
  const match = NUMBER.exec(grouped ? text.replaceAll(',', '') : text);
  if (!match) return rejected('number-syntax');
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(point, 0)).replace(/0+$/, '');
  const size = after ? `${before}.${after}` : before;
  return withIssue(exact(sign === '-' && size !== '0' ? `-${size}` : size), grouped ? 'number-form' : undefined);
});

export const parseInteger = tidying<string>((text) => {
  const parsed = parseDecimal(text);
  return parsed.ok && /^\d+$/.test(parsed.value) ? parsed : rejected('integer-syntax');
});

/** A JSON number where one holds every digit, otherwise text. */
function formatNumber(value: string): Parsed<number | string> {
  const again = parseDecimal(String(Number(value)));
  return exact(again.ok && again.value === value ? Number(value) : value);
}

function numberConverter(parse: Parser<string>, datatype: string): Converter<string> {
  return {
    parse,
    toGraph: (value) => typed(value, datatype),
    fromGraph: (term) => parseTerm(term, parse),
    format: formatNumber,
  };
}

export const decimal = numberConverter(parseDecimal, xsd('decimal'));
export const integer = numberConverter(parseInteger, xsd('nonNegativeInteger'));
