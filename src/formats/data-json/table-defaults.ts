// The DCAT-US crosswalk tells how to make a data.json of an FGDC or ISO record. Its defaults and approximations are
// not facts of the record, so they are made here, for the formats that have data.json's fields.
import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { catalogRecordOf, metadataStandardOf, type MetadataStandard } from '../../graph/catalog-record.js';
import type { Resource, Statement } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { removeWhere } from '../../graph/statements.js';
import { cw, dcat, dct, foaf, pod, rdfs, vcard } from '../../graph/vocabulary.js';
import { inOneLanguage, languageOfRecord } from '../../mapping/languages.js';
import { liftText } from '../../mapping/lift-value.js';
import { spellingOf } from '../../mapping/companions.js';
import { accessLevel } from '../../values/access-level.js';
import { euCode } from '../../values/code-list.js';
import type { Converter } from '../../values/converter.js';
import { fileTypeByLink } from '../../values/file-type.js';
import { frequency, UNSCHEDULED } from '../../values/frequency.js';
import { labelOf } from '../../values/label.js';
import { pageEvidence } from '../../values/link-kind.js';
import { mediaType } from '../../values/media-type.js';
import { rights } from '../../values/rights.js';
import { text as plainText } from '../../values/text.js';
import { theme } from '../../values/theme.js';
import type { RenderContext } from '../format.js';
import { isAboutAccess } from '../license-placement.js';

const ACCESS_RIGHTS = dct('accessRights');
const FREQUENCY = dct('accrualPeriodicity');
const KEYWORD = dcat('keyword');
const LANGUAGE = dct('language');
const MODIFIED = dct('modified');
const RIGHTS = dct('rights');

const LIMITING_CODE = /^(?:copyright|patent(?:Pending)?|trademark|licen[cs]e|intellectualPropertyRights)$/i;
const ISO_DURATIONS = new Map([
  ['BIWEEKLY', 'R/P0.5M'],
  ['ANNUAL_2', 'R/P0.5Y'],
]);

/** The code among ISO's access constraints that makes a record `restricted public` by the table, and by it alone. */
export function limitingCodeOf(record: Resource): string | undefined {
  if (record.has(ACCESS_RIGHTS)) return undefined;
  const labels = record
    .statements(RIGHTS)
    .flatMap((one) => (isAboutAccess(one) && labelOf(one.object as Resource)) || []);
  return labels.find((label) => LIMITING_CODE.test(label));
}

class TableDefaults {
  constructor(
    private readonly record: Resource,
    private readonly entry: Resource,
    private readonly standard: MetadataStandard,
    private readonly notes: Notes,
    private readonly origin: Origin,
  ) {}

  apply(): void {
    const { record, standard } = this;
    if (this.#lacks(ACCESS_RIGHTS) && !record.has(pod('accessLevel'))) {
      const level = limitingCodeOf(record) === undefined ? 'public' : 'restricted public';
      this.#fill(record, ACCESS_RIGHTS, accessLevel, 'accessLevel', [level]);
    }
    if (this.#lacks(MODIFIED)) this.#modified();
    if (standard === 'fgdc') this.#geospatial();
    else if (this.#lacks(KEYWORD)) {
      const topics = record.resources(dcat('theme')).flatMap((one) => labelOf(one) ?? []);
      this.#fill(record, KEYWORD, plainText, 'keyword', topics.length > 0 ? topics : ['geospatial']);
    }
    if (standard === 'iso19139' && this.#isWanted(LANGUAGE)) this.#locales();
    this.#frequency();
    this.#nameContacts();
  }

  #isWanted(property: string): boolean {
    return !this.entry.resources(cw('noDefault')).some(({ value }) => value === property);
  }

  #lacks(property: string): boolean {
    return !this.record.has(property) && this.#isWanted(property);
  }

