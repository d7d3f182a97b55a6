/**
 * For each prefix its namespace, then any others that are to count as the same, such as older versions.
 * One that ends in `*` stands for all that start so.
 */
export type Namespaces = ReadonlyMap<string, readonly string[]>;

/** The namespace that XPaths know a document's by. Of several that fit, the longest decides. */
export function usualNamespace(iri: string, namespaces: Namespaces): string {
  let [usual, longest] = [iri, -1];
  for (const iris of namespaces.values()) {
    for (const listed of iris) {
      if (listed === iri) return iris[0] ?? iri;
      if (listed.length > longest && listed.endsWith('*') && iri.startsWith(listed.slice(0, -1))) {
        [usual, longest] = [iris[0] ?? iri, listed.length];
      }
    }
  }
  return usual;
}

/** A tag's name without its prefix. */
export function localPart(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
