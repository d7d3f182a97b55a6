import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import type { Redis } from 'ioredis';
import { CrosswalkError } from '../../findings/error.js';
import { RELEASE } from '../release.js';
import type { Draft } from '../sources/job.js';
import { runJob } from '../sources/run-job.js';
import { ABANDONED, claimKey, isListening, SUPERSEDED } from './claims.js';
import { discard, sendBulk, type QueuedDraft, type QueuedJob, type QueuedOutcome } from './messages.js';
import { receiveTransfer } from './result-transfer.js';
import { QUEUE_NAME } from './redis.js';

const POLL_MS = { claim: 1000, reply: 50 };
/** `harvest` looks at its jobs every second. Where it has no channel, only its silence shows that it has ended. */
const LONGEST_SILENCE_MS = 5 * 60 * 1000;

/** One worker's try at one job. */
export class Attempt {
  readonly #stop = new AbortController();

  constructor(
    private readonly redis: Redis,
    private readonly job: Job<QueuedJob, QueuedOutcome>,
    private readonly lease: { token: string; ms: number },
  ) {}

  /** @param jobs Threads for the job, where it does not say. */
  async run(jobs: number): Promise<QueuedOutcome> {
    const { redis } = this;
    const { data } = this.job;
    if (data.release !== RELEASE) {
      throw new CrosswalkError(
        `The job is for ${data.release}, but the worker is ${RELEASE}. Install the same release on all machines.`,
      );
    }
    await this.#checkClaim();
    const watch = setInterval(() => this.#checkClaim().catch(() => {}), POLL_MS.claim);
    const hooks = {
      signal: this.#stop.signal,
      checkClaim: () => this.#checkClaim(),
      cache: data.cache && receiveTransfer(redis, data.cache),
      prepare: (draft: Draft) => this.#askPermission(draft),
    };
    const { records, output, report, cache, close, ...outcome } = await runJob(
      { ...data, options: { jobs, ...data.options } },
      hooks,
    ).finally(() => clearInterval(watch));
    try {
      const transfers = await sendBulk(redis, { records, output, report, cache });
      await this.#checkClaim().catch(async (error: unknown) => {
        await discard(redis, transfers);
        throw error;
      });
      return { ...outcome, parcels: transfers };
    } finally {
      await close();
    }
  }

  async #objection(): Promise<string | undefined> {
    const { redis, job, lease } = this;
    const { run, store } = job.data;
    if (run !== undefined && !(await isListening(redis, run))) return ABANDONED;
    if (store && (await redis.get(claimKey(store))) !== job.id) return SUPERSEDED;
    const isOurs = await job.extendLock(lease.token, lease.ms);
    return isOurs ? undefined : 'The lease ran out, and the job has gone to another worker.';
  }

  /** Throws, and stops the work under way, once the job is not wanted from this worker any more. */
  async #checkClaim(): Promise<void> {
    const objection = await this.#objection();
    if (objection !== undefined) this.#stop.abort(new CrosswalkError(objection));
    this.#stop.signal.throwIfAborted();
  }

  /** No graph is replaced without the word of a living `harvest` that can note it. */
  async #askPermission({ result, ...bulk }: Draft): Promise<void> {
    const { redis } = this;
    const replyTo = `${QUEUE_NAME}:reply:${randomUUID()}`;
    const draft: QueuedDraft = { result, parcels: await sendBulk(redis, bulk), replyTo };
    try {
      await this.job.updateProgress(draft);
      const deadline = Date.now() + LONGEST_SILENCE_MS;
      let reply: string | null;
      while ((reply = await redis.get(replyTo)) === null) {
        this.#stop.signal.throwIfAborted();
        if (Date.now() > deadline) throw new CrosswalkError(ABANDONED);
        await sleep(POLL_MS.reply);
      }
      if (reply !== '') throw new CrosswalkError(reply);
    } finally {
      await redis.del(replyTo);
      await discard(redis, draft.parcels);
    }
  }
}
