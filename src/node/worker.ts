import { workerData } from 'piscina';
import { unpack } from '../graph/pack.js';
import type { BatchResult, Piece } from '../pipeline/batch.js';
import { jobOf } from '../pipeline/job.js';
import type { JobOptions } from '../pipeline/options.js';
import { processBatch } from '../pipeline/process-batch.js';
import { Processor } from '../pipeline/processor.js';
import { nodeHost } from './host.js';

const processor = await Processor.load(await jobOf(workerData as JobOptions, nodeHost()));

/** A worker thread's task: a packed batch, or the name of a format to get ready for. */
export default async function work(task: Uint8Array | string): Promise<BatchResult | undefined> {
  if (typeof task !== 'string') return processBatch(unpack<Piece[]>(task), processor);
  await processor.contextOf(task);
  return undefined;
}
