import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { harvested } from '#test/remote/harvested.js';
import { oxigraphStore } from '#test/remote/oxigraph-store.js';
import { ckanPackage, ckanSite, numbered, socrataSite, webFolder } from '#test/remote/portals.js';
import { closeServers, htmlPage, json, serve } from '#test/remote/server.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { shared } from '#test/support/shared.js';
import { convert } from '#src/index.js';

const real = (path) => readFileSync(shared(`corpus/${path}`), 'utf8');
const lines = (text) => text.split('\n').sort();

describe('harvesting real replies', () => {
  afterEach(closeServers);

  /** The harvest must say exactly what converting the files does, in whatever order. */
  async function assertSame(url, source, paths, count) {
    const { ids, text, codes } = await harvested(url, source, 'ntriples');
    assert.deepEqual([ids.length, new Set(ids).size, codes], [count, count, []]);
    const { output } = await convert(
      paths.map((path) => shared(`corpus/${path}`)),
      { to: 'dcat', syntax: 'ntriples', validate: false },
    );
    assert.deepEqual(lines(text), lines(String(output)));
  }

  it("takes CKAN's in pages of three", async () => {
    const { origin } = await ckanSite(JSON.parse(real('ckan/package_search.json')).result.results, { cap: 3 });
    await assertSame(origin, {}, ['ckan/package_search.json'], 8);
  });

  it("takes Socrata's in pages of two", async () => {
    const { origin } = await socrataSite(JSON.parse(real('socrata/discovery.json')).results);
    await assertSame(origin, { pageSize: 2 }, ['socrata/discovery.json'], 7);
  });

  it("takes GeoNetwork's three pages", async () => {
    const page = (start) => `iso19139/other/geonetwork-iso19139-page-${start}.xml`;
    const { origin } = await serve(({ url }) => real(page(url.searchParams.get('startPosition') ?? 1)));
    await assertSame(`${origin}/csw`, {}, [1, 3, 5].map(page), 6);
  });

  it('takes a folder of FGDC records', async () => {
    const names = readdirSync(shared('corpus/fgdc/cornell')).slice(0, 40);
    const paths = names.map((name) => `fgdc/cornell/${name}`);
    const tree = { old: Object.fromEntries(names.map((name, index) => [name, real(paths[index])])) };
    await assertSame(`${(await webFolder(tree)).origin}/waf/`, {}, paths, 40);
  });

  it("takes an agency's data.json", async () => {
    const text = real('dcat-us/federal/fda.json');
    const { origin } = await serve(({ url }) => (url.pathname === '/data.json' ? text : htmlPage('Agency')));
    await assertSame(origin, {}, ['dcat-us/federal/fda.json'], JSON.parse(text).dataset.length);
  });
});

describe('crosswalk harvest URL', () => {
  afterEach(closeServers);
  const IDS = numbered(30);
  const site = (options) => ckanSite(IDS.map(ckanPackage), { cap: 10, ...options });
  const FLAGS = ['--to', 'dcat', '--timeout', '2', '--retries', '0'];
  const env = { CROSSWALK_SOURCE_TOKEN: 'the-token' };

  it('writes every record, and exits with 0', async () => {
    const { code, stdout } = await crosswalk(['harvest', (await site()).origin, ...FLAGS]);
    assert.deepEqual(
      [code, stdout.match(/r\d{4}(?=" [;.])/g).filter((id, at, all) => all.indexOf(id) === at)],
      [0, IDS],
    );
  });

  const onPageTwo = (reply) => ({ before: (search) => (search === 2 ? reply : undefined) });
  for (const [what, options, message] of [
    [
      'a refused login',
      onPageTwo(json({ error: { message: 'Bad key the-token' } }, 403)),
      /refused access: 403.*Bad key \*\*\*.*CROSSWALK_SOURCE_TOKEN/,
    ],
    ['a time-out', onPageTwo(null), /start=9.*timed out: the server did not answer within 2 s/],
    [
      'an HTML error page',
      onPageTwo(htmlPage('Down for maintenance')),
      /start=9.*HTML page \("Down for maintenance"\)/,
    ],
    ['a paging loop', { ignoresStart: true }, /runs in a loop[^]*left as it was.*--accept-incomplete/],
  ]) {
    it(`exits with 2 on ${what}, says why, and leaves the earlier file`, async () => {
      const cwd = scratch({ 'out.ttl': 'earlier' });
      const { code, stderr } = await crosswalk(['harvest', (await site(options)).origin, ...FLAGS, '-o', 'out.ttl'], {
        cwd,
        env,
      });
      assert.equal(code, 2);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /the-token|\n\s+at /);
      assert.deepEqual([readdirSync(cwd), readFileSync(join(cwd, 'out.ttl'), 'utf8')], [['out.ttl'], 'earlier']);
    });
  }

  it('exits with 1 on a paging loop when there is nothing to replace, and writes what arrived', async () => {
    const cwd = scratch();
    const { origin } = await site({ ignoresStart: true });
    const { code } = await crosswalk(['harvest', origin, ...FLAGS, '-o', 'out.ttl', '--report', 'report.json'], {
      cwd,
    });
    const { summary, findings } = JSON.parse(readFileSync(join(cwd, 'report.json')));
    assert.deepEqual([code, summary.written, findings[0].code], [1, 10, 'harvest-paging-loop']);
    assert.equal(readFileSync(join(cwd, 'out.ttl'), 'utf8').match(/a dcat:Dataset/g).length, 10);
  });

  it('goes straight into a store, whose graph a file that is cut short does not replace', async () => {
    const store = await oxigraphStore();
    const flags = ['--store', store.url, '--graph', 'urn:example:g'];
    assert.equal((await crosswalk(['harvest', (await site()).origin, ...flags])).code, 0);
    assert.deepEqual(store.identifiers('urn:example:g'), IDS);
    const input = scratch({ 'a.json': catalog(dataset()).content, 'b.json': '{ "dataset": [{ "title": "Cu' });
    assert.equal((await crosswalk(['load', input, ...flags])).code, 2);
    assert.deepEqual(store.identifiers('urn:example:g'), IDS);
    assert.equal((await crosswalk(['load', input, ...flags, '--accept-incomplete'])).code, 1);
    assert.deepEqual(store.identifiers('urn:example:g'), ['lakes']);
  });
});
