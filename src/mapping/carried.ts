// Tells which of the statements inside a node reach the output, so that the rest can be reported.
import type { NoteDetails } from '../findings/notes.js';
import type { Resource, Statement, Value } from '../graph/graph.js';
import { removeWhere } from '../graph/statements.js';
import { PREFIXES, RDF_TYPE } from '../graph/vocabulary.js';
import { labelOf } from '../values/label.js';
import { INFERRED } from './marks.js';

/** A value as a finding quotes it. */
export function quoteValue(value: Value): string | undefined {
  if (value.termType === 'Literal') return value.value;
  return value.termType === 'NamedNode' && !value.value.startsWith('urn:uuid:') ? value.value : labelOf(value);
}

/** Whether a property's values are the source's facts, and not only their class or crosswalk's notes on them. */
export function isFact(property: string): boolean {
  return property !== RDF_TYPE && property !== INFERRED && !property.startsWith(PREFIXES.spelling);
}

/** A statement, and all that the source says below it. */
export function statementsFrom(top: Statement): Statement[] {
  const all = [top];
  const seen = new Set<Value>();
  for (const { object } of all) {
    if (object.termType === 'Literal' || seen.has(object) || object.graph.roots.includes(object)) continue;
    seen.add(object);
    for (const [property, statements] of object.properties) {
      if (isFact(property)) for (const statement of statements) if (statement.origin) all.push(statement);
    }
  }
  return all;
}

/** Whether a statement holds one text of the source's: a literal, an IRI, or a node that a converter made of one. */
export function isText({ object }: Statement): boolean {
  return object.termType !== 'BlankNode' || !hasStatedFact(object);
}

/** The texts and addresses of some statements, where there is more to them than the one value that a finding quotes. */
export function textsOf(statements: readonly Statement[], quoted: string | undefined): string[] | undefined {
  const texts = new Set(statements.filter(isText).flatMap(({ object }) => quoteValue(object) ?? []));
  return texts.size > Number(texts.has(quoted ?? '')) ? [...texts] : undefined;
}

/** All that the source says of a node that is left out whole, and its IRI where that is the source's. */
export function statedTextsOf(node: Resource): string[] {
  const facts = [...node.properties].flatMap(([property, all]) => (isFact(property) ? all : []));
  const texts = textsOf(facts.filter(({ origin }) => origin).flatMap(statementsFrom), undefined) ?? [];
  return node.termType === 'NamedNode' && !node.isMinted ? [node.value, ...texts] : texts;
}

/** Marks a value as accounted for by a finding of its own, and gives that finding all its texts. */
export function leftOut(statement: Statement): NoteDetails {
  const all = statementsFrom(statement);
  for (const one of all) {
    one.written = true;
    if (one.object.termType !== 'Literal') one.object.isIriWritten = true;
  }
  const value = quoteValue(statement.object);
  return { value, values: textsOf(all, value) };
}

/** Each trial converts the whole node again. */
const MOST_TRIALS = 200;

/**
 * A converter takes a node as one value, and doesn't say what it used. What it used is what its result changes without.
 * @param convert Gives the output for the node as it now stands.
 */
export function markCarried(node: Resource, convert: () => string | undefined): void {
  if (node.graph.roots.includes(node)) return;
  const facts = (one: Resource): [string, Statement][] =>
    [...one.properties].flatMap(([property, all]) =>
      isFact(property) ? all.filter(({ origin }) => origin).map((each): [string, Statement] => [property, each]) : [],
    );
  if (!hasStatedFact(node)) return void (node.isIriWritten = true);
  const output = convert();
  const originals = new Map([[node, new Map(node.properties)]]);
  let trials = 0;
  for (const [subject] of originals) {
    // What makes no difference stays out until the end, so that of two ways to say one thing, one counts as carried.
    for (const [property, statement] of facts(subject).reverse()) {
      const { object } = statement;
      const before = subject.statements(property);
      if (object.value !== output) {
        if (trials++ >= MOST_TRIALS) continue;
        removeWhere(subject, property, (one) => one === statement);
        if (convert() === output) continue;
        subject.set(property, before);
      }
      statement.written = true;
      if (object.termType === 'Literal' || originals.has(object) || node.graph.roots.includes(object)) continue;
      originals.set(object, new Map(object.properties));
    }
  }
  for (const [subject, properties] of originals) {
    subject.properties.clear();
    for (const [property, statements] of properties) subject.properties.set(property, statements);
    if (subject.termType === 'BlankNode') continue;
    subject.termType = 'BlankNode';
    subject.isIriWritten ||= convert() !== output;
    subject.termType = 'NamedNode';
  }
}

function hasStatedFact({ properties }: Resource): boolean {
  for (const [property, statements] of properties) if (isFact(property) && statements[0]?.origin) return true;
  return false;
}
