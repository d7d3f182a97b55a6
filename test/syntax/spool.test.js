import assert from 'node:assert/strict';
import '#src/node/runtime.js';
import { Spool } from '#src/syntax/spool.js';

describe('a spool', () => {
  it('gives back in order what it holds in memory and on disk', () => {
    const spool = new Spool(10);
    const entries = ['first', 'second', '', 'x'.repeat(100_000)];
    for (const entry of entries) spool.add(Buffer.from(entry));
    assert.deepEqual([...spool].map(String), entries);
    spool.close();
  });
});
