import type { Outcome, SourceJob } from '../sources/job.js';
import type { Parcel } from './parcel.js';

export interface QueuedJob extends SourceJob {
  release: string;
}

/** An outcome as a job returns it. */
export interface QueuedOutcome extends Pick<Outcome, 'result' | 'refusal' | 'isWritten' | 'cautions'> {
  parcels: Partial<Record<'records' | 'output' | 'report', Parcel>>;
}
