import { fstatSync } from 'node:fs';
import { fileError } from '../node/files.js';
import { writeFully } from './write-fully.js';

function writeToStream(chunk: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));
}

/** Prints a command's result, and throws unless all of it was taken or its reader has had enough, as `head` has. */
export async function print(chunks: Iterable<string> | AsyncIterable<Uint8Array>): Promise<void> {
  // For a file, Node's own stream does not notice that only a part was written.
  const isFile = fstatSync(1).isFile();
  for await (const chunk of chunks) {
    try {
      if (isFile) writeFully(1, typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
      else await writeToStream(chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
      throw fileError(error, 'standard output');
    }
  }
}
