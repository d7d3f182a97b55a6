import { CrosswalkError } from '../../findings/error.js';
import { catalogRecordOf } from '../../graph/catalog-record.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dcat, dct, rdfs, schema, skos, vcard } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { noteReplacedNodes } from '../../mapping/unwritten.js';
import { euCode } from '../../values/code-list.js';
import { frequency } from '../../values/frequency.js';
import { labelOf } from '../../values/label.js';
import { adaptToDcatAp } from '../dcat/dcat-ap.js';
import { addInferred } from '../dcat/derived.js';
import type { Adapt } from '../dcat/writer.js';
import { leaveOut, rewrite, type SwissContext } from './edit.js';
import { toFirstEdition, treatAsDataset } from './first-edition.js';
import { adaptTermsOfUse } from './terms-of-use.js';
import { adaptThemes } from './themes.js';

const ISSUED = dct('issued');
const MODIFIED = dct('modified');
const SEE_ALSO = rdfs('seeAlso');
const TAGGED = [dct('title'), dct('description'), dcat('keyword')];
const SLUG = /^[\w-]+$/;

/** The portal compares whole tags, so `de-CH` is written as `de`. */
function tagTexts(subject: Resource, fallback: string | undefined): void {
  for (const property of TAGGED) {
    rewrite(subject, property, ({ object }) => {
      const tag = object.termType === 'Literal' ? object.language || fallback : undefined;
      return [tag ? text(object.value, tag.toLowerCase().replace(/^(de|fr|it|en|rm)-.*/, '$1')) : object];
    });
  }
}

function parentsOf(dataset: Resource): Resource[] {
  return [...dataset.resources(dct('isPartOf')), ...dataset.resources(dcat('inSeries'))];
}

/** `325@swisstopo`. One that already names an organization is another catalog's, and stays. */
function addSlug(dataset: Resource, property: string, slug: string | undefined): void {
  if (slug === undefined) return;
  rewrite(dataset, property, ({ object }) => [
    object.termType === 'Literal' && !/@[\w-]+$/.test(object.value) ? text(`${object.value}@${slug}`) : object,
  ]);
}

/** Each distribution has its dataset's dates. As in the mapping from ISO, a revision stands in for the publication, and failing that the record's date. */
function handDownDates(dataset: Resource, context: SwissContext): void {
  const undated = dataset.resources(dcat('distribution')).filter((one) => !one.has(ISSUED));
  const ofRecord = catalogRecordOf(dataset)?.statements(MODIFIED) ?? [];
  const [issued] = [...dataset.statements(ISSUED), ...dataset.statements(MODIFIED), ...ofRecord];
  if (issued && !dataset.has(ISSUED) && undated.length > 0) {
    context.notes.add('swiss-issued-from-modified', issued.origin ?? context.origin, { value: issued.object.value });
  }
  const modified = dataset.first(MODIFIED);
  for (const distribution of undated) {
    if (issued) addInferred(distribution, ISSUED, [issued.object]);
    if (modified && !distribution.has(MODIFIED)) addInferred(distribution, MODIFIED, [modified]);
  }
}

/** opendata.swiss reads the ends of a period from schema.org's properties. */
function adaptPeriods(dataset: Resource, edition: 1 | 2): void {
  for (const period of dataset.resources(dct('temporal'))) {
    for (const end of ['startDate', 'endDate']) {
      const dates = edition === 1 ? period.take(dcat(end)) : period.statements(dcat(end));
      for (const { object, origin } of dates) period.add(schema(end), object, origin);
    }
  }
}

/** The portal's copy of the EU's table lacks its two newest codes. */
function adaptFrequency(dataset: Resource, { notes }: SwissContext): void {
  rewrite(dataset, dct('accrualPeriodicity'), ({ object, origin }) => {
    if (!/^(?:AS_NEEDED|NOT_PLANNED)$/.test(euCode('frequency', object.value) ?? '')) return [object];
    if (origin) notes.add('frequency-inexact', origin, { value: object.value });
    return [frequency.toGraph({ code: 'IRREG' }, dataset.graph)];
  });
}

/** The second edition has withdrawn two properties of the first. */
function withdrawDeprecated(dataset: Resource, context: SwissContext): void {
  const parents = parentsOf(dataset).map((parent) => parent.text(dct('identifier')));
  for (const statement of dataset.take(SEE_ALSO)) {
    const { object, origin } = statement;
    if (object.termType !== 'Literal') dataset.add(dct('relation'), object, origin);
    else if (!parents.includes(object.value)) leaveOut('swiss-see-also', statement, SEE_ALSO, context);
  }
  const labels = dataset.resources(dct('spatial')).flatMap((place) => place.statements(skos('prefLabel')));
  const names = new Set(labels.map(({ object }) => object.value));
  for (const { object, origin } of dataset.take(dct('coverage'))) {
    const name = object.termType === 'Literal' ? object.value : labelOf(object);
    if (name === undefined || !names.has(name)) dataset.add(dct('spatial'), object, origin);
  }
}

function adaptRecord(record: Resource, context: SwissContext): void {
  const { edition, settings } = context;
  if (edition === 1) treatAsDataset(record);
  else withdrawDeprecated(record, context);
  const slug = settings.defaults.organization?.[0];
  // A parent is described here too, and must not get a second identifier.
  for (const one of [record, ...parentsOf(record)]) addSlug(one, dct('identifier'), slug);
  addSlug(record, SEE_ALSO, slug);
  adaptFrequency(record, context);
  adaptThemes(record, context);
  for (const distribution of record.resources(dcat('distribution'))) {
    tagTexts(distribution, settings.lang);
    adaptTermsOfUse(distribution, record, context);
  }
  for (const contact of record.resources(dcat('contactPoint'))) {
    if (!contact.isA(vcard('Individual'))) contact.addType(vcard('Organization'));
  }
  adaptToDcatAp(record, context);
  handDownDates(record, context);
  adaptPeriods(record, edition);
  if (edition === 1) toFirstEdition(record, context);
}

/** DCAT-AP Switzerland, as a difference from DCAT-AP. */
export function swissAdapter(edition: 1 | 2, settings: Settings): Adapt {
  const [slug, second] = settings.defaults.organization ?? [];
  if (second !== undefined || (slug !== undefined && !SLUG.test(slug))) {
    throw new CrosswalkError(
      'The default for organization must be one slug of opendata.swiss, such as bundesamt-fur-umwelt-bafu: letters, digits, - and _.',
    );
  }
  return (root, context) => {
    tagTexts(root, settings.lang);
    if (root.isA(dcat('Catalog'))) return adaptToDcatAp(root, context);
    noteReplacedNodes(root, 'DCAT-AP CH', context.notes, () => adaptRecord(root, { ...context, edition, settings }));
    return true;
  };
}
