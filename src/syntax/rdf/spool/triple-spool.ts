import { concatBytes } from '../../../graph/bytes.js';
import { NumberList, NumberLists } from '../../../graph/number-lists.js';
import { TextIndex } from '../../../graph/text-index.js';
import { RDF_TYPE } from '../../../graph/vocabulary.js';
import { overLimit, type Limits } from '../../limits.js';
import { ensureRoom } from '../../memory.js';
import { Spool } from '../../spool.js';
import { Kind, Rows, RowWriter } from './rows.js';
import { SpooledGraph, Terms, type NodeTable } from './spooled-graph.js';

/** Rows are dealt into buckets by subject, and each bucket is then sorted in memory on its own. */
const BUCKETS = 256;
/** So many nodes in a row share a bucket, so that a small file needs only one. */
const RUN = 256;
const BUFFERED_BYTES = 32 * 1024;
const HELD_BYTES = 8 * 1024 * 1024;
/** Beyond this many rows of a subject, repeats are found through a set rather than by looking at each. */
const FEW_ROWS = 100;

/** A subject's rows without those that repeat an earlier one. */
function distinct(all: number[], rows: Rows): number[] {
  const kept: number[] = [];
  const seen = all.length > FEW_ROWS ? new TextIndex() : undefined;
  const isNew = (row: number): boolean => {
    if (!seen) return !kept.some((other) => rows.isSame(row, other));
    return seen.update(`${rows.kind(row)} ${rows.predicate(row)} ${rows.object(row)} ${rows.text(row)}`, () => 1) === 0;
  };
  for (const row of all) if (isNew(row)) kept.push(row);
  return kept;
}

/** Takes triples in any order, and sorts them by subject on disk. Nodes are numbered from 1, as they are met. */
export class TripleSpool {
  readonly #spool = new Spool(HELD_BYTES);
  readonly #buffers: RowWriter[] = [];
  /** Each bucket's entries in the spool. */
  readonly #entries = new NumberLists();
  readonly #terms = new Terms();
  readonly #type = this.#terms.number(RDF_TYPE);
  readonly #iris = new TextIndex();
  #labels = new TextIndex();
  readonly #lines = new NumberList();
  readonly #typeLines = new NumberList();
  /** The bytes of each node's rows. */
  #sizes = new NumberList();
  readonly #withLiterals = new Set<number>();
  #nodes = 0;
  #links = 0;
  /** The node that `#numbered` gave last. */
  #latest = 0;
  readonly #numbered = (earlier: number): number => (this.#latest = earlier || ++this.#nodes);

  constructor(
    private readonly file: string,
    private readonly limits: Limits,
  ) {}

  /** 0 for an IRI that is new. */
  find(iri: string): number {
    return this.#iris.get(iri);
  }

