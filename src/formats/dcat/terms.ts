import { iris } from '../../graph/names.js';
import { cw } from '../../graph/vocabulary.js';

/**
 * Leads from a record to each resource that it shares with others, if that is a distribution or has blank nodes.
 * It is never written.
 */
export const SHARED = cw('shared');

/** The properties that a reader knows in any letter case. */
export const KNOWN_PROPERTIES = iris(`dct:title dct:description dct:identifier dct:issued dct:modified dct:publisher
  dct:creator dct:type dct:accessRights dct:rights dct:license dct:accrualPeriodicity dct:conformsTo dct:language
  dct:provenance dct:spatial dct:temporal dct:format dct:relation dct:isReferencedBy dct:hasVersion dct:source
  dct:hasPart dct:isPartOf dcat:keyword dcat:version dcat:bbox dcat:centroid dcat:startDate dcat:endDate dcat:byteSize
  dcat:spatialResolutionInMeters dcat:temporalResolution dcat:accessURL dcat:downloadURL dcat:endpointURL
  dcat:endpointDescription dcat:contactPoint dcat:distribution dcat:landingPage dcat:theme dcat:themeTaxonomy
  dcat:mediaType dcat:compressFormat dcat:packageFormat dcat:qualifiedRelation dcat:hadRole dcat:record
  dcat:servesDataset dcat:dataset dcat:inSeries dcat:accessService dcat:service dcat:catalog adms:versionNotes
  adms:sample adms:status adms:identifier foaf:name foaf:primaryTopic foaf:page foaf:homepage skos:prefLabel
  skos:notation locn:geometry spdx:checksum spdx:checksumValue spdx:algorithm dcatap:availability
  dcatap:applicableLegislation odrl:hasPolicy prov:qualifiedAttribution prov:wasGeneratedBy time:hasBeginning
  time:hasEnd vcard:hasEmail vcard:fn`);
