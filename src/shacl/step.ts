import type { Origin } from '../findings/origin.js';
import type { Value } from '../graph/graph.js';
import { keyOf, type Key } from './terms.js';

/** A node with the origin of the triple that led to it. A `Statement` is one. */
export interface Step {
  object: Value;
  origin: Origin | undefined;
}

export function distinct(steps: readonly Step[]): readonly Step[] {
  if (steps.length < 2) return steps;
  const seen = new Set<Key>();
  return steps.filter(({ object }) => seen.size < seen.add(keyOf(object)).size);
}
