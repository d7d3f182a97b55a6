import hashes from '#generated/lazy/hashes.cjs';
import { bytesOf, decodeLatin1, toHex } from './bytes.js';

/** `binary` is one character for each byte. */
export type Hash = (
  algorithm: 'sha1' | 'sha256',
  content: string | Uint8Array,
  encoding?: 'hex' | 'base64' | 'base64url' | 'binary',
) => string;

/** A digest, in hex unless told otherwise. Text is hashed as UTF-8. */
export let hash: Hash = (algorithm, content, encoding = 'hex') => {
  const digest = hashes()[algorithm](bytesOf(content));
  if (encoding === 'hex') return toHex(digest);
  if (encoding === 'binary') return decodeLatin1(digest);
  const base64 = btoa(decodeLatin1(digest));
  return encoding === 'base64' ? base64 : base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
};

let remainders: Int32Array | undefined;

/** The checksum of zip archives. @param before That of the bytes before these. */
export let crc32 = (bytes: Uint8Array, before: number): number => {
  const table = (remainders ??= new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  }));
  return ~bytes.reduce((sum, byte) => (sum >>> 8) ^ (table[(sum ^ byte) & 0xff] as number), ~before) >>> 0;
};

/** For a host that has faster functions with the same results. */
export function useHashes(faster: { hash: Hash; crc32: typeof crc32 }): void {
  ({ hash, crc32 } = faster);
}
