import assert from 'node:assert/strict';
import { existsSync, linkSync, lstatSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { atRename, earlierResult, many, runIn, shell, SITE, snapshot, start, textOf } from './running.js';

const GOOD = many(2);
const withOne = (changes) => catalog(dataset(), dataset({ identifier: 'other', ...changes })).content;
const origs = (cwd) => Object.keys(snapshot(cwd)).filter((path) => path.endsWith('.orig'));

describe('an input that a result replaces', () => {
  for (const [way, words, kept] of [
    ['its own name', 'in/a.json -o in/a.json', 'in/a.json'],
    ['a link as the output', 'in/a.json -o link.json', 'in/a.json'],
    ['a link as the input', 'link.json -o in/a.json', 'in/a.json'],
    ['a hard link', 'in/a.json -o hard.json', 'hard.json'],
    ['its folder', 'in -o in/a.json', 'in/a.json'],
    ['standard input', '- -o in/a.json < in/a.json', 'in/a.json'],
  ]) {
    it(`is kept when it is named by ${way}`, async () => {
      const cwd = scratch({ 'in/a.json': GOOD });
      symlinkSync('in/a.json', join(cwd, 'link.json'));
      linkSync(join(cwd, 'in/a.json'), join(cwd, 'hard.json'));
      const { code, stderr } = await shell(cwd, `crosswalk convert --to ckan ${words}`);
      assert.ok(stderr.includes(`The original is kept as ${kept}.orig.`), stderr);
      assert.deepEqual([code, origs(cwd), textOf(cwd, `${kept}.orig`)], [0, [`${kept}.orig`], GOOD]);
      assert.match(textOf(cwd, kept), /"notes"/);
      assert.ok(lstatSync(join(cwd, 'link.json')).isSymbolicLink());
    });
  }

  it('never takes the place of an earlier original, and is not kept twice', async () => {
    const cwd = scratch({ 'a.json.orig': 'earlier' });
    for (let round = 0; round < 2; round++) {
      writeFileSync(join(cwd, 'a.json'), GOOD);
      assert.match((await runIn(cwd, 'convert a.json --to ckan -o a.json')).stderr, /kept as a\.json\.2\.orig/);
    }
    assert.deepEqual(
      origs(cwd).map((name) => textOf(cwd, name)),
      [GOOD, 'earlier'],
    );
  });

  it('is kept on a disk that has no hard links, and put back after a kill', async () => {
    const cwd = scratch({ 'a.json': GOOD });
    const line = 'convert a.json --to ckan -o a.json';
    const noLinks = "fs.linkSync = () => { throw Object.assign(new Error('no links'), { code: 'EPERM' }); };";
    for (const disk of ['', noLinks]) {
      const { ended } = start(cwd, line, disk + atRename(/a\.json$/, "process.kill(process.pid, 'SIGKILL')"));
      assert.deepEqual([await ended, snapshot(cwd)], ['SIGKILL', { 'a.json': GOOD }]);
    }
    assert.deepEqual([await start(cwd, line, noLinks).ended, textOf(cwd, 'a.json.orig')], [0, GOOD]);
  });

  it('is simply rewritten in its own format when nothing is left out', async () => {
    const cwd = scratch({ 'a.json': GOOD });
    const { code } = await runIn(cwd, 'convert a.json --to dcat-us --default theme=Water -o a.json');
    assert.deepEqual([code, readdirSync(cwd), /Water"\s*\]/.test(textOf(cwd, 'a.json'))], [0, ['a.json'], true]);
  });

  const markup = JSON.stringify({ '@context': 'https://schema.org/', '@type': 'Dataset', name: 'Lakes' });
  for (const [loss, name, content, flags] of [
    ['a record is skipped', 'a.json', withOne({ title: '' }), 'dcat-us --on-invalid skip'],
    ['a record is withheld', 'a.json', withOne({ accessLevel: 'non-public', rights: 'No' }), 'dcat-us --public-only'],
    ['a record is unreadable', 'a.json', withOne({}).replace('"other"', 'other'), 'dcat-us'],
    ['a value is left out', 'a.json', GOOD.replace('"title"', '"title": "First", "title"'), 'dcat-us'],
    [
      'it is a whole page',
      'a.html',
      `<p>Hi</p><script type="application/ld+json">${markup}</script>`,
      'schema-org --syntax script',
    ],
  ]) {
    it(`is kept in its own format too when ${loss}`, async () => {
      const cwd = scratch({ [name]: content });
      await runIn(cwd, `convert ${name} -o ${name} --to ${flags}`);
      assert.equal(textOf(cwd, `${name}.orig`), content);
    });
  }

  const SETTINGS = {
    'map.yaml': 'extends: base.yaml\n',
    'base.yaml': 'extends: dcat-us\n',
    'rules.ttl': '[] <http://www.w3.org/ns/shacl#targetClass> <http://www.w3.org/ns/dcat#Dataset> .\n',
    'facts.ttl': '<urn:example:a> a <urn:example:b> .\n',
    'run.json': '{ "quiet": false }',
    'frame.json': '{ "@type": "http://www.w3.org/ns/dcat#Dataset" }',
  };
  for (const name of Object.keys(SETTINGS)) {
    it(`is kept when it is a setting: ${name}`, async () => {
      const cwd = scratch({ ...SETTINGS, 'a.json': GOOD });
      const flags = '--mapping map.yaml --shapes rules.ttl --vocabulary facts.ttl --config run.json --frame frame.json';
      const { stderr } = await runIn(cwd, `convert a.json --to dcat --syntax jsonld ${flags} -o ${name}`);
      assert.deepEqual(origs(cwd), [`${name}.orig`], stderr);
      assert.equal(textOf(cwd, `${name}.orig`), SETTINGS[name]);
    });
  }

  it('is kept when a folder of records is written over itself', async () => {
    const cwd = (await earlierResult('convert - --to dcat-us -o out/'))();
    const before = Object.values(snapshot(join(cwd, 'out')));
    assert.match(
      (await runIn(cwd, 'convert out --to ckan -o out/')).stderr,
      /kept as out\/r0-\w+\.json\.orig.* 2 more/,
    );
    assert.deepEqual(
      origs(cwd).map((name) => textOf(cwd, name)),
      before,
    );
  });

  describe('in the folder of a site', () => {
    const site = (cwd, input) => runIn(cwd, `site ${input} ${SITE} -o out`);
    let copy;
    before(async () => (copy = await earlierResult(`site - ${SITE} -o out`)));

    it('is kept, also when the next site is built', async () => {
      const cwd = copy();
      writeFileSync(join(cwd, 'out/data.json'), GOOD);
      writeFileSync(join(cwd, 'out/assets/more.json'), withOne({}));
      assert.match((await site(cwd, 'out/data.json out/assets/more.json')).stderr, /The original is kept as out\//);
      assert.equal((await site(cwd, 'out/data.json.orig')).code, 0);
      assert.deepEqual(
        [textOf(cwd, 'out/data.json.orig'), textOf(cwd, 'out/assets.orig/more.json')],
        [GOOD, withOne({})],
      );
    });

    for (const [what, changes] of [
      ['record', { accessLevel: 'non-public' }],
      ['part', { related: { title: 'Closed', accessLevel: 'non-public' } }],
    ]) {
      it(`is not replaced when its copy would publish a withheld ${what}`, async () => {
        const cwd = copy();
        writeFileSync(join(cwd, 'out/data.json'), withOne(changes));
        const before = snapshot(cwd);
        const { code, stderr } = await site(cwd, 'out/data.json');
        assert.match(stderr, /would replace its input out\/data\.json.*Move the input out of the folder/);
        assert.deepEqual([code, snapshot(cwd)], [2, before]);
      });
    }
  });

  it('is no earlier result that the run did not read', async () => {
    const cwd = scratch({ 'a.json': GOOD, 'b.json': GOOD });
    assert.equal((await runIn(cwd, 'convert a.json --to ckan -o b.json')).code, 0);
    assert.ok(!existsSync(join(cwd, 'b.json.orig')));
  });
});

describe('an input that another result would land on', () => {
  for (const line of [
    'validate in --report in/a.json',
    'validate in/a.json --report hard.json',
    'validate - --report in/a.json < in/a.json',
    'convert in --to dcat -o out.ttl --report in/a.json',
    `site in ${SITE} -o out --report in/a.json`,
    'validate in --config run.json --report run.json',
    'convert in --to dcat >> in/a.json',
  ]) {
    it(`stops the run: ${line}`, async () => {
      const cwd = scratch({ 'in/a.json': GOOD, 'run.json': '{}' });
      linkSync(join(cwd, 'in/a.json'), join(cwd, 'hard.json'));
      const before = snapshot(cwd);
      const { code, stderr } = await shell(cwd, `crosswalk ${line}`);
      assert.match(stderr, /^crosswalk: [^\n]+ this run reads[^\n]+\n$/);
      assert.deepEqual([code, snapshot(cwd)], [2, before]);
    });
  }
});
