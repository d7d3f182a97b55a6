// The properties that stand beside another: one for the publisher's spelling of its values, one for their redaction.
import type { Resource, Statement } from '../graph/graph.js';
import { expand, localName, PREFIXES } from '../graph/vocabulary.js';
import { memoised } from '../values/memo.js';
import { jsonOfLiteral } from './own-keys.js';

/** The properties that go by their local name, as in `spelling:modified`. Users store these terms: never change one. */
const BY_LOCAL_NAME = new Map(
  `dcat:accessURL dcat:bbox dcat:byteSize dcat:centroid dcat:compressFormat dcat:contactPoint dcat:distribution
  dcat:downloadURL dcat:endDate dcat:endpointDescription dcat:endpointURL dcat:hadRole dcat:keyword dcat:landingPage
  dcat:mediaType dcat:packageFormat dcat:spatialResolutionInMeters dcat:startDate dcat:temporalResolution dcat:theme
  dct:accessRights dct:accrualPeriodicity dct:conformsTo dct:created dct:description dct:format dct:identifier
  dct:isPartOf dct:isReferencedBy dct:issued dct:language dct:license dct:medium dct:modified dct:provenance
  dct:publisher dct:references dct:relation dct:rights dct:source dct:spatial dct:temporal dct:title dct:type
  dqv:inDimension foaf:homepage foaf:mbox foaf:name foaf:page foaf:primaryTopic geodcatap:spatialResolutionAsText
  locn:geometry org:subOrganizationOf owl:sameAs pod:accessLevel pod:bureauCode pod:dataQuality pod:describedBy
  pod:describedByType pod:primaryITInvestmentUII pod:programCode pod:systemOfRecords rdf:value rdfs:seeAlso
  schema:image spdx:algorithm vcard:fn vcard:hasEmail vcard:hasURL
  http://purl.org/linked-data/sdmx/2009/attribute#unitMeasure`
    .split(/\s+/)
    .map((name) => [localName(name), expand(name) ?? name]),
);

/** The property whose companions have another's local name. */
export const namesakeOf = (property: string): string | undefined => BY_LOCAL_NAME.get(localName(property));

const companion = (prefix: string): ((property: string) => string) =>
  memoised((property) => prefix + (namesakeOf(property) === property ? localName(property) : property));

export const spellingOf = companion(PREFIXES.spelling);
export const redactionOf = companion(PREFIXES.redacted);

/**
 * Release 0.1.0 went by the local name for every property, so stored RDF can have a companion there.
 * @returns Its own companion, and the older one where that is another.
 */
const bothOf = (prefix: string, companionOf: (property: string) => string): ((property: string) => [string, string?]) =>
  memoised((property) => {
    const [own, older] = [companionOf(property), prefix + localName(property)];
    return own === older ? [own] : [own, older];
  });

export const spellingTerms = bothOf(PREFIXES.spelling, spellingOf);
const redactionTerms = bothOf(PREFIXES.redacted, redactionOf);

/** A redaction under a local name that another property has is that one's, unless it withholds a value that is there. */
export function redactionsOf(subject: Resource, property: string): readonly Statement[] {
  const [own, older] = redactionTerms(property);
  if (older === undefined || !subject.has(older) || subject.has(own)) return subject.statements(own);
  const namesake = namesakeOf(property);
  if (namesake === undefined) return subject.statements(older);
  // A mark in a list stands beside the list's other values.
  const whole = subject.statements(older).filter(({ object }) => typeof jsonOfLiteral(object) === 'string');
  return subject.has(namesake) && !subject.has(property) ? whole : [];
}

/** Takes the companions that are surely a property's along to the property that replaces it. */
export function moveCompanions(subject: Resource, from: string, to: string): void {
  for (const [prefix, companionOf] of [
    [PREFIXES.spelling, spellingOf],
    [PREFIXES.redacted, redactionOf],
  ] as const) {
    if (!subject.has(prefix + from)) continue;
    for (const { object, origin } of subject.take(prefix + from)) subject.add(companionOf(to), object, origin);
  }
}
