// Brings one value into the kind that shapes want for its property.
import type { Literal } from '@rdfjs/types';
import type { Graph, Resource, Value } from '../graph/graph.js';
import { text, typed } from '../graph/literal.js';
import { mintIri } from '../graph/mint.js';
import { rdfs, shorten, skos } from '../graph/vocabulary.js';
import { lexicalTest } from '../shacl/datatypes.js';
import { parseLink } from '../values/iri.js';
import { labelOf } from '../values/label.js';
import { CONVERTERS, normalValue } from '../values/normal-value.js';
import { SERIALISATIONS } from '../values/place.js';
import type { PropertyRule, Rules } from './rules.js';

export function fits(value: Value, { kind, named, datatypes }: PropertyRule): boolean {
  if (value.termType !== 'Literal') return kind !== 'literal' && !(named && value.termType === 'BlankNode');
  return kind !== 'node' && (datatypes?.includes(value.datatype.value) ?? true);
}

export function describeRange({ kind, named, datatypes, types: [type] }: PropertyRule): string {
  if (kind === 'literal') return datatypes ? `a literal of type ${datatypes.map(shorten).join(' or ')}` : 'text';
  return named || !type ? 'an IRI' : `a ${shorten(type)}`;
}

function asText(node: Resource): Value | undefined {
  const geometry = SERIALISATIONS.map((property) => node.first(property)).find(Boolean);
  if (geometry?.termType === 'Literal') return geometry;
  const label = labelOf(node) ?? (node.termType === 'NamedNode' ? node.value : undefined);
  return label === undefined ? undefined : text(label);
}

/** The same spelling under a datatype that takes it. Nothing is added to it, so a date keeps its precision. */
function retyped({ value }: Literal, datatypes: string[]): Value | undefined {
  const datatype = datatypes.find((one) => lexicalTest(one)(value));
  return datatype === undefined ? undefined : typed(value, datatype);
}

/** The same value in the form that the rule asks for, or undefined when it has none. */
export function refit(
  value: Value,
  property: string,
  rule: PropertyRule,
  rules: Rules,
  graph: Graph,
): Value | undefined {
  const { kind, named, datatypes, types } = rule;
  if (value.termType !== 'Literal') {
    if (kind !== 'node' && !datatypes) return asText(value);
    const label = types.includes(skos('Concept')) ? labelOf(value) : undefined;
    if (label === undefined) return undefined;
    graph.rename(value, mintIri(undefined, 'theme', label));
    return value;
  }
  const normal = CONVERTERS.has(property) ? normalValue(property, value, graph) : value;
  if (normal && fits(normal, rule)) return normal;
  if (kind !== 'node') return normal?.termType === 'Literal' ? retyped(normal, datatypes ?? []) : undefined;
  const link = /^(?:https?|urn):/i.test(value.value) ? parseLink(value.value) : undefined;
  if (link?.ok) return graph.named(link.value);
  if (named || !types[0] || value.value.trim() === '') return undefined;
  const node = graph.blank();
  node.add(rules.get(types[0])?.label ?? rdfs('label'), value);
  return node;
}
