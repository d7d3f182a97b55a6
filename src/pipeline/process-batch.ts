import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import type { Lifted } from '../formats/format.js';
import { pack } from '../graph/pack.js';
import { dcat } from '../graph/vocabulary.js';
import { countProperties, type BatchResult, type Entry, type Piece } from './batch.js';
import { unreadable } from './findings.js';
import type { Processor } from './processor.js';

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
