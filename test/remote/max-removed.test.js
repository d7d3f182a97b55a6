import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS } from '#src/formats/table.js';
import { run } from '#src/node/host.js';
import { judgeRemoval } from '#src/remote/removal.js';
import { readRoll, removalInFile } from '#src/remote/sources/read-back.js';
import { many, runIn } from '#test/command/running.js';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { assertRefused, filled, PLACES } from './places.js';
import { closeServers, serve } from './server.js';

describe('records that vanish from a source', () => {
  let text, url;
  beforeEach(async () => {
    text = many(10);
    url = `${(await serve(() => text)).origin}/data.json`;
  });
  afterEach(closeServers);
  const REFUSED = /6 of 10 records have vanished, and --max-removed lets no more than (?:5|50%) be removed/;

  for (const [name, place] of Object.entries(PLACES)) {
    it(`leave ${name} as it was beyond --max-removed, and are warned of without it`, async () => {
      const earlier = await filled(place, url);
      text = many(4);
      await assertRefused(earlier, REFUSED, '--max-removed 50% --accept-incomplete');
      const { code, stderr } = await earlier.run('--quiet');
      assert.match(stderr, /Warning: 6 of 10 records have vanished/);
      assert.equal(code, 0);
    });

    if (!name.includes('source')) continue;
    it(`are counted in ${name} itself when the state is gone`, async () => {
      const earlier = await filled(place, url);
      writeFileSync(join(earlier.cwd, 's.state.jsonl'), '{"format":"crosswalk-state","version":1}\n');
      text = many(4);
      await assertRefused(earlier, REFUSED, '--max-removed 5');
    });
  }

  it('are counted by name, so that new ones do not make up for them', async () => {
    const earlier = await filled(PLACES['a graph'], url);
    text = many(10).replace(/"r([4-9])"/g, '"new$1"');
    await assertRefused(earlier, REFUSED, '--max-removed 5');
  });

  it('are counted by reading the graph of a store that answers no query', async () => {
    const beforeStore = (request) => (request.url.pathname === '/query' ? { status: 404 } : undefined);
    const earlier = await filled(PLACES['a graph'], url, { beforeStore });
    text = many(4);
    await assertRefused(earlier, REFUSED, '--max-removed 5');
  });

  it("are limited by a config file, and by a source's own key before the command line", async () => {
    const files = { 'c.yaml': 'max-removed: 5' };
    const single = await filled(PLACES['a file'], url, { files, flags: '--config c.yaml' });
    const listed = await filled(PLACES["a source's file"], url, { own: { 'max-removed': '50%' } });
    text = many(4);
    await assertRefused(single, REFUSED);
    await assertRefused(listed, REFUSED, '--max-removed 100% --force');
  });

  it('can not be counted in a file that is no catalog, which --max-removed then keeps', async () => {
    const earlier = await filled(PLACES['a file'], url);
    writeFileSync(join(earlier.cwd, 'out.ttl'), 'Notes');
    await assertRefused(earlier, /can't be read back/, '--max-removed 5');
    rmSync(join(earlier.cwd, 'out.ttl'));
    assert.equal((await earlier.run('--max-removed 0')).code, 0);
  });

  it('pass up to the limit, and are warned of above one half', () => {
    const verdict = (removed, most, isPercent) =>
      Object.keys(judgeRemoval({ earlier: 10, removed }, { maxRemoved: most && { most, isPercent } }, [])).join();
    assert.deepEqual([verdict(5), verdict(6)], ['', 'warning']);
    assert.deepEqual([verdict(3, 3), verdict(4, 3), verdict(6, 6)], ['', 'refusal', 'warning']);
    assert.deepEqual([verdict(3, 30, true), verdict(3, 29.9, true)], ['', 'refusal']);
  });

  it('need a limit that is a number or a share', async () => {
    for (const limit of ['half', '101%', '1.5']) {
      const { code, stderr } = await runIn(scratch(), `harvest ${url} --to dcat --max-removed ${limit}`);
      assert.deepEqual([code, /Give a number of records/.test(stderr)], [2, true]);
    }
  });

  for (const { name: to } of FORMATS.filter(({ reader, writer }) => reader && writer)) {
    it(`are counted in ${to}, however it spells identifiers`, async () => {
      const of = (...ids) =>
        catalog(...ids.map((id) => dataset({ identifier: `Lakes ${id}/2`, title: `Lakes ${id}` })));
      const options = { to, validate: false, jobs: 1 };
      const { output } = await run(of(2, 3, 4), options);
      const file = `earlier${output.extension}`;
      const path = join(scratch({ [file]: await (await run(of(1, 2, 3), options)).output.bytes() }), file);
      assert.deepEqual(await removalInFile(await readRoll(path, options), output, options), { earlier: 3, removed: 1 });
      output.close();
    });
  }
});
