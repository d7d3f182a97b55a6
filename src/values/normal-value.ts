// The hub's form of each property's values, and the way to it from the forms that published RDF uses.
import type { Literal } from '@rdfjs/types';
import type { Graph, Value } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { xsd } from '../graph/vocabulary.js';
import { exact, rejected, type Converter } from './converter.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { emailAddress } from './email.js';
import { fileType } from './file-type.js';
import { frequencyWord } from './frequency.js';
import { parseLink } from './iri.js';
import { languageCode } from './language.js';
import { license } from './license.js';
import { document, link, standard } from './link.js';
import { mediaType } from './media-type.js';
import { modified } from './modified.js';
import { decimal, integer } from './number.js';
import { parseTerm } from './parsing.js';
import { period } from './period.js';
import { place } from './place.js';
import { provenance, rights } from './rights.js';
import { themeCode } from './theme.js';
import { byIri } from '../graph/names.js';

const parseHex: Converter<string>['parse'] = (text) =>
  /^[\da-f]+$/i.test(text.trim()) && text.trim().length % 2 === 0 ? exact(text.trim()) : rejected('checksum-syntax');

const checksum: Converter<string> = {
  parse: parseHex,
  toGraph: (value) => typed(value, xsd('hexBinary')),
  fromGraph: (term) => parseTerm(term, parseHex),
  format: exact,
};

/** The converter that reads a literal of each property. */
export const CONVERTERS = byIri<Converter>([
  ['dct:issued dct:created dcat:startDate dcat:endDate', date],
  ['dct:modified', modified],
  ['dcat:byteSize', integer],
  ['dcat:spatialResolutionInMeters', decimal],
  ['dcat:temporalResolution', duration],
  ['spdx:checksumValue', checksum],
  ['dcat:accessURL dcat:downloadURL dcat:endpointURL dcat:endpointDescription', link],
  ['dct:references dct:relation dct:isReferencedBy pod:describedBy', link],
  ['dcat:landingPage foaf:page foaf:homepage', document],
  ['dct:conformsTo', standard],
  ['vcard:hasEmail foaf:mbox', emailAddress],
  ['dct:format', fileType],
  ['dcat:mediaType dcat:compressFormat dcat:packageFormat', mediaType],
  ['dct:accrualPeriodicity', frequencyWord],
  ['dct:language', languageCode],
  ['dct:license', license],
  ['dct:rights', rights],
  ['dct:provenance', provenance],
  ['dct:temporal', period],
  ['dct:spatial', place],
  ['dcat:theme', themeCode],
]);

/** The properties whose values are addresses to follow. */
export const LINK_PROPERTIES = new Set(
  [...CONVERTERS].filter(([, converter]) => converter.parse === parseLink).map(([property]) => property),
);

/** A literal in its property's normal form, if it has one there. */
export function normalValue(property: string, literal: Literal, graph: Graph): Value | undefined {
  const converter = CONVERTERS.get(property);
  const parsed = converter?.parse(literal.value);
  return converter && parsed?.ok && !converter.redirect?.(parsed.value)
    ? converter.toGraph(parsed.value, graph)
    : undefined;
}
