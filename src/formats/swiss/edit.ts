import type { Code } from '../../findings/wording.js';
import type { Resource, Statement, Value } from '../../graph/graph.js';
import { shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { textOf } from '../../values/text.js';
import type { RenderContext } from '../format.js';

/** What each step of the Swiss adaptation works with. */
export interface SwissContext extends RenderContext {
  edition: 1 | 2;
  settings: Settings;
}

/** Replaces each value of a property with any number of others, which keep its origin. */
export function rewrite(subject: Resource, property: string, change: (statement: Statement) => Value[]): void {
  const scratch = subject.graph.blank();
  for (const statement of subject.statements(property)) {
    for (const value of change(statement)) scratch.add(property, value, statement.origin);
  }
  subject.set(property, scratch.take(property));
}

/** Reports a value that the profile has no place for. */
export function leaveOut(code: Code, { object, origin }: Statement, property: string, context: SwissContext): [] {
  const text = textOf(object);
  context.notes.add(code, origin ?? context.origin, {
    value: text.ok ? text.value : undefined,
    field: origin?.field() ? undefined : shorten(property),
  });
  return [];
}
