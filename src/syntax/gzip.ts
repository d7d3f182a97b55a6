import { CrosswalkError, messageOf } from '../findings/error.js';
import { overLimit, type Limits } from './limits.js';
import type { Source } from './source.js';
import { HARMLESS_BYTES } from './zip.js';

/** So much can't unpack to more than 16 MB before the limit is looked at. */
const STEP = 16 * 1024;

/** A port of zlib, with its messages. Browsers' own DecompressionStream refuses gzip files that were joined. */
let inflate = async function* (chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const pako = await import('pako');
  let member = new pako.Inflate();
  const unpacked: Uint8Array[] = [];
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP) {
      // Zeros after the end are padding.
      if (member.ended && chunk[at] === 0) return;
      if (member.ended) member = new pako.Inflate();
      member.onData = (bytes) => void unpacked.push(bytes);
      member.push(chunk.subarray(at, at + STEP), pako.Z_SYNC_FLUSH);
      yield* unpacked.splice(0);
      if (member.err) throw new Error(member.msg);
    }
  }
  if (!member.ended) throw new Error('unexpected end of file');
};

/** For a host that has zlib itself. */
export function useInflate(faster: typeof inflate): void {
  inflate = faster;
}

export async function* gunzip(source: Source, limits: Limits): AsyncGenerator<Uint8Array> {
  const position = { file: source.name };
  let size = 0;
  try {
    for await (const chunk of inflate(source.chunks())) {
      size += chunk.length;
      if (size > HARMLESS_BYTES && size > source.consumed * limits.expansion) {
        throw overLimit('This file unpacks to more times its size', 'expansion', limits, position);
      }
      yield chunk;
    }
  } catch (error) {
    if (error instanceof CrosswalkError) throw error;
    throw new CrosswalkError(`The gzip file is damaged or cut short (${messageOf(error)}).`, position);
  }
}
