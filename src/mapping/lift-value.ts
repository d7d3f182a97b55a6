import type { Note, Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { WORDING } from '../findings/wording.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import type { Converter, Parsed } from '../values/converter.js';
import { quoteJson } from '../syntax/json-value.js';
import { spellingOf } from './companions.js';

/** Where one source value goes. */
export interface Slot {
  subject: Resource;
  property: string;
  converter: Converter;
  origin: Origin;
  notes: Notes;
}

/**
 * Puts a source's text into the graph in normal form, and notes what had to be repaired or left out.
 * Returns nothing when the text was refused.
 */
export function liftText(text: string, slot: Slot): Statement | undefined {
  return liftParsed(slot.converter.parse(text), text, slot);
}

/** As `liftText`, for a value that is already parsed. */
export function liftParsed(parsed: Parsed<unknown>, text: string, slot: Slot): Statement | undefined {
  const { subject, property, converter, origin, notes } = slot;
  const keepSpelling = (note?: Note): void => {
    subject.add(spellingOf(property), literal(text), origin).note = note;
  };
  if (!parsed.ok) {
    const note = notes.add(parsed.issue, origin, { value: text, fix: parsed.fix, detail: parsed.detail });
    if (converter.accepts?.(text)) keepSpelling(note);
    const kept = converter.keepsRefused;
    if (kept?.issue === parsed.issue) subject.add(kept.property, literal(text)).note = note;
    return undefined;
  }
  const { value, issue, detail } = parsed;
  const elsewhere = converter.redirect?.(value);
  const statement = subject.add(elsewhere ?? property, converter.toGraph(value, subject.graph), origin);
  if (statement.object.termType !== 'Literal') statement.object.origin ??= origin;
  if (issue === undefined && !converter.accepts) return statement;
  const normal = converter.format(value);
  const respelled = normal.ok ? quoteJson(normal.value) : undefined;
  // A fix is certain, which a guess is not.
  const isGuess = issue !== undefined && WORDING[issue].kind === 'inferred';
  const fix = respelled === text || elsewhere || isGuess ? undefined : respelled;
  statement.note = issue && notes.add(issue, origin, { value: text, fix, detail });
  // A guess is news even where the target keeps the spelling, since its readers must guess too.
  if (converter.accepts && (elsewhere || !comesBack(converter, statement, text)))
    keepSpelling(isGuess ? undefined : statement.note);
  return statement;
}

function comesBack(converter: Converter, { object }: Statement, text: string): boolean {
  const back = converter.fromGraph(object);
  const written = back.ok ? converter.format(back.value) : back;
  return written.ok && written.value === text;
}
