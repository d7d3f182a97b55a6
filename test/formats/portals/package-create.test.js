import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusalsOf } from '#test/support/ckan-site.js';
import { crosswalk, ROOT, scratch } from '#test/support/cli.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';
import { shown, UUID } from './support.js';

const extra = ({ extras }, name) => extras.find(({ key }) => key === name)?.value;

/** Converts to CKAN, and has a site take every package. */
async function created(input, options) {
  const result = await toJson(input, 'ckan', options);
  assert.deepEqual(await refusalsOf(result.records), []);
  return result;
}

describe('packages for package_create', () => {
  it('are refused by the test site as they are by CKAN', async () => {
    const refusals = await refusalsOf([
      { id: UUID, name: 'wells' },
      { id: 'wells-1', name: 'other' },
      { id: UUID, name: 'third' },
      { name: 'wells' },
      { name: 'long', extras: [{ key: 'spatial', value: 'é'.repeat(16_384) }] },
    ]);
    assert.deepEqual(
      refusals.map((reason) => reason.split(':')[0]),
      ['id', 'id', 'name', 'Solr'],
    );
  });

  it('are written from the example catalog and from packages', async () => {
    const packages = ['withheld/ckan-states', 'meaning/harvested-ckan', 'meaning/ckan-extras', 'meaning/ckan-hash'];
    const inputs = [join(ROOT, 'data/examples/data.json'), ...packages.map((name) => fault(`${name}.json`))];
    const { records, summary } = await created(inputs, { defaults: { publisher: 'Water Office' } });
    assert.ok(records.length > 8 && records.length === summary.read);
  });

  it('have the same UUID in every run, and the identifier comes back', async () => {
    const { record, output } = await created(catalog(dataset({ identifier: 'Roads 2020/3' })));
    assert.deepEqual(
      [record.id, extra(record, 'identifier')],
      ['664f170a-67c3-5836-8f8e-415665db5193', 'Roads 2020/3'],
    );
    assert.equal((await toJson({ content: output }, 'dcat-us')).record.identifier, 'Roads 2020/3');
    const again = (await created({ content: output })).record;
    assert.deepEqual([again.id, again.name], [record.id, record.name]);
  });

  it('share no name or id, and keep those that do not clash', async () => {
    const inputs = [shown(), shown({ id: 'b' }), shown({ name: 'lakes' }), shown({ id: 'c', name: 'w'.repeat(100) })];
    const { records } = await created([...inputs, shown({ id: 'd', name: 'w'.repeat(100) })]);
    assert.deepEqual(
      records.map((one) => [one.name.replace(/-[\da-f]{8}$/, '-*'), extra(one, 'original_name'), one.id === UUID]),
      [
        ['wells', undefined, true],
        ['wells-*', 'wells', false],
        ['lakes', undefined, false],
        ['w'.repeat(100), undefined, false],
        [`${'w'.repeat(91)}-*`, 'w'.repeat(100), false],
      ],
    );
    assert.equal(extra(records[2], 'identifier'), UUID);
    const later = await created([...inputs.slice(0, 2), shown({ id: 'e', name: records[1].name })]);
    assert.equal(later.records[2].name, records[1].name);
  });

  it('share no name in a folder either', async () => {
    const cwd = scratch({ 'a.json': shown().content, 'b.json': shown({ id: 'b' }).content });
    await crosswalk(['convert', 'a.json', 'b.json', '--to', 'ckan', '-o', 'out/'], { cwd });
    const packages = readdirSync(join(cwd, 'out')).map((name) => JSON.parse(readFileSync(join(cwd, 'out', name))));
    assert.deepEqual([packages.length, await refusalsOf(packages)], [2, []]);
  });

  it('have no extra that Solr refuses, and say what is left out', async () => {
    const references = Array.from({ length: 2000 }, (_, index) => `https://example.org/paper/${index}`);
    const result = await created(
      catalog(dataset({ references, fits: 'é'.repeat(16_383), over: `${'é'.repeat(16_383)}x` })),
    );
    const kept = JSON.parse(extra(result.record, 'related_documents'));
    assert.deepEqual(kept, references.slice(0, kept.length));
    assert.ok(JSON.stringify(references.slice(0, kept.length + 1)).length > 32_766);
    assert.deepEqual([extra(result.record, 'fits').length, extra(result.record, 'over')], [16_383, undefined]);
    const [list, text] = withCode(result, 'extra-too-long');
    assert.deepEqual([list.field, list.value, text.field], ['references', references[kept.length], 'over']);
  });

  it("have none of the publisher's keys or addresses that CKAN refuses", async () => {
    const result = await created(
      catalog(
        dataset({
          ...Object.fromEntries(['private', 'state', 'plugin_data', 'owner_org', ''].map((key) => [key, 'own'])),
          contactPoint: { fn: 'José', hasEmail: 'mailto:josé@example.org' },
          distribution: [{ accessURL: 'https://example.org/', columns: [{ name: 'depth' }] }],
        }),
      ),
    );
    assert.deepEqual([withCode(result, 'reserved-key').length, withCode(result, 'email-refused').length], [5, 1]);
    assert.equal(result.record.resources[0].columns, '[{"name":"depth"}]');
  });

  it('stay private with no organization, and say that CKAN needs one', async () => {
    const result = await toJson(shown({ private: true, organization: null }), 'ckan');
    assert.deepEqual([result.record.private, withCode(result, 'private-without-organization').length], [true, 1]);
  });
});
