import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as bytes from '#src/graph/bytes.js';
import * as hashing from '#src/graph/hash.js';
import * as packing from '#src/graph/pack.js';
import { useNative } from '#src/node/native.js';

/** A module as it is before any host has changed it. */
const fresh = (name) => import(`${import.meta.resolve(`#src/graph/${name}.js`)}?portable`);

const texts = fc.string({ unit: fc.constantFrom('a', '\n', '\0', 'é', '€', '😀', '\ufeff', '\ud83d', '\ude00') });
const EDGES = [0, 0x0a, 0x61, 0x7f, 0x80, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff];
const arrays = fc
  .array(fc.oneof(fc.constantFrom(...EDGES), texts))
  .map((parts) => parts.flatMap((part) => (typeof part === 'string' ? [...Buffer.from(part)] : part)))
  .map((values) => Uint8Array.from([1, ...values, 1]).subarray(1, -1));
const offsets = fc.option(fc.nat(30), { nil: undefined });
const plain = (value) => (value instanceof Uint8Array ? [...value] : value);

describe("the portable functions and Node's", () => {
  before(useNative);

  const cases = {
    encodeUtf8: [texts],
    byteLength: [texts],
    decodeUtf8: [arrays, offsets, offsets],
    decodeLatin1: [arrays, offsets, offsets],
    concatBytes: [fc.array(arrays)],
    isUtf8: [arrays],
    isAscii: [arrays],
    indexOfBytes: [arrays, fc.constantFrom(0x0a, 0xff, 'a', 'aa', 'é', 'a\n'), offsets],
  };
  for (const [name, inputs] of Object.entries(cases)) {
    it(`agree on ${name}`, async () => {
      const portable = (await fresh('bytes'))[name];
      const native = Reflect.get(bytes, name);
      assert.notEqual(String(portable), String(native));
      const agree = (...given) => assert.deepEqual(plain(portable(...given)), plain(native(...given)));
      fc.assert(fc.property(...inputs, agree), { numRuns: 500 });
    });
  }

  it('agree on digests', async () => {
    const { hash } = await fresh('hash');
    const encodings = fc.constantFrom(undefined, 'hex', 'base64', 'base64url', 'binary');
    const agree = (...given) => assert.equal(hash(...given), hashing.hash(...given));
    fc.assert(fc.property(fc.constantFrom('sha1', 'sha256'), fc.oneof(texts, arrays), encodings, agree));
  });

  it('agree on checksums', async () => {
    const { crc32 } = await fresh('hash');
    const agree = (...given) => assert.equal(crc32(...given), hashing.crc32(...given));
    fc.assert(fc.property(arrays, fc.integer({ min: 0, max: 2 ** 32 - 1 }), agree));
  });

  it('both give back what was packed', async () => {
    const data = {
      texts: ['\ud83d', 'a\nb', 'list'],
      numbers: [0, 1.5, Infinity, NaN],
      empty: [undefined, null, [], {}],
      absent: undefined,
      own: JSON.parse('{"__proto__": ["map"]}'),
      map: new Map([[1, new Set(['a', Uint8Array.of(10, 255)])]]),
      bytes: Uint8Array.of(1, 2, 3).subarray(1),
    };
    for (const { pack, unpack } of [await fresh('pack'), packing]) {
      assert.deepEqual(structuredClone(unpack(Uint8Array.from(pack(data)))), data);
    }
  });
});
