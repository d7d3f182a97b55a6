// What a text of constraints says of access. The phrases are in data/access-phrases.json.
import { codeList } from './code-list.js';
import { lazy, memoised } from './memo.js';
import { anyPhrase, folded } from './wording.js';

type Role = 'access' | 'negation' | 'conjunction' | 'restricted' | 'open' | 'condition';

const languages = codeList<Record<Role, string[]>>('access-phrases');

const phrases = lazy(() => {
  const all = (role: Role): string[] => languages().flatMap((language) => language[role]);
  // "Access is not restricted" and "access is free but use is limited" restrict no access.
  const stops = anyPhrase([...all('negation'), 'use', 'but']).source;
  const gap = `(?![a-z])(?:(?!${stops}).){0,80}(?<![a-z])`;
  const of = (role: Role): RegExp => anyPhrase(all(role), gap);
  return {
    access: of('access'),
    negation: of('negation'),
    conjunction: of('conjunction'),
    restricted: new RegExp(of('restricted'), 'g'),
    open: new RegExp(of('open'), 'g'),
    condition: of('condition'),
  };
});

/** A form's label with its answer. `Restricted: no` says "none", and `Public: no` says "not public". */
const ANSWERS: [RegExp, string][] = [
  [/\b(?:public(?: access)?|open(?: data)?) ?[:?] ?(?:no|false)\b(?=[.;]|\s*$)/gim, 'not public'],
  [/\b(?:restricted|confidential)(?: access)? ?[:?] ?(?:no|none|false)\b(?=[.;]|\s*$)/gim, 'none'],
];

function sentencesOf(text: string): string[] {
  return ANSWERS.reduce((all, [answer, meaning]) => all.replace(answer, meaning), text)
    .split(/(?<!\b(?:[Aa]rt|[Aa]bs))[.;:!](?:\s|$)|\n\n/)
    .map((sentence) => folded(sentence).trim());
}

/** Whether a sentence holds one of the phrases with no negation before it in its clause. */
function affirms(sentence: string, phrase: RegExp): boolean {
  const { negation, conjunction } = phrases();
  for (const { index } of sentence.matchAll(phrase)) {
    const before = sentence.slice(Math.max(0, index - 200), index);
    if (!negation.test(before.split(',').at(-1)?.split(conjunction).at(-1) ?? '')) return true;
  }
  return false;
}

export type AccessWording = 'restricted' | 'open' | 'unclear';

function judge(sentences: string[], counts: (sentence: string) => boolean): AccessWording {
  const { restricted, open, condition } = phrases();
  const counted = sentences.filter(counts);
  if (counted.some((sentence) => affirms(sentence, restricted))) return 'restricted';
  if (!counted.some((sentence) => affirms(sentence, open))) return 'unclear';
  // "None, except for the last two years."
  return sentences.some((sentence) => condition.test(sentence.replace(open, ''))) ? 'unclear' : 'open';
}

/** For a text that is about access. */
export const accessWording = memoised((text) => judge(sentencesOf(text), () => true));

/** For a limitation on use, which counts only where it speaks of access itself. */
export const accessWordingInUse = memoised((text) => {
  const { access } = phrases();
  return access.test(folded(text)) ? judge(sentencesOf(text), (sentence) => access.test(sentence)) : 'unclear';
});
