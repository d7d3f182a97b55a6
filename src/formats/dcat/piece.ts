// One record's share of a graph, as plain data that can cross threads.
import { Graph, type Resource } from '../../graph/graph.js';
import { ensureRoom } from '../../syntax/memory.js';
import { LineOrigin } from '../../syntax/rdf/line-origin.js';
import { literalOf } from '../../syntax/rdf/spool/copy.js';
import type { SpooledGraph, SpooledValue } from '../../syntax/rdf/spool/spooled-graph.js';
import type { Listing } from '../format.js';

/** A literal's text, then the index of its datatype or language. */
type PackedLiteral = [value: string, tag: number];

export interface Piece {
  file: string;
  /** IRIs, and empty texts for blank nodes. */
  nodes: string[];
  /** The line on which each node is first described, or 0. */
  lines: number[];
  /** Indexes into `nodes`; the record's own comes first. */
  roots: number[];
  /** The nodes that belong to other pieces. Only a few of their triples are here. */
  elsewhere: number[];
  /** The named nodes that other pieces hold as well. */
  shared: number[];
  /** Subject, predicate and line of each triple in turn. */
  triples: number[];
  objects: (number | PackedLiteral)[];
  /** Predicates, datatypes and languages. */
  terms: string[];
  /** The class that the record has without stating it. */
  implied?: string;
  /** The shared nodes of which it has only a part, each with what is cut. */
  cut?: [node: string, property: string][];
  /** As in `Lifted`. */
  listings?: Listing[];
  key?: string;
}

/** The heap is looked at after so many triples of one piece. */
const UNWATCHED_TRIPLES = 4096;

export class Packer {
  readonly piece: Piece;
  readonly #nodes = new Map<number, number>();
  readonly #terms = new Map<string, number>();

  constructor(private readonly graph: SpooledGraph) {
    this.piece = {
      file: graph.file,
      nodes: [],
      lines: [],
      roots: [],
      elsewhere: [],
      shared: [],
      triples: [],
      objects: [],
      terms: [],
    };
  }

  node(node: number): number {
    let index = this.#nodes.get(node);
    if (index === undefined) {
      this.#nodes.set(node, (index = this.piece.nodes.length));
      this.piece.nodes.push(this.graph.isBlank(node) ? '' : this.graph.iriOf(node));
      this.piece.lines.push(this.graph.line(node));
    }
    return index;
  }

  add(subject: number, predicate: string, { node, text, tag, line }: SpooledValue): void {
    const { triples, objects, file } = this.piece;
    triples.push(this.node(subject), this.#term(predicate), line);
    if (objects.push(node ? this.node(node) : [text, this.#term(tag)]) % UNWATCHED_TRIPLES === 0) ensureRoom(0, file);
  }

  /** Adds a link to a node that the file need not have. */
  addIri(subject: number, predicate: string, iri: string): void {
    this.piece.triples.push(this.node(subject), this.#term(predicate), 0);
    this.piece.lines.push(0);
    this.piece.objects.push(this.piece.nodes.push(iri) - 1);
  }

  #term(term: string): number {
    let index = this.#terms.get(term);
    if (index === undefined) this.#terms.set(term, (index = this.piece.terms.push(term) - 1));
    return index;
  }
}

export interface Unpacked {
  root: Resource;
  elsewhere: Resource[];
  shared: Resource[];
}

/** The piece's triples as the source has them. Those about other pieces have no origin, as they are not its own. */
export function unpack({ file, nodes, lines, roots, elsewhere, shared, triples, objects, terms }: Piece): Unpacked {
  const graph = new Graph();
  const resources = nodes.map((iri) => (iri ? graph.named(iri) : graph.blank()));
  const node = (index: number | undefined): Resource => resources[index ?? 0] as Resource;
  const term = (index: number | undefined): string => terms[index ?? 0] as string;
  const others = new Set(elsewhere);
  objects.forEach((packed, at) => {
    const [subject = 0, predicate, line = 0] = [triples[at * 3], term(triples[at * 3 + 1]), triples[at * 3 + 2]];
    const origin = others.has(subject) ? undefined : new LineOrigin(file, line, predicate);
    if (typeof packed === 'number') {
      node(subject).add(predicate, node(packed), origin);
      if (!others.has(packed)) node(packed).origin ??= new LineOrigin(file, lines[packed] || line, predicate);
    } else {
      const [value, tag] = packed;
      node(subject).add(predicate, literalOf(value, term(tag)), origin);
    }
  });
  for (const root of roots) {
    if (!others.has(root)) node(root).origin = new LineOrigin(file, lines[root] ?? 1);
    graph.roots.push(node(root));
  }
  return { root: node(roots[0]), elsewhere: elsewhere.map(node), shared: shared.map(node) };
}
