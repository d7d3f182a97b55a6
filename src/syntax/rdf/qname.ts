import { PREFIXES } from '../../graph/vocabulary.js';
import { DECLARED_PREFIXES, remembering, safeIri } from './terms.js';

/** An IRI as the name of an XML element. */
export interface QName {
  name: string;
  /** The namespace of the prefix `ns`, which the element must declare. Absent for the document's own prefixes. */
  namespace?: string;
}

/** The letters on which all editions of XML 1.0 agree, near enough: Latin, Greek, Cyrillic, kana, Han and Hangul. */
const NAME_START =
  /[A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u0131\u0141-\u0148\u014a-\u017e\u03a3-\u03ce\u0410-\u044f\u3041-\u3094\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3]/;
const NAME_REST = /[\d.-]/;

/** Names that mean something else to an RDF/XML parser. */
const RESERVED = new Set(
  'RDF Description ID about bagID parseType resource nodeID datatype li aboutEach aboutEachPrefix'
    .split(' ')
    .map((name) => PREFIXES.rdf + name),
);
const XML_NAMESPACES = new Set(['http://www.w3.org/2000/xmlns/', 'http://www.w3.org/XML/1998/namespace']);
const PREFIX_OF = new Map<string, string>(DECLARED_PREFIXES.map(([prefix, base]) => [base, prefix]));

/** Where the longest XML name at the end of an IRI starts. */
function nameStart(iri: string): number {
  let start = iri.length;
  while (start > 0 && (NAME_START.test(iri.charAt(start - 1)) || NAME_REST.test(iri.charAt(start - 1)))) start--;
  // A namespace that ends in half an escape is no IRI.
  if (iri[start - 1] === '%') start += 2;
  while (start < iri.length && !NAME_START.test(iri.charAt(start))) start++;
  return start;
}

export const qNameOf = remembering((unchecked): QName | null => {
  const iri = safeIri(unchecked);
  const start = nameStart(iri);
  const [namespace, local] = [iri.slice(0, start), iri.slice(start)];
  if (local === '' || RESERVED.has(iri) || XML_NAMESPACES.has(namespace)) return null;
  const prefix = PREFIX_OF.get(namespace);
  return prefix ? { name: `${prefix}:${local}` } : { name: `ns:${local}`, namespace };
});

/** RDF/XML has no way to write a predicate that doesn't end in an XML name, such as `http://example.org/2020`. */
export function isXmlPredicate(predicate: string): boolean {
  return qNameOf(predicate) !== null;
}
