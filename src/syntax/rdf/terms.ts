import type { Literal } from '@rdfjs/types';
import { wellFormed } from '../../findings/escape.js';
import { PREFIXES, rdf, xsd, type Prefix } from '../../graph/vocabulary.js';
import { hexOf } from './characters.js';

// prettier-ignore
const DECLARED: readonly Prefix[] = [
  'rdf', 'rdfs', 'xsd', 'owl', 'dcat', 'dct', 'foaf', 'vcard', 'org', 'skos', 'adms', 'prov', 'locn', 'gsp', 'spdx',
  'schema', 'dcatap', 'geodcatap', 'pod', 'cw', 'spelling', 'key',
];

/** What catalogs commonly use. Records are written apart, so the set is fixed; a header declares those that are used. */
export const DECLARED_PREFIXES = DECLARED.map((prefix) => [prefix, PREFIXES[prefix]] as const);

/** The bit that stands for the prefix of a name such as `dct:title`, or 0. */
export function prefixBit(name: string): number {
  const index = DECLARED.indexOf(name.slice(0, name.indexOf(':')) as Prefix);
  return index < 0 ? 0 : 1 << index;
}

export function prefixesAmong(bits: number): typeof DECLARED_PREFIXES {
  return DECLARED_PREFIXES.filter((_, index) => bits & (1 << index));
}

const PLAIN_IRI = /^[a-z][a-z\d+.-]*:[!#-;=?-[\]_a-z~]*$/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const UNSAFE_IN_IRI = /[\0- <>"{}|^`\\\x7f-\x9f\s\ufffe\uffff]/g;
/** A relative link would be refused by some parsers and resolved against the file's own address by the rest. */
const RELATIVE = 'urn:dcat-crosswalk:relative:';

/** The last defence: readers repair and report bad IRIs, but one that slips by must not break out of its syntax. */
export function safeIri(iri: string): string {
  if (PLAIN_IRI.test(iri)) return iri;
  const escaped = wellFormed(iri).replace(UNSAFE_IN_IRI, encodeURIComponent);
  return SCHEME.test(escaped) ? escaped : RELATIVE + escaped;
}

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,20}$/i;

/** A tag that every syntax takes: `en_US` is `en-US`, and what is no tag at all is `und`, for undetermined. */
export function safeLanguage(tag: string): string {
  if (LANGUAGE_TAG.test(tag)) return tag;
  const mended = tag.trim().replaceAll('_', '-');
  return LANGUAGE_TAG.test(mended) ? mended : 'und';
}

const IMPLIED_DATATYPES = new Set([xsd('string'), rdf('langString'), rdf('dirLangString')]);

/** The datatype of a literal, unless the syntaxes leave it unsaid. */
export function statedDatatype({ datatype }: Literal): string | undefined {
  return IMPLIED_DATATYPES.has(datatype.value) ? undefined : datatype.value;
}

const ESCAPED = /["\\\0-\x1f\x7f\x85\u2028\u2029]/g;
const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? `\\u${hexOf(character)}`;
}

export function iriTerm(iri: string): string {
  return `<${safeIri(iri)}>`;
}

/** A literal as N-Triples and Turtle write it. */
export function literalTerm(literal: Literal, writeIri: (iri: string) => string = iriTerm): string {
  const quoted = `"${literal.value.replace(ESCAPED, escapeCharacter)}"`;
  if (literal.language) return `${quoted}@${safeLanguage(literal.language)}`;
  const datatype = statedDatatype(literal);
  return datatype === undefined ? quoted : `${quoted}^^${writeIri(datatype)}`;
}

/** Remembers how predicates and classes are written. There are few of them, and every record repeats them. */
export function remembering<T>(write: (iri: string) => T): (iri: string) => T {
  const known = new Map<string, T>();
  return (iri) => {
    let written = known.get(iri);
    if (written === undefined) {
      written = write(iri);
      if (known.size < 5000) known.set(iri, written);
    }
    return written;
  };
}
