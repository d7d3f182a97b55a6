import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { oxigraphStore } from '#test/remote/oxigraph-store.js';
import { ckanPackage, ckanSite, conditional, isoFile, webFolder } from '#test/remote/portals.js';
import { closeServers, htmlPage, serve } from '#test/remote/server.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const dataJson = (...ids) => catalog(...ids.map((identifier) => dataset({ identifier }))).content;

/** A folder with a sources file. `harvest` gives the exit code and, by name, how each source fared. */
function project(file) {
  const cwd = scratch({ 'sources.yaml': JSON.stringify({ to: 'dcat', retries: 0, ...file }) });
  const path = (name) => join(cwd, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  async function harvest(...flags) {
    const { code, stderr } = await crosswalk(['harvest', 'sources.yaml', '--changes', 'changes.json', ...flags], {
      cwd,
    });
    assert.match(stderr, /Records: /);
    return {
      code,
      stderr,
      ...Object.fromEntries(JSON.parse(read('changes.json')).sources.map((one) => [one.name, one])),
    };
  }
  return { path, read, harvest };
}

describe('crosswalk harvest sources.yaml', () => {
  afterEach(closeServers);

  it('reports what was added, changed and removed, and skips what is unchanged', async () => {
    const packages = ['a', 'b', 'c'].map(ckanPackage);
    const tree = { 'x.xml': isoFile('x') };
    const file = await serve(({ headers }) => conditional(headers, dataJson('lakes')));
    const folder = await webFolder(tree);
    const { path, read, harvest } = project({
      output: 'out/',
      report: 'reports/{name}.json',
      defaults: { keyword: 'shared', contactPoint: { fn: 'Desk' } },
      sources: [
        { name: 'city', url: (await ckanSite(packages)).origin, defaults: { keyword: 'own' } },
        { name: 'agency', url: `${file.origin}/data.json`, to: 'dcat-us', output: 'agency/data.json' },
        { name: 'maps', url: `${folder.origin}/waf/` },
      ],
    });
    const first = await harvest();
    assert.deepEqual([first.code, first.city.added, first.agency.added], [0, ['a', 'b', 'c'], ['lakes']]);
    assert.match(read('out/city.ttl'), /keyword "own"[^]*"Desk"|"Desk"[^]*keyword "own"/);
    assert.match(read('out/maps.ttl'), /fn "Desk"/);
    assert.equal(JSON.parse(read('agency/data.json')).dataset.length, 1);
    assert.equal(JSON.parse(read('reports/city.json')).summary.written, 3);

    const inode = statSync(path('out/city.ttl')).ino;
    const second = await harvest();
    assert.match(second.stderr, /3 sources: 0 updated, 3 unchanged, 0 failed/);
    assert.equal(statSync(path('out/city.ttl')).ino, inode);
    for (const { requests } of [file, folder]) assert.ok(requests.at(-1).headers['if-none-match']);

    packages.splice(0, 2, { ...packages[1], title: 'New title' }, ckanPackage('d'));
    tree['y.xml'] = isoFile('y');
    rmSync(path('agency/data.json'));
    appendFileSync(path('sources.state.jsonl'), '{"name":"city","half a li');
    const { city, maps, agency, stderr } = await harvest();
    assert.deepEqual([city.added, city.changed, city.removed, maps.added], [['d'], ['b'], ['a'], ['y']]);
    assert.match(stderr, /city: 1 added, 1 changed, 1 removed; 3 records/);
    assert.deepEqual([agency.status, agency.added], ['updated', []]);

    assert.deepEqual((await harvest('--default', 'contactPoint.fn=Other')).maps.changed, ['x', 'y']);
  });

  it('keeps the last good result of a source that is down, short, cut off or empty, and goes on with the others', async () => {
    const packages = ['a', 'b', 'c'].map(ckanPackage);
    const served = Object.fromEntries(['down', 'cut', 'empty', 'fine'].map((name) => [name, dataJson('a', 'b')]));
    const { origin } = await serve(({ url }) => served[url.pathname.slice(1, -5)]);
    const { read, harvest } = project({
      output: 'out/',
      sources: [
        { name: 'short', url: (await ckanSite(packages, { count: 3 })).origin },
        ...Object.keys(served).map((name) => ({ name, url: `${origin}/${name}.json` })),
      ],
    });
    await harvest();
    const failing = ['short', 'down', 'cut', 'empty'];
    const kept = () => [
      ...failing.map((name) => read(`out/${name}.ttl`)),
      ...read('sources.state.jsonl').split('\n').slice(0, 5),
    ];
    const before = kept();
    packages.pop();
    Object.assign(served, {
      down: htmlPage('Bad gateway', 502),
      cut: served.cut.slice(0, -60),
      empty: dataJson(),
      fine: dataJson('a'),
    });
    const run = await harvest();
    assert.deepEqual(
      [run.code, failing.map((name) => run[name].status), run.fine.removed],
      [1, Array(4).fill('failed'), ['b']],
    );
    assert.match(
      run.stderr,
      /short: failed.*lacks 1 record.*announced 3 records but gave 2.*The last good result stays/,
    );
    assert.deepEqual(kept(), before);
    assert.deepEqual((await harvest('--accept-incomplete')).short.removed, ['c']);
  });

  it('goes on updating a source whose gap is an old one', async () => {
    const tree = { 'a.xml': isoFile('a'), 'gone.xml': undefined };
    const { harvest } = project({
      output: 'out/',
      sources: [{ name: 'maps', url: `${(await webFolder(tree)).origin}/waf/` }],
    });
    await harvest();
    tree['b.xml'] = isoFile('b');
    const { code, maps } = await harvest();
    assert.deepEqual([code, maps.added, maps.unreadable], [1, ['b'], 1]);
  });

  it('gives each source its graph, and loads again one that someone has emptied', async () => {
    const store = await oxigraphStore();
    const { origin } = await serve(({ url }) => dataJson(url.pathname.slice(1)));
    const { harvest } = project({
      store: store.url,
      graph: 'urn:example:{name}',
      sources: ['one', 'two'].map((name) => ({ name, url: `${origin}/${name}` })),
    });
    await harvest();
    store.update('DROP GRAPH <urn:example:two>');
    const { one, two } = await harvest();
    assert.deepEqual([one.status, two.status], ['unchanged', 'updated']);
    assert.deepEqual(store.graphs().map(store.identifiers), [['one'], ['two']]);
  });

  it('exits with 2 when every source fails, and on a state file of another version', async () => {
    const { origin } = await serve(() => htmlPage('Gone', 410));
    const { path, harvest } = project({ output: 'out/', sources: [{ name: 'gone', url: `${origin}/data.json` }] });
    assert.equal((await harvest()).code, 2);
    writeFileSync(path('sources.state.jsonl'), '{"format":"crosswalk-state","version":2}\n');
    const { code, stderr } = await crosswalk(['harvest', path('sources.yaml')]);
    assert.deepEqual([code, /state files of version 1, not 2/.test(stderr)], [2, true]);
  });

  it('names the line of a mistake in the file before it asks any server', async () => {
    const { origin, requests } = await serve(() => dataJson('a'));
    for (const [entry, message] of [
      ['ouptut: b.ttl', /:8:5: Unknown key "ouptut". Did you mean "output"/],
      ['output: a.ttl', /:6:5: The source "a" has the file .*a\.ttl too/],
      ['type: cswx', /:8:5: Unknown type "cswx"/],
      ['token-variable: HOME', /:8:5: .*begins with CROSSWALK_SOURCE_/],
      ['lang: en', /:6:5: Give the source an output file/],
    ]) {
      const text = `to: dcat\nsources:\n  - name: a\n    url: ${origin}\n    output: a.ttl\n  - name: b\n    url: ${origin}\n    ${entry}\n`;
      const { code, stderr } = await crosswalk(['harvest', 's.yaml'], { cwd: scratch({ 's.yaml': text }) });
      assert.match(stderr, message);
      assert.equal(code, 2);
    }
    assert.equal(requests.length, 0);
  });
});
