import type { Notes } from '../findings/notes.js';
import { childOf, type Origin } from '../findings/origin.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import type { Converter } from '../values/converter.js';
import { isBlank, textsIn, type FoundObject } from './select.js';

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
