import assert from 'node:assert/strict';
import factory from '@rdfjs/data-model';
import { expand } from '#src/graph/vocabulary.js';
import { convert, read, toSchemaOrg, write } from '#src/index.js';
import { catalog, dataset } from '#test/support/records.js';

const INPUT = catalog(dataset({ identifier: 'a', keyword: 'one' }), dataset({ identifier: 'b' }));
const term = (name) => factory.namedNode(expand(name));

async function all(records) {
  const list = [];
  for await (const record of records) list.push(record);
  return list;
}

describe('the library', () => {
  it('reads records with a dataset, a pointer and their findings', async () => {
    const [first, second] = await all(read(INPUT));
    assert.equal(first.pointer.out(term('dct:publisher')).out(term('foaf:name')).value, 'Water Office');
    assert.equal(first.dataset.match(factory.namedNode(first.iri), term('dct:title')).size, 1);
    assert.deepEqual(
      [first.identifier, first.findings.map(({ code }) => code), second.findings],
      ['a', ['list-expected'], []],
    );
  });

  it('does not pass over an unreadable input unless someone listens', async () => {
    const inputs = [INPUT, { name: 'broken', content: '{"dataset": [' }];
    await assert.rejects(all(read(inputs)), /broken:1/);
    const heard = [];
    assert.equal((await all(read(inputs, { onFinding: ({ code }) => heard.push(code) }))).length, 2);
    assert.ok(heard.includes('unreadable-file'));
  });

  it('writes records that a program has changed', async () => {
    const records = await all(read(INPUT));
    records[1].pointer.addOut(term('dcat:keyword'), 'added');
    const { output, conforms } = await write(records, { to: 'dcat-us' });
    assert.deepEqual(
      [JSON.parse(output).dataset.map(({ keyword }) => keyword.sort()), conforms],
      [[['one'], ['added', 'lakes']], true],
    );
  });

  it('refuses an IRI that would break out of its brackets', async () => {
    const [record] = await all(read(INPUT));
    record.pointer.addOut(term('dct:source'), factory.namedNode('https://example.org/> <b'));
    await assert.rejects(write([record], { to: 'dcat' }), /is not an IRI/);
  });

  it('streams output and findings to listeners', async () => {
    const [chunks, heard] = [[], []];
    const result = await convert(INPUT, {
      to: 'uk',
      onOutput: (chunk) => chunks.push(chunk),
      onFinding: (one) => heard.push(one),
    });
    const whole = await convert(INPUT, { to: 'uk' });
    assert.deepEqual([Buffer.concat(chunks).toString(), heard, result.findings], [whole.output, whole.findings, []]);
  });

  it('makes a snippet of an object, a text or a record', async () => {
    const source = dataset({ title: '</script>' });
    const [record] = await all(read(catalog(source)));
    for (const given of [source, JSON.stringify(source), record]) {
      const { jsonld, script, conforms } = await toSchemaOrg(given);
      assert.deepEqual(
        [jsonld['@context'], jsonld['@type'], jsonld.name, conforms],
        ['https://schema.org/', 'Dataset', '</script>', true],
      );
      assert.equal(script.split('</script>').length, 2);
    }
    await assert.rejects(toSchemaOrg(INPUT.content), /takes one dataset/);
  });

  it('refuses an option that it would pass over', async () => {
    await assert.rejects(convert(INPUT, { to: 'dcat', 'public-only': true }), /Did you mean "publicOnly"/);
    await assert.rejects(convert(INPUT, { to: 'dcat', output: 'a.ttl' }), /no option "output"/);
    await assert.rejects(convert(INPUT, { to: 'dcat', shapes: 'a.ttl' }), /takes a list/);
  });

  it('says how to give an input that is of the wrong kind', async () => {
    const wrong = [undefined, { dataset: [] }, { content: {} }, Buffer.from('{}'), INPUT.content, new Set([1])];
    for (const input of wrong)
      await assert.rejects(convert(input, { to: 'dcat' }), { name: 'CrosswalkError', message: /\{ content/ });
    const example = new URL('../data/examples/data.json', import.meta.url);
    assert.ok((await convert(example, { to: 'dcat' })).summary.read > 0);
  });

  it('makes a snippet of bytes, and of an object with the names of schema.org', async () => {
    assert.equal((await toSchemaOrg(Buffer.from(JSON.stringify(dataset())))).jsonld.name, 'Lakes');
    const { jsonld } = await toSchemaOrg({ name: 'Lakes', description: 'All lakes', url: 'https://example.org/l' });
    assert.deepEqual([jsonld.name, jsonld.url], ['Lakes', 'https://example.org/l']);
  });
});
