import { dataFile } from '../../values/code-list.js';
import { lazy } from '../../values/memo.js';
import { folded } from '../../values/wording.js';

/** What a header says of a column that may give the access level. */
export interface AccessHeader {
  /** What a yes in the column means. Absent where the header asks no question. */
  yes?: 'public' | 'non-public';
  /** The header has other uses too, so only the column's values can tell. */
  isAmbiguous?: boolean;
}

/** A cross is a tick to some, and the opposite of one to others. */
export type Answer = 'yes' | 'no' | 'cross';

interface Words {
  headers: (AccessHeader & { names: string[] })[];
  /** Words that change nothing in a header, as in "Is this dataset public?". */
  fillers: string[];
  answers: Record<Answer, string[]>;
}

function wordsOf(header: string): string[] {
  return folded(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/\p{L}+/gu) ?? [];
}

const known = lazy(() => {
  const { headers, fillers, answers } = dataFile<Words>('access-columns');
  const meaningless = new Set(fillers.map(folded));
  const keysOf = (header: string): [whole: string, bare: string] => {
    const words = wordsOf(header);
    return [words.join(''), words.filter((word) => !meaningless.has(word)).join('')];
  };
  const named = headers.flatMap(({ names, ...header }) => names.map((name) => ({ keys: keysOf(name), header })));
  return {
    keysOf,
    headers: new Map<string, AccessHeader>([
      // Without its fillers a name says less: "Data protection" need not be a "Protection level".
      ...named.map(({ keys: [, bare], header }) => [bare, { ...header, isAmbiguous: true }] as const),
      ...named.map(({ keys: [whole], header }) => [whole, header] as const),
    ]),
    answers: new Map(
      Object.entries(answers).flatMap(([answer, words]) => words.map((word) => [folded(word), answer as Answer])),
    ),
  };
});

/** Case, accents, punctuation, numbers, fillers and a note in brackets or on a second line don't count. */
export function accessHeader(header: string): AccessHeader | undefined {
  // These two forms ask for a key of the publisher's own.
  if (header.length > 200 || /"\]$| \(JSON\)$/.test(header)) return undefined;
  const { headers, keysOf } = known();
  const plain = header.replace(/\([^)]*\)|\[[^\]]*\]/g, ' ');
  const keys = [...keysOf(plain), ...keysOf(plain.replace(/[\n?:].*/s, ''))];
  return keys.map((key) => headers.get(key)).find(Boolean);
}

export function answerOf(text: string): Answer | undefined {
  return text.length < 20 ? known().answers.get(folded(text).replace(/[.!]$/, '')) : undefined;
}
