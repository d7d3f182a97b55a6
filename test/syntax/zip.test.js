import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { strToU8, zipSync } from 'fflate';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { zipEntries } from '#src/syntax/zip.js';

async function unzip(archive, limits = DEFAULT_LIMITS) {
  const files = [];
  for await (const { name, size, open } of zipEntries(archive, 'in.zip', limits)) {
    files.push([name, size, await text(open())]);
  }
  return files;
}

const directoryOf = (archive) => archive.indexOf('PK\x01\x02');

describe('zip archives', () => {
  const archive = zipSync({ 'é.txt': strToU8('é'), b: { 'c.txt': strToU8('two') }, 'a.txt': strToU8('one') });
  const files = [
    ['a.txt', 3, 'one'],
    ['b/c.txt', 3, 'two'],
    ['é.txt', 2, 'é'],
  ];

  it('gives files in name order, from bytes or a path', async () => {
    assert.deepEqual(await unzip(archive), files);
    const folder = mkdtempSync(join(tmpdir(), 'zip-'));
    try {
      writeFileSync(join(folder, 'in.zip'), archive);
      assert.deepEqual(await unzip(join(folder, 'in.zip')), files);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('refuses an archive that grows past the limit, until the limit is raised', async () => {
    const packed = zipSync({ zeros: new Uint8Array(3_000_000) });
    await assert.rejects(unzip(packed), /^CrosswalkError: in\.zip: .* limit of 200\. .*--limit expansion=/);
    assert.equal((await unzip(packed, { ...DEFAULT_LIMITS, expansion: 2000 }))[0][1], 3_000_000);
  });

  it('refuses an entry that holds more than it declares', async () => {
    const packed = Buffer.from(zipSync({ zeros: new Uint8Array(3_000_000) }));
    packed.writeUInt32LE(100, directoryOf(packed) + 24);
    await assert.rejects(unzip(packed), /in\.zip: The zip archive is damaged.*too many bytes/);
  });

  it('says what is wrong with an archive that is cut short, changed or locked', async () => {
    await assert.rejects(unzip(archive.subarray(0, 100)), /in\.zip: The zip archive is damaged or cut short/);
    const stored = () => Buffer.from(zipSync({ 'a.txt': strToU8('one') }, { level: 0 }));
    const [changed, locked] = [stored(), stored()];
    changed.write('two', changed.indexOf('one'));
    await assert.rejects(unzip(changed), /a\.txt does not match its checksum/);
    locked[directoryOf(locked) + 8] |= 1;
    locked.writeUInt32LE(15, directoryOf(locked) + 20);
    await assert.rejects(unzip(locked), /a\.txt has a password/);
  });
});
