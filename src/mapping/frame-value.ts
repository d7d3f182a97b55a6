import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { Graph, type Resource, type Statement, type Value } from '../graph/graph.js';
import { quoteJson } from '../syntax/json-value.js';
import type { Converter } from '../values/converter.js';
import { leftOut, markCarried, quoteValue } from './carried.js';
import { spellingOf } from './lift-value.js';
import type { Found } from './select.js';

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
  const format = (value: unknown, statement: Statement): void => {
    const { object, origin = fallback } = statement;
    const result = converter.format(value);
    if (!result.ok) return void notes.add(result.issue, origin, { ...leftOut(statement), fix: result.fix });
    if (result.issue) {
      notes.add(result.issue, origin, { value: quoteValue(object) ?? quoteJson(result.value) });
      if (object.termType === 'NamedNode') object.isIriWritten = true;
    }
    values.push({ value: result.value, origin });
  };
  const outputFor = (term: Value): string | undefined => {
    const parsed = converter.fromGraph(term, lang);
    const result = parsed.ok ? converter.format(parsed.value) : parsed;
    return result.ok ? quoteJson(result.value) : undefined;
  };

  for (const statement of statements) {
    statement.written = true;
    const { object } = statement;
    const parsed = converter.fromGraph(object, lang);
    if (parsed.ok && object.termType !== 'Literal') markCarried(object, () => outputFor(object));
    const own = parsed.ok && spelled.size > 0 ? spelled.get(JSON.stringify(parsed.value)) : undefined;
    if (own) {
      for (const { spelling, value } of own) if (!keep(spelling)) format(value, spelling);
      continue;
    }
    const details = parsed.ok
      ? { value: parsed.issue && quoteValue(object) }
      : { ...leftOut(statement), fix: parsed.fix };
    if (parsed.issue && parsed.issue !== statement.note?.code) {
      notes.add(parsed.issue, statement.origin ?? fallback, { ...details, detail: parsed.detail });
    }
    if (parsed.ok) format(parsed.value, statement);
  }
  unparsed.forEach(keep);
  return values;
}
