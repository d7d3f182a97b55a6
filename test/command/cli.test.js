import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const GOOD = catalog(dataset()).content;
const FILES = {
  'good.json': GOOD,
  'bad.json': catalog(dataset({ title: '' })).content,
  'cut.json': GOOD.slice(0, 150),
  'old.ttl': 'earlier',
};
const textOf = (...path) => readFileSync(join(...path), 'utf8');

describe('the command', () => {
  it('reads standard input, writes standard output, and sums up on standard error', async () => {
    const { code, stdout, stderr } = await crosswalk(['convert', '-', '--to', 'uk', '--default', 'license=OGL'], {
      input: GOOD,
    });
    assert.deepEqual([code, JSON.parse(stdout)[0].title], [0, 'Lakes']);
    assert.match(stderr, /^✔ 1 record conforms to uk\./);
  });

  it('takes the syntax from the name of the output, and writes the report', async () => {
    const cwd = scratch(FILES);
    const { code } = await crosswalk('convert bad.json --to dcat-ap -o out/c.rdf --report r.json'.split(' '), { cwd });
    assert.match(textOf(cwd, 'out/c.rdf'), /^<\?xml/);
    const { findings, summary } = JSON.parse(textOf(cwd, 'r.json'));
    assert.deepEqual([code, summary.read, summary.written, summary.invalid, summary.unreadable], [1, 1, 1, 1, 0]);
    const { severity, kind, record, source } = findings.find((finding) => finding.code === 'title-missing');
    assert.deepEqual(
      [severity, kind, record, source.file, source.line, source.path],
      ['error', 'violation', 'lakes', 'bad.json', 6, 'dataset[0].title'],
    );
  });

  it('writes one file a record, whatever the identifiers hold', async () => {
    const cwd = scratch({
      'in.json': catalog(...['../../x', 'A', 'a', '..'].map((identifier) => dataset({ identifier }))).content,
    });
    for (let round = 0; round < 2; round++)
      await crosswalk('convert in.json --to schema-org --syntax script -o out/'.split(' '), { cwd });
    const names = readdirSync(join(cwd, 'out'));
    assert.deepEqual(
      [names.filter((name) => /^[a-z\d-]+\.html$/.test(name)).length, names.length, readdirSync(cwd)],
      [4, 4, ['in.json', 'out']],
    );
  });

  for (const [words, exit, message] of [
    ['convert gone.json --to dcat', 2, /^crosswalk: gone\.json: There is no such file or folder\.\n$/],
    ['convert cut.json --to dcat', 2, /^crosswalk: cut\.json:\d+[^\n]+\n$/],
    ['convert good.json --to dact', 2, /^crosswalk: Unknown format "dact"[^\n]+\n$/],
    ['convert good.json', 2, /with --to/],
    ['convert good.json --to dcat --repot x', 2, /Did you mean --report/],
    ['convert good.json --to dcat --report r.doc', 2, /End its name in/],
    ['convert bad.json --to dcat --on-invalid fail', 1, /Nothing was written/],
  ]) {
    it(`leaves an existing output alone after: ${words}`, async () => {
      const cwd = scratch(FILES);
      const { code, stderr } = await crosswalk([...words.split(' '), '-o', 'old.ttl'], { cwd });
      assert.match(stderr, message);
      assert.deepEqual([code, textOf(cwd, 'old.ttl'), readdirSync(cwd)], [exit, 'earlier', Object.keys(FILES).sort()]);
    });
  }

  it('points a city to the non-federal profile', async () => {
    const cwd = scratch({ 'city.json': catalog(dataset({ bureauCode: undefined })).content });
    const federal = await crosswalk(['validate', 'city.json'], { cwd });
    assert.match(federal.stderr, /Hint: [^]*dcat-us-non-federal/);
    assert.deepEqual(
      [federal.code, (await crosswalk('validate city.json --profile dcat-us-non-federal'.split(' '), { cwd })).code],
      [1, 0],
    );
  });

  it('takes flags from a config file, under those of the command line', async () => {
    const config =
      'to: uk\noutput: out.json\non-invalid: skip\ndefaults:\n  license: OGL\n  theme: [a, b]\n  rights: Theirs';
    const cwd = scratch({ ...FILES, 'sub/run.yaml': config, 'typo.yaml': 'to: uk\nprofil: uk' });
    await crosswalk('convert good.json --config sub/run.yaml --to dcat-us --default rights=Mine'.split(' '), { cwd });
    const [record] = JSON.parse(textOf(cwd, 'sub/out.json')).dataset;
    assert.deepEqual([record.theme, record.rights], [['a', 'b'], 'Mine']);
    assert.equal((await crosswalk('validate good.json --config sub/run.yaml'.split(' '), { cwd })).code, 0);
    assert.match(
      (await crosswalk('validate good.json --config typo.yaml'.split(' '), { cwd })).stderr,
      /typo\.yaml:2:1: .*Did you mean "profile"/,
    );
  });

  it('lists formats and profiles, and shows examples in its help', async () => {
    assert.match((await crosswalk(['formats'])).stdout, /^socrata +yes {2,}Socrata[^]*^dcat-us-non-federal /m);
    const { code, stdout } = await crosswalk(['convert', '--help']);
    assert.deepEqual([code, /Examples:\n {2}crosswalk convert/.test(stdout)], [0, true]);
  });
});
