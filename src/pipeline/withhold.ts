// Takes out of a public record's graph whatever describes something that is withheld.
import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { fieldsOfEmbedded } from '../formats/portals/embedded.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { removeWhere } from '../graph/statements.js';
import { viewOfResources, type GraphView } from '../graph/view.js';
import { adms, dcat, dct, foaf, owl, PREFIXES, RDF_TYPE, shorten } from '../graph/vocabulary.js';
import { jsonLiteral } from '../mapping/own-keys.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import { jsonIn } from '../syntax/json/in-text.js';
import { accessOf, accessOfMembers, closedByNotes, closes, isClosedNode, isReference } from './access.js';

const IDENTIFIER = dct('identifier');
const TOPIC = foaf('primaryTopic');
const SAME_AS = owl('sameAs');
/** The links to what is a part of a record, and is withheld with it. */
const PARTS = [dcat('distribution'), adms('sample')];
const ENTRY = foaf('isPrimaryTopicOf');

/** Whether a record is withheld, by its IRI or its identifier. */
export type IsWithheld = (name: string) => boolean;

/**
 * The nodes that are closed, with their parts and their catalog records. A part of a public record too stays.
 * @param hasLevel Whether a node has any mark of its own.
 */
export function withheldAmong<Node>(
  graph: GraphView<Node>,
  isClosed: (node: Node) => boolean,
  hasLevel: (node: Node) => boolean,
): Set<Node> {
  const withheld = new Set<Node>();
  for (const node of graph.subjects()) if (isClosed(node)) withheld.add(node);
  if (withheld.size === 0) return withheld;
  const isEntry = (node: Node): boolean => graph.isA(node, dcat('CatalogRecord'));
  const entries: Node[] = [];
  for (const node of graph.subjects()) {
    if (isEntry(node)) entries.push(node);
    // Under another IRI it is still the same thing, unless that has a level of its own.
    for (const pair of graph.objects(node, SAME_AS).map((other) => [node, other])) {
      if (pair.some((one) => withheld.has(one))) for (const one of pair) if (!hasLevel(one)) withheld.add(one);
    }
  }
  for (const entry of entries)
    if (withheld.has(entry)) for (const topic of graph.objects(entry, TOPIC)) withheld.add(topic);
  const partsOf = (node: Node): Node[] => PARTS.flatMap((property) => graph.objects(node, property));
  const parts = new Set([...withheld].flatMap(partsOf));
  for (const node of graph.subjects()) if (!withheld.has(node)) for (const part of partsOf(node)) parts.delete(part);
  for (const part of parts) withheld.add(part);
  for (const entry of entries)
    if (graph.objects(entry, TOPIC).some((topic) => withheld.has(topic))) withheld.add(entry);
  for (const entry of [...withheld].flatMap((node) => graph.objects(node, ENTRY)))
    if (isEntry(entry)) withheld.add(entry);
  return withheld;
}

/** What a node that may be a copy of another record, or tell of one, calls that record. */
export function namesOf(node: Resource): string[] {
  const isDescribed = node.properties.size > Number(node.has(RDF_TYPE));
  // A distribution's identifier is often only its number within the dataset, and an agent's is of another series.
  const identifiers = node.isA(dcat('Distribution')) || isReference(node) ? [] : node.statements(IDENTIFIER);
  const names = [...identifiers, ...node.statements(TOPIC), ...node.statements(SAME_AS)].map(
    ({ object }) => object.value,
  );
  return isDescribed && node.termType === 'NamedNode' ? [node.value, ...names] : names;
}

function namesIn(object: JsonObject): string[] {
  return ['@id', 'identifier', 'id', 'primaryTopic'].map((key) => object[key]).filter((one) => typeof one === 'string');
}

