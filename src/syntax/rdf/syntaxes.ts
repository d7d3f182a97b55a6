export type RdfSyntax = 'turtle' | 'ntriples' | 'nquads' | 'trig' | 'jsonld' | 'rdfxml';

export interface RdfSyntaxFacts {
  /** The name that its specification uses. */
  title: string;
  /** With the dot, the usual one first. */
  extensions: readonly [string, ...string[]];
  mediaType: string;
  namedGraphs: boolean;
}

/** The default comes first. */
export const RDF_SYNTAXES: Readonly<Record<RdfSyntax, RdfSyntaxFacts>> = {
  turtle: { title: 'Turtle', extensions: ['.ttl', '.turtle', '.n3'], mediaType: 'text/turtle', namedGraphs: false },
  ntriples: { title: 'N-Triples', extensions: ['.nt'], mediaType: 'application/n-triples', namedGraphs: false },
  nquads: { title: 'N-Quads', extensions: ['.nq'], mediaType: 'application/n-quads', namedGraphs: true },
  trig: { title: 'TriG', extensions: ['.trig'], mediaType: 'application/trig', namedGraphs: true },
  jsonld: { title: 'JSON-LD', extensions: ['.jsonld', '.json'], mediaType: 'application/ld+json', namedGraphs: true },
  rdfxml: {
    title: 'RDF/XML',
    extensions: ['.rdf', '.xml', '.owl'],
    mediaType: 'application/rdf+xml',
    namedGraphs: false,
  },
};

export const RDF_SYNTAX_NAMES = Object.keys(RDF_SYNTAXES) as readonly RdfSyntax[];

export function isRdfSyntax(name: string): name is RdfSyntax {
  return Object.hasOwn(RDF_SYNTAXES, name);
}

/** The syntax that a file name's extension stands for. */
export function rdfSyntaxOfFile(fileName: string): RdfSyntax | undefined {
  const name = fileName.toLowerCase();
  return RDF_SYNTAX_NAMES.find((syntax) => RDF_SYNTAXES[syntax].extensions.some((end) => name.endsWith(end)));
}
