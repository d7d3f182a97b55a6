import type { Format } from '../format.js';

export const DCAT_FORMATS: Format[] = [];
