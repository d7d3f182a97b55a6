// The licences that a text names or links, and whether it puts the data under them.
import { codeList } from './code-list.js';
import { creativeCommons, licenseAt, licenses, type LicenseRow } from './license-list.js';
import { lazy, memoised } from './memo.js';
import { anyPhrase, folded } from './wording.js';

/** `license` is the word for one. `other` names a page that is linked among terms of use and is none. */
type Role = 'negation' | 'doubt' | 'reserve' | 'noncommercial' | 'license' | 'other';

const languages = codeList<Partial<Record<Role, string[]>>>('license-phrases');

const phrases = lazy(() => {
  const of = (role: Role): RegExp => anyPhrase(languages().flatMap((language) => language[role] ?? []));
  const named = licenses().flatMap((row) => (row.phrases ? [[row, anyPhrase(row.phrases)] as const] : []));
  return {
    negation: of('negation'),
    doubt: of('doubt'),
    reserve: of('reserve'),
    noncommercial: of('noncommercial'),
    license: of('license'),
    other: of('other'),
    named,
  };
});

/** Most texts name no licence, and this is much faster than looking for each. */
const MAY_NAME =
  /li[cz]en|commons|\bcc|https?:|unported|odbl|odc|pddl|gpl|ogl|bsd|apache|cdla|nlod|iodl|dl.(?:de|by|zero)|etalab|geonutzv|domain/i;
