// Brings one value into the kind that DCAT-AP wants for its property.
import type { Graph, Resource, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { mintIri } from '../../graph/mint.js';
import { gsp, rdfs, shorten, skos } from '../../graph/vocabulary.js';
import { parseLink } from '../../values/iri.js';
import { labelOf } from '../../values/label.js';
import { CLASS_RULES, type Range } from './dcat-ap-rules.js';
import { normalValue } from './normal-value.js';

export function fits(value: Value, range: Range): boolean {
  if (value.termType !== 'Literal') return range.kind === 'node' && !(range.named && value.termType === 'BlankNode');
  return range.kind === 'text' || (range.kind === 'typed' && range.datatypes.includes(value.datatype.value));
}

export function describeRange(range: Range): string {
  if (range.kind === 'text') return 'text';
  if (range.kind === 'typed') return `a literal of type ${range.datatypes.map(shorten).join(' or ')}`;
  return range.named || !range.type ? 'an IRI' : `a ${shorten(range.type)}`;
}

function asText(node: Resource): Value | undefined {
  const geometry = node.first(gsp('asWKT')) ?? node.first(gsp('asGeoJSON')) ?? node.first(gsp('asGML'));
  if (geometry?.termType === 'Literal') return geometry;
  const label = labelOf(node) ?? (node.termType === 'NamedNode' ? node.value : undefined);
  return label === undefined ? undefined : text(label);
}

/** The same value in the form that the range asks for, or undefined when it has none. */
export function refit(value: Value, property: string, range: Range, graph: Graph): Value | undefined {
  if (value.termType !== 'Literal') {
    if (range.kind === 'text') return asText(value);
    const label = range.kind === 'node' && range.type === skos('Concept') ? labelOf(value) : undefined;
    if (label === undefined) return undefined;
    graph.rename(value, mintIri(undefined, 'theme', label));
    return value;
  }
  const normal = normalValue(property, value, graph);
  if (normal && fits(normal, range)) return normal;
  if (range.kind !== 'node') return undefined;
  const link = /^(?:https?|urn):/i.test(value.value) ? parseLink(value.value) : undefined;
  if (link?.ok) return graph.named(link.value);
  if (range.named || !range.type || value.value.trim() === '') return undefined;
  const node = graph.blank();
  node.add(CLASS_RULES.get(range.type)?.label ?? rdfs('label'), value);
  return node;
}
