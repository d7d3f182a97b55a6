import type { Code } from '../findings/wording.js';
import { exact, rejected, type Parsed } from './converter.js';
import { withIssue } from './parsing.js';

/** Longitude, then latitude, in degrees. */
export type Position = [longitude: number, latitude: number];

/** A single shape, as in GeoJSON. A polygon's first ring is its outline and the rest are holes. */
export type Shape =
  | { type: 'Point'; coordinates: Position }
  | { type: 'LineString'; coordinates: Position[] }
  | { type: 'Polygon'; coordinates: Position[][] };

/** One shape or more. GeoJSON's and WKT's multiple geometries and collections are all lists of shapes. */
export type Geometry = Shape[];

/** A shape as a source gives it, before its coordinates are checked. */
export interface RawShape {
  type: Shape['type'];
  coordinates: unknown;
}

/** Rounding in GIS exports leaves coordinates such as 180.00000000000006. */
const ROUNDING = 1e-6;

/** The position, if the numbers can be degrees. */
export function inDegrees(longitude: number, latitude: number): Position | undefined {
  if (!(Math.abs(longitude) <= 180 + ROUNDING && Math.abs(latitude) <= 90 + ROUNDING)) return undefined;
  // Adding 0 turns -0 into 0.
  return [Math.max(-180, Math.min(180, longitude)) + 0, Math.max(-90, Math.min(90, latitude)) + 0];
}

export function samePosition(a: Position | undefined, b: Position | undefined): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

/** A polygon's rings, a line, or a point as a line of one position. */
export function pathsOf(shape: Shape): Position[][] {
  if (shape.type === 'Point') return [[shape.coordinates]];
  return shape.type === 'LineString' ? [shape.coordinates] : shape.coordinates;
}

export function positionsOf(shape: Shape): Position[] {
  return pathsOf(shape).flat();
}

/**
 * Checks the nesting of coordinates, and closes rings.
 * @param positionOf Makes a position of a pair of numbers, unless they are out of range.
 */
export function checkShapes(
  shapes: RawShape[],
  positionOf: (first: number, second: number) => Position | undefined,
): Parsed<Geometry> {
  let fault: Code | undefined;
  let repair: Code | undefined;
  const list = (value: unknown, least: number): unknown[] => {
    if (Array.isArray(value) && value.length >= least) return value;
    fault = 'place-syntax';
    return [];
  };
  const position = (value: unknown): Position => {
    const [x, y, height] = list(value, 2);
    if (height) repair ??= 'place-height';
    const isPair = typeof x === 'number' && typeof y === 'number' && !Number.isNaN(x + y);
    const found = isPair ? positionOf(x, y) : undefined;
    if (!found) fault ??= isPair ? 'place-not-degrees' : 'place-syntax';
    return found ?? [0, 0];
  };
  const ring = (value: unknown): Position[] => {
    const positions = list(value, 3).map(position);
    if (positions[0] && !samePosition(positions[0], positions.at(-1))) {
      positions.push(positions[0]);
      repair = 'place-ring-open';
    }
    list(positions, 4);
    return positions;
  };
  list(shapes, 1);
  const geometry = shapes.map(({ type, coordinates }): Shape => {
    if (type === 'Point') return { type, coordinates: position(coordinates) };
    if (type === 'LineString') return { type, coordinates: list(coordinates, 2).map(position) };
    return { type, coordinates: list(coordinates, 1).map(ring) };
  });
  return fault ? rejected(fault) : withIssue(exact(geometry), repair);
}

/** The type that all the shapes have, if they have one. */
export function commonType(geometry: Geometry): Shape['type'] | undefined {
  const type = geometry[0]?.type;
  return geometry.every((shape) => shape.type === type) ? type : undefined;
}
