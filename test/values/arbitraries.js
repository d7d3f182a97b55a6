import fc from 'fast-check';

const instants = fc.date({
  min: new Date('0001-01-01T00:00:00Z'),
  max: new Date('9998-12-30T00:00:00Z'),
  noInvalidDate: true,
});

/** Extended ISO 8601 dates of every precision. */
export const dates = fc
  .tuple(instants, fc.constantFrom(4, 7, 10, 19, 24))
  .map(([instant, length]) => instant.toISOString().slice(0, length));

const degrees = (most) => fc.integer({ min: -most * 1000, max: most * 1000 }).map((number) => number / 1000);

export const positions = fc.tuple(degrees(180), degrees(90));

export const boxes = fc
  .tuple(positions, positions)
  .map(([[west, a], [east, b]]) => ({ west, south: Math.min(a, b), east, north: Math.max(a, b) }));

const PIECES = [
  ...'/-:.,; ()[]{}<>"%#?@\\^`|\n\0TZPRW',
  ...'2020 02 31 9999 1.5 -181 1e9 R/ P1D July present http:// example.org mailto: urn: é \ud800 \u2028 __proto__ constructor'.split(
    ' ',
  ),
  ...'POINT POLYGON MULTIPOINT {"type":"Point","coordinates": <gml:Point> <pos> <p> en US text/csv'.split(' '),
];

/** Text that comes near to every kind of value. */
export const nearMisses = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 9 }),
);

const RUNS = [' ', 'a', '1', '/', '<', '(', '%', '1,', 'a@', 'a.', 'a-', '<a ', '&#', '1 '];
const STARTS = ['x', 'P', 'http://', 'mailto:', 'POINT(', '<gml:Point><pos>', '<p>', 'text/csv;'];

/** Long runs of what patterns repeat, ending in a character that makes them go back and try again. */
export const longTexts = RUNS.flatMap((run, index) =>
  [run, STARTS[index % STARTS.length]].map((start) => `${start}${run.repeat(200_000 / run.length)}!x`),
);
