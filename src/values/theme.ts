import type { Value } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { mintIri } from '../graph/mint.js';
import { skos } from '../graph/vocabulary.js';
import { codeList } from './code-list.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { listedLabel } from './eu-table.js';
import { parseLink } from './iri.js';
import { labelOf } from './label.js';
import { memoised } from './memo.js';

export interface Theme {
  /** Absent for a theme that the source gives only in words. */
  iri?: string;
  label: string;
}

/** The EU's data themes. */
export const dataThemes = codeList<{ code: string; label: string }>('data-themes');

const ADDRESS = /^https?:\/\/\S+$/i;
const mintedIri = memoised((label) => mintIri(undefined, 'theme', label));

/** Where no label is known, a target that has only text for a theme gets the address. */
function themeAt(iri: string, label?: string): Theme {
  return { iri, label: label ?? listedLabel(iri.replace(/^https:/, 'http:')) ?? iri };
}

export const parseTheme = memoised((text): Parsed<Theme> => {
  const link = ADDRESS.test(text.trim()) ? parseLink(text) : undefined;
  return link?.ok ? { ...link, value: themeAt(link.value) } : exact({ label: text });
});

function fromGraph(term: Value, lang?: string): Parsed<Theme> {
  if (term.termType === 'Literal') return parseTheme(term.value);
  const label = labelOf(term, lang);
  if (term.termType === 'BlankNode') return label === undefined ? rejected('node-without-value') : parseTheme(label);
  // A UUID means nothing to a reader, whoever minted it.
  return exact(label !== undefined && term.value.startsWith('urn:uuid:') ? { label } : themeAt(term.value, label));
}

export const theme: Converter<Theme> = {
  parse: parseTheme,
  toGraph({ iri, label }, graph) {
    const concept = graph.named(iri ?? mintedIri(label)).addType(skos('Concept'));
    const isEnglish = iri !== undefined && label === listedLabel(iri);
    // In a store, an address as a label would stand beside the real one.
    if (label !== iri && !concept.has(skos('prefLabel')))
      concept.add(skos('prefLabel'), literal(label, isEnglish ? 'en' : undefined));
    return concept;
  },
  fromGraph,
  format: ({ iri = '', label }) => (iri === '' || iri === label ? exact(label) : repaired(label, 'theme-as-label')),
  // A theme that a publisher gave as an address comes back as one, even where its label is known.
  accepts: (spelling) => ADDRESS.test(spelling),
};

/** For sources whose proper values are IRIs, so that these are nobody's spelling. */
export const themeCode: Converter<Theme> = { ...theme, accepts: undefined };
