// Turns a record as its source has it into a hub graph.
import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, dct, RDF_TYPE, rdfs } from '../../graph/vocabulary.js';
import { NO_BASE } from '../../syntax/rdf/triple-sink.js';
import { INFERRED } from '../../mapping/marks.js';
import { renameSynonyms, ROLES, takeStandIns } from './older-terms.js';
import type { Unpacked } from './piece.js';
import { ValueReader } from './read-values.js';
import { CATALOG, LISTINGS } from './records.js';
import { SHARED } from './terms.js';

/** Each record states its own class. A link states it too only beside the description that the class calls for. */
function trimOthers({ root, elsewhere, listedCatalogs }: Unpacked): void {
  const others = new Set<unknown>(elsewhere);
  const { roots } = root.graph;
  if (others.has(roots.at(-1))) roots.pop()?.take(dcat('inSeries'));
  for (const other of elsewhere) if (!other.has(dct('title')) && !other.has(rdfs('label'))) other.take(RDF_TYPE);
  // A writer lists the records that it writes.
  for (const catalog of listedCatalogs) others.delete(catalog);
  for (const catalog of root.isA(CATALOG) ? root.graph.subjects().filter((one) => one.isA(CATALOG)) : []) {
    for (const property of LISTINGS.keys()) removeWhere(catalog, property, ({ object }) => others.has(object));
  }
}

function isRelative(value: { termType: string; value: string }): boolean {
  return value.termType === 'NamedNode' && value.value.startsWith(NO_BASE);
}

/** With no base, a relative IRI that is described is only a label within its file, and any other is only text. */
export function withoutRelativeIris(root: Resource, notes: Notes, fallback: Origin): void {
  const { graph } = root;
  const blanks = new Map<Resource, Resource>();
  const note = (iri: string, origin = fallback): void =>
    void notes.add('iri-relative', origin, { value: iri.slice(NO_BASE.length) });
  const subjects = graph.subjects();
  for (const subject of subjects.filter(isRelative)) {
    note(subject.value, subject.origin);
    blanks.set(subject, Object.assign(graph.blank(), { origin: subject.origin }));
  }
  for (const subject of subjects) {
    const to = blanks.get(subject) ?? subject;
    for (const [property, statements] of subject.properties) {
      if (to === subject && !property.startsWith(NO_BASE) && !statements.some(({ object }) => isRelative(object)))
        continue;
      const scratch = graph.blank();
      for (const { object, origin } of statements) {
        const isText = isRelative(object) && !blanks.has(object as Resource);
        if (isText || property.startsWith(NO_BASE)) note(isText ? object.value : property, origin);
        if (property.startsWith(NO_BASE) || (isText && property === RDF_TYPE)) continue;
        const value = isText ? text(object.value.slice(NO_BASE.length)) : (blanks.get(object as Resource) ?? object);
        scratch.add(property, value, origin);
      }
      to.set(property, scratch.take(property));
    }
  }
  graph.roots.forEach((one, index) => (graph.roots[index] = blanks.get(one) ?? one));
}

/** What crosswalk worked out for an earlier output is not the publisher's, and no loss when a writer leaves it out. */
function disownInferred(subject: Resource): void {
  for (const marker of subject.statements(INFERRED)) {
    for (const statement of [marker, ...subject.statements(marker.object.value)]) statement.origin = undefined;
  }
}

/** @returns The record's root, which is a new node when its IRI was relative. */
export function normalise(unpacked: Unpacked, notes: Notes, origin: Origin): Resource {
  const { graph } = unpacked.root;
  trimOthers(unpacked);
  if (unpacked.mayBeRelative) withoutRelativeIris(unpacked.root, notes, origin);
  const root = graph.roots[0] as Resource;
  const subjects = graph.subjects();
  for (const subject of subjects) {
    disownInferred(subject);
    renameSynonyms(subject, notes);
  }
  for (const record of [root, ...unpacked.elsewhere]) takeStandIns(record, 'record', notes);
  for (const subject of subjects) {
    for (const [property, role] of ROLES) {
      if (!subject.has(property)) continue;
      for (const node of subject.resources(property)) {
        takeStandIns(node, role, notes);
        if (role === 'distribution' && node.properties.size > 0) node.addType(dcat('Distribution'));
      }
    }
  }
  const values = new ValueReader(notes, origin);
  for (const subject of subjects) values.read(subject);
  for (const node of unpacked.shared) {
    const hasBlanks = [...node.properties.values()].some((all) =>
      all.some(({ object }) => object.termType === 'BlankNode'),
    );
    if ((hasBlanks || node.isA(dcat('Distribution'))) && !isRelative(node)) root.add(SHARED, node);
  }
  return root;
}
