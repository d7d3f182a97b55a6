import { writeSync } from 'node:fs';

/** The system may take only a part of what it is given, and names the fault at the next try. */
export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
}
