import { CrosswalkError } from '../findings/error.js';
import type { ModuleAccess } from '../registry/registry.js';
import type { FetchContext } from '../syntax/rdf/contexts.js';
import type { Source } from '../syntax/source.js';
import { NO_FILES } from '../syntax/user-files.js';
import type { BatchResult, Piece } from './batch.js';
import type { JobOptions } from './options.js';

/** One file of an input that the user gave by name. */
export interface InputFile {
  open(): Source | Promise<Source>;
  /** Present for a regular file, which can be read at any offset. */
  path?: string;
}

/** Gives each batch with its result, in the order of the batches. */
export interface BatchRunner {
  run<Batch extends { pieces: Piece[] }>(
    batches: AsyncIterable<Batch> | Iterable<Batch>,
  ): AsyncIterable<[Batch, BatchResult]>;
  /** Hears that many pieces of a format are to come, while there is time to get ready. */
  expectMany?(format: string): void;
  close(): Promise<void>;
}

export interface BatchWork {
  /** What another thread can set up the same job from. */
  options: JobOptions;
  /** Does a batch on this thread. */
  process(pieces: Piece[]): Promise<BatchResult>;
  /** How much of the input has been cut up, where that is known. */
  shareRead(): number | undefined;
}

/** All that a run needs of the world around it. */
export interface Host extends ModuleAccess {
  /** The size of an input that is given by name, if that is known. Throws when there is no such input. */
  sizeOf(input: string | URL): number | undefined;
  open(input: string | URL): AsyncIterable<InputFile>;
  /** Used only when the options allow it. */
  fetchContext?: FetchContext;
  batchRunner(work: BatchWork): BatchRunner;
}

function refuse(input: string | URL): never {
  throw new CrosswalkError('No file or URL can be opened here. Give its text or bytes as { content }.', {
    file: String(input),
  });
}

/** The longest that a run keeps the thread to itself, in milliseconds. */
const LONGEST_TURN = 50;

/** Takes content only, and does all work on the calling thread. */
export const MEMORY_HOST: Host = {
  files: NO_FILES,
  sizeOf: refuse,
  open: refuse,
  batchRunner: ({ process }) => ({
    async *run(batches) {
      let since = performance.now();
      for await (const batch of batches) {
        yield [batch, await process(batch.pieces)];
        if (performance.now() - since < LONGEST_TURN) continue;
        // Lets messages and an abort signal in.
        await new Promise((resume) => setTimeout(resume));
        since = performance.now();
      }
    },
    close: async () => {},
  }),
};
