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
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} has its latitude first. A point runs longitude, latitude.',
  },
} as const satisfies Record<string, Wording>;
