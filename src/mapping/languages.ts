import type { Resource, Statement } from '../graph/graph.js';
import { dct } from '../graph/vocabulary.js';

export function languageOf({ object }: Statement): string {
  return object.termType === 'Literal' ? object.language.toLowerCase() : '';
}

const primary = (tag: string): string | undefined => tag.split('-', 1)[0];

/** The wanted language, its regional forms, text with no language, English, and then the rest by tag. */
function rank(tag: string, wanted = ''): string {
  if (tag === '') return '2';
  if (tag === wanted) return '0';
  if (primary(tag) === primary(wanted)) return `1${tag}`;
  return `${primary(tag) === 'en' ? 3 : 4}${tag}`;
}

/**
 * The values that a one-language target takes, best first, whatever the order of the triples.
 * @param many A list keeps its values that have no language beside those of the best one.
 */
export function inOneLanguage(statements: readonly Statement[], many: boolean, lang?: string): readonly Statement[] {
  if (statements.length < 2 || !statements.some(languageOf)) return statements;
  const wanted = lang?.toLowerCase();
  const tags = [...new Set(statements.map(languageOf))].filter((tag) => !many || tag !== '');
  const best = tags.reduce((a, b) => (rank(a, wanted) <= rank(b, wanted) ? a : b));
  return statements.filter((one) => languageOf(one) === best || (many && languageOf(one) === ''));
}

/** The language in which a one-language target gets a whole record: the user's, or one that title and description share. */
export function languageOfRecord(record: Resource, lang: string | undefined): string | undefined {
  if (lang !== undefined) return lang;
  const described = record.statements(dct('description')).map((one) => primary(languageOf(one)));
  const titles = record.statements(dct('title')).filter((one) => described.includes(primary(languageOf(one))));
  const [best] = inOneLanguage(titles, false);
  return (best && languageOf(best)) || undefined;
}
