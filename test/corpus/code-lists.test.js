import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { readPackageFile } from '#src/node/package-files.js';
import { dataFile } from '#src/values/code-list.js';
import { entryOf, euTable } from '#src/values/eu-table.js';
import { scratch } from '#test/support/cli.js';
import { check, shared } from '#test/support/shared.js';
import { euTables } from '../../scripts/eu-tables.js';

const asTriples = (input) => convert(input, { to: 'dcat-ap', syntax: 'ntriples', onInvalid: 'skip' });

async function assertOnTheLists({ output }) {
  const { wrong, total, text } = await check('dcat-ap-mdr', join(scratch({ 'out.nt': output }), 'out.nt'));
  assert.deepEqual([wrong, total], [0, 1], text);
}

describe("the EU's code lists", () => {
  it("are in data/ as the publishers' files have them", async () => {
    assert.equal(readPackageFile('data/eu-tables.json'), await euTables(shared('official')));
  });

  it('hold every code that a converter writes', () => {
    for (const [name, table] of [
      ['access-levels', 'access-right'],
      ['file-types', 'file-type'],
      ['frequencies', 'frequency'],
    ]) {
      const lacking = dataFile(name).filter(({ code }) => !Object.hasOwn(euTable(table).codes, code));
      assert.deepEqual(lacking, [], name);
    }
    for (const { code, label } of dataFile('data-themes')) assert.equal(entryOf('data-theme', code)[0], label);
    const language = new RegExp(`^(?:${euTable('language').pattern})$`);
    for (const { code } of dataFile('languages')) assert.match(code, language);
  });

  it('are given their dates in the manual', () => {
    const manual = readFileSync(new URL('../../docs/rdf.md', import.meta.url), 'utf8');
    const tables = dataFile('code-lists').flatMap((row) => (row.name === 'hvd-categories' ? [] : (row.euTable ?? [])));
    for (const name of tables) assert.ok(manual.includes(`| ${euTable(name).date ?? 'Undated'}`), name);
  });

  it('give the federal catalogs only listed values, and one IRI for CC0', async () => {
    const result = await asTriples(shared('corpus/dcat-us/federal'));
    assert.ok(result.summary.written >= 3355);
    const zero = result.output.matchAll(/terms\/license> <(\S*(?:\/zero\/|cc-zero)\S*)>/g);
    assert.deepEqual(
      [...new Set([...zero].map(([, iri]) => iri))],
      ['https://creativecommons.org/publicdomain/zero/1.0/'],
    );
    await assertOnTheLists(result);
  });

  it("give Virginia's records only listed values, and an EU theme", async () => {
    const result = await asTriples(shared('corpus/iso19139/virginia'));
    const themed = new Set(result.output.match(/^\S+(?= <\S+dcat#theme> <\S+\/authority\/data-theme\/)/gm));
    assert.deepEqual([result.summary.written, themed.size >= 1200], [1260, true]);
    await assertOnTheLists(result);
  });
});
