// libxml2 bounds what entities add to one document. A file that is parsed record by record needs a bound on their sum.
const DECLARED = /<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&(?:#0*38;|#x0*26;)?([^\s&;]+);/g;

/** Whether a document may refer, outside its prolog, to an entity that stands for elements. */
export function usesElementEntity(text: string, prologLength: number): boolean {
  const values = Array.from(text.slice(0, prologLength).matchAll(DECLARED), ([, , a, b]) => a ?? b ?? '');
  if (!values.some((value) => /<|&#(?:0*60|x0*3c);/i.test(value))) return false;
  return /&(?!#|(?:amp|lt|gt|quot|apos);)/.test(text.slice(prologLength));
}

/** Gives a function that says how much a prolog's entities add to a text, if it declares any. */
export function growthBy(prolog: string): ((text: string) => number) | undefined {
  const declared = Array.from(prolog.matchAll(DECLARED), ([, name, a, b]) => [name, a ?? b ?? ''] as const);
  // The first declaration of a name counts.
  const values = new Map(declared.toReversed());
  const lengths = new Map<string, number>();
  const lengthOf = (name: string, depth: number): number => {
    const value = values.get(name);
    if (value === undefined) return 0;
    if (depth > 40) return Infinity;
    if (!lengths.has(name)) lengths.set(name, value.length + growth(value, depth + 1));
    return lengths.get(name) as number;
  };
  const growth = (text: string, depth = 0): number => {
    let sum = 0;
    for (const [, name = ''] of text.matchAll(REFERENCE)) sum += lengthOf(name, depth);
    return sum;
  };
  return values.size > 0 ? growth : undefined;
}
