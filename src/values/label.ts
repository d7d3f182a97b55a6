import type { Literal } from '@rdfjs/types';
import type { Graph, Resource } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { dct, foaf, rdf, rdfs, schema, skos, vcard } from '../graph/vocabulary.js';

const LABEL_PROPERTIES = [
  rdfs('label'),
  skos('prefLabel'),
  dct('title'),
  foaf('name'),
  vcard('fn'),
  schema('name'),
  rdf('value'),
  dct('description'),
  rdfs('comment'),
  skos('notation'),
];

const primary = (tag: string): string | undefined => tag.toLowerCase().split('-', 1)[0];

/** Sorts the wanted language first, then text with no language, then English, then the rest by tag. */
function rank({ language }: Literal, wanted?: string): string {
  if (wanted && primary(language) === primary(wanted)) return `-${language}`;
  if (language === '') return '0';
  return /^en\b/i.test(language) ? `1${language}` : `2${language}`;
}

/** What a node is called. Among languages, the choice doesn't depend on the order of the triples. */
export function labelOf(node: Resource, lang?: string): string | undefined {
  for (const property of LABEL_PROPERTIES) {
    let best: Literal | undefined;
    for (const { object } of node.statements(property)) {
      if (object.termType !== 'Literal' || object.value.trim() === '') continue;
      if (!best || rank(object, lang) < rank(best, lang)) best = object;
    }
    if (best) return best.value;
  }
  return undefined;
}

/** What a node is called, in every language. */
export function labelsOf(node: Resource): string[] {
  const property = LABEL_PROPERTIES.find((one) => node.text(one)?.trim());
  return node.statements(property ?? '').flatMap(({ object }) => (object.termType === 'Literal' ? object.value : []));
}

/** A blank node of a class, for a value that has words but no IRI. */
export function labelledNode(graph: Graph, type: string, label: string, property = rdfs('label')): Resource {
  const node = graph.blank().addType(type);
  node.add(property, text(label));
  return node;
}
