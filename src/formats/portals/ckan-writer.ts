import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { nameBasedUuid } from '../../graph/mint.js';
import { cw, dct } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { quoteJson, type JsonObject } from '../../syntax/json-value.js';
import { slugOf } from '../../values/slug.js';
import type { Writer } from '../format.js';
import { jsonWriter } from '../json/writer.js';
import { ckanMapping } from './ckan-mapping.js';

// prettier-ignore
const OWN_FIELDS = new Set([
  'id', 'name', 'title', 'notes', 'tags', 'groups', 'organization', 'maintainer', 'maintainer_email', 'author',
  'author_email', 'license_title', 'license_url', 'url', 'version', 'resources', 'title_translated',
  'notes_translated', 'tags_translated',
]);

/** CKAN refuses a package without a name, or with one that another has. */
function giveName(record: Resource): void {
  if (record.has(cw('slug'))) return;
  const name = [slugOf(record.text(dct('title')) ?? '', 80), nameBasedUuid('name', record.value).slice(0, 8)];
  record.add(cw('slug'), text(name.filter(Boolean).join('-')));
}

function withExtras(framed: JsonObject): JsonObject {
  const entries = Object.entries(framed).filter(([, value]) => value !== '');
  const extras = entries.filter(([key]) => !OWN_FIELDS.has(key));
  return {
    ...Object.fromEntries(entries.filter(([key]) => OWN_FIELDS.has(key))),
    extras: extras.map(([key, value = null]) => ({ key, value: quoteJson(value) })),
  };
}

export function ckanWriter(settings: Settings): Writer<string> {
  const writer = jsonWriter(ckanMapping(settings), settings, {
    prepare: giveName,
    finish: withExtras,
    envelope: (_, count) => ({ success: true, result: { count: count(), results: [] } }),
  });
  return { ...writer, alone: (part) => `${part}\n` };
}
