import type { Notes } from '../../findings/notes.js';
import { childOf, Trace } from '../../findings/origin.js';
import { encodeUtf8 } from '../../graph/bytes.js';
import { isLanguageMap } from '../../mapping/lift-translations.js';
import type { Mapping } from '../../mapping/rules.js';
import { isBlank, listOf, type Found, type FoundObject } from '../../mapping/select.js';
import { isJsonObject, quoteJson } from '../../syntax/json-value.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import { valueEnd } from '../../syntax/json/value-end.js';
import { isObject, itemsOf, membersOf, Reshaped } from '../json/reshape.js';
import type { AccessMarks } from './access-marks.js';
import { isOtherState, readMark } from './ckan-access.js';
import { activeItems } from './ckan-bookkeeping.js';
import { fieldsIn } from './pairs.js';

const DEEPEST_IN_TEXT = 10;

/** Extras can only be text, so lists and translations are JSON in a string. */
export function decoded(found: Found): Found {
  if (typeof found.value !== 'string' || !/^(?:\[\s*["\]{]|\{\s*")/.test(found.value)) return found;
  if ((valueEnd(encodeUtf8(found.value), 0, true)?.depth ?? 0) > DEEPEST_IN_TEXT) return found;
  const value = jsonIn(found.value);
  if (value === undefined || (isJsonObject(value) && !isLanguageMap(value) && !('name' in value))) return found;
  const origin: Trace = new Trace(found.origin, () => origin);
  return { value, origin };
}

/** DKAN's own fields, by the names that CKAN portals give them. */
function dkanFields(fields: Found | undefined, notes: Notes): [string, Found][] {
  return fieldsIn(fields, notes).map(([key, found]) => {
    const terms = itemsOf(found).filter(isObject);
    const isTerms = terms.length > 0 && terms.every(({ value }) => 'resource' in value && 'value' in value);
    const values = terms.map(({ value, origin }) => ({ value: value.value ?? null, origin: childOf(origin, 'value') }));
    return [key.replace(/^field_(?:odfe_)?/, ''), isTerms ? listOf(values) : found];
  });
}

function takeExtras(record: Reshaped, notes: Notes): [string, Found][] {
  const extras = record.take('extras');
  const lists =
    extras && Array.isArray(extras.value) ? activeItems(extras, notes).map((one) => listOf([one])) : [extras];
  return [
    ...lists.flatMap((list) => fieldsIn(list, notes)),
    ...dkanFields(record.take('dkan_additional_fields'), notes),
  ];
}

/** A package or a resource with its extras among its own fields, and all its marks of access under one key. */
export function withExtrasAsFields({ ignored }: Mapping, source: FoundObject, marks: AccessMarks): Reshaped {
  const { notes, rule } = marks;
  const record = new Reshaped(source);
  const extras = takeExtras(record, notes);
  for (const [key, given] of membersOf(record)) {
    const found = decoded(given);
    const isMark = (key === 'state' || !isOtherState(key, found)) && readMark(marks, key, found);
    if (!rule.node.keys.has(key)) {
      if (isMark) record.take(key);
    } else if (isMark && rule.isLevelField(key)) record.take(key);
    else record.set(key, found);
  }
  for (const [key, given] of extras) {
    if (isBlank(given.value) || given.value === source.value[key]) continue;
    const [found, value] = [decoded(given), quoteJson(given.value)];
    if (!isOtherState(key, found) && readMark(marks, key, found)) continue;
    // The publisher's extra would be taken for bookkeeping that has the same name.
    const isReserved = key === 'state' || key === 'type' || ignored.has(key);
    if (isReserved && !rule.node.keys.has(key)) notes.add('not-read', found.origin, { value });
    else if (!record.has(key)) record.set(key, found);
    else if (found.value !== record.value[key]) notes.add('passed-over', found.origin, { value, detail: key });
  }
  marks.putOn(record);
  return record;
}
