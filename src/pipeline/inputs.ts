import { CrosswalkError } from '../findings/error.js';
import type { Note } from '../findings/notes.js';
import { gunzip } from '../syntax/gzip.js';
import type { Limits } from '../syntax/limits.js';
import { Source } from '../syntax/source.js';
import { isWorkbook } from '../syntax/table/sniff.js';
import { isZip, zipEntries } from '../syntax/zip.js';
import type { Host } from './host.js';

/** An input that is already at hand. */
export interface Content {
  /** What findings call it. It is never opened. */
  name?: string;
  content: Uint8Array | string | AsyncIterable<Uint8Array>;
  /** Its format, when detection is not to decide. */
  from?: string;
}

/** The path of a file or folder, `-` for standard input, a URL, or content. */
export type Input = string | URL | Content;

/** What a harvester has to say beside the pages that it delivers. */
export interface Remarks {
  notes: Note[];
}

export type Inputs = Input | Iterable<Input | Remarks> | AsyncIterable<Input | Remarks>;

/** One file's bytes, or why they can't be had. */
export type Opened = { source: Source; from?: string } | { error: CrosswalkError } | Remarks;

const DEEPEST_ARCHIVE = 3;

const isNamed = (input: unknown): input is string | URL => typeof input === 'string' || input instanceof URL;
/** Hidden files, and what operating systems leave in folders and archives. */
export const isLitter = (name: string): boolean => /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name);

/** Turns inputs into the bytes of single files: folders are listed, and archives unpacked. */
export class Opener {
  /** The size of the inputs, where all are local files. */
  totalBytes: number | undefined;
  readonly #inputs: Iterable<Input | Remarks> | AsyncIterable<Input | Remarks>;

  /** Throws at once when a named file does not exist. */
  constructor(
    inputs: Inputs,
    private readonly limits: Limits,
    private readonly host: Host,
  ) {
    this.#inputs = isNamed(inputs) || 'content' in inputs ? [inputs] : inputs;
    if (!Array.isArray(this.#inputs)) return;
    const sizes = (this.#inputs as Input[]).map((input) =>
      isNamed(input) ? host.sizeOf(input) : (input.content as Partial<Uint8Array>)?.length,
    );
    this.totalBytes = sizes.reduce((sum: number, size = Number.NaN) => sum + size, 0) || undefined;
  }

  async *open(): AsyncGenerator<Opened> {
    for await (const input of this.#inputs) {
      if (!isNamed(input)) yield* 'content' in input ? this.#content(input) : [input];
      else for await (const { open, path } of this.host.open(input)) yield* this.#unpack(open, { path }, 0);
    }
  }

  #content({ name = 'input', content, from }: Content): AsyncGenerator<Opened> {
    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    return this.#unpack(() => (isWhole ? Source.of(name, content) : Source.open(name, content)), { from }, 0);
  }

  async *#unpack(
    open: () => Source | Promise<Source>,
    { from, path }: { from?: string; path?: string },
    depth: number,
  ): AsyncGenerator<Opened> {
    const { limits } = this;
    let source: Source | undefined;
    try {
      const { head, name } = (source = await open());
      const isGzip = head[0] === 0x1f && head[1] === 0x8b;
      if (!isGzip && (!isZip(head) || isWorkbook(head) || /\.(?:xlsx|ods)$/i.test(name))) return yield { source, from };
      this.totalBytes = undefined;
      if (depth === DEEPEST_ARCHIVE)
        throw new CrosswalkError('This archive lies too deep in others. Unpack it first.', { file: name });
      const packed = source;
      if (isGzip) return yield* this.#unpack(() => Source.open(name, gunzip(packed, limits)), { from }, depth + 1);
      for await (const entry of zipEntries(path ?? (await source.whole(limits, 'memory')), name, limits)) {
        if (entry.name.split('/').some(isLitter)) continue;
        yield* this.#unpack(() => Source.open(`${name}/${entry.name}`, entry.open()), { from }, depth + 1);
      }
    } catch (error) {
      if (!(error instanceof CrosswalkError)) throw error;
      yield { error };
    } finally {
      await source?.close();
    }
  }
}
