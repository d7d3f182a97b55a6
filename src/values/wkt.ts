import { rejected, type Parsed } from './converter.js';
import { readShapes, unknownSystem } from './coordinates.js';
import { commonType, type Geometry, type Position, type RawShape, type Shape } from './geometry.js';
import { axesOf, eastFirstIn, LONGITUDE_FIRST } from './reference-system.js';

const START =
  /^(?:<([^<>\s]+)>\s*|SRID=(\d+);\s*)?(?=(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(?:(?:Z|M|ZM)\s*)?(?:\(\s*[-+.\d(]|\(\s*[A-Z]+\s*(?:Z\s*)?\(|EMPTY))/i;
const TYPES = new Map<string, Shape['type']>([
  ['POINT', 'Point'],
  ['LINESTRING', 'LineString'],
  ['POLYGON', 'Polygon'],
]);

export function isWkt(text: string): boolean {
  return START.test(text);
}

/** Brackets as nested lists, with each run of numbers as a list too. Undefined when they don't pair up. */
function nestedNumbers(text: string): unknown[] | undefined {
  const open: unknown[][] = [[]];
  for (const [token] of text.matchAll(/[()]|[^(),]+/g)) {
    if (token === '(') {
      const list: unknown[] = [];
      open.at(-1)?.push(list);
      open.push(list);
    } else if (token === ')') {
      open.pop();
    } else if (token.trim() !== '') {
      const numbers = token.trim().split(/\s+/).map(Number);
      if (numbers.length > 4 || numbers.some(Number.isNaN)) return undefined;
      open.at(-1)?.push(numbers);
    }
  }
  const lists = open.length === 1 ? open[0] : undefined;
  return lists?.length === 1 && Array.isArray(lists[0]) ? lists[0] : undefined;
}

/** The text up to the bracket that closes the first. */
function bracketed(text: string, from: number): string {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return text.slice(from, at + 1);
  }
  return text.slice(from);
}

/** A point's position is in brackets of its own, except in the older form of MULTIPOINT. */
function unwrapped(point: unknown): unknown {
  return Array.isArray(point) && point.length === 1 ? point[0] : point;
}

/** Well-known text, with GeoSPARQL's or PostGIS's reference system if any. Several geometries may follow one another. */
export function parseWkt(text: string): Parsed<Geometry> {
  const [prefix = '', iri, srid] = START.exec(text) ?? [];
  const axes = iri ? axesOf(iri) : srid ? eastFirstIn(srid) : LONGITUDE_FIRST;
  if (!axes) return unknownSystem(iri ?? `SRID=${srid}`);
  // A collection only groups shapes, so its name and brackets are passed over like the commas between them.
  const next =
    /[\s,;)]+|GEOMETRYCOLLECTION\s*(?:Z\s*)?\(|(MULTI)?(POINT|LINESTRING|POLYGON)\s*(?:(?:ZM|Z|M)\s*)?(?=\()/iy;
  const shapes: RawShape[] = [];
  next.lastIndex = prefix.length;
  while (next.lastIndex < text.length) {
    const match = next.exec(text);
    if (!match) return rejected('place-syntax');
    const type = TYPES.get(match[2]?.toUpperCase() ?? '');
    if (!type) continue;
    const body = bracketed(text, next.lastIndex);
    const lists = nestedNumbers(body);
    if (!lists) return rejected('place-syntax');
    for (const one of match[1] ? lists : [lists])
      shapes.push({ type, coordinates: type === 'Point' ? unwrapped(one) : one });
    next.lastIndex += body.length;
  }
  return readShapes(shapes, axes);
}

/** For readers of plain WKT: a geometry that names a system other than CRS84, in degrees with the longitude first. */
export function withoutSystem(text: string): string | undefined {
  const [, iri, srid] = START.exec(text) ?? [];
  const parsed = (iri && !iri.endsWith('CRS84')) || srid ? parseWkt(text) : undefined;
  return parsed?.ok && parsed.issue !== 'place-height' ? formatWkt(parsed.value) : undefined;
}

function path(positions: Position[]): string {
  return `(${positions.map(([x, y]) => `${x} ${y}`).join(', ')})`;
}

function bodyOf(shape: Shape): string {
  if (shape.type === 'Polygon') return `(${shape.coordinates.map(path).join(', ')})`;
  return path(shape.type === 'Point' ? [shape.coordinates] : shape.coordinates);
}

/** Longitude first and with no reference system, which GeoSPARQL reads as CRS84. */
export function formatWkt(geometry: Geometry): string {
  const type = commonType(geometry)?.toUpperCase();
  if (!type) return `GEOMETRYCOLLECTION (${geometry.map((shape) => formatWkt([shape])).join(', ')})`;
  const bodies = geometry.map(bodyOf).join(', ');
  return geometry.length === 1 ? `${type} ${bodies}` : `MULTI${type} (${bodies})`;
}