  /** @param iri It must already be safe to write. */
  named(iri: string): number {
    if (this.#iris.update(iri, this.#numbered) === 0) this.#add(this.#nodes, Kind.name, 0, 0, 0, iri);
    return this.#latest;
  }

  /** Lets `find` know a node by a text that is not its IRI. */
  alias(text: string, node: number): void {
    this.#iris.update(text, () => node);
  }

  /** With no label, it is a new one. */
  blank(label?: string): number {
    if (label === undefined) return ++this.#nodes;
    this.#labels.update(label, this.#numbered);
    return this.#latest;
  }

  link(subject: number, property: string, object: number, line: number, subjectLine = line): void {
    this.#links++;
    this.#add(subject, Kind.link, this.#predicate(subject, property, line, subjectLine), object, line);
  }

  /** @param tag A datatype, or `@` and a language. */
  literal(subject: number, property: string, text: string, tag: string, line: number, subjectLine = line): void {
    const predicate = this.#predicate(subject, property, line, subjectLine);
    this.#withLiterals.add(predicate);
    this.#add(subject, Kind.literal, predicate, this.#terms.number(tag), line, text);
  }

  #predicate(subject: number, property: string, line: number, subjectLine: number): number {
    const predicate = this.#terms.number(property);
    if (this.#lines.get(subject) === 0) this.#lines.set(subject, subjectLine);
    if (predicate === this.#type && this.#typeLines.get(subject) === 0) this.#typeLines.set(subject, line);
    return predicate;
  }

  #add(subject: number, kind: Kind, predicate: number, object: number, line: number, text?: string): void {
    const bucket = Math.floor(subject / RUN) % BUCKETS;
    const buffer = (this.#buffers[bucket] ??= new RowWriter());
    const before = buffer.size;
    buffer.add(subject, kind, predicate, object, line, text);
    const size = this.#sizes.get(subject) + buffer.size - before;
    if (size > this.limits.memory)
      throw overLimit('What this file says of one node is larger', 'memory', this.limits, { file: this.file, line });
    this.#sizes.set(subject, size);
    if (buffer.size >= BUFFERED_BYTES) this.#entries.push(bucket, this.#spool.add(buffer.take()));
  }

  /** Call once, when all triples are in. Close the graph when done. */
  sort(): SpooledGraph {
    [this.#labels, this.#sizes] = [new TextIndex(), new NumberList()];
    const list = (): NumberList => new NumberList(this.#nodes + 1);
    const table: NodeTable = {
      file: this.file,
      size: this.#nodes,
      spool: new Spool(),
      terms: this.#terms,
      iris: this.#iris,
      withLiterals: this.#withLiterals,
      lines: this.#lines,
      typeLines: this.#typeLines,
      isNamed: new Uint8Array(this.#nodes + 1),
      entries: list(),
      starts: list(),
      ends: list(),
      firstLinks: list(),
      lastLinks: list(),
      links: new NumberList(2 * this.#links),
    };
    try {
      this.#buffers.forEach((buffer, bucket) => {
        const spooled = this.#entries.get(bucket).map((entry) => this.#spool.get(entry));
        this.#sortBucket(bucket, new Rows(concatBytes([...spooled, buffer.take()])), table);
      });
    } catch (error) {
      table.spool.close();
      throw error;
    } finally {
      this.close();
    }
    return new SpooledGraph(table);
  }

  #sortBucket(bucket: number, rows: Rows, table: NodeTable): void {
    const { bytes } = rows;
    const placeOf = (node: number): number => Math.floor(node / (RUN * BUCKETS)) * RUN + (node % RUN);
    const bySubject = new NumberLists();
    for (let row = 0; row < bytes.length; row = rows.next(row)) bySubject.push(placeOf(rows.subject(row)), row);
    // The rows of one subject are listed on the heap.
    ensureRoom(bytes.length, this.file);
    const sorted = new Uint8Array(bytes.length);
    let size = 0;
    for (let first = bucket * RUN; first <= this.#nodes; first += RUN * BUCKETS) {
      for (let node = first; node < first + RUN && node <= this.#nodes; node++) {
        table.entries.set(node, table.spool.length);
        table.starts.set(node, size);
        table.firstLinks.set(node, table.links.length);
        const kept = distinct(bySubject.get(placeOf(node)), rows);
        // Rows that follow each other are copied together.
        for (let at = 0, start = -1; at < kept.length; at++) {
          const row = kept[at] as number;
          if (rows.kind(row) === Kind.name) table.isNamed[node] = 1;
          if (rows.kind(row) === Kind.link) {
            table.links.push(rows.predicate(row));
            table.links.push(rows.object(row));
          }
          if (start < 0) start = row;
          const end = rows.next(row);
          if (kept[at + 1] === end) continue;
          sorted.set(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), size);
          [size, start] = [size + end - start, -1];
        }
        table.ends.set(node, size);
        table.lastLinks.set(node, table.links.length);
      }
    }
    table.spool.add(size < sorted.length / 2 ? sorted.slice(0, size) : sorted.subarray(0, size));
  }

  close(): void {
    this.#spool.close();
    this.#buffers.length = 0;
  }
}
