// Looks into JSON that a server sent, which may be anything.
import { decode } from '../syntax/decode.js';
import { isJsonObject, type Json } from '../syntax/json-value.js';
import { jsonIn } from '../syntax/json/in-text.js';

/** A broken record is left for the pipeline to report, with its position. */
export function parseLeniently(bytes: Uint8Array): Json | undefined {
  return jsonIn(decode(bytes).text);
}

/** The value at a path such as `result.count`. */
export function valueAt(value: Json | undefined, path: string): Json | undefined {
  return path.split('.').reduce<Json | undefined>((at, key) => (isJsonObject(at) ? at[key] : undefined), value);
}

export function countOf(value: Json | undefined): number | undefined {
  return typeof value !== 'object' && /^\d+$/.test(String(value)) ? Number(value) : undefined;
}
