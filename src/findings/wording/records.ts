import type { Wording } from './entry.js';

/** Findings about whole records and their structure, in any format. */
export const RECORD_WORDING = {
  'unreadable-record': { kind: 'unreadable', severity: 'error', text: '{detail}' },
  'unreadable-file': { kind: 'unreadable', severity: 'error', text: '{detail}' },
  'not-read': { kind: 'dropped', severity: 'info', text: 'No rule of the mapping reads {field}.' },
  'not-written': { kind: 'dropped', severity: 'info', text: '{detail} has no place for {field}.' },
  'character-removed': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} holds a control character ({detail}) that XML and many RDF stores refuse. Remove it.',
  },
} as const satisfies Record<string, Wording>;
