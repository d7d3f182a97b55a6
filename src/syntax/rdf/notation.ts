import type { Resource, Statement } from '../../graph/graph.js';

/** Hears of each triple that is not in a record's text. */
export type Omitted = (statement: Statement, predicate: string) => void;

/** What one syntax adds to the outline that all RDF documents share. Its functions take subjects of one graph. */
export interface Notation {
  /** @param prefixes Those that the document uses, as `prefixesOf` gives them. */
  header(prefixes: number): string;
  /** Stands between two records. */
  separator: string;
  footer: string;
  record(subjects: readonly Resource[], omitted?: Omitted): string | Promise<string>;
  /** Writes the catalog and its links, where they are not written as records are. */
  catalog?(subjects: readonly Resource[]): string | Promise<string>;
  /** The prefixes that the subjects are written with: one bit for each of `DECLARED_PREFIXES`. */
  prefixesOf?(subjects: readonly Resource[]): number;
  /** Whether the syntax can write a predicate. */
  canWrite?(predicate: string): boolean;
  /** Set when each record holds all that it links to, whatever other records hold. */
  repeatsNodes?: boolean;
}
