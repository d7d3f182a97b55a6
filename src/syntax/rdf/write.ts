import { concatBytes, encodeUtf8 } from '../../graph/bytes.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import type { JsonObject } from '../json-value.js';
import type { FetchContext } from './contexts.js';
import type { Notation, Omitted } from './notation.js';
import { describe, Descriptions, splitShared } from './shared-nodes.js';
import type { RdfSyntax } from './syntaxes.js';
import { prefixBit } from './terms.js';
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
  /** Leaves our own namespaces out of JSON-LD's context. */
  plain?: boolean;
}

export interface WrittenGraph {
  /** UTF-8, so that the thread that joins all records has only to copy it. */
  text: Uint8Array;
  /** The nodes that other records may describe too. They are not in the text. */
  shared: readonly string[];
  /** The prefixes that the text and those nodes need. */
  prefixes: number;
}

export interface WrittenRecord extends WrittenGraph {
  /** The IRI of the record's root; empty when it has none. */
  iri: string;
  /** The root's classes, which decide how a catalog links to it. */
  types: readonly string[];
  /** The IRIs of the `dcat:CatalogRecord`s that tell of the root. */
  entries?: readonly string[];
}

export interface RdfSerializer {
  /** All of a graph, with no header. */
  record(graph: Graph): string | Promise<string>;
  /**
   * One record's part of a document. It depends on no other record, so any thread can write it.
   * @param omitted Hears of each triple that the user's frame leaves out, or whose predicate RDF/XML can't write.
   */
  part(graph: Graph, omitted?: Omitted): WrittenGraph | Promise<WrittenGraph>;
  /**
   * A whole document. The catalog's first root, which has an IRI, is linked to each dataset and service.
   * @param records They are gone through twice.
   */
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
  write: (catalog: Graph) => Promise<Uint8Array>,
  records: Iterable<WrittenRecord>,
  catalog?: Graph,
): AsyncIterable<string | Uint8Array> {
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
      return options.frame
        ? (await import('./write-framed.js')).framedNotation(options.frame, options)
        : (await import('./write-jsonld.js')).jsonLdNotation(options);
  }
}

function partOf(
  notation: Notation,
  write: Notation['record'],
  graph: Graph,
  omitted?: Omitted,
): WrittenGraph | Promise<WrittenGraph> {
  const subjects = graph.subjects();
  const { own, shared } = splitShared(subjects, notation);
  const text = write(own, omitted);
  const part = (written: string): WrittenGraph => ({
    text: encodeUtf8(written),
    shared: shared.map((node) => describe(node, notation, omitted)),
    prefixes: notation.prefixesOf?.(subjects) ?? 0,
  });
  return typeof text === 'string' ? part(text) : text.then(part);
}

/** A document's parts, each followed by what it is the first to say of shared nodes. */
function wholeParts(notation: Notation, records: Iterable<WrittenRecord>, catalog?: Graph): ReturnType<typeof parts> {
  const descriptions = new Descriptions();
  function whole({ text, shared }: WrittenGraph): Uint8Array {
    const unsaid = descriptions.unsaid(shared);
    // Only JSON-LD is ever written later, and it sets nothing apart.
    return unsaid.length === 0 ? text : concatBytes([text, encodeUtf8(notation.record(unsaid) as string)]);
  }
  function* wholeRecords(): Generator<WrittenRecord> {
    for (const record of records) yield { ...record, text: whole(record) };
  }
  const write = notation.catalog ?? notation.record;
  return parts(async (graph) => whole(await partOf(notation, write, graph)), wholeRecords(), catalog);
}

function prefixesIn({ prefixesOf }: Notation, records: Iterable<WrittenRecord>, catalog?: Graph): number {
  if (!prefixesOf) return 0;
  // A catalog's links to its records have the prefix of its class.
  let bits = catalog ? prefixesOf(catalog.subjects()) | prefixBit('dcat:Catalog') : 0;
  for (const { prefixes } of records) bits |= prefixes;
  return bits;
}

export async function loadRdfSerializer(syntax: RdfSyntax, options: RdfWriteOptions = {}): Promise<RdfSerializer> {
  const notation = await loadNotation(syntax, options);
  return {
    record: (graph) => notation.record(graph.subjects()),
    part: (graph, omitted) => partOf(notation, notation.record, graph, omitted),
    async *document(records, catalog) {
      yield notation.header(prefixesIn(notation, records, catalog));
      let separator = '';
      for await (const text of wholeParts(notation, records, catalog)) {
        if (text.length === 0) continue;
        if (separator) yield separator;
        yield text;
        separator = notation.separator;
      }
      yield notation.footer;
    },
  };
}
