import assert from 'node:assert/strict';
import { many, shell, snapshot } from '#test/command/running.js';
import { isoFile, webFolder } from '#test/remote/portals.js';
import { closeServers, serve } from '#test/remote/server.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { startCrosswalk, startRedis, startVirtuoso } from './support/processes.js';
import { contentsOf, DBA as env, relayTo, workingGraphs } from './support/virtuoso.js';

/** Enough for several batches, each with blank nodes, which a second job would double. */
const version = (title, count = 300) => many(count, { title });
const isBatch = ({ method, url }) => method === 'POST' && url.search !== '';

describe('harvest --queue into a real Virtuoso', () => {
  let redis, virtuoso, store, source, oneProcess, served, onSource, onStore;
  let graphs = 0;
  const workers = [];

  async function startWorker() {
    const worker = startCrosswalk(['worker', '--queue', redis.url, '--lease', '4'], { env });
    workers.push(worker);
    await worker.said(/Waiting for jobs/);
    return worker;
  }

  /** A folder with a sources file for a graph of its own. */
  function project(keys) {
    const graph = `urn:example:queued-${++graphs}`;
    const sources = [{ name: 'city', url: `${source.origin}/data.json` }];
    const file = { store, graph, user: 'dba', batchSize: '100KB', validate: false, sources, ...keys };
    const cwd = scratch({ 's.yaml': JSON.stringify(file) });
    const words = ['harvest', 's.yaml', '--queue', redis.url];
    return {
      cwd,
      words,
      isCopy: ({ body }) => String(body).endsWith(encodeURIComponent(`<${graph}>`)),
      start: () => startCrosswalk(words, { cwd }),
      run: (...flags) => crosswalk([...words, ...flags], { cwd }),
      contents: () => contentsOf(virtuoso, graph),
    };
  }

  /** Holds up the first request to the store that fits. Gives the function that lets it go on. */
  const hold = (fits) =>
    new Promise((held) => {
      onStore = (request) => fits(request) && new Promise((release) => ((onStore = undefined), held(release)));
    });

  before(async () => {
    [redis, virtuoso] = await Promise.all([startRedis(), startVirtuoso()]);
    store = await relayTo(virtuoso, async (request) => void (await onStore?.(request)));
    source = await serve(async () => {
      const body = served;
      await onSource?.();
      return body;
    });
    served = version('Later');
    const alone = project();
    assert.equal((await crosswalk(['harvest', 's.yaml'], { cwd: alone.cwd, env })).code, 0);
    oneProcess = await alone.contents();
    assert.ok(oneProcess.length > 10);
  });
  beforeEach(() => (served = version('The first', 320)));
  afterEach(async () => {
    onSource = onStore = undefined;
    await Promise.all(workers.splice(0).map((worker) => worker.kill()));
  });
  after(() => Promise.all([redis?.kill(), virtuoso?.kill(), closeServers()]));

  async function assertRunsAgain({ run, contents }) {
    served = version('Later');
    const { code, stderr } = await run();
    assert.equal(code, 0, stderr);
    assert.deepEqual(await contents(), oneProcess);
  }

  it('drops the job that a killed run left waiting', async () => {
    const queued = project();
    const killed = queued.start();
    await killed.said(/No worker is running/);
    while (!(await shell('.', `redis-cli -u ${redis.url} llen bull:crosswalk:wait`)).stdout.startsWith('1'));
    await killed.kill();
    const worker = await startWorker();
    await assertRunsAgain(queued);
    assert.match(worker.output(), /city: failed: The harvest that asked for this job has ended/);
  });

  for (const step of ['batch', 'copy']) {
    it(`gives the graph of one process though a killed run's ${step} arrives after the next run`, async () => {
      const [queued, worker] = [project(), await startWorker()];
      const held = hold(step === 'batch' ? isBatch : queued.isCopy);
      const killed = queued.start();
      const release = await held;
      await killed.kill();
      await assertRunsAgain(queued);
      release();
      await worker.said(/city: failed/);
      assert.deepEqual([await queued.contents(), await workingGraphs(virtuoso)], [oneProcess, []]);
    });
  }

  it('gives that graph when the worker was killed too, and its job comes round again', async () => {
    const [queued, worker] = [project(), await startWorker()];
    const held = hold(isBatch);
    const killed = queued.start();
    const release = await held;
    await Promise.all([killed.kill(), worker.kill()]);
    release();
    const next = await startWorker();
    await assertRunsAgain(queued);
    await next.said(/city: failed: The harvest that asked/);
    assert.deepEqual([await queued.contents(), await workingGraphs(virtuoso)], [oneProcess, []]);
  });

  for (const signal of ['SIGKILL', 'SIGSTOP']) {
    it(`gives that graph when ${signal} takes only the worker out`, async () => {
      served = version('Later');
      const [queued, worker] = [project(), await startWorker()];
      const held = hold(isBatch);
      const running = queued.start();
      const release = await held;
      process.kill(worker.pid, signal);
      await startWorker();
      assert.equal(await running.ended, 0, running.output());
      release();
      if (signal === 'SIGSTOP') {
        process.kill(worker.pid, 'SIGCONT');
        assert.equal(await worker.kill('SIGTERM'), 0);
      }
      assert.deepEqual(await queued.contents(), oneProcess);
    });
  }

  it('drops the job of a run that hangs, once a later run has its graph', async () => {
    const [queued, worker] = [project(), await startWorker()];
    const asked = new Promise((done) => (onSource = () => ((onSource = undefined), done(), new Promise(() => {}))));
    const hanging = queued.start();
    await asked;
    process.kill(hanging.pid, 'SIGSTOP');
    await assertRunsAgain(queued);
    await worker.said(/city: failed: A later harvest has taken over/);
    await hanging.kill();
  });

  describe('keeps the earlier graph and state', () => {
    let queued, worker, earlier;
    const state = async () => [await queued.contents(), snapshot(queued.cwd)];
    beforeEach(async () => {
      [queued, worker] = [project({ retries: 0, retryDelay: 0.001 }), await startWorker()];
      assert.equal((await queued.run()).code, 0);
      earlier = await state();
      served = version('Later');
    });
    afterEach(async () => assert.deepEqual(await state(), earlier));

    for (const signal of ['SIGINT', 'SIGKILL']) {
      it(`when ${signal} ends the run, though its worker lives`, async () => {
        const held = hold(isBatch);
        const running = queued.start();
        const release = await held;
        assert.equal(await running.kill(signal), signal);
        release();
        await worker.said(/city: failed: The harvest that asked/);
      });
    }

    it('when the disk of the run is full', async () => {
      const { code, stderr } = await shell(queued.cwd, `ulimit -f 1; crosswalk ${queued.words.join(' ')}`);
      assert.match(stderr, /city: failed.*s\.state\.jsonl/);
      assert.equal(code, 2);
    });

    it('when the source breaks off, or loses more than --max-removed', async () => {
      const lost = await queued.run('--max-removed', '19');
      assert.match(lost.stderr, /20 of 320 records have vanished/);
      served = served.slice(0, served.length / 2);
      assert.deepEqual([lost.code, (await queued.run()).code], [2, 2]);
    });
  });

  it("hands a web folder's downloads from one job to the next", async () => {
    const tree = { 'a.xml': isoFile('a'), 'b.xml': isoFile('b') };
    const { origin, requests } = await webFolder(tree);
    const queued = project({ sources: [{ name: 'maps', url: `${origin}/waf/` }] });
    await startWorker();
    await queued.run();
    delete tree['b.xml'];
    assert.match((await queued.run()).stderr, /0 added, 0 changed, 1 removed; 1 record/);
    assert.ok(requests.at(-1).headers['if-none-match']);
  });
});
