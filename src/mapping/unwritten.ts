import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { catalogRecordOf } from '../graph/catalog-record.js';
import { sameValue, type Resource, type Statement, type Value } from '../graph/graph.js';
import { cw, dct, foaf, PREFIXES, RDF_TYPE, shorten } from '../graph/vocabulary.js';
import { isFact, isText, quoteValue, statedTextsOf, statementsFrom, textsOf } from './carried.js';
import { languageOf } from './languages.js';

function isTouched({ properties }: Resource): boolean {
  for (const statements of properties.values()) for (const { written } of statements) if (written) return true;
  return false;
}

/** What a catalog record has in common with its dataset is not lost when the dataset's is written. */
function markShared(entry: Resource, record: Resource): void {
  for (const [property, statements] of entry.properties) {
    const written = record.statements(property).filter((one) => one.written);
    for (const statement of statements.filter((one) => one.object.termType !== 'BlankNode')) {
      statement.written ||=
        property === foaf('primaryTopic') || written.some((one) => sameValue(one.object, statement.object));
    }
  }
}

/** The texts that each place in the source has given. One place can stand in several parts of the graph. */
class TextsByOrigin {
  readonly #texts = new Map<Origin | undefined, Set<string>>();

  add({ origin, object }: Statement): void {
    this.#texts.set(origin, (this.#texts.get(origin) ?? new Set()).add(quoteValue(object) ?? ''));
  }

  hasAnyFrom(origin: Origin): boolean {
    return this.#texts.has(origin);
  }

  has({ origin, object }: Statement): boolean {
    const [texts, text] = [this.#texts.get(origin), quoteValue(object) ?? ''];
    if (!texts || texts.has(text)) return texts !== undefined;
    return (
      object.termType === 'Literal' &&
      !object.language &&
      texts.size < 10 &&
      [...texts].some((one) => one.includes(text))
    );
  }
}

class Unwritten {
  /** The nodes of which something is written, each with the property that leads to it. */
  readonly #reached = new Map<Resource, string | undefined>();
  readonly #left: [Resource, string, Statement][] = [];
  readonly #written: Statement[] = [];
  readonly #accounted = new TextsByOrigin();
  /** The nodes that have been reported, each with the property that led to it. */
  readonly #lostUnder = new Map<Value, string>();

  constructor(
    private readonly target: string,
    private readonly notes: Notes,
  ) {}

