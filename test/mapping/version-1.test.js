import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { ROOT, scratch } from '#test/support/cli.js';
import { catalog, dataset, jsonInput, toJson } from '#test/support/records.js';
import { fieldsOf } from './support.js';

/** The mappings of release 0.1.0: the built-in ones, and those of its manual. */
const RELEASED = join(ROOT, 'test/fixtures/mappings/version-1');
const manual = (name) => join(RELEASED, 'manual', name);
const textOf = (path) => readFileSync(path, 'utf8');
const own = (content) => ({ name: 'own.yaml', content });

/** A released file in the place of today's, so that it has its format's code and converters. */
const inPlaceOf = (name) =>
  own(`extends: ${name}\n${textOf(join(RELEASED, 'built-in', `${name}.yaml`)).replace(/^extends: .*\n/m, '')}`);

/** Each placeholder of a fixture becomes a text of its own. */
function rich(name) {
  let count = 0;
  return { name, content: textOf(join(ROOT, 'test/fixtures/rich', name)).replaceAll('%%', () => `v${++count}`) };
}

const CKAN = jsonInput({
  success: true,
  result: { id: 'a', name: 'a', title: 'Lakes', notes: 'Deep', tags: [{ name: 'x' }], resources: [] },
});
const SOCRATA = jsonInput({
  results: [{ resource: { id: 'abcd-1234', name: 'Lakes', description: 'Deep' }, classification: { tags: ['x'] } }],
});
const SOURCES = {
  ckan: CKAN,
  csv: rich('csv.csv'),
  'dcat-us': rich('dcat-us.json'),
  'dcat-us-3': rich('dcat-us-3.json'),
  'dublin-core': rich('dublin-core.xml'),
  fgdc: rich('fgdc.xml'),
  'iso19115-3': rich('iso19115-3.xml'),
  iso19139: rich('iso19139.xml'),
  'iso19139-che': rich('iso19139.xml'),
  'pod-1.0': rich('pod-1.0.json'),
  'schema-org': rich('schema-org.json'),
  socrata: SOCRATA,
  uk: rich('uk.json'),
};

