// Keys that are bookkeeping only with some values, or in some places. The mapping ignores those that always are.
import type { Notes } from '../../findings/notes.js';
import type { Mapping } from '../../mapping/rules.js';
import { isBlank, listOf, type Found } from '../../mapping/select.js';
import { quoteJson, type Json } from '../../syntax/json-value.js';
import { isObject, itemsOf, Reshaped } from '../json/reshape.js';
import { inactiveState } from './ckan-access.js';
import { isUuid } from './uuid.js';

/** The resources, tags, groups or extras that the package still has. */
export function activeItems(list: Found | undefined, notes: Notes): Found[] {
  return itemsOf(list).filter((item) => {
    if (!isObject(item)) return true;
    const state = inactiveState(item.value.state);
    if (state === undefined) return true;
    const { url, title, name, key, description, value } = item.value;
    const values = [url, title, name, key, description, value].flatMap((one) =>
      isBlank(one) ? [] : quoteJson(one as Json),
    );
    notes.add('part-not-active', item.origin, { value: values[0], values, detail: state });
    return false;
  });
}

/** Removes a key, and reports it unless it only says what is known anyway. */
function drop(record: Reshaped, key: string, notes: Notes, isRoutine: (text: string) => boolean): void {
  const found = record.take(key);
  if (found && !isRoutine(quoteJson(found.value)))
    notes.add('not-read', found.origin, { value: quoteJson(found.value) });
}

/** A tag, a group or an organization. */
function tidied(found: Found, notes: Notes, isRead: (key: string) => boolean): Found {
  if (!isObject(found)) return found;
  const part = new Reshaped(found);
  const { name, title } = found.value;
  for (const key of ['created', 'capacity']) if (!isRead(key)) part.take(key);
  if (!isRead('state')) drop(part, 'state', notes, (text) => inactiveState(text) === undefined);
  if (!isRead('type')) drop(part, 'type', notes, (text) => text === 'organization' || text === 'group');
  if (!isRead('display_name')) drop(part, 'display_name', notes, (text) => text === name || text === title);
  return part;
}

export function dropBookkeeping({ dataset: { keys } }: Mapping, record: Reshaped, notes: Notes): void {
  if (!keys.has('type')) drop(record, 'type', notes, (text) => text.toLowerCase() === 'dataset');
  if (!keys.has('owner_org')) drop(record, 'owner_org', notes, (text) => record.has('organization') || isUuid(text));
  for (const key of ['organization', 'tags', 'groups']) {
    const found = record.take(key);
    if (!found) continue;
    const tidy = (part: Found): Found => tidied(part, notes, (inner) => keys.get(key)?.has(inner) ?? false);
    if (!Array.isArray(found.value)) {
      record.set(key, tidy(found));
      continue;
    }
    const parts = activeItems(found, notes).map(tidy);
    if (parts.length > 0) record.set(key, listOf(parts));
  }
}
