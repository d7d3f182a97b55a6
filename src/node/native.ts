import { isAscii, isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { pipeline } from 'node:stream';
import { deserialize, serialize } from 'node:v8';
import { crc32, createGunzip } from 'node:zlib';
import { useByteFunctions } from '../graph/bytes.js';
import { useHashes } from '../graph/hash.js';
import { unpack, usePacking } from '../graph/pack.js';
import { useInflate } from '../syntax/gzip.js';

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
    viewOf: (memory, start, length) => Buffer.from(memory, start, length),
    concatBytes: (chunks) => Buffer.concat(chunks),
    isUtf8,
    isAscii,
    indexOfBytes: (bytes, wanted, from) => asBuffer(bytes).indexOf(wanted, from),
  });
  useHashes({ hash, crc32 });
  // An error on either side comes out of the stream that is returned.
  useInflate((chunks) => pipeline(chunks, createGunzip({ chunkSize: 256 * 1024 }), () => {}));
  // A run of the core may be under way when the main entry is imported. Only V8's bytes start with 0xff.
  const portable = unpack;
  usePacking({ pack: serialize, unpack: (bytes) => (bytes[0] === 0xff ? deserialize(bytes) : portable(bytes)) });
}
