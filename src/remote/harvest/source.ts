import type { HttpOptions } from '../http-options.js';

export const SOURCE_TYPES = ['ckan', 'socrata', 'csw', 'waf', 'dcat'] as const;
export type SourceType = (typeof SOURCE_TYPES)[number];

export const SOURCE_TOKEN = 'CROSSWALK_SOURCE_TOKEN';

/** A place to harvest. Plain data, so that it can go into a job. */
export interface HarvestSource {
  url: string;
  /** Detected when absent. */
  type?: SourceType;
  /** The environment variable that holds the portal's token. */
  tokenVariable?: string;
  /** Where else links and redirects may lead; `*` is anywhere. */
  allowOrigins?: string[];
  /** Records to ask for at once. */
  pageSize?: number;
  http?: Partial<HttpOptions>;
}

/** How to tell later that a file has not changed: by its validators, or where it has none, by its content. */
export interface Visit {
  url: string;
  etag?: string;
  modified?: string;
  digest?: string;
}
