// The hub's form of each property's values, and the way to it from the forms that published RDF uses.
import type { Literal } from '@rdfjs/types';
import type { Graph, Value } from '../../graph/graph.js';
import { typed } from '../../graph/literal.js';
import { xsd } from '../../graph/vocabulary.js';
import { exact, rejected, type Converter } from '../../values/converter.js';
import { date } from '../../values/date.js';
import { duration } from '../../values/duration.js';
import { emailAddress } from '../../values/email.js';
import { fileType } from '../../values/file-type.js';
import { frequencyWord } from '../../values/frequency.js';
import { parseLink } from '../../values/iri.js';
import { languageCode } from '../../values/language.js';
import { license } from '../../values/license.js';
import { document, link, standard } from '../../values/link.js';
import { mediaType } from '../../values/media-type.js';
import { modified } from '../../values/modified.js';
import { decimal, integer } from '../../values/number.js';
import { parseTerm } from '../../values/parsing.js';
import { period } from '../../values/period.js';
import { place } from '../../values/place.js';
import { provenance, rights } from '../../values/rights.js';
import { themeCode } from '../../values/theme.js';
import { byIri } from './terms.js';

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
