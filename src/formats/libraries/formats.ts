import type { Format } from '../format.js';

export const LIBRARY_FORMATS: Format[] = [];
