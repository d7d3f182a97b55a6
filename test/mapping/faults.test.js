import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset, toJson, toStore } from '#test/support/records.js';
import { fieldsOf, mappingOf, turtle, valuesOf } from './support.js';

describe('properties with the same local name', () => {
  const mapping = fault('mappings/same-local-name.yaml');
  const input = fault('mappings/same-local-name.json');
  const own = ({ modified, schemaModified, language, uiLanguage }) => [modified, schemaModified, language, uiLanguage];

  it('keep their own spellings', async () => {
    const { record } = await toJson(input, 'dcat-us', { mapping });
    assert.deepEqual(own(record), ['R/P1D', undefined, ['en-US'], 'en-GB']);
  });

  for (const [syntax, name] of Object.entries({ turtle: 'a.ttl', rdfxml: 'a.rdf', jsonld: 'a.jsonld' })) {
    it(`keep them through ${syntax}`, async () => {
      const { output } = await convert(input, { to: 'dcat', syntax, mapping });
      const { record } = await toJson({ name, content: output }, 'dcat-us', { mapping });
      assert.deepEqual(own(record), ['R/P1D', undefined, ['en-US'], 'en-GB']);
    });
  }

  it('keep their own redactions', async () => {
    const redacted = catalog(dataset({ modified: undefined, schemaModified: '[[REDACTED-EX B6]]' }));
    const { record } = await toJson(redacted, 'dcat-us', { mapping });
    assert.deepEqual([record.modified, record.schemaModified], [undefined, '[[REDACTED-EX B6]]']);
  });

  it('still open from RDF that has them under their local names', async () => {
    const rules = [
      'ui: { property: ex:language, as: language }',
      'tongue: { property: ex:tongue, as: language }',
      'due: { property: ex:due, as: date }',
    ];
    const extending = mappingOf(`extends: dcat-us\nprefixes: { ex: 'https://q.example/ns#' }\n${fieldsOf(...rules)}`);
    const language = (code) => `<http://publications.europa.eu/resource/authority/language/${code}>`;
    const stored =
      turtle(`dct:language ${language('ENG')} ; ex:language ${language('DEU')} ; ex:tongue ${language('FRA')} ;
      spelling:language "en-US", "de-CH" ; spelling:tongue "fr-CA" ; redacted:due "[[REDACTED]]"`);
    const { record } = await toJson(stored, 'dcat-us', { mapping: extending });
    assert.deepEqual(
      [record.language, record.ui, record.tongue, record.due],
      [['en-US'], 'de-CH', 'fr-CA', '[[REDACTED]]'],
    );
  });
});

describe('records at a path of keys', () => {
  it('are written in nested objects, which read back', async () => {
    const mapping = fault('mappings/nested-records.yaml');
    const result = await toJson(fault('mappings/nested-records.json'), 'dcat-us', { mapping });
    assert.deepEqual([result.document.data.items[0].title, 'data.items' in result.document], ['t', false]);
    assert.equal(
      (await convert({ name: 'a.json', content: result.output }, { to: 'dcat-us', mapping })).output,
      result.output,
    );
  });

  it("stand beside the catalog's fields in the same object", async () => {
    const fields = 'catalog: { fields: { data.name: { property: dct:title }, v: { constant: [] } } }';
    const mapping = mappingOf(`records: data.items\n${fields}\n${fieldsOf('t: { property: dct:title }')}`);
    const document = { v: [], data: { name: 'All', items: [{ t: 'A' }] } };
    const result = await convert({ name: 'a.json', content: JSON.stringify(document) }, { to: mapping, mapping });
    assert.deepEqual([JSON.parse(result.output), valuesOf(result, 'not-read')], [document, []]);
  });
});

describe('a path of properties in an XML mapping', () => {
  const content =
    '<metadata><idinfo><citation><citeinfo><title>T</title></citeinfo></citation><datacred>Ada</datacred></idinfo></metadata>';

  it('makes the node between', async () => {
    const { store } = await toStore({ name: 'a.xml', content }, 'dcat', {
      mapping: fault('mappings/xml-property-path.yaml'),
    });
    const [holder] = store.getObjects(null, 'http://purl.org/dc/terms/rightsHolder', null);
    assert.equal(store.getObjects(holder, 'http://xmlns.com/foaf/0.1/name', null)[0].value, 'Ada');
  });

  it('makes none for a value that is refused', async () => {
    const text = readFileSync(fault('mappings/xml-property-path.yaml'), 'utf8').replace(
      'foaf:name',
      'dct:date, as: date',
    );
    const { output } = await convert(
      { name: 'a.xml', content },
      { to: 'dcat', mapping: { name: 'm.yaml', content: text } },
    );
    assert.doesNotMatch(output, /rightsHolder/);
  });
});
