import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesOf, decodeLatin1, toHex } from './bytes.js';

/** `binary` is one character for each byte. */
export type Hash = (
  algorithm: 'sha1' | 'sha256',
  content: string | Uint8Array,
  encoding?: 'hex' | 'base64' | 'base64url' | 'binary',
) => string;

/** A digest, in hex unless told otherwise. Text is hashed as UTF-8. */
export let hash: Hash = (algorithm, content, encoding = 'hex') => {
  const digest = (algorithm === 'sha1' ? sha1 : sha256)(bytesOf(content));
  if (encoding === 'hex') return toHex(digest);
  if (encoding === 'binary') return decodeLatin1(digest);
  const base64 = btoa(decodeLatin1(digest));
  return encoding === 'base64' ? base64 : base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
};

/** For a host that has a faster function with the same results. */
export function useHash(faster: Hash): void {
  hash = faster;
}
