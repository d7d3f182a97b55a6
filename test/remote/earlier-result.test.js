import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { many, runIn, shell, start } from '#test/command/running.js';
import { scratch } from '#test/support/cli.js';
import { dataset } from '#test/support/records.js';
import { assertRefused, filled, GRAPH, PLACES } from './places.js';
import { ckanPackage, ckanSite, isoFile, numbered, webFolder } from './portals.js';
import { closeServers, htmlPage, json, serve } from './server.js';

for (const [name, place] of Object.entries(PLACES)) {
  describe(`${name} of an earlier run`, () => {
    let earlier, answer, onStore;
    before(async () => {
      answer = () => many(3);
      const { origin } = await serve((_, response) => answer(response));
      const beforeStore = (request) => onStore?.(request);
      earlier = await filled(place, `${origin}/data.json`, { beforeStore });
    });
    afterEach(() => (onStore = undefined));
    after(closeServers);

    it('stays when the connection to the source breaks', async () => {
      answer = (response) => void response.write(many(4).slice(0, -300), () => response.destroy());
      await assertRefused(earlier, /connection broke/);
    });

    it('stays when the body is cut short with no sign of it in HTTP', async () => {
      answer = () => many(4).slice(0, 1200);
      await assertRefused(earlier, /left as it was|stays|cut|ends/);
    });

    it('stays when the disk fills', async () => {
      // The output and the report are each larger than the 512 bytes that a file may have.
      answer = () => many(4, { description: 'Long. '.repeat(200), modified: 'March 4, 2021', issued: 'never' });
      const run = () => shell(earlier.cwd, `ulimit -f 1; crosswalk ${earlier.line}`);
      await assertRefused({ ...earlier, run }, /too large|disk is full|larger than/i);
    });

    for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL']) {
      it(`stays when ${signal} comes during the download`, async () => {
        const before = earlier.state();
        const { child, ended } = start(earlier.cwd, earlier.line);
        answer = (response) => void response.write(many(4).slice(0, -300), () => child.kill(signal));
        assert.deepEqual([await ended, earlier.state()], [signal, before]);
      });
    }

    if (!name.includes('graph')) return;
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      it(`stays when ${signal} comes during the load`, async () => {
        const { files } = earlier.state();
        answer = () => many(4);
        const { child, ended } = start(earlier.cwd, earlier.line);
        onStore = ({ body }) => void (body.includes('"r3"') && child.kill(signal));
        assert.equal(await ended, signal);
        assert.deepEqual([earlier.store.identifiers(GRAPH), earlier.state().files], [['r0', 'r1', 'r2'], files]);
        if (signal === 'SIGTERM' && !name.includes('source')) assert.deepEqual(earlier.store.graphs(), [GRAPH]);
      });
    }

    it('is replaced by the next run, which clears away what those left', async () => {
      answer = () => many(4);
      assert.equal((await earlier.run()).code, 0);
      assert.deepEqual([earlier.store.identifiers(GRAPH).length, earlier.store.graphs()], [4, [GRAPH]]);
    });
  });
}

describe('a harvest that breaks off', () => {
  afterEach(closeServers);

  for (const [name, place] of Object.entries(PLACES).filter(([key]) => key !== 'a loaded graph')) {
    it(`at CKAN's second page, which says count: 0, leaves ${name}`, async () => {
      let isBroken = false;
      const nothing = json({ success: true, result: { count: 0, results: [] } });
      const before = (_, { url }) => (isBroken && url.searchParams.get('start') !== '0' ? nothing : undefined);
      const earlier = await filled(place, (await ckanSite(numbered(12).map(ckanPackage), { cap: 10, before })).origin);
      isBroken = true;
      await assertRefused(earlier, /announced 12 records but gave 10/);
    });

    it(`at a subfolder that answers with a maintenance page leaves ${name}`, async () => {
      const [tree, instead] = [{ 'a.xml': isoFile('a'), sub: { 'b.xml': isoFile('b') } }, {}];
      const earlier = await filled(place, `${(await webFolder(tree, 'nginx', instead)).origin}/waf/`);
      instead['/waf/sub/'] = htmlPage('Maintenance');
      await assertRefused(earlier, /Maintenance/);
    });
  }

  for (const name of ['a file', "a source's graph"]) {
    it(`at an empty page, with no total to go by, leaves ${name} if records would go`, async () => {
      const pages = [['a', 'b'], ['c', 'd'], []];
      const { origin } = await serve(({ url }) => {
        const at = Number(url.searchParams.get('page'));
        const headers = pages[at].length > 0 ? { link: `<?page=${at + 1}>; rel="next"` } : {};
        return { headers, body: JSON.stringify({ dataset: pages[at].map((identifier) => dataset({ identifier })) }) };
      });
      const earlier = await filled(PLACES[name], `${origin}/data.json`);
      pages.splice(2, 0, ['e', 'f']);
      assert.equal((await earlier.run()).code, 0);
      pages[2] = [];
      await assertRefused(earlier, /may have broken off, and 2 of 6 records have vanished/);
      assert.equal((await earlier.run('--accept-incomplete')).code, 0);
    });
  }
});

describe('a sources file', () => {
  afterEach(closeServers);

  it('keeps a graph when only the state file has no room', async () => {
    let count = 1;
    const { origin } = await serve(() => many(count));
    const earlier = await filled((_, store) => ['harvest s.yaml', { store, graph: GRAPH }], origin);
    count = 60;
    const run = () => shell(earlier.cwd, `ulimit -f 1; crosswalk ${earlier.line}`);
    await assertRefused({ ...earlier, run }, /s\.state\.jsonl/);
  });

  it('is not written over by a source', async () => {
    const text = 'to: dcat\nsources: [{ name: a, url: "http://127.0.0.1:1/", output: s.yaml }]';
    const cwd = scratch({ 's.yaml': text });
    const { code, stderr } = await runIn(cwd, 'harvest s.yaml');
    assert.match(stderr, /s\.yaml:2:\d+: This source would write over/);
    assert.deepEqual([code, readFileSync(join(cwd, 's.yaml'), 'utf8')], [2, text]);
  });

  it('downloads only the changed files of a web folder, though Apache marks its ETags', async () => {
    const tree = { 'a.xml': isoFile('a'), 'b.xml': isoFile('b') };
    const { origin, requests } = await webFolder(tree, 'apache');
    const { run, cwd } = await filled(PLACES["a source's file"], `${origin}/waf/`);
    Object.assign(tree, { 'b.xml': isoFile('b2'), 'c.xml': isoFile('c') });
    requests.length = 0;
    assert.match((await run()).stderr, /2 added, 0 changed, 1 removed; 3 records/);
    const forA = requests.filter(({ url }) => url.pathname.endsWith('a.xml'));
    assert.deepEqual(
      forA.map(({ headers }) => /^"\w+"$/.test(headers['if-none-match'])),
      [true],
    );
    assert.match(readFileSync(join(cwd, 'out.ttl'), 'utf8'), /Forêt a/);
  });
});
