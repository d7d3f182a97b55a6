import type { Value } from '../graph/graph.js';
import { localName, rdfs, sh } from '../graph/vocabulary.js';
import { pathExpression } from './path.js';
import type { Constraint, Shape } from './shape.js';
import { describeTerm, listMembers } from './terms.js';

const MOST_LISTED = 8;
const DEEPEST = 3;

const NODE_KINDS = new Map([
  ['IRI', 'an IRI'],
  ['BlankNode', 'a blank node'],
  ['Literal', 'a literal such as text, not a link'],
  ['BlankNodeOrIRI', 'an IRI or a blank node, not text'],
  ['BlankNodeOrLiteral', 'a blank node or a literal'],
  ['IRIOrLiteral', 'an IRI or a literal'],
]);

function listed(list: Value): string {
  const members = listMembers(list) ?? [];
  const shown = members.slice(0, MOST_LISTED).map(describeTerm).join(', ');
  return members.length > MOST_LISTED ? `${shown} and ${members.length - MOST_LISTED} more` : shown;
}

function counted({ value }: Value, noun: string): string {
  return `${value} ${noun}${value === '1' ? '' : 's'}`;
}

/** What a constraint wants, to follow "must". */
function demand({ name, parameter, nested }: Constraint, depth: number): string {
  const term = describeTerm(parameter);
  const members = nested.map((shape) => demands(shape, depth + 1));
  const wordings: Record<string, () => string> = {
    minCount: () => `have at least ${counted(parameter, 'value')}`,
    maxCount: () => (parameter.value === '0' ? 'be left out' : `have at most ${counted(parameter, 'value')}`),
    nodeKind: () => `be ${NODE_KINDS.get(localName(parameter.value))}`,
    class: () => `be a resource of class ${term}`,
    datatype: () => `be a valid ${term}`,
    minLength: () => `have at least ${counted(parameter, 'character')}`,
    maxLength: () => `have at most ${counted(parameter, 'character')}`,
    pattern: () => `match the pattern ${parameter.value}`,
    languageIn: () => `be tagged with one of the languages ${listed(parameter)}`,
    uniqueLang: () => 'have only one value in each language',
    in: () => `be one of ${listed(parameter)}`,
    hasValue: () => `have the value ${term}`,
    minExclusive: () => `be more than ${parameter.value}`,
    minInclusive: () => `be at least ${parameter.value}`,
    maxExclusive: () => `be less than ${parameter.value}`,
    maxInclusive: () => `be at most ${parameter.value}`,
    lessThan: () => `be less than ${term}`,
    lessThanOrEquals: () => `be no more than ${term}`,
    equals: () => `have the same values as ${term}`,
    disjoint: () => `share no value with ${term}`,
    closed: () => 'have only the properties that its shape lists',
    node: () => members.join(''),
    not: () => `not ${members.join('')}`,
    and: () => members.join(' and '),
    or: () => members.join(', or '),
    xone: () => `do exactly one of these: ${members.join('; ')}`,
    qualifiedMinCount: () => `have at least ${counted(parameter, 'value')} that would ${members[0]}`,
    qualifiedMaxCount: () => `have at most ${counted(parameter, 'value')} that would ${members[0]}`,
  };
  return wordings[name]?.() || 'pass the SPARQL query of its shape';
}

function demands(shape: Shape, depth: number): string {
  const { node, path, constraints, properties } = shape;
  const count = constraints.length + properties.length;
  if (depth > DEEPEST || count > DEEPEST || count === 0 || shape.recursive) {
    const name =
      node.text(sh('name')) ?? node.text(rdfs('label')) ?? (node.termType === 'NamedNode' && describeTerm(node));
    return name ? `fit the shape ${name}` : 'fit a nested shape';
  }
  const parts = [...constraints.map((one) => demand(one, depth)), ...properties.map((one) => demands(one, depth + 1))];
  return path ? `have its ${pathExpression(path)} ${parts.join(' and ')}` : parts.join(' and ');
}

/**
 * A message in plain words, with `{field}` and `{value}` to fill, for a constraint whose shape has none.
 * @param hasValue False when there is no value to quote, as for a blank node.
 */
export function describeConstraint(constraint: Constraint, hasValue: boolean): string {
  const { name, parameter, shape } = constraint;
  if (name === 'closed') return '{field} is not allowed here. Remove it.';
  if (name === 'minCount' && parameter.value === '1') return '{field} is missing. Add it.';
  const wanted = demand(constraint, 0);
  if (!shape.path) return `${hasValue ? '{value}' : 'This node'} must ${wanted}.`;
  return `{field} must ${wanted}.${hasValue ? ' Found: {value}.' : ''}`;
}
