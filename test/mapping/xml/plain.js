import { toFinding } from '#src/findings/notes.js';
import { shorten } from '#src/graph/vocabulary.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';

export const SETTINGS = { defaults: {}, limits: DEFAULT_LIMITS };

/** A resource as nested lists: `{ 'dct:title': ['Roads@en'] }`. An IRI with nothing but a class is its text. */
export function plain(value) {
  if (value.termType === 'Literal') return value.language ? `${value.value}@${value.language}` : value.value;
  const entries = [...value.properties]
    .map(([property, statements]) => [shorten(property), statements.map(({ object }) => plain(object))])
    .filter(([property]) => property !== 'rdf:type');
  if (value.termType === 'BlankNode') return Object.fromEntries(entries);
  return entries.length === 0 ? shorten(value.value) : { iri: value.value, ...Object.fromEntries(entries) };
}

/** Each record of a document, with its findings. */
export function liftAll(reader, xml) {
  return reader.lift({ name: 'a.xml', bytes: Buffer.from(xml) }).map(({ root, notes }) => ({
    root,
    record: plain(root),
    findings: notes.all.map((note) => toFinding(note)),
  }));
}
