// Bytes are plain Uint8Arrays. On Node they may be Buffers, whose `toString` and `slice` behave differently:
// use `decodeUtf8` and `subarray`.

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const strictDecoder = new TextDecoder('utf-8', { fatal: true });

/** In memory of its own, unlike `Buffer.concat`, so that it can be moved to a worker without a copy. */
export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

const PORTABLE = {
  /** A lone surrogate becomes U+FFFD. */
  encodeUtf8: (text: string): Uint8Array => encoder.encode(text),

  /** A byte-order mark is kept, and what is not UTF-8 becomes U+FFFD. */
  decodeUtf8: (bytes: Uint8Array, start?: number, end?: number): string => decoder.decode(bytes.subarray(start, end)),

  /** One character for each byte. TextDecoder's `latin1` is Windows-1252. */
  decodeLatin1(bytes: Uint8Array, start?: number, end?: number): string {
    const part = bytes.subarray(start, end);
    let text = '';
    for (let at = 0; at < part.length; at += 4096) text += String.fromCharCode(...part.subarray(at, at + 4096));
    return text;
  },

  /** How many bytes a text takes as UTF-8. */
  byteLength: (text: string): number => encoder.encode(text).length,

  /** A view of memory, of the kind that the other functions are quickest with. */
  viewOf: (memory: ArrayBufferLike, start = 0, length?: number): Uint8Array => new Uint8Array(memory, start, length),

  /** Always a copy. */
  concatBytes: (chunks: readonly Uint8Array[]): Uint8Array => joinBytes(chunks),

  isUtf8(bytes: Uint8Array): boolean {
    try {
      strictDecoder.decode(bytes);
      return true;
    } catch {
      return false;
    }
  },

  isAscii: (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 0x80),

  /** Where a byte first stands, or a text as UTF-8; -1 if nowhere. The text must not be empty. */
  indexOfBytes(bytes: Uint8Array, wanted: number | string, from = 0): number {
    if (typeof wanted === 'number') return bytes.indexOf(wanted, from);
    const [first = -1, ...rest] = encoder.encode(wanted);
    let at = bytes.indexOf(first, from);
    while (at >= 0 && rest.some((byte, index) => bytes[at + 1 + index] !== byte)) at = bytes.indexOf(first, at + 1);
    return at;
  },
};

export type ByteFunctions = typeof PORTABLE;

export let { encodeUtf8, decodeUtf8, decodeLatin1, byteLength, viewOf, concatBytes, isUtf8, isAscii, indexOfBytes } =
  PORTABLE;

/** For a host that has faster functions with the same results. */
export function useByteFunctions(functions: ByteFunctions): void {
  ({ encodeUtf8, decodeUtf8, decodeLatin1, byteLength, viewOf, concatBytes, isUtf8, isAscii, indexOfBytes } =
    functions);
}

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? encodeUtf8(content) : content;
}

/** In lower case. */
export function toHex(bytes: Uint8Array): string {
  return bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, '0'), '');
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
