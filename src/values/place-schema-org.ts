import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { readCorners, readShapes } from './coordinates.js';
import type { Geometry, Position, RawShape, Shape } from './geometry.js';
import { positionsIn } from './gml.js';
import { parseLink } from './iri.js';
import { numberOf } from './number.js';
import { mapParsed, withIssue } from './parsing.js';
import {
  numbersIn,
  isGuess,
  parseFreePlace,
  parsePlaceJson,
  placeOfGeometry,
  withIssueOf,
  type Place,
} from './place-text.js';
import { place } from './place.js';
import { LATITUDE_FIRST, type Axes } from './reference-system.js';

function latitudeFirst(positions: Position[] = []): string {
  return positions.map(([longitude, latitude]) => `${latitude} ${longitude}`).join(' ');
}

function geoOf({ type, coordinates }: Shape): JsonObject {
  if (type === 'Point') return { '@type': 'GeoCoordinates', latitude: coordinates[1], longitude: coordinates[0] };
  if (type === 'LineString') return { '@type': 'GeoShape', line: latitudeFirst(coordinates) };
  return { '@type': 'GeoShape', polygon: latitudeFirst(coordinates[0]) };
}

function format({ name, iri, box, point, geometry = [] }: Place): Parsed<Json> {
  const geo = geometry.map(geoOf);
  if (point) geo.unshift(geoOf({ type: 'Point', coordinates: point }));
  if (box) geo.unshift({ '@type': 'GeoShape', box: `${box.south} ${box.west} ${box.north} ${box.east}` });
  const object: JsonObject = { '@type': 'Place' };
  if (name !== undefined) object.name = name;
  if (iri !== undefined) object.sameAs = iri;
  if (geo.length > 0) object.geo = geo.length === 1 ? geo[0] : geo;
  const hasHoles = geometry.some((shape) => shape.type === 'Polygon' && shape.coordinates.length > 1);
  return withIssue(exact(object), hasHoles ? 'place-simplified' : undefined);
}

function listOf(json: Json | undefined): Json[] {
  return Array.isArray(json) ? json : json === undefined || json === null ? [] : [json];
}

function textIn(json: Json | undefined): string | undefined {
  const [first] = listOf(json);
  const value = isJsonObject(first) ? (first['@value'] ?? first['@id']) : first;
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}

/** A comma may part a latitude from its longitude. One between points is the mark of WKT, whose order is the other. */
function axesFor(texts: string[]): Axes {
  const hasCommas = (text: string): boolean =>
    (text.match(/[\s,;]+/g) ?? []).some((separator, index) => index % 2 === 1 && separator.includes(','));
  return { ...LATITUDE_FIRST, isSettled: !texts.some(hasCommas) };
}

function asShape(parsed: Parsed<Geometry>): Parsed<Place> {
  const found = mapParsed(parsed, placeOfGeometry);
  return found.issue === 'place-order-assumed' ? { ...found, issue: 'shape-order-assumed' } : found;
}

function parseBox(text: string): Parsed<Place> {
  const numbers = numbersIn(text);
  if (numbers?.length !== 4) return rejected('place-syntax');
  return asShape(readCorners(numbers.slice(0, 2), numbers.slice(2), axesFor([text])));
}

function parseGeo(items: JsonObject[]): Parsed<Place>[] {
  const parts: Parsed<Place>[] = [];
  const shapes: RawShape[] = [];
  const texts = items.flatMap((item) => [textIn(item.polygon), textIn(item.line)]).filter((text) => text !== undefined);
  const boxes = items.flatMap((item) => textIn(item.box) ?? []);
  if (boxes[0]) parts.push(withIssue(parseBox(boxes[0]), boxes.length > 1 ? 'place-in-part' : undefined));
  for (const item of items) {
    const [polygon, line, latitude] = [textIn(item.polygon), textIn(item.line), textIn(item.latitude)];
    if (polygon) shapes.push({ type: 'Polygon', coordinates: [positionsIn(polygon)] });
    if (line) shapes.push({ type: 'LineString', coordinates: positionsIn(line) });
    if (latitude) shapes.push({ type: 'Point', coordinates: [latitude, textIn(item.longitude) ?? ''].map(numberOf) });
    if (item.circle !== undefined) parts.push(rejected('place-syntax'));
  }
  if (shapes.length === 0) return parts;
  // Named coordinates are never turned round along with a shape.
  const hasPoints = shapes.some(({ type }) => type === 'Point');
  const guess = readShapes(shapes, axesFor(texts));
  const checked = hasPoints && guess.issue === 'place-order-swapped' ? readShapes(shapes, LATITUDE_FIRST) : guess;
  const found = asShape(checked);
  return [
    ...parts,
    checked.ok && found.ok && found.value.box && boxes[0] ? { ...found, value: { geometry: checked.value } } : found,
  ];
}

/** A Place, or a GeoShape or GeoCoordinates by itself. What can be read is kept, and the rest reported. */
function parseObject(json: Json): Parsed<Place> {
  if (!isJsonObject(json) || json.coordinates !== undefined) return parsePlaceJson(json);
  const parts = parseGeo([json, ...listOf(json.geo)].filter(isJsonObject));
  const name = textIn(json.name) ?? (isJsonObject(json.address) ? undefined : textIn(json.address));
  const link = parseLink(textIn(json.sameAs ?? json['@id'] ?? json.url) ?? '');
  const value: Place = {};
  if (name !== undefined) value.name = name;
  if (link.ok) value.iri = link.value;
  for (const part of parts) if (part.ok) Object.assign(value, part.value);
  const said = parts.find(isGuess) ?? parts.find((part) => part.issue);
  if (Object.keys(value).length === 0) return rejected(said?.issue ?? 'place-syntax');
  return withIssueOf(value, said);
}

/** A schema.org Place, whose coordinates have the latitude first. */
export const placeSchemaOrg: Converter<Place> = {
  parse: parseFreePlace,
  parseObject,
  toGraph: place.toGraph,
  fromGraph: place.fromGraph,
  format,
};
