// From ISO's topic categories through INSPIRE's themes to the EU's data themes, by the alignments that SEMIC publishes.
import type { Resource, Value } from '../graph/graph.js';
import { skos } from '../graph/vocabulary.js';
import { lookUp } from './code-list.js';
import { entryOf, euTable } from './eu-table.js';
import { labelOf, labelsOf } from './label.js';
import { topicCategory } from './topic-category.js';

/** INSPIRE's register has the themes, and so has GEMET in each of its languages. */
const INSPIRE_IRI =
  /^https?:\/\/(?:inspire\.ec\.europa\.eu\/theme|(?:www\.)?eionet\.europa\.eu\/gemet\/(?:\w\w\/)?inspire-theme|rdfdata\.eionet\.europa\.eu\/inspirethemes\/themes)\/([a-z]{2})\/?$/;
const TOPIC_IRI =
  /^https?:\/\/(?:inspire\.ec\.europa\.eu|\w+\.isotc211\.org|standards\.iso\.org)\/.*TopicCategory(?:Code)?[/_#](\w+)$/;
const INSPIRE_SCHEME =
  /inspire\W+(?:spatial data )?themes?\b|inspire\.ec\.europa\.eu\/theme\/?$|gemet\/inspire_themes/i;
const TOPIC_SCHEME = /\bISO\W?19115|topic ?categor/i;

const inspireByLabel = lookUp(
  () => Object.entries(euTable('inspire-theme').codes),
  ([, labels]) => labels,
);

function isInScheme(concept: Resource, name: RegExp): boolean {
  return concept
    .resources(skos('inScheme'))
    .some((one) => [one.value, ...labelsOf(one)].some((text) => name.test(text)));
}

/** The code of the INSPIRE theme that a concept is: by its IRI, or by its English name in that thesaurus. */
export function inspireThemeOf(concept: Resource): string | undefined {
  const code = INSPIRE_IRI.exec(concept.value)?.[1];
  if (code !== undefined && entryOf('inspire-theme', code).length > 0) return code;
  return isInScheme(concept, INSPIRE_SCHEME) ? labelsOf(concept).map(inspireByLabel).find(Boolean)?.[0] : undefined;
}

/** @param isTheme Whether the code will do with no thesaurus named. A subject such as "location" is only a word. */
function topicOf(value: Value, isTheme: boolean): string | undefined {
  const coded = TOPIC_IRI.exec(value.value)?.[1];
  const name = coded ?? (value.termType === 'Literal' ? value.value : (labelOf(value) ?? ''));
  const isListed = coded !== undefined || (value.termType !== 'Literal' && isInScheme(value, TOPIC_SCHEME));
  const topic = isListed || isTheme ? topicCategory(name) : undefined;
  // A portal's own "Economy" is not ISO's `economy`, which takes in energy and minerals.
  return isListed || name === topic || (/[A-Z_]/.test(name.slice(1)) && name !== name.toUpperCase())
    ? topic
    : undefined;
}

/** The codes of the EU's data themes that a topic category or an INSPIRE theme is aligned with. */
export function alignedThemes(value: Value, isTheme: boolean): string[] {
  const own = value.termType === 'Literal' ? undefined : inspireThemeOf(value);
  const inspire = own ? [own] : entryOf('topic-to-inspire-theme', topicOf(value, isTheme) ?? '');
  return [...new Set(inspire.flatMap((code) => entryOf('inspire-to-data-theme', code)))].sort();
}
