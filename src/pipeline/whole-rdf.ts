import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CrosswalkError } from '../findings/error.js';
import { Notes } from '../findings/notes.js';
import type { ReadContext, Reader } from '../formats/format.js';
import { Graph } from '../graph/graph.js';
import { parseRdf } from '../syntax/rdf/parse.js';
import { Source } from '../syntax/source.js';
import type { Job } from './job.js';
import { checkSize, copyInto } from './merge.js';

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

  async #take(source: Source, { notes, fetchContext }: ReadContext): Promise<Buffer> {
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
    const holdsShapes = this.job.shapes.some((one) => typeof one === 'string' && resolve(one) === resolve(file));
    return holdsShapes ? pathToFileURL(file).href : this.job.settings.base;
  }
}
