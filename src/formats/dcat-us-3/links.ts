import type { Resource, Statement, Value } from '../../graph/graph.js';
import { dcat, foaf, RDF_TYPE } from '../../graph/vocabulary.js';

export const DOCUMENT_PROPERTIES = [dcat('landingPage'), foaf('page'), foaf('homepage')];

/** Whether a node says nothing but its class and these properties. */
export function hasOnly({ properties }: Resource, ...allowed: string[]): boolean {
  for (const property of properties.keys()) if (property !== RDF_TYPE && !allowed.includes(property)) return false;
  return true;
}

/** Gives each of a property's triples the object that `change` returns, if it returns one. */
export function replaceObjects(
  subject: Resource,
  property: string,
  change: (object: Value, statement: Statement) => Value | undefined,
): void {
  if (!subject.has(property)) return;
  const changed = subject
    .statements(property)
    .map((one) => ({ ...one, object: change(one.object, one) ?? one.object }));
  subject.set(property, changed);
}
