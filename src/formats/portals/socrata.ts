import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { dcat, dct, foaf, vcard } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import { isBlank, select, type Found, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { quoteJson } from '../../syntax/json-value.js';
import type { Reader } from '../format.js';
import { jsonReader } from '../json/reader.js';
import { isObject, membersOf, Reshaped } from '../json/reshape.js';
import { AccessMarks, AccessRule } from './access-marks.js';
import { fieldsIn } from './pairs.js';
import { takeAssetMarks } from './socrata-access.js';
import { dropUuidNames, noteEntryDates, noteStandIns } from './stand-ins.js';

type FieldReader = (found: Found | undefined, notes: Notes) => [string, Found][];

const ENTRY_DATES = /(?:^|\.)(?:createdAt|updatedAt|viewLastModified)$/;

const fieldSets: FieldReader = (sets, notes) =>
  fieldsIn(sets, notes).flatMap(([set, fields]) => {
    const members = membersOf(fields).map(([name, found]): [string, Found] => [`${set}_${name}`, found]);
    return isObject(fields) ? members : [[set, fields]];
  });

/** Discovery gives custom fields as pairs, and the other APIs in sets. */
const CUSTOM_FIELDS: [holder: string | undefined, key: string, read: FieldReader][] = [
  ['classification', 'domain_metadata', fieldsIn],
  ['metadata', 'custom_fields', fieldSets],
  [undefined, 'customFields', fieldSets],
];

/** Only their marks of access are read, since the portal shows these to its editors alone. */
const PRIVATE_FIELDS: typeof CUSTOM_FIELDS = [
  ['classification', 'domain_private_metadata', fieldsIn],
  ['privateMetadata', 'custom_fields', fieldSets],
];

function takeFields(record: Reshaped, places: typeof CUSTOM_FIELDS, notes: Notes): [string, Found][] {
  const fields = places.flatMap(([holder, key, read]) => {
    if (holder === undefined) return read(record.take(key), notes);
    const [found] = select(record.value, record.origin, [holder]);
    if (!isObject(found)) return [];
    const rest = new Reshaped(found);
    record.set(holder, rest);
    return read(rest.take(key), notes);
  });
  return fields.flatMap(([key, found]) => (isBlank(found.value) ? [] : [[key.replaceAll(' ', '-'), found]]));
}

/** Gathers the custom fields under `custom`, and the marks of access under one key. */
function reshape(rule: AccessRule, source: FoundObject, notes: Notes): FoundObject {
  const record = new Reshaped(source);
  const custom = Reshaped.empty(source.origin);
  const marks = new AccessMarks(rule, notes);
  const isMark = (key: string): boolean => rule.isLevelField(key, 'custom.', key.slice(key.indexOf('_') + 1));
  for (const [key, found] of takeFields(record, CUSTOM_FIELDS, notes)) {
    const value = quoteJson(found.value);
    if (isMark(key)) marks.add(found);
    else if (!custom.has(key)) custom.set(key, found);
    else if (found.value !== custom.value[key]) notes.add('passed-over', found.origin, { value, detail: key });
  }
  for (const [key, found] of takeFields(record, PRIVATE_FIELDS, notes)) {
    if (isMark(key)) marks.add(found);
    else notes.add('not-read', found.origin, { value: quoteJson(found.value) });
  }
  const license = typeof record.value.license === 'string' && record.take('license');
  if (license) record.set('license', Reshaped.empty(license.origin).set('name', license));
  takeAssetMarks(record, marks);
  marks.putOn(record.set('custom', custom));
  return record;
}

function afterLift(record: Resource, notes: Notes): void {
  dropUuidNames(record, notes);
  noteEntryDates(record, ENTRY_DATES, notes);
  for (const publisher of record.resources(dct('publisher')))
    noteStandIns(publisher, foaf('name'), /(?:^|\.)domain$/, notes, 'publisher-from-domain');
  for (const contact of record.resources(dcat('contactPoint')))
    noteStandIns(contact, vcard('fn'), /(?:^|\.)owner\.display_?name$/i, notes, 'contact-from-owner');
}

export async function socrataReader(settings: Settings): Promise<Reader> {
  const mapping = loadMapping(await mappingFiles('socrata', settings));
  const rule = new AccessRule(mapping, mapping.dataset, 'accessLevel');
  return jsonReader(mapping, settings, { reshape: (source, notes) => reshape(rule, source, notes), afterLift });
}
