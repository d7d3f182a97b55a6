// Records repeat what they say of a publisher, a theme or a licence, and a document says it once. A record is written
// without knowing of any other, so its part holds such nodes as data, and they become text when the parts are joined.
import { CanonicalForms } from '../../graph/canonical.js';
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { hash } from '../../graph/hash.js';
import { literalOf, tagOf } from '../../graph/literal.js';
import { TextIndex } from '../../graph/text-index.js';
import { dcat } from '../../graph/vocabulary.js';
import { ownsPins, pin, pinOf } from './blank-labels.js';
import type { Notation, Omitted } from './notation.js';

/** A node is one of these signs and its IRI or label. A literal is its text, and its tag. */
type Term = string | [string, string];
const [IRI, SHARED_LABEL, OWN_LABEL] = ['<', '_', '['];

function* blanksOf(node: Resource): Generator<[property: string, blank: Resource]> {
  for (const [property, statements] of node.properties) {
    for (const { object } of statements) if (object.termType === 'BlankNode') yield [property, object];
  }
}

/** Labels the blank nodes below a node by their place and content, so that the copies in all records are the same nodes. */
function pinParts(node: Resource, name: string, forms: CanonicalForms, isShared: boolean): void {
  const twins = new Map<string, number>();
  for (const [property, blank] of blanksOf(node)) {
    const place = `${name} ${property} ${forms.termOf(blank)}`;
    twins.set(place, (twins.get(place) ?? 0) + 1);
    const label = `b${hash('sha1', place).slice(0, 20)}n${twins.get(place)}`;
    pin(blank, label, isShared);
    pinParts(blank, label, forms, isShared);
  }
}

/** Tells a record's own subjects from those that other records may describe too. */
export function splitShared(
  subjects: readonly Resource[],
  { repeatsNodes = false }: Notation,
): { own: readonly Resource[]; shared: Resource[] } {
  const roots = new Set(subjects[0]?.graph.roots);
  const forms = new CanonicalForms(subjects);
  const [own, shared]: [Resource[], Resource[]] = [[], []];

  function isShared(node: Resource): boolean {
    if (roots.size === 0 || roots.has(node)) return false;
    if (node.termType === 'BlankNode') return pinOf(node) !== undefined;
    if (ownsPins(node)) return true;
    // These are most of a catalog, and seldom shared. The reader of RDF tells of one that is.
    if (node.isA(dcat('Distribution'))) return false;
    if (blanksOf(node).next().done) return true;
    if (!forms.linesOf(node)) return false;
    pinParts(node, node.value, forms, repeatsNodes);
    return true;
  }

  // A blank node comes after the node that pins it.
  for (const subject of subjects) (isShared(subject) && !repeatsNodes ? shared : own).push(subject);
  return { own, shared };
}

function termOf(value: Value): Term {
  if (value.termType === 'Literal') return [value.value, tagOf(value.language, value.datatype.value)];
  const pinned = value.termType === 'BlankNode' ? pinOf(value) : undefined;
  return pinned ? (pinned.isShared ? SHARED_LABEL : OWN_LABEL) + pinned.label : IRI + value.value;
}

/** A shared node's triples, as one text. */
export function describe(node: Resource, { canWrite }: Notation, omitted?: Omitted): string {
  const triples: [string, Term][] = [];
  for (const [predicate, statements] of node.properties) {
    for (const statement of statements) {
      if (canWrite?.(predicate) === false) omitted?.(statement, predicate);
      else triples.push([predicate, termOf(statement.object)]);
    }
  }
  return JSON.stringify([termOf(node), triples]);
}

function valueOf(term: Term, graph: Graph, blanks: Map<string, Resource>): Value {
  if (typeof term !== 'string') return literalOf(...term);
  if (term.startsWith(IRI)) return graph.named(term.slice(1));
  let blank = blanks.get(term);
  if (!blank) {
    blanks.set(term, (blank = graph.blank()));
    pin(blank, term.slice(1), term.startsWith(SHARED_LABEL));
  }
  return blank;
}

/** Most records repeat the same few descriptions, which are told apart quicker without a digest. */
const KNOWN = { most: 5000, longest: 2000 };

/** What one document has said of shared nodes, as a digest of each triple. */
export class Descriptions {
  readonly #said = new TextIndex();
  readonly #known = new Set<string>();

  /** The subjects of those triples that are new, which count as said from now on. */
  unsaid(descriptions: readonly string[]): Resource[] {
    const [graph, blanks] = [new Graph(), new Map<string, Resource>()];
    const subjects = new Set<Resource>();
    for (const description of descriptions) {
      if (this.#known.has(description)) continue;
      if (this.#known.size === KNOWN.most) this.#known.clear();
      if (description.length <= KNOWN.longest) this.#known.add(description);
      const [name, triples] = JSON.parse(description) as [string, [string, Term][]];
      const subject = valueOf(name, graph, blanks) as Resource;
      for (const [predicate, term] of triples) {
        if (this.#said.update(JSON.stringify([name, predicate, term]), () => 1) !== 0) continue;
        subject.add(predicate, valueOf(term, graph, blanks));
        subjects.add(subject);
      }
    }
    return [...subjects];
  }
}
