import { pushTo } from '../../../graph/multimap.js';
import type { NumberList } from '../../../graph/number-lists.js';
import type { TextIndex } from '../../../graph/text-index.js';
import type { GraphView } from '../../../graph/view.js';
import { interned, RDF_TYPE } from '../../../graph/vocabulary.js';
import { ensureRoom } from '../../memory.js';
import type { Spool } from '../../spool.js';
import { Kind, Rows, RowWriter } from './rows.js';

/** Predicates, datatypes and languages by number. A file has few. */
export class Terms {
  readonly texts: string[] = [];
  readonly numbers = new Map<string, number>();

  number(term: string): number {
    let number = this.numbers.get(term);
    if (number === undefined) {
      const text = interned(term);
      this.numbers.set(text, (number = this.texts.push(text) - 1));
    }
    return number;
  }
}

/** What memory holds of a sorted graph. Lists are by node, unless they say otherwise. */
export interface NodeTable {
  file: string;
  size: number;
  spool: Spool;
  terms: Terms;
  iris: TextIndex;
  /** The predicates that have a literal somewhere. */
  withLiterals: Set<number>;
  /** Where a node is first described, or 0 when it is no subject. */
  lines: NumberList;
  typeLines: NumberList;
  isNamed: Uint8Array;
  /** Where its rows are in the spool. */
  entries: NumberList;
  starts: NumberList;
  ends: NumberList;
  /** Its range in `links`. */
  firstLinks: NumberList;
  lastLinks: NumberList;
  /** The predicate and object of each triple whose object is a node. */
  links: NumberList;
}

/** The object of a triple, with its line. */
export interface SpooledValue {
  /** 0 for a literal. */
  node: number;
  text: string;
  /** A literal's datatype, or `@` and its language. */
  tag: string;
  line: number;
}

export interface Description {
  /** Empty for a blank node. */
  iri: string;
  properties: ReadonlyMap<string, readonly SpooledValue[]>;
}

const NO_PROPERTIES = new Map<string, never>();
/** The descriptions that were not asked for while this many bytes of others were read are forgotten. */
const CACHED_BYTES = 64 * 1024;
/** How many times its bytes a description takes on the heap. */
const DECODED_TIMES = 4;

/** A graph whose links are in memory, as numbers, and whose texts are in a spool. */
export class SpooledGraph implements GraphView<number> {
  readonly #table: NodeTable;
  readonly #classes = new Map<string, number>();
  #recent = new Map<number, Description>();
  #earlier = new Map<number, Description>();
  #read = 0;

  constructor(table: NodeTable) {
    this.#table = table;
  }

  get file(): string {
    return this.#table.file;
  }

  /** The highest number of a node. */
  get size(): number {
    return this.#table.size;
  }

  /** Every predicate, among the datatypes and languages. */
  get terms(): readonly string[] {
    return this.#table.terms.texts;
  }

  /** The named ones, then the blank ones, each as they were met. */
  *subjects(): Generator<number> {
    const { size, isNamed } = this.#table;
    for (const wanted of [1, 0]) {
      for (let node = 1; node <= size; node++) if (isNamed[node] === wanted && this.isSubject(node)) yield node;
    }
  }

  /** 0 for an IRI that the graph doesn't have. */
  find(iri: string): number {
    return this.#table.iris.get(iri);
  }

  /** Empty for a blank node. */
  iriOf(node: number): string {
    return this.describe(node).iri;
  }

  values(node: number, property: string): readonly SpooledValue[] {
    return this.describe(node).properties.get(property) ?? [];
  }

  isSubject(node: number): boolean {
    return this.line(node) > 0;
  }

  isBlank(node: number): boolean {
    return this.#table.isNamed[node] === 0;
  }

  /** Where a node is first described, or 0. */
  line(node: number): number {
    return this.#table.lines.get(node);
  }

  startLine(node: number): number {
    return this.#table.typeLines.get(node) || this.line(node);
  }

  isA(node: number, type: string): boolean {
    let wanted = this.#classes.get(type);
    if (wanted === undefined) this.#classes.set(type, (wanted = this.find(type)));
    return wanted > 0 && this.objects(node, RDF_TYPE).includes(wanted);
  }

