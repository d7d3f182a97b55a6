import { deserialize, serialize } from 'node:v8';
import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import type { Lifted } from '../formats/format.js';
import type { Resource } from '../graph/graph.js';
import { dcat, dct, PREFIXES, RDF_TYPE } from '../graph/vocabulary.js';
import { unreadable } from './findings.js';
import type { Identity, Placement } from './identity.js';
import type { Processor } from './processor.js';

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

export const pack = (value: unknown): Uint8Array => serialize(value);
export const unpack = <T>(bytes: Uint8Array): T => deserialize(bytes) as T;

export function countProperties(record: Resource, counts: Map<string, number>): void {
  const count = (property: string): unknown => counts.set(property, (counts.get(property) ?? 0) + 1);
  for (const property of record.properties.keys()) {
    if (property !== RDF_TYPE && !property.startsWith(PREFIXES.cw.slice(0, -'term:'.length))) count(property);
  }
  for (const property of [dct('license'), dct('rights')]) {
    if (!record.has(property) && record.resources(dcat('distribution')).some((one) => one.has(property)))
      count(property);
  }
}

/** Lifts, checks and writes some pieces. The result depends on nothing but them and the job, so any thread can do it. */
export async function processBatch(pieces: Piece[], processor: Processor): Promise<BatchResult> {
  const entries: Entry[] = [];
  const findings: Finding[][] = [];
  const parts: unknown[] = [];
  const properties = new Map<string, number>();
  const add = (entry: Entry, found: Finding[], part?: unknown): void => {
    entries.push(entry);
    findings.push(found);
    parts.push(part);
  };
  for (const [piece, { file, format, raw, placements }] of pieces.entries()) {
    const input = await processor.contextOf(format);
    const fail = (index: number, error: unknown): void => {
      const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
      const cause = isTooDeep ? new CrosswalkError('This record is nested too deeply to be read.') : error;
      if (!(cause instanceof CrosswalkError)) throw cause;
      add({ kind: 'unreadable', piece, index }, [unreadable('unreadable-record', cause, file)]);
    };
    let all: Lifted[] = [];
    try {
      all = await input.reader.lift(raw);
    } catch (error) {
      fail(0, error);
    }
    for (const [index, lifted] of all.entries()) {
      const placement = placements ? placements.get(index) : {};
      if (!placement) continue;
      if (lifted.root.isA(dcat('Catalog'))) {
        add({ kind: 'catalog', piece, index }, []);
        continue;
      }
      try {
        countProperties(lifted.root, properties);
        const { identity, findings: found, part } = await processor.process(lifted, input, placement);
        const { line } = lifted.origin.position();
        add({ kind: 'record', piece, index, identity, line, isWritten: part !== undefined }, found, part);
      } catch (error) {
        fail(index, error);
      }
    }
  }
  return { entries, findings: pack(findings), parts: pack(parts), properties };
}
