import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { rejected, type Parsed } from './converter.js';
import { isPlain, readCorners, readShapes, unknownSystem } from './coordinates.js';
import { commonType, type Geometry, type RawShape } from './geometry.js';
import { eastFirstIn, findSystem, LONGITUDE_FIRST, type Axes } from './reference-system.js';

const SHAPE_TYPES = ['Point', 'LineString', 'Polygon'] as const;

/** GeoJSON from before RFC 7946 may name a reference system, by its name or by its code. */
function systemOf({ crs }: JsonObject): string | undefined {
  const { name, code } = isJsonObject(crs) && isJsonObject(crs.properties) ? crs.properties : ({} as JsonObject);
  const system = name ?? code;
  return typeof system === 'string' || typeof system === 'number' ? String(system) : undefined;
}

/** Whether this is a geometry with coordinates in degrees, spelled as RFC 7946 has it. */
export function isPlainGeoJson(json: Json | undefined): boolean {
  if (!isJsonObject(json)) return false;
  const system = findSystem(systemOf(json) ?? 'CRS84');
  return !!system && isPlain(system) && SHAPE_TYPES.some((type) => json.type === type || json.type === `Multi${type}`);
}

/** ArcGIS Hub's and Elasticsearch's two opposite corners. They disagree on whether north or south comes first. */
function parseEnvelope(corners: Json | undefined, system: string | undefined): Parsed<Geometry> {
  const numbers = Array.isArray(corners) ? corners.flat() : [];
  if (numbers.length !== 4 || numbers.some((one) => typeof one !== 'number')) return rejected('place-syntax');
  const [west, a, east, b] = numbers as [number, number, number, number];
  return inSystem(system, (axes) => readCorners([west, Math.min(a, b)], [east, Math.max(a, b)], axes));
}

function inSystem(name: string | undefined, read: (axes: Axes) => Parsed<Geometry>): Parsed<Geometry> {
  const axes = name === undefined ? LONGITUDE_FIRST : eastFirstIn(name);
  return axes ? read(axes) : unknownSystem(name ?? '');
}

/** A geometry, a feature, or a collection of either. */
export function parseGeoJson(json: Json | undefined): Parsed<Geometry> {
  if (isJsonObject(json) && (json.type === 'envelope' || json.type === 'Envelope'))
    return parseEnvelope(json.coordinates, systemOf(json));
  const shapes: RawShape[] = [];
  const waiting = [json];
  let system: string | undefined;
  for (const item of waiting) {
    if (!isJsonObject(item) || typeof item.type !== 'string') return rejected('place-syntax');
    const own = systemOf(item);
    // One geometry has one system: shapes that came before, or stand under another name, are not in this one.
    if (own !== undefined && own !== system && (system !== undefined || shapes.length > 0))
      return rejected('place-syntax');
    system ??= own;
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
  return inSystem(system, (axes) => readShapes(shapes, axes));
}

export function toGeoJson(geometry: Geometry): JsonObject {
  const type = commonType(geometry);
  if (!type) return { type: 'GeometryCollection', geometries: geometry.map((shape) => ({ ...shape })) };
  const coordinates = geometry.map((shape) => shape.coordinates);
  return geometry.length === 1 ? { type, coordinates: coordinates[0] } : { type: `Multi${type}`, coordinates };
}
