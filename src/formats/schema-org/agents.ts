// schema.org wants each agent to be a Person or an Organization, and Google wants a creator.
import type { Resource } from '../../graph/graph.js';
import { dcat, dct, foaf, org, schema, vcard } from '../../graph/vocabulary.js';
import { guessAgent } from '../../values/agent.js';
import { labelOf } from '../../values/label.js';
import type { RenderContext } from '../format.js';

const PERSONS = [foaf('Person'), vcard('Individual'), schema('Person')];
const ORGANIZATIONS = [foaf('Organization'), foaf('Group'), org('Organization'), vcard('Organization'), vcard('Group')];
const AGENTS = [dct('publisher'), dct('creator'), dcat('contactPoint')];

export function prepareAgents(record: Resource, { notes, origin: fallback }: RenderContext): void {
  for (const property of AGENTS) {
    for (const { object: agent, origin } of record.statements(property)) {
      if (agent.termType === 'Literal') continue;
      const name = labelOf(agent);
      const isStated = [...PERSONS, ...ORGANIZATIONS].some((type) => agent.isA(type));
      const guess = isStated || name === undefined ? undefined : guessAgent(name);
      if (guess && origin) notes.add('agent-kind-inferred', origin, { value: name, detail: guess.evidence });
      const isPerson = guess?.isPerson ?? PERSONS.some((type) => agent.isA(type));
      if (property === dcat('contactPoint')) agent.addType(vcard(isPerson ? 'Individual' : 'Organization'));
      else agent.addType(foaf(isPerson ? 'Person' : 'Organization'));
    }
  }
  const [publisher] = record.statements(dct('publisher'));
  const name = publisher?.object.termType === 'Literal' ? undefined : publisher && labelOf(publisher.object);
  // A creator that could not be read is still not the publisher.
  const isNamed =
    record.has(dct('creator')) || notes.all.some((note) => /^(?:creator|author)\b/.test(note.origin.field()));
  if (!publisher || name === undefined || isNamed) return;
  record.add(dct('creator'), publisher.object);
  notes.add('creator-from-publisher', publisher.origin ?? fallback, { value: name });
}
