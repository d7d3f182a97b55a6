import type { Notes } from '../findings/notes.js';
import type { Resource } from '../graph/graph.js';
import { dct } from '../graph/vocabulary.js';
import { guessedOrder } from '../values/place.js';

const SPATIAL = dct('spatial');

/**
 * For readers that leave a place's geometry as it is written. They still say which order it is taken to have, so that
 * `validate` and every target tell of it alike.
 */
export function noteGuessedOrders(subject: Resource, notes: Notes): void {
  for (const statement of subject.statements(SPATIAL)) {
    const { object, origin } = statement;
    const guess = object.termType === 'Literal' ? undefined : guessedOrder(object);
    if (!guess?.issue || !origin) continue;
    statement.note = notes.add(guess.issue, origin, { value: guess.text, detail: guess.detail });
  }
}
