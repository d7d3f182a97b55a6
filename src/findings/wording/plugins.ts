import type { Wording } from './entry.js';

/** Findings of users' own code. */
export const PLUGIN_WORDING = {
  plugin: { kind: 'violation', severity: 'warning', text: '{detail}' },
  'converter-refused': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} is not a value that the converter {detail} takes.',
  },
} as const satisfies Record<string, Wording>;
