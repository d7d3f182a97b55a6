import { createRequire } from 'node:module';
import type Proj4 from 'proj4';
import { checkBox, type Box } from './box.js';
import { codeList, lookUp, nameKey } from './code-list.js';
import { rejected, type Parsed } from './converter.js';
import { lazy } from './memo.js';

/** A projected coordinate system, as a PROJ string that ends with its unit. */
export type Projection = string;

const listed = codeList<{ systems: Record<string, string>; definition: Projection }>('projections');
const systems = lazy(() =>
  listed().flatMap(({ systems: names, definition }) =>
    Object.entries(names).map(([code, name]) => ({ code, name, definition })),
  ),
);
/** The plus tells CH1903+ from CH1903. */
const systemKey = (name: string): string => nameKey(name.replaceAll('+', 'plus'));
const byCodeOrName = lookUp(systems, ({ code, name }) => [code, name], systemKey);
const proj4 = lazy(() => createRequire(import.meta.url)('proj4') as typeof Proj4);

/** Names in wide use that the EPSG register lacks, or has changed. */
const ALIASES = new Map(
  Object.entries({
    lv95: '2056',
    lv03: '21781',
    webmercator: '3857',
    britishnationalgrid: '27700',
    osgb1936britishnationalgrid: '27700',
    rgf93lambert93: '2154',
  }),
);

const LONGEST_NAME = 200;
const EPSG_CODE = /\bEPSG\b[^\d]{0,12}(?:\d[\d.]*[:/])?(\d{4,5})\b/i;
const GEOGRAPHIC_NAME =
  /^(?:gcs)?(?:wgs(?:19)?(?:84|72)|nad(?:19)?(?:27|83)(?:harn|2011|nsrs2007|csrs)?|northamerican19(?:27|83)|etrs(?:19)?89|gda(?:94|2020)|nzgd2000|crs84|geographic|latlong?|none)$/;
const GEOGRAPHIC_CODES = new Set(['4326', '4269', '4267', '4258', '4283', '4167', '4152', '4617', '6318', '7844']);

/** Whether the name is that of a system of longitudes and latitudes. */
export function isGeographic(name: string): boolean {
  if (name.length > LONGEST_NAME) return false;
  const code = EPSG_CODE.exec(name)?.[1];
  return code ? GEOGRAPHIC_CODES.has(code) : GEOGRAPHIC_NAME.test(nameKey(name));
}

/** By its EPSG code or name. A UTM zone that names no datum is that of WGS 84. */
export function findProjection(name: string): Projection | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const key = systemKey(name);
  const [, zone, half] = /^utm(?:zone)?(\d\d?)([ns])(?:orth|outh)?$/.exec(key) ?? [];
  const known = zone ? `WGS 84 / UTM zone ${Number(zone)}${half}` : (ALIASES.get(key) ?? name);
  return byCodeOrName(EPSG_CODE.exec(name)?.[1] ?? known)?.definition;
}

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

function outline({ west, south, east, north }: Box): number[][] {
  const corners = [
    [west, south, east, south],
    [east, south, east, north],
    [east, north, west, north],
    [west, north, west, south],
  ] as const;
  return corners.flatMap(([x, y, toX, toY]) =>
    Array.from({ length: STEPS_AN_EDGE }, (_, step) => [
      x + ((toX - x) * step) / STEPS_AN_EDGE,
      y + ((toY - y) * step) / STEPS_AN_EDGE,
    ]),
  );
}

/** The outline in degrees. Far outside a system's area the formulas give numbers that don't lead back. */
function unproject(points: number[][], projection: Projection): number[][] | undefined {
  const { forward, inverse } = proj4()(projection);
  try {
    const found = points.map((point) => inverse(point));
    const leadsBack = found.every((position, index) =>
      forward(position).every((number, axis) => Math.abs(number - (points[index]?.[axis] ?? NaN)) < 100),
    );
    return leadsBack ? found : undefined;
  } catch {
    return undefined;
  }
}

const rounded = (degrees: number): number => Number(degrees.toFixed(DECIMALS));
const wrapped = (longitude: number): number =>
  Math.abs(rounded(longitude)) > 180 ? longitude - 360 * Math.sign(longitude) : longitude;

/** The box in degrees that holds a box of eastings and northings. */
export function projectedToDegrees(box: Box, projection: Projection, unit?: LengthUnit): Parsed<Box> {
  const positions = box.west <= box.east && unproject(outline(box), inUnit(projection, unit));
  if (!positions) return rejected('box-outside-projection');
  // Longitudes are followed round the outline without the jump at the antimeridian.
  const longitudes: number[] = [];
  for (const [longitude = NaN] of [...positions, ...positions.slice(0, 1)]) {
    const before = longitudes.at(-1) ?? longitude;
    longitudes.push(longitude + 360 * Math.round((before - longitude) / 360));
  }
  const latitudes = positions.map(([, latitude = NaN]) => latitude);
  const [south, north] = [rounded(Math.min(...latitudes)), rounded(Math.max(...latitudes))];
  const circlesPole = Math.abs((longitudes.at(-1) ?? 0) - (longitudes[0] ?? 0)) > 180;
  if (circlesPole)
    return checkBox({ west: -180, east: 180, ...(north > 0 ? { south, north: 90 } : { south: -90, north }) });
  const [west, east] = [Math.min(...longitudes), Math.max(...longitudes)];
  return checkBox({ west: rounded(wrapped(west)), south, east: rounded(wrapped(east)), north });
}
