import type { Value } from '../graph/graph.js';
import type { DataGraph } from './data-graph.js';
import type { Conforms, Engine } from './engine.js';
import type { Constraint, Question, Result } from './shape.js';

type Gist = string | number;

const MOST_GISTS = 1000;

/** All that the engine's verdict on a value depends on, where that is far less than the value. */
function gistOf({ name, nested }: Constraint, value: Value, data: DataGraph, conforms: Conforms): Gist | undefined {
  if (name === 'nodeKind') return value.termType;
  if (name === 'class') return data.classesOf(value).reduce((gist, lineage) => `${gist} ${[...lineage].join(' ')}`, '');
  if (nested.length === 0 || !nested.every(({ decidable }) => decidable)) return undefined;
  return nested.reduce((gist, shape) => gist + Number(conforms(value, shape)), '');
}

/** Remembers the engine's verdicts. A catalog makes the same few mistakes in every record. */
export class Answers {
  readonly #fails = new Map<Constraint, Map<Gist, boolean>>();

  constructor(private readonly engine: Engine) {}

  ask(question: Question, data: DataGraph, conforms: Conforms): Result[] {
    const { constraint, focus, values } = question;
    const { name, test } = constraint;
    if (name === 'minCount' || name === 'maxCount' || (test.kind === 'all' && values.length === 0)) {
      return this.#verdict(values.length, question, data, conforms) ? [{}] : [];
    }
    if (test.kind !== 'each') return this.engine.ask(question, data, conforms);
    const results: Result[] = [];
    for (const value of values) {
      const gist = gistOf(constraint, value.object, data, conforms);
      const single = { constraint, focus, values: [value] };
      if (gist === undefined) for (const result of this.engine.ask(single, data, conforms)) results.push(result);
      else if (this.#verdict(gist, single, data, conforms)) results.push({ value });
    }
    return results;
  }

  #verdict(gist: Gist, question: Question, data: DataGraph, conforms: Conforms): boolean {
    let known = this.#fails.get(question.constraint);
    if (!known) this.#fails.set(question.constraint, (known = new Map()));
    let fails = known.get(gist);
    if (fails === undefined) {
      fails = this.engine.ask(question, data, conforms).length > 0;
      if (known.size < MOST_GISTS) known.set(gist, fails);
    }
    return fails;
  }
}
