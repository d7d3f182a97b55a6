// Between a graph in memory and a spooled one.
import { Graph, type Resource } from '../../../graph/graph.js';
import { literalOf, tagOf } from '../../../graph/literal.js';
import { LineOrigin } from '../line-origin.js';
import type { SpooledGraph } from './spooled-graph.js';
import type { TripleSpool } from './triple-spool.js';

export function copyToSpool(graph: Graph, spool: TripleSpool): void {
  const numbers = new Map<Resource, number>();
  const numberOf = (node: Resource): number => {
    let number = numbers.get(node);
    if (!number) numbers.set(node, (number = node.termType === 'NamedNode' ? spool.named(node.value) : spool.blank()));
    return number;
  };
  const subjects = graph.subjects();
  // In the order in which they were met, from which some IRIs are minted.
  for (const node of graph.nodes()) numberOf(node);
  for (const subject of subjects) {
    const [from, start] = [numberOf(subject), subject.origin?.position().line ?? 1];
    for (const [property, statements] of subject.properties) {
      for (const { object, origin } of statements) {
        const line = origin?.position().line ?? start;
        if (object.termType !== 'Literal') spool.link(from, property, numberOf(object), line, start);
        else spool.literal(from, property, object.value, tagOf(object.language, object.datatype.value), line, start);
      }
    }
  }
}

/** Some nodes of a spooled graph, in memory. */
export class Excerpt {
  readonly graph = new Graph();
  readonly #copies = new Map<number, Resource>();

  constructor(private readonly source: SpooledGraph) {}

  /** The node's copy, which has no triples until it is described. */
  copyOf(node: number): Resource {
    let copy = this.#copies.get(node);
    if (copy) return copy;
    const { source, graph } = this;
    copy = source.isBlank(node) ? graph.blank() : graph.named(source.iriOf(node));
    if (source.isSubject(node)) copy.origin = new LineOrigin(source.file, source.line(node));
    this.#copies.set(node, copy);
    return copy;
  }

  /** Copies a node's triples, or those of some properties. */
  describe(node: number, isWanted?: (property: string) => boolean): Resource {
    const copy = this.copyOf(node);
    for (const [property, values] of this.source.describe(node).properties) {
      if (isWanted?.(property) === false) continue;
      for (const one of values) {
        const object = one.node ? this.copyOf(one.node) : literalOf(one.text, one.tag);
        copy.add(property, object, new LineOrigin(this.source.file, one.line, property));
      }
    }
    return copy;
  }
}
