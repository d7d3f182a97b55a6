import { createReadStream, existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CrosswalkError, messageOf } from '../findings/error.js';
import { changesBetween, digestOf, rollOf } from '../remote/sources/changes.js';
import type { Chunks, Draft, Outcome, Owner, SourceJob } from '../remote/sources/job.js';
import { readRoll } from '../remote/sources/read-back.js';
import type { StateFile } from '../remote/sources/state.js';
import { holdsResult } from './destination.js';
import { PendingFile } from './files.js';
import type { SourceTally } from './harvest-tally.js';
import { moveAll, type Move } from './moves.js';
import { say } from './reporting.js';
import type { Planned } from './sources-file.js';

/** Completes a file's draft. */
export async function drafted(file: PendingFile, chunks: Chunks | Iterable<Uint8Array | string>): Promise<Move[]> {
  for await (const chunk of chunks) file.write(chunk);
  return file.finish();
}

/** A file that someone has removed or edited is written again. */
async function isIntact(path: string | undefined, digest: string | undefined): Promise<boolean> {
  if (path === undefined) return true;
  return holdsResult(path) && (await digestOf(createReadStream(path))) === digest;
}

/** The files of one source: its output, its report, its line of the state file, and its cache. */
export class SourceFiles {
  readonly #cache: string;
  #report: { digest: string | undefined; moves: Move[] } | undefined;

  constructor(
    private readonly source: Planned,
    private readonly state: StateFile,
  ) {
    const [stem] = basename(state.path).split('.');
    this.#cache = join(dirname(state.path), `${stem}-cache`, `${source.name}.cache`);
  }

  async job(): Promise<SourceJob> {
    const { output, force, ...planned } = this.source;
    const hasFile = holdsResult(output);
    const known = this.state.get(planned.name);
    if (!known) {
      const fileRoll = hasFile && output !== undefined ? await readRoll(output, planned.options) : undefined;
      return { ...planned, hasFile, fileRoll };
    }
    const { records, name: _, ...last } = known;
    const maySkip = !force && (await isIntact(output, last.output)) && (await isIntact(planned.report, last.report));
    return { ...planned, hasFile, roll: rollOf(records), last: maySkip ? last : undefined };
  }

  owner(): Owner {
    const hasCache = !this.source.force && existsSync(this.#cache);
    return { cache: hasCache ? this.#readCache() : undefined, prepare: (draft) => this.#prepare(draft) };
  }

  async *#readCache(): AsyncGenerator<Uint8Array> {
    try {
      yield* createReadStream(this.#cache);
    } catch {
      // What can't be read is downloaded again.
    }
  }

  async #prepare({ result, records, report }: Draft): Promise<void> {
    const { name, report: path } = this.source;
    if (report && path !== undefined && (!this.#report || this.#report.digest !== result?.report))
      this.#report = { digest: result?.report, moves: await drafted(new PendingFile(path), report) };
    if (result && records) this.state.checkRoom({ name, ...result, records });
  }

  /** Puts all of an outcome's files in place, or none, and then notes it in the state file. */
  async settle(job: SourceJob, outcome: Outcome): Promise<SourceTally> {
    const { source, state } = this;
    const { name } = source;
    const { result, output, report } = outcome;
    if (!result) {
      const isKept = source.report === undefined || (outcome.keepsReport && existsSync(source.report));
      if (report && !isKept) moveAll(await drafted(new PendingFile(source.report as string), report));
      throw new CrosswalkError(outcome.refusal ?? '');
    }
    const moves = output && source.output !== undefined ? await drafted(new PendingFile(source.output), output) : [];
    await this.#prepare(outcome);
    moveAll([...moves, ...((report && this.#report?.moves) ?? [])]);
    const before = state.get(name)?.records ?? {};
    const records = outcome.records ?? before;
    if (JSON.stringify(result) !== JSON.stringify(job.last)) state.set({ name, ...result, records });
    for (const caution of outcome.cautions) say(`${name}: ${caution}`);
    if (outcome.cache) await this.#keepCache(outcome.cache);
    if (result.failed) process.exitCode = 1;
    const { written, invalid, unreadable } = result;
    const status = outcome.isWritten ? 'updated' : 'unchanged';
    return { name, status, written, invalid, unreadable, ...changesBetween(before, records) };
  }

  async #keepCache(cache: Chunks): Promise<void> {
    try {
      moveAll(await drafted(new PendingFile(this.#cache), cache));
    } catch (error) {
      say(`${this.source.name}: The downloads could not be kept for the next run. ${messageOf(error)}`);
    }
  }
}
