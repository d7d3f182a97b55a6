import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Found, FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import type { Reader } from '../format.js';
import { jsonReader } from '../json/reader.js';
import { isObject, membersOf, pairsOf, Reshaped } from '../json/reshape.js';

function fieldSets(sets: Found): [string, Found][] | undefined {
  if (!membersOf(sets).every(([, set]) => isObject(set))) return undefined;
  return membersOf(sets).flatMap(([set, fields]) =>
    membersOf(fields).map(([name, found]): [string, Found] => [`${set}_${name}`.replaceAll(' ', '-'), found]),
  );
}

/** Gathers the custom fields, which Discovery gives as pairs and the others give in sets, under `custom`. */
function withCustomFields(source: FoundObject): FoundObject {
  const record = new Reshaped(source);
  const custom = Reshaped.empty(source.origin);
  for (const [holder, key, read] of [
    ['classification', 'domain_metadata', pairsOf],
    ['metadata', 'custom_fields', fieldSets],
  ] as const) {
    const found = { value: record.value[holder] ?? null, origin: record.origin.child(holder) };
    if (!isObject(found)) continue;
    const rest = new Reshaped(found);
    const fields = rest.take(key);
    const members = fields && read(fields);
    if (!members) continue;
    for (const [name, value] of members) custom.set(name, value);
    record.set(holder, rest);
  }
  const sets =
    record.has('customFields') &&
    fieldSets({ value: record.value.customFields ?? null, origin: record.origin.child('customFields') });
  if (sets) record.take('customFields');
  for (const [name, value] of sets || []) custom.set(name, value);
  const license = typeof record.value.license === 'string' && record.take('license');
  if (license) record.set('license', Reshaped.empty(license.origin).set('name', license));
  return record.set('custom', custom);
}

export function socrataReader(settings: Settings): Reader {
  return jsonReader(loadMapping(mappingFiles('socrata', settings)), settings, { reshape: withCustomFields });
}
