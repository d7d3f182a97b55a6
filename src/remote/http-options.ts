/** How requests are made. Plain data, so that it can go into a job. */
export interface HttpOptions {
  /** Seconds that a server may stay silent. */
  timeout: number;
  /** Further tries of a request that may succeed later. */
  retries: number;
  /** Seconds before the first retry; each later one waits twice as long. */
  retryDelay: number;
  /** Requests to one host at once. */
  perHost: number;
  /** Bytes in one reply, after decompression. */
  maxSize: number;
  userAgent?: string;
}

export const DEFAULT_HTTP_OPTIONS: HttpOptions = {
  timeout: 60,
  retries: 3,
  retryDelay: 1,
  perHost: 2,
  maxSize: 2048 * 1024 * 1024,
};
