import { namedNode, Store, type Term } from 'oxigraph';
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { cw } from '../../graph/vocabulary.js';
import type { DataGraph } from '../data-graph.js';
import { iriTerm, nTriplesTerm } from '../terms.js';
import { SHAPES_GRAPH, shapesTerm } from './prepare.js';

/** A graph that lists nodes by number, as an RDF container does, so that a query can be given any of them. */
const NUMBERS = cw('node_');
const BATCH_CHARACTERS = 1 << 20;

/** One data graph in oxigraph, with the way from its terms back to ours. */
export class SparqlStore {
  readonly #store = new Store();
  readonly #numbers = new Map<Value, number>();
  readonly #nodes: Value[] = [];

  /**
   * @param isRead Whether a query can match triples of the data with this predicate.
   * @param shapes The shapes graph, when a query reads it.
   */
  constructor(
    private readonly data: DataGraph,
    private readonly isRead: (predicate: string) => boolean,
    shapes: Graph | undefined,
  ) {
    // One load, because blank node labels hold only within it.
    this.#load(batches(this.#lines(shapes)));
  }

  /** A pattern that binds a variable to a node. It works for blank nodes too, and for IRIs that a query would refuse. */
  binding(variable: string, node: Value): string {
    if (!this.#numbers.has(node)) this.#load([this.#numberLine(node)]);
    return `GRAPH <${NUMBERS}> { <${NUMBERS}> <${NUMBERS}${this.#numbers.get(node)}> ?${variable} }`;
  }

  select(query: string): Map<string, Term>[] {
    return this.#store.query(query) as Map<string, Term>[];
  }

  valueOf(term: Term): Value {
    if (term.termType === 'NamedNode') return this.data.named(term.value);
    if (term.termType === 'Literal') {
      return term.language ? text(term.value, term.language) : typed(term.value, term.datatype.value);
    }
    const [numbered] = this.#store.match(null, null, term, namedNode(NUMBERS));
    return this.#nodes[Number(numbered?.predicate.value.slice(NUMBERS.length))] ?? new Graph().blank();
  }

  /** WebAssembly memory is not collected with the garbage. */
  free(): void {
    (this.#store as Store & { free(): void }).free();
  }

  #load(lines: Iterable<string>): void {
    this.#store.load(lines, { format: 'application/n-quads', lenient: true, no_transaction: true });
  }

  *#lines(shapes: Graph | undefined): Iterable<string> {
    const blanks = new Map<Resource, string>();
    const term = (value: Value): string => {
      if (value.termType !== 'BlankNode') return nTriplesTerm(value);
      if (!blanks.has(value)) blanks.set(value, `_:b${blanks.size}`);
      return blanks.get(value) ?? '';
    };
    const subjects = [...this.data.subjects, ...(this.data.vocabulary?.subjects() ?? [])];
    yield* quadLines(subjects, term, '', this.isRead);
    if (shapes) yield* quadLines(shapes.subjects(), shapesTerm, SHAPES_GRAPH, () => true);
    for (const [blank, label] of blanks) yield this.#numberLine(blank, label);
  }

  #numberLine(node: Value, term = nTriplesTerm(node)): string {
    this.#numbers.set(node, this.#nodes.push(node) - 1);
    return `<${NUMBERS}> <${NUMBERS}${this.#nodes.length - 1}> ${term} <${NUMBERS}> .\n`;
  }
}

function* quadLines(
  subjects: Resource[],
  term: (value: Value) => string,
  graph: string,
  isRead: (predicate: string) => boolean,
): Iterable<string> {
  for (const subject of subjects) {
    const from = term(subject);
    for (const [predicate, statements] of subject.properties) {
      if (!isRead(predicate)) continue;
      for (const { object } of statements) yield `${from} ${iriTerm(predicate)} ${term(object)} ${graph} .\n`;
    }
  }
}

function* batches(lines: Iterable<string>): Iterable<string> {
  let batch = '';
  for (const line of lines) {
    batch += line;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
  }
  yield batch;
}
