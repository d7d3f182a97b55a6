import type { Command } from 'commander';
import { CrosswalkError, messageOf } from '../findings/error.js';
import { Semaphore } from '../remote/semaphore.js';
import { changesBetween } from '../remote/sources/changes.js';
import type { JobRunner, Outcome } from '../remote/sources/job.js';
import { StateFile } from '../remote/sources/state.js';
import { Spool } from '../syntax/spool.js';
import { PendingFile } from './files.js';
import type { Flags } from './flags.js';
import { describeSource, Totals, type SourceTally } from './harvest-tally.js';
import { moveAll } from './moves.js';
import type { HarvestFlags } from './remote-flags.js';
import { say } from './reporting.js';
import { drafted, SourceFiles } from './source-files.js';
import { readSources, type Planned } from './sources-file.js';

const AT_ONCE = { alone: 4, queued: 100 };

/** Whatever goes wrong with one source, the others go on. */
async function harvestOne(source: Planned, state: StateFile, runner: JobRunner): Promise<SourceTally> {
  let outcome: Outcome | undefined;
  try {
    const files = new SourceFiles(source, state);
    const job = await files.job();
    outcome = await runner(job, files.owner());
    return await files.settle(job, outcome);
  } catch (error) {
    process.exitCode = 1;
    const { written, invalid, unreadable } = state.get(source.name) ?? {};
    const changes = changesBetween({}, {});
    return { name: source.name, status: 'failed', error: messageOf(error), written, invalid, unreadable, ...changes };
  } finally {
    await outcome?.close();
  }
}

async function openRunner(queue: string | undefined): Promise<{ run: JobRunner; close?(): Promise<void> }> {
  if (queue === undefined) return { run: (await import('../remote/sources/run-job.js')).runJob };
  const dispatcher = await (await import('../remote/queue/dispatcher.js')).Dispatcher.open(queue);
  if ((await dispatcher.countWorkers()) === 0)
    say('No worker is running yet. Start one with `crosswalk worker --queue …`.');
  return dispatcher;
}

function* changesJson(places: readonly number[], tallies: Spool, totals: Totals): Generator<Uint8Array | string> {
  yield `{"summary":${JSON.stringify(totals.counts)},"sources":[`;
  for (const [index, place] of places.entries()) yield* [index === 0 ? '\n' : ',\n', tallies.get(place)];
  yield '\n]}\n';
}

export async function harvestSources(path: string, command: Command, commandLine: Flags & HarvestFlags): Promise<void> {
  const { flags, sources } = await readSources(path, command, commandLine);
  const changesFile = flags.changes === undefined ? undefined : new PendingFile(flags.changes);
  const state = await StateFile.open(flags.state);
  const runner = await openRunner(flags.queue);
  const slots = new Semaphore(flags.concurrency ?? (flags.queue === undefined ? AT_ONCE.alone : AT_ONCE.queued));
  const [totals, tallies] = [new Totals(), new Spool()];
  let done = 0;
  const harvest = async (source: Planned): Promise<number> => {
    const tally = await harvestOne(source, state, runner.run);
    totals.add(tally);
    done++;
    if (!flags.quiet || tally.status === 'failed') say(`[${done}/${sources.length}] ${describeSource(tally)}`);
    return changesFile ? tallies.add(Buffer.from(JSON.stringify(tally))) : 0;
  };
  try {
    const places = await Promise.all(sources.map((source) => slots.run(() => harvest(source))));
    if (changesFile) moveAll(await drafted(changesFile, changesJson(places, tallies, totals)));
    moveAll(await drafted(new PendingFile(state.path), state.compacted(sources.map(({ name }) => name))));
  } catch (error) {
    // Exit code 2 would say that nothing was replaced.
    if (!(error instanceof CrosswalkError) || totals.counts.updated === 0) throw error;
    say(`crosswalk: ${error.message} The sources that were updated stay so.`);
    process.exitCode = 1;
  } finally {
    state.close();
    tallies.close();
    await runner.close?.();
  }
  if (!flags.quiet) say(totals.describe());
  if (totals.counts.failed === sources.length) throw new CrosswalkError('No source could be harvested.');
}
