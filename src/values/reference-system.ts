// What the name of a reference system says about the numbers that are given in it.
import { codeList, lookUp, nameKey } from './code-list.js';
import { lazy } from './memo.js';
import type { Projection } from './projection.js';

/** With none of the optional members, the numbers are degrees from Greenwich. */
export interface ReferenceSystem {
  /** Whether the register has the latitude, or the northing, first. */
  northFirst: boolean;
  projection?: Projection;
  /** Whether each position has a third number. */
  height?: boolean;
  /** The longitude from which the system counts its own. */
  meridian?: number;
  /** In degrees, for a system in grads. */
  unit?: number;
}

/** How to read a pair of numbers. */
export interface Axes {
  system: ReferenceSystem;
  northFirst: boolean;
  /** False when that order is only the usual one. */
  isSettled: boolean;
}

const DEGREES: ReferenceSystem = { northFirst: false };
export const LONGITUDE_FIRST: Axes = { system: DEGREES, northFirst: false, isSettled: true };
export const LATITUDE_FIRST: Axes = { ...LONGITUDE_FIRST, northFirst: true };
/** For numbers that name no system, in a syntax that has none of its own. */
export const UNSTATED: Axes = { ...LONGITUDE_FIRST, isSettled: false };

interface Listed extends ReferenceSystem {
  code: string;
  name: string;
}

const geographicRows = codeList<Omit<Listed, 'northFirst'> & { longitudeFirst?: boolean }>('geographic-systems');
const projectedRows = codeList<{ systems: Record<string, string>; definition: Projection; northingFirst?: string[] }>(
  'projections',
);

/** The plus tells CH1903+ from CH1903. */
const systemKey = (name: string): string => nameKey(name.replaceAll('+', 'plus'));
const byCodeOrName = (rows: () => Listed[]) => lookUp(lazy(rows), ({ code, name }) => [code, name], systemKey);

const findGeographic = byCodeOrName(() =>
  geographicRows().map(({ longitudeFirst, ...row }) => ({ ...row, northFirst: !longitudeFirst })),
);
const findProjected = byCodeOrName(() =>
  projectedRows().flatMap(({ systems, definition: projection, northingFirst = [] }) =>
    Object.entries(systems).map(([code, name]) => ({
      code,
      name,
      projection,
      northFirst: northingFirst.includes(code),
    })),
  ),
);

/** Names and codes in wide use that the EPSG register lacks, or has changed. */
const ALIASES = new Map(
  Object.entries({
    lv95: '2056',
    lv03: '21781',
    webmercator: '3857',
    3785: '3857',
    102100: '3857',
    900913: '3857',
    britishnationalgrid: '27700',
    osgb1936britishnationalgrid: '27700',
    rgf93lambert93: '2154',
    cgcs2000: '4490',
  }),
);

const LONGEST_NAME = 200;
const EPSG_CODE = /\bEPSG\b[^\d]{0,12}(?:\d[\d.]*[:/])?(\d{4,6})\b/i;
/** The OGC's own systems: WGS 84, NAD83 and NAD27 with the longitude first. */
const OGC_NAME = /(?:CRS:?|OGC:2:)(?:84h?|83|27)$/i;
/** As GIS programs and people write them. */
const LOOSE_NAME =
  /^(?:gcs)?(?:wgs(?:19)?(?:84|72)|nad(?:19)?(?:27|83)(?:harn|2011|nsrs2007|csrs)?|northamerican19(?:27|83)|etrs(?:19)?89|gda(?:94|2020)|nzgd2000|crs84|geographic|latlong?|none)$/;

/** By its EPSG code or name, in any spelling. A UTM zone that names no datum is that of WGS 84. */
export function findSystem(name: string): ReferenceSystem | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  if (OGC_NAME.test(name)) return /h$/i.test(name) ? { ...DEGREES, height: true } : DEGREES;
  const key = EPSG_CODE.exec(name)?.[1] ?? systemKey(name);
  if (LOOSE_NAME.test(key)) return { northFirst: true };
  const [, zone, half] = /^utm(?:zone)?(\d\d?)([ns])(?:orth|outh)?$/.exec(key) ?? [];
  const known = zone ? `WGS 84 / UTM zone ${Number(zone)}${half}` : (ALIASES.get(key) ?? key);
  return findGeographic(known) ?? findProjected(known);
}

/**
 * The axes of a system as WKT, GML or OWS names it. A URN or an IRI has the register's order, and GML 2's
 * `epsg.xml#4326` has east first. `EPSG:4326` is used both ways, though by long habit mostly with east first.
 */
export function axesOf(name: string): Axes | undefined {
  const system = findSystem(name.trim());
  if (!system) return undefined;
  if (/^\s*urn:|\/def\/crs/i.test(name)) return { system, northFirst: system.northFirst, isSettled: true };
  return { system, northFirst: false, isSettled: !system.northFirst || /epsg\.xml#/i.test(name) };
}

/** For GeoJSON and PostGIS's `SRID=`, which have east first in every system. */
export function eastFirstIn(name: string): Axes | undefined {
  const system = findSystem(name.trim());
  return system && { ...LONGITUDE_FIRST, system };
}
