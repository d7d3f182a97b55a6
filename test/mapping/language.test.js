import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { convert } from '#src/index.js';
import { builtInMappings, mappingFiles, syntaxOf } from '#src/mapping/files.js';
import { mergedMapping } from '#src/mapping/merge.js';
import { checkWords, NODE_WORDS, RULE_WORDS, SETTINGS } from '#src/mapping/vocabulary.js';
import { ROOT } from '#test/support/cli.js';
import { catalog, dataset, jsonInput, toJson } from '#test/support/records.js';
import { meaningsIn } from '../../scripts/manual/mapping-schema.js';
import { fieldsOf, mappingOf, turtle, valuesOf, written } from './support.js';

const SOURCES = {
  json: jsonInput([{ a: 'one; N/A; two', b: 'Y', c: 'Desk', d: 'Lakes' }]),
  table: { name: 'in.csv', content: 'a,b,c,d\none; N/A; two,Y,Desk,Lakes\n' },
  xml: { name: 'in.xml', content: '<r><a>one; N/A; two</a><b>Y</b><c>Desk</c><d>Lakes</d></r>' },
};
const RULES = `prefixes: { terms: 'http://purl.org/dc/terms/' }
codes: { answers: { y: public, '*': non-public } }
${fieldsOf(
  "words: { at: a, property: dcat:keyword, many: true, split: ';', join: ';', absent: n/a }",
  'open: { at: b, property: terms:accessRights, as: access-level, codes: answers }',
  "who: { at: c, property: '<http://purl.org/dc/terms/publisher>/foaf:name' }",
  "name: { at: d, first: [{ at: e, as: date }, d], property: 'http://purl.org/dc/terms/title', longest: 4 }",
  'about: { at: f, property: dct:description, default: None given }',
)}`;

