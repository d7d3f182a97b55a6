import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { packagePath } from './package-files.js';
import { pack } from '../graph/pack.js';
import type { BatchResult, Piece } from '../pipeline/batch.js';
import type { BatchRunner, BatchWork } from '../pipeline/host.js';

/** Below this many pieces, workers cost more than they give: each must load and compile all the code again. */
const WORTH_WORKERS = 5000;
/** Batches that wait for each worker, so that it has work while the main thread is busy with its own. */
const QUEUED = 4;

/** Shares batches between the main thread and workers. Results come in the order of the batches. */
export class WorkerPool implements BatchRunner {
  readonly #threads: number;
  #pool: Promise<Piscina | undefined> | undefined;
  #ready: Piscina | undefined;
  #sent = 0;
  #pieces = 0;
  /** They may have been started for a file that turns out to hold only a few large records. */
  #isWorthIt = false;

  constructor(private readonly work: BatchWork) {
    const { jobs = Math.min(availableParallelism(), 8), plugins = [] } = work.options;
    // Another thread can load a plug-in's file, but can't be sent its functions.
    this.#threads = plugins.every((plugin) => typeof plugin === 'string') ? jobs : 1;
  }

  async *run<Batch extends { pieces: Piece[] }>(
    batches: AsyncIterable<Batch> | Iterable<Batch>,
  ): AsyncGenerator<[Batch, BatchResult]> {
    const waiting: { batch: Batch; result: Promise<BatchResult | undefined>; isDone: boolean }[] = [];
    const finish = async (): Promise<[Batch, BatchResult]> => {
      const { batch, result } = waiting.shift() as (typeof waiting)[number];
      // What a worker failed at, or died over, is done here. A fault of the batch itself then shows as it is.
      return [batch, (await result) ?? (await this.work.process(batch.pieces))];
    };
    for await (const batch of batches) {
      this.#startWorkers(batch.pieces);
      const hasRoom = this.#isWorthIt && this.#sent < QUEUED * (this.#threads - 1);
      const pool = batch.pieces.length > 0 && hasRoom ? this.#ready : undefined;
      const result = pool ? this.#send(pool, batch.pieces) : Promise.resolve(await this.work.process(batch.pieces));
      const task = { batch, result, isDone: !pool };
      void result.then(() => (task.isDone = true));
      waiting.push(task);
      // Lets workers' answers, signals and timers in.
      await nextTurn();
      while (waiting[0]?.isDone || waiting.length > 4 * QUEUED * this.#threads) yield await finish();
    }
    while (waiting.length > 0) yield await finish();
  }

  async #send(pool: Piscina, pieces: Piece[]): Promise<BatchResult | undefined> {
    this.#sent++;
    try {
      return (await pool.run(pack(pieces))) as BatchResult;
    } catch {
      this.#ready = undefined;
      return undefined;
    } finally {
      this.#sent--;
    }
  }

  #startWorkers(pieces: Piece[]): void {
    const format = pieces[0]?.format;
    this.#pieces += pieces.length;
    this.#isWorthIt ||= this.#pieces / (this.work.shareRead() || 1) > WORTH_WORKERS;
    if (this.#isWorthIt && format !== undefined) this.expectMany(format);
  }

  expectMany(format: string): void {
    if (this.#pool || this.#threads === 1) return;
    this.#pool = import('piscina').then(({ Piscina }) => {
      const threads = this.#threads - 1;
      const filename = packagePath('dist/node/worker.js');
      const pool = new Piscina({
        filename,
        workerData: this.work.options,
        minThreads: threads,
        maxThreads: threads,
        concurrentTasksPerWorker: QUEUED,
        atomics: 'disabled',
      });
      const giveUp = (): void => void (this.#ready = undefined);
      pool.on('error', giveUp);
      Promise.all(Array.from({ length: threads }, () => pool.run(format))).then(() => (this.#ready = pool), giveUp);
      return pool;
    });
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }
}
