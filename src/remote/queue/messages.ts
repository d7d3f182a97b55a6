import { json } from 'node:stream/consumers';
import type { Redis } from 'ioredis';
import type { Outcome, RecordHashes, SourceJob } from '../sources/job.js';
import { receiveTransfer, sendTransfer, type ResultTransfer } from './result-transfer.js';

export interface QueuedJob extends SourceJob {
  release: string;
  /** The channel that `harvest` listens on for as long as it lives. */
  run?: string | undefined;
  cache?: ResultTransfer | undefined;
}

const BULKY = ['records', 'output', 'report', 'cache'] as const;
type Bulk = Pick<Outcome, (typeof BULKY)[number]>;
export type ResultTransfers = Partial<Record<keyof Bulk, ResultTransfer>>;

/** An outcome as a job returns it. Workers and `harvest` share these field names, so they stay as released. */
export interface QueuedOutcome extends Omit<Outcome, keyof Bulk | 'close'> {
  parcels: ResultTransfers;
}

/** A job's progress while its worker waits for permission to replace the graph. */
export interface QueuedDraft extends Pick<Outcome, 'result'> {
  parcels: ResultTransfers;
  /** The key under which `harvest` answers: with nothing to agree, or with its objection. */
  replyTo: string;
}

export async function sendBulk(redis: Redis, { records, ...streams }: Bulk): Promise<ResultTransfers> {
  const contents = { ...streams, records: records && [Buffer.from(JSON.stringify(records))] };
  const transfers: ResultTransfers = {};
  for (const name of BULKY) if (contents[name]) transfers[name] = await sendTransfer(redis, contents[name]);
  return transfers;
}

export async function receiveBulk(redis: Redis, { records, output, report, cache }: ResultTransfers): Promise<Bulk> {
  return {
    records: records && ((await json(receiveTransfer(redis, records))) as RecordHashes),
    output: output && receiveTransfer(redis, output),
    report: report && receiveTransfer(redis, report),
    cache: cache && receiveTransfer(redis, cache),
  };
}

/** What can't be removed now expires. */
export async function discard(redis: Redis, transfers: ResultTransfers): Promise<void> {
  for (const transfer of Object.values(transfers)) if (transfer) await redis.del(transfer.key).catch(() => {});
}
