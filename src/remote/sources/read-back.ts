// Where no state file tells which records an earlier result has, the result itself does.
import { CrosswalkError } from '../../findings/error.js';
import type { Input } from '../../pipeline/inputs.js';
import type { ConvertOptions } from '../../pipeline/options.js';
import type { Output } from '../../pipeline/output.js';
import { run } from '../../node/host.js';
import type { Removal } from '../removal.js';
import { hashRecords, removalOf, rollOf } from './changes.js';
import type { RecordHashes } from './job.js';

async function recordsIn(input: Input, { limits, jobs }: ConvertOptions): Promise<RecordHashes | undefined> {
  let output: Output | undefined;
  try {
    ({ output } = await run(input, { to: 'dcat', syntax: 'ntriples', validate: false, limits, jobs }));
    return output && hashRecords(output);
  } catch (error) {
    if (error instanceof CrosswalkError) return undefined;
    throw error;
  } finally {
    output?.close();
  }
}

/** The roll of a file or folder that was written earlier, if it can be read. */
export async function readRoll(path: string, options: ConvertOptions): Promise<string | undefined> {
  const records = await recordsIn(path, options);
  return records && rollOf(records);
}

/** Compares an output with what `readRoll` gave. */
export async function removalInFile(roll: string, output: Output, options: ConvertOptions): Promise<Removal> {
  const removal = removalOf(roll, hashRecords(output));
  if (removal.removed === 0) return removal;
  // Some targets respell identifiers or leave them out, so the new result is read back in the same way.
  const records = await recordsIn({ name: `result${output.extension}`, content: output.chunks() }, options);
  return records ? removalOf(roll, records) : removal;
}
