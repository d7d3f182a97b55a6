import type { Json } from '../syntax/json-value.js';
import { asBox, checkBox, type Box } from './box.js';
import { exact, rejected, repaired, type Parsed } from './converter.js';
import { jsonIn, parseGeoJson } from './geojson.js';
import { inDegrees, type Geometry, type Position } from './geometry.js';
import { parseGml } from './gml.js';
import { parseLink } from './iri.js';
import { memoised } from './memo.js';
import { numberOf } from './number.js';
import { isPlaceholder, mapParsed, tidying } from './parsing.js';
import { isWkt, parseWkt } from './wkt.js';

/** What is known of one place. At least one member is set. */
export interface Place {
  name?: string;
  /** In a gazetteer. */
  iri?: string;
  box?: Box;
  point?: Position;
  geometry?: Geometry;
}

/** A rectangle is a box and a lone point is a point, however they were written. */
export function placeOfGeometry(geometry: Geometry): Place {
  const [first] = geometry;
  if (geometry.length === 1 && first?.type === 'Point') return { point: first.coordinates };
  const box = asBox(geometry);
  return box ? { box } : { geometry };
}

/** The numbers of a text that holds nothing else. */
export function numbersIn(text: string): number[] | undefined {
  if (!/^[-+.\d][-+.\de\s,;]*$/i.test(text)) return undefined;
  const numbers = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(numberOf);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

export function placeOfBox([west = NaN, south = NaN, east = NaN, north = NaN]: (number | undefined)[]): Parsed<Place> {
  return mapParsed(checkBox({ west, south, east, north }), (box) => ({ box }));
}

function placeOfNumbers(numbers: number[]): Parsed<Place> {
  if (numbers.length === 4) return placeOfBox(numbers);
  const [x, y] = numbers;
  if (x === undefined || y === undefined || numbers.length > 2) return rejected('place-syntax');
  const [point, swapped] = [inDegrees(x, y), inDegrees(y, x)];
  if (point) return exact({ point });
  return swapped ? repaired({ point: swapped }, 'point-latitude-first') : rejected('place-not-degrees');
}

/** Solr's `ENVELOPE(w, e, n, s)`, PostGIS's `BOX(w s, e n)` and DCMI's `westlimit=…;`. */
function parseNamedBox(text: string): Parsed<Place> | undefined {
  const [, kind, inside = ''] = /^(ENVELOPE|B?BOX) ?\(([^()]*)\)$/i.exec(text) ?? [];
  if (kind) {
    const numbers = numbersIn(inside.trim());
    if (numbers?.length !== 4) return rejected('place-syntax');
    return placeOfBox(kind.length > 4 ? [0, 3, 1, 2].map((index) => numbers[index]) : numbers);
  }
  if (!/\bwestlimit ?=/i.test(text)) return undefined;
  const component = (label: string): string | undefined =>
    new RegExp(`\\b${label} ?=([^;]*)`, 'i').exec(text)?.[1]?.trim();
  const name = component('name');
  const box = placeOfBox(['west', 'south', 'east', 'north'].map((side) => numberOf(component(`${side}limit`) ?? '')));
  return name ? mapParsed(box, (place) => ({ ...place, name })) : box;
}

/** GeoJSON, or a bare list of two or four numbers. */
export function parsePlaceJson(json: Json | undefined): Parsed<Place> {
  if (Array.isArray(json) && json.every((item) => typeof item === 'number')) return placeOfNumbers(json);
  return mapParsed(parseGeoJson(json), placeOfGeometry);
}

export const parsePlace = memoised(
  tidying((text): Parsed<Place> => {
    if (text === '' || isPlaceholder(text)) return rejected('placeholder');
    const numbers = numbersIn(text);
    // One number alone is a postcode or an area's code.
    if (numbers && numbers.length > 1) return placeOfNumbers(numbers);
    if (/^\{|^\[\s*[-\d[{]/.test(text)) return parsePlaceJson(jsonIn(text));
    if (isWkt(text)) return mapParsed(parseWkt(text), placeOfGeometry);
    if (/^<[\w?]/.test(text)) return mapParsed(parseGml(text), placeOfGeometry);
    if (/^(?:https?:\/\/|urn:)\S+$/i.test(text)) return mapParsed(parseLink(text), (iri) => ({ iri }));
    return parseNamedBox(text) ?? exact({ name: text });
  }),
);
