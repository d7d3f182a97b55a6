// Plain data as bytes, to spool it or to send it to another thread. Plain data is JSON's, with `undefined`, any
// number, Maps, Sets and Uint8Arrays, and without cycles. The bytes are for the run that made them: hosts pack
// differently.
import { concatBytes, decodeUtf8, encodeUtf8 } from './bytes.js';

/** In the JSON, a list starts with a tag that says what it stands for. */
type Tagged =
  | []
  | ['number', string]
  | ['bytes', start: number, end: number]
  | ['list' | 'set', unknown[]]
  | ['map', [unknown, unknown][]];

const mapValues = (object: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** One line of JSON, then the bytes of the Uint8Arrays. */
export let pack = (data: unknown): Uint8Array => {
  const arrays: Uint8Array[] = [];
  let size = 0;
  const tag = (value: unknown): unknown => {
    if (value === undefined) return [];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['number', String(value)];
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return ['list', Array.from(value, tag)];
    if (value instanceof Set) return ['set', Array.from(value, tag)];
    if (value instanceof Map) return ['map', Array.from(value, (pair) => pair.map(tag))];
    if (!(value instanceof Uint8Array)) return mapValues(value, tag);
    arrays.push(value);
    return ['bytes', size, (size += value.length)];
  };
  return concatBytes([encodeUtf8(`${JSON.stringify(tag(data))}\n`), ...arrays]);
};

export let unpack = <T>(bytes: Uint8Array): T => {
  const arrays = bytes.indexOf(0x0a) + 1;
  const untag = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value)) return mapValues(value, untag);
    const tagged = value as Tagged;
    if (tagged.length === 0) return undefined;
    if (tagged[0] === 'number') return Number(tagged[1]);
    if (tagged[0] === 'bytes') return bytes.subarray(arrays + tagged[1], arrays + tagged[2]);
    if (tagged[0] === 'map') return new Map(tagged[1].map(([key, item]) => [untag(key), untag(item)]));
    return tagged[0] === 'set' ? new Set(tagged[1].map(untag)) : tagged[1].map(untag);
  };
  return untag(JSON.parse(decodeUtf8(bytes, 0, arrays))) as T;
};

/** For a host that has a faster pair. It must be called before anything is packed, in every thread. */
export function usePacking(faster: { pack: typeof pack; unpack: typeof unpack }): void {
  ({ pack, unpack } = faster);
}
