// From a source's numbers, in its reference system and its order, to longitudes and latitudes.
import { asBox, boundsOf, boxGeometry, checkBox, holdsMiddleOf, type Box } from './box.js';
import { exact, inferred, rejected, type Parsed } from './converter.js';
import { checkShapes, inDegrees, pathsOf, type Geometry, type Position, type RawShape } from './geometry.js';
import { mapParsed, withIssue } from './parsing.js';
import { projectedToDegrees, rounded, unprojector, wrapped, type LengthUnit } from './projection.js';
import type { Axes, ReferenceSystem } from './reference-system.js';

/** The boxes that a record states, which can tell the order of an outline's coordinates. */
export type StatedBoxes = () => readonly Box[];

export function unknownSystem(name: string): Parsed<never> {
  return { ...rejected('place-system-unknown'), detail: name };
}

/** Whether the system's numbers are longitudes and latitudes as they stand. Datums differ too little to matter to an extent. */
export function isPlain({ projection, meridian }: ReferenceSystem): boolean {
  return projection === undefined && meridian === undefined;
}

function fromMeridian({ meridian = 0, unit = 1 }: ReferenceSystem, [x, y]: Position): Position | undefined {
  return inDegrees(x * unit, y * unit) && [rounded(wrapped(x * unit + meridian)), rounded(y * unit)];
}

/** Catalogs often label a box in degrees with the projection of its data. Taken at its word, it is a few metres wide. */
function looksLikeDegrees({ west, south, east, north }: Box): boolean {
  return [west, south, east, north].every((number) => Math.abs(number) <= 180);
}

/** The box in degrees that holds a box in a system's own numbers. */
export function boxInDegrees(box: Box, system: ReferenceSystem, unit?: LengthUnit): Parsed<Box> {
  if (isPlain(system)) return checkBox(box);
  if (system.projection !== undefined) {
    if (unit !== 'km' && looksLikeDegrees(box)) return rejected('place-not-projected');
    return projectedToDegrees(box, system.projection, unit);
  }
  const [low, high] = [fromMeridian(system, [box.west, box.south]), fromMeridian(system, [box.east, box.north])];
  if (!low || !high) return rejected('place-not-degrees');
  return checkBox({ west: low[0], south: low[1], east: high[0], north: high[1] });
}

function jumpsAntimeridian(geometry: Geometry): boolean {
  return geometry.flatMap(pathsOf).some((path) => path.some(([x], at) => Math.abs(x - (path[at - 1]?.[0] ?? x)) > 180));
}

/** A rectangle stands for a box, whose edges are curved in degrees. Any other shape is converted corner by corner. */
function converted(geometry: Geometry, system: ReferenceSystem): Parsed<Geometry> {
  const { projection } = system;
  const bounds = boundsOf(geometry);
  const asItsBox = (): Parsed<Geometry> => mapParsed(boxInDegrees(bounds, system), boxGeometry);
  if (geometry.length === 1 && asBox(geometry)) return asItsBox();
  if (projection !== undefined && looksLikeDegrees(bounds)) return rejected('place-not-projected');
  const unproject = projection === undefined ? undefined : unprojector(projection);
  const found = checkShapes(geometry, (...position) => {
    const degrees = unproject ? unproject(position) : fromMeridian(system, position);
    return degrees && inDegrees(rounded(wrapped(degrees[0])), rounded(degrees[1]));
  });
  if (!found.ok) return rejected(unproject ? 'box-outside-projection' : 'place-not-degrees');
  return jumpsAntimeridian(found.value) ? withIssue(asItsBox(), 'place-across-antimeridian') : exact(found.value);
}

function orderInWords({ projection }: ReferenceSystem, northFirst: boolean): string {
  const [east, north] = projection === undefined ? ['longitude', 'latitude'] : ['easting', 'northing'];
  return `${northFirst ? north : east} first`;
}

/** Reads in the order that is settled. Where none is, the finding about the order outranks any other about the value. */
function inOrder(axes: Axes, read: (northFirst: boolean) => Parsed<Geometry>, boxes?: StatedBoxes): Parsed<Geometry> {
  const usual = read(axes.northFirst);
  if (axes.isSettled) return usual;
  const other = read(!axes.northFirst);
  if (!other.ok || (usual.ok && JSON.stringify(usual.value) === JSON.stringify(other.value))) return usual;
  const asUsual = { detail: orderInWords(axes.system, axes.northFirst) };
  const swapped = { detail: orderInWords(axes.system, !axes.northFirst) };
  const fits = (geometry: Geometry): boolean => boxes?.().some((box) => holdsMiddleOf(box, geometry)) ?? false;
  const [usualFits, otherFits] = [usual.ok && fits(usual.value), fits(other.value)];
  if (otherFits && !usualFits) return inferred(other.value, 'place-order-from-box', swapped);
  if (!usual.ok) return inferred(other.value, 'place-order-swapped', swapped);
  return inferred(usual.value, usualFits && !otherFits ? 'place-order-from-box' : 'place-order-assumed', asUsual);
}

/** Shapes as a source gives them, checked and in degrees. */
export function readShapes(shapes: RawShape[], axes: Axes, boxes?: StatedBoxes): Parsed<Geometry> {
  const { system } = axes;
  const position = isPlain(system) ? inDegrees : (x: number, y: number): Position => [x, y];
  const read = (northFirst: boolean): Parsed<Geometry> => {
    const checked = checkShapes(shapes, northFirst ? (y, x) => position(x, y) : position);
    return checked.ok && !isPlain(system) ? withIssue(converted(checked.value, system), checked.issue) : checked;
  };
  return inOrder(axes, read, boxes);
}

/** The box between a lower and an upper corner, as `boxGeometry` gives it. */
export function readCorners(lower: number[], upper: number[], axes: Axes, boxes?: StatedBoxes): Parsed<Geometry> {
  const read = (northFirst: boolean): Parsed<Geometry> => {
    const [x, y] = northFirst ? [1, 0] : [0, 1];
    const box = { west: lower[x] ?? NaN, south: lower[y] ?? NaN, east: upper[x] ?? NaN, north: upper[y] ?? NaN };
    return withIssue(
      mapParsed(boxInDegrees(box, axes.system), boxGeometry),
      lower[2] || upper[2] ? 'place-height' : undefined,
    );
  };
  return inOrder(axes, read, boxes);
}
