import assert from 'node:assert/strict';
import { convert, CrosswalkError, validate } from '#src/core.js';
import { execute, ROOT } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const input = catalog(dataset());

describe('the core', () => {
  for (const [what, call] of Object.entries({
    'a path': () => validate('package.json'),
    'a URL': () => validate(new URL('http://127.0.0.1:9/data.json')),
    'the path of a mapping': () => convert(input, { to: 'mappings/uk.yaml' }),
    'the path of a profile': () => validate(input, { profile: 'shapes/uk.yaml' }),
    'the path of shapes': () => validate(input, { shapes: ['shapes/uk.ttl'] }),
    'the path of a plug-in': () => validate(input, { plugins: ['dist/core.js'] }),
  })) {
    it(`refuses ${what}`, () =>
      assert.rejects(call, (error) => error instanceof CrosswalkError && /No file .* here/.test(error.message)));
  }

  it('finishes a run during which the main entry is imported', async () => {
    const program = `const { convert } = await import('dcat-crosswalk/core');
      async function* inputs() {
        const dataset = Array.from({ length: 150 }, (_, n) => ({ identifier: 'd' + n, title: 'Lake ' + n }));
        yield { content: JSON.stringify({ dataset }) };
        await import('dcat-crosswalk');
      }
      console.log((await convert(inputs(), { to: 'dcat' })).output.match(/"Lake \\d+"/g).length);`;
    const { stdout, stderr } = await execute(process.execPath, ['--input-type=module'], { cwd: ROOT, input: program });
    assert.equal(stdout.trim(), '150', stderr);
  });
});