describe('the mapping language', () => {
  for (const [syntax, source] of Object.entries(SOURCES)) {
    it(`reads ${syntax} by the same rules as any other syntax`, async () => {
      const result = await toJson(source, 'dcat-us', { mapping: mappingOf(`syntax: ${syntax}\n${RULES}`) });
      const { keyword, accessLevel, publisher, title, description } = result.record;
      assert.deepEqual(
        [keyword, accessLevel, publisher.name, title, description],
        [['one', 'two'], 'public', 'Desk', 'Lakes', 'None given'],
      );
    });

    it(`writes ${syntax} by them, and reports the rest`, async () => {
      const input = catalog(dataset({ keyword: ['one', 'two'], description: undefined }));
      const result = await written(input, `title: Register\nsyntax: ${syntax}\n${RULES}`);
      const expected = {
        json: /^\[\{"a":"one;two","b":"y","c":"WaterOffice","d":"Lak…"\}\]$/,
        table: /^a,b,c,d,f"one;two",y,WaterOffice,Lak…,$/,
        xml: /<dataset><a>one;two<\/a><b>y<\/b><c>WaterOffice<\/c><d>Lak…<\/d><\/dataset>$/,
      };
      assert.match(result.output.replace(/\s/g, ''), expected[syntax]);
      assert.ok(valuesOf(result, 'not-written').includes('010:12'));
      const twice = await written(turtle('dct:title "A", "B"'), `title: Register\nsyntax: ${syntax}\n${RULES}`);
      assert.match(twice.findings.find(({ code }) => code === 'too-many-values').message, /Register/);
    });

    it(`names a plug-in's converter in ${syntax}, both ways`, async () => {
      const shout = { read: (text) => text.toUpperCase(), write: (text) => `${text}!` };
      const mapping = mappingOf(
        `syntax: ${syntax}\n${fieldsOf('d: { at: d, property: dct:title, as: shout }', 'c: { at: c, property: dct:identifier }')}`,
      );
      const { output } = await convert(source, { mapping, to: mapping, plugins: [{ converters: { shout } }] });
      assert.match(output, /LAKES!/);
    });
  }

  it('hands a licence down where only distributions have a rule for it', async () => {
    const input = turtle(
      'dct:license <https://example.org/l> ; dct:rights "Mine" ; dcat:distribution [ dct:title "A" ]',
    );
    const rules = fieldsOf(
      'rights: { property: dct:rights, as: rights }',
      'files: { property: dcat:distribution, many: true, node: { fields: { terms: { property: dct:license, as: license } } } }',
    );
    const { output } = await written(input, rules);
    assert.deepEqual(JSON.parse(output), [{ rights: 'Mine', files: [{ terms: 'https://example.org/l' }] }]);
  });

  it('leaves out a node that lacks a required field, and says so', async () => {
    const node =
      '{ required: [a or b], fields: { a: { property: dcat:accessURL, as: link }, b: { property: dcat:downloadURL, as: link }, t: { property: dct:title } } }';
    const mapping = mappingOf(fieldsOf(`files: { property: dcat:distribution, many: true, node: ${node} }`));
    const result = await toJson(jsonInput([{ files: [{ b: 'https://example.org/b' }, { t: 'Lost' }] }]), 'uk', {
      mapping,
    });
    assert.deepEqual([result.record.distribution.length, valuesOf(result, 'not-read')], [1, ['{"t":"Lost"}']]);
  });

  it('writes the values that pass a test, and a default where there is none', async () => {
    const input = turtle('dct:rights [ rdfs:label "Use" ; dc:type "use" ], [ rdfs:label "Other" ]');
    const rules = fieldsOf(
      "use: { property: 'dct:rights[dc:type=use]/rdfs:label', only: write }",
      'kind: { property: dct:type, default: map, only: write }',
    );
    const result = await written(input, rules);
    assert.deepEqual(JSON.parse(result.output), [{ use: 'Use', kind: 'map' }]);
    assert.deepEqual(valuesOf(result, 'not-written', 'default-used'), ['map', 'Other']);
  });

  describe('extends', () => {
    const through = async (rule) => {
      const mapping = mappingOf(`extends: dcat-us\n${fieldsOf(rule)}`);
      return (await toJson(catalog(dataset({ keyword: ['a', 'b'] })), 'dcat-us', { mapping })).record;
    };

    it('lays options over those of the parent', async () =>
      assert.deepEqual((await through('keyword: { codes: { x: a } }')).keyword, ['x', 'b']));

    it('removes an option with null', async () =>
      assert.equal((await through('keyword: { many: null }')).keyword, 'a'));

    it('replaces a rule whole', async () =>
      assert.equal((await through('keyword: { replace: true, property: dcat:keyword }')).keyword, 'a'));

    it("ends the parent's chain with a new selector, in XML too", async () => {
      const mapping = mappingOf(`extends: iso19139\n${fieldsOf('identifier: { at: "string(1 + 1)" }')}`);
      const { record } = await toJson(join(ROOT, 'test/fixtures/rich/iso19139.xml'), 'dcat-us', { mapping });
      assert.equal(record.identifier, '2');
    });
  });

  describe('mistakes', () => {
    const validate = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'mappings/mapping.schema.json'), 'utf8')));
    const rule = (options, more = '') => `${fieldsOf(`a: { property: dct:title, ${options} }`)}${more}`;
    const xml = (options) => rule(`at: a, ${options}`, 'syntax: xml');

    for (const [yaml, message] of [
      [rule('path: a'), /:4:.*Unknown key "path"/],
      [rule('when: a'), /:4:.*"when" is for the syntax xml, not json/],
      [rule('label: A'), /:4:.*"label" is for the syntax table/],
      [rule('only: read, join: x'), /:4:.*"join" does nothing with "only: read"/],
      [rule('only: write, first: [a]'), /:4:.*"first" does nothing with "only: write"/],
      [rule('first: [{ at: a, longest: 3 }]'), /:4:.*Unknown key "longest"/],
      [rule('many: often'), /:4:.*must be true or false/],
      [xml('wrap: true'), /:4:.*"wrap" is for the syntax json, not xml/],
      [rule('', 'file: { fields: {} }'), /:5:.*Put "file" under "nodes"/],
      [rule('', 'namespaces: { a: b }'), /:5:.*"namespaces" is for the syntax xml/],
    ]) {
      it(`${message} is said by the loader, and the schema fails too`, async () => {
        await assert.rejects(convert(SOURCES.json, { to: 'dcat', mapping: mappingOf(yaml) }), { message });
        assert.equal(validate(parse(mappingOf(yaml).content)), false);
      });
    }

    for (const [yaml, message] of [
      [rule("at: 'a[b'"), /:4:.*is not a selector/],
      [rule('codes: none'), /:4:.*Unknown code table "none"/],
      [rule('required: always'), /:4:.*true, read or write/],
      [fieldsOf("a: { property: 'dct:rights[dc:type=use]' }"), /:4:.*Add "only: write"/],
      [fieldsOf('a: { property: ., only: write }'), /:4:.*for the syntax xml/],
    ]) {
      it(`${message} is said`, () =>
        assert.rejects(convert(SOURCES.json, { to: 'dcat', mapping: mappingOf(yaml) }), { message }));
    }

    it('are not in any built-in mapping', async () => {
      for (const name of builtInMappings()) {
        const files = await mappingFiles(name);
        const { yaml } = files.at(-1);
        checkWords(yaml, mergedMapping(files), syntaxOf(files));
        assert.ok(validate(yaml.value), `${name}: ${JSON.stringify(validate.errors?.[0])}`);
      }
    });
  });

  it('has each of its words in the manual, and no others', () => {
    for (const [heading, words] of Object.entries({ Settings: SETTINGS, Nodes: NODE_WORDS, Rules: RULE_WORDS })) {
      assert.deepEqual([...meaningsIn(heading).keys()].sort(), Object.keys(words).sort());
    }
  });
});
