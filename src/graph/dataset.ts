import factory from '@rdfjs/data-model';
import type { BlankNode, DatasetCore, Literal, NamedNode, Quad, Term } from '@rdfjs/types';
import { Graph, sameValue, type Resource, type Value } from './graph.js';
import { text, typed } from './literal.js';

/** Each graph's blank nodes get labels of their own, so that datasets can be merged and other factories used. */
const labelPrefixes = new WeakMap<Graph, string>();
let graphsLabelled = 0;

function labelPrefix(graph: Graph): string {
  let prefix = labelPrefixes.get(graph);
  if (prefix === undefined) labelPrefixes.set(graph, (prefix = `g${graphsLabelled++}_`));
  return prefix;
}

export function toTerm(value: Resource): NamedNode | BlankNode;
export function toTerm(value: Value): NamedNode | BlankNode | Literal;
export function toTerm(value: Value): NamedNode | BlankNode | Literal {
  if (value.termType === 'Literal') return value;
  if (value.termType === 'NamedNode') return factory.namedNode(value.value);
  return factory.blankNode(labelPrefix(value.graph) + value.value);
}

/** The reverse of `toTerm` for resources. */
export function resourceOf(graph: Graph, term: Term): Resource | undefined {
  if (term.termType !== 'BlankNode') return graph.find(term);
  const prefix = labelPrefix(graph);
  if (!term.value.startsWith(prefix)) return undefined;
  return graph.find({ termType: 'BlankNode', value: term.value.slice(prefix.length) });
}

/** @param blanks The blank nodes met so far, by their label in the source. */
function valueOf(graph: Graph, term: Term, blanks: Map<string, Resource>): Value {
  if (term.termType === 'NamedNode') return graph.named(term.value);
  if (term.termType === 'Literal') {
    return term.language ? text(term.value, term.language) : typed(term.value, term.datatype.value);
  }
  if (term.termType !== 'BlankNode') throw new TypeError(`A ${term.termType} can't stand in an RDF 1.1 triple.`);
  let blank = blanks.get(term.value);
  if (!blank) blanks.set(term.value, (blank = graph.blank()));
  return blank;
}

function asSubject(value: Value): Resource {
  if (value.termType === 'Literal') throw new TypeError("A literal can't be the subject of a triple.");
  return value;
}

/** The union of the quads' graphs. */
export function graphOf(quads: Iterable<Quad>): Graph {
  const graph = new Graph();
  const blanks = new Map<string, Resource>();
  for (const { subject, predicate, object } of quads) {
    asSubject(valueOf(graph, subject, blanks)).add(predicate.value, valueOf(graph, object, blanks));
  }
  return graph;
}

type Pattern = Term | null;

/** A short list of quads, such as the answer to a match. Changing it leaves the graph alone. */
export class QuadList implements DatasetCore {
  constructor(private quads: Quad[]) {}

  get size(): number {
    return this.quads.length;
  }

  has(quad: Quad): boolean {
    return this.quads.some((other) => other.equals(quad));
  }

  add(quad: Quad): this {
    if (!this.has(quad)) this.quads.push(quad);
    return this;
  }

  delete(quad: Quad): this {
    this.quads = this.quads.filter((other) => !other.equals(quad));
    return this;
  }

  match(subject?: Pattern, predicate?: Pattern, object?: Pattern, graph?: Pattern): DatasetCore {
    const fits = (pattern: Pattern | undefined, term: Term): boolean => !pattern || term.equals(pattern);
    return new QuadList(
      this.quads.filter(
        (quad) =>
          fits(predicate, quad.predicate) &&
          fits(subject, quad.subject) &&
          fits(object, quad.object) &&
          fits(graph, quad.graph),
      ),
    );
  }

  [Symbol.iterator](): Iterator<Quad> {
    return this.quads[Symbol.iterator]();
  }
}

class GraphDataset implements DatasetCore {
  readonly #graph: Graph;
  /** Blank nodes that came through `add` keep the label that they came with. */
  readonly #blanks = new Map<string, Resource>();
  readonly #labels = new Map<Value, BlankNode>();
  /** Subjects that came through `add` are listed even when no root leads to them. */
  readonly #added = new Set<Resource>();

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  get size(): number {
    let size = 0;
    for (const subject of this.#subjects()) for (const list of subject.properties.values()) size += list.length;
    return size;
  }

  has(quad: Quad): boolean {
    return this.match(quad.subject, quad.predicate, quad.object, quad.graph).size > 0;
  }

  add(quad: Quad): this {
    if (quad.graph.termType !== 'DefaultGraph') throw new TypeError('A record has only a default graph.');
    const subject = asSubject(this.#make(quad.subject));
    subject.add(quad.predicate.value, this.#make(quad.object));
    this.#added.add(subject);
    return this;
  }

  delete({ subject, predicate, object, graph }: Quad): this {
    const resource = this.#find(subject);
    const value = object.termType === 'Literal' ? object : this.#find(object);
    if (resource && value && graph.termType === 'DefaultGraph') {
      const others = resource.statements(predicate.value).filter((one) => !sameValue(one.object, value));
      resource.set(predicate.value, others);
    }
    return this;
  }

  match(subject?: Pattern, predicate?: Pattern, object?: Pattern, graph?: Pattern): DatasetCore {
    const quads: Quad[] = [];
    const wanted = object?.termType === 'Literal' ? object : object && this.#find(object);
    const possible =
      (!graph || graph.termType === 'DefaultGraph') && (!predicate || predicate.termType === 'NamedNode');
    if (!possible || (object && !wanted)) return new QuadList(quads);
    for (const resource of subject ? [this.#find(subject)] : this.#subjects()) {
      if (!resource) continue;
      for (const iri of predicate ? [predicate.value] : resource.properties.keys()) {
        for (const { object: value } of resource.statements(iri)) {
          if (wanted && !sameValue(wanted, value)) continue;
          const from = this.#labels.get(resource) ?? toTerm(resource);
          quads.push(factory.quad(from, factory.namedNode(iri), this.#labels.get(value) ?? toTerm(value)));
        }
      }
    }
    return new QuadList(quads);
  }

  [Symbol.iterator](): Iterator<Quad> {
    return this.match()[Symbol.iterator]();
  }

  #subjects(): Iterable<Resource> {
    const subjects = this.#graph.subjects();
    return this.#added.size === 0 ? subjects : new Set([...subjects, ...this.#added]);
  }

  #find(term: Term): Resource | undefined {
    return resourceOf(this.#graph, term) ?? (term.termType === 'BlankNode' ? this.#blanks.get(term.value) : undefined);
  }

  #make(term: Term): Value {
    const known = this.#find(term);
    if (known) return known;
    const value = valueOf(this.#graph, term, this.#blanks);
    if (term.termType === 'BlankNode') this.#labels.set(value, factory.blankNode(term.value));
    return value;
  }
}

/** A live RDF/JS view of a graph. Matching by subject is a look-up; any other match reads every subject. */
export function datasetOf(graph: Graph): DatasetCore {
  return new GraphDataset(graph);
}
