import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { shared } from '#test/support/shared.js';

const CORPUS = shared('corpus');
const BROKEN = 'broken-undeclared-prefix.ttl';

describe('the corpus, with no --from', () => {
  for (const folder of readdirSync(CORPUS).filter((name) => name !== 'expected')) {
    it(`reads every file in ${folder}`, async () => {
      const paths = readdirSync(join(CORPUS, folder), { recursive: true }).map((name) => join(CORPUS, folder, name));
      const files = paths.filter((path) => statSync(path).isFile() && !path.endsWith(BROKEN));
      const { summary, findings } = await convert(files, { to: 'dcat', onOutput() {} });
      assert.deepEqual(
        findings.filter(({ kind, code }) => kind === 'unreadable' || code === 'format-ambiguous'),
        [],
      );
      assert.ok(summary.read >= files.length && summary.from.includes(folder), JSON.stringify(summary.from));
      assert.deepEqual(
        findings.filter(({ source }) => !(source.line > 0)),
        [],
      );
    });
  }

  it('gives the line of the broken file', () =>
    assert.rejects(convert(join(CORPUS, 'dcat', BROKEN), { to: 'dcat' }), /\.ttl:\d+.*prefix/i));
});
