import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, ROOT, scratch } from '#test/support/cli.js';

const SAMPLE = {
  name: 'lakes',
  title: 'Lakes',
  description: 'All lakes',
  bytes: 7,
  resources: [{ path: 'https://example.org/a.csv' }],
};

describe("the contributor's guide", () => {
  it('adds a format in a copy of the project', async () => {
    const cwd = scratch({ 'sample.json': JSON.stringify(SAMPLE) });
    for (const name of [
      'src',
      'scripts',
      'web',
      'mappings',
      'shapes',
      'contexts',
      'data',
      'package.json',
      'tsconfig.json',
    ]) {
      cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
    }
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
    const guide = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8');
    for (const [, file, text] of guide.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```/gm))
      writeFileSync(join(cwd, file), text);
    const [, row] = /^```ts row\n([^]*?)^```/m.exec(guide);
    const table = join(cwd, 'src/formats/table.ts');
    writeFileSync(
      table,
      readFileSync(table, 'utf8').replace(/^export const FORMATS.*\n/m, (start) => start + row),
    );

    const built = await execute('npm', ['run', '-s', 'build'], { cwd });
    assert.equal(built.code, 0, built.stdout + built.stderr);
    const { code, stdout, stderr } = await execute(
      process.execPath,
      ['dist/cli/main.js', 'convert', 'sample.json', '--to', 'dcat-ap'],
      { cwd },
    );
    assert.equal(code, 0, stderr);
    assert.match(stdout, /dcat:downloadURL <https:\/\/example\.org\/a\.csv>/);
    assert.match(stderr, /as datapackage[^]*Not read: bytes/);
  }).timeout(120_000);
});
