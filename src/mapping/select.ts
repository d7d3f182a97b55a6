import { childOf, Trace, type Origin } from '../findings/origin.js';
import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { picks, type Selector } from './selector.js';

/** A value in a source, with its place. */
export interface Found {
  value: Json;
  origin: Origin;
}

export interface FoundObject extends Found {
  value: JsonObject;
}

/** Whether a value says nothing: null, spaces, or a list or object of such. */
export function isBlank(value: Json | undefined): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === undefined || value === null || (typeof value === 'object' && Object.values(value).every(isBlank));
}

/** Each text and number in a value, however deep. */
export function textsIn(value: Json | undefined): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(textsIn);
  return isBlank(value) ? [] : [String(value).trim()];
}

/** The values that a selector leads to. A list on the way is gone through item by item. */
export function select(value: Json, origin: Origin, path: Selector, from = 0, found: Found[] = []): Found[] {
  const step = path[from];
  if (step === undefined) {
    found.push({ value, origin });
  } else if (typeof step !== 'string') {
    const members = step.isWildcard && isJsonObject(value) ? Object.entries(value) : undefined;
    for (const [key, member = null] of Array.isArray(value) ? value.entries() : (members ?? [])) {
      if (member !== null && picks(step, member, key)) select(member, childOf(origin, key), path, from + 1, found);
    }
    if (!Array.isArray(value) && !step.isWildcard && picks(step, value, 0))
      select(value, origin, path, from + 1, found);
  } else if (Array.isArray(value)) {
    value.forEach((item, index) => select(item, childOf(origin, index), path, from, found));
  } else if (isJsonObject(value) && Object.hasOwn(value, step)) {
    const member = value[step];
    if (member !== undefined && member !== null) select(member, childOf(origin, step), path, from + 1, found);
  }
  return found;
}

/** One or more values as a list, each keeping its place. */
export function listOf(items: Found[]): Found {
  const origin = new Trace((items[0] as Found).origin);
  items.forEach((item, index) => origin.set(index, item.origin));
  return { value: items.map(({ value }) => value), origin };
}
