/** Lower case, with no accents or contractions and single spaces, so that one phrase finds all its spellings. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}+/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l')
    .replace(/\bcan(?:not|['’]t)\b/g, 'can not')
    .replace(/n['’]t\b/g, ' not')
    .replace(/\s+/g, ' ');
}

/**
 * Finds any of some phrases, as whole words of folded text. A phrase is a regular expression in which `*` stands for
 * the rest of a word.
 * @param gap What ` … ` stands for.
 */
export function anyPhrase(phrases: readonly string[], gap = ' '): RegExp {
  const patterns = phrases.map((phrase) => phrase.replaceAll('*', '[a-z]{0,30}').replaceAll(' … ', gap));
  return new RegExp(`(?<![a-z])(?:${patterns.join('|')})(?![a-z])`);
}
