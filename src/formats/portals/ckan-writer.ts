import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { cw, dcat, dct } from '../../graph/vocabulary.js';
import { propertyOfKey } from '../../mapping/own-keys.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../json/view.js';
import { accessLevel } from '../../values/access-level.js';
import { slugOf } from '../../values/slug.js';
import type { Writer } from '../format.js';
import { frameRecord, jsonWriter } from '../json/writer.js';
import { raiseTerms } from '../license-placement.js';
import { ckanMapping } from './ckan-mapping.js';
import { isName, packageName, UniquePackages, type PackagePart } from './ckan-names.js';
import { toPackage } from './ckan-package.js';

/** CKAN refuses an extra that has the name of a field, or no name. These are the ones that the mapping doesn't know. */
// prettier-ignore
const RESERVED = [
  'extras', 'relationships_as_object', 'relationships_as_subject', 'log_message', 'save', 'return_to', 'plugin_data',
  'private', 'state', 'type', 'owner_org', 'capacity', '__before', '__extras', '__junk', '',
];
const RESERVED_IN_RESOURCE = ['extras', 'state'];

function dropKeys(subject: Resource, keys: string[], notes: Notes): void {
  for (const { object, origin } of keys.flatMap((key) => subject.take(propertyOfKey(key)))) {
    if (origin) notes.add('reserved-key', origin, { value: object.value, detail: 'CKAN' });
  }
}

function prepare(record: Resource, notes: Notes): void {
  raiseTerms(record);
  dropKeys(record, RESERVED, notes);
  for (const one of record.resources(dcat('distribution'))) dropKeys(one, RESERVED_IN_RESOURCE, notes);
  // CKAN refuses a package without a name.
  if (isName(record.text(cw('slug')) ?? '')) return;
  for (const { object, origin } of record.take(cw('slug'))) {
    if (origin) notes.add('not-written', origin, { value: object.value, detail: 'CKAN' });
  }
  record.add(cw('slug'), text(packageName(slugOf(record.text(dct('title')) ?? '', 80), record.value)));
}

function isNonPublic(record: Resource): boolean {
  return record.statements(dct('accessRights')).some(({ object }) => {
    const level = accessLevel.fromGraph(object);
    return level.ok && level.value === 'non-public';
  });
}

export async function ckanWriter(settings: Settings): Promise<Writer<PackagePart>> {
  const mapping = await ckanMapping(settings);
  const { mediaType, extension, open } = jsonWriter(mapping, settings, {
    envelope: (_, count) => ({ success: true, result: { count: count(), results: [] } }),
  });
  const unique = new UniquePackages();
  return {
    mediaType,
    extension,
    render(record, context) {
      prepare(record, context.notes);
      const framed = frameRecord(mapping, record, context, settings);
      const written = toPackage(framed, record.value, isNonPublic(record), context.notes);
      const keys = { iri: record.value, id: String(written.id), name: String(written.name ?? record.text(cw('slug'))) };
      return {
        checked: () => jsonView(framed.value, framed.origin, 'Dataset'),
        part: () => ({ ...keys, json: JSON.stringify(written, null, 2) }),
      };
    },
    // A reply of CKAN's says nothing of its catalog.
    open(_, context) {
      const { checked, assemble } = open(undefined, context);
      return {
        checked,
        assemble(parts) {
          for (const part of parts) unique.reserve(part);
          return assemble({
            *[Symbol.iterator]() {
              for (const part of parts) yield unique.jsonOf(part);
            },
          });
        },
      };
    },
    alone: (part) => `${unique.jsonOf(part)}\n`,
  };
}
