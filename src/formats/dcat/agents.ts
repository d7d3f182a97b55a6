// Gives an IRI to each agent that is surely the same wherever it occurs, so that a store has one node for it.
import { CanonicalForms } from '../../graph/canonical.js';
import { catalogRecordOf, metadataStandardOf } from '../../graph/catalog-record.js';
import type { Resource, Value } from '../../graph/graph.js';
import { mintIri } from '../../graph/mint.js';
import { pushTo } from '../../graph/multimap.js';
import { iris } from '../../graph/names.js';
import { foaf, localName, org, RDF_TYPE, rdfs } from '../../graph/vocabulary.js';
import { INFERRED } from '../../mapping/marks.js';
import { rewrite } from '../../profiles/edit.js';
import { organizationWordIn } from '../../values/agent.js';
import { orcidsIn, rorsIn } from '../../values/agent-id.js';
import { memoised } from '../../values/memo.js';
import { isPlaceholder } from '../../values/parsing.js';
import { isRedaction } from '../../values/redaction.js';

const NAME = foaf('name');
const ORGANIZATIONS = iris(
  'foaf:Organization org:Organization org:FormalOrganization org:OrganizationalUnit schema:Organization',
);
const PERSONS = iris('foaf:Person schema:Person vcard:Individual');
/** A profile may add these, and they say no more than that it is an organisation. */
const IMPLIED_CLASSES = iris('foaf:Agent foaf:Organization org:Organization');
const KIND = 'organization';
const MINTED = new RegExp(
  `^(?:urn:uuid:|(.*)${KIND}/)[\\da-f]{8}-[\\da-f]{4}-5[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$`,
);

const isPerson = (node: Resource): boolean => PERSONS.some((type) => node.isA(type));
const isOrganization = (node: Resource): boolean => ORGANIZATIONS.some((type) => node.isA(type)) && !isPerson(node);
const isName = (text = ''): boolean => text !== '' && !isPlaceholder(text) && !isRedaction(text);
/** With no name, it is only "some organisation". */
const isNamedOrganization = (node: Resource): boolean => isName(node.text(NAME)?.trim()) && isOrganization(node);

/** What adapting to a profile adds to an agent. Without it, the IRI is the same for every target. */
function isImplied(subject: Resource, property: string, { value }: Value): boolean {
  if (property === RDF_TYPE) return IMPLIED_CLASSES.includes(value);
  if (property === rdfs('label')) return subject.statements(NAME).some(({ object }) => object.value === value);
  return property === INFERRED;
}

function formsOf(subjects: Resource[]): CanonicalForms {
  return new CanonicalForms(subjects, { skips: isImplied, standsAlone: isNamedOrganization });
}

function mintedIri(node: Resource, forms: CanonicalForms, base: string | undefined): string | undefined {
  const lines = forms.linesOf(node);
  return lines && mintIri(base, KIND, JSON.stringify(lines));
}

/** By its name alone, so that it counts in any vocabulary, and as a key of the publisher's own. */
const identifies = memoised((property) =>
  /^(?:identifier|sameAs|notation|(?:orcid|ror)(?:_?id)?)$/i.test(localName(property)),
);

/** An identifier may be a node, which has its register in one text and its value in another. */
function wordsOf(value: Value): string {
  if (value.termType === 'Literal') return `${value.value} ${value.datatype.value}`;
  return [value, ...[...value.properties.values()].flat().map(({ object }) => object)]
    .map((one) => one.value)
    .join(' ');
}

/** An agent's ORCID or ROR. An organisation's ORCID is someone's who works there, and a person's ROR the employer's. */
function registeredIri(node: Resource): string | undefined {
  const found = new Set<string>();
  for (const [property, statements] of node.properties) {
    if (!identifies(property)) continue;
    for (const { object } of statements) {
      const words = `${localName(property)} ${wordsOf(object)}`;
      if (!isOrganization(node)) for (const iri of orcidsIn(words)) found.add(iri);
      if (!isPerson(node)) for (const iri of rorsIn(words)) found.add(iri);
    }
  }
  return found.size === 1 ? [...found][0] : undefined;
}

/** Offices and authors often carry the ROR of the body that they belong to. It names only one that surely is that body. */
function bearersOfRor(agents: Resource[]): Resource[] {
  const hasOneName = (all: Resource[]): boolean => new Set(all.map((one) => one.text(NAME))).size === 1;
  if (hasOneName(agents)) return agents;
  const all = new Set(agents);
  const isPart = (agent: Resource): boolean => {
    const line = new Set([agent]);
    for (const one of line) for (const parent of one.resources(org('subOrganizationOf'))) line.add(parent);
    return [...line].some((one) => one !== agent && all.has(one));
  };
  const tops = agents.filter((one) => isOrganization(one) && !isPart(one));
  return hasOneName(tops) ? tops : [];
}

