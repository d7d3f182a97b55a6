import type { Resource } from '../graph/graph.js';
import { cw } from '../graph/vocabulary.js';

export const INFERRED = cw('inferred');
/** As `INFERRED`, for one theme among the publisher's own. */
export const ALIGNED = cw('aligned');

/** Says that crosswalk worked a property's values out, so that a round trip doesn't pass them off as the publisher's. */
export function markInferred(subject: Resource, property: string): void {
  subject.add(INFERRED, subject.graph.named(property));
}

/** Lets a property be written although crosswalk worked it out. */
export function markStated(subject: Resource, property: string): void {
  const others = subject.statements(INFERRED).filter(({ object }) => object.value !== property);
  subject.set(INFERRED, others);
}

export function isInferred(subject: Resource, property: string): boolean {
  return subject.statements(INFERRED).some(({ object }) => object.value === property);
}

/** Gives a resource an IRI that its source did not. */
export function nameAsMinted(resource: Resource, iri: string): void {
  resource.graph.rename(resource, iri);
  resource.isMinted = true;
}