const ADDRESS = /https?:\/\/[^\s"'<>()[\]]{1,200}/g;

const BY =
  '(?:by|attribution|namensnennung|naamsvermelding|reconocimiento|atribucion|attribuzione|paternite|atribuicao|nimea|erkannande|navngivelse)';
const ELEMENTS = {
  nc: 'nc|n(?:on?|ao).?comm?ercial[e]?|(?:nicht|keine).?kommerziell(?:e nutzung)?|niet.?commercieel|pas d.utilisation commerciale',
  nd: 'nd|no.?deriv(?:atives?|s)(?: works)?|keine.?bearbeitung(?:en)?|geen.?afgeleide.?werken|pas de modification|sin.?(?:obra.?)?derivadas?|non opere derivate|sem.?derivacoes',
  sa: 'sa|share.?alike|weitergabe unter gleichen bedingungen|gelijk.?delen|partage dans les memes conditions|compartir.?igual|condividi allo stesso modo|compartilha.?igual',
};
const PORTS = { australia: 'au', deutschland: 'de', germany: 'de', nederland: 'nl', netherlands: 'nl', osterreich: 'at', austria: 'at', espana: 'es', spain: 'es', italia: 'it', italy: 'it', 'new zealand': 'nz', 'united states': 'us' }; // prettier-ignore
/** A country's code is also a word, as in "3.0 at no cost". */
const PORT = `${Object.keys(PORTS).join('|')}|igo|(?:${Object.values(PORTS).join('|')})(?! (?!li[cz]en)[a-z])`;
const CREATIVE_COMMONS = new RegExp(
  `(?<![a-z])(?:(?:cc|creative.?commons)\\W{0,3}(?:(?:licen[cs]e|lizenz)\\W{1,3})?${BY}|attribution(?=.{0,40}\\d\\.\\d (?:unported|international|generic)))` +
    `((?:\\W{1,3}(?:and |licen[cs]e\\W{1,3})?(?:${Object.values(ELEMENTS).join('|')})(?![a-z]))*)(?![a-z])` +
    `(?:\\W{0,3}(?:(?:international|licen[cs]e|version|v)\\W{0,3}){0,3}([1-4])(?:\\.([05]))?(?!\\d)(?:[ -](${PORT})(?![a-z]))?)?`,
  'g',
);

function creativeCommonsIn([, tail = '', major, minor = '0', country]: (string | undefined)[]): LicenseRow {
  const elements = Object.entries(ELEMENTS).flatMap(([code, names]) => (anyPhrase([names]).test(tail) ? code : []));
  const port = major === '4' ? undefined : (PORTS[country as keyof typeof PORTS] ?? country);
  return creativeCommons(['by', ...elements].join('-'), major && `${major}.${minor}`, port);
}

/** An element after the version, or unknown words before it, may be a term that the name as it was read lacks. */
const GOES_ON = new RegExp(`^\\W{1,3}(?:international\\W{1,3})?(?:${Object.values(ELEMENTS).join('|')})(?![a-z])`);
const UNKNOWN_ELEMENT = /^-(?!li[cz]en)[a-z]/;
const VERSION_LATER = /^\W{1,3}(?!.{0,60}(?:\bcc|creative))[a-z][^\d.]{0,60}[1-4]\.[05]/;

function isCutShort(match: RegExpExecArray): boolean {
  const rest = match.input.slice(match.index + match[0].length);
  const element = GOES_ON.exec(rest)?.[0];
  if (match[2] === undefined) return UNKNOWN_ELEMENT.test(rest) || VERSION_LATER.test(rest);
  return (
    element !== undefined &&
    creativeCommonsIn(['', match[1] + element]).title !== creativeCommonsIn(['', match[1]]).title
  );
}

type Mention = [license: LicenseRow, start: number, isUnsure?: boolean];

function mentionsIn(sentence: string): Mention[] {
  const found: Mention[] = [];
  const words = sentence.replace(ADDRESS, (address, at: number) => {
    const row = licenseAt(address.replace(/[.,;:]+$/, ''));
    if (row) found.push([row, at]);
    return ' '.repeat(address.length);
  });
  for (const match of words.matchAll(CREATIVE_COMMONS))
    found.push([creativeCommonsIn(match), match.index, isCutShort(match)]);
  for (const [row, phrase] of phrases().named) {
    const at = words.search(phrase);
    if (at >= 0) found.push([row, at]);
  }
  return found;
}

const isNoncommercial = ({ iri, title }: LicenseRow): boolean => /non.?commercial|\bnc\b/i.test(`${iri} ${title}`);
const hasVersion = ({ title }: LicenseRow): boolean => /\d/.test(title);

/** Each once. "CC BY" beside "CC BY 4.0" is the same licence. */
export function distinctLicenses(rows: readonly LicenseRow[]): LicenseRow[] {
  const isVague = (row: LicenseRow): boolean =>
    !hasVersion(row) && rows.some((other) => other.family && other.family === row.family && hasVersion(other));
  return [...new Map(rows.filter((row) => !isVague(row)).map((row) => [row.iri || row.title, row])).values()];
}

/** Whether a negation stands in the last clause of the words that come before a licence. */
function isDenied(before: string, clauseEnd: RegExp): boolean {
  return phrases().negation.test(before.split(clauseEnd).at(-1) ?? '');
}

export interface LicenseWording {
  granted: LicenseRow[];
  /** Named only to be denied, or for a part or a source of the data. */
  doubted: LicenseRow[];
}

export const licenseWording = memoised((text): LicenseWording => {
  const [granted, doubted]: [LicenseRow[], LicenseRow[]] = [[], []];
  if (!MAY_NAME.test(text)) return { granted, doubted };
  const { doubt, noncommercial } = phrases();
  for (const sentence of text.split(/[.!]\s+(?=\p{Lu})|\n\n/u).map(folded)) {
    const mentions = mentionsIn(sentence);
    if (mentions.length === 0) continue;
    const start = Math.min(...mentions.slice(0, 100).map(([, at]) => at));
    const isDoubted = isDenied(sentence.slice(0, start), /[,;:] /) || doubt.test(sentence);
    // "CC BY for non-commercial use" is not CC BY.
    const isNarrowed = noncommercial.test(sentence) && !mentions.some(([row]) => isNoncommercial(row));
    for (const [row, , isUnsure] of mentions) (isDoubted || isNarrowed || isUnsure ? doubted : granted).push(row);
  }
  const denied = new Set(doubted.map(({ iri }) => iri));
  return {
    granted: distinctLicenses(granted).filter(({ iri }) => !denied.has(iri)),
    doubted: distinctLicenses(doubted),
  };
});

/** Whether the words of a link deny, or limit to a part, the licence that it leads to. */
export function doubtsLicense(words: string): boolean {
  return phrases().doubt.test(folded(words)) || licenseWording(words).doubted.length > 0;
}

/** Whether a link's words or address show a page such as a disclaimer. */
export function isOtherPage(words: string): boolean {
  const text = folded(words);
  return phrases().other.test(text) && !phrases().license.test(text);
}

/** Whether words keep back what an open licence would grant, or speak of a licence, which may be one that is not known. */
export function statesTerms(text: string): boolean {
  const { reserve, noncommercial, license } = phrases();
  const words = folded(text).trim();
  const at = words.search(license);
  // One word alone is ISO's code, which names none.
  const isNamed = at >= 0 && words.includes(' ') && !isDenied(words.slice(0, at), /[.,;:] /);
  return isNamed || reserve.test(words) || noncommercial.test(words);
}
