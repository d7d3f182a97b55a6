// What a text of constraints says of access. The phrases are in data/access-phrases.json.
import { codeList } from './code-list.js';
import { lazy, memoised } from './memo.js';
import { anyPhrase, folded } from './wording.js';

type Role =
  /** Shows that a sentence is about access. */
  | 'access'
  | 'negation'
  | 'conjunction'
  /** Ends the reach of a gap: "access is free but use is limited" restricts no access. */
  | 'stop'
  | 'restricted'
  /** Restricts access, unless the record says outright that it is open. */
  | 'request'
  | 'open'
  /** Anywhere in the text, it makes an opening uncertain. So does a form's answer, "no". */
  | 'condition'
  /** In the same sentence, it opens something else, or at another time. */
  | 'limit'
  /** "Open to …" opens nothing unless one of `anyone` follows. */
  | 'audience'
  | 'anyone';

const languages = codeList<Partial<Record<Role, string[]>>>('access-phrases');

/** Each language by itself, since French `en` is Dutch for "and". */
const grammars = lazy(() =>
  languages().map((language) => {
    const stops = anyPhrase([...(language.negation ?? []), ...(language.stop ?? [])]).source;
    const gap = `(?![a-z])(?:(?!${stops}).){0,80}(?<![a-z])`;
    const of = (role: Role): RegExp => anyPhrase(language[role] ?? ['(?!)'], gap);
    const anyone = anyPhrase(language.anyone?.map((phrase) => phrase.replace(/^… /, '[^,]{0,40}?(?<![a-z])')) ?? []);
    return {
      negation: of('negation'),
      conjunction: of('conjunction'),
      restricted: new RegExp(of('restricted'), 'g'),
      request: new RegExp(of('request'), 'g'),
      open: new RegExp(of('open'), 'g'),
      limit: of('limit'),
      narrowed: new RegExp(`^ ${of('audience').source} (?!${anyone.source})|^[^,]{0,60}${of('negation').source}$`),
    };
  }),
);

type Grammar = ReturnType<typeof grammars>[number];

const inAnyLanguage = (role: Role): RegExp => anyPhrase(languages().flatMap((language) => language[role] ?? []));
const access = lazy(() => inAnyLanguage('access'));
const condition = lazy(() => inAnyLanguage('condition'));

/** A form's label with its answer. `Restricted: no` says "none", and `Public: no` says "not public". */
const ANSWERS: [RegExp, string][] = [
  [/\b(?:public(?: access|ly available)?|open(?: data| access)?) ?[:?] ?(?:no|false)\b(?=[.;]|\s*$)/gim, 'not public'],
  [/\b(?:restricted|confidential)(?: access)? ?[:?] ?(?:no|none|false)\b(?=[.;]|\s*$)/gim, 'none'],
];

function sentencesOf(text: string): string[] {
  return ANSWERS.reduce((all, [answer, meaning]) => all.replace(answer, meaning), text)
    .split(/(?<!\b(?:[Aa]rt|[Aa]bs))[.;:!](?:\s|$)|\n\n/)
    .map((sentence) => folded(sentence).trim());
}

interface Occurrence {
  /** Whether a negation stands before it in its clause. */
  isDenied: boolean;
  rest: string;
}

function occurrences(sentence: string, role: 'restricted' | 'request' | 'open', grammar: Grammar): Occurrence[] {
  return [...sentence.matchAll(grammar[role])].map(({ 0: phrase, index }) => {
    const before = sentence.slice(Math.max(0, index - 200), index);
    const clause = before.split(',').at(-1)?.split(grammar.conjunction).at(-1) ?? '';
    return { isDenied: grammar.negation.test(clause), rest: sentence.slice(index + phrase.length) };
  });
}

function says(sentences: string[], role: 'restricted' | 'request'): boolean {
  return sentences.some((sentence) =>
    grammars().some((grammar) => occurrences(sentence, role, grammar).some(({ isDenied }) => !isDenied)),
  );
}

export type AccessWording = 'restricted' | 'open' | 'unclear';

function judge(sentences: string[], counted = sentences): AccessWording {
  if (says(counted, 'restricted') || says(counted, 'request')) return 'restricted';
  const openings = counted.flatMap((sentence) =>
    grammars().flatMap((grammar) =>
      occurrences(sentence, 'open', grammar).map(
        ({ isDenied, rest }) => !isDenied && !grammar.narrowed.test(rest) && !grammar.limit.test(sentence),
      ),
    ),
  );
  if (openings.length === 0 || openings.includes(false)) return 'unclear';
  // "None, except for the last two years."
  const rests = sentences.map((sentence) => grammars().reduce((rest, { open }) => rest.replace(open, ''), sentence));
  return rests.some((rest) => condition().test(rest)) ? 'unclear' : 'open';
}

const aboutAccess = (sentences: string[]): string[] => sentences.filter((sentence) => access().test(sentence));

/** For a text that is about access. */
export const accessWording = memoised((text) => judge(sentencesOf(text)));

/** For a limitation on use, which counts only where it speaks of access itself. */
export const accessWordingInUse = memoised((text) => {
  const sentences = sentencesOf(text);
  return judge(sentences, aboutAccess(sentences));
});

/** As `accessWordingInUse`, but more than an offer of something on request. */
export const firmlyRestrictsInUse = memoised((text) => says(aboutAccess(sentencesOf(text)), 'restricted'));