  #fill<T>(subject: Resource, property: string, converter: Converter<T>, field: string, texts: string[]): void {
    const before = subject.statements(property).length;
    for (const parsed of texts.map((one) => converter.parse(one))) {
      if (parsed.ok) subject.add(property, converter.toGraph(parsed.value, subject.graph));
    }
    if (subject.statements(property).length === before) return;
    this.notes.add('default-used', subject.origin ?? this.origin, { field, value: texts.join(', ') });
  }

  #modified(): void {
    const published = this.standard === 'fgdc' ? this.record.statements(dct('issued')) : [];
    const [date] = [...published, ...this.entry.statements(MODIFIED)];
    if (!date) return;
    this.record.add(MODIFIED, date.object, date.origin);
    this.notes.add('record-date-used', date.origin ?? this.origin, { value: date.object.value });
  }

  #geospatial(): void {
    const { record } = this;
    if (this.#isWanted(KEYWORD)) this.#fill(record, KEYWORD, plainText, 'geospatial keyword', ['geospatial']);
    if (this.#isWanted(dcat('theme'))) this.#fill(record, dcat('theme'), theme, 'theme', ['geospatial']);
    // The table's download is the first link, unless that shows itself to be something else.
    const [first] = record.resources(dcat('distribution'));
    const address = first?.has(dct('format')) ? undefined : first?.first(dcat('accessURL'))?.value;
    if (address !== undefined && !pageEvidence(address) && !fileTypeByLink(address) && !first?.has(dct('title'))) {
      first?.set(dcat('downloadURL'), first.take(dcat('accessURL')));
    }
    for (const one of record.resources(dcat('distribution'))) {
      if (one.has(dcat('downloadURL'))) this.typeLink(one);
    }
  }

  typeLink(distribution: Resource): void {
    if (distribution.has(dcat('mediaType'))) return;
    const type = fileTypeByLink(distribution.first(dcat('accessURL'))?.value ?? '')?.mediaType ?? 'application/http';
    this.#fill(distribution, dcat('mediaType'), mediaType, 'mediaType', [type]);
  }

  /** The catalog record's first language is its main one, and the rest are its locales. */
  #locales(): void {
    const { record, entry } = this;
    const locales = entry.statements(LANGUAGE).slice(1);
    if (locales.length === 0 && !entry.has(spellingOf(LANGUAGE))) return;
    const main = entry.statements(LANGUAGE)[0]?.origin;
    const own = record.take(LANGUAGE).filter(({ origin }) => locales.length === 0 || origin !== main);
    for (const { object, origin } of [...locales, ...own]) record.add(LANGUAGE, object, origin);
    for (const { object, origin } of entry.statements(spellingOf(LANGUAGE))) {
      record.add(spellingOf(LANGUAGE), object, origin);
    }
  }

  #frequency(): void {
    const { record, standard, notes } = this;
    const [stated] = record.statements(FREQUENCY);
    const code = euCode('frequency', stated?.object.value ?? '') ?? '';
    const isIsoCode = standard.startsWith('iso') && !record.has(spellingOf(FREQUENCY));
    const nearest = UNSCHEDULED.has(code) ? 'irregular' : isIsoCode && ISO_DURATIONS.get(code);
    if (!stated || !nearest) return;
    const origin = stated.origin ?? this.origin;
    record.take(FREQUENCY);
    record.take(spellingOf(FREQUENCY));
    liftText(nearest, { subject: record, property: FREQUENCY, converter: frequency, origin, notes });
    if (code !== 'ANNUAL_2') notes.add('frequency-approximated', origin, { value: code, detail: nearest });
  }

  /** Only an organization's name is borrowed: a person's must never stand beside another's address. */
  #nameContacts(): void {
    const { record, entry } = this;
    const contacts = [record, entry].flatMap((one) => one.resources(dcat('contactPoint')));
    const nameless = record.resources(dcat('contactPoint')).filter((one) => !one.has(vcard('fn')));
    if (nameless.length === 0) return;
    const [name] = [
      ...contacts.flatMap((one) => one.statements(vcard(one.isA(vcard('Organization')) ? 'fn' : 'organization-name'))),
      ...record
        .resources(dct('publisher'))
        .flatMap((one) => (one.isA(foaf('Person')) ? [] : one.statements(foaf('name')))),
    ];
    if (!name) return;
    for (const contact of nameless) {
      contact.add(vcard('fn'), text(name.object.value), name.origin);
      this.notes.add('contact-name-borrowed', contact.origin ?? this.origin, { value: name.object.value });
    }
  }
}

function defaultsFor(record: Resource, { notes, origin }: RenderContext): TableDefaults | undefined {
  const entry = catalogRecordOf(record);
  const standard = metadataStandardOf(entry);
  return entry && standard && new TableDefaults(record, entry, standard, notes, origin);
}

/** Does nothing to a record that came from any other standard. */
export function applyTableDefaults(record: Resource, context: RenderContext): void {
  defaultsFor(record, context)?.apply();
}

/** Project Open Data 1.0 wants a media type of a page too. */
export function typeEveryLink(record: Resource, context: RenderContext): void {
  const defaults = defaultsFor(record, context);
  for (const distribution of record.resources(dcat('distribution'))) defaults?.typeLink(distribution);
}

const LONGEST_RIGHTS = 255;

/**
 * For the formats that have one text of rights, which also explains the access level: as many statements as fit.
 * Call it once the rights have risen to the dataset.
 */
function joinRights(record: Resource, lang: string | undefined): void {
  const isWords = ({ object }: Statement): boolean =>
    object.termType === 'BlankNode' && !accessLevel.fromGraph(object).ok && labelOf(object) !== undefined;
  const words = record.statements(ACCESS_RIGHTS).filter(isWords);
  const all = [...words, ...record.statements(RIGHTS)];
  if (words.length === 0 && all.length < 2) return;
  removeWhere(record, ACCESS_RIGHTS, isWords);
  const [labels, others]: [Statement[], Statement[]] = [[], []];
  let room = LONGEST_RIGHTS;
  for (const statement of all) {
    const { object } = statement;
    const [label] = object.termType === 'Literal' ? [] : inOneLanguage(object.statements(rdfs('label')), false, lang);
    if (!label || (labels.length > 0 && label.object.value.length > room)) {
      others.push(statement);
      continue;
    }
    room -= label.object.value.length + '; '.length;
    labels.push(label);
    // It stays in the graph, so that whatever else it holds is reported.
    label.written = record.add(cw('joinedRights'), object, statement.origin).written = true;
  }
  const joined = labels
    .map(({ object }) => object.value)
    .reduce((a, b) => `${a}${/[.!]$/.test(a) ? '' : ';'} ${b}`, '');
  record.set(RIGHTS, others);
  if (labels.length === 0) return;
  const object = rights.toGraph(joined.slice('; '.length), record.graph);
  record.set(RIGHTS, [{ object, origin: labels[0]?.origin, written: false }, ...others]);
}

/** For the formats with the fields of DCAT-US 1.1 or Project Open Data 1.0. */
export function adaptToDataJson(record: Resource, context: RenderContext, lang: string | undefined): void {
  applyTableDefaults(record, context);
  joinRights(record, languageOfRecord(record, lang));
}
