import type { Resource } from '../graph/graph.js';
import { dcat, dct, isOwnTerm, RDF_TYPE } from '../graph/vocabulary.js';
import type { Identity, Placement } from './identity.js';

/** A reader's piece of an input. */
export interface Piece {
  file: string;
  format: string;
  raw: unknown;
  /** Present when the piece is done again: the records to do, by their index in it. */
  placements?: Map<number, Placement>;
}

/** The little that the main thread must know of each thing that a piece held. */
export type Entry = { piece: number; index: number } & (
  | { kind: 'record'; identity: Identity; line: number | undefined; isWritten: boolean }
  | { kind: 'catalog' | 'unreadable' }
);

export interface BatchResult {
  entries: Entry[];
  /** Each entry's findings, and each entry's part. They are packed, since they wait until all input is read. */
  findings: Uint8Array;
  parts: Uint8Array;
  /** How many records have each property. */
  properties: Map<string, number>;
}

export function countProperties(record: Resource, counts: Map<string, number>): void {
  const count = (property: string): unknown => counts.set(property, (counts.get(property) ?? 0) + 1);
  for (const property of record.properties.keys()) {
    if (property !== RDF_TYPE && !isOwnTerm(property)) count(property);
  }
  for (const property of [dct('license'), dct('rights')]) {
    if (!record.has(property) && record.resources(dcat('distribution')).some((one) => one.has(property)))
      count(property);
  }
}
