import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { checkShapes, type Position, type RawShape, type Shape } from './geometry.js';
import { positionsIn } from './gml.js';
import { parseLink } from './iri.js';
import { numberOf } from './number.js';
import { withIssue } from './parsing.js';
import { numbersIn, parsePlace, parsePlaceJson, placeOfBox, placeOfGeometry, type Place } from './place-text.js';
import { place } from './place.js';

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

function parseBox(text: string): Parsed<Place> {
  const numbers = numbersIn(text);
  return numbers?.length === 4 ? placeOfBox([1, 0, 3, 2].map((index) => numbers[index])) : rejected('place-syntax');
}

function parseGeo(items: JsonObject[]): Parsed<Place>[] {
  const parts: Parsed<Place>[] = [];
  const shapes: RawShape[] = [];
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
  const checked = checkShapes(shapes, true);
  if (!checked.ok) return [...parts, checked];
  const found = placeOfGeometry(checked.value);
  return [...parts, { ...checked, value: found.box && boxes[0] ? { geometry: checked.value } : found }];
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
  const issue = parts.find((part) => part.issue)?.issue;
  return Object.keys(value).length > 0 ? withIssue(exact(value), issue) : rejected(issue ?? 'place-syntax');
}

/** A schema.org Place, whose coordinates have the latitude first. */
export const placeSchemaOrg: Converter<Place> = {
  parse: parsePlace,
  parseObject,
  toGraph: place.toGraph,
  fromGraph: place.fromGraph,
  format,
};
