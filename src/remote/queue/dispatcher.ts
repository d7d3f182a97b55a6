import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { CrosswalkError, messageOf } from '../../findings/error.js';
import { DEFAULT_HTTP_OPTIONS } from '../http-options.js';
import { RELEASE } from '../release.js';
import type { Outcome, Owner, SourceJob } from '../sources/job.js';
import { ABANDONED, announceRun, claim, release } from './claims.js';
import { discard, receiveBulk, type QueuedDraft, type QueuedJob, type QueuedOutcome } from './messages.js';
import { sendTransfer } from './result-transfer.js';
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
    private readonly listener: Redis,
    private readonly channel: string | undefined,
  ) {}

  static async open(address: string): Promise<Dispatcher> {
    const redis = await connect(address, false);
    const queue = new Queue<QueuedJob, QueuedOutcome>(QUEUE_NAME, { connection: redis });
    // The command that is waiting hears of the fault too.
    queue.on('error', () => {});
    const listener = redis.duplicate().on('error', () => {});
    return new Dispatcher(redis, queue, listener, await announceRun(redis, listener));
  }

  /** Undefined where Redis does not list its clients, as some hosted ones don't. */
  countWorkers(): Promise<number | undefined> {
    return this.queue.getWorkersCount().catch(() => undefined);
  }

  readonly run = async (job: SourceJob, owner: Owner): Promise<Outcome> => {
    if (this.#outage) throw this.#outage;
    try {
      return await this.#dispatch(job, owner);
    } catch (error) {
      if (error instanceof CrosswalkError) throw error;
      if (this.redis.status === 'ready') throw new CrosswalkError(`The queue failed (${messageOf(error)}).`);
      throw (this.#outage = new CrosswalkError('The connection to Redis is lost.'));
    }
  };

  async #dispatch(job: SourceJob, owner: Owner): Promise<Outcome> {
    const { redis } = this;
    const { store } = job;
    // A counter would start again in a Redis that has lost its data, and name another run's job.
    const id = randomUUID();
    // A job that was never collected may have replaced the graph, and the state file would know nothing of that.
    const isInDoubt = store !== undefined && (await claim(redis, store, id));
    const cache = owner.cache && (await sendTransfer(redis, owner.cache));
    const queued = { ...job, last: isInDoubt ? undefined : job.last, release: RELEASE, run: this.channel, cache };
    const settle = async (isKnown: boolean): Promise<void> => {
      if (store && (isKnown || !isInDoubt)) await release(redis, store, id).catch(() => {});
    };
    try {
      const { parcels: transfers, ...outcome } = await this.#see(id, queued, owner);
      const close = async (): Promise<void> => {
        await discard(redis, transfers);
        await settle(outcome.result !== undefined);
      };
      return { ...outcome, ...(await receiveBulk(redis, transfers)), close };
    } catch (error) {
      if (redis.status === 'ready') await settle(false);
      throw error;
    } finally {
      if (redis.status === 'ready') await discard(redis, { cache });
    }
  }

  /** Sees a job through. While this process reconnects to Redis, a worker may take it for dead and drop the job. */
  async #see(id: string, job: QueuedJob, owner: Owner): Promise<QueuedOutcome> {
    for (let tries = 1; ; tries++) {
      await this.#add(id, job);
      try {
        return await this.#collect(id, job.store && owner);
      } catch (error) {
        if (!messageOf(error).startsWith(ABANDONED) || tries === ATTEMPTS) throw error;
        await this.listener.ping();
      }
    }
  }

  async #add(jobId: string, job: QueuedJob): Promise<void> {
    const delay = Math.ceil((job.source.http?.retryDelay ?? DEFAULT_HTTP_OPTIONS.retryDelay) * JOB_DELAYS * 1000);
    await this.queue.add(job.name, job, {
      jobId,
      attempts: ATTEMPTS,
      backoff: { type: 'exponential', delay },
      removeOnComplete: { age: KEEP_SECONDS },
      removeOnFail: { age: KEEP_SECONDS },
    });
  }

  /** Polls rather than listens, so that a job which Redis has lost is noticed too. */
  async #collect(id: string, owner: Owner | undefined): Promise<QueuedOutcome> {
    let state = 'waiting';
    let answered: string | undefined;
    for (let wait = POLL_MS.first; !['completed', 'failed', 'unknown'].includes(state); wait *= 1.2) {
      await sleep(Math.min(wait, POLL_MS.last));
      state = await this.queue.getJobState(id);
      const draft = owner && state === 'active' && ((await this.queue.getJob(id))?.progress as QueuedDraft | 0);
      if (!draft || draft.replyTo === answered) continue;
      await this.#answer(draft, owner);
      [answered, wait] = [draft.replyTo, POLL_MS.first];
    }
    const finished = await this.queue.getJob(id);
    if (!finished) throw new CrosswalkError('Redis has lost the job: it was restarted or emptied.');
    await finished.remove();
    if (state !== 'completed') throw new CrosswalkError(finished.failedReason ?? 'The job failed.');
    return finished.returnvalue;
  }

  async #answer({ result, parcels: transfers, replyTo }: QueuedDraft, owner: Owner): Promise<void> {
    const { redis } = this;
    const prepare = async (): Promise<void> => owner.prepare({ result, ...(await receiveBulk(redis, transfers)) });
    await redis.set(replyTo, await prepare().then(() => '', messageOf), 'EX', KEEP_SECONDS);
  }

  async close(): Promise<void> {
    await this.queue.close();
    this.listener.disconnect();
    this.redis.disconnect();
  }
}
