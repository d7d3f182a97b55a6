import { workerData } from 'piscina';
import { processBatch, unpack, type BatchResult, type Piece } from '../pipeline/batch.js';
import type { Job } from '../pipeline/job.js';
import { Processor } from '../pipeline/processor.js';

const processor = await Processor.load(workerData as Job);

/** A worker thread's task: a packed batch, or the name of a format to get ready for. */
export default async function work(task: Uint8Array | string): Promise<BatchResult | undefined> {
  if (typeof task !== 'string') return processBatch(unpack<Piece[]>(task), processor);
  await processor.contextOf(task);
  return undefined;
}
