import { isJsonObject, type Json, type JsonObject } from '../../syntax/json-value.js';

/** Equal for equal objects, and cheap: it looks only at the length and the end of each text. */
function fingerprint(object: JsonObject): number {
  let sum = 0;
  for (const value of Object.values(object)) {
    if (typeof value !== 'string') continue;
    let hash = value.length;
    for (let at = Math.max(0, value.length - 8); at < value.length; at++) hash = (hash * 31 + value.charCodeAt(at)) | 0;
    sum = (sum + hash) | 0;
  }
  return sum;
}

function inKeyOrder(_: string, value: Json): Json {
  return isJsonObject(value)
    ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** The same text for equal values, whatever the order of their keys. */
export function canonicalJson(value: Json): string {
  return JSON.stringify(value, inKeyOrder);
}

/** The indexes of the objects that equal an earlier member of the list, whatever the order of their keys. */
export function repeatedObjects(list: readonly Json[]): Set<number> | undefined {
  if (list.length < 2 || !list.some(isJsonObject)) return undefined;
  const firstAlike = new Map<number, JsonObject | undefined>();
  const seen = new Set<string>();
  const repeated = new Set<number>();
  for (const [index, member] of list.entries()) {
    if (!isJsonObject(member)) continue;
    const print = fingerprint(member);
    if (!firstAlike.has(print)) {
      firstAlike.set(print, member);
      continue;
    }
    const first = firstAlike.get(print);
    if (first) seen.add(canonicalJson(first));
    firstAlike.set(print, undefined);
    if (seen.size === seen.add(canonicalJson(member)).size) repeated.add(index);
  }
  return repeated;
}
