import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { useNative } from '#src/node/native.js';
import { gunzip } from '#src/syntax/gzip.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { Source } from '#src/syntax/source.js';

const TEXT = randomBytes(100_000).toString('hex');
const PACKED = gzipSync(TEXT);
const changed = (at) => PACKED.map((byte, index) => (index === at ? byte ^ 1 : byte));

/** The text, or else the message. Each piece arrives as a chunk of its own, once the head is full. */
async function outcome(read, pieces) {
  const chunks = [];
  const source = await Source.open('in.gz', ReadableStream.from(pieces));
  try {
    for await (const chunk of read(source, DEFAULT_LIMITS)) chunks.push(chunk);
  } catch (error) {
    return error.message;
  }
  return Buffer.concat(chunks).toString();
}

const damaged = (cause) => `in.gz: The gzip file is damaged or cut short (${cause}).`;

describe('gzip, with and without zlib', () => {
  before(useNative);

  const cases = {
    'a file': [[PACKED], TEXT],
    'files joined inside a chunk': [[Buffer.concat([PACKED, PACKED])], TEXT + TEXT],
    'files joined between chunks': [[PACKED, PACKED], TEXT + TEXT],
    'a file padded with zeros': [[PACKED, new Uint8Array(40_000)], TEXT],
    'a file cut short': [[PACKED.subarray(0, -3)], damaged('unexpected end of file')],
    'a wrong checksum': [[changed(PACKED.length - 6)], damaged('incorrect data check')],
    'text after the end': [[PACKED, Buffer.from('more text')], damaged('incorrect header check')],
    'a file that grows past the limit': [
      [gzipSync(new Uint8Array(20e6))],
      'in.gz: This file unpacks to more times its size than the limit of 200. Raise it with --limit expansion=VALUE.',
    ],
  };
  for (const [what, [pieces, expected]] of Object.entries(cases)) {
    it(`gives the same for ${what}`, async () => {
      const portable = await import(`${import.meta.resolve('#src/syntax/gzip.js')}?portable`);
      assert.equal(await outcome(portable.gunzip, pieces), expected);
      assert.equal(await outcome(gunzip, pieces), expected);
    });
  }
});
