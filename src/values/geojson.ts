import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { boxGeometry, checkBox } from './box.js';
import { rejected, type Parsed } from './converter.js';
import { axisOrder, checkShapes, commonType, type Geometry, type RawShape } from './geometry.js';
import { mapParsed } from './parsing.js';

const SHAPE_TYPES = ['Point', 'LineString', 'Polygon'] as const;

/** The JSON that a text holds, if it holds any. */
export function jsonIn(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** Whether this is a geometry with coordinates, spelled as RFC 7946 has it. */
export function isPlainGeoJson(json: Json | undefined): boolean {
  return isJsonObject(json) && SHAPE_TYPES.some((type) => json.type === type || json.type === `Multi${type}`);
}

/** ArcGIS Hub's and Elasticsearch's two opposite corners. They disagree on whether north or south comes first. */
function parseEnvelope(corners: Json | undefined): Parsed<Geometry> {
  const [west, a, east, b, ...more] = Array.isArray(corners) ? corners.flat() : [];
  if (
    typeof west !== 'number' ||
    typeof east !== 'number' ||
    typeof a !== 'number' ||
    typeof b !== 'number' ||
    more.length
  ) {
    return rejected('place-syntax');
  }
  return mapParsed(checkBox({ west, south: Math.min(a, b), east, north: Math.max(a, b) }), boxGeometry);
}

/** GeoJSON from before RFC 7946 may name a projection. */
function isProjected({ crs }: JsonObject): boolean {
  const name = isJsonObject(crs) && isJsonObject(crs.properties) ? crs.properties.name : undefined;
  return typeof name === 'string' && !axisOrder(name);
}

/** A geometry, a feature, or a collection of either. */
export function parseGeoJson(json: Json | undefined): Parsed<Geometry> {
  if (isJsonObject(json) && (json.type === 'envelope' || json.type === 'Envelope'))
    return parseEnvelope(json.coordinates);
  const shapes: RawShape[] = [];
  const waiting = [json];
  for (const item of waiting) {
    if (!isJsonObject(item) || typeof item.type !== 'string') return rejected('place-syntax');
    if (isProjected(item)) return rejected('place-not-degrees');
    const name = item.type.toLowerCase();
    const type = SHAPE_TYPES.find((one) => one.toLowerCase() === name.replace(/^multi/, ''));
    const single = type ? !name.startsWith('multi') : name === 'feature';
    const content = type ? item.coordinates : (item.geometry ?? item.geometries ?? item.features);
    const members = single ? [content] : content;
    if (!Array.isArray(members)) return rejected('place-syntax');
    for (const member of members) {
      if (type) shapes.push({ type, coordinates: member });
      else waiting.push(member);
    }
  }
  return checkShapes(shapes);
}

export function toGeoJson(geometry: Geometry): JsonObject {
  const type = commonType(geometry);
  if (!type) return { type: 'GeometryCollection', geometries: geometry.map((shape) => ({ ...shape })) };
  const coordinates = geometry.map((shape) => shape.coordinates);
  return geometry.length === 1 ? { type, coordinates: coordinates[0] } : { type: `Multi${type}`, coordinates };
}
