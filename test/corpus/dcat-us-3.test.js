import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { scratch } from '../support/cli.js';
import { jsonInput, toJson } from '../support/records.js';
import { judge, shared } from '../support/shared.js';
import { fullCatalog, readJson } from './json-profiles/mutations.js';

/** Every value with its path of keys. One value and a list of one are the same. */
function valuesOf(node, path = '') {
  if (Array.isArray(node)) return node.flatMap((item) => valuesOf(item, path));
  if (typeof node !== 'object') return [`${path} = ${node}`];
  return Object.entries(node).flatMap(([key, value]) => (key === '@type' ? [] : valuesOf(value, `${path}.${key}`)));
}

/** What is minted for a record that data.gov's harvester would drop without it. */
const MINTED = /(?:\.identifier\.@id|\.service\.identifier) = urn:uuid:/;

function assertIntact(written, source) {
  const given = valuesOf(source).toSorted();
  const values = valuesOf(written).filter((value) => given.includes(value) || !MINTED.test(value));
  assert.deepEqual(values.toSorted(), given);
}

function judged(output) {
  return judge('dcat-us-3', join(scratch({ 'data.json': output }), 'data.json'));
}

describe('DCAT-US 3.0 and the corpus', () => {
  it('migrates the federal catalogs, but for records that lack a required fact', async () => {
    const options = { to: 'dcat-us-3', onInvalid: 'skip' };
    const { output, findings, summary } = await convert(shared('corpus/dcat-us/federal'), options);
    const { wrong, total, text } = await judged(output);
    assert.equal(wrong, 0, text);
    assert.ok(total >= 3345 && total === summary.written, text);
    for (const { severity, code } of findings) assert.ok(severity !== 'error' || code.endsWith('-missing'), code);
    assert.equal(JSON.parse(output).datasetSeries.flatMap(({ seriesMember }) => seriesMember).length, 546);
  });

  it('gives no false pass for other sources', async () => {
    const sources = ['dcat-us/other', 'ckan', 'socrata', 'dcat', 'pod-1.0', 'iso19115-3', 'iso19139-che'];
    const inputs = sources.map((name) => shared(`corpus/${name}`));
    const { wrong, total, text } = await judged((await convert(inputs, { to: 'dcat-us-3', onInvalid: 'skip' })).output);
    assert.ok(wrong === 0 && total > 950, text);
  });

  for (const name of readdirSync(shared('corpus/dcat-us-3'))) {
    it(`gives back the values of ${name}`, async () => {
      const path = shared(`corpus/dcat-us-3/${name}`);
      const source = readJson(path);
      const { document, record } = await toJson(path, 'dcat-us-3');
      assertIntact(source['@type'] === 'Dataset' ? record : document, source);
    });
  }

  it('gives back every field of every class of the schema', async () => {
    const source = fullCatalog(shared('official'));
    const { document, output, findings } = await toJson(jsonInput(source), 'dcat-us-3');
    assertIntact(document, source);
    assert.deepEqual(findings, []);
    assert.equal((await judged(output)).wrong, 0);
  });
});
