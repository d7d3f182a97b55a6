// 3.0 has objects where the hub, like DCAT, has plain links and texts. These steps bring a lifted graph into that form.
import type { Resource, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { hasOnly, replaceObjects } from '../../graph/statements.js';
import { dcat, dct, owl, pod, rdf, skos } from '../../graph/vocabulary.js';
import { spellingOf } from '../../mapping/companions.js';
import { accessLevel } from '../../values/access-level.js';
import { identifierIri, parseLink } from '../../values/iri.js';
import { document, standard } from '../../values/link.js';
import { mediaType } from '../../values/media-type.js';
import { theme } from '../../values/theme.js';
import { isMintedId } from './harvestable.js';
import { ACCESS_STATEMENT, dcatUs, DOCUMENT_PROPERTIES, IDENTIFIER, STATED_ID } from './mapping.js';

const [ACCESS_URL, DOWNLOAD_URL, TITLE] = [dcat('accessURL'), dcat('downloadURL'), dct('title')];

function simplifyIdentifier(subject: Resource): void {
  for (const statement of subject.take(IDENTIFIER)) {
    const node = statement.object as Resource;
    const identifier = (!isMintedId(node, subject) && node.first(rdf('value'))) || node.first(skos('notation'));
    if (identifier) subject.add(dct('identifier'), text(identifier.value), statement.origin);
    if (!hasOnly(node, skos('notation'))) subject.add(IDENTIFIER, node, statement.origin);
  }
}

function simplifyAccess(subject: Resource): void {
  const [stated] = subject.statements(pod('accessLevel'));
  const level = stated && accessLevel.fromGraph(stated.object);
  if (!stated || !level?.ok) return;
  const term = accessLevel.toGraph(level.value, subject.graph);
  const others = subject.take(dct('accessRights')).filter(({ object }) => object !== term);
  subject.set(ACCESS_STATEMENT, others);
  subject.add(dct('accessRights'), term, stated.origin);
}

function simplifyDictionary(subject: Resource): void {
  const [statement] = subject.statements(dcatUs('describedBy'));
  if (!statement) return;
  const node = statement.object as Resource;
  const [link] = [...node.statements(ACCESS_URL), ...node.statements(DOWNLOAD_URL)];
  const [type] = node.statements(dcat('mediaType'));
  const parsed = type && mediaType.fromGraph(type.object);
  if (link) subject.add(pod('describedBy'), link.object, link.origin);
  if (parsed?.ok && 'type' in parsed.value) {
    const spelling = node.text(spellingOf(dcat('mediaType')));
    const isOtherCase = spelling?.toLowerCase() === parsed.value.type.toLowerCase();
    subject.add(pod('describedByType'), text(isOtherCase ? String(spelling) : parsed.value.type), type?.origin);
  }
  if (node.termType === 'BlankNode' && hasOnly(node, ACCESS_URL, dcat('mediaType'), spellingOf(dcat('mediaType')))) {
    subject.take(dcatUs('describedBy'));
  }
}

/** A document is known by its address. */
function simplifyDocument(node: Resource, subject: Resource): Value | undefined {
  const { graph } = node;
  const [address] = [ACCESS_URL, DOWNLOAD_URL, owl('sameAs')].flatMap((property) => node.resources(property));
  if (!address) return undefined;
  const title = node.text(TITLE);
  const isBorrowed = title === undefined || title === subject.text(TITLE) || title === address.value;
  if (isBorrowed && hasOnly(node, TITLE, ACCESS_URL)) return document.toGraph(address.value, graph);
  // A page is often its dataset's identifier too, and their titles must not mix.
  const isTaken = !hasOnly(address) || address.value === identifierIri(subject.text(dct('identifier')) ?? '');
  if (isTaken) return undefined;
  if (!node.has(DOWNLOAD_URL) && !node.has(owl('sameAs'))) node.take(ACCESS_URL);
  graph.rename(node, address.value);
  return undefined;
}

function simplifyStandard(node: Resource): Value | undefined {
  const address = parseLink(node.text(dct('identifier')) ?? '');
  const isLink = address.ok && !address.issue && hasOnly(node, dct('identifier'));
  return isLink ? standard.toGraph(address.value, node.graph) : undefined;
}

function simplifyTheme(node: Resource): Value | undefined {
  const label = node.text(skos('prefLabel'));
  const parsed = label !== undefined && hasOnly(node, skos('prefLabel')) ? theme.parse(label) : undefined;
  return parsed?.ok && !parsed.issue ? theme.toGraph(parsed.value, node.graph) : undefined;
}

export function simplify(root: Resource): void {
  const subjects = root.graph.subjects();
  for (const subject of subjects) {
    if (subject.value.startsWith('urn:uuid:')) subject.add(STATED_ID, text(subject.value));
    simplifyIdentifier(subject);
  }
  for (const subject of subjects) {
    const change = (property: string, simpler: (node: Resource, subject: Resource) => Value | undefined): void =>
      replaceObjects(subject, property, (node) => (node.termType === 'BlankNode' ? simpler(node, subject) : undefined));
    simplifyAccess(subject);
    simplifyDictionary(subject);
    for (const property of DOCUMENT_PROPERTIES) change(property, simplifyDocument);
    change(dct('conformsTo'), simplifyStandard);
    change(dcat('theme'), simplifyTheme);
  }
}
