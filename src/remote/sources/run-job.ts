import { describePosition } from '../../findings/error.js';
import type { Finding } from '../../findings/finding.js';
import { loadReport } from '../../node/reports.js';
import { counted } from '../../findings/text.js';
import type { Output } from '../../pipeline/output.js';
import { nodeHost, run } from '../../node/host.js';
import { contextsOf } from '../../pipeline/contexts.js';
import type { Run } from '../../pipeline/run.js';
import { FileCache } from '../harvest/file-cache.js';
import { Harvest } from '../harvest/harvest.js';
import { NETWORK } from '../network.js';
import { judgeRemoval, type Removal } from '../removal.js';
import { GraphStore } from '../store/client.js';
import { Loader, type LoadOptions } from '../store/load.js';
import { removalInStore } from '../store/removed.js';
import { TextSpool } from '../text-spool.js';
import { digestOf, hashRecords, removalOf } from './changes.js';
import type { Chunks, Outcome, Owner, RecordHashes, Result, SourceJob } from './job.js';
import { removalInFile } from './read-back.js';
import { HarvestSpool } from './harvest-spool.js';

export type JobHooks = Owner & Pick<LoadOptions, 'signal' | 'checkClaim'>;

class JobRun {
  readonly #cache: FileCache;
  readonly #harvest: Harvest;
  readonly #spool = new HarvestSpool();
  readonly #report = new TextSpool();
  #run: Run | undefined;
  #firstLoss: Finding | undefined;

  constructor(
    private readonly job: SourceJob,
    private readonly hooks: JobHooks,
  ) {
    const fetchContext = contextsOf(job.options, nodeHost(NETWORK));
    this.#cache = new FileCache(hooks.cache);
    this.#harvest = new Harvest(job.source, { fetchContext, cache: this.#cache, signal: hooks.signal });
  }

  async outcome(): Promise<Outcome> {
    const { job } = this;
    const { portal, progress } = this.#harvest;
    const graphSize = job.store && (await new GraphStore(job.store, job.source.http).size(job.store.graph));
    const last = job.last?.settings === job.settings && job.last.triples === graphSize ? job.last : undefined;
    const close = (): void => this.close();
    if (last?.visits && (await portal.isUnchanged(last.visits))) return { cautions: [], close, result: last };
    await this.#spool.fill(this.#harvest.inputs(), this.hooks.signal);
    const base = { cautions: [], close, cache: this.#cache.next.isEmpty ? undefined : this.#cache.next.chunks() };
    const content = progress.digest();
    // What failed to arrive can't be asked whether it has changed.
    const visits = portal.visits?.length && progress.isComplete ? portal.visits : undefined;
    if (last?.content === content) return { ...base, result: { ...last, visits } };

    const { output, summary, groups, failed } = await this.#convert();
    const report = (): Chunks | undefined => (job.report === undefined ? undefined : this.#report.chunks());
    const converted = { ...base, report: report() };
    if (!output) return { ...converted, refusal: 'Some records are invalid or unreadable, and on-invalid is fail.' };
    const records = hashRecords(output);
    const hasResult = job.store ? graphSize !== 0 : job.hasFile;
    const gap = this.#refusal(records, hasResult);
    const { refusal = gap, warning } =
      gap === undefined ? judgeRemoval(await this.#removal(output, records, hasResult), job, groups) : {};
    if (refusal !== undefined) return { ...converted, refusal, keepsReport: true };
    const cautions = warning === undefined ? [] : [warning];
    const { written, invalid, unreadable } = summary;
    const result: Result = {
      settings: job.settings,
      content,
      output: await digestOf(output.chunks()),
      report: job.report === undefined ? undefined : await digestOf(this.#report.chunks()),
      visits,
      triples: last?.triples,
      written,
      invalid,
      unreadable,
      failed,
    };
    // The same output has the same triples for the store to refuse.
    if (result.output === last?.output)
      return {
        ...converted,
        result: { ...result, failed: failed || Boolean(last.refused), refused: last.refused },
        records,
      };
    const replacing = { ...converted, result, records, cautions, isWritten: true };
    if (!job.store) return { ...replacing, output: output.chunks() };
    const { signal, checkClaim, prepare } = this.hooks;
    const loader = await Loader.open(job.store, job.source.http);
    const beforeReplacing = (): Promise<void> => prepare({ result, records, report: report() });
    // No record goes with a refused triple, and one that is always there must not hold up the rest for good.
    const { triples } = await loader.load(output, { mayLeaveOut: true, signal, checkClaim, beforeReplacing });
    const refused = loader.refused.length || undefined;
    cautions.push(...loader.cautions, ...loader.refused.map((sentence) => `${sentence} It is left out.`));
    return { ...replacing, result: { ...result, triples, failed: failed || Boolean(refused), refused } };
  }

  async #convert(): Promise<Run> {
    const { job } = this;
    const { signal } = this.hooks;
    const report = job.report === undefined ? undefined : await loadReport(job.report);
    if (report) this.#report.add(report.open());
    const onFinding = (finding: Finding): void => {
      if (finding.kind === 'unreadable' && finding.severity === 'error') this.#firstLoss ??= finding;
      if (report) this.#report.add(report.add(finding));
    };
    this.#run = await run(this.#spool.inputs(), job.options, { ...NETWORK, onFinding, signal });
    this.#spool.close();
    if (report) this.#report.add(report.close(this.#run.summary, this.#run.groups));
    return this.#run;
  }

  async #removal(output: Output, records: RecordHashes, hasResult: boolean): Promise<Removal | undefined> {
    const { roll, fileRoll, store, source, options } = this.job;
    if (roll !== undefined || !hasResult) return removalOf(roll ?? '', records);
    if (store) return removalInStore(new GraphStore(store, source.http), store.graph, output);
    return fileRoll === undefined ? undefined : removalInFile(fileRoll, output, options);
  }

  /** An incomplete harvest replaces an earlier result only when it is known to lack none of that one's records. */
  #refusal(records: RecordHashes, hasResult: boolean): string | undefined {
    const { acceptIncomplete, roll } = this.job;
    const loss = this.#firstLoss;
    if (acceptIncomplete || !hasResult) return undefined;
    if (Object.keys(records).length === 0) return 'No record is left to write.';
    const absent = loss && roll !== undefined ? removalOf(roll, records).removed : undefined;
    if (!loss || absent === 0) return undefined;
    const lacks = absent === undefined ? '' : `, and lacks ${counted(absent, 'record')} of the last one`;
    return `The harvest is incomplete${lacks}. ${describePosition(loss.source)}: ${loss.message}`;
  }

  close(): void {
    this.#harvest.portal.close();
    this.#spool.close();
    this.#cache.close();
    this.#report.close();
    this.#run?.output?.close();
  }
}

/** Harvests and converts one source, skipping what is unchanged. It loads a store itself, but writes no file. */
export async function runJob(job: SourceJob, hooks: JobHooks): Promise<Outcome> {
  const jobRun = new JobRun(job, hooks);
  try {
    return await jobRun.outcome();
  } catch (error) {
    jobRun.close();
    throw error;
  }
}
