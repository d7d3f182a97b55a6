import { describePosition } from '../../findings/error.js';
import type { Finding } from '../../findings/finding.js';
import { counted } from '../../findings/text.js';
import { run, type Run } from '../../pipeline/run.js';
import { Harvest } from '../harvest/harvest.js';
import { NETWORK } from '../network.js';
import { GraphStore } from '../store/client.js';
import { Loader } from '../store/load.js';
import { countAbsent, digestOf, hashRecords } from './changes.js';
import type { Outcome, RecordHashes, Result, SourceJob } from './job.js';
import { ReportBuffer } from './report-buffer.js';
import { Stock } from './stock.js';

class JobRun {
  readonly #harvest: Harvest;
  readonly #stock = new Stock();
  #report: ReportBuffer | undefined;
  #run: Run | undefined;
  #firstLoss: Finding | undefined;

  constructor(
    private readonly job: SourceJob,
    private readonly signal?: AbortSignal,
  ) {
    this.#harvest = new Harvest(job.source, {
      fetchContext: job.options.fetchContexts ? NETWORK.fetchContext : undefined,
    });
  }

  async outcome(): Promise<Outcome> {
    const { job } = this;
    const { portal, ledger } = this.#harvest;
    const graphSize = job.store && (await new GraphStore(job.store, job.source.http).size(job.store.graph));
    const last = job.last?.settings === job.settings && job.last.triples === graphSize ? job.last : undefined;
    const base = { cautions: [], close: () => this.close() };
    if (last?.visits && (await portal.isUnchanged(last.visits))) return { ...base, result: last };
    await this.#stock.fill(this.#harvest.inputs(), this.signal);
    const content = ledger.digest();
    // What failed to arrive can't be asked whether it has changed.
    const visits = portal.visits?.length && ledger.isComplete ? portal.visits : undefined;
    if (last?.content === content) return { ...base, result: { ...last, visits } };

    const { output, summary, failed } = await this.#convert();
    const converted = { ...base, report: this.#report?.chunks() };
    if (!output) return { ...converted, refusal: 'Some records are invalid or unreadable, and on-invalid is fail.' };
    const records = hashRecords(output);
    const refusal = this.#refusal(records, job.store ? graphSize !== 0 : job.hasFile);
    if (refusal !== undefined) return { ...converted, refusal };
    const { written, invalid, unreadable } = summary;
    const result: Result = {
      settings: job.settings,
      content,
      output: await digestOf(output.chunks()),
      report: this.#report && (await digestOf(this.#report.chunks())),
      visits,
      triples: last?.triples,
      written,
      invalid,
      unreadable,
      failed,
    };
    if (result.output === last?.output) return { ...converted, result, records };
    if (!job.store) return { ...converted, result, records, isWritten: true, output: output.chunks() };
    const loader = await Loader.open(job.store, job.source.http);
    const { triples } = await loader.load(output, this.signal);
    return { ...converted, result: { ...result, triples }, records, isWritten: true, cautions: loader.cautions };
  }

  async #convert(): Promise<Run> {
    const { job, signal } = this;
    this.#report = job.report === undefined ? undefined : await ReportBuffer.for(job.report);
    const onFinding = (finding: Finding): void => {
      if (finding.kind === 'unreadable' && finding.severity === 'error') this.#firstLoss ??= finding;
      this.#report?.add(finding);
    };
    this.#run = await run(this.#stock.inputs(), job.options, { ...NETWORK, onFinding, signal });
    this.#stock.close();
    this.#report?.end(this.#run);
    return this.#run;
  }

  /** An incomplete harvest replaces an earlier result only when it is known to lack none of that one's records. */
  #refusal(records: RecordHashes, hasResult: boolean): string | undefined {
    const { acceptIncomplete, roll } = this.job;
    const loss = this.#firstLoss;
    if (acceptIncomplete || !hasResult) return undefined;
    if (Object.keys(records).length === 0) return 'No record is left to write.';
    const absent = loss && roll !== undefined ? countAbsent(roll, records) : undefined;
    if (!loss || absent === 0) return undefined;
    const lacks = absent === undefined ? '' : `, and lacks ${counted(absent, 'record')} of the last one`;
    return `The harvest is incomplete${lacks}. ${describePosition(loss.source)}: ${loss.message}`;
  }

  close(): void {
    this.#harvest.portal.close();
    this.#stock.close();
    this.#report?.close();
    this.#run?.output?.close();
  }
}

/** Harvests and converts one source, skipping what is unchanged. It loads a store itself, but writes no file. */
export async function runJob(job: SourceJob, signal?: AbortSignal): Promise<Outcome> {
  const jobRun = new JobRun(job, signal);
  try {
    return await jobRun.outcome();
  } catch (error) {
    jobRun.close();
    throw error;
  }
}
