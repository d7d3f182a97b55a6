import { childOf, Trace } from '../findings/origin.js';
import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { listOf, select, type Found } from './select.js';
import { isKey, itemsEnd, picks, type Filter, type Selector } from './selector.js';

/** A JSON object made from the graph. Its trace leads from each member back to the source. */
export interface Framed {
  value: JsonObject;
  origin: Trace;
}

/** Takes a value whose place holds another. Without one, the later value takes the place. */
type Refuse = (found: Found) => void;

/** The items that `[*]` made. Another rule's items, such as the link that a filter names, are not its to fill. */
const unfiltered = new WeakSet<JsonObject>();

const itemsOf = ({ value, origin }: Found): Found[] =>
  (value as Json[]).map((item, index) => ({ value: item, origin: childOf(origin, index) }));

/** The trace of a member that is about to get members of its own. */
function traceOf(trace: Trace, key: string | number): Trace {
  const origin = trace.child(key);
  const inner = origin instanceof Trace ? origin : new Trace(origin);
  trace.set(key, inner);
  return inner;
}

/** What a place holds once a second value has come: lists add up, objects merge, and otherwise the first stays. */
function combined(held: Found, found: Found, refuse: Refuse): Found {
  if (Array.isArray(held.value) && Array.isArray(found.value)) {
    const known = new Set(held.value.map((item) => JSON.stringify(item)));
    const added = itemsOf(found).filter(({ value }) => !known.has(JSON.stringify(value)));
    return added.length > 0 ? listOf([...itemsOf(held), ...added]) : held;
  }
  if (isJsonObject(held.value) && isJsonObject(found.value)) {
    const framed = { value: {}, origin: new Trace(held.origin) };
    for (const { value: object, origin } of [held, found]) {
      for (const [key, value = null] of Object.entries(object as JsonObject)) {
        put(framed, [key], { value, origin: childOf(origin, key) }, false, refuse);
      }
    }
    return framed;
  }
  if (held.value !== found.value) refuse(found);
  return held;
}

/**
 * Puts a value where a selector would find it, and makes the objects and lists on the way.
 * @param many The value is a list, and each of its items gets an item of the first list on the way.
 */
export function put(framed: Framed, selector: Selector, found: Found, many = false, refuse?: Refuse): void {
  const { value: object, origin: trace } = framed;
  const [key, next] = [selector[0] as string, selector[1]];
  const held = Object.hasOwn(object, key) ? object[key] : undefined;
  if (next === undefined) {
    const { value, origin } =
      refuse && held !== undefined ? combined({ value: held, origin: trace.child(key) }, found, refuse) : found;
    if (key === '__proto__') Object.defineProperty(object, key, { value, enumerable: true, configurable: true });
    else object[key] = value;
    return trace.set(key, origin);
  }
  if (!(isKey(next) ? isJsonObject(held) : Array.isArray(held))) {
    if (refuse && held !== undefined) return refuse(found);
    put(framed, [key], { value: isKey(next) ? {} : [], origin: new Trace(found.origin) });
  }
  const origin = traceOf(trace, key);
  if (isKey(next)) put({ value: object[key] as JsonObject, origin }, selector.slice(1), found, many, refuse);
  else putItems(object[key] as Json[], origin, selector.slice(1), found, many, refuse);
}

/** Puts a value into each item that is there, and makes none. */
export function putInEach(framed: Framed, selector: Selector, make: () => Found, refuse?: Refuse): void {
  const end = itemsEnd(selector);
  for (const { value, origin } of select(framed.value, framed.origin, selector.slice(0, end))) {
    const trace = origin instanceof Trace ? origin : new Trace(origin);
    if (isJsonObject(value)) put({ value, origin: trace }, selector.slice(end), make(), false, refuse);
  }
}

/** Rules with the same filter fill the same items. */
function putItems(list: Json[], trace: Trace, selector: Selector, found: Found, many: boolean, refuse?: Refuse): void {
  const [filter, rest] = [selector[0] as Filter, selector.slice(1)];
  const isSpread = many && filter.index === undefined && Array.isArray(found.value);
  const isFree = (item: Json, at: number): boolean =>
    rest.length > 0 &&
    isJsonObject(item) &&
    (filter.key === undefined ? unfiltered.has(item) : picks(filter, item, at)) &&
    select(item, trace, rest).length === 0;
  const free = list.flatMap((item, at) => (isFree(item, at) ? at : []));
  const mark = filter.key === undefined ? {} : { [filter.key]: filter.value };
  (isSpread ? itemsOf(found) : [found]).forEach((one, count) => {
    const at = filter.index ?? free[count] ?? list.length;
    while (list.length < at) list.push(null);
    const held = list[at] ?? null;
    if (rest.length === 0) {
      const { value, origin } =
        refuse && held !== null ? combined({ value: held, origin: trace.child(at) }, one, refuse) : one;
      list[at] = isJsonObject(value) ? { ...mark, ...value } : value;
      return trace.set(at, origin);
    }
    if (!isJsonObject(held)) {
      if (refuse && held !== null) return refuse(one);
      const item = (list[at] = { ...mark });
      if (filter.key === undefined) unfiltered.add(item);
      trace.set(at, new Trace(one.origin));
    }
    put({ value: list[at] as JsonObject, origin: traceOf(trace, at) }, rest, one, many && !isSpread, refuse);
  });
}
