import type { Literal } from '@rdfjs/types';
import type { Note } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { RDF_TYPE } from './vocabulary.js';

/** The object of a triple. Resources link to each other directly, so walking a record needs no look-ups. */
export type Value = Resource | Literal;

/** One triple, seen from its subject and predicate. */
export interface Statement {
  object: Value;
  origin: Origin | undefined;
  /** Set by a writer that has used the triple. What stays unset is reported as dropped. */
  written: boolean;
  /** What reading found wrong with the value, in case a writer can keep it as it came. */
  note?: Note;
}

const NONE: readonly Statement[] = [];

/** Beyond this many values of one property, repeats are found through an index rather than by looking at each. */
const SHORT_LIST = 16;
const longLists = new WeakMap<Statement[], Map<Resource | string, Statement>>();

function keyOf(value: Value): Resource | string {
  return value.termType === 'Literal' ? `${value.language} ${value.datatype.value} ${value.value}` : value;
}

export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.termType !== 'Literal' || b.termType !== 'Literal') return false;
  return a.value === b.value && a.language === b.language && a.datatype.value === b.datatype.value;
}

/** A subject with its triples, in the order in which they were added. */
export class Resource {
  readonly properties = new Map<string, Statement[]>();
  /** The source's element or object that this resource was made from. */
  origin: Origin | undefined;
  /** Gives the place where the source would hold a property that this resource lacks. */
  placeOf: ((predicate: string) => Origin | undefined) | undefined;

  /** Set when its IRI is not the source's own. Such an IRI never stands in for an identifier. */
  isMinted = false;
  /** Set by a writer that has put out its IRI, or what the IRI stands for. */
  isIriWritten = false;

  /** Use `Graph.named` or `Graph.blank`. */
  constructor(
    readonly graph: Graph,
    public termType: 'NamedNode' | 'BlankNode',
    public value: string,
  ) {}

  /** Adds a triple, or returns the one that already says the same. */
  add(predicate: string, object: Value, origin?: Origin): Statement {
    const statement: Statement = { object, origin, written: false, note: undefined };
    const list = this.properties.get(predicate);
    if (!list) {
      this.properties.set(predicate, [statement]);
      return statement;
    }
    if (list.length < SHORT_LIST) {
      for (const other of list) if (sameValue(other.object, object)) return other;
    } else {
      let index = longLists.get(list);
      if (!index) longLists.set(list, (index = new Map(list.map((one) => [keyOf(one.object), one]))));
      const key = keyOf(object);
      const other = index.get(key);
      if (other) return other;
      index.set(key, statement);
    }
    list.push(statement);
    return statement;
  }

  /** Replaces all triples of a property. Change an object through this, never by assigning to a statement. */
  set(predicate: string, statements: readonly Statement[]): void {
    if (statements.length > 0) this.properties.set(predicate, [...statements]);
    else this.properties.delete(predicate);
  }

  /** Removes all triples of a property and returns them. */
  take(predicate: string): readonly Statement[] {
    const statements = this.statements(predicate);
    this.properties.delete(predicate);
    return statements;
  }

  statements(predicate: string): readonly Statement[] {
    return this.properties.get(predicate) ?? NONE;
  }

  has(predicate: string): boolean {
    return this.properties.has(predicate);
  }

  first(predicate: string): Value | undefined {
    return this.properties.get(predicate)?.[0]?.object;
  }

  /** The text of the first literal value. */
  text(predicate: string): string | undefined {
    for (const { object } of this.statements(predicate)) if (object.termType === 'Literal') return object.value;
    return undefined;
  }

  /** The values that are not literals. */
  resources(predicate: string): Resource[] {
    const found: Resource[] = [];
    for (const { object } of this.statements(predicate)) if (object.termType !== 'Literal') found.push(object);
    return found;
  }

  addType(type: string): this {
    this.add(RDF_TYPE, this.graph.named(type));
    return this;
  }

  /** Whether the class is stated; nothing is inferred. */
  isA(type: string): boolean {
    for (const { object } of this.statements(RDF_TYPE)) {
      if (object.value === type && object.termType === 'NamedNode') return true;
    }
    return false;
  }
}

/** A set of triples, indexed by subject and predicate. Most hold one record. */
export class Graph {
  /** When there are roots, the graph is what can be reached from them, so unlinking a resource removes it. */
  readonly roots: Resource[] = [];
  readonly #named = new Map<string, Resource>();
  readonly #blank: Resource[] = [];

