import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';
import { runs } from '#test/support/seeds.js';

const mappingOf = (text, others = {}) => join(scratch({ 'own.yaml': text, ...others }), 'own.yaml');

describe("a user's mapping", () => {
  it('makes a distribution of each link in a list', async () => {
    const mapping = mappingOf(
      'dataset: { fields: { files.href: { property: dcat:distribution/dcat:accessURL, as: link, many: true }, at: { property: dct:modified, as: date-or-epoch } } }',
    );
    const links = ['https://example.org/1', 'https://example.org/2'];
    const result = await toJson(
      jsonInput([{ files: [...links, 'none'].map((href) => ({ href })), at: 1_500_000_000_000 }]),
      'dcat-us',
      { mapping },
    );
    assert.deepEqual(
      [
        result.record.distribution.map(({ accessURL }) => accessURL),
        result.record.modified,
        withCode(result, 'list-expected'),
      ],
      [links, '2017-07-14T02:40:00Z', []],
    );
  });

  it('refuses to guess which items of two lists belong together', () => {
    const mapping = mappingOf(
      'dataset: { fields: { a: { property: dct:creator/foaf:name, many: true }, b: { property: dct:creator/foaf:mbox } } }',
    );
    return assert.rejects(convert(jsonInput([{}]), { to: 'dcat', mapping }), /which "a" goes with which "b"/);
  });

  it('says when the records are not where it looks', () => {
    const mapping = mappingOf('{ records: items, dataset: { fields: { name: { property: dct:title } } } }');
    return assert.rejects(
      convert(jsonInput({ data: { items: [{ name: 'A' }] } }), { to: 'dcat', mapping }),
      /no list at items, and no rule reads the keys data/,
    );
  });

  it('describes a new JSON source', async () => {
    const mapping = mappingOf(`
records: data.items
prefixes: { ex: 'https://example.org/ns#' }
dataset:
  fields:
    code: { property: dct:identifier }
    name: { property: dct:title, first: [names.long, names.short] }
    owner.label: { property: dct:publisher/foaf:name }
    words: { property: dcat:keyword, many: true, split: ';', absent: [none] }
    secrecy: { property: dct:accessRights, as: access-level, codes: { '0': public }, default: non-public }
    rank: { property: ex:rank }
`);
    const items = [
      {
        code: 'a',
        names: { short: 'A' },
        owner: { label: 'Us', room: 4 },
        words: 'x; y;none',
        secrecy: '0',
        rank: '1',
      },
      { code: 'b' },
    ];
    const result = await toJson(jsonInput({ data: { items } }), 'dcat-us', { mapping });
    const { title, publisher, keyword, accessLevel } = result.record;
    assert.deepEqual(
      [title, publisher.name, keyword, accessLevel, result.records[1].accessLevel],
      ['A', 'Us', ['x', 'y'], 'public', 'non-public'],
    );
    assert.equal(
      withCode(result, 'not-read').find(({ record }) => record === 'a').source.path,
      'data.items[0].owner.room',
    );
    assert.equal(withCode(result, 'not-written')[0].field, 'rank');
  });

  it('extends one of ours through another file, in both directions', async () => {
    const base = 'extends: dcat-us\ndataset:\n  fields:\n    edition: { property: dcat:version }';
    const mapping = mappingOf('extends: base.yaml\ndataset:\n  fields:\n    title: { first: [heading, title] }', {
      'base.yaml': base,
    });
    const input = catalog(dataset({ title: undefined, heading: 'Ponds', edition: '2' }));
    const { record } = await toJson(input, 'schema-org', { mapping });
    assert.deepEqual([record.name, record.version], ['Ponds', '2']);
    const written = await toJson(jsonInput({ '@context': 'https://schema.org', ...record }), 'dcat-us', { mapping });
    assert.equal(written.record.edition, '2');
  });

  it('describes a new XML source', async () => {
    const mapping = mappingOf(
      'syntax: xml\nrecords: /list/item\ndataset:\n  type: dcat:Dataset\n  fields:\n    title: { property: dct:title, first: [name] }',
    );
    const { records } = await toJson(
      { content: '<list><item><name>A</name></item><item><name>B</name></item></list>' },
      'dcat-us',
      { mapping },
    );
    assert.deepEqual(
      records.map(({ title }) => title),
      ['A', 'B'],
    );
  });

  const field = (rule) => `extends: dcat-us\ndataset:\n  fields:\n    title: ${rule}`;
  for (const [text, message] of [
    [field('{ proprety: dct:title }'), /own\.yaml:4:14: Unknown key "proprety"\. Did you mean "property"/],
    [field('{ as: dates }'), /:4:14: .*Did you mean "date"/],
    [field('{ property: dtc:title }'), /:4:14: Unknown prefix "dtc"/],
    [field('{ property: "dct:a b" }'), /:4:14: .*valid IRI/],
    [field('{ node: agent }'), /:4:14: Unknown node "agent"/],
    [field('{ many: often }'), /:4:14: "many" must be true or false/],
    [field('{ property: null }'), /:4:5: .*needs a "property"/],
    ['extends: dcat-usa', /:1:1: .*Did you mean "dcat-us"/],
    ['extends: own.yaml', /in a circle/],
    ['version: "1"\rextend: uk', /:2:1: .*Did you mean "extends"/],
    ['version: 3', /:1:1: .*version 1 and 2/],
    ['extends: dcat-us\nrecord: [a]', /:2:1: .*Did you mean "records"/],
    ['dataset: [\n', /:2:1: This is not valid YAML/],
  ]) {
    it(`is refused at its line for ${JSON.stringify(text.split('\n').at(-1).trim() || text)}`, () =>
      assert.rejects(convert(catalog(dataset()), { to: 'dcat', mapping: mappingOf(text) }), {
        name: 'CrosswalkError',
        message,
      }));
  }

  it('is refused when it is not UTF-8', () =>
    assert.rejects(
      convert(catalog(dataset()), { to: 'dcat', mapping: mappingOf(Buffer.from('title: é', 'latin1')) }),
      /Save it as UTF-8/,
    ));

  it('either runs or is refused with a line, whatever its options hold', () => {
    const names = [
      'property',
      'as',
      'node',
      'many',
      'first',
      'all',
      'otherwise',
      'constant',
      'split',
      'join',
      'within',
      'wrap',
      'only',
      'codes',
      'default',
      'languages',
      'longest',
      'classes',
    ];
    const values = fc.oneof(
      fc.constantFrom(
        'dct:title',
        'dct:publisher/foaf:name',
        '@id',
        'date',
        'organization',
        'publisher',
        'read',
        true,
        3,
        null,
        [],
      ),
      fc.jsonValue({ maxDepth: 1 }),
    );
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom('title', 'keyword', 'publisher', '@type', 'new.key'),
        fc.dictionary(fc.constantFrom(...names), values, { maxKeys: 2 }),
        async (key, rule) => {
          const mapping = mappingOf(JSON.stringify({ extends: 'dcat-us', dataset: { fields: { [key]: rule } } }));
          const outcome = await convert(catalog(dataset()), { to: 'dcat-us', mapping, validate: false }).catch(
            (error) => error,
          );
          assert.ok(outcome.summary?.read === 1 || outcome.position?.line > 0, outcome);
        },
      ),
      runs(60),
    );
  });
});
