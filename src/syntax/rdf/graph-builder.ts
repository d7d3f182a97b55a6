import type { Term } from '@rdfjs/types';
import { CrosswalkError } from '../../findings/error.js';
import type { Position } from '../../findings/finding.js';
import type { NoteDetails, Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Code } from '../../findings/wording.js';
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { shorten } from '../../graph/vocabulary.js';
import { describeLimit, overLimit, type Limits } from '../limits.js';
import { ensureRoom, OutOfMemory } from '../memory.js';
import { Slips } from '../slips.js';
import { safeIri, safeLanguage } from './terms.js';

/** Stands in for the base of a document that has none, so that a result never depends on where the file lies. */
export const NO_BASE = 'https://relative.invalid/';

/** Short files may repeat long IRIs as much as they like. */
const FREE_GROWTH = 16 * 1024 * 1024;

/** The bytes of heap that a triple takes, and how many may be taken between two looks at the heap. */
const TRIPLE_BYTES = 400;
const UNWATCHED_BYTES = 256 * 1024;
/** What it will take to find a graph's records and cut them out. */
const CUTTING_BYTES = { node: 200, triple: 20 };
/** V8's sets and maps hold no more. */
const MOST_NODES = 16_000_000;

/** The place of a triple, or without a predicate that of a subject. */
export class LineOrigin implements Origin {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly predicate = '',
  ) {}

  position(): Position {
    return { file: this.file, line: this.line };
  }

  field(): string {
    return shorten(this.predicate);
  }
}

/** Takes the triples of any parser into one graph. Nothing unsafe to write gets past it. */
export class GraphBuilder {
  readonly prefixes: Record<string, string> = Object.create(null) as Record<string, string>;
  readonly slips = new Slips();
  /** Set by a parser whose syntax refuses some characters in an IRI. They are encoded all the same. */
  refusedInIri: { pattern: RegExp; rule: string } | undefined;
  readonly #blanks = new Map<string, Resource>();
  readonly #resources = new Map<string, Resource>();
  readonly #predicates = new Map<string, string>();
  #growthLeft: number;
  #held = 0;
  #triples = 0;
  #unwatched = 0;
  #graphsNoted = false;

  /** @param size The document's length. */
  constructor(
    readonly file: string,
    readonly base: string,
    readonly limits: Limits,
    readonly notes: Notes,
    size: number,
    readonly graph = new Graph(),
  ) {
    this.#growthLeft = Math.max(size * limits.expansion, FREE_GROWTH);
  }

  note(code: Code, line: number, details?: NoteDetails, predicate?: string): void {
    this.#watchHeap(TRIPLE_BYTES);
    this.notes.add(code, new LineOrigin(this.file, line, predicate), details);
  }

  /** @param detail Whole sentences, which name the syntax and its rule. */
  slip(detail: string, line: number): void {
    this.slips.add({ code: 'rdf-syntax', detail }, { file: this.file, line });
  }

  /** Prefixes and entities let a small file stand for a great deal of text. */
  grow(characters: number, line: number, held = false): void {
    const position = { file: this.file, line };
    if (held && (this.#held += characters) > this.limits.memory) {
      throw overLimit('Written out in full, this file is larger', 'memory', this.limits, position);
    }
    if (held) this.#watchHeap(characters);
    if ((this.#growthLeft -= characters) >= 0) return;
    const limit = describeLimit('expansion', this.limits);
    throw new CrosswalkError(
      `Its prefixes or entities make this file more than ${limit} times as large. Raise the limit with --limit expansion=VALUE.`,
      position,
    );
  }

  named(iri: string, line: number): Resource {
    this.grow(iri.length, line);
    let resource = this.#resources.get(iri);
    if (!resource) this.#resources.set(iri, (resource = this.graph.named(this.#safe(iri, line))));
    return resource;
  }

  blank(label: string): Resource {
    let blank = this.#blanks.get(label);
    if (!blank) this.#blanks.set(label, (blank = this.graph.blank()));
    return blank;
  }

  literal(value: string, language: string | undefined, datatype: string, line: number): Value {
    this.grow(value.length, line, true);
    if (!language) return typed(value, this.#predicate(datatype, line));
    const tag = safeLanguage(language);
    if (tag !== language) this.note('language-tag-mended', line, { value: language, detail: tag });
    return text(value, tag.toLowerCase());
  }

  add(subject: Resource, property: string, object: Value, line: number): void {
    const predicate = this.#predicate(property, line);
    this.#triples++;
    this.#watchHeap(TRIPLE_BYTES);
    subject.origin ??= new LineOrigin(this.file, line);
    subject.add(predicate, object, new LineOrigin(this.file, line, predicate));
  }

  /** Takes a triple of RDF/JS terms. */
  addTerms(subject: Term, predicate: Term, object: Term, line: number, subjectLine = line): void {
    const [from, to] = [this.#value(subject, subjectLine), this.#value(object, line)];
    if (!from || !to || from.termType === 'Literal' || predicate.termType !== 'NamedNode') {
      this.note('rdf-unsupported', line, { detail: 'a triple term' }, predicate.value);
      return;
    }
    if (object.termType === 'Literal' && object.direction) {
      this.note('rdf-unsupported', line, { detail: 'a text direction' }, predicate.value);
    }
    from.origin ??= new LineOrigin(this.file, subjectLine);
    this.add(from, predicate.value, to, line);
  }

  inNamedGraph(name: string, line: number): void {
    this.#checkIri(name, line);
    if (!this.#graphsNoted) this.note('graphs-merged', line, { value: name });
    this.#graphsNoted = true;
  }

  #watchHeap(bytes: number): void {
    if ((this.#unwatched += bytes) < UNWATCHED_BYTES) return;
    this.#unwatched = 0;
    const { file } = this;
    const nodes = this.#resources.size + this.#blanks.size;
    if (nodes > MOST_NODES)
      throw new OutOfMemory('This RDF has too many nodes to be held in memory. Split it.', { file });
    ensureRoom(nodes * CUTTING_BYTES.node + this.#triples * CUTTING_BYTES.triple, file);
  }

  #checkIri(iri: string, line: number): void {
    if (this.refusedInIri?.pattern.test(iri)) this.slip(this.refusedInIri.rule, line);
  }

  #value(term: Term, line: number): Value | undefined {
    if (term.termType === 'NamedNode') return this.named(term.value, line);
    if (term.termType === 'BlankNode') return this.blank(term.value);
    return term.termType === 'Literal' ? this.literal(term.value, term.language, term.datatype.value, line) : undefined;
  }

  #predicate(iri: string, line: number): string {
    this.grow(iri.length, line);
    let safe = this.#predicates.get(iri);
    if (safe === undefined) this.#predicates.set(iri, (safe = this.#safe(iri, line)));
    return safe;
  }

  #safe(iri: string, line: number): string {
    this.grow(iri.length, line, true);
    this.#checkIri(iri, line);
    const trimmed = iri.trim();
    const absolute = /^[a-z][a-z\d+.-]*:/i.test(trimmed) ? trimmed : NO_BASE + trimmed;
    const safe = safeIri(absolute);
    if ((safe !== absolute || trimmed !== iri) && !safe.startsWith(NO_BASE)) {
      this.note('iri-encoded', line, { value: iri, fix: safe });
    }
    return safe;
  }
}
