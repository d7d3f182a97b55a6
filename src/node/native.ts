import { isAscii, isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { useByteFunctions } from '../graph/bytes.js';
import { useHash } from '../graph/hash.js';
import { usePacking } from '../graph/pack.js';

/** The same memory, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Swaps Node's functions in for the portable ones, in this thread. They are faster, and give the same results. */
export function useNative(): void {
  useByteFunctions({
    encodeUtf8: (text) => Buffer.from(text),
    decodeUtf8: (bytes, start, end) => asBuffer(bytes).toString('utf8', start, end),
    decodeLatin1: (bytes, start, end) => asBuffer(bytes).toString('latin1', start, end),
    byteLength: (text) => Buffer.byteLength(text),
    concatBytes: (chunks) => Buffer.concat(chunks),
    isUtf8,
    isAscii,
    indexOfBytes: (bytes, wanted, from) => asBuffer(bytes).indexOf(wanted, from),
  });
  useHash(hash);
  usePacking({ pack: serialize, unpack: deserialize });
}
