import type { Wording } from './entry.js';

/** Findings about the JSON dialects of portals. */
export const PORTAL_WORDING = {} as const satisfies Record<string, Wording>;
