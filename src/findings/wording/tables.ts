import type { Wording } from './entry.js';

/** Findings about spreadsheets. */
export const TABLE_WORDING = {} as const satisfies Record<string, Wording>;