  report(root: Resource): void {
    this.#reached.set(root, undefined);
    // A record can bring other roots, such as its entry in the source's catalog.
    for (const other of root.graph.roots.filter((one) => one !== root)) {
      if (isTouched(other) || other.isMinted) this.#reached.set(other, other.first(RDF_TYPE)?.value);
      else this.#wholeRoot(other);
    }
    const entry = catalogRecordOf(root);
    if (entry && this.#reached.has(entry)) markShared(entry, root);
    for (const [subject] of this.#reached) this.#visit(subject);
    if (this.#left.length === 0) return;
    for (const statement of this.#written) this.#accounted.add(statement);
    for (const [subject, property, statement] of this.#left) this.#statement(subject, property, statement);
  }

  #wholeRoot(root: Resource): void {
    if (!root.origin) return;
    const [value, field] = [quoteValue(root), shorten(root.first(RDF_TYPE)?.value ?? root.value)];
    const values = statedTextsOf(root);
    this.notes.add('not-written', root.origin, { value, values, detail: this.target, field });
  }

  #visit(subject: Resource): void {
    for (const [property, statements] of subject.properties) {
      for (const statement of statements) {
        const { object, origin, written } = statement;
        if (written && object.termType !== 'Literal' && !this.#reached.has(object)) this.#reached.set(object, property);
        if (origin && written) this.#written.push(statement);
        else if (origin && isFact(property)) this.#left.push([subject, property, statement]);
      }
    }
    const { termType, value, origin, isMinted, isIriWritten } = subject;
    if (termType !== 'NamedNode' || !origin || isMinted || isIriWritten || value.startsWith('urn:uuid:')) return;
    const isSaid = [...subject.properties.values()].flat().some((one) => one.written && one.object.value === value);
    // Of a node that is only linked to, the IRI is all that a writer has taken.
    if (isSaid || !(isTouched(subject) || subject === subject.graph.roots[0])) return;
    this.notes.add('not-written', origin, { value, detail: this.target, field: '@id', variant: 'iri' });
  }

  #statement(subject: Resource, property: string, statement: Statement): void {
    const [{ object }, accounted] = [statement, this.#accounted];
    const origin = statement.origin as Origin;
    // Of a node that is written or reported under another property, only the link is lost.
    const isElsewhere = this.#reached.has(object as Resource) || (this.#lostUnder.get(object) ?? property) !== property;
    const all = isElsewhere ? [statement] : statementsFrom(statement);
    const lost = all.filter((one) => (all.length === 1 || isText(one)) && !accounted.has(one));
    if (lost.length === 0) return;
    if (all.length > 1) this.#lostUnder.set(object, property);
    // A media type that was read off a link is lost, but the link is not.
    const field = accounted.hasAnyFrom(origin) && !languageOf(statement) ? shorten(property) : origin.field();
    for (const one of lost) accounted.add(one);
    const value =
      accounted.has(statement) || all.length === 1 ? quoteValue(object) : quoteValue((lost[0] as Statement).object);
    const language = object.termType === 'Literal' && object.language ? ` in "${object.language}"` : '';
    const hasOther = subject.statements(property).some(({ written }) => written);
    this.notes.add(property.startsWith(PREFIXES.redacted) ? 'redacted' : 'not-written', origin, {
      value,
      values: textsOf(lost, value),
      detail: this.target,
      field: this.#fieldOf(subject, property, field || shorten(property)) + language,
      variant: hasOther ? 'another' : undefined,
    });
  }

  /** RDF names a value by its property alone, and a licence's title is not the dataset's. */
  #fieldOf(subject: Resource, property: string, field: string): string {
    const above = this.#reached.get(subject);
    return above && (field === shorten(property) || subject.graph.roots.includes(subject))
      ? `${field} of ${shorten(above === cw('joinedRights') ? dct('rights') : above)}`
      : field;
  }
}

/**
 * Reports what the source gave and the writer did not use. A node that was left out whole is one finding, and so is a
 * value that stands in several places of the graph.
 * @param target What findings call the target format.
 */
export function noteUnwritten(root: Resource, target: string, notes: Notes): void {
  new Unwritten(target, notes).report(root);
}

/**
 * What an adaptation takes out of the graph is not there to be found unwritten. This reports the texts inside the nodes
 * that it replaces, where neither the graph nor a finding still has them.
 */
export function noteReplacedNodes(root: Resource, target: string, notes: Notes, adapt: () => void): void {
  const before = root.graph.subjects();
  adapt();
  const after = new Set(root.graph.subjects());
  const gone = before.filter((subject) => !after.has(subject));
  if (gone.length === 0) return;
  const kept = new Set([
    ...[...after].flatMap(({ properties }) => [...properties.values()].flat().map(({ object }) => object.value)),
    ...notes.all.flatMap(({ value, values = [] }) => [value, ...values]),
  ]);
  for (const subject of gone) {
    const facts = [...subject.properties].flatMap(([property, all]) => (isFact(property) ? all : []));
    const isLost = ({ object, origin }: Statement): boolean =>
      !!origin && object.termType !== 'BlankNode' && !kept.has(object.value);
    const lost = facts.filter(isLost);
    const values = lost.map(({ object }) => object.value);
    if (subject.termType === 'NamedNode' && lost.length > 0 && !kept.has(subject.value)) values.push(subject.value);
    const origin = lost[0]?.origin;
    if (origin) notes.add('not-written', origin, { value: values[0], values, detail: target, variant: 'replaced' });
  }
}
