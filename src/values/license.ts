import type { Value } from '../graph/graph.js';
import { dct } from '../graph/vocabulary.js';
import { exact, inferred, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { formatUri, parseLink } from './iri.js';
import { labelledNode, labelOf } from './label.js';
import { licenseByIri, licenseByName } from './license-list.js';
import { licenseWording } from './license-wording.js';
import { isHtml, plainText } from './markup.js';
import { memoised } from './memo.js';
import { expecting, isPlaceholder, mapParsed, parseTerm, tidying } from './parsing.js';
import { rights } from './rights.js';

export { licenseByIri, licenseByName, licenses } from './license-list.js';

/** A licence by its IRI, its title or both; or, in `terms`, prose that stood where a licence belongs. */
export interface License {
  iri?: string;
  title?: string;
  terms?: string;
}

const LONGEST_TITLE = 120;
const NO_LICENSE = /^(?:no licen[cs]e|licen[cs]e not specified)$/i;
/** Hugging Face links to this list for every dataset, also for one that states no licence. */
const NO_LICENSE_PAGE = /choosealicense\.com\/licenses\/(?:undefined|unknown|none)\/?$/;
const SEVERAL_SENTENCES = /[a-z]{3}[.!?]\s+[A-Z]|\n/;

export const parseLicense = memoised(
  tidying((text): Parsed<License> => {
    if (isHtml(text)) {
      const terms = plainText(text);
      return terms ? repaired({ terms }, 'license-is-text') : rejected('placeholder');
    }
    if (isPlaceholder(text) || NO_LICENSE.test(text) || NO_LICENSE_PAGE.test(text) || text === '')
      return rejected('placeholder');
    const known = text.length <= LONGEST_TITLE && licenseByName(text);
    if (known) return repaired({ iri: known.iri, title: known.title }, 'license-name');
    const link = parseLink(text);
    // Words after an address are prose, not a path with spaces in it.
    const isAddress =
      !/\s\S+\s/.test(text) && (link.ok || link.issue !== 'link-not-absolute' || link.fix !== undefined);
    if (isAddress) return mapParsed(link, (iri) => ({ iri }));
    const isProse = text.length > LONGEST_TITLE || SEVERAL_SENTENCES.test(text);
    if (isProse) return repaired({ terms: text }, 'license-is-text');
    const { granted, doubted } = licenseWording(text);
    if (doubted.length > 0) return repaired({ terms: text }, 'license-is-text');
    const [named] = granted;
    return named?.iri && granted.length === 1
      ? inferred({ iri: named.iri, title: named.title }, 'license-from-wording', { detail: named.title })
      : exact({ title: text });
  }),
);

function fromGraph(term: Value, lang?: string): Parsed<License> {
  if (term.termType === 'NamedNode')
    return mapParsed(parseLink(term.value), (iri) => ({ iri, title: labelOf(term, lang) }));
  const parsed = parseTerm(term, parseLicense, lang);
  return parsed.ok && parsed.issue === 'license-name' ? exact(parsed.value) : parsed;
}

function formatTitle({ title }: License): Parsed<string> {
  return title === undefined ? rejected('license-not-link') : exact(title);
}

/** A title as people read it, not an identifier such as `cc-by`. */
function isTitle(spelling: string): boolean {
  const parsed = parseLicense(spelling);
  if (!parsed.ok || parsed.value.title === undefined || spelling !== spelling.trim()) return false;
  return parsed.value.iri === undefined || spelling.includes(' ');
}

/** A URL, as DCAT-US wants. */
export const license: Converter<License> = {
  parse: parseLicense,
  toGraph({ iri, title = '', terms }, graph) {
    if (terms !== undefined) return rights.toGraph(terms, graph);
    if (iri !== undefined) return graph.named(iri).addType(dct('LicenseDocument'));
    return labelledNode(graph, dct('LicenseDocument'), title, dct('title'));
  },
  fromGraph,
  format: ({ iri }) => (iri === undefined ? rejected('license-not-link') : formatUri(iri)),
  redirect: ({ terms }) => (terms === undefined ? undefined : dct('rights')),
};

/** A URL or else a title, as data.gov.uk wants. */
export const licenseOrTitle: Converter<License> = {
  ...expecting(license, 'license-name'),
  format: (value) => (value.iri === undefined ? formatTitle(value) : formatUri(value.iri)),
  accepts: isTitle,
};

/** A title, or the URL of a licence whose title is not known. */
export const licenseName: Converter<License> = {
  ...licenseOrTitle,
  format: ({ iri, title }) => formatTitle({ title: title ?? (iri && (licenseByIri(iri)?.title ?? iri)) }),
};
