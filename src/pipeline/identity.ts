import { excerpt, type Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { catalogRecordOf } from '../graph/catalog-record.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { mintIri } from '../graph/mint.js';
import { dcat, dct } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { inOneLanguage } from '../mapping/languages.js';
import { nameAsMinted } from '../mapping/marks.js';
import { recordIri } from '../mapping/record-iri.js';
import { identifierIri } from '../values/iri.js';
import { labelOf } from '../values/label.js';
import { briefOf, linkServedDatasets, servedIdentifiers, type Brief, type ServedDataset } from './served.js';

/** What a record is known by, before other records are taken into account. */
export interface Identity {
  identifier: string | undefined;
  title: string | undefined;
  publisher: string;
  /** Its IRI, unless an earlier record has that. */
  iri: string;
  /** Whether the source gave it that IRI. */
  isNamed: boolean;
  /** The identifier of the record that it is part of. */
  parent: string | undefined;
  /** The IRI that the parent has if it has the same publisher, as it nearly always does. */
  parentIri: string | undefined;
  /** Where the title is the identifier: what could tell it from another record with that title. */
  qualifiers?: string[];
  /** The identifiers of the datasets that a service serves. */
  serves?: string[];
  /** For a dataset that a service may know by its identifier. */
  brief?: Brief;
  /** For public output: how the record is marked, the other records that it says something of, and those that it closes. */
  access?: { state: 'withheld' | 'marked' | 'unmarked'; mentions: string[]; closed: string[] };
}

/** What only the whole catalog can tell about a record. */
export interface Placement {
  /** How many earlier records wanted the same IRI. */
  occurrence?: number;
  /** Where an earlier record with the same identifier stands. */
  clash?: string;
  parentIri?: string;
  parentFault?: 'parent-missing' | 'parent-circular';
  /** The identifier that it gets in place of a title that an earlier record has. */
  identifier?: string;
  served?: Map<string, ServedDataset>;
  /** Those of its mentions that are withheld. */
  withheld?: string[];
  /** Set when another description of the same record is withheld. */
  isWithheldCopy?: boolean;
}

function firstText(subject: Resource, property: string): string | undefined {
  const [first] = inOneLanguage(subject.statements(property), false);
  return first?.object.termType === 'BlankNode' ? undefined : first?.object.value.trim() || undefined;
}

/** The link to a parent that is known only by its identifier. */
function parentLink(record: Resource): (Statement & { object: Resource }) | undefined {
  for (const link of record.statements(dct('isPartOf'))) {
    const { object } = link;
    if (object.termType !== 'Literal' && object.has(dct('identifier'))) return link as Statement & { object: Resource };
  }
  return undefined;
}

export function identify(record: Resource, base: string | undefined): Identity {
  const [identifier, title] = [firstText(record, dct('identifier')), firstText(record, dct('title'))];
  const agent = record.first(dct('publisher'));
  const publisher = (agent?.termType === 'Literal' ? agent.value : agent && labelOf(agent))?.trim() ?? '';
  const iriOf = (resource: Resource, id: string | undefined): string => {
    if (resource.termType === 'NamedNode') return resource.value;
    if (id === undefined) return mintIri(base, 'dataset', publisher, '', title ?? '');
    return recordIri(id, publisher, base);
  };
  const stub = parentLink(record)?.object;
  const parent = stub && firstText(stub, dct('identifier'));
  const parentIri = stub && parent !== undefined ? iriOf(stub, parent) : undefined;
  return {
    identifier,
    title,
    publisher,
    iri: iriOf(record, identifier),
    isNamed: record.termType === 'NamedNode',
    parent,
    parentIri,
  };
}

/** The facts of a record that could follow its title, best first. */
function qualifiersOf(record: Resource): string[] {
  const facts = ['alternative', 'creator', 'issued'].map(dct).concat(dcat('version'));
  const links = record.resources(dcat('distribution')).map((one) => one.first(dcat('downloadURL')));
  return [...facts.map((property) => record.first(property)), links.find(Boolean)].flatMap((fact) =>
    fact ? (quoteValue(fact) ?? []) : [],
  );
}

/** Adds what records need of each other that have a catalog record of their own, and no IRIs to link by. */
export function identifyLinks(record: Resource, identity: Identity): void {
  if (!catalogRecordOf(record)) return;
  const [identifier, title] = [dct('identifier'), dct('title')].map((property) => record.statements(property)[0]);
  const serves = servedIdentifiers(record);
  if (serves.length > 0) identity.serves = serves;
  if (identifier?.origin && identifier.origin === title?.origin) identity.qualifiers = qualifiersOf(record);
  else identity.brief = briefOf(record);
}

/** Gives such a record its identifier, its catalog record an IRI, and its links their ends. */
export function placeLinks(record: Resource, placement: Placement, base: string | undefined): void {
  const entry = catalogRecordOf(record);
  if (!entry) return;
  nameAsMinted(entry, mintIri(base, 'record', record.value));
  linkServedDatasets(record, placement.served);
  if (placement.identifier === undefined) return;
  const [title] = record.take(dct('identifier'));
  record.add(dct('identifier'), text(placement.identifier), title?.origin);
}

/** Two records never share an IRI: each later one gets its own. */
export function iriAt(iri: string, occurrence: number | undefined, base: string | undefined): string {
  return occurrence ? mintIri(base, 'dataset', iri, '', '', String(occurrence)) : iri;
}

/** Names a record, its distributions and its parent. */
export function giveIris(record: Resource, identity: Identity, placement: Placement, base: string | undefined): void {
  const iri = iriAt(identity.iri, placement.occurrence, base);
  const stub = parentLink(record)?.object;
  if (iri !== record.value) {
    if (identity.isNamed && identity.identifier === undefined) record.add(dct('identifier'), text(record.value));
    nameAsMinted(record, iri);
  }
  const parentIri = placement.parentIri ?? identity.parentIri;
  const isKnown = !placement.parentFault || identifierIri(identity.parent ?? '') !== undefined;
  if (stub?.termType === 'BlankNode' && parentIri !== undefined && parentIri !== iri && isKnown) {
    record.graph.rename(stub, parentIri);
  }
  const seen = new Map<string, number>();
  for (const distribution of record.resources(dcat('distribution'))) {
    if (distribution.termType === 'NamedNode') continue;
    const link = distribution.first(dcat('downloadURL')) ?? distribution.first(dcat('accessURL'));
    const name = link?.value ?? firstText(distribution, dct('title')) ?? '';
    const occurrence = seen.get(name) ?? 0;
    seen.set(name, occurrence + 1);
    nameAsMinted(distribution, mintIri(base, 'distribution', iri, name, String(occurrence)));
  }
}

export interface Strictness {
  /** Whether the record's IRI is identity enough, so that faults of identifiers are only warnings. */
  hasOwnIri: boolean;
  needsParents: boolean;
}

/** Notes what is wrong between this record and others. */
export function notePlacement(
  record: Resource,
  identity: Identity,
  placement: Placement,
  strictness: Strictness,
  origin: Origin,
  notes: Notes,
): void {
  const { clash, parentFault } = placement;
  const lenient = strictness.hasOwnIri ? 'warning' : undefined;
  if (clash !== undefined) {
    const place = record.statements(dct('identifier'))[0]?.origin ?? origin;
    if (placement.identifier) notes.add('identifier-qualified', place, { value: placement.identifier, detail: clash });
    else notes.add('identifier-shared', place, { value: identity.identifier, detail: clash, severity: lenient });
  } else if (placement.occurrence && (identity.isNamed || identity.identifier !== undefined)) {
    notes.add('iri-shared', origin, { value: identity.iri, severity: lenient });
  }
  if (parentFault) {
    const severity = lenient ?? (strictness.needsParents ? 'error' : undefined);
    notes.add(parentFault, parentLink(record)?.origin ?? origin, { value: identity.parent, severity });
  }
}

/** A dataset with neither an identifier nor an IRI gets an IRI that changes with its title. Only some targets refuse it. */
export function noteAnonymity(
  record: Resource,
  identity: Identity,
  isLenient: boolean,
  origin: Origin,
  notes: Notes,
): void {
  if (identity.identifier !== undefined || identity.isNamed || !record.isA(dcat('Dataset'))) return;
  const place = record.placeOf?.(dct('identifier')) ?? origin;
  notes.add('identifier-missing', place, { severity: isLenient ? 'warning' : undefined });
}

/** What findings call a record. */
export function recordName({ identifier, iri, isNamed, title }: Identity): string | undefined {
  const name = identifier ?? (isNamed ? iri : title);
  return name === undefined ? undefined : excerpt(name);
}
