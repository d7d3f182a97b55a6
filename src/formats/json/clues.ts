import type { Clues } from '../format.js';

/** The first record's members, by their paths from the record: `publisher.name`. */
export type Peek = (path: string) => string | undefined;

/** Looks into the records under the first of these lists, in a bare list, or else into the document itself. */
export function peekAtRecord({ json }: Clues, lists: readonly string[]): Peek {
  const list = [...lists.map((name) => `${name}[]`), '[]'].find((path) => json?.has(path));
  return (path) => json?.get(list === undefined ? path : `${list}.${path}`);
}
