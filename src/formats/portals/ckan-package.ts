// Makes a framed record into what CKAN's `package_create` accepts.
import type { Notes } from '../../findings/notes.js';
import { childOf, type Origin } from '../../findings/origin.js';
import { byteLength } from '../../graph/bytes.js';
import { nameBasedUuid } from '../../graph/mint.js';
import type { Framed } from '../../mapping/frame.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';
import { licenseByIri } from '../../values/license.js';
import { slugOf } from '../../values/slug.js';
import { isName, packageId } from './ckan-names.js';
import { isUuid } from './uuid.js';

// prettier-ignore
const OWN_FIELDS = new Set([
  'id', 'name', 'title', 'notes', 'tags', 'groups', 'organization', 'maintainer', 'maintainer_email', 'author',
  'author_email', 'license_title', 'license_url', 'url', 'version', 'resources', 'title_translated',
  'notes_translated', 'tags_translated', 'license_id', 'owner_org', 'private',
]);

const TAG = /^[\p{L}\p{N}_ .-]{2,100}$/u;
const HOST_LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
/** In bytes. CKAN gives each extra to Solr as one term. */
const LONGEST_EXTRA = 32_766;

function objectsIn(list: Json | undefined): JsonObject[] {
  return [list].flat().filter(isJsonObject);
}

/** CKAN finds a group or an organization by its name, never by its title. */
function named(group: JsonObject): JsonObject {
  const [title, slug] = [String(group.title), slugOf(String(group.title), 100)];
  const name = [group.name, slug].find((one) => typeof one === 'string' && isName(one));
  return { ...group, name: name ?? nameBasedUuid('name', title).slice(0, 8) };
}

function tagFields({ value, origin }: Framed, notes: Notes): JsonObject {
  const tags = objectsIn(value.tags);
  const taken = tags.filter(({ name }, index) => {
    if (TAG.test(String(name))) return true;
    notes.add('not-a-tag', childOf(origin.child('tags'), index), { value: String(name) });
    return false;
  });
  if (taken.length === tags.length) return {};
  origin.set('keywords', origin.child('tags'));
  return { tags: taken, keywords: tags.map(({ name }) => String(name)) };
}

function emailField({ value, origin }: Framed, key: string, notes: Notes): JsonObject {
  const address = value[key];
  if (typeof address !== 'string') return {};
  const [user = '', host = ''] = address.split('@');
  const isTaken = /^(?!\.)(?!.*\.\.)[!-~]+$/.test(user) && host.split('.').every((label) => HOST_LABEL.test(label));
  if (!isTaken) notes.add('email-refused', origin.child(key), { value: address });
  return isTaken ? {} : { [key]: undefined };
}

/** CKAN takes a list of objects only where its schema has one, and any JSON as text. */
function withoutSubschemas(resource: JsonObject): JsonObject {
  const isNested = (value: Json | undefined): boolean => Array.isArray(value) && value.some(isJsonObject);
  return Object.fromEntries(
    Object.entries(resource).map(([key, value]) => [key, isNested(value) ? JSON.stringify(value) : value]),
  );
}

/** Adds what `package_create` reads in place of the fields that `package_show` gives. */
function forCreating(framed: Framed, iri: string, notes: Notes): JsonObject {
  const { value, origin } = framed;
  const { id, groups, resources, license_url: url, license_title: title } = value;
  const [organization] = objectsIn(value.organization).map(named);
  const known = typeof url === 'string' ? licenseByIri(url) : undefined;
  const each = (list: Json | undefined, change: (item: JsonObject) => JsonObject): Json | undefined =>
    Array.isArray(list) ? list.map((item) => (isJsonObject(item) ? change(item) : item)) : list;
  origin.set('identifier', origin.child('id'));
  return {
    ...value,
    ...tagFields(framed, notes),
    ...emailField(framed, 'maintainer_email', notes),
    ...emailField(framed, 'author_email', notes),
    id: typeof id === 'string' && isUuid(id) ? id : packageId(iri),
    identifier: id,
    groups: each(groups, named),
    resources: each(resources, withoutSubschemas),
    organization: organization ?? value.organization,
    owner_org: organization?.name,
    license_id: known?.ckan ?? known?.spdx ?? (url || title),
  };
}

/** A list can lose its last items. A cut text, link or geometry would say something that the source does not. */
function fitted(value: Json, origin: Origin, notes: Notes): string | undefined {
  const text = quoteJson(value);
  if (byteLength(text) <= LONGEST_EXTRA) return text;
  const items = Array.isArray(value) ? value : [];
  let size = 1;
  const kept = items.filter((item) => (size += byteLength(JSON.stringify(item)) + 1) <= LONGEST_EXTRA);
  if (kept.length === 0) return void notes.add('extra-too-long', origin, { value: text });
  const values = items.slice(kept.length).map(quoteJson);
  const detail = `${values.length} of the ${items.length} values`;
  notes.add('extra-too-long', origin, { value: values[0], values, detail, variant: 'list' });
  return JSON.stringify(kept);
}

export function toPackage(framed: Framed, iri: string, isPrivate: boolean, notes: Notes): JsonObject {
  const fields: JsonObject = { ...forCreating(framed, iri, notes), private: isPrivate || undefined };
  if (isPrivate && fields.owner_org === undefined) notes.add('private-without-organization', framed.origin);
  const entries = Object.entries(fields).filter(([, value]) => value !== '' && value !== undefined);
  const extras = entries.flatMap(([key, given = null]) => {
    const value = OWN_FIELDS.has(key) ? undefined : fitted(given, framed.origin.child(key), notes);
    return value === undefined ? [] : [{ key, value }];
  });
  return { ...Object.fromEntries(entries.filter(([key]) => OWN_FIELDS.has(key))), extras };
}
