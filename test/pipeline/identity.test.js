import assert from 'node:assert/strict';
import { expand } from '#src/graph/vocabulary.js';
import { validate } from '#src/index.js';
import { TextIndex } from '#src/graph/text-index.js';
import { catalog, dataset, toJson, toStore, withCode } from '#test/support/records.js';

const of = (...changes) => catalog(...changes.map((one) => dataset(one)));
const subjects = ({ store }) =>
  store.getSubjects(expand('rdf:type'), expand('dcat:Dataset'), null).map(({ value }) => value);

describe('the identity of records', () => {
  it('uses links, URNs and DOIs as they stand, and mints the rest', async () => {
    const identifiers = [
      'https://example.org/d/1',
      'urn:example:d:2',
      'doi:10.1234/x',
      'Roads 2020/3',
      'EBSA-11-012:019-102',
    ];
    const result = await toStore(of(...identifiers.map((identifier) => ({ identifier }))));
    const iris = subjects(result);
    assert.deepEqual(iris.slice(0, 3), [...identifiers.slice(0, 2), 'https://doi.org/10.1234/x']);
    for (const iri of iris.slice(3)) assert.match(iri, /^urn:uuid:[\da-f-]{36}$/);
    assert.deepEqual(
      result.store.getObjects(null, expand('dct:identifier'), null).map(({ value }) => value),
      identifiers,
    );
  });

  it('mints under --base', async () => {
    assert.match(
      subjects(await toStore(of({}), 'dcat', { base: 'https://example.org/id' }))[0],
      /^https:\/\/example\.org\/id\/dataset\/[\da-f-]{36}$/,
    );
  });

  it('keeps records apart that share an identifier or have none', async () => {
    const distribution = [{ accessURL: 'https://example.org/' }];
    const result = await toStore(
      of(...['a', 'a', undefined, undefined].map((identifier) => ({ identifier, distribution }))),
      'dcat-ap',
    );
    assert.equal(subjects(result).length, 4);
    assert.equal(result.store.getSubjects(expand('dcat:accessURL'), null, null).length, 4);
    const errors = result.findings.filter(({ code }) => code.startsWith('identifier-'));
    assert.deepEqual(
      errors.map(({ code, source, severity }) => [code, source.path, severity]),
      [
        ['identifier-shared', 'dataset[1].identifier', 'error'],
        ['identifier-missing', 'dataset[2].identifier', 'warning'],
        ['identifier-missing', 'dataset[3].identifier', 'warning'],
      ],
    );
    assert.match(errors[0].message, /at data\.json:4\b/);
  });

  it('keeps records apart that two files give one IRI, and says so', async () => {
    const content = `<https://example.org/d> a <${expand('dcat:Dataset')}>; <${expand('dct:title')}> "Lakes".`;
    const inputs = ['a.ttl', 'b.ttl'].map((name) => ({ name, content }));
    const result = await toStore(inputs);
    assert.deepEqual([subjects(result).length, withCode(result, 'iri-shared')[0].source.file], [2, 'b.ttl']);
    const { records } = await toJson(inputs, 'dcat-us');
    assert.deepEqual(
      records.map(({ identifier }) => identifier),
      ['https://example.org/d', 'https://example.org/d'],
    );
  });

  it("names a catalog with no title by its records' publishers, whatever their order", async () => {
    const iriOf = async (...names) => {
      const { store } = await toStore(of(...names.map((name) => ({ identifier: name, publisher: { name } }))));
      return store.getSubjects(expand('dcat:dataset'), null, null)[0].value;
    };
    assert.equal(await iriOf('A', 'B'), await iriOf('B', 'A'));
    assert.notEqual(await iriOf('A'), await iriOf('B'));
  });

  it('finds a parent that comes later, under another publisher, in another file', async () => {
    const parent = of({ identifier: 'p', title: 'Parent', publisher: { name: 'Other' } });
    const result = await toStore([of({ identifier: 'c', isPartOf: 'p' }), parent]);
    assert.equal(result.store.getObjects(null, expand('dct:isPartOf'), null)[0].value, subjects(result)[1]);
    assert.deepEqual(result.findings, []);
  });

  it('fails the records in a circle, and not those that only lead to it', async () => {
    const links = { a: 'a', b: 'c', c: 'b', d: 'b' };
    const result = await toJson(
      of(...Object.entries(links).map(([identifier, isPartOf]) => ({ identifier, isPartOf }))),
      'dcat-us',
    );
    assert.deepEqual(
      withCode(result, 'parent-circular').map(({ record }) => record),
      ['a', 'b', 'c'],
    );
    assert.deepEqual(
      [result.summary.invalid, result.records.map(({ isPartOf }) => isPartOf)],
      [3, Object.values(links)],
    );
  });

  it('warns of a missing parent, which validate fails', async () => {
    const input = of({ isPartOf: 'gone' });
    const result = await toJson(input, 'dcat-us');
    assert.deepEqual([result.record.isPartOf, withCode(result, 'parent-missing')[0].severity], ['gone', 'warning']);
    assert.equal(withCode(await validate(input), 'parent-missing')[0].severity, 'error');
  });

  it('keeps the number of each text as its index grows', () => {
    const index = new TextIndex();
    const numbers = Array.from({ length: 5000 }, (_, at) => at + 1);
    assert.ok(numbers.every((number) => index.update(`t${number}`, () => number) === 0));
    assert.ok(numbers.every((number) => index.update(`t${number}`, () => 1) === number));
  });
});
