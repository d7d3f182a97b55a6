import { createReadStream, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { CrosswalkError, messageOf } from '../findings/error.js';
import type { Note } from '../findings/notes.js';
import { overLimit, type Limits } from '../syntax/limits.js';
import { Source } from '../syntax/source.js';
import { isWorkbook } from '../syntax/table/sniff.js';
import { fileError, readUserFile } from '../node/files.js';
import { isZip, zipEntries } from '../syntax/zip.js';

/** An input that is already at hand. */
export interface Content {
  /** What findings call it. It is never opened. */
  name?: string;
  content: Uint8Array | string | AsyncIterable<Uint8Array>;
  /** Its format, when detection is not to decide. */
  from?: string;
}

/** The path of a file or folder, `-` for standard input, a URL, or content. */
export type Input = string | Content;

/** What a harvester has to say beside the pages that it delivers. */
export interface Remarks {
  notes: Note[];
}

export type Inputs = Input | Iterable<Input | Remarks> | AsyncIterable<Input | Remarks>;

/** Downloads a URL. Its name is the URL without any secret. */
export type OpenUrl = (url: string) => Promise<Required<Omit<Content, 'from'>>>;

/** One file's bytes, or why they can't be had. */
export type Opened = { source: Source; from?: string; size?: number } | { error: CrosswalkError } | Remarks;

/** Up to this size, one read is cheaper than a stream. */
const SMALL_FILE = 1024 * 1024;
const DEEPEST_ARCHIVE = 3;

const isUrl = (text: string): boolean => /^https?:\/\//i.test(text);
/** Hidden files, and what operating systems leave in folders and archives. */
const isLitter = (name: string): boolean => /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name);

interface LocalFile {
  path: string;
  size: number;
  isRegular: boolean;
}

/** A folder's files in an order that no locale changes. */
function filesAt(path: string, seen = new Set<string>()): LocalFile[] {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return [{ path, size: stats.size, isRegular: stats.isFile() }];
    if (seen.size === seen.add(realpathSync(path)).size) return [];
    const names = readdirSync(path).filter((name) => !isLitter(name));
    return names.sort().flatMap((name) => filesAt(join(path, name), seen));
  } catch (error) {
    // Inside a folder, opening it will fail again, and cost only that file.
    if (seen.size > 0) return [{ path, size: 0, isRegular: true }];
    throw fileError(error, path);
  }
}

/** The local files that an input stands for. */
export function pathsAt(input: string): string[] {
  return input === '-' || isUrl(input) || !existsSync(input) ? [] : filesAt(input).map(({ path }) => path);
}

async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: 256 * 1024 });
  } catch (error) {
    throw fileError(error, path);
  }
}

async function* gunzipped(source: Source, limits: Limits): AsyncGenerator<Uint8Array> {
  const position = { file: source.name };
  // An error on either side comes out of the loop.
  const gunzip = pipeline(source.chunks(), createGunzip({ chunkSize: 256 * 1024 }), () => {});
  let size = 0;
  try {
    for await (const chunk of gunzip) {
      size += (chunk as Buffer).length;
      if (size > SMALL_FILE && size > source.consumed * limits.expansion) {
        throw overLimit('This file unpacks to more times its size', 'expansion', limits, position);
      }
      yield chunk as Buffer;
    }
  } catch (error) {
    if (error instanceof CrosswalkError) throw error;
    throw new CrosswalkError(`The gzip file is damaged or cut short (${messageOf(error)}).`, position);
  }
}

/** Turns inputs into the bytes of single files: folders are listed, and archives unpacked. */
export class Opener {
  /** The size of the inputs, where all are local files. */
  totalBytes: number | undefined;
  readonly #listed = new Map<string, LocalFile[]>();

  /** Throws at once when a named file does not exist. */
  constructor(
    private readonly inputs: Inputs,
    private readonly limits: Limits,
    private readonly openUrl?: OpenUrl,
  ) {
    if (typeof inputs === 'string' || 'content' in inputs) this.inputs = [inputs];
    if (!Array.isArray(this.inputs)) return;
    const sizes = (this.inputs as Input[]).map((input) => {
      if (typeof input !== 'string') return (input.content as Partial<Uint8Array>)?.length ?? Number.NaN;
      return input === '-' || isUrl(input) ? Number.NaN : this.#files(input).reduce((sum, { size }) => sum + size, 0);
    });
    this.totalBytes = sizes.reduce((sum, size) => sum + size, 0) || undefined;
  }

  #files(path: string): LocalFile[] {
    const files = this.#listed.get(path) ?? filesAt(path);
    if (files.length === 0) throw new CrosswalkError('The folder has no files.', { file: path });
    this.#listed.set(path, files);
    return files;
  }

  async *open(): AsyncGenerator<Opened> {
    for await (const input of this.inputs as AsyncIterable<Input | Remarks>) {
      if (typeof input !== 'string') yield* 'content' in input ? this.#content(input) : [input];
      else if (input === '-') yield* this.#content({ name: 'standard input', content: process.stdin });
      else if (isUrl(input)) yield* this.#url(input);
      else for (const file of this.#files(input)) yield* this.#file(file);
    }
  }

  async *#url(url: string): AsyncGenerator<Opened> {
    if (!this.openUrl) throw new CrosswalkError("A URL can't be an input here.");
    yield* this.#content(await this.openUrl(url));
  }

  #content({ name = 'input', content, from }: Content): AsyncGenerator<Opened> {
    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    return this.#unpack(() => (isWhole ? Source.of(name, content) : Source.open(name, content)), { from }, 0);
  }

  #file({ path, size, isRegular }: LocalFile): AsyncGenerator<Opened> {
    const isSmall = isRegular && size <= SMALL_FILE;
    const open = (): Source | Promise<Source> =>
      isSmall ? Source.of(path, readUserFile(path)) : Source.open(path, fileChunks(path));
    return this.#unpack(open, { path: isRegular ? path : undefined, size }, 0);
  }

  async *#unpack(
    open: () => Source | Promise<Source>,
    { from, path, size }: { from?: string; path?: string; size?: number },
    depth: number,
  ): AsyncGenerator<Opened> {
    const { limits } = this;
    let source: Source | undefined;
    try {
      const { head, name } = (source = await open());
      const isGzip = head[0] === 0x1f && head[1] === 0x8b;
      if (!isGzip && (!isZip(head) || isWorkbook(head) || /\.(?:xlsx|ods)$/i.test(name)))
        return yield { source, from, size };
      this.totalBytes = undefined;
      if (depth === DEEPEST_ARCHIVE)
        throw new CrosswalkError('This archive lies too deep in others. Unpack it first.', { file: name });
      const packed = source;
      if (isGzip) return yield* this.#unpack(() => Source.open(name, gunzipped(packed, limits)), { from }, depth + 1);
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
