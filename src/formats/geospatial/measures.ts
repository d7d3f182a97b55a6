import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { frequency } from '../../values/frequency.js';
import { decimal, integer, numberOf, parseInteger } from '../../values/number.js';
import { expecting, mapParsed } from '../../values/parsing.js';
import { text } from '../../values/text.js';

/** By name, symbol or EPSG code. A length in degrees has no one size in metres. */
const UNITS: [RegExp, number][] = [
  [/^(?:m|met(?:er|re)s?|9001)$/i, 1],
  [/^(?:km|kilomet(?:er|re)s?|9036)$/i, 1000],
  [/^(?:cm|centimet(?:er|re)s?)$/i, 0.01],
  [/^(?:ft|foot|feet|9002)$/i, 0.3048],
];

/** A `gco:Distance`. Its unit may be the end of an IRI, a URN or an XPointer. */
export const metres = ofParts(decimal, (parts) => {
  const [length, unit = ''] = [parts.length?.[0], parts.unit?.[0]];
  const name = unit.split(/\W+/).findLast(Boolean) ?? '';
  const factor = UNITS.find(([pattern]) => pattern.test(name))?.[1];
  if (length === undefined || factor === undefined) return NO_VALUE;
  const number = numberOf(length);
  return decimal.parse(
    factor === 1 || number === undefined ? length : String(Number((number * factor).toPrecision(12))),
  );
});

/** ISO and FGDC give the size of a transfer in megabytes. */
export const megabytes: typeof integer = {
  ...integer,
  parse(size) {
    const bytes = Math.round((numberOf(size) ?? 0) * 1e6);
    return bytes > 0 && Number.isSafeInteger(bytes) ? integer.parse(String(bytes)) : NO_VALUE;
  },
};

/** A map's scale, from its denominator. */
export const scale: typeof text = {
  ...text,
  parse(denominator) {
    const parsed = parseInteger(denominator);
    return parsed.ok && parsed.value === '0' ? NO_VALUE : mapParsed(parsed, (value) => `1:${value}`);
  },
};

/** A frequency that is given as the time between updates, where `P0Y0M0DT0H0M0S` is an editor's blank. */
export const interval: typeof frequency = expecting(
  { ...frequency, parse: (duration) => (/[1-9]/.test(duration) ? frequency.parse(duration) : NO_VALUE) },
  'frequency-form',
);
