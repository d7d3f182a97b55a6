// What DCAT-AP 3.0.1 asks of each class, as far as a writer can see to it. The shapes, not this table, judge the result.
import { byIri, iri, iris } from './terms.js';

/** What a property's values must be. */
export type Range =
  | { kind: 'text' }
  | { kind: 'typed'; datatypes: string[] }
  | { kind: 'node'; type?: string; named?: boolean; looser?: string };

export interface PropertyRule {
  range: Range;
  single: boolean;
}

export interface ClassRule {
  properties: Map<string, PropertyRule>;
  /** Without these, a node can't be stated to have the class. */
  needs: string[];
  /** The needed property that any label of the node can fill, or failing that its IRI. */
  label?: string;
}

const text: Range = { kind: 'text' };
const anyNode: Range = { kind: 'node' };
const typed = (datatypes: string): Range => ({ kind: 'typed', datatypes: iris(datatypes) });
const node = (type: string): Range => ({ kind: 'node', type: iri(type) });
const named = (type: string): Range => ({ kind: 'node', type: iri(type), named: true });
/** A link to another record. Where that is not described, the link still holds under a more general property. */
const record = (type: string, looser = 'dct:relation'): Range => ({
  kind: 'node',
  type: iri(type),
  looser: iri(looser),
});

const RANGES = byIri<Range>([
  ['dct:title dct:description dct:identifier dcat:keyword dcat:version adms:versionNotes', text],
  ['foaf:name skos:prefLabel skos:notation dcat:bbox dcat:centroid locn:geometry', text],
  ['dct:issued dct:modified dcat:startDate dcat:endDate', typed('xsd:date xsd:dateTime xsd:gYear xsd:gYearMonth')],
  ['dcat:byteSize', typed('xsd:nonNegativeInteger')],
  ['dcat:spatialResolutionInMeters', typed('xsd:decimal')],
  ['dcat:temporalResolution', typed('xsd:duration')],
  ['spdx:checksumValue', typed('xsd:hexBinary')],
  ['dcat:accessURL dcat:downloadURL dcat:endpointURL dcat:endpointDescription', anyNode],
  ['dct:relation dct:isReferencedBy spdx:algorithm foaf:primaryTopic', anyNode],
  ['dct:publisher dct:creator', node('foaf:Agent')],
  ['dcat:contactPoint', node('vcard:Kind')],
  ['dcat:distribution adms:sample', node('dcat:Distribution')],
  ['dcat:landingPage foaf:page foaf:homepage', node('foaf:Document')],
  ['dct:type adms:status dcatap:availability', node('skos:Concept')],
  ['dcat:theme', named('skos:Concept')],
  ['dcat:themeTaxonomy', node('skos:ConceptScheme')],
  ['dcatap:applicableLegislation', named('eli:LegalResource')],
  ['dct:accessRights dct:rights', node('dct:RightsStatement')],
  ['dct:license', node('dct:LicenseDocument')],
  ['dct:accrualPeriodicity', node('dct:Frequency')],
  ['dct:conformsTo', node('dct:Standard')],
  ['dct:language', node('dct:LinguisticSystem')],
  ['dct:provenance', node('dct:ProvenanceStatement')],
  ['dct:spatial', node('dct:Location')],
  ['dct:temporal', node('dct:PeriodOfTime')],
  ['dct:format', node('dct:MediaTypeOrExtent')],
  ['dcat:mediaType dcat:compressFormat dcat:packageFormat', node('dct:MediaType')],
  ['adms:identifier', node('adms:Identifier')],
  ['spdx:checksum', node('spdx:Checksum')],
  ['odrl:hasPolicy', node('odrl:Policy')],
  ['prov:qualifiedAttribution', node('prov:Attribution')],
  ['prov:wasGeneratedBy', node('prov:Activity')],
  ['time:hasBeginning time:hasEnd', node('time:Instant')],
  ['dcat:qualifiedRelation', node('dcat:Relationship')],
  ['dcat:hadRole', node('dcat:Role')],
  ['dcat:record', node('dcat:CatalogRecord')],
  ['dct:hasVersion dcat:servesDataset dcat:dataset', record('dcat:Dataset')],
  ['dct:source', record('dcat:Dataset', 'prov:wasDerivedFrom')],
  ['dcat:inSeries', record('dcat:DatasetSeries', 'dct:isPartOf')],
  ['dcat:accessService dcat:service', record('dcat:DataService')],
  ['dcat:catalog dct:hasPart dct:isPartOf', record('dcat:Catalog')],
]);

interface Row {
  one?: string;
  many?: string;
  needs?: string;
  label?: string;
  /** Where this class differs from `RANGES`. */
  ranges?: [string, Range][];
}

