import type { Wording } from './entry.js';

/** Findings about the Swiss and library formats. */
export const LIBRARY_WORDING = {} as const satisfies Record<string, Wording>;
