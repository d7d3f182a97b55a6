import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const GOOD = catalog(dataset()).content;

describe('a slip on the command line', () => {
  const cwd = scratch({
    'good.json': GOOD,
    'closed.json': catalog(dataset({ identifier: 'other', accessLevel: 'non-public' })).content,
    'other.json': catalog(dataset({ identifier: 'other' })).content,
    'table.csv': 'Title,Description,Number\nLakes,All lakes,7\n',
    'unchecked.yaml': 'no-validate: true\n',
  });
  const run = (line) => crosswalk(line.split(' '), { cwd });

  for (const [line, code, said] of [
    ['validate good.json --report ./good.json', 2, /would write over/],
    ['convert good.json --to dcat-us -o out.json --report out.json', 2, /would write over/],
    ['convert good.json --to ttl', 2, /--syntax turtle, and give --to one of dcat, dcat-ap/],
    ['convert good.json --to dcat-us -o out.xlsx', 0, /is a \.json file, though its name ends in \.xlsx/],
    ['convert good.json --to dcat --config unchecked.yaml', 0, /not checked/],
    ['convert table.csv --to dcat-us', 1, /Unknown columns: Number \(1\)[^]*Hint: If an unknown column/],
    ['harvest good.json --to dcat -o out.ttl', 2, /This is a catalog/],
  ]) {
    it(`is named: ${line}`, async () => {
      const result = await run(line);
      assert.match(result.stderr, said);
      assert.deepEqual([result.code, readFileSync(join(cwd, 'good.json'), 'utf8')], [code, GOOD]);
    });
  }

  it('tells of records that an earlier run left in the folder', async () => {
    await run('convert good.json other.json --to dcat -o records/');
    assert.match((await run('convert good.json --to dcat -o records/')).stderr, /still holds 1 record .* other-/);
  });

  it('warns, in a quiet run too, that such records may be ones that are withheld now', async () => {
    await run('convert good.json other.json --to dcat -o public/');
    const { stderr } = await run('convert good.json closed.json --to dcat --public-only -q -o public/');
    assert.match(stderr, /still holds 1 record .* other-.*may be ones that are not public/);
  });
});
