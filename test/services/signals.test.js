import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AT_SLOW_PATTERN, FAULTS, start } from '#test/command/running.js';
import { closeServers, serve } from '#test/remote/server.js';
import { formOf } from '#test/server/serving.js';
import { ROOT, scratch } from '#test/support/cli.js';
import { startCrosswalk, startRedis } from './support/processes.js';

const CATALOG = readFileSync(join(ROOT, 'data/examples/data.json'));
const SHAPES = join(FAULTS, 'slow-pattern.shapes.ttl');

describe('a signal to a command that shuts down by itself', () => {
  let redis, harvest;
  beforeEach(async () => (redis = await startRedis()));
  afterEach(() => Promise.all([redis?.kill(), harvest?.kill(), closeServers()]));

  async function startJob(answer, settings) {
    const { origin } = await serve(answer);
    const sources = [{ name: 'a', url: `${origin}/data.json`, to: 'dcat-ap', output: 'a.ttl', ...settings }];
    const cwd = scratch({ 'sources.yaml': JSON.stringify({ sources }) });
    harvest = startCrosswalk(['harvest', 'sources.yaml', '--queue', redis.url], { cwd });
  }

  const startWorker = () => start(scratch(), `worker --queue ${redis.url}`, AT_SLOW_PATTERN);

  /** Gives a worker that has had its first signal, in the middle of a download that lasts until `release` is called. */
  async function stoppingWorker() {
    let asked, release;
    const [isAsked, released] = [new Promise((done) => (asked = done)), new Promise((done) => (release = done))];
    const worker = startWorker();
    await worker.said(/Waiting for jobs/);
    await startJob(() => (asked(), released.then(() => CATALOG)));
    await isAsked;
    worker.child.kill('SIGTERM');
    await worker.said(/Finishing the jobs/);
    return { ...worker, release };
  }

  it("lets a worker's job finish", async () => {
    const { release, ended } = await stoppingWorker();
    release();
    assert.deepEqual([await ended, await harvest.ended], [0, 0]);
  });

  it('ends a worker when it comes again', async () => {
    const { child, ended } = await stoppingWorker();
    child.kill('SIGINT');
    assert.equal(await ended, 'SIGINT');
  });

  it('ends a worker whose job is stuck in a pattern', async () => {
    const { child, said, ended, stderr } = startWorker();
    await startJob(() => CATALOG, { shapes: SHAPES });
    await said(/Matching/);
    child.kill('SIGTERM');
    assert.equal(await ended, 'SIGTERM');
    assert.match(stderr(), /A job does not respond/);
  });

  it('ends a server whose job is stuck in a pattern when it comes again', async () => {
    const { child, said, ended, stderr } = start(scratch(), 'serve --port 0 --jobs 1', AT_SLOW_PATTERN);
    await said(/http:\S+ /);
    const body = formOf(['file', CATALOG, 'data.json'], ['shapes', readFileSync(SHAPES), 'slow.ttl']);
    const answer = assert.rejects(fetch(`${/http:\S+/.exec(stderr())[0]}validate`, { method: 'POST', body }));
    await said(/Matching/);
    child.kill('SIGINT');
    await said(/Stopping/);
    child.kill('SIGINT');
    assert.equal(await ended, 'SIGINT');
    await answer;
  });
});
