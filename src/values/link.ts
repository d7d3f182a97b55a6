import type { Value } from '../graph/graph.js';
import { dcat, dct, foaf, schema } from '../graph/vocabulary.js';
import type { Converter, Parsed } from './converter.js';
import { formatUri, parseLink } from './iri.js';
import { parseTerm } from './parsing.js';

const ADDRESS_PROPERTIES = [foaf('page'), foaf('homepage'), schema('url'), dcat('accessURL'), dct('identifier')];

/** An IRI, a literal that holds one, or a blank node that gives its address. */
export function linkFromGraph(term: Value): Parsed<string> {
  if (term.termType !== 'BlankNode') return parseLink(term.value);
  const address = ADDRESS_PROPERTIES.map((property) => term.first(property)).find(Boolean);
  return address && address.termType !== 'BlankNode' ? parseLink(address.value) : parseTerm(term, parseLink);
}

export const link: Converter<string> = {
  parse: parseLink,
  toGraph: (iri, graph) => graph.named(iri),
  fromGraph: linkFromGraph,
  format: formatUri,
};

function linkTo(type: string): Converter<string> {
  return { ...link, toGraph: (iri, graph) => graph.named(iri).addType(type) };
}

export const document = linkTo(foaf('Document'));
export const standard = linkTo(dct('Standard'));
