import type { Json } from '../json-value.js';

/** The JSON that a text holds, if it holds any. */
export function jsonIn(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
