#!/usr/bin/env node
import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { printable } from '../findings/escape.js';
import '../node/runtime.js';
import { readPackageFile } from '../node/package-files.js';
import { hearSignalsInThread, listenIfFirstProcess, runInThread } from './signals.js';

const COULD_NOT_RUN = 2;

// Shapes are long-lived graphs, from which V8 would conclude that every record's graph belongs in the old generation.
// With --shapes all graphs are kept, and that conclusion is right.
if (!process.argv.includes('--shapes')) setFlagsFromString('--no-allocation-site-pretenuring');
// Most runs last seconds. Inlining less spares the optimising compiler a fifth of such a run's CPU time.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');

/** Each command's file, in the order of the help. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  convert: () => import('./convert.js'),
  validate: () => import('./validate.js'),
  formats: () => import('./formats.js'),
  load: () => import('./load.js'),
  harvest: () => import('./harvest.js'),
  worker: () => import('./worker.js'),
  site: () => import('./site.js'),
  serve: () => import('./serve.js'),
};

async function runCommand(): Promise<void> {
  const help: string[] = [];
  const program = new Command('crosswalk')
    .description('Converts and validates dataset catalog metadata.')
    .version((JSON.parse(readPackageFile('package.json')) as { version: string }).version)
    .addHelpText(
      'after',
      '\nExamples:\n  crosswalk validate data.json\n  crosswalk convert data.json --to dcat-ap -o catalog.ttl',
    )
    .configureOutput({
      writeOut: (text) => help.push(text),
      outputError: (text, write) => write(text.replace(/^error:/, 'crosswalk:')),
    })
    .exitOverride();

  // A run loads only its own command. A config file may hold the flags of any.
  const named = process.argv.some((word) => word.startsWith('--config')) ? '' : (process.argv[2] ?? '');
  const wanted = Object.entries(COMMANDS).filter(([name]) => name === named || !Object.hasOwn(COMMANDS, named));
  for (const { register } of await Promise.all(wanted.map(([, load]) => load()))) register(program);

  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError) || error.exitCode !== 0) throw error;
    await (await import('./standard-output.js')).print(help);
  }
}

/** With nothing left to wait for, Node would end an unfinished run without a word. */
async function stalled(): Promise<never> {
  await once(process, 'beforeExit');
  throw new CrosswalkError('The run stopped at a promise that never settles. If there is a plug-in, check its hooks.');
}

listenIfFirstProcess();
hearSignalsInThread();
// Whoever writes hears of a closed pipe through its callback.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  const isWorking =
    process.argv[2] === 'worker' && !process.argv.some((word) => /^(?:-h|--help|-V|--version)$/.test(word));
  if (isWorking && isMainThread) process.exitCode = await runInThread(new URL(import.meta.url));
  else await Promise.race([runCommand(), stalled()]);
} catch (error) {
  process.exitCode = COULD_NOT_RUN;
  if (error instanceof CrosswalkError) console.error(`crosswalk: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError))
    console.error('crosswalk: this is a fault of crosswalk itself. Please report it.\n', error);
}
