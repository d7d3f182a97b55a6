import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { childOf } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import type { Mapping } from '../../mapping/rules.js';
import { listOf, type Found, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { isJsonObject, quoteJson } from '../../syntax/json-value.js';
import type { Reader } from '../format.js';
import { jsonReader } from '../json/reader.js';
import { isObject, itemsOf, membersOf, Reshaped } from '../json/reshape.js';
import { AccessMarks, AccessRule } from './access-marks.js';
import { isDkanPublished } from './ckan-access.js';
import { activeItems, dropBookkeeping } from './ckan-bookkeeping.js';
import { settleChecksum } from './ckan-checksum.js';
import { decoded, withExtrasAsFields } from './ckan-extras.js';
import { settleIdentifier, settlePublisher } from './ckan-identity.js';
import { sortLinks } from './ckan-links.js';
import { ckanMapping } from './ckan-mapping.js';
import { dropUuidNames, noteEntryDates } from './stand-ins.js';

const PACKAGE_DATES = /(?:^|\.)metadata_(?:modified|created)$/;
const RESOURCE_DATES = /\.(?:metadata_modified|created)$/;

/** The mapping, with the rules that take the marks of access. */
interface Rules {
  mapping: Mapping;
  ofPackage: AccessRule;
  ofResource: AccessRule | undefined;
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

function gatherContacts(record: Reshaped): void {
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
}

/** DKAN escapes its tags as if for HTML. */
function unescapedTag(tag: Found): Found {
  if (!isObject(tag) || typeof tag.value.name !== 'string') return tag;
  const characters: Record<string, string> = { '&gt;': '>', '&lt;': '<', '&amp;': '&', '&quot;': '"', '&#039;': "'" };
  const value = tag.value.name.replace(/&(?:gt|lt|amp|quot|#039);/g, (entity) => characters[entity] ?? entity);
  return new Reshaped(tag).set('name', { value, origin: childOf(tag.origin, 'name') });
}

function reshapeResource({ mapping, ofResource }: Rules, found: Found, record: Reshaped, notes: Notes): Found {
  if (!isObject(found) || !ofResource) return found;
  const resource = withExtrasAsFields(mapping, found, new AccessMarks(ofResource, notes));
  for (const [key, member] of membersOf(resource)) resource.set(key, decoded(member));
  sortLinks(resource, record.value.url, notes);
  return resource;
}

function packageIn(source: FoundObject): FoundObject {
  const { success, error, result } = source.value;
  if (success === false) {
    const reason = isJsonObject(error) ? quoteJson(error.message ?? error) : 'it gives no reason';
    throw new CrosswalkError(`This is CKAN's reply to a request that failed: ${reason}.`, source.origin.position());
  }
  const isReply = isJsonObject(result) && (success === true || !('name' in source.value));
  return isReply ? { value: result, origin: childOf(source.origin, 'result') } : source;
}

function reshape(rules: Rules, source: FoundObject, notes: Notes): FoundObject {
  const { mapping, ofPackage } = rules;
  const given = new Reshaped(packageIn(source));
  const marks = new AccessMarks(ofPackage, notes);
  if (isDkanPublished(given)) {
    const flag = given.take('private') as Found;
    notes.add('dkan-published', flag.origin, { value: 'true' });
    marks.addOpen(flag);
  }
  // Before the extras join the fields, since one of them may be called `type` too.
  dropBookkeeping(mapping, given, notes);
  const record = withExtrasAsFields(mapping, given, marks);
  settleIdentifier(record, notes);
  settlePublisher(mapping.dataset, record, notes);
  gatherContacts(record);
  // ckanext-dcat has a list of periods here, and data.gov.uk one period as text.
  if (typeof record.value.temporal_coverage === 'string' && record.has('temporal_coverage') && !record.has('temporal'))
    record.set('temporal', record.take('temporal_coverage') as Found);
  const tags = Array.isArray(record.value.tags) ? itemsOf(record.take('tags')).map(unescapedTag) : [];
  if (tags.length > 0) record.set('tags', listOf(tags));
  const resources = activeItems(record.take('resources'), notes).map((one) =>
    reshapeResource(rules, one, record, notes),
  );
  return resources.length > 0 ? record.set('resources', listOf(resources)) : record;
}

function afterLift(record: Resource, notes: Notes): void {
  dropUuidNames(record, notes);
  noteEntryDates(record, PACKAGE_DATES, notes);
  for (const distribution of record.resources(dcat('distribution'))) {
    noteEntryDates(distribution, RESOURCE_DATES, notes);
    settleChecksum(distribution, notes);
  }
}

export async function ckanReader(settings: Settings): Promise<Reader> {
  const mapping = await ckanMapping(settings);
  const resource = mapping.dataset.rules.find(({ key }) => key === 'resources')?.node ?? mapping.nodes.get('resource');
  const rules = {
    mapping,
    ofPackage: new AccessRule(mapping, mapping.dataset, 'access_rights'),
    ofResource: resource && new AccessRule(mapping, resource, 'access_rights'),
  };
  return jsonReader(mapping, settings, {
    reshape: (source, notes) => reshape(rules, source, notes),
    afterLift,
    hint: "CKAN's package_list gives only names; package_search gives the packages.",
  });
}
