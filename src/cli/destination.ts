import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CrosswalkError } from '../findings/error.js';
import { nameBasedUuid } from '../graph/mint.js';
import type { Output } from '../pipeline/output.js';
import { fileError } from '../syntax/user-files.js';
import { slugOf } from '../values/slug.js';
import { draftOf, PendingFile } from './files.js';

export type Deliver = (output: Output) => Promise<void>;

async function toStandardOutput(output: Output): Promise<void> {
  if (process.stdout.isTTY && output.extension === '.xlsx')
    throw new CrosswalkError('A workbook is not text. Name a file with -o.');
  for await (const chunk of output.chunks()) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(chunk, done),
    );
    // The reader has had enough, as `head` does.
    if (error?.code === 'EPIPE') return;
    if (error) throw fileError(error, 'standard output');
  }
}

function toFile(path: string): Deliver {
  const file = new PendingFile(path);
  return async (output) => {
    for await (const chunk of output.chunks()) file.write(chunk);
    file.commit();
  };
}

/** The names are safe whatever an identifier holds, and stay the same from run to run. */
function toFolder(path: string): Deliver {
  return async (output) => {
    try {
      const exists = statSync(path, { throwIfNoEntry: false });
      const draft = draftOf(exists ? join(path, 'records') : resolve(path));
      mkdirSync(draft, { recursive: true });
      for (const { iri, identifier, title, part } of output.records()) {
        const name = [slugOf(identifier ?? title ?? '', 80), nameBasedUuid('file', iri).slice(0, 8)]
          .filter(Boolean)
          .join('-');
        const bytes = await output.alone(part);
        writeFileSync(join(draft, name + output.extension), bytes, { flag: 'wx' });
      }
      if (!exists) return renameSync(draft, resolve(path));
      for (const name of readdirSync(draft)) renameSync(join(draft, name), join(path, name));
    } catch (error) {
      throw fileError(error, path);
    }
  };
}

export function isFolder(path: string): boolean {
  try {
    return /[/\\]$/.test(path) || statSync(path).isDirectory();
  } catch {
    // What is wrong with the path shows when it is written to.
    return false;
  }
}

/** Where `-o` sends the output: a file, a folder with one file a record, or standard output. */
export function destinationOf(path: string | undefined): Deliver {
  if (path === undefined || path === '-') return toStandardOutput;
  return isFolder(path) ? toFolder(path) : toFile(path);
}
