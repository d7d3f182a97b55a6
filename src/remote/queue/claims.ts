// Jobs outlive a `harvest` that is killed. These tell a worker that nobody wants its job any more.
import { hash, randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { StoreTarget } from '../store/target.js';
import { QUEUE_NAME } from './redis.js';

export const ABANDONED = 'The harvest that asked for this job has ended, so the job is dropped.';
export const SUPERSEDED = 'A later harvest has taken over this graph, so the job is dropped.';

const RELEASE_OWN = "if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end";

export async function isListening(redis: Redis, channel: string): Promise<boolean> {
  const [, listeners] = (await redis.pubsub('NUMSUB', channel)) as [string, number];
  return listeners > 0;
}

/**
 * Has a connection listen on a channel of its own, which Redis forgets the moment that this process ends.
 * Undefined where Redis does not allow that.
 */
export async function announceRun(redis: Redis, listener: Redis): Promise<string | undefined> {
  const channel = `${QUEUE_NAME}:run:${randomUUID()}`;
  try {
    await listener.subscribe(channel);
    return (await isListening(redis, channel)) ? channel : undefined;
  } catch {
    return undefined;
  }
}

/** The key that holds the id of the one job that may replace a graph. */
export function claimKey({ url, graph }: StoreTarget): string {
  return `${QUEUE_NAME}:claim:${hash('sha256', JSON.stringify([url, graph]), 'base64url')}`;
}

/** Gives a graph to a job, and says whether an earlier job still had it. */
export async function claim(redis: Redis, store: StoreTarget, jobId: string): Promise<boolean> {
  return (await redis.getset(claimKey(store), jobId)) !== null;
}

export async function release(redis: Redis, store: StoreTarget, jobId: string): Promise<void> {
  await redis.eval(RELEASE_OWN, 1, claimKey(store), jobId);
}
