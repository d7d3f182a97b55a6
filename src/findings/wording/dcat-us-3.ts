import type { Wording } from './entry.js';

/** Findings about DCAT-US 3.0. */
export const DCAT_US_3_WORDING = {} as const satisfies Record<string, Wording>;
