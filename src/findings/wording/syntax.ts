import type { Wording } from './entry.js';

/** Findings about how a file is written down: its encoding, and the rules of JSON, XML and the RDF syntaxes. */
export const SYNTAX_WORDING = {
  encoding: {
    kind: 'repaired',
    severity: 'warning',
    text: 'The text is not UTF-8; it reads as {detail}. Save the file as UTF-8, or name its encoding with --encoding.',
  },
  'json-syntax': { kind: 'repaired', severity: 'warning', text: 'This is not valid JSON. {detail}' },
  'json-comment': {
    kind: 'repaired',
    severity: 'warning',
    text: 'This is not valid JSON, which has no comments. Remove the comment.{detail}',
  },
  'json-curly-quotes': {
    kind: 'repaired',
    severity: 'warning',
    text: 'This is not valid JSON: curly quotes stand where straight ones (") belong. Retype them in a plain text editor.{detail}',
  },
  'json-stray-character': { kind: 'repaired', severity: 'warning', text: 'This is not valid JSON: {detail}' },
  'json-second-document': {
    kind: 'repaired',
    severity: 'warning',
    text: 'This is not valid JSON: a second document starts here. Merge the documents, or keep them apart.{detail}',
  },
  'json-lines': {
    kind: 'repaired',
    severity: 'info',
    text: 'A second document starts here, as in JSON Lines, but this format is one JSON document. Put the records in a list, or end the name of the file in .jsonl.{detail}',
  },
  'rdf-syntax': { kind: 'repaired', severity: 'warning', text: '{detail}' },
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

/** What reading gets past, though the file's own syntax forbids it. Other programs refuse it, and so does `validate`. */
export const BROKEN_SYNTAX: ReadonlySet<string> = new Set<keyof typeof SYNTAX_WORDING>([
  'json-syntax',
  'json-comment',
  'json-curly-quotes',
  'json-stray-character',
  'json-second-document',
  'json-lines',
  'rdf-syntax',
  'text-outside-property',
]);