  /** The one resource with this IRI. The IRI must already be safe to write. */
  named(iri: string): Resource {
    let resource = this.#named.get(iri);
    if (!resource) this.#named.set(iri, (resource = new Resource(this, 'NamedNode', iri)));
    return resource;
  }

  /** A new blank node. Its label is unique in this graph only; writers make their own. */
  blank(): Resource {
    const resource = new Resource(this, 'BlankNode', `b${this.#blank.length}`);
    this.#blank.push(resource);
    return resource;
  }

  /** The resource that an RDF/JS term stands for, if the graph has met it. */
  find(term: { termType: string; value: string }): Resource | undefined {
    if (term.termType === 'NamedNode') return this.#named.get(term.value);
    const resource = term.termType === 'BlankNode' ? this.#blank[Number(term.value.slice(1))] : undefined;
    return resource?.value === term.value ? resource : undefined;
  }

  /** Every resource that is the subject of a triple: each root, then what it leads to, nearest first. */
  subjects(): Resource[] {
    if (this.roots.length === 0) return this.nodes().filter((resource) => resource.properties.size > 0);
    const found: Resource[] = [];
    const seen = new Set<Resource>();
    const visit = (value: Value): void => {
      if (value.termType === 'Literal' || value.properties.size === 0 || seen.has(value)) return;
      seen.add(value);
      found.push(value);
    };
    let next = 0;
    for (const root of this.roots) {
      visit(root);
      for (let resource = found[next]; resource; resource = found[++next]) {
        for (const statements of resource.properties.values()) for (const { object } of statements) visit(object);
      }
    }
    return found;
  }

  /** Gives a resource an IRI. If another one already has it, the two become one. */
  rename(resource: Resource, iri: string): void {
    const other = this.#named.get(iri);
    if (other === resource) return;
    if (resource.termType === 'NamedNode') this.#named.delete(resource.value);
    if (other) this.#absorb(resource, other);
    resource.termType = 'NamedNode';
    resource.value = iri;
    this.#named.set(iri, resource);
  }

  /** Takes a resource's IRI away. */
  unname(resource: Resource): void {
    this.#named.delete(resource.value);
    resource.termType = 'BlankNode';
    resource.value = `b${this.#blank.length}`;
    this.#blank.push(resource);
  }

  /**
   * Copies a resource of another graph, and all that it leads to, into this one.
   * @param copies The copies made so far, for keeping blank nodes shared between calls.
   */
  adopt(resource: Resource, copies = new Map<Resource, Resource>()): Resource {
    const waiting: Resource[] = [];
    const copyOf = (source: Resource): Resource => {
      let copy = copies.get(source);
      if (!copy) {
        copy = source.termType === 'NamedNode' ? this.named(source.value) : this.blank();
        copy.origin ??= source.origin;
        copy.placeOf ??= source.placeOf;
        copy.isMinted ||= source.isMinted;
        copies.set(source, copy);
        waiting.push(source);
      }
      return copy;
    };
    const result = copyOf(resource);
    for (const source of waiting) {
      const copy = copyOf(source);
      for (const [predicate, statements] of source.properties) {
        for (const { object, origin, note } of statements) {
          copy.add(predicate, object.termType === 'Literal' ? object : copyOf(object), origin).note = note;
        }
      }
    }
    return result;
  }

  /** A copy with nothing marked as written. Its roots are in the same order. */
  clone(): Graph {
    const graph = new Graph();
    const copies = new Map<Resource, Resource>();
    for (const root of this.roots) graph.roots.push(graph.adopt(root, copies));
    if (this.roots.length === 0) for (const subject of this.subjects()) graph.adopt(subject, copies);
    return graph;
  }

  /** Every resource that it has met, whatever the roots: the named ones, then the blank ones. */
  nodes(): Resource[] {
    return [...this.#named.values(), ...this.#blank.filter((resource) => resource.termType === 'BlankNode')];
  }

  #absorb(resource: Resource, other: Resource): void {
    for (const [predicate, statements] of other.properties) {
      for (const { object, origin } of statements) resource.add(predicate, object, origin);
    }
    for (const subject of new Set([resource, ...this.nodes()])) {
      for (const [predicate, statements] of subject.properties) {
        if (!statements.some(({ object }) => object === other)) continue;
        const others = statements.filter(({ object }) => object !== resource);
        subject.set(
          predicate,
          others.map((one) => (one.object === other ? { ...one, object: resource } : one)),
        );
      }
    }
  }
}
