import type { Literal } from '@rdfjs/types';
import { formatCount } from '../../findings/text.js';
import type { Resource, Value } from '../../graph/graph.js';
import { dcat, dct, foaf, org, pod, vcard } from '../../graph/vocabulary.js';
import { inOneLanguage, languageOfRecord } from '../../mapping/languages.js';
import { accessLevel } from '../../values/access-level.js';
import type { CalendarDate } from '../../values/calendar.js';
import type { Converter } from '../../values/converter.js';
import { date } from '../../values/date.js';
import { email, mailtoIri } from '../../values/email.js';
import { fileType, fileTypeByMediaType } from '../../values/file-type.js';
import { frequency, frequencyByCode } from '../../values/frequency.js';
import { labelOf } from '../../values/label.js';
import { language } from '../../values/language.js';
import { license, licenseByIri } from '../../values/license.js';
import { link } from '../../values/link.js';
import { mediaType } from '../../values/media-type.js';
import { period, type Period } from '../../values/period.js';
import { place, type Place } from '../../values/place.js';
import { rights } from '../../values/rights.js';
import { theme } from '../../values/theme.js';
import { readable } from './prose.js';

export interface Wording {
  text: string;
  language?: string;
}

interface Link {
  text: string;
  address?: string;
}

export interface Fact {
  label: string;
  values: Link[];
}

export interface Download {
  title: string;
  description?: string;
  format?: string;
  size?: string;
  address?: string;
  /** Whether the address is the file itself, rather than a page or a service. */
  isFile: boolean;
  /** Set when only the address tells it from its distribution's other links. */
  showsAddress: boolean;
}

/** A record in the words of its landing page. */
export interface Dataset {
  identifier: string;
  title: Wording;
  description?: Wording;
  byline: string;
  keywords: string[];
  downloads: Download[];
  facts: Fact[];
  /** The day of the last change, when that is known to the day. */
  modified?: string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

function values<T>(node: Resource, property: string, converter: Converter<T>): T[] {
  return node.statements(property).flatMap(({ object }) => {
    const parsed = converter.fromGraph(object);
    return parsed.ok ? [parsed.value] : [];
  });
}

function nameOf(value: Value, wanted?: string): string {
  if (value.termType === 'Literal') return value.value;
  const name = wordingOf(value, foaf('name'), wanted) ?? wordingOf(value, vcard('fn'), wanted);
  return name?.text ?? labelOf(value) ?? (value.termType === 'NamedNode' ? value.value : '');
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `14 June 2023`, or as much of that as is known. */
function dateInWords({ text }: CalendarDate): string {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d))?(?:-(\d\d))?(?:$|T)/.exec(text) ?? [];
  return year ? [day && Number(day), month && MONTHS[Number(month) - 1], year].filter(Boolean).join(' ') : text;
}

function periodInWords({ start, end }: Period): string {
  const [from, to] = [start, end].map((day) => day && dateInWords(day));
  if (from && to) return from === to ? from : `${from} to ${to}`;
  return from ? `From ${from}` : `Until ${to}`;
}

function placeInWords({ name, iri, box, point }: Place): Link {
  const bounds = box && `Longitude ${box.west} to ${box.east}, latitude ${box.south} to ${box.north}`;
  const position = point && `Longitude ${point[0]}, latitude ${point[1]}`;
  return { text: name ?? bounds ?? position ?? iri ?? 'An outline, given in the Turtle and JSON-LD', address: iri };
}

function sizeInWords(text: string | undefined): string | undefined {
  const bytes = Number(text);
  if (!(bytes > 0)) return undefined;
  const power = Math.min(Math.floor(Math.log10(bytes) / 3), 4);
  const unit = ['bytes', 'kB', 'MB', 'GB', 'TB'][power];
  return `${power === 0 ? formatCount(bytes) : (bytes / 1000 ** power).toFixed(1)} ${unit}`;
}

/** The publisher, then the bodies that it is part of. */
function publishers(record: Resource, wanted: string | undefined): string[] {
  const chain = new Set(record.statements(dct('publisher')).map(({ object }) => object));
  for (const body of chain) {
    if (body.termType !== 'Literal') for (const parent of body.resources(org('subOrganizationOf'))) chain.add(parent);
  }
  return [...new Set([...chain].map((body) => nameOf(body, wanted)))].filter(Boolean);
}

function contacts(record: Resource, wanted: string | undefined): Link[] {
  return record
    .resources(dcat('contactPoint'))
    .flatMap((contact) => [
      { text: nameOf(contact, wanted) },
      ...values(contact, vcard('hasEmail'), email).map((address) => ({ text: address, address: mailtoIri(address) })),
    ]);
}

