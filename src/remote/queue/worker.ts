import { UnrecoverableError, Worker } from 'bullmq';
import { CrosswalkError, messageOf } from '../../findings/error.js';
import { RemoteError } from '../failure.js';
import { Attempt } from './attempt.js';
import type { QueuedJob, QueuedOutcome } from './messages.js';
import { connect, QUEUE_NAME } from './redis.js';

/** A source that outlives this many workers is given up. */
const MOST_STALLS = 3;

export interface WorkerOptions {
  queue: string;
  concurrency: number;
  /** Seconds of silence after which a worker counts as dead, and its jobs go to others. */
  lease: number;
  /** Threads for one job, where the job does not say. */
  jobs: number;
  /** The full paths of the plug-ins that a job may name. Whoever can write to the queue must not choose what code runs. */
  plugins: string[];
  log(line: string): void;
}

/** Takes jobs until the returned function is called, which waits for those under way. */
export async function startWorker({
  queue,
  concurrency,
  lease,
  jobs,
  plugins,
  log,
}: WorkerOptions): Promise<() => Promise<void>> {
  const redis = await connect(queue, true);
  const leaseMs = Math.ceil(lease * 1000);
  const worker = new Worker<QueuedJob, QueuedOutcome>(
    QUEUE_NAME,
    async (job, token = '') => {
      try {
        const other = job.data.options.plugins?.find((one) => typeof one !== 'string' || !plugins.includes(one));
        if (other !== undefined)
          throw new CrosswalkError(`Start the workers with --plugin ${String(other)}, or they won't run it.`);
        return await new Attempt(redis, job, { token, ms: leaseMs }).run(jobs);
      } catch (error) {
        const isLasting = error instanceof CrosswalkError && !(error instanceof RemoteError && error.transient);
        throw isLasting ? new UnrecoverableError(error.message) : error;
      }
    },
    {
      connection: redis,
      concurrency,
      lockDuration: leaseMs,
      stalledInterval: Math.ceil(leaseMs / 2),
      maxStalledCount: MOST_STALLS,
    },
  );
  let lastFault = '';
  worker.on('active', ({ name }) => log(`${name}: started`));
  worker.on('completed', ({ name }) => log(`${name}: done`));
  worker.on('failed', (job, error) => log(`${job?.name ?? 'A job'}: failed: ${error.message}`));
  worker.on('error', (error) => {
    if (messageOf(error) !== lastFault) log(`Redis: ${(lastFault = messageOf(error))}`);
  });
  await worker.waitUntilReady();
  return async () => {
    await worker.close(redis.status !== 'ready');
    redis.disconnect();
  };
}
