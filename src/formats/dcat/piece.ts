// One record's share of a graph, as plain data that can cross threads.
import { Graph, type Resource } from '../../graph/graph.js';
import { literalOf } from '../../graph/literal.js';
import { interned } from '../../graph/vocabulary.js';
import { ensureRoom } from '../../syntax/memory.js';
import { LineOrigin } from '../../syntax/rdf/line-origin.js';
import type { SpooledGraph, SpooledValue, Terms } from '../../syntax/rdf/spool/spooled-graph.js';
import { NO_BASE } from '../../syntax/rdf/triple-sink.js';
import type { Listing } from '../format.js';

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
  /** `WORDS` numbers for each triple: its subject, its predicate, its line, and a literal's datatype or language. */
  triples: number[];
  /** A node's index, or a literal's text. */
  objects: (number | string)[];
  /** Predicates, datatypes and languages. Neighbouring pieces share the list, so it crosses threads once a batch. */
  terms: string[];
  /** The class that the record has without stating it. */
  implied?: string;
  /** The shared nodes of which it has only a part, each with what is cut. */
  cut?: [node: string, property: string][];
  /** The other catalogs that a catalog lists as it does records. Nothing else carries those links. */
  listedCatalogs?: number[];
  /** As in `Lifted`. */
  listings?: Listing[];
  key?: string;
}

export const WORDS = 4;
/** The heap is looked at after so many triples of one piece. */
const UNWATCHED_TRIPLES = 4096;

export class Packer {
  readonly piece: Piece;
  readonly #nodes = new Map<number, number>();

  constructor(
    private readonly graph: SpooledGraph,
    private readonly terms: Terms,
  ) {
    this.piece = {
      file: graph.file,
      nodes: [],
      lines: [],
      roots: [],
      elsewhere: [],
      shared: [],
      triples: [],
      objects: [],
      terms: terms.texts,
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
    triples.push(this.node(subject), this.terms.number(predicate), line, node ? 0 : this.terms.number(tag));
    if (objects.push(node ? this.node(node) : text) % UNWATCHED_TRIPLES === 0) ensureRoom(0, file);
  }

  /** Adds a link to a node that the file need not have. */
  addIri(subject: number, predicate: string, iri: string): void {
    this.piece.triples.push(this.node(subject), this.terms.number(predicate), 0, 0);
    this.piece.lines.push(0);
    this.piece.objects.push(this.piece.nodes.push(iri) - 1);
  }
}

export interface Unpacked {
  root: Resource;
  elsewhere: Resource[];
  shared: Resource[];
  listedCatalogs: Resource[];
  /** Unset where no IRI was left without a base. */
  mayBeRelative: boolean;
}

/** A list that has crossed threads holds copies. */
const ownTerms = new WeakMap<string[], string[]>();

/** The piece's triples as the source has them. Those about other pieces have no origin, as they are not its own. */
export function unpack(piece: Piece): Unpacked {
  const { file, nodes, lines, roots, elsewhere, shared, listedCatalogs = [], triples, objects, terms } = piece;
  const graph = new Graph();
  const resources = nodes.map((iri) => (iri ? graph.named(iri) : graph.blank()));
  const node = (index: number | undefined): Resource => resources[index ?? 0] as Resource;
  const own = ownTerms.get(terms) ?? [];
  ownTerms.set(terms, own);
  for (const term of terms.slice(own.length)) own.push(interned(term));
  const term = (index: number | undefined): string => own[index ?? 0] as string;
  const others = new Set(elsewhere);
  objects.forEach((packed, at) => {
    const subject = triples[at * WORDS] as number;
    const predicate = term(triples[at * WORDS + 1]);
    const line = triples[at * WORDS + 2] as number;
    const origin = others.has(subject) ? undefined : new LineOrigin(file, line, predicate);
    if (typeof packed === 'number') {
      node(subject).add(predicate, node(packed), origin);
      if (!others.has(packed)) node(packed).origin ??= new LineOrigin(file, lines[packed] || line, predicate);
    } else node(subject).add(predicate, literalOf(packed, term(triples[at * WORDS + 3])), origin);
  });
  for (const root of roots) {
    if (!others.has(root)) node(root).origin = new LineOrigin(file, lines[root] ?? 1);
    graph.roots.push(node(root));
  }
  const mayBeRelative = [nodes, terms].some((all) => all.some((iri) => iri.startsWith(NO_BASE)));
  return {
    root: node(roots[0]),
    elsewhere: elsewhere.map(node),
    shared: shared.map(node),
    listedCatalogs: listedCatalogs.map(node),
    mayBeRelative,
  };
}
