import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { toJson } from '#test/support/records.js';
import { fieldsOf, mappingOf, turtle, valuesOf, written } from '../support.js';

const xml = (settings, ...rules) => `syntax: xml\n${fieldsOf(...rules)}${settings}`;
const compact = ({ output }) => output.replace(/^<\?.*\n/, '').replace(/\n */g, '');
const TITLE = 't: { at: d:titles/d:title, property: dct:title }';
const NAMESPACES = "namespaces: { d: 'urn:d', x: 'urn:x', unused: 'urn:u' }\n";
const [ONE, TWO] = [turtle('dct:title "A"'), turtle('dct:title "A"', 'dct:title "B"')];

describe('an XML mapping as a target', () => {
  it('writes back a document that it reads, and loses nothing', async () => {
    const mapping = mappingOf(
      xml(
        `${NAMESPACES}defaultNamespace: d
records: /d:list/d:items/d:item
catalog: { fields: { name: { at: d:name, property: dct:title } } }
nodes:
  agent: { type: foaf:Agent, fields: { iri: { at: '@x:href', property: '@id' }, name: { at: d:name, property: foaf:name } } }`,
        "v: { at: '@version', constant: 2 }",
        'id: { at: d:id/@value, property: dct:identifier }',
        'title: { at: "d:titles/d:title[@type=\'main\']", property: dct:title, languages: true, many: true }',
        'other: { at: "d:titles/d:title[@type=\'other\']", property: dct:alternative }',
        'creator: { at: d:creators/d:creator, property: dct:creator, node: agent, many: true }',
        'helper: { at: x:helper, property: dct:contributor/foaf:name, many: true }',
        'size: { at: plain/d:size, property: dcat:spatialResolutionInMeters, as: decimal }',
      ),
    );
    const content = `<?xml version="1.0" encoding="UTF-8"?>
<list xmlns="urn:d" xmlns:x="urn:x">
  <name>All</name>
  <items>
    <item version="2">
      <id value="a&amp;b"/>
      <titles>
        <title type="main" xml:lang="en">Lakes</title>
        <title type="main" xml:lang="de">Seen</title>
        <title type="other">Ponds</title>
      </titles>
      <creators>
        <creator x:href="https://example.org/ada">
          <name>Ada</name>
        </creator>
        <creator>
          <name>Bo</name>
        </creator>
      </creators>
      <x:helper>Cy</x:helper>
      <x:helper>Di</x:helper>
      <plain xmlns="">
        <size xmlns="urn:d">2.5</size>
      </plain>
    </item>
  </items>
</list>
`;
    const result = await convert({ name: 'in.xml', content }, { mapping, to: mapping });
    assert.equal(result.output, content);
    assert.deepEqual(
      result.findings.filter(({ kind }) => kind === 'dropped'),
      [],
    );
  });

  const titled = (title) => `<d:titles><d:title>${title}</d:title></d:titles>`;
  for (const [settings, input, expected] of [
    ['', ONE, `<dataset xmlns:d="urn:d">${titled('A')}</dataset>`],
    ['records: //d:r', ONE, `<d:r xmlns:d="urn:d">${titled('A')}</d:r>`],
    ['records: d:r', ONE, `<records xmlns:d="urn:d"><d:r>${titled('A')}</d:r></records>`],
    [
      'root: d:r\ncollection: all',
      TWO,
      `<all xmlns:d="urn:d"><d:r xmlns:d="urn:d">${titled('A')}</d:r><d:r xmlns:d="urn:d">${titled('B')}</d:r></all>`,
    ],
  ]) {
    it(`has the elements of ${JSON.stringify(settings)} around its records, and reads them again`, async () => {
      const text = xml(NAMESPACES + settings, TITLE);
      const result = await written(input, text);
      assert.equal(compact(result), expected);
      const { records } = await toJson({ name: 'a.xml', content: result.output }, 'uk', { mapping: mappingOf(text) });
      assert.deepEqual(
        records.map(({ title }) => title),
        input === ONE ? ['A'] : ['A', 'B'],
      );
    });
  }

  it('takes flat fields from one node, and reports the other', async () => {
    const input = turtle(
      'dcat:contactPoint [ vcard:fn "Ada" ], [ vcard:fn "Bo" ; vcard:hasEmail <mailto:bo@example.org> ]',
    );
    const result = await written(
      input,
      xml(
        '',
        'm: { at: c/@mail, property: dcat:contactPoint/vcard:hasEmail, as: email-address }',
        'n: { at: c, property: dcat:contactPoint/vcard:fn }',
      ),
    );
    assert.deepEqual([compact(result), valuesOf(result, 'not-written')], ['<dataset><c>Ada</c></dataset>', ['Bo']]);
  });

  it('puts a text and an attribute on one element, in either order', async () => {
    const rules = [
      'i: { at: a/@id, property: dct:identifier }',
      't: { at: a, property: dct:title }',
      'v: { at: a/@v, property: dcat:version }',
    ];
    const result = await written(turtle('dct:title "T" ; dct:identifier "i" ; dcat:version "1"'), xml('', ...rules));
    assert.equal(compact(result), '<dataset><a id="i" v="1">T</a></dataset>');
  });

  it('reports the texts of a second node where one belongs, and of one that lacks a field', async () => {
    const node =
      '{ required: [n, m], fields: { n: { at: n, property: foaf:name }, m: { at: m, property: foaf:nick } } }';
    const input = turtle(
      'dct:creator [ foaf:name "A" ; foaf:nick "a" ], [ foaf:name "B" ], [ foaf:name "C" ; foaf:nick "c" ]',
    );
    const result = await written(input, xml('', `c: { at: c, property: dct:creator, node: ${node} }`));
    assert.equal(compact(result), '<dataset><c><n>A</n><m>a</m></c></dataset>');
    assert.deepEqual([valuesOf(result, 'incomplete'), valuesOf(result, 'too-many-values')], [['B'], ['C']]);
  });

  it('ends a circle of nodes', async () => {
    const nodes =
      'nodes: { o: { fields: { n: { at: "@n", property: foaf:name }, o: { at: o, property: foaf:member, node: o } } } }';
    const input = turtle('dct:publisher ex:a . ex:a foaf:name "A" ; foaf:member ex:a');
    const result = await written(input, xml(nodes, 'o: { at: o, property: dct:publisher, node: o }'));
    assert.equal(compact(result), '<dataset><o n="A"/></dataset>');
  });

  for (const [options, message, settings = ''] of [
    ['at: a | b', /"a \| b" can't be written.*only: read/],
    ['at: "a[b]"', /can't be written/],
    ['at: a, when: b', /A rule with "when" can't be written/],
    ['at: p:a', /Declare the prefix p/],
    ['at: a', /nothing says which element wraps this value/, 'text: iso'],
  ]) {
    it(`refuses ${options} ${settings}, with its line, unless it is only read`, async () => {
      const rule = (more) => xml(settings, `t: { property: dct:title, ${options}${more} }`);
      await assert.rejects(written(ONE, rule('')), (error) => error.position.line === 5 && message.test(error.message));
      assert.equal(compact(await written(ONE, rule(', only: read'))), '<dataset/>');
    });
  }
});