function factsOf(record: Resource, wanted: string | undefined): Fact[] {
  const texts = (list: string[]) => list.map((text) => ({ text }));
  const links = (...properties: string[]) =>
    properties.flatMap((property) => values(record, property, link)).map((address) => ({ text: address, address }));
  const days = (property: string) => texts(values(record, property, date).map(dateInWords));
  const holders = [record, ...record.resources(dcat('distribution'))];
  const licenses = holders.flatMap((holder) => values(holder, dct('license'), license));
  const frequencies = values(record, dct('accrualPeriodicity'), frequency);
  const table: Record<string, Link[]> = {
    Publisher: texts(publishers(record, wanted)),
    Creator: texts(record.statements(dct('creator')).map(({ object }) => nameOf(object, wanted))),
    Contact: contacts(record, wanted),
    License: licenses.map(({ iri, title, terms }) => ({
      text: title ?? terms ?? (iri && licenseByIri(iri)?.title) ?? iri ?? '',
      address: iri,
    })),
    Rights: texts(holders.flatMap((holder) => values(holder, dct('rights'), rights))),
    Access: texts(values(record, dct('accessRights'), accessLevel).map(capitalised)),
    'Last updated': days(dct('modified')),
    Released: days(dct('issued')),
    'Update frequency': texts(
      frequencies.map(({ code = '', duration = '' }) => frequencyByCode(code)?.label ?? duration),
    ),
    'Period covered': texts(values(record, dct('temporal'), period).map(periodInWords)),
    'Area covered': values(record, dct('spatial'), place).map(placeInWords),
    Theme: texts(values(record, dcat('theme'), theme).map(({ label }) => label)),
    Language: texts(values(record, dct('language'), language).map(({ name, tag }) => name ?? tag)),
    Homepage: links(dcat('landingPage')),
    Service: links(dcat('endpointURL')),
    Documentation: links(pod('describedBy'), foaf('page'), dct('references')),
    Identifier: texts(record.statements(dct('identifier')).map(({ object }) => nameOf(object))),
  };
  return Object.entries(table)
    .map(([label, all]) => ({
      label,
      values: [...new Map(all.map((one) => [one.text, one])).values()].filter(({ text }) => text),
    }))
    .filter((fact) => fact.values.length > 0);
}

function formatOf(distribution: Resource): string | undefined {
  const [type] = values(distribution, dcat('mediaType'), mediaType);
  const ofType = type && ('type' in type ? (fileTypeByMediaType(type.type)?.label ?? type.type) : type.format.label);
  return values(distribution, dct('format'), fileType)[0]?.label ?? ofType;
}

function fileNameIn(address = 'Untitled'): string {
  return address.split(/[?#]/, 1)[0]?.split('/').findLast(Boolean) ?? address;
}

function descriptionOf(node: Resource, wanted: string | undefined): Wording | undefined {
  const wording = wordingOf(node, dct('description'), wanted);
  return wording && { ...wording, text: readable(wording.text) };
}

function downloadsOf(distribution: Resource, wanted: string | undefined): Download[] {
  const files = values(distribution, dcat('downloadURL'), link);
  const addresses = [...new Set([...files, ...values(distribution, dcat('accessURL'), link)])];
  return (addresses.length > 0 ? addresses : [undefined]).map((address) => ({
    title: wordingOf(distribution, dct('title'), wanted)?.text ?? fileNameIn(address),
    description: descriptionOf(distribution, wanted)?.text,
    format: formatOf(distribution),
    size: sizeInWords(distribution.text(dcat('byteSize'))),
    address,
    isFile: address !== undefined && files.includes(address),
    showsAddress: addresses.length > 1,
  }));
}

function literalsOf(node: Resource, property: string, many: boolean, wanted: string | undefined): Literal[] {
  const chosen = inOneLanguage(node.statements(property), many, wanted);
  return chosen.flatMap(({ object }) => (object.termType === 'Literal' && object.value.trim() !== '' ? [object] : []));
}

export function wordingOf(node: Resource, property: string, wanted: string | undefined): Wording | undefined {
  const [literal] = literalsOf(node, property, false, wanted);
  return literal && { text: literal.value, language: literal.language || wanted };
}

/** @param lang The language to pick among translations. */
export function describe(record: Resource, lang: string | undefined): Dataset {
  const wanted = languageOfRecord(record, lang);
  const identifier = record.text(dct('identifier')) ?? record.value;
  const [modified] = values(record, dct('modified'), date);
  return {
    identifier,
    title: wordingOf(record, dct('title'), wanted) ?? { text: identifier },
    description: descriptionOf(record, wanted),
    byline: [publishers(record, wanted)[0], modified && `Updated ${dateInWords(modified)}`].filter(Boolean).join(' · '),
    keywords: literalsOf(record, dcat('keyword'), true, wanted).map(({ value }) => value),
    downloads: record.resources(dcat('distribution')).flatMap((distribution) => downloadsOf(distribution, wanted)),
    facts: factsOf(record, wanted),
    modified: modified && /^\d{4}-\d\d-\d\d/.exec(modified.text)?.[0],
  };
}
