import type { ConvertOptions } from '../../pipeline/options.js';
import type { HarvestSource, Visit } from '../harvest/source.js';
import type { RemovalRules } from '../removal.js';
import type { StoreTarget } from '../store/target.js';

/** What the state file keeps of a source's last good result, apart from its records. */
export interface Result {
  /** Digests: of the release and the options, of what the source served, and of what was written. */
  settings: string;
  content: string;
  output: string;
  report?: string;
  /** For conditional requests. */
  visits?: Visit[];
  /** In the store's graph. */
  triples?: number;
  written: number;
  invalid: number;
  unreadable: number;
  /** Whether the run had findings that make the exit code 1. */
  failed: boolean;
  /** Triples that the store refused. */
  refused?: number;
}

/** A hash of each written record, by its identifier. */
export type RecordHashes = Record<string, string>;

/** Everything that one process needs to harvest one source. Plain data, so that it can wait in a queue. */
export interface SourceJob extends RemovalRules {
  name: string;
  source: HarvestSource;
  options: ConvertOptions;
  /** Absent when the output is a file. */
  store?: StoreTarget;
  /** The name of the report's file, which tells its format. */
  report?: string;
  settings: string;
  /** Present when its files are still as they were written. */
  last?: Result;
  /** The last good result's records, as `rollOf` lists them. Absent when the state file has none. */
  roll?: string;
  /** Where the state file has none: the roll of the output file, if that can be read. */
  fileRoll?: string;
  /** Whether the output file is there, even if nothing is known of it. */
  hasFile: boolean;
}

export type Chunks = AsyncIterable<Uint8Array>;

/** What came of a job that did not throw. The process that owns the files writes them, and then closes this. */
export interface Outcome {
  /** Absent when the last good result is to stay. */
  result?: Result;
  /** Why it is to stay. */
  refusal?: string;
  /** Whether an earlier report is to stay with it. */
  keepsReport?: boolean;
  /** Absent when nothing was converted. */
  records?: RecordHashes;
  /** Whether the graph was replaced, or the file is to be. */
  isWritten?: boolean;
  cautions: string[];
  output?: Chunks;
  report?: Chunks;
  /** A web folder's files, for the next harvest. */
  cache?: Chunks;
  close(): void | Promise<void>;
}

/** What will come of a job once its graph is replaced. */
export type Draft = Pick<Outcome, 'result' | 'records' | 'report'>;

/** What the process that owns the files does for a job. */
export interface Owner {
  /** An earlier outcome's `cache`. */
  cache?: Chunks | undefined;
  /** Makes sure that the files can be written, before a graph is replaced. If it throws, the graph stays. */
  prepare(draft: Draft): Promise<void>;
}

export type JobRunner = (job: SourceJob, owner: Owner) => Promise<Outcome>;
