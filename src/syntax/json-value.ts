export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as a finding quotes it: text as it is, anything else as JSON. */
export function quoteJson(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
