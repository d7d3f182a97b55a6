import { mintIri } from '../graph/mint.js';
import { identifierIri } from '../values/iri.js';

/** The IRI of the record with an identifier. Users store these: the recipe must never change. */
export function recordIri(identifier: string, publisher: string, base: string | undefined): string {
  return identifierIri(identifier) ?? mintIri(base, 'dataset', publisher, identifier);
}
