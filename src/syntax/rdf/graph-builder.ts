import { Graph, Resource, type Value } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { overLimit } from '../limits.js';
import { OutOfMemory } from '../memory.js';
import { LineOrigin } from './line-origin.js';
import { datatypeOf, TripleSink, type ParsedTerm, type SinkSettings } from './triple-sink.js';

/** The bytes of heap that a triple takes. */
const TRIPLE_BYTES = 400;
/** What it will take to go through the graph. */
const WALKING_BYTES = { node: 200, triple: 20 };
/** V8's sets and maps hold no more. */
const MOST_NODES = 16_000_000;

/** Takes triples into one graph in memory. */
export class GraphBuilder extends TripleSink<Resource> {
  readonly #blanks = new Map<string, Resource>();
  readonly #resources = new Map<string, Resource>();
  #held = 0;
  #triples = 0;

  constructor(
    settings: SinkSettings,
    readonly graph = new Graph(),
  ) {
    super(settings);
  }

  named(iri: string, line: number): Resource {
    this.grow(iri.length, line);
    let resource = this.#resources.get(iri);
    if (!resource) {
      this.#keep(iri, line);
      this.#resources.set(iri, (resource = this.graph.named(this.safe(iri, line))));
    }
    return resource;
  }

  blank(label: string): Resource {
    let blank = this.#blanks.get(label);
    if (!blank) this.#blanks.set(label, (blank = this.graph.blank()));
    return blank;
  }

  literal(value: string, language: string | undefined, datatype: string, line: number): Value {
    this.grow(value.length, line);
    this.#keep(value, line);
    return language ? text(value, this.language(language, line)) : typed(value, this.predicate(datatype, line));
  }

  add(subject: Resource, property: string, object: Value, line: number): void {
    this.#add(subject, this.predicate(property, line), object, line, line);
  }

  protected put(
    subject: Resource,
    predicate: string,
    object: Resource | ParsedTerm,
    line: number,
    start: number,
  ): void {
    const value =
      object instanceof Resource ? object : this.literal(object.value, object.language, datatypeOf(object), line);
    this.#add(subject, predicate, value, line, start);
  }

  #add(subject: Resource, predicate: string, object: Value, line: number, start: number): void {
    this.#triples++;
    this.watchHeap(TRIPLE_BYTES);
    subject.origin ??= new LineOrigin(this.file, start);
    subject.add(predicate, object, new LineOrigin(this.file, line, predicate));
  }

  #keep({ length }: string, line: number): void {
    if ((this.#held += length) > this.limits.memory)
      throw overLimit('Written out in full, this file is larger', 'memory', this.limits, { file: this.file, line });
    this.watchHeap(length);
  }

  protected override roomNeeded(): number {
    const nodes = this.#resources.size + this.#blanks.size;
    if (nodes > MOST_NODES)
      throw new OutOfMemory('This RDF has too many nodes to be held in memory. Split it.', { file: this.file });
    return super.roomNeeded() + nodes * WALKING_BYTES.node + this.#triples * WALKING_BYTES.triple;
  }
}
