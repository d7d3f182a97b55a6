import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crosswalk, execute, MAIN, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const many = (count) =>
  catalog(...Array.from({ length: count }, (_, index) => dataset({ identifier: `r${index}` }))).content;
const start = (words, cwd) => spawn(process.execPath, [MAIN, ...words.split(' ')], { cwd });

describe('a run that is interrupted', () => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL']) {
    it(`by ${signal} leaves the earlier output as it was`, async () => {
      const cwd = scratch({ 'out.ttl': 'earlier' });
      const child = start('convert - --to dcat-ap -o out.ttl', cwd);
      await new Promise((done) => child.stdin.write(many(3000).slice(0, -100), done));
      child.kill(signal);
      assert.deepEqual(await once(child, 'exit'), [null, signal]);
      assert.deepEqual([readdirSync(cwd), readFileSync(join(cwd, 'out.ttl'), 'utf8')], [['out.ttl'], 'earlier']);
    });
  }

  it('by a closed pipe ends quietly', async () => {
    const child = start('convert in.json --to dcat-ap -q', scratch({ 'in.json': many(1000) }));
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual([(await once(child, 'close'))[0], said], [0, '']);
  });

  it('by a disk that takes no more says so, and leaves no part of the output', async () => {
    const cwd = scratch({ 'in.json': many(300), 'out.ttl': 'earlier' });
    // With the size of files capped, a write fails midway as it does on a full disk.
    const capped = ['-c', 'trap "" XFSZ; ulimit -f 20; exec "$@"', 'sh', process.execPath, MAIN];
    const { code, stderr } = await execute('sh', [...capped, ...'convert in.json --to dcat-ap -o out.ttl'.split(' ')], {
      cwd,
    });
    assert.match(stderr, /^crosswalk: out\.ttl: [^\n]+\n$/);
    assert.deepEqual(
      [code, readdirSync(cwd), readFileSync(join(cwd, 'out.ttl'), 'utf8')],
      [2, ['in.json', 'out.ttl'], 'earlier'],
    );
  });

  it('by the death of a worker loses no record', async () => {
    const crash = `
      const { isMainThread, parentPort } = require('node:worker_threads');
      const v8 = require('node:v8');
      if (!isMainThread && parentPort) {
        v8.serialize = () => (require('node:fs').writeFileSync('crashed', ''), process.exit(1));
        require('node:module').syncBuiltinESMExports();
      }`;
    const cwd = scratch({ 'crash.cjs': crash });
    const words = 'convert - --to dcat-ap --jobs 2'.split(' ');
    const child = spawn(process.execPath, ['--require', './crash.cjs', MAIN, ...words], { cwd });
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    let input = '';
    const send = (text) => {
      input += text;
      return new Promise((done) => child.stdin.write(text, done));
    };
    await send('[');
    for (let round = 0; readdirSync(cwd).length === 1; round++) {
      await send(
        Array.from(
          { length: 200 },
          (_, index) => `${JSON.stringify(dataset({ identifier: `${round}-${index}` }))},`,
        ).join(''),
      );
      if (round > 25) await sleep(50);
    }
    await send(`${JSON.stringify(dataset())}]`);
    child.stdin.end();
    assert.equal((await once(child, 'close'))[0], 0);
    assert.ok(output === (await crosswalk([...words, '--jobs', '1'], { input })).stdout);
  }).timeout(120_000);
});
