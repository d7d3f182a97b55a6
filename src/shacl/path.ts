import type { Resource, Value } from '../graph/graph.js';
import { rdf, sh, shorten } from '../graph/vocabulary.js';
import type { DataGraph } from './data-graph.js';
import type { Path } from './shape.js';
import { distinct, type Step } from './step.js';
import { iriTerm, keyOf, listMembers, malformed } from './terms.js';

const UNARY = ['inversePath', 'zeroOrMorePath', 'oneOrMorePath', 'zeroOrOnePath'] as const;
const REPEAT_SIGNS = { zeroOrMorePath: '*', oneOrMorePath: '+', zeroOrOnePath: '?' };

export function readPath(shape: Resource, node: Value, above: readonly Value[] = []): Path {
  if (node.termType === 'NamedNode' && node.value !== rdf('nil')) return { kind: 'predicate', iri: node.value };
  if (node.termType === 'BlankNode' && !above.includes(node)) {
    const read = (member: Value): Path => readPath(shape, member, [...above, node]);
    const isList = node.has(rdf('first'));
    const list = isList ? node : node.first(sh('alternativePath'));
    const members = list && listMembers(list);
    if (members?.length) return { kind: isList ? 'sequence' : 'alternativePath', members: members.map(read) };
    for (const kind of UNARY) {
      const member = node.first(sh(kind));
      if (member) return { kind, member: read(member) };
    }
  }
  throw malformed(shape, 'sh:path must be an IRI, a list of paths, or a path such as [ sh:inversePath … ]');
}

/** The value nodes of a path, each once. */
export function follow(path: Path, start: Step, data: DataGraph, backwards = false): readonly Step[] {
  switch (path.kind) {
    case 'predicate':
      return backwards ? data.subjectsOf(path.iri, start.object) : data.objectsOf(start.object, path.iri);
    case 'inversePath':
      return follow(path.member, start, data, !backwards);
    case 'alternativePath':
      return distinct(path.members.flatMap((member) => follow(member, start, data, backwards)));
    case 'zeroOrOnePath':
      return distinct([start, ...follow(path.member, start, data, backwards)]);
    case 'zeroOrMorePath':
      return closure(path.member, [start], data, backwards);
    case 'oneOrMorePath':
      return closure(path.member, follow(path.member, start, data, backwards), data, backwards);
    case 'sequence': {
      let steps: readonly Step[] = [start];
      for (const member of backwards ? path.members.toReversed() : path.members) {
        const [first] = steps;
        if (!first) break;
        if (steps.length === 1) steps = follow(member, first, data, backwards);
        else steps = distinct(steps.flatMap((step) => follow(member, step, data, backwards)));
      }
      return steps;
    }
  }
}

function closure(path: Path, starts: readonly Step[], data: DataGraph, backwards: boolean): Step[] {
  const found = new Map(starts.map((step) => [keyOf(step.object), step]));
  for (const step of found.values()) {
    for (const next of follow(path, step, data, backwards)) {
      const key = keyOf(next.object);
      if (!found.has(key)) found.set(key, next);
    }
  }
  return [...found.values()];
}

/** The path in SPARQL's syntax; with short names, for people. */
export function pathExpression(path: Path, name: (iri: string) => string = shorten): string {
  const inner = (member: Path): string =>
    member.kind === 'predicate' ? name(member.iri) : `(${pathExpression(member, name)})`;
  if (path.kind === 'predicate') return name(path.iri);
  if ('members' in path) return path.members.map(inner).join(path.kind === 'sequence' ? '/' : '|');
  return path.kind === 'inversePath' ? `^${inner(path.member)}` : inner(path.member) + REPEAT_SIGNS[path.kind];
}

export function pathInTurtle(path: Path): string {
  if (path.kind === 'predicate') return iriTerm(path.iri);
  const inner = 'members' in path ? `( ${path.members.map(pathInTurtle).join(' ')} )` : pathInTurtle(path.member);
  return path.kind === 'sequence' ? inner : `[ ${iriTerm(sh(path.kind))} ${inner} ]`;
}
