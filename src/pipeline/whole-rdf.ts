import { CrosswalkError } from '../findings/error.js';
import { Notes } from '../findings/notes.js';
import type { ReadContext, Reader } from '../formats/format.js';
import { Graph, type Resource } from '../graph/graph.js';
import { overLimit, type Limits } from '../syntax/limits.js';
import { parseRdf } from '../syntax/rdf/parse.js';
import { Source } from '../syntax/source.js';
import type { Job } from './job.js';

/** Copies a graph into a larger one. Returns the copy of each node. */
export function copyInto(whole: Graph, graph: Graph): Map<Resource, Resource> {
  const copies = new Map<Resource, Resource>();
  for (const node of [...graph.roots, ...graph.subjects()]) whole.adopt(node, copies);
  return copies;
}

export function checkSize(bytes: number, limits: Limits, file: string): void {
  if (bytes <= limits.memory) return;
  throw overLimit('--shapes needs all inputs in memory, and together they are larger', 'memory', limits, { file });
}

/** The RDF inputs of `validate --shapes`, as one graph with every triple as it is written. */
export class WholeRdf {
  graph = new Graph();
  readonly files = new Set<string>();
  #bytes = 0;

  constructor(private readonly job: Job) {}

  /** Stands in for a reader of RDF. That one is loaded only when a profile needs the input cut into records. */
  tap(load: () => Promise<Reader>): Reader {
    const take = this.#take.bind(this);
    const cuts = this.job.profile !== undefined;
    let reader: Promise<Reader> | undefined;
    return {
      async *split(source, context) {
        // The reader that cuts makes the same notes.
        const bytes = await take(source, cuts ? { ...context, notes: new Notes() } : context);
        if (cuts) yield* (await (reader ??= load())).split(Source.of(source.name, bytes), context);
      },
      lift: async (raw) => (await (reader ??= load())).lift(raw),
    };
  }

  async #take(source: Source, { notes, fetchContext }: ReadContext): Promise<Uint8Array> {
    const { limits, encoding } = this.job.settings;
    const file = source.name;
    const bytes = await source.whole(limits, 'memory');
    checkSize((this.#bytes += bytes.length), limits, file);
    // Into a graph of its own, so that a file which breaks off leaves nothing behind.
    const { graph } = await parseRdf(file, bytes, { base: this.#baseOf(file), limits, encoding, notes, fetchContext });
    if (graph.subjects().length === 0) throw new CrosswalkError('This RDF has no triples.', { file });
    if (this.files.size === 0) this.graph = graph;
    else copyInto(this.graph, graph);
    this.files.add(file);
    return bytes;
  }

  /** Relative IRIs in a file that holds both shapes and data must mean the same to both. */
  #baseOf(file: string): string | undefined {
    if (/^https?:\/\//.test(file)) return file;
    const { resolve, iriOf } = this.job.registry.files;
    const holdsShapes = this.job.shapes.some((one) => typeof one === 'string' && resolve(one) === resolve(file));
    return holdsShapes ? iriOf(file) : this.job.settings.base;
  }
}
