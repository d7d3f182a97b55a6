import { CrosswalkError } from '../findings/error.js';
import type { Value } from '../graph/graph.js';
import type { Answers } from './answers.js';
import type { DataGraph } from './data-graph.js';
import type { Engine } from './engine.js';
import { passes, Screen } from './screen.js';
import type { Question, Result, Shape } from './shape.js';
import type { SparqlEngine } from './sparql/engine.js';
import { describeTerm, keyOf, type Key } from './terms.js';

const DEEPEST_RECURSION = 250;

/** Puts the screen's questions about one graph to the engines, and settles the nested shapes that they ask about. */
export class Inquiry {
  readonly #verdicts = new Map<Shape, Map<Key, boolean>>();
  /** Passes that lean on a node which is still being checked. They are forgotten if it fails. */
  readonly #provisional: [Map<Key, boolean>, Key][] = [];
  #depth = 0;

  constructor(
    private readonly data: DataGraph,
    private readonly screenIsOn: boolean,
    private readonly engine: Engine | Answers,
    private readonly sparql: SparqlEngine | undefined,
  ) {}

  answer(question: Question): Result[] {
    if (this.sparql && question.constraint.query) return this.sparql.ask(question, this.data);
    return this.engine.ask(question, this.data, this.#conforms);
  }

  /** SHACL leaves recursion open. Here a node that is met again while it is being checked counts as conforming. */
  readonly #conforms = (node: Value, shape: Shape): boolean => {
    if (shape.decidable) return this.screenIsOn ? passes(shape, node, this.data) : this.#hasNoResult(node, shape);
    const verdicts = this.#verdicts.get(shape) ?? new Map<Key, boolean>();
    this.#verdicts.set(shape, verdicts);
    const key = keyOf(node);
    const known = verdicts.get(key);
    if (known !== undefined) return known;
    if (++this.#depth > DEEPEST_RECURSION) {
      const reason = `A recursive shape follows more than ${DEEPEST_RECURSION} links, as far as ${describeTerm(node)}.`;
      throw new CrosswalkError(`${reason} Use sh:zeroOrMorePath for such a chain.`, shape.node.origin?.position());
    }
    const mark = this.#provisional.length;
    verdicts.set(key, true);
    const conforms = this.#hasNoResult(node, shape);
    this.#depth--;
    if (conforms) this.#provisional.push([verdicts, key]);
    else for (const [others, other] of this.#provisional.splice(mark)) others.delete(other);
    verdicts.set(key, conforms);
    return conforms;
  };

  #hasNoResult(node: Value, shape: Shape): boolean {
    const screen = new Screen(this.data, this.screenIsOn);
    screen.visit(shape, { object: node, origin: undefined });
    return screen.questions.every((question) => this.answer(question).length === 0);
  }
}
