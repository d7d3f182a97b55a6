// Questions about all of a subject's statements, and changes to those of one property.
import type { Resource, Statement, Value } from './graph.js';
import { pushTo } from './multimap.js';
import { RDF_TYPE } from './vocabulary.js';

/** The resources that a subject links to. */
export function* objectsOf(subject: Resource): Generator<Resource> {
  for (const statements of subject.properties.values()) {
    for (const { object } of statements) if (object.termType !== 'Literal') yield object;
  }
}

/** Some nodes, and those of the subjects that lead to one. */
export function leadingTo(nodes: readonly Resource[], subjects: readonly Resource[]): Set<Resource> {
  const mentioners = new Map<Resource, Resource[]>();
  for (const subject of subjects) for (const object of objectsOf(subject)) pushTo(mentioners, object, subject);
  const found = new Set(nodes);
  for (const node of found) for (const subject of mentioners.get(node) ?? []) found.add(subject);
  return found;
}

/** Whether a node says nothing but its class and these properties. */
export function hasOnly({ properties }: Resource, ...allowed: string[]): boolean {
  for (const property of properties.keys()) if (property !== RDF_TYPE && !allowed.includes(property)) return false;
  return true;
}

/** Removes some of a property's triples. The rest keep their order, and the property its place. */
export function removeWhere(subject: Resource, property: string, isGone: (statement: Statement) => boolean): void {
  const kept = subject.statements(property).filter((statement) => !isGone(statement));
  subject.set(property, kept);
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
