import type { Wording } from './entry.js';

/** Findings about XML sources and targets. */
export const XML_WORDING = {} as const satisfies Record<string, Wording>;
