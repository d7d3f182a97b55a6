import type { Resource } from '../../graph/graph.js';
import { iris } from '../../graph/names.js';
import { foaf, RDF_TYPE, rdfs } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { adapterOf } from '../../profiles/adapt.js';
import type { Profile } from '../../profiles/profile.js';
import type { Rules } from '../../profiles/rules.js';
import { rdfWriter } from './writer.js';

const AGENT_KINDS = iris('foaf:Organization foaf:Person foaf:Group org:Organization');

/** Whether the rules can find nothing wrong with a node, whatever other files say of it. */
function isHarmless(node: Resource, rules: Rules): boolean {
  if (node.has(rdfs('subClassOf'))) return false;
  const types = node.statements(RDF_TYPE).map(({ object }) => object.value);
  const own = types.flatMap((type) => rules.get(AGENT_KINDS.includes(type) ? foaf('Agent') : type) ?? []);
  if (own.some(({ needs, label }) => needs.size > 0 || (label && !node.has(label)))) return false;
  // Another file may give a class to an IRI that has none here.
  const possible = types.length === 0 && node.termType === 'NamedNode' ? [...rules.values()] : own;
  return [...node.properties.keys()].every((property) =>
    possible.every(({ properties }) => {
      const rule = properties.get(property);
      const takesAnyText = rule?.kind === 'literal' && !rule.datatypes && rule.most === Infinity;
      return !rule || (takesAnyText && node.resources(property).length === 0);
    }),
  );
}

/** Writes RDF as a profile adapts it. */
export async function profileWriter(settings: Settings, profile: Profile): ReturnType<typeof rdfWriter> {
  const adapter = await adapterOf(profile, settings);
  if (!adapter) return rdfWriter(settings, undefined, () => profile.keepsUnlinked);
  return rdfWriter(
    settings,
    (record, { notes, origin }) => adapter.adapt({ record, notes, origin }),
    (node) => profile.keepsUnlinked && (adapter.rules.size === 0 || isHarmless(node, adapter.rules)),
  );
}
