import { CrosswalkError } from '../../findings/error.js';
import type { NoteDetails, Notes } from '../../findings/notes.js';
import type { Code } from '../../findings/wording.js';
import { interned, xsd } from '../../graph/vocabulary.js';
import { describeLimit, overLimit, type Limits } from '../limits.js';
import { ensureRoom } from '../memory.js';
import { Slips } from '../slips.js';
import { LineOrigin } from './line-origin.js';
import { safeIri, safeLanguage } from './terms.js';

/** Stands in for the base of a document that has none, so that a result never depends on where the file lies. */
export const NO_BASE = 'https://relative.invalid/';

/** Short files may repeat long IRIs as much as they like. */
const FREE_GROWTH = 16 * 1024 * 1024;
/** The bytes of heap that a finding or a new predicate takes, and how many may be taken between two looks at the heap. */
const ENTRY_BYTES = 400;
const UNWATCHED_BYTES = 256 * 1024;
/** A text that is still being read may be copied, at two bytes a character. */
const COPY_BYTES = 2;

/** Reads a syntax chunk by chunk. Throws a `CrosswalkError` at the first fault. */
export interface TextParser {
  write(text: string): void;
  end(): void;
}

/** The part of an RDF/JS term that is read. */
export interface ParsedTerm {
  termType: string;
  value: string;
  language?: string;
  direction?: string | null;
  datatype?: { value: string };
}

export function datatypeOf({ datatype }: ParsedTerm): string {
  return datatype?.value ?? xsd('string');
}

export interface SinkSettings {
  file: string;
  base: string;
  limits: Limits;
  notes: Notes;
}

/** Takes the triples of any parser. Nothing unsafe to write gets past it. */
export abstract class TripleSink<Node = unknown> {
  readonly file: string;
  readonly base: string;
  readonly limits: Limits;
  readonly notes: Notes;
  readonly prefixes: Record<string, string> = Object.create(null) as Record<string, string>;
  readonly slips = new Slips();
  /** Set by a parser whose syntax refuses some characters in an IRI. They are encoded all the same. */
  refusedInIri: { pattern: RegExp; rule: string } | undefined;
  readonly #predicates = new Map<string, string>();
  #last: { term: ParsedTerm; node: Node | undefined } | undefined;
  #read = 0;
  #grown = 0;
  /** The characters since the last triple, which the parser may still hold. */
  #pending = 0;
  /** The line of the last triple. */
  #line = 1;
  #unwatched = 0;
  #graphsNoted = false;

  constructor({ file, base, limits, notes }: SinkSettings) {
    [this.file, this.base, this.limits, this.notes] = [file, base, limits, notes];
  }

  abstract named(iri: string, line: number): Node;
  abstract blank(label: string): Node;
  /** @param start The subject's line. */
  protected abstract put(
    subject: Node,
    predicate: string,
    object: Node | ParsedTerm,
    line: number,
    start: number,
  ): void;

  /** Call with each chunk of the file, before the parser gets it. */
  read(characters: number): void {
    this.#read += characters;
    this.#hold(characters, undefined);
  }

  note(code: Code, line: number, details?: NoteDetails, predicate?: string): void {
    this.watchHeap(ENTRY_BYTES);
    // A copy, since a text that was cut from a chunk would keep all of that alive.
    const own = details && (JSON.parse(JSON.stringify(details)) as NoteDetails);
    this.notes.add(code, new LineOrigin(this.file, line, predicate), own);
  }

  /** @param detail Whole sentences, which name the syntax and its rule. */
  slip(detail: string, line: number): void {
    this.slips.add({ code: 'rdf-syntax', detail }, { file: this.file, line });
  }

  /** Call for what an entity stands for. */
  expand(characters: number, line: number): void {
    this.#hold(characters, line);
    this.grow(characters, line);
  }

  /** Prefixes and entities let a small file stand for a great deal of text. */
  protected grow(characters: number, line: number): void {
    if ((this.#grown += characters) <= Math.max(this.#read * this.limits.expansion, FREE_GROWTH)) return;
    const limit = describeLimit('expansion', this.limits);
    throw new CrosswalkError(
      `Its prefixes or entities make this file more than ${limit} times as large. Raise the limit with --limit expansion=VALUE.`,
      { file: this.file, line },
    );
  }

  #hold(characters: number, line: number | undefined): void {
    if ((this.#pending += characters) > this.limits.memory) {
      const position = { file: this.file, line: line ?? this.#line };
      throw overLimit('Written out in full, the text after this place is larger', 'memory', this.limits, position);
    }
    this.watchHeap(characters);
  }

  addTerms(subject: ParsedTerm, predicate: ParsedTerm, object: ParsedTerm, line: number, subjectLine = line): void {
    // Turtle and RDF/XML give one subject many times in a row.
    if (this.#last?.term !== subject) this.#last = { term: subject, node: this.#node(subject, subjectLine) };
    const [from, to] = [this.#last.node, object.termType === 'Literal' ? object : this.#node(object, line)];
    [this.#pending, this.#line] = [0, line];
    if (!from || !to || predicate.termType !== 'NamedNode') {
      this.note('rdf-unsupported', line, { detail: 'a triple term' }, predicate.value);
      return;
    }
    if (object.direction) {
      this.note('rdf-unsupported', line, { detail: 'a text direction' }, predicate.value);
    }
    this.put(from, this.predicate(predicate.value, line), to, line, subjectLine);
  }

  inNamedGraph(name: string, line: number): void {
    this.#checkIri(name, line);
    if (!this.#graphsNoted) this.note('graphs-merged', line, { value: name });
    this.#graphsNoted = true;
  }

  /** The bytes of heap that will be needed for what has been taken so far. */
  protected roomNeeded(): number {
    return this.#pending * COPY_BYTES;
  }

  protected watchHeap(bytes: number): void {
    if ((this.#unwatched += bytes) < UNWATCHED_BYTES) return;
    this.#unwatched = 0;
    ensureRoom(this.roomNeeded(), this.file);
  }

  #checkIri(iri: string, line: number): void {
    if (this.refusedInIri?.pattern.test(iri)) this.slip(this.refusedInIri.rule, line);
  }

  #node(term: ParsedTerm, line: number): Node | undefined {
    if (term.termType === 'NamedNode') return this.named(term.value, line);
    return term.termType === 'BlankNode' ? this.blank(term.value) : undefined;
  }

  protected language(language: string, line: number): string {
    const tag = safeLanguage(language);
    if (tag !== language) this.note('language-tag-mended', line, { value: language, detail: tag });
    return tag.toLowerCase();
  }

  /** A predicate or a datatype, safe to write. */
  protected predicate(iri: string, line: number): string {
    this.grow(iri.length, line);
    let safe = this.#predicates.get(iri);
    if (safe === undefined) {
      const own = interned(iri);
      this.watchHeap(ENTRY_BYTES + iri.length);
      this.#predicates.set(own, (safe = interned(this.safe(own, line))));
    }
    return safe;
  }

  /** Call once for each IRI, so that it is reported once. */
  protected safe(iri: string, line: number): string {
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
