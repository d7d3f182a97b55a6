import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '#test/support/cli.js';
import { bundleCore } from '#test/support/core-bundle.js';

describe('dcat-crosswalk/core', function () {
  this.timeout(120_000);

  for (const options of [{}, { format: 'esm' }, { format: 'esm', splitting: true }]) {
    it(`bundles for a browser with ${JSON.stringify(options)}`, async () => {
      const outputs = await bundleCore("export * from 'dcat-crosswalk/core';", options);
      assert.ok([...outputs.values()].some(({ sources }) => sources.includes('dist/core.js')));
    });
  }

  it('reaches no module of ours that needs Node', async () => {
    const { metafile } = await build({
      entryPoints: ['dist/core.js'],
      absWorkingDir: ROOT,
      bundle: true,
      platform: 'node',
      format: 'esm',
      packages: 'external',
      write: false,
      metafile: true,
    });
    const code = (name) => readFileSync(join(ROOT, name), 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
    const usesGlobal = (name) => !name.includes('generated') && /\bBuffer\b|(?<![.\w])process\.\w/.test(code(name));
    const needing = Object.entries(metafile.inputs).filter(
      ([name, { imports }]) => imports.some(({ path }) => isBuiltin(path)) || usesGlobal(name),
    );
    assert.deepEqual(
      needing.map(([name]) => name),
      [],
    );
  });
});
