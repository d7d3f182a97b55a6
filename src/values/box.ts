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
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const [longitude, latitude] of geometry.flatMap(positionsOf)) {
    box.west = Math.min(box.west, longitude);
    box.east = Math.max(box.east, longitude);
    box.south = Math.min(box.south, latitude);
    box.north = Math.max(box.north, latitude);
  }
  return box;
}

/** The smallest box around a geometry. Shapes that are split at the antimeridian give one that crosses it. */
export function extentOf(geometry: Geometry): Box {
  const whole = boundsOf(geometry);
  if (whole.west > -180 || whole.east < 180) return whole;
  let [extent, widestGap, reach] = [whole, 0, -180];
  for (const { west, east } of geometry.map((shape) => boundsOf([shape])).toSorted((a, b) => a.west - b.west)) {
    if (west - reach > widestGap) [extent, widestGap] = [{ ...whole, west, east: reach }, west - reach];
    reach = Math.max(reach, east);
  }
  return extent;
}

/** A stated box is often rounded, and a point's has no width. */
const MARGIN = 0.01;

export function holdsMiddleOf({ west, south, east, north }: Box, geometry: Geometry): boolean {
  const bounds = boundsOf(geometry);
  const [x, y] = [(bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2];
  const [isEastOfWest, isWestOfEast] = [x >= west - MARGIN, x <= east + MARGIN];
  const isBetween = west <= east ? isEastOfWest && isWestOfEast : isEastOfWest || isWestOfEast;
  return isBetween && y >= south - MARGIN && y <= north + MARGIN;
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
