import { Trace } from '../findings/origin.js';
import { isJsonObject, type Json, type JsonObject } from '../syntax/json-value.js';
import { select, type Found } from './select.js';
import { isKey, picks, type Filter, type Selector } from './selector.js';

/** A JSON object made from the graph. Its trace leads from each member back to the source. */
export interface Framed {
  value: JsonObject;
  origin: Trace;
}

/**
 * Puts a value where a selector would find it, and makes the objects and lists on the way.
 * @param many The value is a list, and each of its items gets an item of the first list on the way.
 */
export function put(framed: Framed, selector: Selector, found: Found, many = false): void {
  const { value: object, origin: trace } = framed;
  const [key, next] = [selector[0] as string, selector[1]];
  if (next === undefined) {
    if (key === '__proto__') Object.defineProperty(object, key, { value: found.value, enumerable: true });
    else object[key] = found.value;
    return trace.set(key, found.origin);
  }
  const isThere = Object.hasOwn(object, key) && (isKey(next) ? isJsonObject(object[key]) : Array.isArray(object[key]));
  if (!isThere) put(framed, [key], { value: isKey(next) ? {} : [], origin: new Trace(found.origin) });
  const origin = trace.child(key) as Trace;
  if (isKey(next)) put({ value: object[key] as JsonObject, origin }, selector.slice(1), found, many);
  else putItems(object[key] as Json[], origin, next, selector.slice(2), found, many);
}

/** Rules with the same filter fill the same items. */
function putItems(list: Json[], trace: Trace, filter: Filter, rest: Selector, found: Found, many: boolean): void {
  const isSpread = many && filter.index === undefined && Array.isArray(found.value);
  const values = isSpread ? select(found.value, found.origin, [{}]) : [found];
  const isFree = (item: Json, at: number): boolean =>
    rest.length > 0 && isJsonObject(item) && picks(filter, item, at) && select(item, trace, rest).length === 0;
  const free = list.flatMap((item, at) => (isFree(item, at) ? at : []));
  const mark = filter.key === undefined ? {} : { [filter.key]: filter.value };
  values.forEach(({ value, origin }, count) => {
    const at = filter.index ?? free[count] ?? list.length;
    while (list.length < at) list.push(null);
    if (rest.length === 0 || !isJsonObject(list[at])) {
      list[at] = rest.length > 0 ? { ...mark } : isJsonObject(value) ? { ...mark, ...value } : value;
      trace.set(at, rest.length > 0 ? new Trace(origin) : origin);
    }
    if (rest.length === 0) return;
    put(
      { value: list[at] as JsonObject, origin: trace.child(at) as Trace },
      rest,
      { value, origin },
      many && !isSpread,
    );
  });
}
