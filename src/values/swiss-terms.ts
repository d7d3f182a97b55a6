import type { Graph, Value } from '../graph/graph.js';
import { codeList, lookUp, nameKey } from './code-list.js';
import { labelOf } from './label.js';
import { license } from './license.js';

/** One of the four terms of use of opendata.swiss. */
export interface SwissTerms {
  name: string;
  /** What the first edition of DCAT-AP CH writes in `dct:rights`. */
  code: string;
  label: string;
  /** In German, French, Italian and English. */
  texts: string[];
}

export const swissTermsList = codeList<SwissTerms>('swiss-terms');

const VOCABULARY = 'http://dcat-ap.ch/vocabulary/licenses/';
/** The vocabulary's own IRIs, and the portal's page in any language. */
const ADDRESS = /^https?:\/\/(?:www\.)?(?:dcat-ap\.ch\/vocabulary\/licenses|opendata\.swiss)\/\S*?(terms_\w+)$/i;
const LONGEST = 400;

// Whole texts are compared: each of the four begins like the freest, and so may any stricter text.
const byWords = lookUp(
  swissTermsList,
  ({ name, code, label, texts }) => [name, code, label, ...texts, ...texts.map((text) => `${label} ${text}`)],
  (words) => nameKey(words.normalize()),
);

export function termsIri({ name }: SwissTerms): string {
  return VOCABULARY + name;
}

/** By an address, a code, or the wording in one of four languages. */
export function findSwissTerms(text: string): SwissTerms | undefined {
  const words = text.trim().replace(/\s+/g, ' ');
  return words.length > LONGEST ? undefined : byWords(ADDRESS.exec(words)?.[1] ?? words);
}

export function swissTermsOf(term: Value): SwissTerms | undefined {
  const stated = term.termType === 'BlankNode' ? undefined : findSwissTerms(term.value);
  return stated ?? (term.termType === 'Literal' ? undefined : findSwissTerms(labelOf(term) ?? ''));
}

export function termsToGraph(terms: SwissTerms, graph: Graph): Value {
  return license.toGraph({ iri: termsIri(terms) }, graph);
}
