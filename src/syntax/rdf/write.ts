import { concatBytes, encodeUtf8 } from '../../graph/bytes.js';
import { Graph } from '../../graph/graph.js';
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
  /** The links that catalogs have to it: each catalog's key, the property, and the IRI that it leads to. */
  links: readonly (readonly [key: string, property: string, iri: string])[];
}

export interface WrittenCatalogs {
  graphs: Graph[];
  /** By key. A link from any other catalog is left out. */
  iris: ReadonlyMap<string, string>;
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
   * A whole document: the catalogs, then the records and the links to them.
   * @param records They are gone through twice.
   */
  document(records: Iterable<WrittenRecord>, catalogs?: WrittenCatalogs): AsyncIterable<string | Uint8Array>;
}

/** The catalogs' links are written after this many records, so that memory stays flat. */
const RECORDS_PER_LINK_LIST = 1000;

async function* parts(
  write: (catalog: Graph) => Promise<Uint8Array>,
  records: Iterable<WrittenRecord>,
  catalogs?: WrittenCatalogs,
): AsyncIterable<string | Uint8Array> {
  for (const graph of catalogs?.graphs ?? []) yield write(graph);
  let [list, count] = [new Graph(), 0];
  for (const { text, links } of records) {
    yield text;
    if (!catalogs || links.length === 0 || text.length === 0) continue;
    for (const [key, property, iri] of links) {
      const catalog = catalogs.iris.get(key);
      if (catalog === undefined) continue;
      const node = list.named(catalog);
      if (node.properties.size === 0) list.roots.push(node);
      node.add(property, list.named(iri));
    }
    if (++count % RECORDS_PER_LINK_LIST === 0 && list.roots.length > 0) {
      yield write(list);
      list = new Graph();
    }
  }
  if (list.roots.length > 0) yield write(list);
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
function wholeParts(
  notation: Notation,
  records: Iterable<WrittenRecord>,
  catalogs?: WrittenCatalogs,
): ReturnType<typeof parts> {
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
  return parts(async (graph) => whole(await partOf(notation, write, graph)), wholeRecords(), catalogs);
}

function prefixesIn({ prefixesOf }: Notation, records: Iterable<WrittenRecord>, catalogs?: WrittenCatalogs): number {
  if (!prefixesOf) return 0;
  // A catalog's links to its records have the prefix of its class.
  let bits = 0;
  for (const graph of catalogs?.graphs ?? []) bits |= prefixesOf(graph.subjects()) | prefixBit('dcat:Catalog');
  for (const { prefixes } of records) bits |= prefixes;
  return bits;
}

export async function loadRdfSerializer(syntax: RdfSyntax, options: RdfWriteOptions = {}): Promise<RdfSerializer> {
  const notation = await loadNotation(syntax, options);
  return {
    record: (graph) => notation.record(graph.subjects()),
    part: (graph, omitted) => partOf(notation, notation.record, graph, omitted),
    async *document(records, catalogs) {
      yield notation.header(prefixesIn(notation, records, catalogs));
      let separator = '';
      for await (const text of wholeParts(notation, records, catalogs)) {
        if (text.length === 0) continue;
        if (separator) yield separator;
        yield text;
        separator = notation.separator;
      }
      yield notation.footer;
    },
  };
}