  has(node: number, property: string): boolean {
    const { terms, withLiterals } = this.#table;
    if (this.objects(node, property).length > 0) return true;
    return withLiterals.has(terms.numbers.get(property) ?? -1) && this.describe(node).properties.has(property);
  }

  hasOnly(node: number, property: string): boolean {
    return [...this.describe(node).properties.keys()].every((one) => one === property || one === RDF_TYPE);
  }

  objects(node: number, property: string): number[] {
    const { terms, links, firstLinks, lastLinks } = this.#table;
    const [predicate, objects] = [terms.numbers.get(property), [] as number[]];
    if (predicate === undefined) return objects;
    for (let at = firstLinks.get(node), end = lastLinks.get(node); at < end; at += 2) {
      if (links.get(at) === predicate) objects.push(links.get(at + 1));
    }
    return objects;
  }

  eachLink(node: number, visit: (object: number, property: string) => void): void {
    const { terms, links, firstLinks, lastLinks } = this.#table;
    for (let at = firstLinks.get(node), end = lastLinks.get(node); at < end; at += 2) {
      visit(links.get(at + 1), terms.texts[links.get(at)] as string);
    }
  }

  describe(node: number): Description {
    let description = this.#recent.get(node);
    if (description) return description;
    if (this.#read > CACHED_BYTES) [this.#earlier, this.#recent, this.#read] = [this.#recent, new Map(), 0];
    description = this.#earlier.get(node) ?? this.#decode(node);
    this.#recent.set(node, description);
    return description;
  }

  #decode(node: number): Description {
    const { file, spool, entries, starts, ends, terms } = this.#table;
    const [start, end] = [starts.get(node), ends.get(node)];
    if (start === end) return { iri: '', properties: NO_PROPERTIES };
    if (end - start > CACHED_BYTES) ensureRoom(DECODED_TIMES * (end - start), file);
    // One large node must not push out another that every record mentions.
    this.#read += Math.min(end - start, CACHED_BYTES / 16);
    const rows = new Rows(spool.get(entries.get(node), start, end));
    const properties = this.isSubject(node) ? new Map<string, SpooledValue[]>() : NO_PROPERTIES;
    let iri = '';
    for (let row = 0; row < end - start; row = rows.next(row)) {
      const [kind, object, line] = [rows.kind(row), rows.object(row), rows.line(row)];
      if (kind === Kind.name) {
        iri = rows.text(row);
        continue;
      }
      const value =
        kind === Kind.link
          ? { node: object, text: '', tag: '', line }
          : { node: 0, text: rows.text(row), tag: terms.texts[object] as string, line };
      pushTo(properties, terms.texts[rows.predicate(row)] as string, value);
    }
    return { iri, properties };
  }

  /** Gives a blank node an IRI that no other has. */
  name(node: number, iri: string): void {
    this.#table.iris.update(iri, () => node);
    this.#table.isNamed[node] = 1;
    this.#rewrite(node, { ...this.describe(node), iri }, () => false);
  }

  remove(node: number, isGone: (property: string, value: SpooledValue) => boolean): void {
    this.#rewrite(node, this.describe(node), isGone);
  }

  #rewrite(node: number, { iri, properties }: Description, isGone: Parameters<SpooledGraph['remove']>[1]): void {
    const { spool, terms, links, ...table } = this.#table;
    const rows = new RowWriter();
    if (iri) rows.add(node, Kind.name, 0, 0, 0, iri);
    const bare = rows.size;
    let at = table.firstLinks.get(node);
    for (const [property, values] of properties) {
      const predicate = terms.number(property);
      for (const { node: object, text, tag, line } of values.filter((value) => !isGone(property, value))) {
        rows.add(node, object ? Kind.link : Kind.literal, predicate, object || terms.number(tag), line, text);
        if (!object) continue;
        links.set(at++, predicate);
        links.set(at++, object);
      }
    }
    table.lastLinks.set(node, at);
    if (rows.size === bare) table.lines.set(node, 0);
    table.starts.set(node, 0);
    table.ends.set(node, rows.size);
    table.entries.set(node, spool.add(rows.take()));
    this.#recent.delete(node);
    this.#earlier.delete(node);
  }

  close(): void {
    this.#table.spool.close();
  }
}
