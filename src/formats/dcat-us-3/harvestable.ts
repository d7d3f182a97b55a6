// data.gov's harvester drops some records that its schema accepts.
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { nameBasedUuid } from '../../graph/mint.js';
import { hasOnly } from '../../graph/statements.js';
import { dct, foaf, rdf, skos } from '../../graph/vocabulary.js';
import { recordIri } from '../../mapping/record-iri.js';
import type { ViewKind } from '../json/view.js';
import { IDENTIFIER, STATED_ID } from './mapping.js';

const publisherOf = (record: Resource): string =>
  record.resources(dct('publisher'))[0]?.text(foaf('name'))?.trim() ?? '';

/** Gives a series its `@id`, a service an identifier, and an identifier that is an object an `@id`. */
export function addHarvestKeys(record: Resource, kind: ViewKind, base: string | undefined): void {
  if (record.termType !== 'NamedNode') return;
  if (kind === 'DatasetSeries') record.add(STATED_ID, text(record.value));
  if (kind === 'DataService' && !record.has(dct('identifier')) && !record.has(IDENTIFIER)) {
    record.add(dct('identifier'), text(record.value));
  }
  for (const node of record.resources(IDENTIFIER)) {
    const notation = node.text(skos('notation'))?.trim();
    if (!notation || node.has(rdf('value')) || hasOnly(node, skos('notation'))) continue;
    node.add(rdf('value'), record.graph.named(recordIri(notation, publisherOf(record), base)));
  }
}

/** Whether an identifier's `@id` was minted from its notation, which is then still the identifier. */
export function isMintedId(identifier: Resource, record: Resource): boolean {
  const [id, notation] = [identifier.first(rdf('value'))?.value, identifier.text(skos('notation'))];
  return (
    notation !== undefined && id?.endsWith(nameBasedUuid('dataset', publisherOf(record), notation.trim())) === true
  );
}
