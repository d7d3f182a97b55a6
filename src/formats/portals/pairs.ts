import type { Notes } from '../../findings/notes.js';
import { isBlank, type Found } from '../../mapping/select.js';
import { quoteJson } from '../../syntax/json-value.js';
import { isObject, itemsOf, membersOf, pairsOf } from '../json/reshape.js';

/**
 * The fields in a list of `{ "key": …, "value": … }`, or in an object. An item that is no pair costs only itself,
 * since another may be a mark of access.
 */
export function fieldsIn(holder: Found | undefined, notes: Notes): [string, Found][] {
  if (isObject(holder)) return pairsOf(holder) ?? membersOf(holder);
  return itemsOf(holder).flatMap((item) => {
    const pair = pairsOf(item);
    if (!pair && !isBlank(item.value)) notes.add('not-read', item.origin, { value: quoteJson(item.value) });
    return pair ?? [];
  });
}
