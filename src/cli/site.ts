import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import type { Run } from '../pipeline/run.js';
import type { SiteFolder } from '../server/site/folder.js';
import { fileError } from '../node/files.js';
import { draftOf } from './drafts.js';
import { addConvertFlags, flagsOf, validateOptions, INPUT_HELP, type Flags } from './flags.js';
import { shownPath } from './moves.js';
import { isFolder, realPathOf } from './paths.js';
import { ACCEPT_INCOMPLETE, keepGoodResult, type Verdict } from './review.js';

const EXAMPLES = `
Examples:
  crosswalk site data.json --base https://data.example.org/ -o public
  crosswalk site fgdc-records/ --base https://example.org/maps/ -o maps --default "catalog.title=County maps"

Exit code: 0 when every record is fit for Google Dataset Search, 1 when some are not, 2 when nothing could be done.`;

/** An input that the site replaces is kept beside it, and so would be published with all that is withheld from it. */
function refuseToExpose(target: SiteFolder, { summary, groups }: Run, { inputFiles }: Flags): Verdict | undefined {
  const withholds =
    summary.withheld || groups.some(({ code }) => code === 'part-withheld' || code === 'own-key-dropped');
  const input = withholds && target.moves().find(({ to }) => inputFiles?.roleAt(to) === 'catalog');
  if (!input) return undefined;
  return {
    refusal: `The site would replace its input ${shownPath(input.to)}, and a copy there would publish what is withheld. Move the input out of the folder.`,
  };
}

async function site(inputs: string[], command: Command): Promise<void> {
  const flags = await flagsOf<{ includeNonPublic?: boolean; acceptIncomplete?: boolean }>(command);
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
    const target = new SiteFolder(folder, realPathOf(folder));
    if (flags.report !== undefined && target.owns(realPathOf(flags.report)))
      throw new CrosswalkError(`--report would write ${flags.report}, which belongs to the site. Name another file.`);
    const guard = keepGoodResult({ name: `the site in ${folder}`, isTaken: () => target.hasPages() }, flags);
    const { output } = await reportOn(
      (hooks) => buildSite(inputs, () => target.open(draftOf(join(target.path, 'site'))), options, hooks),
      flags,
      async () => ({ moves: target.moves() }),
      async (snippets, run) => (await guard(snippets, run)) ?? refuseToExpose(target, run, flags),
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
    .option(...ACCEPT_INCOMPLETE)
    .addHelpText('after', EXAMPLES)
    .action((inputs: string[]) => site(inputs, command));
  const base = addConvertFlags(command).options.find(({ long }) => long === '--base');
  if (base) base.description = 'the address at which the site will stand; IRIs are minted under it too';
}
