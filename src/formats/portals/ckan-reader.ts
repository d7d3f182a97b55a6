import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { childOf, Trace } from '../../findings/origin.js';
import { isLanguageMap } from '../../mapping/lift-translations.js';
import type { Mapping } from '../../mapping/rules.js';
import { isBlank, listOf, select, type Found, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { isJsonObject, quoteJson, type Json } from '../../syntax/json-value.js';
import { valueEnd } from '../../syntax/json/value-end.js';
import { fileTypeByMediaType, fileTypeByName } from '../../values/file-type.js';
import type { Reader } from '../format.js';
import { jsonReader } from '../json/reader.js';
import { isObject, itemsOf, membersOf, pairsOf, Reshaped } from '../json/reshape.js';
import { ckanMapping } from './ckan-mapping.js';

const DEEPEST_IN_TEXT = 10;

/** Extras can only be text, so lists and translations are JSON in a string. */
function decoded(found: Found): Found {
  if (typeof found.value !== 'string' || !/^(?:\[\s*["\]{]|\{\s*")/.test(found.value)) return found;
  if ((valueEnd(Buffer.from(found.value), 0, true)?.depth ?? 0) > DEEPEST_IN_TEXT) return found;
  try {
    const origin: Trace = new Trace(found.origin, () => origin);
    const value = JSON.parse(found.value) as Json;
    return isJsonObject(value) && !isLanguageMap(value) && !('name' in value) ? found : { value, origin };
  } catch {
    // Text that only starts like a list.
    return found;
  }
}

/** DKAN's own fields, by the names that CKAN portals give them. */
function dkanFields(fields: Found): [string, Found][] {
  return membersOf(fields).map(([key, found]) => {
    const terms = itemsOf(found).filter(isObject);
    const isTerms = terms.length > 0 && terms.every(({ value }) => 'resource' in value && 'value' in value);
    const values = terms.map(({ value, origin }) => ({ value: value.value ?? null, origin: childOf(origin, 'value') }));
    return [key.replace(/^field_(?:odfe_)?/, ''), isTerms ? listOf(values) : found];
  });
}

function promote(
  { ignored, dataset }: Mapping,
  record: Reshaped,
  key: string,
  read: (found: Found) => [string, Found][] | undefined,
  notes: Notes,
): void {
  const holder = record.take(key);
  const members = holder && (read(holder) ?? (isObject(holder) ? membersOf(holder) : undefined));
  if (holder && !members) record.set(key, holder);
  for (const [name, found] of members ?? []) {
    if (isBlank(found.value)) continue;
    if (found.value === record.value[name]) continue;
    // An extra called `state` or `type` is the publisher's, and no bookkeeping.
    if (ignored.has(name) && !dataset.keys.has(name))
      notes.add('not-read', found.origin, { value: quoteJson(found.value) });
    else if (!record.has(name)) record.set(name, decoded(found));
    else {
      notes.add('passed-over', found.origin, { value: quoteJson(found.value), detail: name });
    }
  }
}

/** A name and an address belong together: one person's name must never get another's address. */
function contactOf(record: Reshaped, nameKey: string, emailKey: string): Found[] {
  const [name, email] = [record.take(nameKey), record.take(emailKey)];
  const origin = (name ?? email)?.origin;
  if (!origin) return [];
  const contact = Reshaped.empty(origin);
  contact.set('name', name ?? { value: null, origin: record.origin.child(nameKey) });
  return [contact.set('email', email ?? { value: null, origin: record.origin.child(emailKey) })];
}

/** The organization is the publisher, so it must not get the address of another that the package names. */
function passOverPublisher(record: Reshaped, notes: Notes): void {
  const texts = (...paths: string[]): Json[] =>
    paths.flatMap((path) => select(record.value, record.origin, path.split('.')).map(({ value }) => value));
  const [title] = texts('organization.title');
  const names = texts('publisher_name', 'publisher.name', 'publisher').filter(
    (name) => typeof name === 'string' && name !== '',
  );
  if (isBlank(title) || names.every((name) => name === title)) return;
  for (const key of ['publisher', 'publisher_name', 'publisher_email', 'publisher_url']) {
    const found = record.take(key);
    if (found) notes.add('passed-over', found.origin, { value: quoteJson(found.value), detail: 'organization.title' });
  }
}

function isFile({ value }: FoundObject): boolean {
  const names = [value.mimetype, value.format].filter(
    (name) => typeof name === 'string' && name.trim() !== '',
  ) as string[];
  const types = names.flatMap((name) => fileTypeByMediaType(name) ?? fileTypeByName(name) ?? []);
  if (types.some(({ service, code }) => service || code === 'HTML') || value.resource_type === 'api') return false;
  return types.length > 0 || names.some((name) => /^[\w-]+\/\S+$/.test(name));
}

function reshapeResource(found: Found): Found {
  if (!isObject(found)) return found;
  const resource = new Reshaped(found);
  for (const [key, member] of membersOf(found)) resource.set(key, decoded(member));
  const url = resource.take('url');
  if (!url || url.value === resource.value.download_url || url.value === resource.value.access_url) return resource;
  const keys = isFile(found) ? ['download_url', 'access_url'] : ['access_url'];
  return resource.set(keys.find((key) => !resource.has(key)) ?? 'url', url);
}

/** DKAN escapes its tags as if for HTML. */
function unescapedTag(tag: Found): Found {
  if (!isObject(tag) || typeof tag.value.name !== 'string') return tag;
  const characters: Record<string, string> = { '&gt;': '>', '&lt;': '<', '&amp;': '&', '&quot;': '"', '&#039;': "'" };
  const value = tag.value.name.replace(/&(?:gt|lt|amp|quot|#039);/g, (entity) => characters[entity] ?? entity);
  return new Reshaped(tag).set('name', { value, origin: childOf(tag.origin, 'name') });
}

function reshape(mapping: Mapping, source: FoundObject, notes: Notes): FoundObject {
  const { success, error, result } = source.value;
  if (success === false) {
    const reason = isJsonObject(error) ? quoteJson(error.message ?? error) : 'it gives no reason';
    throw new CrosswalkError(`This is CKAN's reply to a request that failed: ${reason}.`, source.origin.position());
  }
  const isReply = isJsonObject(result) && (success === true || !('name' in source.value));
  const record = new Reshaped(isReply ? { value: result, origin: childOf(source.origin, 'result') } : source);
  const { state } = record.value;
  if (state === 'deleted' || state === 'draft') notes.add('not-active', record.origin.child('state'), { value: state });
  for (const [key, found] of membersOf(record)) if (mapping.dataset.keys.has(key)) record.set(key, decoded(found));
  promote(mapping, record, 'extras', pairsOf, notes);
  promote(mapping, record, 'dkan_additional_fields', dkanFields, notes);
  passOverPublisher(record, notes);
  // Only an access level says more than `private` does. A statement about access must not hide it.
  if (record.value.private === true && !record.has('access_level'))
    record.set('access_level', record.take('private') as Found);
  const contacts = [
    ...contactOf(record, 'maintainer', 'maintainer_email'),
    ...contactOf(record, 'contact_name', 'contact_email'),
    ...contactOf(record, 'contact-name', 'contact-email'),
    ...itemsOf(record.take('contact')),
    ...itemsOf(record.take('contact_points')),
  ];
  const distinct = [
    ...new Map(contacts.toReversed().map((one) => [JSON.stringify(one.value), one])).values(),
  ].reverse();
  if (distinct.length > 0) record.set('contact', listOf(distinct));
  const tags = Array.isArray(record.value.tags) ? itemsOf(record.take('tags')).map(unescapedTag) : [];
  if (tags.length > 0) record.set('tags', listOf(tags));
  const resources = itemsOf(record.take('resources')).map(reshapeResource);
  return resources.length > 0 ? record.set('resources', listOf(resources)) : record;
}

export function ckanReader(settings: Settings): Reader {
  const mapping = ckanMapping(settings);
  return jsonReader(mapping, settings, {
    reshape: (source, notes) => reshape(mapping, source, notes),
    hint: "CKAN's package_list gives only names; package_search gives the packages.",
  });
}
