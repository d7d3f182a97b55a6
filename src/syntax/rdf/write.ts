import { Graph, type Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import type { JsonObject } from '../json-value.js';
import type { FetchContext } from './contexts.js';
import type { Notation, Omitted } from './notation.js';
import type { RdfSyntax } from './syntaxes.js';
import { lineNotation } from './write-lines.js';
import { turtleNotation } from './write-turtle.js';

export { pinLabelsUnder } from './blank-labels.js';
export { removeForbiddenCharacters } from './characters.js';
export type { Omitted } from './notation.js';
export { isXmlPredicate } from './qname.js';

export interface RdfWriteOptions {
  /** The IRI of a named graph, for the syntaxes that have them. */
  graph?: string;
  /** The user's JSON-LD frame, which is applied to each record on its own. */
  frame?: JsonObject;
  /** Gets a context that the frame names and that is not built in. */
  fetchContext?: FetchContext;
}

export interface WrittenRecord {
  /** UTF-8, so that the thread that joins all records has only to copy it. */
  text: Uint8Array;
  /** The IRI of the record's root; empty when it has none. */
  iri: string;
  /** The root's classes, which decide how a catalog links to it. */
  types: readonly string[];
  /** The IRIs of the `dcat:CatalogRecord`s that tell of the root. */
  entries?: readonly string[];
}

export interface RdfSerializer {
  /**
   * One record's part of a document. It depends on no other record, so any thread can write it.
   * @param omitted Hears of each triple that the user's frame leaves out, or whose predicate RDF/XML can't write.
   */
  record(graph: Graph, omitted?: Omitted): string | Promise<string>;
  /** A whole document. The catalog's first root, which has an IRI, is linked to each dataset and service. */
  document(records: Iterable<WrittenRecord>, catalog?: Graph): AsyncIterable<string | Uint8Array>;
}

const LINKS = new Map([
  [dcat('Dataset'), dcat('dataset')],
  [dcat('DataService'), dcat('service')],
]);
/** The catalog's links are written after this many records, so that memory stays flat. */
const RECORDS_PER_LINK_LIST = 1000;

function emptyLinkList(catalog: Resource): Resource {
  const graph = new Graph();
  const list = graph.named(catalog.value);
  graph.roots.push(list);
  return list;
}

async function* parts(
  notation: Notation,
  records: Iterable<WrittenRecord>,
  catalog?: Graph,
): AsyncIterable<string | Uint8Array> {
  const write = notation.catalog ?? notation.record;
  if (catalog) yield write(catalog);
  const root = catalog?.roots[0];
  let links = root && emptyLinkList(root);
  let count = 0;
  for (const { text, iri, types, entries = [] } of records) {
    yield text;
    if (!links || iri === '' || text.length === 0) continue;
    for (const [type, link] of LINKS) if (types.includes(type)) links.add(link, links.graph.named(iri));
    for (const entry of entries) links.add(dcat('record'), links.graph.named(entry));
    if (++count % RECORDS_PER_LINK_LIST === 0) {
      yield write(links.graph);
      links = emptyLinkList(links);
    }
  }
  if (links) yield write(links.graph);
}

async function loadNotation(syntax: RdfSyntax, options: RdfWriteOptions): Promise<Notation> {
  switch (syntax) {
    case 'turtle':
      return turtleNotation();
    case 'trig':
      return turtleNotation(options.graph);
    case 'ntriples':
      return lineNotation();
    case 'nquads':
      return lineNotation(options.graph);
    case 'rdfxml':
      return (await import('./write-rdfxml.js')).rdfXmlNotation();
    case 'jsonld':
      return (await import('./write-jsonld.js')).jsonLdNotation(options);
  }
}

export async function loadRdfSerializer(syntax: RdfSyntax, options: RdfWriteOptions = {}): Promise<RdfSerializer> {
  const notation = await loadNotation(syntax, options);
  return {
    record: notation.record,
    async *document(records, catalog) {
      yield notation.header;
      let separator = '';
      for await (const text of parts(notation, records, catalog)) {
        if (text.length === 0) continue;
        if (separator) yield separator;
        yield text;
        separator = notation.separator;
      }
      yield notation.footer;
    },
  };
}
