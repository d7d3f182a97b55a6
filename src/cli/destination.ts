import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { CrosswalkError } from '../findings/error.js';
import { counted } from '../findings/text.js';
import { nameBasedUuid } from '../graph/mint.js';
import type { Output } from '../pipeline/output.js';
import type { Run } from '../pipeline/run.js';
import { fileError } from '../node/files.js';
import { slugOf } from '../values/slug.js';
import { checkWritable, draftOf } from './drafts.js';
import { PendingFile } from './files.js';
import { isFolder, realPathOf } from './paths.js';
import type { Deliver } from './reporting.js';
import { print } from './standard-output.js';

export { isFolder, type Deliver };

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
/** A page or a workbook holds more than its records, and no finding tells of the rest. */
const MORE_THAN_RECORDS = ['.html', '.xlsx'];
const RECORD_FILE = /(?:^|-)[\da-f]{8}\.\w+$/;

const kindOf = (path: string): string[] | undefined => KINDS.find((kind) => kind.includes(extname(path).toLowerCase()));

/** Whether a run wrote all that it read, in the format that it read, and into a file of the same kind. */
function isRewritten(path: string, { extension }: Output, { summary, groups }: Run): boolean {
  return (
    (kindOf(path) ?? [extname(path)]).includes(extension) &&
    !MORE_THAN_RECORDS.includes(extension) &&
    summary.from.every((format) => format === summary.to) &&
    summary.written === summary.read &&
    !groups.some(({ kind }) => kind === 'dropped' || kind === 'unreadable')
  );
}

async function toStandardOutput(output: Output): Promise<void> {
  if (process.stdout.isTTY && output.target.isBinary)
    throw new CrosswalkError('A workbook is not text. Name a file with -o.');
  await print(output.chunks());
}

function toFile(path: string): Deliver {
  const file = new PendingFile(path);
  return async (output, run) => {
    for await (const chunk of output.chunks()) file.write(chunk);
    const hint =
      kindOf(path)?.includes(output.extension) === false
        ? `The output is a ${output.extension} file, though its name ends in ${extname(path)}. --to chooses the format.`
        : undefined;
    return { moves: file.finish(), isRewritten: (target) => isRewritten(target, output, run), hint };
  };
}

/**
 * A record's file name is safe whatever its identifier holds, and stays the same from run to run. It is in lower case, so
 * names that differ do so on any disk. Eight digits of a hash can be the same for two records; the later gets others.
 */
function freeName(label: string, iri: string, extension: string, taken: ReadonlySet<string>): string {
  for (let attempt = 1; ; attempt++) {
    const digits = nameBasedUuid('file', attempt === 1 ? iri : `${iri} ${attempt}`).slice(0, 8);
    const name = [slugOf(label, 80), digits].filter(Boolean).join('-') + extension;
    if (!taken.has(name)) return name;
  }
}

/** A record that was withdrawn, or is no longer public, would otherwise stay published with no word said. */
function staleHint(folder: string, fresh: ReadonlySet<string>, extension: string): string | undefined {
  const stale = readdirSync(folder).filter(
    (name) => !fresh.has(name) && name.endsWith(extension) && RECORD_FILE.test(name),
  );
  if (stale.length === 0) return undefined;
  return `The folder still holds ${counted(stale.length, 'record')} that this run did not write, such as ${stale[0]}.`;
}

function toFolder(path: string): Deliver {
  const folder = realPathOf(path);
  const inside = join(folder, 'records');
  try {
    // Fails when the folder is a file, or lies under one.
    statSync(inside, { throwIfNoEntry: false });
    checkWritable(inside);
  } catch (error) {
    throw fileError(error, path);
  }
  return async (output, run) => {
    try {
      const draft = draftOf(inside);
      mkdirSync(draft);
      const names = new Set<string>();
      for (const { iri, identifier, title, part } of output.records()) {
        const name = freeName(identifier ?? title ?? '', iri, output.extension, names);
        names.add(name);
        writeFileSync(join(draft, name), await output.alone(part), { flag: 'wx' });
      }
      if (!existsSync(folder)) return { moves: [{ from: draft, to: folder }] };
      const stale = staleHint(folder, names, output.extension);
      return {
        moves: [...names].map((name) => ({ from: join(draft, name), to: join(folder, name) })),
        isRewritten: (target) => isRewritten(target, output, run),
        // An earlier run may have written the very records that are withheld.
        ...(stale && run.summary.withheld
          ? { warning: `${stale} They may be ones that are not public.` }
          : { hint: stale }),
      };
    } catch (error) {
      throw fileError(error, path);
    }
  };
}

/** Whether `-o` names an earlier result: a file that is not empty, or a folder with a record's file in it. */
export function holdsResult(path: string | undefined): boolean {
  const stats = path === undefined || path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return readdirSync(path as string).some((name) => RECORD_FILE.test(name));
  return Boolean(stats?.isFile() && stats.size > 0);
}

/** Where `-o` sends the output: a file, a folder with one file a record, or standard output. */
export function destinationOf(path: string | undefined): Deliver {
  if (path === undefined || path === '-') return toStandardOutput;
  return isFolder(path) ? toFolder(path) : toFile(path);
}
