import type { Resource, Statement, Value } from '../../graph/graph.js';
import { OWN_IRI, passes, SELF, type PropertyPath } from '../property-path.js';

/** A value, with the way to it from the record. */
export interface Reached {
  value: Value;
  /** The last triple on the way. The record itself has none. */
  via?: { from: Reached; subject: Resource; property: string; statement: Statement };
  /** The triple that a test such as `[dc:type=use]` matched. The element that is written says the same. */
  matched?: Statement;
}

/** The values of one property. */
export function stepFrom(from: Reached, property: string): Reached[] {
  const subject = from.value;
  if (subject.termType === 'Literal') return [];
  return subject
    .statements(property)
    .map((statement) => ({ value: statement.object, via: { from, subject, property, statement } }));
}

/** @param singleSteps So many steps go on through only the first node that they reach. */
export function follow(path: PropertyPath, start: Reached, singleSteps = 0): Reached[] {
  let reached = [start];
  for (const [taken, { property, test }] of path.entries()) {
    if (taken <= singleSteps) reached = reached.slice(0, 1);
    if (property !== SELF && property !== OWN_IRI) reached = reached.flatMap((from) => stepFrom(from, property));
    if (!test) continue;
    reached = reached.flatMap((one) => {
      const passed = passes(one.value, test);
      return passed ? { ...one, ...passed } : [];
    });
  }
  return reached;
}

export function markWritten({ via, matched }: Reached): void {
  if (matched) matched.written = true;
  if (!via) return;
  via.statement.written = true;
  markWritten(via.from);
}