describe('mappings of version 1', () => {
  it('are all tried here', () =>
    assert.deepEqual(
      readdirSync(join(RELEASED, 'built-in')).sort(),
      [...Object.keys(SOURCES), 'descmeta'].map((name) => `${name}.yaml`).sort(),
    ));

  for (const [from, source] of Object.entries(SOURCES)) {
    it(`${from} reads what today's mapping does`, async () => {
      const [released, now] = [
        await toJson(source, 'uk', { from, mapping: inPlaceOf(from) }),
        await toJson(source, 'uk', { from }),
      ];
      const main = ({ record }) => [
        record.title,
        record.description,
        record.identifier,
        record.publisher,
        record.distribution?.[0].title,
      ];
      assert.match(released.record.title, /^(?:v\d+|Lakes)$/);
      assert.deepEqual(main(released), main(now));
    });
  }

  for (const to of ['ckan', 'csv', 'dcat-us', 'dcat-us-3', 'descmeta', 'dublin-core', 'pod-1.0', 'schema-org', 'uk']) {
    it(`${to} writes what today's mapping does`, async () => {
      const source = to === 'dcat-us' ? SOURCES.uk : SOURCES['dcat-us'];
      const { output } = await convert(source, { to, mapping: inPlaceOf(to) });
      assert.match(output, /v\d+/);
      assert.equal(output, (await convert(source, { to })).output);
    });
  }

  it('descmeta writes attributes, fixed and from the graph', async () => {
    const { output } = await convert(SOURCES.fgdc, { to: 'descmeta', mapping: inPlaceOf('descmeta') });
    assert.match(output, /<descmeta>\n {2}<title type="main">v3<\/title>[^]*<subject scheme="v\d+">v\d+</);
  });

  describe('in the manual', () => {
    const read = async (input, name) => (await toJson(input, 'uk', { mapping: manual(name) })).record;

    it('assets', async () => {
      const { identifier, publisher, keyword, modified, accessLevel, distribution } = await read(
        manual('assets.json'),
        'assets.yaml',
      );
      assert.deepEqual(
        [identifier, publisher.name, keyword, modified, accessLevel, distribution[0].downloadURL],
        ['A-17', 'Roads Office', ['bridges', 'safety'], '2021-03-04', 'public', 'https://example.org/bridges.csv'],
      );
    });

    it('agency', async () =>
      assert.equal(
        (await read(catalog(dataset({ description: undefined, abstract: 'Deep' })), 'agency.yaml')).description,
        'Deep',
      ));

    it('katalog', async () => {
      const { title, publisher, distribution } = await read(manual('katalog.csv'), 'katalog.yaml');
      assert.deepEqual(
        [title, publisher.name, distribution[0].downloadURL],
        ['Seen', 'Amt für Wasser', 'https://example.org/seen.csv'],
      );
    });

    it('datapackage', async () => {
      const { identifier, license } = await read(
        jsonInput({ name: 'a', licenses: [{ path: 'https://example.org/l' }] }),
        'datapackage.yaml',
      );
      assert.deepEqual([identifier, license], ['a', 'https://example.org/l']);
    });

    it('inventory, which is a target too', async () => {
      const mapping = manual('inventory.yaml');
      const { identifier, frequency, distribution } = await read(manual('inventory.xml'), 'inventory.yaml');
      assert.deepEqual([identifier, frequency, distribution[0].title], ['roads', 'R/P1Y', 'All roads']);
      assert.match((await convert(manual('inventory.xml'), { mapping, to: mapping })).output, /<i:cycle>A<\/i:cycle>/);
    });

    it('one that extends fgdc', async () => {
      const content = SOURCES.fgdc.content.replace('<idinfo>', '<idinfo><datasetid>r-1</datasetid>');
      assert.equal((await read({ name: 'a.xml', content }, 'extends-fgdc.yaml')).identifier, 'r-1');
    });
  });

  it('match codes letter for letter in JSON, and write no default', async () => {
    const mapping = own(
      fieldsOf(
        'a: { property: dcat:keyword, many: true, codes: { x: one }, absent: [none] }',
        'b: { property: dct:title, only: write, default: T }',
      ),
    );
    const source = jsonInput([{ a: ['x', 'X', 'none', 'None'] }]);
    assert.deepEqual((await toJson(source, 'uk', { mapping })).record.keyword, ['one', 'X', 'None']);
    assert.deepEqual((await toJson(source, mapping, { mapping })).record, { a: ['x', 'X', 'None'] });
  });

  it("put a chain in the place of a parent's `all`, and `all` in the place of a chain", async () => {
    const mapping = own(
      `extends: socrata\n${fieldsOf('tags: { all: null, first: [b, a] }', 'references: { first: null, all: [c, d] }')}`,
    );
    const source = jsonInput({
      results: [{ id: 'i', a: ['x'], b: ['y'], c: 'https://example.org/c', d: 'https://example.org/d' }],
    });
    const { record } = await toJson(source, 'dcat-us', { mapping });
    assert.deepEqual([record.keyword, record.references.length], [['y'], 2]);
  });

  it('write a bare list when they remove the catalog', async () => {
    const { document } = await toJson(catalog(dataset()), 'dcat-us', {
      mapping: own('extends: dcat-us\ncatalog: null'),
    });
    assert.equal(document[0].title, 'Lakes');
  });

  it('can be extended by version 2', async () => {
    const folder = scratch({
      'old.yaml': textOf(manual('assets.yaml')),
      'new.yaml': 'version: 2\nextends: old.yaml\nnodes: { file: { fields: { href: { property: dcat:accessURL } } } }',
    });
    const { record } = await toJson(manual('assets.json'), 'uk', { mapping: join(folder, 'new.yaml') });
    assert.equal(record.distribution[0].accessURL, 'https://example.org/bridges.csv');
  });

  for (const [text, message] of [
    [
      'syntax: xml\ndataset:\n  fields:\n    a:\n      property: dct:title\n      path: "a["',
      /own\.yaml:6:7: .*not an XPath/,
    ],
    [
      'dataset:\n  fields:\n    a:\n      property: dct:title\n      at: b',
      /own\.yaml:5:7: Version 1 has no "at" here\. Add "version: 2"/,
    ],
  ]) {
    it(`keep the line of ${message}`, () =>
      assert.rejects(convert(CKAN, { to: 'dcat', mapping: own(text) }), { message }));
  }
});
