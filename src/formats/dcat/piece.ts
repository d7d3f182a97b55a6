// One record's share of a graph, as plain data that can cross threads.
import { Graph, type Resource, type Statement } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { LineOrigin } from '../../syntax/rdf/graph-builder.js';

/** A literal's text, then its language or the index of its datatype. */
type PackedLiteral = [value: string, tag: string | number];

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
  /** Predicates and datatypes. */
  terms: string[];
  /** The class that the record has without stating it. */
  implied?: string;
  /** The shared nodes of which it has only a part, each with what is cut. */
  cut?: [node: string, property: string][];
}

export class Packer {
  readonly piece: Piece;
  readonly #nodes = new Map<Resource, number>();
  readonly #terms = new Map<string, number>();

  constructor(file: string) {
    this.piece = {
      file,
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

  node(resource: Resource): number {
    let index = this.#nodes.get(resource);
    if (index === undefined) {
      this.#nodes.set(resource, (index = this.#nodes.size));
      this.piece.nodes.push(resource.termType === 'NamedNode' ? resource.value : '');
      this.piece.lines.push(resource.origin?.position().line ?? 0);
    }
    return index;
  }

  add(subject: Resource, predicate: string, { object, origin }: Statement): void {
    this.piece.triples.push(this.node(subject), this.#term(predicate), origin?.position().line ?? 0);
    this.piece.objects.push(
      object.termType === 'Literal'
        ? [object.value, object.language || this.#term(object.datatype.value)]
        : this.node(object),
    );
  }

  #term(iri: string): number {
    let index = this.#terms.get(iri);
    if (index === undefined) this.#terms.set(iri, (index = this.piece.terms.push(iri) - 1));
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
      node(subject).add(predicate, typeof tag === 'string' ? text(value, tag) : typed(value, term(tag)), origin);
    }
  });
  for (const root of roots) {
    if (!others.has(root)) node(root).origin = new LineOrigin(file, lines[root] ?? 1);
    graph.roots.push(node(root));
  }
  return { root: node(roots[0]), elsewhere: elsewhere.map(node), shared: shared.map(node) };
}
