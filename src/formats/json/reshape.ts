import { childOf, Trace, type Origin } from '../../findings/origin.js';
import { isBlank, type Found, type FoundObject } from '../../mapping/select.js';
import { isJsonObject, type JsonObject } from '../../syntax/json-value.js';

/** A copy of a source's object whose members can be moved, each keeping its place in the source. */
export class Reshaped implements FoundObject {
  readonly value: JsonObject;
  readonly origin: Trace;

  constructor({ value, origin }: FoundObject) {
    this.value = Object.assign(Object.create(null) as JsonObject, value);
    this.origin = new Trace(origin, (key) => childOf(origin, key));
  }

  static empty(origin: Origin): Reshaped {
    return new Reshaped({ value: {}, origin });
  }

  has(key: string): boolean {
    return !isBlank(this.value[key]);
  }

  set(key: string, { value, origin }: Found): this {
    this.value[key] = value;
    this.origin.set(key, origin);
    return this;
  }

  /** Removes a member, and returns it unless it is blank. */
  take(key: string): Found | undefined {
    const value = this.value[key];
    delete this.value[key];
    return value === undefined || isBlank(value) ? undefined : { value, origin: this.origin.child(key) };
  }
}

/** A list's items, or a lone value as a list of one. */
export function itemsOf(found: Found | undefined): Found[] {
  if (!found || !Array.isArray(found.value)) return found ? [found] : [];
  return found.value.map((value, index) => ({ value, origin: childOf(found.origin, index) }));
}

export function membersOf({ value, origin }: Found): [string, Found][] {
  const entries = Object.entries(isJsonObject(value) ? value : {});
  return entries.map(([key, member = null]) => [key, { value: member, origin: childOf(origin, key) }]);
}

export function isObject(found: Found | undefined): found is FoundObject {
  return isJsonObject(found?.value);
}

/** The members that a list of `{ "key": …, "value": … }` stands for. Findings name each by its key. */
export function pairsOf(list: Found): [string, Found][] | undefined {
  const pairs: [string, Found][] = [];
  for (const item of itemsOf(list)) {
    if (!isObject(item) || typeof item.value.key !== 'string') return undefined;
    const { key, value = null } = item.value;
    const place = childOf(item.origin, 'value');
    pairs.push([
      key,
      { value, origin: { position: () => place.position(), field: () => `${list.origin.field()}.${key}` } },
    ]);
  }
  return pairs;
}
