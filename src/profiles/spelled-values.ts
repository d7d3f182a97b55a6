// A value that a profile replaces or has no place for stays under its property's spelling term, and comes back from there.
import { Graph, type Resource, type Statement, type Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { removeWhere } from '../graph/statements.js';
import { dcat, dct, expand, PREFIXES } from '../graph/vocabulary.js';
import { isFact, quoteValue } from '../mapping/carried.js';
import { namesakeOf, spellingOf } from '../mapping/companions.js';
import { ALIGNED, isInferred, markStated } from '../mapping/marks.js';
import { ACCESS_LEVEL } from '../values/access-level.js';
import { lazy } from '../values/memo.js';
import { CONVERTERS, normalValue } from '../values/normal-value.js';
import { builtInList, builtInLists } from './built-in-lists.js';
import { hasOwnIri } from './code-list.js';

const listNames = lazy(
  () => new Map(builtInLists().flatMap(({ name, properties }) => properties.map((one) => [expand(one), name]))),
);

/** Whether one text is all that a node says. */
function isOnlyText(node: Resource): boolean {
  const said = [...node.properties].flatMap(([property, all]) => (isFact(property) ? all : []));
  if (hasOwnIri(node)) return said.every(({ object }) => object.value === node.value);
  return said.length === 1 && said.every(({ object }) => object.termType === 'Literal' && !object.language);
}

/** Whether a text is read as this node. */
function spells(spelling: Value, property: string, node: Resource): boolean {
  const read = spelling.termType === 'Literal' ? normalValue(property, spelling, new Graph()) : undefined;
  if (read?.termType !== node.termType) return false;
  return node.termType === 'NamedNode' ? read.value === node.value : quoteValue(read) === quoteValue(node);
}

function inWords(property: string, value: Value): unknown {
  const converter = CONVERTERS.get(property);
  const parsed = converter?.fromGraph(value);
  const written = parsed?.ok ? converter?.format(parsed.value) : undefined;
  return written?.ok ? written.value : value;
}

/**
 * Keeps a value as text where that gives it back, and otherwise as the node that it is.
 * @param codes What replaces it.
 * @returns False where the code says all that the value did.
 */
export function keepAsSpelling(
  subject: Resource,
  property: string,
  statement: Statement,
  codes: Value[] = [],
): boolean {
  const { object, origin } = statement;
  const term = spellingOf(property);
  let spelling = object;
  if (object.termType !== 'Literal' && isOnlyText(object)) {
    if (subject.statements(term).some((one) => spells(one.object, property, object))) return true;
    if (codes.length === 1 && !subject.has(term) && inWords(property, codes[0] as Value) === inWords(property, object))
      return false;
    const words = text(quoteValue(object) ?? '');
    if (spells(words, property, object)) spelling = words;
  }
  subject.add(term, spelling, origin);
  return true;
}

/** Whether a value is, by its property's built-in list, only another name for codes that the subject has. */
export function isNameOfCode(subject: Resource, property: string, value: Value): boolean {
  const name = listNames().get(property);
  const match = name ? builtInList(name).match(value) : undefined;
  const stated = subject.resources(property).map((one) => one.value);
  return match !== undefined && !match.isInferred && match.iris.every((iri) => stated.includes(iri));
}

function takeBack(subject: Resource, property: string, term: string): void {
  const name = listNames().get(property);
  const isFree = !subject.has(property) || isInferred(subject, property) || property === dcat('theme');
  const stated = new Set(subject.resources(property).map(({ value }) => value));
  const [back, replaced]: [Statement[], string[]] = [[], []];
  let changes = false;
  for (const spelling of subject.statements(term)) {
    const { object } = spelling;
    const value = object.termType !== 'Literal' ? object : name && normalValue(property, object, subject.graph);
    if (!value) continue;
    const codes = (name ? builtInList(name).match(value)?.iris : undefined) ?? [];
    // A text counts only beside the code that it spells, or in a gap: someone may have edited the graph.
    if (value !== object && !(codes.length > 0 ? codes.every((iri) => stated.has(iri)) : isFree)) continue;
    back.push({ ...spelling, object: value });
    replaced.push(...codes);
    changes ||= value === object || codes[0] !== value.value;
  }
  if (!changes) return;
  removeWhere(subject, term, ({ object }) => object.termType !== 'Literal');
  const wasInferred = isInferred(subject, property);
  removeWhere(subject, property, ({ object }) => wasInferred || replaced.includes(object.value));
  markStated(subject, property);
  for (const { object, origin } of back) subject.add(property, object, origin);
  if (property !== dct('accessRights')) return;
  removeWhere(subject, ACCESS_LEVEL, (copy) => back.some(({ object }) => quoteValue(object) === copy.object.value));
}

/** Gives RDF that crosswalk wrote the publisher's own values again, in place of the codes that stood for them. */
export function takeBackSpelled({ graph }: Resource): void {
  for (const subject of graph.subjects()) {
    for (const term of [...subject.properties.keys()].filter((one) => one.startsWith(PREFIXES.spelling))) {
      const name = term.slice(PREFIXES.spelling.length);
      const property = name.includes(':') ? name : namesakeOf(name);
      if (property) takeBack(subject, property, term);
    }
    if (!subject.has(ALIGNED)) continue;
    const aligned = new Set(subject.take(ALIGNED).map(({ object }) => object));
    removeWhere(subject, dcat('theme'), ({ object }) => aligned.has(object));
  }
}
