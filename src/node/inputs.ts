import { createReadStream, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CrosswalkError } from '../findings/error.js';
import type { Host, InputFile } from '../pipeline/host.js';
import { isLitter } from '../pipeline/inputs.js';
import { Source } from '../syntax/source.js';
import { fileError, readUserFile } from './files.js';

/** Downloads a URL. Its name is the URL without any secret. */
export type OpenUrl = (url: string) => Promise<{ name: string; content: AsyncIterable<Uint8Array> }>;

/** Up to this size, one read is cheaper than a stream. */
const SMALL_FILE = 1024 * 1024;

const isUrl = (text: string): boolean => /^https?:\/\//i.test(text);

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

function inputFile({ path, size, isRegular }: LocalFile): InputFile {
  const isSmall = isRegular && size <= SMALL_FILE;
  return {
    open: () => (isSmall ? Source.of(path, readUserFile(path)) : Source.open(path, fileChunks(path))),
    path: isRegular ? path : undefined,
  };
}

function nameOf(input: string | URL): string {
  return typeof input !== 'string' && input.protocol === 'file:' ? fileURLToPath(input) : String(input);
}

/** The files, folders, URLs and standard input of one run. A folder is listed once. */
export function namedInputs(openUrl?: OpenUrl): Pick<Host, 'sizeOf' | 'open'> {
  const listed = new Map<string, LocalFile[]>();
  function filesOf(path: string): LocalFile[] {
    const files = listed.get(path) ?? filesAt(path);
    if (files.length === 0) throw new CrosswalkError('The folder has no files.', { file: path });
    listed.set(path, files);
    return files;
  }
  return {
    sizeOf(input) {
      const name = nameOf(input);
      return name === '-' || isUrl(name) ? undefined : filesOf(name).reduce((sum, { size }) => sum + size, 0);
    },
    async *open(input) {
      const name = nameOf(input);
      if (name === '-') return yield { open: () => Source.open('standard input', process.stdin) };
      if (!isUrl(name)) return yield* filesOf(name).map(inputFile);
      if (!openUrl) throw new CrosswalkError("A URL can't be an input here.");
      const download = await openUrl(name);
      yield { open: () => Source.open(download.name, download.content) };
    },
  };
}
