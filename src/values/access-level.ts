import { dct, pod } from '../graph/vocabulary.js';
import { codeList, euCode, euIri, lookUp } from './code-list.js';
import { exact, inferred, rejected, repaired, type Converter } from './converter.js';
import { memoised } from './memo.js';
import { anyForm, parseTerm, tidying } from './parsing.js';
import { folded } from './wording.js';

/** Keeps the level in the publisher's words, beside the code in `dct:accessRights`. */
export const ACCESS_LEVEL = pod('accessLevel');

const STRICTEST_FIRST = ['non-public', 'restricted public', 'public'] as const;

export type AccessLevel = (typeof STRICTEST_FIRST)[number];

interface LevelRow {
  level: AccessLevel;
  /** In the EU's table of access rights. */
  code: string;
  names: string[];
  /** Codes of other lists, without `http://`. */
  iris: string[];
  /** What people write for it where no list binds them. */
  words: string[];
}

const levels = codeList<LevelRow>('access-levels');
const byName = lookUp(levels, (row) => [row.code, ...row.names]);
const byWord = lookUp(levels, (row) => row.words);
const byIri = lookUp(
  levels,
  (row) => row.iris,
  (iri) => iri.toLowerCase().replace(/^https?:\/\/|\/$/g, ''),
);

export function strictest(marks: readonly (string | undefined)[]): AccessLevel | undefined {
  return STRICTEST_FIRST.find((level) => marks.includes(level));
}

/** One of the three levels, by its name or by a code of the EU's, INSPIRE's or the repositories' lists. */
export const parseAccessLevel = memoised(
  tidying<AccessLevel>((text) => {
    const level = (byIri(text) ?? byName(euCode('access-right', text) ?? text.normalize('NFKC')))?.level;
    if (!level) return rejected('access-level-unknown');
    return level === text ? exact(level) : repaired(level, 'access-level-form');
  }),
);

/** As `parseAccessLevel`, for fields that no list binds, where a word such as "Confidential" will do. */
export const parseAccessMark = memoised((text) => {
  const parsed = parseAccessLevel(text);
  const level = parsed.ok ? undefined : byWord(text)?.level;
  return level ? inferred(level, 'access-from-wording', { detail: level }) : parsed;
});

const CLASSIFYING = /[ck]las+if|sensi|confiden|vertr[ao]u|secur|segur|sicher|sicur|einstuf|rubri|marking/;
const UNDECIDED = /^(?:tb[acd]|unknown|not known|undefined|\?+)$/i;

/** A hyphen parts words too, but not after "non". */
const BETWEEN_WORDS = /[/:;,.()[\]|–—]|(?<!\b(?:non?|not|un|nicht|niet))-/i;
const GRADE = /^(?:(?:level|class|tier|stufe|niveau|nivel|livello) ?|[a-z])?\d\b/i;
/** What adds nothing to a level, as in "Confidential data" and "Protected B". */
const FILLER = / (?:data|information|use|[a-d])$/i;

/** The level in a marking of several parts, such as "Level 4 - Confidential (PII)". All parts must agree to open it. */
export function levelInMarking(text: string): AccessLevel | undefined {
  const whole = parseAccessMark(text);
  if (whole.ok || text.length > 80 || /^\S+:\/\//.test(text)) return whole.ok ? whole.value : undefined;
  const parts = text.split(BETWEEN_WORDS).map((part) => part.trim().replace(GRADE, '').trim());
  const marks = parts
    .filter(Boolean)
    .map((part) => parseAccessMark(parseAccessMark(part).ok ? part : part.replace(FILLER, '')));
  const level = strictest(marks.map((mark) => (mark.ok ? mark.value : undefined)));
  return level === 'public' && marks.some(({ ok }) => !ok) ? undefined : level;
}

/** In a scheme of classification, "Restricted" is one of the closed levels, and often the strictest. */
export function levelUnder(heading: string, text: string): AccessLevel | undefined {
  const level = levelInMarking(text);
  const isClassified = level === 'restricted public' && CLASSIFYING.test(folded(heading)) && !/public/i.test(text);
  return isClassified ? 'non-public' : level;
}

/** "TBD" is not the lack of a level, as "n/a" is, but one that nobody has settled. */
export function isUndecided(text: string): boolean {
  return UNDECIDED.test(text.trim());
}

export const accessLevel: Converter<AccessLevel> = {
  parse: parseAccessLevel,
  toGraph: (level, graph) =>
    graph.named(euIri('access-right', (byName(level) as LevelRow).code)).addType(dct('RightsStatement')),
  fromGraph: (term) => anyForm(parseTerm(term, parseAccessLevel)),
  format: exact,
  // So that RDF which is written now, and published later, is withheld then.
  keepsRefused: { issue: 'access-level-unknown', property: ACCESS_LEVEL },
};
