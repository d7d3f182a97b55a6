import type { Wording } from './entry.js';

/** Findings about places: their coordinates, reference systems and forms. */
export const PLACE_WORDING = {
  'place-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a box (west,south,east,north), a point, or sound WKT, GeoJSON or GML.',
  },
  'place-not-degrees': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not in degrees. Longitudes run from -180 to 180, and latitudes from -90 to 90.',
  },
  'place-ring-open': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} has a polygon that does not end at the point where it starts.',
  },
  'place-height': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} has heights, but a place holds only longitudes and latitudes.',
  },
  'place-no-coordinates': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is a place with no coordinates, but a GeoJSON point or polygon is needed here.',
  },
  'place-in-part': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} describes a place in several ways (name, box, point or outline), and there is room for only one.',
  },
  'place-simplified': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} has holes or a mix of shapes, and there is room only for a simpler outline.',
  },
  'box-latitudes-swapped': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} has its south above its north. A box runs west, south, east, north.',
  },
  'point-latitude-first': {
    kind: 'inferred',
    severity: 'warning',
    text: '{value} in {field} is read with the latitude first, since the other order gives no place on Earth. A point runs longitude, latitude.',
  },
  'place-order-assumed': {
    kind: 'inferred',
    severity: 'warning',
    text: '{value} in {field} is read with the {detail}, but the other order gives a place on Earth too. WKT, GeoJSON or the URN of a reference system would settle it.',
  },
  'shape-order-assumed': {
    kind: 'inferred',
    severity: 'warning',
    text: 'A shape in {field} is read with the latitude first, as schema.org prescribes. It has commas between its points, as one made from WKT does, so it may be in the other order. Check that, and part the points with spaces.',
  },
  'place-order-swapped': {
    kind: 'inferred',
    severity: 'warning',
    text: '{value} in {field} is read with the {detail}, since the usual order gives no place on Earth.',
  },
  'place-order-from-box': {
    kind: 'inferred',
    severity: 'info',
    text: "{field} does not settle the order of its coordinates. It is read with the {detail}, since only that puts it in the record's bounding box.",
  },
  'place-system-unknown': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is in the reference system {detail}, which crosswalk does not know, so it has no form in degrees. Give it in WGS 84.',
  },
  'place-not-projected': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} names a projected system, but its numbers are small enough to be degrees. Name the system that they are in.',
  },
  'place-curved': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} has arcs, circles or splines, but a place holds only straight edges.',
  },
  'place-across-antimeridian': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} has an outline that crosses the antimeridian or circles a pole once it is in degrees, so only its box is kept.',
  },
} as const satisfies Record<string, Wording>;
