import type { Format } from '../format.js';

export const GEOSPATIAL_FORMATS: Format[] = [];
