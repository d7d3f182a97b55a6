import { json } from 'node:stream/consumers';
import type { Redis } from 'ioredis';
import type { Outcome, RecordHashes, SourceJob } from '../sources/job.js';
import { openParcel, sendParcel, type Parcel } from './parcel.js';

export interface QueuedJob extends SourceJob {
  release: string;
  /** The channel that `harvest` listens on for as long as it lives. */
  run?: string | undefined;
  cache?: Parcel | undefined;
}

const BULKY = ['records', 'output', 'report', 'cache'] as const;
type Bulk = Pick<Outcome, (typeof BULKY)[number]>;
export type Parcels = Partial<Record<keyof Bulk, Parcel>>;

/** An outcome as a job returns it. */
export interface QueuedOutcome extends Omit<Outcome, keyof Bulk | 'close'> {
  parcels: Parcels;
}

/** A job's progress while its worker waits for leave to replace the graph. */
export interface QueuedDraft extends Pick<Outcome, 'result'> {
  parcels: Parcels;
  /** The key under which `harvest` answers: with nothing to agree, or with its objection. */
  replyTo: string;
}

export async function sendBulk(redis: Redis, { records, ...streams }: Bulk): Promise<Parcels> {
  const contents = { ...streams, records: records && [Buffer.from(JSON.stringify(records))] };
  const parcels: Parcels = {};
  for (const name of BULKY) if (contents[name]) parcels[name] = await sendParcel(redis, contents[name]);
  return parcels;
}

export async function openBulk(redis: Redis, { records, output, report, cache }: Parcels): Promise<Bulk> {
  return {
    records: records && ((await json(openParcel(redis, records))) as RecordHashes),
    output: output && openParcel(redis, output),
    report: report && openParcel(redis, report),
    cache: cache && openParcel(redis, cache),
  };
}

/** What can't be removed now expires. */
export async function discard(redis: Redis, parcels: Parcels): Promise<void> {
  for (const parcel of Object.values(parcels)) if (parcel) await redis.del(parcel.key).catch(() => {});
}
