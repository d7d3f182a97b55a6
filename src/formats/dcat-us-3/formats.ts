import type { Format } from '../format.js';

export const DCAT_US_3_FORMATS: Format[] = [];
