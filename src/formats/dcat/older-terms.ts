// Terms of DCAT 1 and 2, of national profiles and of the official DCAT-US 1.1 context, and what the hub calls them.
import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { byIri, iri, iris } from '../../graph/names.js';
import { dcat, dct, namespace, PREFIXES, shorten } from '../../graph/vocabulary.js';
import { moveCompanions } from '../../mapping/companions.js';
import { memoised } from '../../values/memo.js';
import { KNOWN_PROPERTIES } from './terms.js';

/** What a node is to the record. It decides what a general term such as `rdfs:label` stands for. */
export type Role = 'record' | 'distribution' | 'agent' | 'contact' | 'period';

export const ROLES = byIri<Role>([
  ['dcat:distribution adms:sample', 'distribution'],
  ['dct:publisher dct:creator dct:contributor dct:rightsHolder org:subOrganizationOf', 'agent'],
  ['dcat:contactPoint', 'contact'],
  ['dct:temporal', 'period'],
]);

const SYNONYMS = new Map([
  ...byIri([
    ['adms:contactPoint', 'dcat:contactPoint'],
    ['dcat:identifier', 'dct:identifier'],
    ['dcat:references foaf:Document', 'dct:references'],
    ['dcat:isPartOf', 'dct:isPartOf'],
    ['dcat:systemOfRecords', 'pod:systemOfRecords'],
    ['dcat:dataDictionary', 'pod:describedBy'],
    ['dct:mediaType', 'dcat:mediaType'],
    ['vcard:email', 'vcard:hasEmail'],
  ]),
  ['http://www.w3.org/2007/05/powder#describedby', 'pod:describedBy'],
  ['http://www.w3.org/2007/05/powder-s#describedby', 'pod:describedBy'],
]);

/** Feeds that are made from templates get the case wrong, as ArcGIS Hub's does with `dcat:accessUrl`. */
const BY_LOWER_CASE = new Map(KNOWN_PROPERTIES.map((property) => [property.toLowerCase(), property]));
const dcatapit = namespace('http://dati.gov.it/onto/dcatapit#');

/** A slip in the JSON-LD examples of Project Open Data, which catalogs copied. */
const MISTYPED_DCT = `${PREFIXES.dct}#`;

/** For each property, those that stand in for it where it is missing. The first that is present is taken. */
function standIns(rows: Record<string, string>): [string, string[]][] {
  return Object.entries(rows).map(([property, others]) => [iri(property), iris(others)]);
}

const DESCRIBED = {
  'dct:title': 'dc:title rdfs:label',
  'dct:description': 'dc:description rdfs:comment',
  'dct:language': 'dc:language',
  'dct:rights': 'dc:rights',
};

const STAND_INS: Record<Role, [string, string[]][]> = {
  record: standIns({
    ...DESCRIBED,
    'dct:identifier': 'dc:identifier',
    'dct:publisher': 'dc:publisher',
    'dct:creator': 'dc:creator',
    'dcat:version': 'owl:versionInfo',
  }),
  distribution: standIns({ ...DESCRIBED, 'dct:format': 'dc:format' }),
  agent: standIns({ 'foaf:name': 'skos:prefLabel rdfs:label vcard:fn vcard:organization-name schema:name dct:title' }),
  contact: standIns({ 'vcard:fn': 'foaf:name rdfs:label schema:name', 'vcard:hasEmail': 'foaf:mbox schema:email' }),
  period: [
    [dcat('startDate'), [iri('schema:startDate'), 'https://schema.org/startDate', dcatapit('startDate')]],
    [dcat('endDate'), [iri('schema:endDate'), 'https://schema.org/endDate', dcatapit('endDate')]],
  ],
};

function move(node: Resource, from: string, to: string, notes: Notes): void {
  for (const { object, origin } of node.take(from)) {
    node.add(to, object, origin);
    if (origin) notes.add('older-term', origin, { detail: shorten(to) });
  }
  moveCompanions(node, from, to);
}

const properName = memoised((property) => {
  const synonym = SYNONYMS.get(property);
  if (synonym) return iri(synonym);
  if (property.startsWith(MISTYPED_DCT)) return dct(property.slice(MISTYPED_DCT.length));
  return BY_LOWER_CASE.get(property.toLowerCase()) ?? property;
});

export function renameSynonyms(node: Resource, notes: Notes): void {
  for (const property of node.properties.keys()) {
    const proper = properName(property);
    if (proper !== property) move(node, property, proper, notes);
  }
}

const NAME_PARTS = [
  iris('foaf:givenName foaf:firstName vcard:given-name schema:givenName'),
  iris('foaf:familyName foaf:lastName foaf:surname vcard:family-name schema:familyName'),
];

/** A person can go by the parts of a name alone. */
function joinName(node: Resource, property: string, notes: Notes): void {
  if (node.has(property)) return;
  const holders = [node, ...node.resources(iri('vcard:hasName'))];
  const parts = NAME_PARTS.flatMap((names) =>
    holders.flatMap((holder) => names.flatMap((name) => holder.statements(name))).slice(0, 1),
  ).filter(({ object }) => object.termType === 'Literal');
  const [first] = parts;
  if (!first) return;
  const name = parts.map(({ object }) => object.value.trim()).join(' ');
  node.add(property, text(name), first.origin);
  node.addType(iri(property === iri('foaf:name') ? 'foaf:Person' : 'vcard:Individual'));
  if (first.origin) notes.add('name-from-parts', first.origin, { value: name });
  // The whole name accounts for its parts.
  for (const part of parts) part.origin = undefined;
}

export function takeStandIns(node: Resource, role: Role, notes: Notes): void {
  const take = (property: string, others: string[]): void => {
    const other = node.has(property) ? undefined : others.find((one) => node.has(one));
    if (other === undefined) return;
    // An agent may be a contact or a concept as well, which needs the term that it has.
    const kept = role === 'agent' || role === 'contact' ? node.statements(other) : [];
    move(node, other, property, notes);
    if (node.termType === 'NamedNode') for (const { object } of kept) node.add(other, object);
  };
  for (const [property, others] of STAND_INS[role]) take(property, others);
  if (role === 'agent' || role === 'contact') joinName(node, iri(role === 'agent' ? 'foaf:name' : 'vcard:fn'), notes);
  if (role === 'record' && !node.isA(dcat('Catalog'))) take(dcat('landingPage'), [iri('foaf:homepage')]);
}
