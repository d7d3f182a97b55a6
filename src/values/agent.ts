import { codeList } from './code-list.js';
import { lazy, memoised } from './memo.js';
import { anyPhrase, folded } from './wording.js';

const languages = codeList<{ words: string[]; surnames?: string[] }>('organization-words');
const organizationWord = lazy(() => anyPhrase(languages().flatMap(({ words }) => words)));

/** A capitalised word that is no acronym, or initials. */
const NAME_PART = /^(?:\p{Lu}[\p{L}'’-]*\p{Ll}\.?|(?:\p{Lu}\.-?){1,3}|\p{Lu})$/u;
const PARTICLE = /^(?:van|von|de[lnr]?|d[aiou]|la|le|ten?|ter|bin|al)$/;

/**
 * The word in a name that shows it to be an organization's, if there is one.
 * @param isCalledPerson Whether its source says that it is a person's. A word that is also a surname can't overrule that.
 */
export function organizationWordIn(name: string, isCalledPerson = false): string | undefined {
  const word = organizationWord().exec(folded(name))?.[0];
  const isSurname = languages().some(({ surnames }) => surnames?.includes(word ?? '')) && /^\S+ \S+$/.test(name);
  return isCalledPerson && isSurname ? undefined : word;
}

export interface AgentGuess {
  isPerson: boolean;
  /** In words that follow "is taken for". */
  evidence: string;
}

/** To call an office a person is the worse mistake, so only a name in the form of a person's is taken for one. */
export const guessAgent = memoised((name): AgentGuess => {
  const word = organizationWordIn(name);
  if (word) return { isPerson: false, evidence: `an organization, by the word "${word}"` };
  const parts = name.split(/[\s,]+/).filter((part) => part !== '' && !PARTICLE.test(part));
  return parts.length >= 2 && parts.length <= 4 && parts.every((part) => NAME_PART.test(part))
    ? { isPerson: true, evidence: 'a person, by the form of the name' }
    : { isPerson: false, evidence: "an organization, since it lacks the form of a person's name" };
});
