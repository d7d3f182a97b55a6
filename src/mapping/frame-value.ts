import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { Graph, type Resource, type Statement, type Value } from '../graph/graph.js';
import { quoteJson } from '../syntax/json-value.js';
import type { Converter } from '../values/converter.js';
import { labelOf } from '../values/label.js';
import { spellingOf } from './lift-value.js';
import type { Found } from './select.js';

/** A value as a finding quotes it. */
export function quoteValue(value: Value): string | undefined {
  if (value.termType === 'Literal') return value.value;
  return value.termType === 'NamedNode' && !value.value.startsWith('urn:uuid:') ? value.value : labelOf(value);
}

/** What two terms have in common when they mean the same. */
function meaningOf(converter: Converter, term: Value): string | undefined {
  const parsed = converter.fromGraph(term);
  return parsed.ok ? JSON.stringify(parsed.value) : undefined;
}

/**
 * A property's values in a target's dialect: as the publisher spelled them where the target takes that, and otherwise
 * in its normal form. Each statement is marked as written, since what the dialect refuses is noted here.
 */
export function formatValues(
  subject: Resource,
  property: string,
  statements: readonly Statement[],
  converter: Converter,
  notes: Notes,
  fallback: Origin,
  lang?: string,
): Found[] {
  const values: Found[] = [];
  const spellings = converter.accepts ? subject.statements(spellingOf(property)) : [];
  const spelled = new Map<string | undefined, { spelling: Statement; value: unknown }[]>();
  const unparsed: Statement[] = [];
  for (const spelling of spellings) {
    const parsed = converter.parse(spelling.object.value);
    if (!parsed.ok || converter.redirect?.(parsed.value)) {
      unparsed.push(spelling);
      continue;
    }
    // A spelling counts only beside the value that it spells: someone may have edited the graph.
    const meaning = meaningOf(converter, converter.toGraph(parsed.value, new Graph()));
    spelled.set(meaning, [...(spelled.get(meaning) ?? []), { spelling, value: parsed.value }]);
  }

  const keep = ({ object, note, origin = fallback }: Statement): boolean => {
    if (!converter.accepts?.(object.value)) return false;
    if (note) note.keptAsWritten = true;
    values.push({ value: object.value, origin });
    return true;
  };
  const format = (value: unknown, { object, origin = fallback }: Statement): void => {
    const result = converter.format(value);
    if (result.issue) {
      const fix = result.ok ? undefined : result.fix;
      notes.add(result.issue, origin, {
        value: quoteValue(object) ?? (result.ok ? quoteJson(result.value) : undefined),
        fix,
      });
    }
    if (result.ok) values.push({ value: result.value, origin });
  };

  for (const statement of statements) {
    statement.written = true;
    const parsed = converter.fromGraph(statement.object, lang);
    const own = parsed.ok && spelled.size > 0 ? spelled.get(JSON.stringify(parsed.value)) : undefined;
    if (own) {
      for (const { spelling, value } of own) if (!keep(spelling)) format(value, spelling);
      continue;
    }
    if (parsed.issue && parsed.issue !== statement.note?.code) {
      const fix = parsed.ok ? undefined : parsed.fix;
      notes.add(parsed.issue, statement.origin ?? fallback, { value: quoteValue(statement.object), fix });
    }
    if (parsed.ok) format(parsed.value, statement);
  }
  unparsed.forEach(keep);
  return values;
}
