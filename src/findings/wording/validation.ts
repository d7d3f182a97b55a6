import type { Wording } from './entry.js';

/** Findings about shapes and their reach. */
export const VALIDATION_WORDING = {} as const satisfies Record<string, Wording>;
