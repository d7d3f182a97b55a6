import assert from 'node:assert/strict';
import { dcat, dct } from '#src/graph/vocabulary.js';
import { mappingFiles } from '#src/mapping/files.js';
import { mergedMapping } from '#src/mapping/merge.js';
import { xmlReader } from '#src/formats/xml/reader.js';
import { YamlValue } from '#src/syntax/yaml.js';
import { text } from '#src/values/text.js';
import { readRows } from '../../../scripts/manual/crosswalks.js';
import { liftAll, SETTINGS } from './plain.js';

const filesOf = (...texts) => texts.map((one) => ({ builtIn: undefined, yaml: YamlValue.parse(one, 'm.yaml') }));
const mapping = (fields, more = '') => `syntax: xml\ndataset:\n  fields:\n    ${fields.join('\n    ')}\n${more}`;
const lift = (yaml, xml, extras) => liftAll(xmlReader(filesOf(...[yaml].flat()), SETTINGS, extras), xml)[0];
const titles = (rule, xml, more) =>
  lift(mapping([`title: { property: dct:title, ${rule} }`], more), xml).record['dct:title'];
const messages = ({ findings }) => findings.map(({ message }) => message);

const NOT_HERE = 'is not read: the mapping takes it only in other places or forms, or when a better value is lacking.';

