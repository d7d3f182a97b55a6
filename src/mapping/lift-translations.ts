import { childOf } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { quoteJson, type JsonObject } from '../syntax/json-value.js';
import { parseLanguage } from '../values/language.js';
import { liftText, type Slot } from './lift-value.js';
import { isBlank } from './select.js';

const isPlain = (text: string) => (statement: Statement) =>
  statement.object.termType === 'Literal' && statement.object.value === text && !statement.object.language;

/** Whether every key is a language's two letters, with any subtags. `id` alone is far likelier not Indonesian. */
export function isLanguageMap(object: JsonObject): boolean {
  const keys = Object.keys(object);
  return (
    keys.some((key) => key !== 'id') && keys.every((key) => /^[a-z]{2}(?:[-_]|$)/.test(key) && parseLanguage(key).ok)
  );
}

/** Lifts `{ "en": "Lakes", "de": "Seen" }`. A translation takes the place of the same text with no language. */
export function liftTranslations(translations: JsonObject, slot: Slot): void {
  const { subject, property } = slot;
  const translated = liftTagged(translations, slot);
  const kept = subject
    .statements(property)
    .filter((one) => !translated.has(one.object.value) || !isPlain(one.object.value)(one));
  subject.set(property, kept);
}

/** Adds each text with its language, and returns those that became literals. */
export function liftTagged(translations: JsonObject, slot: Slot): Set<string> {
  const { subject, property, converter, origin, notes } = slot;
  const translated = new Set<string>();
  /** The one node whose labels they all are, where the converter makes a node, as for a theme or a statement of rights. */
  let labelled: Resource | undefined;
  for (const [key, member = null] of Object.entries(translations)) {
    const [language, place] = [parseLanguage(key), childOf(origin, key)];
    for (const text of [member].flat().filter((one) => !isBlank(one))) {
      if (!language.ok || typeof text !== 'string') {
        notes.add('wrong-structure', place, { value: quoteJson(text), detail: 'text under a language tag' });
        continue;
      }
      const parsed = converter.parse(text);
      const object = parsed.ok ? converter.toGraph(parsed.value, subject.graph) : undefined;
      const tagged = literal(text, language.value.tag.toLowerCase());
      // Nothing says which items of two languages' lists belong together.
      const isNode = object && object.termType !== 'Literal' && !Array.isArray(member);
      const label = isNode && [...object.properties].find(([, all]) => all.some(isPlain(text)));
      if (label) {
        object.set(
          label[0],
          label[1].filter((one) => !isPlain(text)(one)),
        );
        subject.add(property, (labelled ??= object), origin);
        labelled.add(label[0], tagged, place);
      } else if (object?.termType === 'Literal' && object.value === text) {
        translated.add(text);
        subject.add(property, tagged, place);
      } else {
        liftText(text, { ...slot, origin: place });
      }
    }
  }
  return translated;
}
