import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { fileError } from '../syntax/user-files.js';
import { isFolder } from './destination.js';
import { draftOf } from './files.js';
import { addConvertFlags, flagsOf, validateOptions, INPUT_HELP } from './flags.js';

const EXAMPLES = `
Examples:
  crosswalk site data.json --base https://data.example.org/ -o public
  crosswalk site fgdc-records/ --base https://example.org/maps/ -o maps --default "catalog.title=County maps"

Exit code: 0 when every record is fit for Google Dataset Search, 1 when some are not, 2 when nothing could be done.`;

async function site(inputs: string[], command: Command): Promise<void> {
  const flags = flagsOf<{ includeNonPublic?: boolean }>(command);
  const { base, output: folder } = flags;
  if (base === undefined) throw new CrosswalkError('Give the address at which the site will stand, with --base URL.');
  if (folder === undefined || folder === '-') throw new CrosswalkError('Name the folder for the site with -o DIR.');
  const [{ buildSite }, { SiteFolder }, { reportOn }] = await Promise.all([
    import('../server/site/build.js'),
    import('../server/site/folder.js'),
    import('./reporting.js'),
  ]);
  const options = { ...validateOptions(flags), base, defaults: flags.default, publicOnly: !flags.includeNonPublic };
  if (existsSync(folder) && !isFolder(resolve(folder)))
    throw new CrosswalkError(`${folder} is a file. Name a folder with -o.`);
  try {
    mkdirSync(folder, { recursive: true });
    const target = new SiteFolder(folder, draftOf(join(folder, 'site')));
    const { output } = await reportOn(
      (hooks) => buildSite(inputs, target.draft, options, hooks),
      flags,
      async () => target.publish(),
    );
    if (output && !flags.quiet)
      console.error(`\nThe site is in ${folder}. Open ${join(folder, 'index.html')} to look at it.`);
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? fileError(error, folder) : error;
  }
}

export function register(program: Command): void {
  const command = program
    .command('site')
    .summary('make a static site that Google Dataset Search can read')
    .description('Makes a static site of a catalog: an index with search, and a page for each dataset.')
    .argument('<input...>', INPUT_HELP)
    .optionsGroup('Output:')
    .option('-o, --output <dir>', 'the folder for the site; an earlier site in it is replaced')
    .option('--include-non-public', 'publish the records whose access level is non-public too')
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[]) => site(inputs, command));
  const base = addConvertFlags(command).options.find(({ long }) => long === '--base');
  if (base) base.description = 'the address at which the site will stand; IRIs are minted under it too';
}
