import type { Wording } from './entry.js';

/** Findings about DCAT-US 3.0. */
export const DCAT_US_3_WORDING = {
  'time-without-zone': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} has no time zone, so DCAT-US 3.0 can take only its day. Add Z or an offset such as -05:00.',
  },
  'language-region-dropped': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} has a region or script, and DCAT-US 3.0 takes only the two letters of the language.',
  },
  'language-without-two-letters': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} has no two-letter code, and DCAT-US 3.0 takes no other.',
  },
  'title-from-link': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} has no title, which DCAT-US 3.0 wants for a document; its address serves as one.',
  },
} as const satisfies Record<string, Wording>;
