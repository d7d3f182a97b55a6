import assert from 'node:assert/strict';
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { catalogLinks } from '#src/formats/dcat/catalog-links.js';
import { Graph } from '#src/graph/graph.js';
import { RDF_SYNTAXES } from '#src/syntax/rdf/syntaxes.js';
import { loadRdfSerializer } from '#src/syntax/rdf/write.js';

export const EX = 'http://example.org/';

/** A graph with one root, which is returned. */
export function rootOf(iri, type) {
  const graph = new Graph();
  const root = graph.named(iri);
  graph.roots.push(type ? root.addType(type) : root);
  return root;
}

export async function write(syntax, graphs, { catalog, omitted, ...options } = {}) {
  const serializer = await loadRdfSerializer(syntax, options);
  const records = [];
  for (const graph of graphs) {
    const [root] = graph.roots;
    const links = root ? catalogLinks(graph.roots).map((link) => [link.catalog, link.property, link.member.value]) : [];
    records.push({ ...(await serializer.part(graph, omitted)), links });
  }
  const catalogs = catalog && { graphs: [catalog], iris: new Map([['', catalog.roots[0].value]]) };
  let text = '';
  for await (const part of serializer.document(records, catalogs)) text += part;
  return text;
}

/** Parses with the libraries alone, so that a fault in our readers can't hide one in our writers. */
export async function parseWithLibrary(syntax, text) {
  if (syntax === 'jsonld') return jsonld.toRDF(JSON.parse(text), { documentLoader: assert.fail, safe: true });
  if (syntax !== 'rdfxml') return new Parser({ format: RDF_SYNTAXES[syntax].mediaType }).parse(text);
  const quads = [];
  for await (const quad of new RdfXmlParser().end(text)) quads.push(quad);
  return quads;
}

export function quadsOf(graph) {
  return graph
    .subjects()
    .flatMap((subject) =>
      [...subject.properties].flatMap(([predicate, statements]) =>
        statements.map(({ object }) => ({ subject, predicate: { termType: 'NamedNode', value: predicate }, object })),
      ),
    );
}

/** Text that is equal for isomorphic graphs and no others. */
export function canonical(quads) {
  const id = (term) => (term.termType === 'BlankNode' ? `_:${term.value}` : term.value);
  // A literal goes in as one plain text, so that the canonicalizer can't respell it.
  const value = (term) =>
    term.termType === 'Literal'
      ? { '@value': JSON.stringify([term.value, term.language?.toLowerCase() || term.datatype.value]) }
      : { '@id': id(term) };
  const nodes = quads.map(({ subject, predicate, object }) => ({
    '@id': id(subject),
    [predicate.value]: value(object),
  }));
  return jsonld.canonize(nodes, { canonizeOptions: { maxWorkFactor: Infinity } });
}
