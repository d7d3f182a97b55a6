// What a mapping can't tell from one field of schema.org markup alone.
import type { Notes } from '../../findings/notes.js';
import type { Resource, Statement, Value } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, dct, foaf } from '../../graph/vocabulary.js';
import { labelOf } from '../../values/label.js';
import { isPlaceholder } from '../../values/parsing.js';

/** Croissant gives a repository to clone the format `git+https`. */
function isRepository(distribution: Resource): boolean {
  return distribution.resources(dct('format')).some((format) => labelOf(format)?.startsWith('git+'));
}

/** `contentUrl` is the only link that Google reads, so it is also given for what is no file. */
function settleLink(distribution: Resource, notes: Notes): void {
  const [download] = distribution.statements(dcat('downloadURL'));
  if (!download) return;
  const { object: link, origin } = download;
  if (link === distribution.first(dcat('accessURL'))) return void distribution.take(dcat('downloadURL'));
  if (!origin || !isRepository(distribution)) return;
  distribution.take(dcat('downloadURL'));
  distribution.add(dcat('accessURL'), link, origin);
  notes.add('link-kind-inferred', origin, { value: link.value, detail: 'a page, since it is a Git repository' });
}

function dropUnknownAgents(record: Resource, notes: Notes): void {
  const nameOf = (agent: Value): string => (agent.termType === 'BlankNode' && agent.first(foaf('name'))?.value) || '';
  for (const property of [dct('creator'), dct('publisher')]) {
    if (!record.statements(property).some(({ object }) => isPlaceholder(nameOf(object)))) continue;
    for (const { object, origin } of record.take(property)) {
      // One that has an address or belongs somewhere is known by that.
      const isEmpty = object.termType === 'BlankNode' && object.properties.size <= 2;
      if (origin && isEmpty && isPlaceholder(nameOf(object)))
        notes.add('placeholder-value', origin, { value: nameOf(object) });
      else record.add(property, object, origin);
    }
  }
}

/** The markup is a tree, so no blank node leads back to itself. */
function factsOf(value: Value): string {
  if (value.termType !== 'BlankNode') return value.value;
  const facts = [...value.properties].map(([key, all]) => [key, ...all.map(({ object }) => factsOf(object))].join(' '));
  return `[${facts.sort().join('; ')}]`;
}

/** Dataverse names each person as `creator`, and again as `author`. */
function dropRepeatedAuthors(record: Resource): void {
  const isAuthor = ({ origin }: Statement): boolean => origin?.field().startsWith('author') === true;
  const all = record.statements(dct('creator'));
  const creators = new Set(all.filter((one) => !isAuthor(one)).map(({ object }) => factsOf(object)));
  removeWhere(record, dct('creator'), (one) => isAuthor(one) && creators.has(factsOf(one.object)));
}

export function tidy(record: Resource, notes: Notes): void {
  for (const distribution of record.resources(dcat('distribution'))) settleLink(distribution, notes);
  dropUnknownAgents(record, notes);
  dropRepeatedAuthors(record);
}
