import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import type { Graph, Statement } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { shorten } from '../../graph/vocabulary.js';

/** With the `u` flag the surrogate range matches only halves that lack their partner. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
/** Much quicker, since it doesn't pair surrogates, and enough to pass nearly all text. */
const SUSPECT = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;

/** Text without what XML 1.0 forbids. A form feed or vertical tab parts words, so it becomes a space. */
export function withoutForbiddenCharacters(value: string): string {
  if (!SUSPECT.test(value)) return value;
  return value.replace(FORBIDDEN, (character) => (character === '\f' || character === '\v' ? ' ' : ''));
}

/** The four hexadecimal digits of a UTF-16 code unit. */
export function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

function isSuspect({ object }: Statement): boolean {
  return object.termType === 'Literal' && SUSPECT.test(object.value);
}

/** Cleans every literal, so that a record has the same triples in XML as in any other syntax. */
export function removeForbiddenCharacters(graph: Graph, notes: Notes): void {
  for (const subject of graph.subjects()) {
    for (const [predicate, statements] of subject.properties) {
      if (!statements.some(isSuspect)) continue;
      // Adding the values afresh merges any that differed only in what is removed.
      const scratch = graph.blank();
      for (const { object, origin, note, written } of statements) {
        let kept = object;
        const found = object.termType === 'Literal' ? object.value.match(FORBIDDEN) : null;
        if (found && object.termType === 'Literal') {
          const value = withoutForbiddenCharacters(object.value);
          kept = object.language ? text(value, object.language) : typed(value, object.datatype.value);
          const detail = [...new Set(found)].slice(0, 5).map((character) => `U+${hexOf(character)}`);
          notes.add('character-removed', origin ?? subject.origin ?? originAt({ file: '' }), {
            value: object.value,
            detail: detail.join(', '),
            field: origin?.field() ? undefined : shorten(predicate),
          });
        }
        Object.assign(scratch.add(predicate, kept, origin), { note, written });
      }
      subject.set(predicate, scratch.take(predicate));
    }
  }
}
