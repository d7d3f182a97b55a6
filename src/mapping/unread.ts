import type { Notes } from '../findings/notes.js';
import { childOf, type Origin } from '../findings/origin.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import type { Converter } from '../values/converter.js';
import type { Mapping } from './rules.js';
import { isBlank, textsIn, type Found, type FoundObject } from './select.js';
import { comparedBy, isKey, picks, type Selector } from './selector.js';

/** For selectors that all start with a key: what is left of them, by that key. Every record asks for the same. */
const byFirstKey = new WeakMap<Selector[], Map<string, Selector[]>>();

/** What is left of some selectors inside one member of an object. */
export function insideMember(selectors: Selector[], key: string): Selector[] {
  const known = byFirstKey.get(selectors);
  if (known) return known.get(key) ?? [];
  const inside = (name: string): Selector[] =>
    selectors.flatMap(([step, ...rest]) =>
      step === name || (typeof step === 'object' && step.isWildcard) ? [rest] : [],
    );
  const keys = selectors.map(([step]) => step);
  if (keys.every(isKey)) byFirstKey.set(selectors, new Map(keys.map((name) => [name, inside(name)])));
  return inside(key);
}

/** The same for an item of a list. Keys, and filters on keys, are tried on the item itself. */
function insideItem(selector: Selector, item: Json, index: number): Selector[] {
  const [step] = selector;
  if (!step || isKey(step) || step.key !== undefined) return [selector];
  return picks(step, item, index) ? [selector.slice(1)] : [];
}

/** A value that is no list passes a filter, or not, as a list of one does. The key that was compared is read. */
export function pastFilters(selector: Selector, value: Json): Selector[] {
  const [step] = selector;
  if (typeof step !== 'object' || step.isWildcard) return [selector];
  if (!picks(step, value, 0)) return [];
  return [...pastFilters(selector.slice(1), value), ...comparedBy(step)];
}

/** Reports the parts of a value that none of these selectors leads to. */
export function noteUnread(mapping: Mapping, given: Selector[], { value, origin }: Found, notes: Notes): void {
  const startsWithKeys = given.every((selector) => typeof selector[0] !== 'object');
  const selectors = startsWithKeys || Array.isArray(value) ? given : given.flatMap((one) => pastFilters(one, value));
  if (selectors.some(({ length }) => length === 0)) return;
  if (selectors.length > 0 && Array.isArray(value)) {
    value.forEach((item, index) => {
      const inside = startsWithKeys ? selectors : selectors.flatMap((selector) => insideItem(selector, item, index));
      noteUnread(mapping, inside, { value: item, origin: childOf(origin, index) }, notes);
    });
  } else if (selectors.length > 0 && isJsonObject(value)) {
    for (const [key, member = null] of Object.entries(value)) {
      if (mapping.ignored.has(key)) continue;
      noteUnread(mapping, insideMember(selectors, key), { value: member, origin: childOf(origin, key) }, notes);
    }
  } else if (!isBlank(value)) {
    noteNotRead(value, origin, notes);
  }
}

export function noteNotRead(value: Json, origin: Origin, notes: Notes): void {
  notes.add('not-read', origin, {
    value: quoteJson(value),
    values: typeof value === 'object' ? textsIn(value) : undefined,
  });
}

/** Each trial converts the whole object again. */
const MOST_TRIALS = 30;

/** A converter takes an object as one value. What its result is the same without, it has not read. */
export function noteUnusedMembers({ value, origin }: FoundObject, converter: Converter, notes: Notes): void {
  const convert = (object: JsonObject): string => JSON.stringify(converter.parseObject?.(object));
  let [result, trials]: [string | undefined, number] = [undefined, 0];
  /** @param around Puts a changed object in its place in the whole. */
  const visit = (object: JsonObject, place: Origin, around: (changed: JsonObject) => JsonObject): void => {
    for (const [key, member = null] of Object.entries(object)) {
      if (/^(?:@type|@context|type|coordinates)$/.test(key) || isBlank(member)) continue;
      const isUsed =
        trials++ < MOST_TRIALS && convert(around({ ...object, [key]: undefined })) !== (result ??= convert(value));
      if (!isUsed && trials <= MOST_TRIALS) noteNotRead(member, childOf(place, key), notes);
      else if (isJsonObject(member))
        visit(member, childOf(place, key), (changed) => around({ ...object, [key]: changed }));
    }
  };
  visit(value, origin, (changed) => changed);
}
