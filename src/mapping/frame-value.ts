import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { Graph, type Resource, type Statement, type Value } from '../graph/graph.js';
import { quoteJson } from '../syntax/json-value.js';
import type { Converter } from '../values/converter.js';
import { leftOut, markCarried, quoteValue } from './carried.js';
import { namesakeOf, spellingTerms } from './companions.js';
import type { Rule } from './rules.js';
import type { Found } from './select.js';

export interface FrameContext {
  notes: Notes;
  /** The place of what has none of its own. */
  origin: Origin;
  lang?: string;
}

/** What two terms have in common when they mean the same. */
function meaningOf(converter: Converter, term: Value): string | undefined {
  const parsed = converter.fromGraph(term);
  return parsed.ok ? JSON.stringify(parsed.value) : undefined;
}

/** Under a local name that another property has, a spelling is this one's only if it spells none of the other's. */
export function spellingsOf(subject: Resource, property: string, converter: Converter): readonly Statement[] {
  if (!converter.accepts) return [];
  const terms = spellingTerms(property);
  if (terms[1] === undefined || subject.has(terms[0])) return subject.statements(terms[0]);
  const older = subject.statements(terms[1]);
  const namesake = namesakeOf(property);
  if (namesake === undefined) return older;
  const taken = subject.statements(namesake).map(({ object }) => meaningOf(converter, object));
  return older.filter(({ object }) => {
    const parsed = converter.parse(object.value);
    if (!parsed.ok) return false;
    // Such a spelling stands in place of a value, so it is not that of a property which has one.
    if (converter.redirect?.(parsed.value)) return taken.length > 0 && !subject.has(property);
    return !taken.includes(meaningOf(converter, converter.toGraph(parsed.value, new Graph())));
  });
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
  const spellings = spellingsOf(subject, property, converter);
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

/** A formatted value as its code, or cut to its length. */
export function finishValue<At>({ codes, longest }: Rule<At>, found: Found, notes: Notes): Found {
  const { value, origin } = found;
  const code = codes?.codeOf(value);
  if (code !== undefined) return { value: code, origin };
  if (typeof value !== 'string' || longest === undefined || value.length <= longest) return found;
  const characters = [...value];
  if (characters.length <= longest) return found;
  notes.add('text-cut', origin, { value, detail: String(longest) });
  return { value: `${characters.slice(0, longest - 1).join('')}…`, origin };
}

/** A resource's IRI, where a rule may write it. A minted one never stands in for another value. */
export function iriToWrite<At>({ statedOnly }: Rule<At>, subject: Resource, isStandIn: boolean): string | undefined {
  const isStated = !subject.isMinted && !(statedOnly && subject.value.startsWith('urn:uuid:'));
  if (subject.termType !== 'NamedNode' || !(isStated || (!statedOnly && !isStandIn))) return undefined;
  subject.isIriWritten = true;
  return subject.value;
}
