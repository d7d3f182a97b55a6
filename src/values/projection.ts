import proj4 from '#generated/lazy/proj4.cjs';
import { checkBox, type Box } from './box.js';
import { rejected, type Parsed } from './converter.js';
import type { Position } from './geometry.js';

/** A projected coordinate system, as a PROJ string that ends with its unit. */
export type Projection = string;

export type LengthUnit = 'm' | 'km' | 'ft' | 'us-ft';

/** Plain feet are the system's own kind of foot, where it is in feet. */
function inUnit(projection: Projection, unit: LengthUnit | undefined): Projection {
  if (unit === undefined || (unit === 'ft' && projection.endsWith('ft'))) return projection;
  return projection.replace(/\+units=\S+$/, `+units=${unit}`);
}

/** A straight edge is curved in degrees, so its furthest point need not be a corner. */
const STEPS_AN_EDGE = 32;
/** About a decimetre. */
const DECIMALS = 6;

function outline({ west, south, east, north }: Box): Position[] {
  const corners = [
    [west, south, east, south],
    [east, south, east, north],
    [east, north, west, north],
    [west, north, west, south],
  ] as const;
  return corners.flatMap(([x, y, toX, toY]) =>
    Array.from({ length: STEPS_AN_EDGE }, (_, step): Position => [
      x + ((toX - x) * step) / STEPS_AN_EDGE,
      y + ((toY - y) * step) / STEPS_AN_EDGE,
    ]),
  );
}

/** Turns eastings and northings into degrees. Far outside a system's area the formulas give numbers that don't lead back. */
export function unprojector(projection: Projection): (point: Position) => Position | undefined {
  const { forward, inverse } = proj4()(projection);
  return (point) => {
    try {
      const found = inverse(point);
      const leadsBack = forward(found).every((number, axis) => Math.abs(number - (point[axis] ?? NaN)) < 100);
      return leadsBack ? found : undefined;
    } catch {
      return undefined;
    }
  };
}

export const rounded = (degrees: number): number => Number(degrees.toFixed(DECIMALS));
export const wrapped = (longitude: number): number =>
  Math.abs(rounded(longitude)) > 180 ? longitude - 360 * Math.sign(longitude) : longitude;

/** The box in degrees that holds a box of eastings and northings. */
export function projectedToDegrees(box: Box, projection: Projection, unit?: LengthUnit): Parsed<Box> {
  const positions = outline(box).map(unprojector(inUnit(projection, unit)));
  if (box.west > box.east || !positions.every((one) => one !== undefined)) return rejected('box-outside-projection');
  // Longitudes are followed round the outline without the jump at the antimeridian.
  const longitudes: number[] = [];
  for (const [longitude] of [...positions, ...positions.slice(0, 1)]) {
    const before = longitudes.at(-1) ?? longitude;
    longitudes.push(longitude + 360 * Math.round((before - longitude) / 360));
  }
  const latitudes = positions.map(([, latitude]) => latitude);
  const [south, north] = [rounded(Math.min(...latitudes)), rounded(Math.max(...latitudes))];
  const circlesPole = Math.abs((longitudes.at(-1) ?? 0) - (longitudes[0] ?? 0)) > 180;
  if (circlesPole)
    return checkBox({ west: -180, east: 180, ...(north > 0 ? { south, north: 90 } : { south: -90, north }) });
  const [west, east] = [Math.min(...longitudes), Math.max(...longitudes)];
  return checkBox({ west: rounded(wrapped(west)), south, east: rounded(wrapped(east)), north });
}
