import { join } from 'node:path';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { jsonInput, toStore } from '#test/support/records.js';

export const UUID = '0a1b2c3d-1111-4222-8333-444444444444';

export const pairs = (fields) => Object.entries(fields).map(([key, value]) => ({ key, value }));

/** The reply of `package_show` for a plain package with these changes. */
export function shown(changes = {}) {
  const plain = {
    id: UUID,
    name: 'wells',
    title: 'Wells',
    notes: 'All wells',
    organization: { title: 'Water Office' },
  };
  return jsonInput({ success: true, result: { ...plain, ...changes } });
}

export function objects(store, property, subject = null) {
  return store.getObjects(subject, expand(property), null);
}

export const valuesOf = (...query) => objects(...query).map(({ value }) => value);

/** The marks of access on the only node of a class: the EU's codes, or else the publisher's words. */
export async function marksOn(type, input, options) {
  const { store } = await toStore(input, 'dcat', options);
  const [subject] = store.getSubjects(expand('rdf:type'), expand(type), null);
  return objects(store, 'dct:accessRights', subject).map((mark) =>
    mark.termType === 'NamedNode' ? mark.value.split('/').at(-1) : valuesOf(store, 'rdfs:label', mark)[0],
  );
}

export async function isPublished(input, options) {
  return (await convert(input, { to: 'dcat', publicOnly: true, ...options })).summary.written === 1;
}

/** The option that names a user's mapping with this text. */
export function withMapping(yaml) {
  return { mapping: join(scratch({ 'own.yaml': `version: 1\n${yaml}` }), 'own.yaml') };
}
