import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { oxigraphStore } from '#test/remote/oxigraph-store.js';
import { ckanPackage, ckanSite, cswServer, isoRecord, numbered } from '#test/remote/portals.js';
import { closeServers, htmlPage, serve } from '#test/remote/server.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { shared } from '#test/support/shared.js';
import { freePorts, startCrosswalk, startRedis } from './support/processes.js';

const AGENCIES = ['consumerfinance', 'fcc', 'fda', 'opm'];
const env = { CROSSWALK_QUEUE_PASSWORD: 'p@ss word' };

describe('a real Redis with two workers', () => {
  let redis, sources, alone;
  const workers = [];
  /** Runs before each page of the CKAN site, and may answer in its place. */
  let onSearch;

  const plugins = scratch({
    'known.mjs':
      "export default { hooks: { afterRead: (one, { term }) => one.addOut(term('dcat:keyword'), 'vetted') } };",
    'other.mjs': 'export default {};',
  });

  async function startWorker() {
    const flags = ['--lease', '3', '--concurrency', '1', '--plugin', join(plugins, 'known.mjs')];
    const worker = startCrosswalk(['worker', '--queue', redis.url, ...flags], {
      env,
      cwd: scratch(),
    });
    workers.push(worker);
    await worker.said(/Waiting for jobs/);
  }

  /** The exit code, and every file that a harvest leaves. */
  async function harvest(flags, cwd = scratch({ 'sources.yaml': sources })) {
    const { code, stderr } = await crosswalk(['harvest', 'sources.yaml', ...flags], { cwd, env });
    const names = readdirSync(cwd, { recursive: true }).filter((name) => name.includes('.'));
    return {
      cwd,
      stderr,
      left: { code, files: Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), 'latin1')])) },
    };
  }

  before(async () => {
    redis = await startRedis('--requirepass', env.CROSSWALK_QUEUE_PASSWORD);
    const files = await serve(({ url }) =>
      url.pathname === '/gone.json'
        ? htmlPage('Gone', 404)
        : readFileSync(shared(`corpus/dcat-us/federal${url.pathname}`)),
    );
    const city = await ckanSite(numbered(60).map(ckanPackage), {
      cap: 20,
      before: (_, request) => onSearch?.(request),
    });
    const maps = await cswServer(numbered(30).map((id) => isoRecord(id)));
    sources = JSON.stringify({
      to: 'dcat-ap',
      output: 'out/',
      report: 'reports/{name}.json',
      changes: 'changes.json',
      retries: 0,
      retryDelay: 0.01,
      sources: [
        { name: 'city', url: city.origin },
        { name: 'maps', url: `${maps.origin}/csw`, syntax: 'jsonld' },
        ...[...AGENCIES, 'gone'].map((name) => ({ name, url: `${files.origin}/${name}.json` })),
      ],
    });
    [{ left: alone }] = await Promise.all([harvest([]), startWorker(), startWorker()]);
    assert.equal(Object.keys(alone.files).length, 15);
  });
  afterEach(() => (onSearch = undefined));
  after(() => Promise.all([...workers.map((worker) => worker.kill()), redis?.kill(), closeServers()]));

  it('runs only the plug-ins that the workers were started with', async () => {
    const all = JSON.parse(sources);
    const withPlugin = (name) =>
      harvest(
        ['--queue', redis.url, '--plugin', join(plugins, name)],
        scratch({ 'sources.yaml': JSON.stringify({ ...all, sources: all.sources.slice(0, 1) }) }),
      );
    assert.match((await withPlugin('known.mjs')).left.files['out/city.ttl'], /"vetted"/);
    const { left, stderr } = await withPlugin('other.mjs');
    assert.match(stderr, /Start the workers with --plugin .*other\.mjs/);
    assert.equal(left.files['out/city.ttl'], undefined);
  });

  it('leaves the bytes that one process does, skips them the next time, and leaves no result in Redis', async () => {
    const { left, cwd, stderr } = await harvest(['--queue', redis.url]);
    assert.deepEqual(left, alone);
    assert.match(stderr, /7 sources: 6 updated, 0 unchanged, 1 failed/);
    for (const worker of workers) assert.match(worker.output(), /: done/);
    assert.match((await harvest(['--queue', redis.url], cwd)).stderr, /0 updated, 6 unchanged, 1 failed/);
    const client = new Redis(redis.url, { password: env.CROSSWALK_QUEUE_PASSWORD });
    const keys = await client.keys('*').finally(() => client.disconnect());
    assert.deepEqual(
      keys.filter((key) => /[\da-f-]{36}/.test(key)),
      [],
    );
  });

  it('lets the workers load a store', async () => {
    const store = await oxigraphStore();
    const { origin } = await ckanSite(numbered(3).map(ckanPackage));
    const file = { store: store.url, graph: 'urn:example:{name}', sources: [{ name: 'city', url: origin }] };
    const { left } = await harvest(['--queue', redis.url], scratch({ 'sources.yaml': JSON.stringify(file) }));
    assert.deepEqual([left.code, store.identifiers('urn:example:city')], [0, numbered(3)]);
  });

  it('tries a job again when its source fails for a moment', async () => {
    onSearch = () => ((onSearch = undefined), htmlPage('Busy', 503));
    assert.deepEqual((await harvest(['--queue', redis.url])).left, alone);
    assert.match(workers.map((worker) => worker.output()).join(), /city: failed: .*503/);
  });

  it('leaves the same bytes when a worker is killed in the middle of a job', async () => {
    const heard = workers.map((worker) => worker.output().length);
    const takesCity = (worker, index) => worker.output().slice(heard[index]).includes('city: started');
    let victim;
    onSearch = async ({ url }) => {
      if (url.searchParams.get('start') === '0') return undefined;
      onSearch = undefined;
      await (victim = workers.find(takesCity)).kill();
      return null;
    };
    assert.deepEqual((await harvest(['--queue', redis.url])).left, alone);
    assert.equal(await victim.ended, 'SIGKILL');
    assert.ok(workers.every(takesCity));
    assert.equal(await workers.find((worker) => worker !== victim).kill('SIGTERM'), 0);
  });

  it('says when Redis refuses the login or is not there, without the password', async () => {
    const [closed] = await freePorts(1);
    for (const [url, message] of [
      [redis.url.replace('//', '//:not-the-password@'), /WRONGPASS.*CROSSWALK_QUEUE_PASSWORD/],
      [`redis://:not-the-password@127.0.0.1:${closed}`, /ECONNREFUSED.*Check that it is running/],
    ]) {
      const { code, stderr } = await crosswalk(['worker', '--queue', url]);
      assert.equal(code, 2);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /not-the-password/);
    }
  });
});
