import { createReadStream } from 'node:fs';
import type { Command } from 'commander';
import { CrosswalkError, messageOf } from '../findings/error.js';
import { Slots } from '../remote/slots.js';
import { changesBetween, digestOf, rollOf } from '../remote/sources/changes.js';
import type { Chunks, JobRunner, Outcome, SourceJob } from '../remote/sources/job.js';
import { StateFile } from '../remote/sources/state.js';
import { Spool } from '../syntax/spool.js';
import { PendingFile } from './files.js';
import type { Flags } from './flags.js';
import { describeSource, Totals, type SourceTally } from './harvest-tally.js';
import type { HarvestFlags } from './remote-flags.js';
import { holdsResult, say } from './replace.js';
import { readSources, type Planned } from './sources-file.js';

const AT_ONCE = { alone: 4, queued: 100 };

async function write(file: PendingFile, chunks: Chunks | Iterable<Uint8Array | string>): Promise<void> {
  for await (const chunk of chunks) file.write(chunk);
  file.commit();
}

/** A file that someone has removed or edited is written again. */
async function isIntact(path: string | undefined, digest: string | undefined): Promise<boolean> {
  if (path === undefined) return true;
  return holdsResult(path) && (await digestOf(createReadStream(path))) === digest;
}

async function jobFor({ output, force, ...planned }: Planned, state: StateFile): Promise<SourceJob> {
  const hasFile = output !== undefined && holdsResult(output);
  const known = state.get(planned.name);
  if (!known) return { ...planned, hasFile };
  const { records, name: _, ...last } = known;
  const maySkip = !force && (await isIntact(output, last.output)) && (await isIntact(planned.report, last.report));
  return { ...planned, hasFile, roll: rollOf(records), last: maySkip ? last : undefined };
}

/** Puts an outcome's files in place, and then notes it in the state file. */
async function settle(source: Planned, job: SourceJob, outcome: Outcome, state: StateFile): Promise<SourceTally> {
  const { name } = source;
  const { result, output, report } = outcome;
  for (const caution of outcome.cautions) say(`${name}: ${caution}`);
  if (report && source.report) await write(new PendingFile(source.report), report);
  if (!result) throw new CrosswalkError(outcome.refusal ?? '');
  if (output && source.output) await write(new PendingFile(source.output), output);
  const before = state.get(name)?.records ?? {};
  const records = outcome.records ?? before;
  if (JSON.stringify(result) !== JSON.stringify(job.last)) state.set({ name, ...result, records });
  if (result.failed) process.exitCode = 1;
  const { written, invalid, unreadable } = result;
  return {
    name,
    status: outcome.isWritten ? 'updated' : 'unchanged',
    written,
    invalid,
    unreadable,
    ...changesBetween(before, records),
  };
}

/** Whatever goes wrong with one source, the others go on. */
async function harvestOne(source: Planned, state: StateFile, runner: JobRunner): Promise<SourceTally> {
  let outcome: Outcome | undefined;
  try {
    const job = await jobFor(source, state);
    outcome = await runner(job);
    return await settle(source, job, outcome, state);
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
  const state = await StateFile.open(flags.state ?? `${path.replace(/\.(?:ya?ml|json)$/i, '')}.state.jsonl`);
  const runner = await openRunner(flags.queue);
  const slots = new Slots(flags.concurrency ?? (flags.queue === undefined ? AT_ONCE.alone : AT_ONCE.queued));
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
    await write(new PendingFile(state.path), state.compacted(sources.map(({ name }) => name)));
    if (changesFile) await write(changesFile, changesJson(places, tallies, totals));
  } finally {
    state.close();
    tallies.close();
    await runner.close?.();
  }
  if (!flags.quiet) say(totals.describe());
  if (totals.counts.failed === sources.length) throw new CrosswalkError('No source could be harvested.');
}
