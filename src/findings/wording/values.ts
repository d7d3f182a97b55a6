import type { Wording } from './entry.js';

/** Findings about single values: dates, places, links and codes. */
export const VALUE_WORDING = {} as const satisfies Record<string, Wording>;
