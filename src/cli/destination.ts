import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { CrosswalkError } from '../findings/error.js';
import { counted } from '../findings/text.js';
import { nameBasedUuid } from '../graph/mint.js';
import type { Output } from '../pipeline/output.js';
import { fileError } from '../syntax/user-files.js';
import { slugOf } from '../values/slug.js';
import { draftOf, PendingFile } from './files.js';

/** Puts the output in its place. It may give a hint for the summary. */
export type Deliver = (output: Output) => Promise<string | void>;

/** Extensions that promise a kind of content. Those of one group stand for each other. */
const KINDS = [
  ['.json', '.jsonld'],
  ['.xml', '.rdf'],
  ['.html', '.htm'],
  ['.ttl', '.n3'],
  ['.csv'],
  ['.xlsx'],
  ['.xls'],
  ['.gz'],
  ['.zip'],
];
const RECORD_FILE = /(?:^|-)[\da-f]{8}\.\w+$/;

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
    const kind = KINDS.find((extensions) => extensions.includes(extname(path).toLowerCase()));
    if (!kind || kind.includes(output.extension)) return undefined;
    return `The output is a ${output.extension} file, though its name ends in ${extname(path)}. --to chooses the format.`;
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
      const names = new Set(readdirSync(draft));
      for (const name of names) renameSync(join(draft, name), join(path, name));
      // A record that was withdrawn, or is no longer public, would otherwise stay published with no word said.
      const stale = readdirSync(path).filter(
        (name) => !names.has(name) && name.endsWith(output.extension) && RECORD_FILE.test(name),
      );
      if (stale.length === 0) return undefined;
      return `The folder still holds ${counted(stale.length, 'record')} that this run did not write, such as ${stale[0]}.`;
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
