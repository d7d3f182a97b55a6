import { dct } from '../graph/vocabulary.js';
import { codeList, euCode, euIri, lookUp } from './code-list.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { memoised } from './memo.js';
import { anyForm, expecting, parseTerm, tidying } from './parsing.js';

export interface Language {
  /** BCP 47 in its usual letter case, with any script and region. */
  tag: string;
  /** ISO 639-3 in capitals, as the EU's language table has it. */
  code: string;
  /** In English. */
  name?: string;
}

export interface LanguageRow extends Language {
  name: string;
  /** ISO 639-2/B, where it differs from the code. */
  bibliographic?: string;
  /** Withdrawn two-letter codes. */
  former?: string[];
  names?: string[];
}

export const languages = codeList<LanguageRow>('languages');
const countries = codeList<[alpha2: string, alpha3: string]>('countries');

/** Finds a language by its ISO 639-1, 639-2 or 639-3 code. */
export const languageByCode = lookUp(languages, (row) => [row.tag, row.code, row.bibliographic, ...(row.former ?? [])]);
const byName = lookUp(languages, (row) => [row.name, ...(row.names ?? [])]);
const countryByCode = lookUp(countries, (codes) => codes);

/** A language, then any script, region, variants, extensions and private use (RFC 5646). */
const TAG =
  /^[a-z]{2,3}(?:-[a-z]{3})?(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/i;
const OTHER_IRI =
  /^https?:\/\/(?:id\.loc\.gov\/vocabulary\/(?:iso639-[12]|languages)|lexvo\.org\/id\/iso639-[13])\/([a-z]{2,3})$/i;
const LONGEST = 100;

/** Country codes that are often written where a language belongs. */
const MISTAKES = new Map(
  Object.entries({ sp: 'es', jp: 'ja', cn: 'zh', cz: 'cs', dk: 'da', gr: 'el', ua: 'uk', vn: 'vi' }),
);

function withSubtags({ tag, code, name }: Language, subtags: string[] = []): Language {
  const extension = subtags.findIndex((subtag) => subtag.length === 1);
  const cased = subtags.map((subtag, index) => {
    const lower = subtag.toLowerCase();
    if (extension >= 0 && index > extension) return lower;
    if (lower.length === 2) return lower.toUpperCase();
    return lower.length === 4 ? lower.charAt(0).toUpperCase() + lower.slice(1) : lower;
  });
  return { tag: [tag, ...cased].join('-'), code, name };
}

/** The tag behind `us-EN` or `sp-US`. */
function likelyTag(first: string, rest: string[]): string | undefined {
  const [swapped, country] = [rest.length === 1 && languageByCode(rest[0] ?? ''), countryByCode(first)];
  const mistaken = languageByCode(MISTAKES.get(first) ?? '');
  if (swapped && country) return `${swapped.tag}-${country[0]}`;
  return mistaken && withSubtags(mistaken, rest).tag;
}

function parseTag(text: string): Parsed<Language> {
  const [first = '', ...rest] = text.toLowerCase().split(/[-_]/);
  const row = languageByCode(first);
  if (!row) return rejected('language-unknown', likelyTag(first, rest));
  const value = withSubtags(row, rest);
  return value.tag.toLowerCase() === text.toLowerCase() ? exact(value) : repaired(value, 'language-not-tag');
}

function ofIri(iri: string): Language | undefined {
  const code = euCode('language', iri);
  // The EU's table has all of ISO 639-3. A code that ours lacks has no two-letter form, so it is its own tag.
  if (code && /^[A-Z]{3}$/.test(code)) return languageByCode(code) ?? { tag: code.toLowerCase(), code };
  return languageByCode(OTHER_IRI.exec(iri)?.[1] ?? '');
}

/** `eng; USA` as ISO 19115 has it, or `English (US)`. */
function ofLanguageAndCountry(text: string): Language | undefined {
  const [, name = '', place = ''] = /^(\p{L}+)(?: ?; ?| \(|-(?=[A-Z]{3}$))([A-Za-z]{2,3})\)?$/u.exec(text) ?? [];
  const [row, country] = [languageByCode(name) ?? byName(name), countryByCode(place)];
  return row && country && withSubtags(row, [country[0]]);
}

export const parseLanguage = memoised(
  tidying((text): Parsed<Language> => {
    // In capitals it is "not applicable", not Nauru.
    if (text.length > LONGEST || text === 'NA') return rejected('language-unknown');
    const tagged = TAG.test(text.replaceAll('_', '-')) ? parseTag(text) : undefined;
    const placed = ofLanguageAndCountry(text);
    if (tagged?.ok && !placed) return tagged;
    const found = ofIri(text) ?? byName(text);
    const value = placed ?? (found && withSubtags(found));
    return value ? repaired(value, 'language-not-tag') : (tagged ?? rejected('language-unknown'));
  }),
);

/** A well-formed tag, even of an unknown language, that has no better spelling. */
function isTag(spelling: string): boolean {
  if (spelling.length > LONGEST || !TAG.test(spelling)) return false;
  const parsed = parseLanguage(spelling);
  return parsed.ok ? !parsed.issue : parsed.issue !== 'placeholder';
}

export const language: Converter<Language> = {
  parse: parseLanguage,
  toGraph: ({ code }, graph) => graph.named(euIri('language', code)).addType(dct('LinguisticSystem')),
  fromGraph: (term) => anyForm(parseTerm(term, parseLanguage)),
  format: ({ tag }) => exact(tag),
  accepts: isTag,
};

/** For sources whose proper values are ISO 639-2 codes or IRIs, as ISO 19115's are. */
export const languageCode = expecting(language, 'language-not-tag');

export const languageName: Converter<Language> = {
  ...languageCode,
  format: ({ name, tag }) => exact(name ?? tag),
  accepts: (spelling) => byName(spelling) !== undefined,
};