describe('XML mappings of version 1', () => {
  describe('rules', () => {
    const xml = '<r><a> </a><b>1</b><b>2</b><c k="x">\n  two\n  lines\n\n\n  more</c></r>';
    const cases = [
      ['path: b', ['1']],
      ['path: b, many: true', ['1', '2']],
      ['path: [c/@k, b], many: true', ['x', '1', '2']],
      ['first: [none, a, b, c], many: true', ['1', '2']],
      ['first: [{ path: b, when: none }, { path: c/@k }]', ['x']],
      ['path: c', ['two lines more']],
      ['path: c, prose: true', ['two\nlines\n\nmore']],
      ['path: b, many: true, codes: { 1: one }', ['one', '2']],
      ["path: b, many: true, codes: { 2: two, '*': null }", ['two']],
      ['path: b, except: [1]', ['2']],
      ['path: c, value: yes', ['yes']],
      ['path: none, value: yes', undefined],
      ['as: joined, parts: { k: c/@k, none: none, b: b }', ['x, 1']],
      [`path: "concat(b, '$b')"`, ['1$b']],
    ];
    for (const [rule, expected] of cases) it(rule, () => assert.deepEqual(titles(rule, xml), expected));

    it('goes on past a value that is refused, and reports it once', () => {
      const rules = [
        'm: { property: dct:modified, as: date, first: [a, b] }',
        'i: { property: dct:issued, as: date, path: a }',
      ];
      const { record, findings } = lift(mapping(rules), '<r>\n<a>soon</a><b>2020</b></r>');
      assert.deepEqual(record, { 'dct:modified': ['2020'] });
      assert.deepEqual(
        findings.map(({ code, source }) => [code, source]),
        [['date-syntax', { file: 'a.xml', line: 2, path: '/r/a' }]],
      );
    });

    it('reports a default, and a text that stands for no value', () => {
      const lifted = lift(
        mapping(['t: { property: dct:title, path: a, default: x }'], "absent: ['todo:*']"),
        '<r><a>TODO: it</a></r>',
      );
      assert.deepEqual(lifted.record, { 'dct:title': ['x'] });
      assert.deepEqual(
        lifted.findings.map(({ kind, value }) => [kind, value]),
        [
          ['dropped', 'TODO: it'],
          ['defaulted', 'x'],
        ],
      );
    });

    it('takes the language from xml:lang, then from the record', () => {
      const xml = '<r l="ger"><a>Wald</a><g xml:lang="fr"><a>Forêt</a></g></r>';
      assert.deepEqual(titles('path: .//a, many: true, translated: true', xml, "language: '@l'"), [
        'Wald@de',
        'Forêt@fr',
      ]);
    });

    it("uses a format's own converters, and then its finish", () => {
      const converters = { upper: { ...text, parse: (value) => text.parse(value.toUpperCase()) } };
      const finish = ({ root }) => root.set(dct('alternative'), root.statements(dct('title')));
      const { record } = lift(mapping(['t: { property: dct:title, path: ., as: upper }']), '<r>x</r>', {
        converters,
        finish,
      });
      assert.deepEqual(record, { 'dct:title': ['X'], 'dct:alternative': ['X'] });
    });

    it('reads 40,000 values of one field', () => {
      const many = Array.from({ length: 40_000 }, (_, n) => `<a>${n}</a>`).join('');
      assert.equal(titles('path: a, many: true', `<r>${many}</r>`).length, 40_000);
    });
  });

  describe('nodes', () => {
    const yaml = mapping(
      ['d: { property: dcat:distribution, path: f, node: file, many: true }'],
      `nodes:
  file:
    iri: '@id'
    requires: [url]
    unique: [url]
    fields:
      title: { property: dct:title, path: t }
      url: { property: dcat:accessURL, as: link, path: u }`,
    );

    it('makes each once, and none that lacks what is required', () => {
      const url = '<u>https://example.org/</u>';
      const lifted = lift(yaml, `<r><f id="urn:x:1">${url}</f><f>${url}</f><f><t>Lost</t></f></r>`);
      assert.deepEqual(lifted.record['dcat:distribution'], [
        { iri: 'urn:x:1', 'dcat:accessURL': ['https://example.org/'] },
      ]);
      assert.deepEqual(messages(lifted), [`one f of several ${NOT_HERE}`]);
    });

    it('says where a missing value belongs', () => {
      const { root } = lift(yaml, '<r>\n<f/>\n<f><u>https://example.org/</u></f></r>');
      const place = root.first(dcat('distribution')).placeOf(dct('title'));
      assert.deepEqual([place.position(), place.field()], [{ file: 'a.xml', line: 3, path: '/r/f[2]/t' }, 't']);
    });

    it('stops a node that holds itself', () => {
      const nodes = 'nodes: { n: { fields: { n: { property: dct:isPartOf, path: ., node: n } } } }';
      assert.deepEqual(lift(mapping(['n: { property: dct:isPartOf, path: ., node: n }'], nodes), '<r/>').record, {});
    });
  });

  describe('what no rule reads', () => {
    it('is reported by section', () => {
      const xml =
        '<r v="1"><s><t k="1">x</t><u>1</u><w><u>2</u></w><q>3</q></s><o><a>1</a><b>2</b></o><o>3</o><e/></r>';
      const lifted = lift(mapping(['t: { property: dct:title, path: s/t }'], 'qualifiers: [q]'), xml);
      assert.deepEqual(messages(lifted), [
        'No rule of the mapping reads @v.',
        'No rule of the mapping reads this part of s: @k, u, w.',
        'No rule of the mapping reads o.',
      ]);
    });

    it('includes what a rule only peeks at', () => {
      const lifted = lift(mapping(['t: { property: dct:title, path: a, peek: true }']), '<r><a>x</a></r>');
      assert.deepEqual(messages(lifted), [`a ${NOT_HERE}`]);
    });
  });

  describe('records', () => {
    const reader = xmlReader(
      filesOf(mapping(['t: { property: dct:title, path: . }'], "namespaces: { i: 'urn:i' }\nrecords: /i:all/i:one")),
      SETTINGS,
    );

    it('reads each', () => {
      const records = liftAll(reader, '<all xmlns="urn:i"><one>a</one><one>b</one></all>');
      assert.deepEqual(
        records.map(({ record }) => record['dct:title']),
        [['a'], ['b']],
      );
      assert.ok(records[0].root.isA(dcat('Dataset')));
    });

    it('says what it found instead', () => {
      assert.throws(
        () => liftAll(reader, '\n<html/>'),
        /a\.xml:2: There is no metadata record here\. The root element is <html>/,
      );
    });
  });

  it('lets a later file replace, add and remove', () => {
    const base = mapping(
      ['a: { property: dct:title, path: $p }', 'b: { property: dct:description, path: b }'],
      'paths: { p: a }',
    );
    const child = mapping(['b: null', 'c: { property: dct:identifier, path: b }'], 'paths: { p: c }');
    assert.deepEqual(lift([base, child], '<r><a>1</a><b>2</b><c>3</c></r>').record, {
      'dct:title': ['3'],
      'dct:identifier': ['2'],
    });
  });

  describe('mistakes', () => {
    const cases = [
      ['{ property: dct:title, pth: a }', /pth.*path/],
      ['{ path: a }', /needs a "property"/],
      ['{ property: dct:title }', /needs a "path"/],
      ['{ property: title, path: a }', /neither a term/],
      ['{ property: dct:title, path: a, first: [b] }', /not both/],
      ['{ property: dct:title, path: "a[b" }', /Each \[ needs its \]/],
      ['{ property: dct:title, path: a/ }', /syntax is wrong/],
      ['{ property: dct:title, path: "a[x:b]" }', /Declare the prefix x/],
      ['{ property: dct:title, path: "a[lower-case(.)]" }', /no function lower-case/],
      ['{ property: dct:title, path: $nowhere }', /nowhere/],
      ['{ property: dct:title, path: a, as: dat }', /dat.*date/],
      ['{ property: dct:title, path: a, node: none }', /none/],
      ['{ property: dct:title, path: a, codes: none }', /none/],
      ['{ property: dct:title, parts: { a: a } }', /needs a converter that takes them/],
      ['{ property: dct:title, first: [{ as: date }] }', /needs a "path"/],
      ['{ property: dct:issued, as: date, default: soon }', /refuses this default/],
    ];
    for (const [rule, message] of cases) {
      it(rule, () => {
        assert.throws(
          () => xmlReader(filesOf(mapping([`t: ${rule}`])), SETTINGS),
          (error) => error.position.line === 4 && message.test(error.message),
        );
      });
    }

    it('names an XPath that fails on a record', () => {
      assert.throws(() => titles('path: "a[count(1)]"', '<r><a/></r>'), /XPath a\[count\(1\)\] fails here/);
    });
  });

  it('describes a mapping as rows', async () => {
    const rows = readRows(mergedMapping(await mappingFiles('fgdc')));
    const row = (field) => rows.find((one) => one.field === field);
    assert.deepEqual(row('issued'), {
      field: 'issued',
      property: 'dct:issued',
      sources: ['`$citation/pubdate`'],
      note: undefined,
    });
    assert.deepEqual(row('contactPoint').sources, [
      '`idinfo/ptcontac/cntinfo` as contact',
      '`metainfo/metc/cntinfo` as contact (reported as inferred)',
    ]);
    assert.deepEqual(row('contact.hasEmail').sources, ['`cntemail`']);
  });
});
