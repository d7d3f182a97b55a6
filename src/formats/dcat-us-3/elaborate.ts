// The reverse of simplify.ts: the hub's links and texts become the nodes that 3.0 writes as objects.
import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Resource, Statement, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { hasOnly, replaceObjects } from '../../graph/statements.js';
import { adms, dcat, dct, owl, pod, PREFIXES, skos, vcard } from '../../graph/vocabulary.js';
import { leftOut, quoteValue } from '../../mapping/carried.js';
import { period } from '../../values/period.js';
import { place } from '../../values/place.js';
import { theme } from '../../values/theme.js';
import { ACCESS_STATEMENT, dcatUs, DOCUMENT_PROPERTIES, IDENTIFIER } from './mapping.js';

const [ACCESS_URL, TITLE, LABEL] = [dcat('accessURL'), dct('title'), skos('prefLabel')];
const CATALOGUED = ['Dataset', 'DatasetSeries', 'DataService', 'Distribution', 'Catalog'].map(dcat);
const CONCEPT_PROPERTIES = [
  dcat('theme'),
  dct('subject'),
  dct('type'),
  adms('status'),
  adms('representationTechnique'),
  `${PREFIXES.dcatap}availability`,
  dcatUs('restrictionStatus'),
  dcatUs('specificRestriction'),
];

function nodeWith({ graph }: Resource, property: string, value: Value, origin: Origin | undefined): Resource {
  const node = graph.blank();
  node.origin = origin;
  node.add(property, value, origin);
  return node;
}

/** Whether a value is only an address. A page that is also a dataset's IRI says nothing of itself either. */
function isAddress(value: Value): boolean {
  if (value.termType !== 'NamedNode') return value.termType === 'Literal';
  return hasOnly(value) || CATALOGUED.some((type) => value.isA(type));
}

function elaborateIdentifier(subject: Resource): void {
  const statements = subject.statements(dct('identifier'));
  for (const statement of statements) {
    const { object, origin } = statement;
    statement.written = true;
    const isElaborate = statement === statements[0] && subject.has(IDENTIFIER);
    if (isElaborate) continue;
    const node = nodeWith(subject, skos('notation'), object, origin);
    subject.add(subject.has(IDENTIFIER) ? adms('identifier') : IDENTIFIER, node, origin);
  }
  const hasOwnIri = subject.termType === 'NamedNode' && !subject.isMinted;
  if (subject.has(IDENTIFIER) || !hasOwnIri || !subject.isA(dcat('Dataset'))) return;
  subject.add(IDENTIFIER, nodeWith(subject, skos('notation'), text(subject.value), undefined));
}

function elaborateDictionary(subject: Resource): void {
  const [links, types] = [subject.take(pod('describedBy')), subject.take(pod('describedByType'))];
  const origin = (links[0] ?? types[0])?.origin;
  if (subject.has(dcatUs('describedBy')) || links.length + types.length === 0) return;
  const node = subject.graph.blank();
  node.origin = origin;
  node.set(ACCESS_URL, links);
  node.set(dcat('mediaType'), types);
  subject.add(dcatUs('describedBy'), node, origin);
}

function elaborateDocument(subject: Resource, property: string, { object, origin }: Statement, notes: Notes): Resource {
  const node = isAddress(object) ? nodeWith(subject, ACCESS_URL, object, origin) : (object as Resource);
  const hasAddress = [ACCESS_URL, dcat('downloadURL'), owl('sameAs')].some((one) => node.has(one));
  if (!hasAddress && node.termType === 'NamedNode') node.add(ACCESS_URL, node, origin);
  if (node.has(TITLE)) return node;
  if (property === DOCUMENT_PROPERTIES[1] || !subject.has(TITLE)) {
    const address = quoteValue(node.first(ACCESS_URL) ?? node);
    if (address === undefined) return node;
    node.add(TITLE, text(address));
    if (origin) notes.add('title-from-link', origin, { value: address });
  } else {
    for (const { object: title } of subject.statements(TITLE)) node.add(TITLE, title);
  }
  return node;
}

function elaborateStandard(subject: Resource, { object, origin }: Statement): Resource | undefined {
  if (!isAddress(object)) return undefined;
  return nodeWith(subject, IDENTIFIER, nodeWith(subject, skos('notation'), text(object.value), origin), origin);
}

/** A concept that has only words, or only an address, is written as that text. */
function elaborateConcept(subject: Resource, { object, origin }: Statement): Resource | undefined {
  if (object.termType !== 'Literal' && object.has(LABEL) && object.text(LABEL) !== object.value) return undefined;
  const parsed = theme.fromGraph(object);
  if (!parsed.ok) return undefined;
  const { iri, label } = parsed.value;
  if (object.termType === 'Literal' || iri === label) return nodeWith(subject, LABEL, text(label), origin);
  object.add(LABEL, text(label));
  return undefined;
}

/** Older DCAT gives periods and places in forms that only their converters know. */
function elaborateExtent(subject: Resource): void {
  replaceObjects(subject, dct('temporal'), (object) => {
    if (object.termType !== 'Literal' && (object.has(dcat('startDate')) || object.has(dcat('endDate'))))
      return undefined;
    const parsed = period.fromGraph(object);
    return parsed.ok ? period.toGraph(parsed.value, subject.graph) : subject.graph.blank();
  });
  replaceObjects(subject, dct('spatial'), (object) => {
    const parsed = object.termType === 'Literal' ? place.fromGraph(object) : undefined;
    return parsed?.ok ? place.toGraph(parsed.value, subject.graph) : undefined;
  });
}

/** A contact needs a name and an address. One that lacks either is left out, unless there is no better. */
function keepCompleteContacts(subject: Resource, notes: Notes): void {
  const contacts = subject.statements(dcat('contactPoint'));
  const lackOf = ({ object }: Statement): string | undefined => {
    if (object.termType === 'Literal' || !object.has(vcard('hasEmail'))) return 'e-mail address';
    return object.has(vcard('fn')) || object.has(vcard('organization-name')) ? undefined : 'name';
  };
  const complete = contacts.filter((contact) => !lackOf(contact));
  const isRequired = subject.isA(dcat('Dataset')) || subject.isA(dcat('DataService'));
  if (complete.length === contacts.length || (complete.length === 0 && isRequired)) return;
  for (const contact of contacts) {
    const [detail, { origin }] = [lackOf(contact), contact];
    if (detail && origin) notes.add('incomplete', origin, { ...leftOut(contact), detail });
  }
  subject.set(dcat('contactPoint'), complete);
}

export function elaborate(root: Resource, notes: Notes): void {
  // Of a parent, only the identifier is written, and as text.
  const parents = root.resources(dct('isPartOf')).filter((parent) => parent !== root);
  for (const subject of root.graph.subjects()) {
    if (hasOnly(subject) || parents.includes(subject)) continue;
    elaborateIdentifier(subject);
    elaborateDictionary(subject);
    elaborateExtent(subject);
    keepCompleteContacts(subject, notes);
    if (subject.has(ACCESS_STATEMENT)) subject.set(dct('accessRights'), subject.take(ACCESS_STATEMENT));
    for (const property of DOCUMENT_PROPERTIES) {
      replaceObjects(subject, property, (_, statement) => elaborateDocument(subject, property, statement, notes));
    }
    replaceObjects(subject, dct('conformsTo'), (_, statement) => elaborateStandard(subject, statement));
    for (const property of CONCEPT_PROPERTIES) {
      replaceObjects(subject, property, (_, statement) => elaborateConcept(subject, statement));
    }
  }
}
