import { expand, interned } from './vocabulary.js';

/** The IRI of a prefixed name in one of our own tables. */
export function iri(name: string): string {
  const expanded = expand(name);
  if (expanded === undefined) throw new Error(`Unknown prefix in ${name}`);
  return interned(expanded);
}

/** The IRIs of prefixed names, with white space between them. */
export function iris(names: string): string[] {
  return names.split(/\s+/).filter(Boolean).map(iri);
}

/** Turns rows of several names and one value into a map from each name's IRI. */
export function byIri<T>(rows: [names: string, value: T][]): Map<string, T> {
  return new Map(rows.flatMap(([names, value]) => iris(names).map((one) => [one, value] as const)));
}
