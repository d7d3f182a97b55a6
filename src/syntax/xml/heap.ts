import { XmlNodeSetStruct } from 'libxml2-wasm/lib/libxml2.mjs';
import { decodeUtf8, viewOf } from '../../graph/bytes.js';

// Reading libxml2's public structs straight from its memory is several times faster than asking libxml2-wasm for
// each field. The offsets are those of tree.h and xpath.h with 32-bit pointers, counted in words.

/** `xmlNode`, and as far as `ns` also `xmlAttr`. `own` is the field that libxml2 leaves to applications. */
export const NODE = {
  own: 0,
  type: 1,
  name: 2,
  children: 3,
  parent: 5,
  next: 6,
  previous: 7,
  ns: 9,
  content: 10,
  attributes: 11,
  longLine: 13,
  line: 14,
} as const;

export const NAMESPACE = { iri: 2, prefix: 3 } as const;
export const NODE_SET = { count: 0, table: 2 } as const;
export const XPATH_CONTEXT = { onError: 33 } as const;
export const NodeType = { element: 1, attribute: 2, text: 3 } as const;

let words: Int32Array = new Int32Array(0);
let bytes: Uint8Array = new Uint8Array();

/** Call it after anything that may have made libxml2's memory grow, which empties the views of it. */
export function refreshHeap(): void {
  if (words.length > 0) return;
  const { buffer } = XmlNodeSetStruct.nodeTable(0, 0);
  [words, bytes] = [new Int32Array(buffer), viewOf(buffer)];
}

export function field(struct: number, index: number): number {
  return words[(struct >>> 2) + index] as number;
}

export function setField(struct: number, index: number, value: number): void {
  words[(struct >>> 2) + index] = value;
}

export function stringAt(address: number): string {
  return address === 0 ? '' : decodeUtf8(bytes, address, bytes.indexOf(0, address));
}

/** Whether a string is nothing but XML's white space. */
export function isBlankAt(address: number): boolean {
  for (let at = address; bytes[at]; at++) if ((bytes[at] as number) > 0x20) return false;
  return true;
}

const MOST_NAMES = 10_000;
const names = new Map<number, string>();

/** As `stringAt`, for the names that every document repeats: a known one is recognised rather than decoded. */
export function nameAt(address: number): string {
  if (address === 0) return '';
  let [end, hash] = [address, 0];
  for (let byte = bytes[end]; byte; byte = bytes[++end]) hash = (Math.imul(hash, 31) + byte) & 0x3fffffff;
  const known = names.get(hash);
  if (known?.length === end - address) {
    let at = 0;
    while (at < known.length && known.charCodeAt(at) === bytes[address + at]) at++;
    if (at === known.length) return known;
  }
  const name = decodeUtf8(bytes, address, end);
  if (names.size < MOST_NAMES && name.length === end - address && name.length < 200) names.set(hash, name);
  return name;
}
