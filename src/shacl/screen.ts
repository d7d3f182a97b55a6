import type { Value } from '../graph/graph.js';
import type { DataGraph } from './data-graph.js';
import { follow } from './path.js';
import type { Constraint, Question, Shape } from './shape.js';
import type { Step } from './step.js';
import { keyOf, type Key } from './terms.js';

function valuesOf({ path }: Shape, focus: Step, data: DataGraph): readonly Step[] {
  if (!path) return [focus];
  return path.kind === 'predicate' ? data.objectsOf(focus.object, path.iri) : follow(path, focus, data);
}

function holds({ test }: Constraint, values: readonly Step[], focus: Value, data: DataGraph): boolean {
  if (test.kind === 'all') return test.accepts(values, data);
  if (test.kind === 'pair') return test.offenders(values, data, focus).length === 0;
  for (const { object } of values) if (!test.accepts(object, data, focus)) return false;
  return true;
}

/** Whether a node conforms to a decidable shape. */
export function passes(shape: Shape, node: Value, data: DataGraph): boolean {
  const values = valuesOf(shape, { object: node, origin: undefined }, data);
  for (const constraint of shape.constraints) if (!holds(constraint, values, node, data)) return false;
  for (const property of shape.properties) {
    for (const { object } of values) if (!passes(property, object, data)) return false;
  }
  return true;
}

/** Walks shapes over focus nodes, and keeps a question for each constraint that doesn't certainly pass. */
export class Screen {
  readonly questions: Question[] = [];
  /** The nodes that each recursive shape has met. */
  #visited: Map<Shape, Set<Key>> | undefined;

  /** @param on When false, every constraint becomes a question. */
  constructor(
    private readonly data: DataGraph,
    private readonly on: boolean,
  ) {}

  visit(shape: Shape, focus: Step): void {
    // A queue, because a recursive shape may follow a chain longer than the stack is deep.
    const waiting: [Shape, Step][] = [[shape, focus]];
    this.#visited = undefined;
    for (const [next, step] of waiting) this.#walk(next, step, waiting);
  }

  #walk(shape: Shape, focus: Step, waiting: [Shape, Step][]): void {
    const { data, on } = this;
    const values = valuesOf(shape, focus, data);
    if (on && values.length === 0 && !shape.needsValues) return;
    for (const constraint of shape.constraints) {
      const { test } = constraint;
      const screened = on && constraint.screened;
      if (screened && holds(constraint, values, focus.object, data)) continue;
      const doubted =
        screened && test.kind === 'each'
          ? values.filter(({ object }) => !test.accepts(object, data, focus.object))
          : values;
      this.questions.push({ constraint, focus, values: doubted });
    }
    if (shape.properties.length === 0) return;
    for (const value of values) {
      for (const property of shape.properties) {
        if (!property.recursive) this.#walk(property, value, waiting);
        else if (this.#isNew(property, value)) waiting.push([property, value]);
      }
    }
  }

  #isNew(shape: Shape, { object }: Step): boolean {
    const seen = this.#visited?.get(shape) ?? new Set<Key>();
    (this.#visited ??= new Map()).set(shape, seen);
    return seen.size < seen.add(keyOf(object)).size;
  }
}
