import type { Format } from '../format.js';

export const TABLE_FORMATS: Format[] = [];
