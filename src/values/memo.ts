const MOST_ENTRIES = 2000;
const LONGEST_KEY = 300;

/** Remembers the answers for short texts, in bounded memory. Callers share the answers and must not change them. */
export function memoised<T extends NonNullable<unknown>>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_KEY) return compute(text);
    let answer = known.get(text);
    if (answer === undefined) {
      if (known.size >= MOST_ENTRIES) known.clear();
      known.set(text, (answer = compute(text)));
    }
    return answer;
  };
}

/** Puts off work until a run first needs its result. */
export function lazy<T extends NonNullable<unknown>>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
