import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { CrosswalkError, messageOf } from '../../findings/error.js';
import { DEFAULT_HTTP_OPTIONS } from '../http-options.js';
import { RELEASE } from '../release.js';
import type { Outcome, RecordHashes, SourceJob } from '../sources/job.js';
import type { QueuedJob, QueuedOutcome } from './messages.js';
import { openParcel } from './parcel.js';
import { connect, KEEP_SECONDS, QUEUE_NAME } from './redis.js';

const ATTEMPTS = 3;
/** A job is tried again after this many times the wait of a request. */
const JOB_DELAYS = 30;
const POLL_MS = { first: 50, last: 1000 };

/** Hands jobs to workers and waits for their outcomes. */
export class Dispatcher {
  #outage: CrosswalkError | undefined;

  private constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<QueuedJob, QueuedOutcome>,
  ) {}

  static async open(address: string): Promise<Dispatcher> {
    const redis = await connect(address, false);
    const queue = new Queue<QueuedJob, QueuedOutcome>(QUEUE_NAME, { connection: redis });
    // The command that is waiting hears of the fault too.
    queue.on('error', () => {});
    return new Dispatcher(redis, queue);
  }

  /** Undefined where Redis does not list its clients, as some hosted ones don't. */
  countWorkers(): Promise<number | undefined> {
    return this.queue.getWorkersCount().catch(() => undefined);
  }

  readonly run = async (job: SourceJob): Promise<Outcome> => {
    if (this.#outage) throw this.#outage;
    try {
      return await this.#unpack(await this.#collect(await this.#add(job)));
    } catch (error) {
      if (error instanceof CrosswalkError) throw error;
      if (this.redis.status === 'ready') throw new CrosswalkError(`The queue failed (${messageOf(error)}).`);
      throw (this.#outage = new CrosswalkError('The connection to Redis is lost.'));
    }
  };

  async #add(job: SourceJob): Promise<string> {
    // A counter would start again in a Redis that has lost its data, and name another run's job.
    const jobId = randomUUID();
    const delay = Math.ceil((job.source.http?.retryDelay ?? DEFAULT_HTTP_OPTIONS.retryDelay) * JOB_DELAYS * 1000);
    await this.queue.add(
      job.name,
      { ...job, release: RELEASE },
      {
        jobId,
        attempts: ATTEMPTS,
        backoff: { type: 'exponential', delay },
        removeOnComplete: { age: KEEP_SECONDS },
        removeOnFail: { age: KEEP_SECONDS },
      },
    );
    return jobId;
  }

  /** Polls rather than listens, so that a job which Redis has lost is noticed too. */
  async #collect(id: string): Promise<QueuedOutcome> {
    let state = 'waiting';
    for (let wait = POLL_MS.first; !['completed', 'failed', 'unknown'].includes(state); wait *= 1.2) {
      await sleep(Math.min(wait, POLL_MS.last));
      state = await this.queue.getJobState(id);
    }
    const finished = await this.queue.getJob(id);
    if (!finished) throw new CrosswalkError('Redis has lost the job: it was restarted or emptied.');
    await finished.remove();
    if (state !== 'completed') throw new CrosswalkError(finished.failedReason ?? 'The job failed.');
    return finished.returnvalue;
  }

  async #unpack({ parcels, ...outcome }: QueuedOutcome): Promise<Outcome> {
    const { redis } = this;
    const { records, output, report } = parcels;
    return {
      ...outcome,
      records: records && ((await json(openParcel(redis, records))) as RecordHashes),
      output: output && openParcel(redis, output),
      report: report && openParcel(redis, report),
      async close() {
        // What can't be removed now expires.
        for (const { key } of Object.values(parcels)) await redis.del(key).catch(() => {});
      },
    };
  }

  async close(): Promise<void> {
    await this.queue.close();
    this.redis.disconnect();
  }
}
