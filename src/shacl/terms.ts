import { CrosswalkError } from '../findings/error.js';
import type { Resource, Value } from '../graph/graph.js';
import { rdf, sh, shorten, xsd } from '../graph/vocabulary.js';

const XSD_STRING = xsd('string');

/** Equal for equal terms, even of different graphs. */
export type Key = string | Resource;

export function keyOf(value: Value): Key {
  if (value.termType === 'Literal') return `"${value.language} ${value.datatype.value} ${value.value}`;
  return value.termType === 'NamedNode' ? value.value : value;
}

export function iriTerm(iri: string): string {
  return `<${iri.replace(/[\0- <>"{}|^`\\]/g, (character) => encodeURIComponent(character))}>`;
}

/** A term in N-Triples. */
export function nTriplesTerm(value: Value, blankPrefix = ''): string {
  if (value.termType !== 'Literal') {
    return value.termType === 'NamedNode' ? iriTerm(value.value) : `_:${blankPrefix}${value.value}`;
  }
  const quoted = JSON.stringify(value.value);
  if (value.language) return `${quoted}@${value.language}`;
  return value.datatype.value === XSD_STRING ? quoted : `${quoted}^^${iriTerm(value.datatype.value)}`;
}

/** A term for a message. */
export function describeTerm(value: Value): string {
  if (value.termType === 'Literal') return JSON.stringify(value.value);
  return value.termType === 'NamedNode' ? shorten(value.value) : 'a blank node';
}

export function objects(node: Resource, predicate: string): Value[] {
  return node.statements(predicate).map(({ object }) => object);
}

/** SHACL's switches are on only when they are spelt `true`. */
export function isTrue(value: Value | undefined): boolean {
  return value?.termType === 'Literal' && value.value === 'true';
}

export function isDeactivated(node: Resource): boolean {
  return isTrue(node.first(sh('deactivated')));
}

/** The error for a shapes graph that breaks SHACL's syntax rules at this node. */
export function malformed(node: Resource, reason: string, origin = node.origin): CrosswalkError {
  const name = node.termType === 'NamedNode' ? `The shape ${shorten(node.value)}` : 'A shape';
  return new CrosswalkError(`${name} is malformed: ${reason}.`, origin?.position());
}

/** The members of an RDF list, or undefined when the value isn't one. */
export function listMembers(head: Value): Value[] | undefined {
  const members: Value[] = [];
  const seen = new Set<Value>();
  let cell: Value | undefined = head;
  while (cell && cell.termType !== 'Literal' && !seen.has(cell)) {
    if (cell.value === rdf('nil')) return members;
    const [first, ...others] = objects(cell, rdf('first'));
    if (!first || others.length > 0 || cell.statements(rdf('rest')).length !== 1) break;
    members.push(first);
    seen.add(cell);
    cell = cell.first(rdf('rest'));
  }
  return undefined;
}
