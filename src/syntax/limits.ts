import { CrosswalkError } from '../findings/error.js';
import type { Position } from '../findings/finding.js';
import { unknownName } from '../findings/suggest.js';

const MB = 1024 * 1024;

/** Bounds on input, each well above real use. `--limit NAME=VALUE` raises one. */
export const DEFAULT_LIMITS = {
  /** Bytes in one record: a JSON object, a table row, or an XML file. */
  record: 64 * MB,
  /** Levels of nesting in a record. */
  depth: 100,
  /** Bytes of what is held whole: a JSON-LD or XLSX input, or one text or node of other RDF. */
  memory: 256 * MB,
  /** How many times its packed size an archive may grow to. */
  expansion: 200,
};

export type Limits = typeof DEFAULT_LIMITS;

export function describeLimit(name: keyof Limits, limits: Limits): string {
  const value = limits[name];
  if (name === 'depth' || name === 'expansion') return String(value);
  return value % MB === 0 ? `${value / MB}MB` : `${value} bytes`;
}

/** @param what The start of the sentence: "This record is larger". */
export function overLimit(what: string, name: keyof Limits, limits: Limits, position: Position): CrosswalkError {
  const limit = describeLimit(name, limits);
  return new CrosswalkError(`${what} than the limit of ${limit}. Raise it with --limit ${name}=VALUE.`, position);
}

/** A number, or text such as `200MB`. */
export function parseSize(size: number | string): number | undefined {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMG])i?)?B?$/i.exec(String(size).trim()) ?? [];
  const bytes = Math.floor(Number(digits) * 1024 ** ' KMG'.indexOf(unit.toUpperCase() || ' '));
  return bytes > 0 ? bytes : undefined;
}

/** The default limits, with the user's changes. */
export function limitsOf(changes: Partial<Record<string, number | string>> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, given] of Object.entries(changes)) {
    if (given === undefined) continue;
    if (!Object.hasOwn(limits, name)) throw new CrosswalkError(unknownName('limit', name, Object.keys(limits)));
    const value = parseSize(given);
    if (value === undefined) throw new CrosswalkError(`The limit "${name}" needs a number such as 500 or 200MB.`);
    limits[name as keyof Limits] = value;
  }
  return limits;
}
