import type { Wording } from './entry.js';

/** Findings about harvests and loads. */
export const REMOTE_WORDING = {} as const satisfies Record<string, Wording>;
