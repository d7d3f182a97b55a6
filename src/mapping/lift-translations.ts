import { childOf } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { quoteJson, type JsonObject } from '../syntax/json-value.js';
import { parseLanguage } from '../values/language.js';
import { liftText, type Slot } from './lift-value.js';
import { isBlank } from './select.js';

const isPlain = (text: string) => (statement: Statement) =>
  statement.object.termType === 'Literal' && statement.object.value === text && !statement.object.language;

/** Lifts `{ "en": "Lakes", "de": "Seen" }`. A translation takes the place of the same text with no language. */
export function liftTranslations(translations: JsonObject, slot: Slot): void {
  const { subject, property, converter, origin, notes } = slot;
  const translated = new Set<string>();
  /** The one node whose labels they all are, where the converter makes a node, as for a statement of rights. */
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
      const label =
        object?.termType === 'BlankNode' && [...object.properties].find(([, all]) => all.some(isPlain(text)));
      if (label) {
        object.take(label[0]);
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
  const kept = subject
    .statements(property)
    .filter((one) => !translated.has(one.object.value) || !isPlain(one.object.value)(one));
  subject.set(property, kept);
}
