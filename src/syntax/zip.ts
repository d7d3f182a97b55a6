import type { Entry, ZipFile } from 'yauzl';
import { CrosswalkError, messageOf } from '../findings/error.js';
import { decodeLatin1, isUtf8 } from '../graph/bytes.js';
import { crc32 } from '../graph/hash.js';
import { overLimit, type Limits } from './limits.js';

export interface ZipEntry {
  /** The path inside the archive. It is only a label: nothing is unpacked to disk. */
  name: string;
  /** Bytes when unpacked. An entry that holds more than it declares is refused as it is read. */
  size: number;
  open(): AsyncIterable<Uint8Array>;
}

/** A small file may well pack a thousand to one, and costs nothing to unpack. */
export const HARMLESS_BYTES = 1024 * 1024;

export function isZip(head: Uint8Array): boolean {
  return /^PK(?:\x03\x04|\x05\x06)/.test(decodeLatin1(head, 0, 4));
}

/** yauzl wants one of Node's own buffers, but needs only this one of their methods. */
function withCopy(bytes: Uint8Array): Uint8Array {
  const copy = (target: Uint8Array, at: number, start: number, end: number) =>
    target.set(bytes.subarray(start, end), at);
  return Object.assign(bytes.subarray(), { copy });
}

function damaged(error: unknown, file: string): CrosswalkError {
  if (error instanceof CrosswalkError) return error;
  const what = (error as { syscall?: string }).syscall ? "Can't read it" : 'The zip archive is damaged or cut short';
  return new CrosswalkError(`${what} (${messageOf(error).replace(/\.$/, '')}).`, { file });
}

async function* unpack(zip: ZipFile, entry: Entry, name: string, file: string): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted()) throw new CrosswalkError(`${name} has a password. Unpack the archive first.`, { file });
  if (!entry.canDecodeFileData()) {
    throw new CrosswalkError(`${name} is packed by a method other than Deflate. Unpack the archive first.`, { file });
  }
  try {
    // yauzl checks sizes only, and a changed byte must not pass for the publisher's text.
    let checksum = 0;
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk as Uint8Array, checksum);
      yield chunk as Uint8Array;
    }
    if (checksum !== entry.crc32) throw new Error(`${name} does not match its checksum`);
  } catch (error) {
    throw damaged(error, file);
  }
}

/**
 * An archive's files in name order, without its folders. Entries can be opened until the iteration ends, and at any
 * time when the archive was given as bytes. The expansion limit is checked before anything is unpacked.
 * @param archive Its bytes, or under Node its path, so that it is never held whole.
 * @param file The archive's name in messages.
 */
export async function* zipEntries(
  archive: Uint8Array | string,
  file: string,
  limits: Limits,
): AsyncGenerator<ZipEntry> {
  const { default: yauzl } = await import('yauzl');
  const options = { autoClose: false, decodeStrings: false };
  const entries: ZipEntry[] = [];
  let zip: ZipFile | undefined;
  try {
    const opened = await (typeof archive === 'string'
      ? yauzl.openPromise(archive, options)
      : yauzl.fromBufferPromise(withCopy(archive) as Parameters<typeof yauzl.fromBuffer>[0], options));
    zip = opened;
    let room = Math.max(opened.fileSize * limits.expansion, HARMLESS_BYTES);
    for await (const entry of opened.eachEntry()) {
      room -= entry.uncompressedSize;
      if (room < 0) throw overLimit('Unpacked, this archive grows more times over', 'expansion', limits, { file });
      const { generalPurposeBitFlag: flags, fileNameRaw, extraFields } = entry;
      // Many tools write names as UTF-8 without saying so.
      const name = yauzl.getFileNameLowLevel(
        isUtf8(fileNameRaw) ? flags | 0x800 : flags,
        fileNameRaw,
        extraFields,
        false,
      );
      if (name.endsWith('/')) continue;
      entries.push({ name, size: entry.uncompressedSize, open: () => unpack(opened, entry, name, file) });
    }
  } catch (error) {
    if (typeof archive === 'string') zip?.close();
    throw damaged(error, file);
  }
  try {
    yield* entries.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  } finally {
    if (typeof archive === 'string') zip.close();
  }
}
