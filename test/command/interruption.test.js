import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crosswalk, MAIN, ROOT, scratch } from '#test/support/cli.js';
import { dataset } from '#test/support/records.js';
import { AT_SLOW_PATTERN, FAULTS, many, SITE, snapshot, start } from './running.js';

describe('a run that is interrupted', () => {
  const files = {
    'in.json': readFileSync(join(ROOT, 'data/examples/data.json')),
    'slow.ttl': readFileSync(join(FAULTS, 'slow-pattern.shapes.ttl')),
    'out.ttl': 'earlier',
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    for (const command of ['validate', 'convert --to dcat-ap -o out.ttl', `site ${SITE} -o new/site`]) {
      it(`by ${signal} in a pattern that never ends stops, and leaves nothing: ${command}`, async () => {
        const cwd = scratch(files);
        const before = snapshot(cwd);
        const line = `${command} in.json --shapes slow.ttl --report new/r.json`;
        const { child, said, ended } = start(cwd, line, AT_SLOW_PATTERN);
        await said(/Matching/);
        child.kill(signal);
        assert.deepEqual([await ended, snapshot(cwd)], [signal, before]);
      });
    }
  }

  it('by a signal stops a worker that still waits for its queue to answer', async () => {
    const silent = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    const { child, ended } = start(scratch(), `worker --queue redis://127.0.0.1:${silent.address().port}`);
    await once(silent, 'connection');
    child.kill('SIGTERM');
    assert.equal(await ended.finally(() => silent.close()), 'SIGTERM');
  });

  it('by a closed pipe ends quietly', async () => {
    const { child, ended, stderr } = start(scratch({ 'in.json': many(1000) }), 'convert in.json --to dcat-ap -q');
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual([await ended, stderr()], [0, '']);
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
