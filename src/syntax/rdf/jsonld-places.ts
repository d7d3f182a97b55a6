// Expansion forgets where things stood, but keeps the order of values and the nesting of nodes. That is enough to walk
// the source beside its expansion. Where the two can't be matched, a value gets the line of what holds it.
import { childOf, type Origin } from '../../findings/origin.js';
import { localName } from '../../graph/vocabulary.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';

export interface Place {
  value: Json | undefined;
  origin: Origin;
}

/** Finding a property by its values looks through every member, so it is done only in objects of a usual size. */
const MOST_KEYS_SEARCHED = 200;

export function lineOf({ origin }: Place): number {
  return origin.position().line ?? 1;
}

function member({ value, origin }: Place, key: string | number): Place {
  return { value: (value as Record<string | number, Json>)[key], origin: childOf(origin, key) };
}

function items(place: Place): Place[] {
  const { value } = place;
  if (Array.isArray(value)) return value.flatMap((_, index) => items(member(place, index)));
  if (isJsonObject(value) && '@set' in value) return items(member(place, '@set'));
  return value === null ? [] : [place];
}

/** Some text that an expanded value holds, by which its source can be recognised. */
function sample(value: Json | undefined): string | undefined {
  if (Array.isArray(value)) return sample(value[0]);
  if (!isJsonObject(value)) return undefined;
  if ('@value' in value) return String(value['@value']);
  const [, values] = Object.entries(value).find(([key]) => !key.startsWith('@')) ?? [];
  return sample(values) ?? (value['@id'] as string | undefined);
}

function holds(value: Json | undefined, text: string): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).some((one) => holds(one, text));
  return String(value) === text;
}

/** The source of one node object. */
export class NodePlace {
  readonly #keys: string[];
  readonly #byName = new Map<string, string[]>();

  constructor(readonly place: Place) {
    this.#keys = isJsonObject(place.value) ? Object.keys(place.value).filter((key) => key !== '@context') : [];
    for (const key of this.#keys) {
      const name = localName(key).replace('@', '');
      const keys = this.#byName.get(name);
      if (keys) keys.push(key);
      else this.#byName.set(name, [key]);
    }
  }

  /** The member that a property was expanded from. */
  of(property: string, values: Json | undefined): Place {
    const named = this.#byName.get(localName(property).replace('@', '')) ?? [];
    const candidates = named.length > 0 ? named : this.#keys;
    const text = named.length !== 1 && candidates.length <= MOST_KEYS_SEARCHED ? sample(values) : undefined;
    const source = this.place.value as JsonObject;
    const key = (text === undefined ? undefined : candidates.find((one) => holds(source[one], text))) ?? named[0];
    return key === undefined ? { value: undefined, origin: this.place.origin } : member(this.place, key);
  }
}

/** A place for each of a member's expanded values. */
export function placesOf(place: Place, values: readonly Json[]): Place[] {
  const found = items(place);
  if (found.length === values.length) return found;
  const idOf = (value: Json | undefined): string =>
    isJsonObject(value) ? localName(String(value['@id'] ?? value['id'] ?? '')) : '';
  const byId = new Map(found.map((one) => [idOf(one.value), one]));
  byId.delete('');
  return values.map((value) => byId.get(idOf(value)) ?? { value: undefined, origin: place.origin });
}

/** Every place where one of these keys stands, outside contexts. */
export function* placesOfKeys(place: Place, keys: ReadonlySet<string>): Generator<[string, Place]> {
  for (const item of items(place)) {
    if (!isJsonObject(item.value)) continue;
    for (const key of Object.keys(item.value)) {
      if (keys.has(key)) yield [key, member(item, key)];
      else if (key !== '@context') yield* placesOfKeys(member(item, key), keys);
    }
  }
}
