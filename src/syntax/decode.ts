// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses curly quotes, dashes and the euro sign.
import type { Encoding } from 'iconv-lite';
import iconv from '#generated/lazy/iconv-lite.cjs';
import { decodeLatin1, decodeUtf8, encodeUtf8, isUtf8 } from '../graph/bytes.js';

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

/** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes beside the first ASCII characters. */
export function wideEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d, e, , , h] = head;
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (c === 0 && d && !e))) return 'UTF-32BE';
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || (a && b === 0 && !h))) return 'UTF-32LE';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'UTF-16LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'UTF-16BE';
  return undefined;
}

/** The encoding that the bytes show or the user named, when it is not UTF-8. */
export function statedEncoding(head: Uint8Array, declared?: string): string | undefined {
  return wideEncoding(head) ?? (declared && !/^utf-?8$/i.test(declared) ? declared : undefined);
}

export interface Decoded {
  text: string;
  /** The encoding, when it was not UTF-8. */
  encoding?: string;
  /** Set when nothing said what the encoding was, so the reader should report it. */
  guessed?: boolean;
}

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * Bytes as text, without a byte-order mark. What is not UTF-8 is taken for Windows-1252 byte by byte, because
 * files that were pasted together hold both.
 */
export function decode(bytes: Uint8Array, declared?: string): Decoded {
  const encoding = statedEncoding(bytes, declared);
  if (encoding) return { text: iconv().decode(bytes, encoding), encoding };
  return decodeUnmarked(withoutMark(bytes));
}

/** As `decode`, for bytes whose encoding nothing states. A byte-order mark is text here. */
export function decodeUnmarked(body: Uint8Array): Decoded {
  if (isUtf8(body)) return { text: decodeUtf8(body) };
  const high = iconv().decode(
    Uint8Array.from({ length: 128 }, (_, i) => 128 + i),
    'windows-1252',
  );
  const text = decodeLatin1(body).replace(UTF8_SEQUENCE, (run, at: number) =>
    run.length > 1 ? decodeUtf8(body, at, at + run.length) : high.charAt(run.charCodeAt(0) - 128),
  );
  return { text, encoding: 'Windows-1252', guessed: true };
}

export function withoutMark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** Turns a stream in a known encoding into UTF-8, which the scanners work on. */
export async function* transcode(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = iconv().getDecoder(encoding as Encoding);
  let held = '';
  for await (const chunk of chunks) {
    const text = held + decoder.write(chunk as Parameters<typeof decoder.write>[0]);
    // A chunk can end between the two halves of a character.
    held = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield encodeUtf8(held ? text.slice(0, -1) : text);
  }
  yield encodeUtf8(held + (decoder.end() ?? ''));
}