function rule({ one = '', many = '', needs = '', label, ranges = [] }: Row): ClassRule {
  const own = byIri(ranges);
  const entries = (names: string, single: boolean): [string, PropertyRule][] =>
    iris(names).map((property) => [property, { range: own.get(property) ?? RANGES.get(property) ?? anyNode, single }]);
  return {
    properties: new Map([...entries(one, true), ...entries(many, false)]),
    needs: iris(needs),
    label: label && iri(label),
  };
}

// prettier-ignore
export const CLASS_RULES = byIri<ClassRule>([
  ['dcat:Dataset', rule({
    needs: 'dct:title dct:description',
    one: `dct:publisher dct:issued dct:modified dct:accessRights dct:accrualPeriodicity dcat:version
      dcat:spatialResolutionInMeters dcat:temporalResolution`,
    many: `dct:title dct:description dct:identifier dcat:keyword dcat:theme dcat:contactPoint dcat:distribution
      dcat:landingPage foaf:page dct:language dct:spatial dct:temporal dct:conformsTo dct:creator dct:provenance dct:type
      dct:relation dct:isReferencedBy dct:source dct:hasVersion dcat:inSeries dcat:qualifiedRelation adms:identifier
      adms:sample adms:versionNotes dcatap:applicableLegislation prov:qualifiedAttribution prov:wasGeneratedBy`,
  })],
  ['dcat:Distribution', rule({
    needs: 'dcat:accessURL',
    one: `dct:format dcat:mediaType dct:license dct:rights dct:issued dct:modified dcat:byteSize dcat:compressFormat
      dcat:packageFormat dcat:spatialResolutionInMeters dcat:temporalResolution adms:status dcatap:availability
      odrl:hasPolicy spdx:checksum`,
    many: `dct:title dct:description dcat:accessURL dcat:downloadURL dcat:accessService dct:conformsTo dct:language
      foaf:page dcatap:applicableLegislation`,
  })],
  ['dcat:DataService', rule({
    needs: 'dct:title dcat:endpointURL',
    one: 'dct:publisher dct:accessRights dct:license',
    many: `dct:title dct:description dcat:endpointURL dcat:endpointDescription dcat:servesDataset dcat:contactPoint
      dcat:keyword dcat:theme dcat:landingPage foaf:page dct:conformsTo dct:format dcatap:applicableLegislation`,
  })],
  ['dcat:DatasetSeries', rule({
    needs: 'dct:title dct:description',
    one: 'dct:publisher dct:issued dct:modified dct:accrualPeriodicity',
    many: 'dct:title dct:description dcat:contactPoint dct:spatial dct:temporal dcatap:applicableLegislation',
  })],
  ['dcat:Catalog', rule({
    needs: 'dct:title dct:description dct:publisher',
    one: 'dct:publisher dct:creator dct:issued dct:modified dct:license dct:rights foaf:homepage',
    many: `dct:title dct:description dct:language dct:spatial dcat:themeTaxonomy dcat:dataset dcat:service dcat:record
      dcat:catalog dct:hasPart dct:isPartOf dcatap:applicableLegislation`,
  })],
  ['dcat:CatalogRecord', rule({
    needs: 'foaf:primaryTopic dct:modified',
    one: 'foaf:primaryTopic dct:modified dct:issued dct:conformsTo dct:source adms:status',
    many: 'dct:title dct:description dct:language',
    ranges: [['dct:source', record('dcat:CatalogRecord', 'prov:wasDerivedFrom')]],
  })],
  ['dcat:Relationship', rule({ needs: 'dct:relation dcat:hadRole', many: 'dct:relation dcat:hadRole' })],
  ['foaf:Agent', rule({ label: 'foaf:name', one: 'dct:type', many: 'foaf:name' })],
  ['skos:Concept', rule({ label: 'skos:prefLabel', many: 'skos:prefLabel' })],
  ['skos:ConceptScheme', rule({ label: 'dct:title', many: 'dct:title' })],
  ['dct:LicenseDocument', rule({ many: 'dct:type' })],
  ['dct:Location', rule({ one: 'dcat:bbox dcat:centroid locn:geometry' })],
  ['dct:PeriodOfTime', rule({ one: 'dcat:startDate dcat:endDate time:hasBeginning time:hasEnd' })],
  ['adms:Identifier', rule({ one: 'skos:notation' })],
  ['spdx:Checksum', rule({ needs: 'spdx:algorithm spdx:checksumValue', one: 'spdx:algorithm spdx:checksumValue' })],
]);

/** The classes of what a catalog lists, and of the catalog itself. */
export const RESOURCE_CLASSES = iris('dcat:Dataset dcat:DatasetSeries dcat:DataService dcat:Catalog');
