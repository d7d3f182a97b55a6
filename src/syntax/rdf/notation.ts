import type { Graph, Statement } from '../../graph/graph.js';

/** Hears of each triple that is not in a record's text. */
export type Omitted = (statement: Statement, predicate: string) => void;

/** What one syntax adds to the outline that all RDF documents share. */
export interface Notation {
  header: string;
  /** Stands between two records. */
  separator: string;
  footer: string;
  record(graph: Graph, omitted?: Omitted): string | Promise<string>;
  /** Writes the catalog and its links, where they are not written as records are. */
  catalog?(graph: Graph): string | Promise<string>;
}