function registeredIris(agents: Resource[]): Map<Resource, string> {
  const byIri = new Map<string, Resource[]>();
  for (const agent of agents) {
    const iri = registeredIri(agent);
    if (iri !== undefined) pushTo(byIri, iri, agent);
  }
  const found = new Map<Resource, string>();
  for (const [iri, all] of byIri)
    for (const one of rorsIn(iri).length > 0 ? bearersOfRor(all) : all) found.set(one, iri);
  return found;
}

/** FGDC has one field for a publisher, be it a person or not, so there the class is only our mapping's. */
function mayBePerson(node: Resource, root: Resource): boolean {
  if (metadataStandardOf(catalogRecordOf(root)) !== 'fgdc') return false;
  const name = node.text(NAME) ?? '';
  return !organizationWordIn(name) && !/^[A-Z]{2,}$/.test(name);
}

/**
 * The IRIs for a record's blank agents. They are worked out from the hub graph, before any profile changes it.
 * @param isClosed What such a record says of an agent must not join what public ones say, so no register's IRI is used.
 */
export function agentIris(root: Resource, base: string | undefined, isClosed = false): Map<Resource, string> {
  const subjects = root.graph.subjects();
  const agents = subjects.filter(
    (one) => one.termType === 'BlankNode' && one.has(NAME) && !root.graph.roots.includes(one),
  );
  const forms = formsOf(subjects);
  const registered = registeredIris(isClosed ? [] : agents);
  const found = new Map<Resource, string>();
  for (const agent of agents) {
    const isMinted = isNamedOrganization(agent) && !mayBePerson(agent, root);
    const iri = registered.get(agent) ?? (isMinted ? mintedIri(agent, forms, base) : undefined);
    if (iri !== undefined) found.set(agent, iri);
  }
  return found;
}

/** Adds to an agent what a second description of it says. It must not get a blank address twice from that. */
function join(first: Resource, twin: Resource, forms: CanonicalForms): void {
  for (const [property, statements] of twin.properties) {
    const held = first.resources(property).flatMap((one) => (one.termType === 'BlankNode' && forms.termOf(one)) || []);
    for (const { object, origin } of statements) {
      if (held.length === 0 || !held.includes(forms.termOf(object) ?? '')) first.add(property, object, origin);
    }
  }
}

/** Names those of the agents that the record still has. */
export function nameAgents({ graph }: Resource, irisOfAgents: Map<Resource, string>): void {
  if (irisOfAgents.size === 0) return;
  const subjects = graph.subjects();
  const forms = formsOf(subjects);
  const [firsts, twins] = [new Map<string, Resource>(), new Map<Value, Resource>()];
  for (const agent of subjects) {
    const iri = irisOfAgents.get(agent);
    if (iri === undefined || graph.roots.some(({ value }) => value === iri)) continue;
    const first = firsts.get(iri);
    if (first) twins.set(agent, first);
    else firsts.set(iri, agent);
  }
  // `rename` would join them too, but goes through the graph for each, and a thousand authors may name one employer.
  for (const [twin, first] of twins) join(first, twin as Resource, forms);
  for (const subject of twins.size > 0 ? subjects : []) {
    for (const [property, statements] of subject.properties) {
      if (statements.some(({ object }) => twins.has(object)))
        rewrite(subject, property, ({ object }) => [twins.get(object) ?? object]);
    }
  }
  for (const [iri, agent] of firsts) graph.rename(agent, iri);
}

/** Makes the organisations of our own RDF blank again, for a target in which a minted IRI would pass for the source's. */
export function unnameOrganizations({ graph }: Resource): void {
  const subjects = graph.subjects();
  const minted = subjects.filter(
    (one) => MINTED.test(one.value) && isNamedOrganization(one) && !graph.roots.includes(one),
  );
  const given = new Map(minted.map((one) => [one, one.value]));
  for (const one of minted) graph.unname(one);
  // Under a base, only the recipe tells ours from a portal's own.
  const forms = formsOf(subjects);
  const foreign = [...given].filter(([node, iri]) => {
    const base = MINTED.exec(iri)?.[1];
    return base !== undefined && mintedIri(node, forms, base) !== iri;
  });
  for (const [node, iri] of foreign) graph.rename(node, iri);
}
