import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#test/support/cli.js';
import { catalog } from '#test/support/records.js';
import { FAULTS, many, runIn, SITE, snapshot, textOf } from './running.js';

describe('the names of results', () => {
  const SLUG = 'https-geodata-example-org-geonetwork-srv-eng-catalog-collections-main-records-it';

  it('differ for two records with the same slug and hash, and stay as they are for one alone', async () => {
    const text = readFileSync(join(FAULTS, 'file-names-collide.json'), 'utf8');
    const records = JSON.parse(text).dataset;
    const cwd = scratch({ 'both.json': text, 'second.json': catalog(records[1]).content });
    const convert = (name) => runIn(cwd, `convert ${name}.json --to dcat --no-validate -o ${name}/`);
    for (const name of ['both', 'both', 'second']) assert.equal((await convert(name)).code, 0);
    const released = `${SLUG}-22c3f244.ttl`;
    const names = readdirSync(join(cwd, 'both'));
    assert.deepEqual([names.length, readdirSync(join(cwd, 'second'))], [2, [released]]);
    const other = names.find((name) => name !== released);
    assert.ok(textOf(cwd, 'both', released).includes(records[0].identifier));
    assert.ok(textOf(cwd, 'both', other).includes(records[1].identifier));
    assert.match((await runIn(cwd, 'convert second.json --to dcat -o both/')).stderr, /still holds 1 record/);
  });

  for (const [line, said] of [
    ['convert in.json --to dcat-us -o here/out.json --report out.json', /would write over/],
    [`site in.json ${SITE} -o out --report out/data.json`, /belongs to the site/],
    [`site in.json ${SITE} -o out --report here/out/Index.html`, /belongs to the site/],
    [`site in.json ${SITE} -o out --report out/datasets/r.html`, /belongs to the site/],
    ['convert in.json --to dcat -o in.json/', /^crosswalk: in\.json\/: [^\n]+\n$/],
    ['convert in.json --to dcat -o out --report out/r.json', /^crosswalk: out\/r\.json: [^\n]+\n$/],
  ]) {
    it(`are refused when they clash: ${line}`, async () => {
      const cwd = scratch({ 'in.json': many(1) });
      symlinkSync('.', join(cwd, 'here'));
      const { code, stderr } = await runIn(cwd, line);
      assert.match(stderr, said);
      assert.deepEqual([code, readdirSync(cwd)], [2, ['here', 'in.json']]);
    });
  }

  it('may put a report into the folder that the run makes', async () => {
    const cwd = scratch({ 'in.json': many(1) });
    await runIn(cwd, 'convert in.json --to dcat -o a/ --report a/r.json');
    await runIn(cwd, `site in.json ${SITE} -o b --report b/r.json`);
    for (const folder of ['a', 'b']) assert.equal(JSON.parse(textOf(cwd, folder, 'r.json')).summary.written, 1);
  });

  it("never give a record's file to the report, nor a folder's place to a record", async () => {
    const cwd = scratch({ 'in.json': many(2) });
    const line = 'convert in.json --to dcat-us -o out/';
    await runIn(cwd, line);
    const last = join('out', readdirSync(join(cwd, 'out')).at(-1));
    const assertRefused = async (more, said) => {
      const before = snapshot(cwd);
      const { code, stderr } = await runIn(cwd, `${line} --default theme=Changed${more}`);
      assert.match(stderr, said);
      assert.deepEqual([code, snapshot(cwd)], [2, before]);
    };
    await assertRefused(` --report ${last}`, /Two results would have this name/);
    rmSync(join(cwd, last));
    await assertRefused(` --report ${last}`, /Two results would have this name/);
    mkdirSync(join(cwd, last, 'mine'), { recursive: true });
    await assertRefused('', /This is a folder/);
  });
});
