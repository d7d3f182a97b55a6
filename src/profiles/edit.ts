// What adaptations are made of.
import type { Code } from '../findings/wording.js';
import type { Resource, Statement, Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { shorten } from '../graph/vocabulary.js';
import { markInferred } from '../mapping/marks.js';
import type { Converter } from '../values/converter.js';
import { textOf } from '../values/text.js';
import type { StepContext } from './step.js';

/** Replaces each value of a property with any number of others, which keep its origin. */
export function rewrite(subject: Resource, property: string, change: (statement: Statement) => Value[]): void {
  const scratch = subject.graph.blank();
  for (const statement of subject.statements(property)) {
    for (const value of change(statement)) scratch.add(property, value, statement.origin);
  }
  subject.set(property, scratch.take(property));
}

/** Reports a value that the profile has no place for. */
export function leaveOut(code: Code, { object, origin }: Statement, property: string, context: StepContext): [] {
  const found = textOf(object);
  context.notes.add(code, origin ?? context.origin, {
    value: found.ok ? found.value : undefined,
    field: origin?.field() ? undefined : shorten(property),
  });
  return [];
}

/** Adds values that follow from others. They are marked, so that a round trip can leave them out. */
export function addInferred(subject: Resource, property: string, values: readonly Value[]): void {
  for (const value of values) subject.add(property, value);
  if (values.length > 0) markInferred(subject, property);
}

/** Writes a property's values as a converter spells them. One that it can't spell stays. */
export function writeAsText(subject: Resource, property: string, converter: Converter): void {
  rewrite(subject, property, ({ object }) => {
    const parsed = converter.fromGraph(object);
    const written = parsed.ok ? converter.format(parsed.value) : parsed;
    return [written.ok && typeof written.value === 'string' ? text(written.value) : object];
  });
}
