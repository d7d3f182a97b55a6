import { randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Redis } from 'ioredis';
import { CrosswalkError } from '../../findings/error.js';
import type { Chunks } from '../sources/job.js';
import { KEEP_SECONDS, QUEUE_NAME } from './redis.js';

/** Bytes on their way from a worker to the process that writes the files, so that the two need no shared disk. */
export interface ResultTransfer {
  key: string;
  chunks: number;
}

/** Each try has a key of its own, so a worker that was given up for dead can't spoil its successor's. */
export async function sendTransfer(redis: Redis, content: Chunks | Iterable<Uint8Array>): Promise<ResultTransfer> {
  const key = `${QUEUE_NAME}:parcel:${randomUUID()}`;
  let chunks = 0;
  for await (const chunk of content) {
    // A field, unlike a list's item, is not doubled when the client sends a command again after an outage.
    await Promise.all([redis.hset(key, chunks++, gzipSync(chunk, { level: 1 })), redis.expire(key, KEEP_SECONDS)]);
  }
  return { key, chunks };
}

export async function* receiveTransfer(redis: Redis, { key, chunks }: ResultTransfer): AsyncGenerator<Uint8Array> {
  for (let index = 0; index < chunks; index++) {
    const chunk = await redis.hgetBuffer(key, String(index));
    if (!chunk) throw new CrosswalkError("Redis has lost the worker's result. Set its maxmemory-policy to noeviction.");
    yield gunzipSync(chunk);
  }
}