/** The lists and objects under keys of the publisher's own, also where a portal gives them as text. */
function* embeddedJson(subject: Resource): Generator<[property: string, statement: Statement, json: Json]> {
  for (const [property, statements] of subject.properties) {
    if (!property.startsWith(PREFIXES.key)) continue;
    for (const statement of statements) {
      const json = /^\s*[[{]/.test(statement.object.value) ? jsonIn(statement.object.value) : undefined;
      if (json !== undefined) yield [property, statement, json];
    }
  }
}

/** JSON without the objects that `isClosed` picks. */
function pruned(json: Json | undefined, isClosed: (object: JsonObject) => boolean): Json | undefined {
  if (Array.isArray(json)) return json.map((item) => pruned(item, isClosed)).filter((item) => item !== undefined);
  if (!isJsonObject(json)) return json;
  if (isClosed(json)) return undefined;
  return Object.fromEntries(Object.entries(json).map(([key, member]) => [key, pruned(member, isClosed)]));
}

function isMarked(object: JsonObject): boolean {
  const texts = fieldsOfEmbedded(object).flatMap(([key, value = null]) =>
    [value].flat().flatMap((item): [string, string][] => {
      const mark = isJsonObject(item) ? (item['@id'] ?? item['@value'] ?? item) : item;
      return mark === null ? [] : [[key, quoteJson(mark)]];
    }),
  );
  return closes(accessOfMembers(texts));
}

/** The IRIs and identifiers of the other records that a record says something of. */
export function mentionsIn(root: Resource): string[] {
  const names = new Set<string>();
  for (const subject of root.graph.subjects()) {
    if (subject !== root && subject.first(TOPIC) !== root) for (const name of namesOf(subject)) names.add(name);
    for (const [, , json] of embeddedJson(subject)) {
      pruned(json, (object) => (namesIn(object).forEach((name) => names.add(name)), false));
    }
  }
  return [...names];
}

/** The IRIs and identifiers of the other records that a record marks as closed where it embeds them. */
export function closedIn(root: Resource): string[] {
  const names: string[] = [];
  for (const subject of root.graph.subjects()) {
    if (subject !== root && !subject.isA(dcat('Distribution')) && closes(accessOf(subject)))
      names.push(...namesOf(subject));
    for (const [, , json] of embeddedJson(subject)) {
      // An `id` may as well be a column's.
      pruned(json, (object) => (isMarked(object) && names.push(...namesIn({ ...object, id: null })), false));
    }
  }
  return names;
}

/** Leaves at most a bare link to each withheld thing that a record or a catalog links to or embeds. */
export function withholdParts(root: Resource, isWithheld: IsWithheld, fallback: Origin, notes: Notes): void {
  const subjects = root.graph.subjects();
  const isOwn = (node: Resource): boolean => node === root || node.first(TOPIC) === root;
  const noted = closedByNotes(root, notes);
  const isClosed = (node: Resource): boolean =>
    isClosedNode(node) || (!isOwn(node) && (noted.includes(node) || namesOf(node).some(isWithheld)));
  const withheld = withheldAmong(viewOfResources(subjects), isClosed, (node) => accessOf(node) !== undefined);
  withheld.delete(root);
  // Only the field is named: a report is often passed on with the output.
  const note = (property: string, origin = fallback): void =>
    void notes.add('part-withheld', origin, { field: origin.field() || shorten(property) });

  // A parent that is known by its identifier alone: that is the record's own link.
  for (const parent of root.resources(dct('isPartOf'))) {
    const isLink = parent.properties.size === 1 && parent.statements(IDENTIFIER)[0]?.origin;
    if (isLink && !noted.includes(parent)) withheld.delete(parent);
  }
  for (const node of withheld) node.properties.clear();
  for (const subject of root.graph.subjects()) {
    for (const [property, statements] of withheld.size > 0 ? subject.properties : []) {
      const links = statements.filter(({ object }) => withheld.has(object as Resource));
      if (links.length === 0) continue;
      for (const { origin } of links) note(property, origin);
      const isGone = (one: Statement): boolean =>
        withheld.has(one.object as Resource) && (one.object.termType === 'BlankNode' || PARTS.includes(property));
      removeWhere(subject, property, isGone);
    }
    for (const [property, statement, json] of Array.from(embeddedJson(subject))) {
      const rest = pruned(json, (object) => isMarked(object) || namesIn(object).some(isWithheld));
      if (JSON.stringify(rest) === JSON.stringify(json)) continue;
      note(property, statement.origin);
      const isText = statement.object.termType === 'Literal' && !statement.object.datatype.value.endsWith('JSON');
      removeWhere(subject, property, (one) => one === statement);
      if (rest) subject.add(property, isText ? literal(quoteJson(rest)) : jsonLiteral(rest), statement.origin);
    }
  }
  const { roots } = root.graph;
  roots.splice(0, roots.length, ...roots.filter((one) => !withheld.has(one)));
}

/** `--own-keys drop`. */
export function dropOwnKeys(root: Resource, notes: Notes): void {
  for (const subject of root.graph.subjects()) {
    for (const property of subject.properties.keys()) {
      if (!property.startsWith(PREFIXES.key)) continue;
      for (const { object, origin } of subject.take(property)) {
        if (origin) notes.add('own-key-dropped', origin, { value: object.value });
      }
    }
  }
}
