import { excerpt, type Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { mintIri } from '../graph/mint.js';
import { dcat, dct } from '../graph/vocabulary.js';
import { inOneLanguage } from '../mapping/languages.js';
import { nameAsMinted } from '../mapping/marks.js';
import { recordIri } from '../mapping/record-iri.js';
import { identifierIri } from '../values/iri.js';
import { labelOf } from '../values/label.js';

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
}

/** What only the whole catalog can tell about a record. */
export interface Placement {
  /** How many earlier records wanted the same IRI. */
  occurrence?: number;
  /** Where an earlier record with the same identifier stands. */
  clash?: string;
  parentIri?: string;
  parentFault?: 'parent-missing' | 'parent-circular';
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
    notes.add('identifier-shared', place, { value: identity.identifier, detail: clash, severity: lenient });
  } else if (placement.occurrence && (identity.isNamed || identity.identifier !== undefined)) {
    notes.add('iri-shared', origin, { value: identity.iri, severity: lenient });
  }
  if (parentFault) {
    const severity = lenient ?? (strictness.needsParents ? 'error' : undefined);
    notes.add(parentFault, parentLink(record)?.origin ?? origin, { value: identity.parent, severity });
  }
}

/** A dataset with neither an identifier nor an IRI gets an IRI that changes with its title. */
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
