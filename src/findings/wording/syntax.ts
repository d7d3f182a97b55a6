import type { Wording } from './entry.js';

/** Findings about how a file is written down: its encoding, and the rules of JSON, XML and the RDF syntaxes. */
export const SYNTAX_WORDING = {
  encoding: {
    kind: 'repaired',
    severity: 'warning',
    text: 'The text is not UTF-8; it reads as {detail}. Save the file as UTF-8, or name its encoding with --encoding.',
  },
  'json-syntax': { kind: 'repaired', severity: 'warning', text: 'This is not valid JSON. {detail}' },
  'repeated-key': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is given twice, and programs keep only the last. Merge {value} into it.',
  },
  'iri-encoded': { kind: 'repaired', severity: 'warning', text: '{value} holds characters that an IRI may not.' },
  'text-outside-property': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} stands beside elements, where RDF/XML allows no text. Escape any markup, or use rdf:parseType="Literal".',
  },
  'xml-encoding-mislabelled': {
    kind: 'repaired',
    severity: 'warning',
    text: 'The file says that it is {detail}, but its text is UTF-8. Correct the encoding in its first line.',
  },
  'xml-entity-not-read': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The entity {value} is defined outside the file, and nothing is ever fetched. Write its text in its place.',
  },
} as const satisfies Record<string, Wording>;
