import type { Notes } from '../../findings/notes.js';
import { childOf } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { nameBasedUuid } from '../../graph/mint.js';
import { cw, dct } from '../../graph/vocabulary.js';
import type { Framed } from '../../mapping/frame.js';
import { propertyOfKey } from '../../mapping/own-keys.js';
import type { Settings } from '../../mapping/settings.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';
import { licenseByIri } from '../../values/license.js';
import { slugOf } from '../../values/slug.js';
import type { Writer } from '../format.js';
import { jsonWriter } from '../json/writer.js';
import { ckanMapping } from './ckan-mapping.js';

// prettier-ignore
const OWN_FIELDS = new Set([
  'id', 'name', 'title', 'notes', 'tags', 'groups', 'organization', 'maintainer', 'maintainer_email', 'author',
  'author_email', 'license_title', 'license_url', 'url', 'version', 'resources', 'title_translated',
  'notes_translated', 'tags_translated', 'license_id', 'owner_org', 'private',
]);

/** CKAN refuses an extra that has the name of a field. These are the ones that the mapping doesn't know. */
const RESERVED = ['extras', 'relationships_as_object', 'relationships_as_subject', 'log_message', 'save', 'return_to'];
const NAME = /^(?!(?:new|edit|search)$)[a-z\d_-]{2,100}$/;
const TAG = /^[\p{L}\p{N}_ .-]{2,100}$/u;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

function prepare(record: Resource, notes: Notes): void {
  for (const { object, origin } of RESERVED.flatMap((key) => record.take(propertyOfKey(key)))) {
    if (origin) notes.add('reserved-key', origin, { value: object.value, detail: 'CKAN' });
  }
  // CKAN refuses a package without a name, or with one that another has.
  if (NAME.test(record.text(cw('slug')) ?? '')) return;
  for (const { object, origin } of record.take(cw('slug'))) {
    if (origin) notes.add('not-written', origin, { value: object.value, detail: 'CKAN' });
  }
  const name = [slugOf(record.text(dct('title')) ?? '', 80), nameBasedUuid('name', record.value).slice(0, 8)];
  record.add(cw('slug'), text(name.filter(Boolean).join('-')));
}

function objectsIn(list: Json | undefined): JsonObject[] {
  return [list].flat().filter(isJsonObject);
}

function noteRefusedTags({ value, origin }: Framed, notes: Notes): void {
  objectsIn(value.tags).forEach(({ name }, index) => {
    if (!TAG.test(String(name))) notes.add('not-a-tag', childOf(origin.child('tags'), index), { value: String(name) });
  });
}

/** CKAN finds a group or an organization by its name, never by its title. */
function named(group: JsonObject): JsonObject {
  const [title, slug] = [String(group.title), slugOf(String(group.title), 100)];
  const name = [group.name, slug].find((one) => typeof one === 'string' && NAME.test(one));
  return { ...group, name: name ?? nameBasedUuid('name', title).slice(0, 8) };
}

/** Adds what `package_create` reads in place of the fields that `package_show` gives. */
function forCreating(framed: JsonObject): JsonObject {
  const { id, groups, license_url: url, license_title: title } = framed;
  const [organization] = objectsIn(framed.organization).map(named);
  const known = typeof url === 'string' ? licenseByIri(url) : undefined;
  const tags = objectsIn(framed.tags);
  const taken = tags.filter(({ name }) => TAG.test(String(name)));
  return {
    ...framed,
    tags: taken.length < tags.length ? taken : framed.tags,
    groups: Array.isArray(groups) ? groups.map((group) => (isJsonObject(group) ? named(group) : group)) : groups,
    organization: organization ?? framed.organization,
    owner_org: organization?.name,
    private: framed.access_rights === 'non-public' || undefined,
    license_id: known?.ckan ?? known?.spdx ?? (url || title),
    identifier: UUID.test(String(id)) ? undefined : id,
    keywords: taken.length < tags.length ? tags.map(({ name }) => String(name)) : undefined,
  };
}

function withExtras(framed: JsonObject): JsonObject {
  const entries = Object.entries(forCreating(framed)).filter(([, value]) => value !== '' && value !== undefined);
  const extras = entries.filter(([key]) => !OWN_FIELDS.has(key));
  return {
    ...Object.fromEntries(entries.filter(([key]) => OWN_FIELDS.has(key))),
    extras: extras.map(([key, value = null]) => ({ key, value: quoteJson(value) })),
  };
}

export function ckanWriter(settings: Settings): Writer<string> {
  const writer = jsonWriter(ckanMapping(settings), settings, {
    prepare,
    review: noteRefusedTags,
    finish: withExtras,
    envelope: (_, count) => ({ success: true, result: { count: count(), results: [] } }),
  });
  return { ...writer, alone: (part) => `${part}\n` };
}
