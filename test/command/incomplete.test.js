import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { convertAndReplace } from '#src/cli/replace.js';
import { convert } from '#src/index.js';
import { run } from '#src/node/host.js';
import { oxigraphStore } from '#test/remote/oxigraph-store.js';
import { closeServers } from '#test/remote/server.js';
import { ROOT, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { earlierResult, many, runIn, shell, SITE, snapshot, textOf } from './running.js';

const GOOD = catalog(dataset()).content;
const LONG = many(300);
const XML = readFileSync(join(ROOT, 'data/examples/wetlands-fgdc.xml'), 'utf8');
const FILES = {
  'good.json': GOOD,
  'invalid.json': many(2, { description: undefined }),
  'closed.json': many(2, { accessLevel: 'non-public' }),
  'cut.json': LONG.slice(0, 100_000),
  'cut.json.gz': gzipSync(LONG).subarray(0, 500),
  'one-broken.json': many(2).replace('"r1"', 'r1'),
  'README.txt': 'These are our records.',
};

for (const [name, command] of [
  ['a file', 'convert --to dcat-ap --public-only -o out.ttl'],
  ['a folder', 'convert --to dcat-ap --public-only -o out/'],
  ['a site', `site ${SITE} -o out`],
]) {
  describe(`${name} that a run can't replace in full`, () => {
    const server = createServer((_request, response) => {
      response.writeHead(200, { 'content-length': LONG.length });
      response.write(LONG.slice(0, 100_000), () => response.socket.end());
    });
    let copy;
    before(async () => {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      copy = await earlierResult(`${command} - --report r.json`, FILES);
    });
    after(() => server.close());

    for (const [inputs, said] of [
      ['invalid.json --on-invalid skip', /No record is left to write, so .*out.* is left as it was/],
      ['closed.json', /No record is left to write/],
      ['good.json cut.json', /cut\.json could not be read to its end.*--accept-incomplete.*r\.json stays too/],
      ['good.json cut.json.gz', /cut\.json\.gz could not be read to its end/],
      ['good.json URL', /data\.json: The connection broke/],
    ]) {
      it(`stays, and so does its report: ${inputs}`, async () => {
        const cwd = copy();
        const before = snapshot(cwd);
        const words = inputs.replace('URL', `http://127.0.0.1:${server.address().port}/data.json`);
        const { code, stderr } = await runIn(cwd, `${command} ${words} --report r.json`);
        assert.match(stderr, said);
        assert.deepEqual([code, snapshot(cwd)], [2, before]);
      });
    }

    it('is replaced with --accept-incomplete, and for single records and stray files without it', async () => {
      for (const inputs of ['cut.json --accept-incomplete', 'invalid.json one-broken.json README.txt']) {
        const cwd = copy();
        const { code } = await runIn(cwd, `${command} good.json ${inputs}`);
        const results = Object.entries(snapshot(cwd)).filter(([path]) => path.startsWith('out'));
        assert.deepEqual([code, results.some(([, text]) => text.includes('"lakes"'))], [1, true], inputs);
      }
    });

    it('is written where no result stands yet', async () => {
      const cwd = scratch(FILES);
      assert.equal((await runIn(cwd, `${command} good.json cut.json`)).code, 1);
      assert.ok(Object.keys(snapshot(cwd)).some((path) => /^out.*\.ttl$/.test(path)));
    });

    it('leaves a report that replaces none, to say why', async () => {
      const cwd = copy();
      const { code } = await runIn(cwd, `${command} invalid.json --on-invalid skip --report new.json`);
      const { summary } = JSON.parse(textOf(cwd, 'new.json'));
      assert.deepEqual([code, summary.invalid, summary.written], [2, 2, 0]);
    });
  });
}

describe('an input among several', () => {
  async function brokenOff(name, content) {
    const result = await run([catalog(dataset()), { name, content }], { to: 'dcat' });
    result.output.close();
    assert.ok(result.summary.unreadable > 0, content);
    return result.brokenOff;
  }

  it('has broken off wherever its syntax shows a cut', async () => {
    const written = async (to, syntax) => (await convert(catalog(dataset()), { to, syntax })).output;
    const upTo = (text, words) => text.slice(0, text.indexOf(words) + 3);
    for (const [name, content] of [
      ['empty.json', ''],
      ['unflushed.json', '\0'.repeat(4096)],
      ['start.json', '{ "conf'],
      ['start.xml', '<?xml version="1.0"?><meta'],
      ['middle.xml', XML.slice(0, XML.length / 2)],
      ['end.xml', XML.trimEnd().slice(0, -1)],
      ['a.csv', upTo(await written('csv'), 'district')],
      ['a.html', upTo(await written('schema-org', 'script'), 'district')],
      ['a.ttl', upTo(await written('dcat', 'turtle'), 'district')],
      ['a.rdf', upTo(await written('dcat', 'rdfxml'), 'district')],
      ['a.jsonld', upTo(await written('dcat', 'jsonld'), 'district')],
    ])
      assert.equal(await brokenOff(name, content), name);
  });

  it('has not when it is one broken record, or no catalog', async () => {
    for (const [name, content] of [
      ['ampersand.xml', XML.replace('</title>', ' & more</title>')],
      ['package.json', '{ "private": true }'],
      ['style.xml', '<style color="red"/>'],
      ['index.html', '<!doctype html><html><p>Our records'],
      ['notes.txt', '[draft] Our records'],
    ])
      assert.equal(await brokenOff(name, content), undefined, name);
  });
});

describe('a graph store', () => {
  after(closeServers);

  it('is not loaded unless the report could be written', async () => {
    const store = await oxigraphStore();
    const cwd = scratch({ 'a.json': GOOD, 'b.json': many(1) });
    const flags = `--store ${store.url} --graph urn:example:g`;
    assert.equal((await runIn(cwd, `load a.json ${flags}`)).code, 0);
    const { code, stderr } = await shell(cwd, `ulimit -f 1; crosswalk load b.json ${flags} --report r.html`);
    assert.match(stderr, /^crosswalk: r\.html: /);
    assert.deepEqual([code, store.identifiers('urn:example:g')], [2, ['lakes']]);
  });

  it("is not loaded when the caller's review refuses what it sees", async () => {
    const place = { name: 'g', options: { to: 'dcat' }, isTaken: () => true, deliver: () => assert.fail('loaded') };
    const review = (output, { summary }) => ({ refusal: `${summary.written} ${[...output.records()][0].identifier}` });
    await assert.rejects(convertAndReplace(catalog(dataset()), place, { quiet: true }, review), { message: '1 lakes' });
  });
});
