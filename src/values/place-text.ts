import { WORDING } from '../findings/wording.js';
import type { Json } from '../syntax/json-value.js';
import { jsonIn } from '../syntax/json/in-text.js';
import { asBox, checkBox, type Box } from './box.js';
import { exact, rejected, type Parsed } from './converter.js';
import { readCorners, readShapes } from './coordinates.js';
import { limitsInDegrees } from './dcmi-limits.js';
import { parseComponents } from './dcsv.js';
import { parseGeoJson } from './geojson.js';
import type { Geometry, Position } from './geometry.js';
import { parseGml } from './gml.js';
import { parseLink } from './iri.js';
import { memoised } from './memo.js';
import { numberOf } from './number.js';
import { isPlaceholder, mapParsed, tidying } from './parsing.js';
import { UNSTATED } from './reference-system.js';
import { isWkt, parseWkt } from './wkt.js';

/** What is known of one place. At least one member is set. */
export interface Place {
  name?: string;
  /** In a gazetteer. */
  iri?: string;
  box?: Box;
  point?: Position;
  geometry?: Geometry;
  /** Set when this only gives the outline of an area whose box is another place of the record. */
  isOutline?: true;
}

/** A rectangle is a box and a lone point is a point, however they were written. */
export function placeOfGeometry(geometry: Geometry): Place {
  const [first] = geometry;
  if (geometry.length === 1 && first?.type === 'Point') return { point: first.coordinates };
  const box = asBox(geometry);
  return box ? { box } : { geometry };
}

export function isGuess({ issue }: Parsed<Place>): boolean {
  return issue !== undefined && WORDING[issue].kind === 'inferred';
}

/** A place that is made of parts, with what was said of one of them. */
export function withIssueOf(value: Place, part: Parsed<Place> | undefined): Parsed<Place> {
  if (!part?.issue) return exact(value);
  return { ok: true, value, issue: part.issue, ...(part.detail !== undefined && { detail: part.detail }) };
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

function placeOfBox([west = NaN, south = NaN, east = NaN, north = NaN]: (number | undefined)[]): Parsed<Place> {
  return mapParsed(checkBox({ west, south, east, north }), (box) => ({ box }));
}

function placeOfNumbers(numbers: number[]): Parsed<Place> {
  if (numbers.length === 4) return placeOfBox(numbers);
  if (numbers.length !== 2) return rejected('place-syntax');
  const point = mapParsed(readShapes([{ type: 'Point', coordinates: numbers }], UNSTATED), placeOfGeometry);
  return point.issue === 'place-order-swapped' ? { ...point, issue: 'point-latitude-first' } : point;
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
  const box =
    (component('projection') ?? component('units'))
      ? mapParsed(limitsInDegrees(parseComponents(text)), (limits) => ({ box: limits }))
      : placeOfBox(['west', 'south', 'east', 'north'].map((side) => numberOf(component(`${side}limit`) ?? '')));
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

/** For a format that doesn't say how a box is written. There, four numbers have a known order only in data.json's form. */
export function parseFreePlace(text: string): Parsed<Place> {
  const numbers = numbersIn(text.trim());
  if (numbers?.length !== 4 || text.split(',').length === 4) return parsePlace(text);
  return mapParsed(readCorners(numbers.slice(0, 2), numbers.slice(2), UNSTATED), placeOfGeometry);
}
