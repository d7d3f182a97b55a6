import assert from 'node:assert/strict';
import { scratch } from '#test/support/cli.js';
import { many, runIn, shell, textOf } from './running.js';

describe('standard output that leads to a file', () => {
  for (const line of [
    'convert in.json --to dcat-ap -q',
    'formats',
    '--help',
    'help site',
    'worker --help',
    '--version',
  ]) {
    it(`gets all of the result, or the exit code is 2: ${line}`, async () => {
      // With one block allowed, of 512 or 1024 bytes by the shell, the first write is short or fails.
      const cwd = scratch({ 'in.json': many(3), 'a.txt': 'x'.repeat(510), 'b.txt': 'x'.repeat(1022) });
      const capped = (file) => shell(cwd, `ulimit -f 1; crosswalk ${line} >> ${file}`);
      const [whole, piped] = await Promise.all([shell(cwd, `crosswalk ${line} > whole.txt`), runIn(cwd, line)]);
      assert.deepEqual([whole.code, textOf(cwd, 'whole.txt')], [0, piped.stdout]);
      const isSmallBlock = (await shell(cwd, 'ulimit -f 1; printf %600s x > probe.txt')).code !== 0;
      const { code, stderr } = await capped(isSmallBlock ? 'a.txt' : 'b.txt');
      assert.match(stderr, /^crosswalk: standard output: [^\n]+\n$/);
      assert.equal(code, 2);
    });
  }

  it('leaves the earlier report when it is full', async () => {
    const cwd = scratch({ 'in.json': many(300), 'r.csv': 'earlier' });
    const line = 'crosswalk convert in.json --to dcat-us --report r.csv > out.json';
    const { code, stderr } = await shell(cwd, `ulimit -f 20; ${line}`);
    assert.match(stderr, /^crosswalk: standard output: /);
    assert.deepEqual([code, textOf(cwd, 'r.csv')], [2, 'earlier']);
  });
});
