// What ISO and FGDC records need after their rules have run.
import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { cw, dcat, dct, foaf, RDF_TYPE, vcard } from '../../graph/vocabulary.js';
import type { MappingFile } from '../../mapping/files.js';
import type { LiftedRecord } from '../../mapping/xml/lift.js';
import { organizationWordIn } from '../../values/agent.js';
import { labelOf } from '../../values/label.js';
import { placeListedKeywords } from './listed-keywords.js';
import { splitReferenceSystems } from './reference-system.js';

/** The fields whose rules decide what the DCAT-US crosswalk's default for a property would fill. */
const DEFAULTED_FIELDS = {
  accessLevel: dct('accessRights'),
  'geospatial keyword': dcat('keyword'),
  keyword: dcat('keyword'),
  language: dct('language'),
  modified: dct('modified'),
  theme: dcat('theme'),
};

/**
 * The properties for which a user's mapping replaces or removes the rule, and with it the crosswalk's default.
 * @param kept A field whose default stays all the same.
 */
export function overriddenDefaults(files: readonly MappingFile[], kept?: string): string[] {
  const own = files
    .filter(({ builtIn }) => !builtIn)
    .flatMap(({ yaml }) => yaml.get('dataset').get('fields').entries());
  const names = own.map(([name]) => name).filter((name) => name !== kept);
  return Object.entries(DEFAULTED_FIELDS).flatMap(([name, property]) => (names.includes(name) ? property : []));
}

/** A mapping makes the catalog record as a node of its dataset, but it is a root of its own. */
function detachCatalogRecord(record: Resource, overridden: string[]): void {
  const entry = record.resources(foaf('isPrimaryTopicOf')).find((node) => node.isA(dcat('CatalogRecord')));
  if (!entry) return;
  const others = record.statements(foaf('isPrimaryTopicOf')).filter(({ object }) => object !== entry);
  record.set(foaf('isPrimaryTopicOf'), others);
  entry.add(foaf('primaryTopic'), record);
  for (const statement of entry.statements(dct('conformsTo'))) statement.origin = undefined;
  for (const property of overridden) entry.add(cw('noDefault'), record.graph.named(property));
  record.graph.roots.push(entry);
}

const linkOf = (one: Resource): unknown => one.first(dcat('downloadURL')) ?? one.first(dcat('accessURL'));

/** A link that is given again with nothing else is no further distribution. */
function dropRepeatedLinks(record: Resource): void {
  const seen = new Set<unknown>();
  const kept = record.statements(dcat('distribution')).filter(({ object }) => {
    if (object.termType === 'Literal') return true;
    const isRepeat = seen.size === seen.add(linkOf(object)).size;
    const saysMore = [dct('title'), dct('description')].some((property) => object.has(property));
    return !isRepeat || saysMore || (object.has(dct('format')) && object.has(dcat('accessURL')));
  });
  record.set(dcat('distribution'), kept);
}

const PERSON_KINDS = [
  [foaf('Person'), foaf('Organization')],
  [vcard('Individual'), vcard('Organization')],
] as const;

/** Editors put "Help Desk" where the standard has a person's name. */
function retypeOffices(subject: Resource, notes: Notes): void {
  for (const [person, organization] of PERSON_KINDS) {
    const name = subject.isA(person) ? labelOf(subject) : undefined;
    // "USGS, Ada Quill" is FGDC's person with an organization.
    const word = name?.includes(',') ? undefined : name && organizationWordIn(name, true);
    if (!word || !subject.origin) continue;
    const others = subject.statements(RDF_TYPE).filter(({ object }) => object.value !== person);
    subject.set(RDF_TYPE, others);
    subject.addType(organization);
    notes.add('agent-kind-inferred', subject.origin, { value: name, detail: `an organization, by the word "${word}"` });
  }
}

export function finishRecord({ root, notes }: LiftedRecord, overridden: string[]): void {
  detachCatalogRecord(root, overridden);
  dropRepeatedLinks(root);
  placeListedKeywords(root, overridden.includes(dcat('theme')), notes);
  splitReferenceSystems(root);
  for (const subject of root.graph.subjects()) retypeOffices(subject, notes);
}
