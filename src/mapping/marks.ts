import type { Resource } from '../graph/graph.js';
import { cw, localName, PREFIXES } from '../graph/vocabulary.js';

const INFERRED = cw('inferred');

/** Says that crosswalk worked a property's values out, so that a round trip doesn't pass them off as the publisher's. */
export function markInferred(subject: Resource, property: string): void {
  subject.add(INFERRED, subject.graph.named(property));
}

export function isInferred(subject: Resource, property: string): boolean {
  return subject.statements(INFERRED).some(({ object }) => object.value === property);
}

/** Gives a resource an IRI that its source did not. */
export function nameAsMinted(resource: Resource, iri: string): void {
  resource.graph.rename(resource, iri);
  resource.isMinted = true;
}

export function isRedaction(text: string): boolean {
  return text.startsWith('[[REDACTED') && text.indexOf(']]') === text.length - 2;
}

const redactions = new Map<string, string>();

/** The property that stands where another's value was withheld. */
export function redactionOf(property: string): string {
  let iri = redactions.get(property);
  if (!iri) redactions.set(property, (iri = PREFIXES.redacted + localName(property)));
  return iri;
}
