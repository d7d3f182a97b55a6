import { json, serve } from '#test/remote/server.js';

// The rules are those of CKAN 2.11's default schema for `package_create`, and of its Solr index.
// prettier-ignore
const SCHEMA_KEYS = new Set([
  '__before', '__extras', '__junk', 'id', 'name', 'title', 'author', 'author_email', 'maintainer', 'maintainer_email',
  'license_id', 'notes', 'url', 'version', 'state', 'type', 'owner_org', 'private', 'resources', 'tags', 'tag_string',
  'plugin_data', 'extras', 'save', 'return_to', 'relationships_as_object', 'relationships_as_subject', 'groups',
  'metadata_modified',
]);
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const EMAIL = new RegExp(`^(?!\\.)(?!.*\\.\\.)[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`, 'i');

const isObjectList = (value) => Array.isArray(value) && value[0] instanceof Object && !Array.isArray(value[0]);

function* faultsOf(sent, held) {
  const { id, name = '', extras = [], tags = [], resources = [] } = sent;
  if (id !== undefined && !UUID.test(id)) yield 'id: Invalid id provided';
  if (held.ids.has(id)) yield 'id: Dataset id already exists';
  if (!/^[a-z\d_-]{2,100}$/.test(name) || ['new', 'edit', 'search'].includes(name)) yield 'name: Invalid';
  if (held.names.has(name)) yield 'name: That URL is already in use.';
  if ([...(sent.version ?? '')].length > 100) yield 'version: Too long';
  if (sent.private && !sent.owner_org) yield "private: Datasets with no organization can't be private.";
  for (const key of ['author_email', 'maintainer_email']) {
    if (sent[key] && !EMAIL.test(sent[key])) yield `${key}: Not a valid format`;
  }
  for (const tag of tags) if (!/^[\p{L}\p{N}_ .-]{2,100}$/u.test(tag.name)) yield `tags: Invalid ${tag.name}`;
  if (new Set(extras.map(({ key }) => key)).size < extras.length) yield 'extras: Duplicate key';
  for (const { key, value } of extras) {
    if (!key || SCHEMA_KEYS.has(key)) yield `extras: The key "${key}" is empty or a schema field`;
    if (typeof value !== 'string') yield `extras: ${key} has no text`;
    else if (Buffer.byteLength(value) > 32_766) yield `Solr: Document contains an immense term in ${key}`;
  }
  for (const resource of resources) {
    if (resource.id && !UUID.test(resource.id)) yield 'resources: Invalid id provided';
    if (!/^\d*$/.test(resource.size ?? '')) yield 'resources: Invalid integer';
  }
  const unknown = Object.entries(sent).flatMap(([key, value]) => (SCHEMA_KEYS.has(key) ? [] : [value]));
  if ([...unknown, ...resources.flatMap(Object.values)].some(isObjectList)) yield '__junk: Not expected';
}

/** Sends packages to a new, empty CKAN site as its sysadmin. Gives the reasons for each that it refuses. */
export async function refusalsOf(packages) {
  const held = { ids: new Set(), names: new Set() };
  const site = await serve(({ body }) => {
    const sent = JSON.parse(body);
    const faults = [...faultsOf(sent, held)];
    if (faults.length > 0) return json({ success: false, error: { __type: 'Validation Error', faults } }, 409);
    if (sent.id !== undefined) held.ids.add(sent.id);
    held.names.add(sent.name);
    return json({ success: true, result: sent });
  });
  const refusals = [];
  try {
    for (const one of packages) {
      const request = { method: 'POST', body: JSON.stringify(one) };
      const reply = await (await fetch(`${site.origin}/api/3/action/package_create`, request)).json();
      if (!reply.success) refusals.push(...reply.error.faults);
    }
  } finally {
    await site.close();
  }
  return refusals;
}
