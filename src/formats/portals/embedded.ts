import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';

/** The fields of a record inside another's own key. CKAN gives some as `{ "key": …, "value": … }` in a list of extras. */
export function fieldsOfEmbedded(object: JsonObject): (readonly [string, Json | undefined])[] {
  const extras = [object.extras].flat().filter(isJsonObject);
  return [...Object.entries(object), ...extras.map(({ key = '', value }) => [quoteJson(key), value] as const)];
}
