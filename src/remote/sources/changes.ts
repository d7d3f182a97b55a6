import { createHash, hash } from 'node:crypto';
import type { Output } from '../../pipeline/output.js';
import type { Removal } from '../removal.js';
import type { Chunks, RecordHashes } from './job.js';

/** Identifiers of records. */
export interface Changes {
  added: string[];
  changed: string[];
  removed: string[];
}

const MARK = 8;

function shortHash(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, MARK);
}

export async function digestOf(chunks: Chunks): Promise<string> {
  const digest = createHash('sha256');
  for await (const chunk of chunks) digest.update(chunk);
  return digest.digest('base64url');
}

/** A record with no identifier of its own goes by its IRI. */
export function hashRecords(output: Output): RecordHashes {
  const hashes = new Map<string, string>();
  for (const { identifier, iri, part } of output.records()) {
    hashes.set(identifier === undefined || hashes.has(identifier) ? iri : identifier, shortHash(JSON.stringify(part)));
  }
  return Object.fromEntries(hashes);
}

export function changesBetween(before: RecordHashes, after: RecordHashes): Changes {
  const now = Object.keys(after);
  return {
    added: now.filter((key) => !Object.hasOwn(before, key)),
    changed: now.filter((key) => Object.hasOwn(before, key) && before[key] !== after[key]),
    removed: Object.keys(before).filter((key) => !Object.hasOwn(after, key)),
  };
}

/** A roll is the short hashes of the records' identifiers in one text, which is small enough to go into a job. */
export function rollOf(records: RecordHashes): string {
  return Object.keys(records).map(shortHash).join('');
}

/** How many records of a roll are not among these. */
export function removalOf(roll: string, records: RecordHashes): Removal {
  const present = new Set(Object.keys(records).map(shortHash));
  let removed = 0;
  for (let at = 0; at < roll.length; at += MARK) if (!present.has(roll.slice(at, at + MARK))) removed++;
  return { earlier: roll.length / MARK, removed };
}
