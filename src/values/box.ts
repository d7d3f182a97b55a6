import { exact, rejected, repaired, type Parsed } from './converter.js';
import { inDegrees, positionsOf, type Geometry, type Shape } from './geometry.js';

/** A bounding box in degrees. West exceeds east when the box crosses the antimeridian. */
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** A box from a source's four numbers, if they can be degrees. */
export function checkBox({ west, south, east, north }: Box): Parsed<Box> {
  const [low, high] = [inDegrees(west, Math.min(south, north)), inDegrees(east, Math.max(south, north))];
  if (!low || !high) return rejected('place-not-degrees');
  const box = { west: low[0], south: low[1], east: high[0], north: high[1] };
  return south > north ? repaired(box, 'box-latitudes-swapped') : exact(box);
}

/** West, south, east, north, with commas. */
export function formatBox({ west, south, east, north }: Box): string {
  return `${west},${south},${east},${north}`;
}

function rectangle({ west, south, east, north }: Box): Shape {
  // prettier-ignore
  return { type: 'Polygon', coordinates: [[[west, south], [east, south], [east, north], [west, north], [west, south]]] };
}

/** One anticlockwise rectangle, or two that meet at the antimeridian. */
export function boxGeometry(box: Box): Geometry {
  if (box.west <= box.east) return [rectangle(box)];
  return [rectangle({ ...box, east: 180 }), rectangle({ ...box, west: -180 })];
}

/** The smallest box around a geometry that doesn't cross the antimeridian. */
export function boundsOf(geometry: Geometry): Box {
  const box = { west: 180, south: 90, east: -180, north: -90 };
  for (const [longitude, latitude] of geometry.flatMap(positionsOf)) {
    box.west = Math.min(box.west, longitude);
    box.east = Math.max(box.east, longitude);
    box.south = Math.min(box.south, latitude);
    box.north = Math.max(box.north, latitude);
  }
  return box;
}

function rectangleBox(shape: Shape): Box | undefined {
  const ring = shape.type === 'Polygon' && shape.coordinates.length === 1 ? shape.coordinates[0] : undefined;
  if (ring?.length !== 5) return undefined;
  const box = boundsOf([shape]);
  const hasCorners = positionsOf(rectangle(box)).every(([x, y]) => ring.some((one) => one[0] === x && one[1] === y));
  const isUpright = ring.slice(1).every(([x, y], before) => x === ring[before]?.[0] || y === ring[before]?.[1]);
  return hasCorners && isUpright ? box : undefined;
}

/** The box that a geometry is, if it is one: the reverse of `boxGeometry`. */
export function asBox(geometry: Geometry): Box | undefined {
  if (geometry.length > 2) return undefined;
  const [a, b] = geometry.map(rectangleBox);
  if (geometry.length === 1) return a;
  if (!a || !b || a.south !== b.south || a.north !== b.north) return undefined;
  const [first, second] = a.west > b.west ? [a, b] : [b, a];
  const crosses = first.east === 180 && second.west === -180 && first.west > second.east;
  return crosses ? { ...first, east: second.east } : undefined;
}
