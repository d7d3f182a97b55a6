import type { Wording } from './entry.js';

/** Findings about RDF sources and targets. */
export const RDF_WORDING = {
  'not-in-frame': { kind: 'dropped', severity: 'info', text: 'The frame leaves out {detail}.' },
  'property-not-xml': {
    kind: 'dropped',
    severity: 'warning',
    text: 'RDF/XML cannot write the property {detail}, which does not end in an XML name. Rename it, or choose another syntax.',
  },
  'link-generalised': {
    kind: 'repaired',
    severity: 'warning',
    text: 'DCAT-AP takes {field} only to a record that is described with its mandatory properties, so the link is written as {detail}.',
  },
  'class-left-out': {
    kind: 'dropped',
    severity: 'warning',
    text: 'This {field} has no {detail}, without which DCAT-AP does not let it have that class.',
  },
  'checksum-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} must be hexadecimal digits, two a byte, not {value}.',
  },
} as const satisfies Record<string, Wording>;
