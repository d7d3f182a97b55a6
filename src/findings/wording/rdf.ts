import type { Wording } from './entry.js';

/** Findings about RDF sources and targets. */
export const RDF_WORDING = {} as const satisfies Record<string, Wording>;
