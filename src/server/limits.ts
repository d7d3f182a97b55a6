import { availableParallelism } from 'node:os';

export const MB = 1024 * 1024;

/** What one server takes on. No request can change these. */
export interface ServerLimits {
  /** Bytes in a request's body. */
  size: number;
  /** Seconds for a request to arrive, and again for its job to wait and run. */
  time: number;
  /** Jobs that run at once, each on a thread of its own. */
  jobs: number;
  /** Further requests that may be uploading, waiting or downloading. */
  queue: number;
}

export const DEFAULT_SERVER_LIMITS: ServerLimits = {
  size: 100 * MB,
  time: 120,
  jobs: Math.min(availableParallelism(), 4),
  queue: 16,
};

/** An answer is held in memory until it is sent. N-Triples with a report can be ten times its input. */
export function largestAnswer({ size }: ServerLimits): number {
  return Math.max(size * 10, 10 * MB);
}
