import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { toJson, withCode } from '#test/support/records.js';
import { judge, shared } from '#test/support/shared.js';

const datasetsOf = (path) => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')).dataset;

const fieldsOf = (dataset) => new Set([...Object.keys(dataset), '@type']);

/** The paths at which a value differs from its twin, among the fields that both have. */
function differences(ours, twin, path) {
  if (ours === undefined || twin === undefined) return [];
  const isTree = typeof ours === 'object' && !(Array.isArray(ours) && typeof ours[0] === 'string');
  if (isTree) return Object.keys(ours).flatMap((key) => differences(ours[key], twin[key], `${path}.${key}`));
  return JSON.stringify(ours) === JSON.stringify(twin) ? [] : [path];
}

describe('the official inventory templates', () => {
  for (const [name, differing] of [
    ['catalog-sample', ['.0.identifier']],
    ['catalog-sample-extended', ['.1.keyword']],
  ]) {
    it(`${name}.csv has the values of its JSON twin`, async () => {
      const { records } = await toJson(shared(`corpus/csv/${name}.csv`), 'dcat-us');
      const twins = datasetsOf(shared(`corpus/dcat-us/other/${name}.json`));
      assert.deepEqual(records.map(fieldsOf), twins.map(fieldsOf));
      assert.deepEqual(differences(records, twins, ''), differing);
    });
  }

  for (const name of readdirSync(shared('corpus/csv'))) {
    it(`${name} becomes a data.json that data.gov accepts`, async () => {
      const { output, summary } = await convert(shared(`corpus/csv/${name}`), { to: 'dcat-us' });
      const { wrong, total, text } = await judge('dcat-us', join(scratch({ 'data.json': output }), 'data.json'));
      assert.deepEqual([summary.from, wrong, total], [['csv'], 0, 3], text);
    });
  }
});

describe('the federal corpus through a table', () => {
  const folder = shared('corpus/dcat-us/federal');
  for (const to of ['csv', 'xlsx']) {
    it(`comes back from ${to}`, async () => {
      const dataset = readdirSync(folder).flatMap((name) => datasetsOf(join(folder, name)));
      const files = { 'before.json': JSON.stringify({ dataset }) };
      const there = await convert({ name: 'before.json', content: files['before.json'] }, { to, validate: false });
      const back = await convert({ name: 'table', content: there.bytes }, { to: 'dcat-us', validate: false });
      const place = scratch({ ...files, 'after.json': back.output });
      const { wrong, total, text } = await judge('round-trip', join(place, 'before.json'), join(place, 'after.json'));
      // Each repair takes one value away and puts another in its place, and nothing else may change.
      const repairs = ['cell-half-character', 'key-case'].flatMap((code) => withCode(there, code));
      assert.equal(wrong, 2 * repairs.length, text);
      assert.ok(wrong / total <= 0.001, text);
    });
  }
});
