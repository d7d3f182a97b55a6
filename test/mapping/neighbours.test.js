import assert from 'node:assert/strict';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset, jsonInput, toJson } from '#test/support/records.js';
import { fieldsOf, mappingOf, turtle, valuesOf, written } from './support.js';

const LAKES = turtle(`dct:identifier "a" ; dct:title "Lakes"@en, "Seen"@de ; dct:description "D" ;
  dcat:landingPage <https://e.org/p> ; dcat:distribution [ a dcat:Distribution ; dct:title "API" ],
  [ a dcat:Distribution ; dct:title "File" ; dcat:downloadURL <https://e.org/f.csv> ]`);
const XML = 'syntax: xml\n';
const TABLE = 'syntax: table\n';
const ID = 'id: { at: id, property: dct:identifier }';
const PAGE = "page: { at: 'links[rel=about].href', property: dcat:landingPage, as: link }";
const ABOUT = { rel: 'about', href: 'https://e.org/p' };

const version1 = (content) => ({ name: 'own.yaml', content });
const xmlInput = (content) => ({ name: 'in.xml', content });
const recordOf = ({ output }) => JSON.parse(output)[0];
const read = (input, text) => convert(input, { mapping: mappingOf(text), to: 'dcat', validate: false });

describe('two rules that write to one place', () => {
  it('add up in a list', async () => {
    const node = '{ fields: { href: { property: dcat:downloadURL, as: link } } }';
    const result = await written(
      LAKES,
      fieldsOf(PAGE, `links: { property: dcat:distribution, many: true, node: ${node} }`),
    );
    assert.deepEqual(recordOf(result).links, [ABOUT, { href: 'https://e.org/f.csv' }]);
  });

  it("don't fill the items of another filter", async () => {
    const titles = "t: { at: 'links[*].title', property: dcat:distribution/dct:title, many: true }";
    assert.deepEqual(recordOf(await written(LAKES, fieldsOf(PAGE, titles))).links, [
      ABOUT,
      { title: 'API' },
      { title: 'File' },
    ]);
  });

  for (const [syntax, first, second, expected] of [
    ['', 'x', 'x', /"x": "a"/],
    ['', 'x', 'x.y', /"x": "a"/],
    ['', 'x[k=v].y', 'x[0].y', /"y": "a"/],
    [XML, '@x', '@x', /<dataset x="a"\/>/],
    [TABLE, 'X', 'X', /^X\r?\na\r?\n$/],
  ]) {
    it(`keep the first value and report the second, at ${first} and ${second}`, async () => {
      const rules = [
        `a: { at: '${first}', property: dct:identifier }`,
        `b: { at: '${second}', property: dct:description }`,
      ];
      const result = await written(LAKES, syntax + fieldsOf(...rules));
      assert.match(result.output, expected);
      assert.deepEqual(valuesOf(result, 'too-many-values'), ['D']);
    });
  }
});

describe('rules that share a node on their paths', () => {
  const pair = (title, url, more = '') =>
    fieldsOf(
      `t: { at: '${title}', property: dcat:distribution/dct:title${more} }`,
      `u: { at: '${url}', property: dcat:distribution/dcat:downloadURL, as: link${more} }`,
    );

  it('are refused where they would pair values by their order', async () => {
    const more = ', many: true, only: write';
    for (const text of [pair('f[*].title', 'f[*].url', more), XML + pair('f', 'f/@url', more)]) {
      await assert.rejects(written(LAKES, text), /own\.yaml:\d+:\d+: Nothing says which "t" goes with which "u"/);
    }
  });

  it('write one node', async () => {
    assert.match((await written(LAKES, XML + pair('t', 'u', ', only: write'))).output, /<t>API<\/t>\s*<\/dataset>/);
  });

  it('read one element', async () => {
    const input = xmlInput('<d><f><t>A</t></f><f><t>B</t><u>https://e.org/b</u></f></d>');
    const result = await read(input, XML + pair('f/t', 'f/u'));
    assert.match(result.output, /dct:title "A" \./);
    assert.doesNotMatch(result.output, /e\.org\/b/);
    assert.equal(valuesOf(result, 'not-read').length, 1);
  });

  it("write a list of one node's values, where a neighbour writes one value of it", async () => {
    const contacts = ['Ann', 'Bob'].map((name) => `[ vcard:fn "${name}" ; vcard:hasEmail <mailto:${name}@e.org> ]`);
    const input = turtle(`dct:title "T" ; dcat:contactPoint ${contacts.join()}`);
    for (const [syntax, step] of [
      ['', '.'],
      [XML, '/'],
    ]) {
      const name = `n: { at: c${step}n, property: dcat:contactPoint/vcard:fn }`;
      const mails = `m: { at: c${step}m, property: dcat:contactPoint/vcard:hasEmail, as: email, many: true }`;
      const result = await written(input, syntax + fieldsOf(name, mails));
      assert.match(result.output, /Ann[^]*Ann@e\.org/);
      assert.doesNotMatch(result.output, /Bob/);
      assert.match(JSON.stringify(result.findings), /Bob@e\.org/);
    }
  });

  it('write all distributions only to a place of their own', async () => {
    const rules = (title, urls) => pair(title, urls, ', only: write').replace('as: link', 'as: link, many: true');
    assert.deepEqual(recordOf(await written(LAKES, rules('t', 'u'))), { t: 'API', u: ['https://e.org/f.csv'] });
    assert.deepEqual(recordOf(await written(LAKES, rules('f.t', 'f.u'))), { f: { t: 'API' } });
  });

  for (const [title, url] of [
    ['f/t', 'f/u/text()'],
    ['f/t', 'f//u'],
    ['f[@k="x"]/t', "f[ @k=''x'' ]/u"],
    ['.//f/t', './/f/u'],
  ]) {
    it(`read one element at ${title} and ${url}`, async () => {
      const [a, b] = ['<f k="x"><t>A</t></f>', '<f k="x"><t>B</t><u>https://e.org/b</u></f>'];
      const distribution = async (inner) => (await read(xmlInput(`<d>${inner}</d>`), XML + pair(title, url))).output;
      assert.match(await distribution(a + b), /dct:title "A" \./);
      assert.match(await distribution(b + a), /dct:title "B" ;\s*dcat:downloadURL <https:\/\/e\.org\/b>/);
    });
  }

  it('read descendants that share no element', async () => {
    const input = xmlInput('<d><a><t>A</t></a><b><u>https://e.org/a</u></b></d>');
    assert.match((await read(input, XML + pair('.//t', './/u'))).output, /"A" ;\s*dcat:downloadURL/);
  });

  it('read one item, though only one selector says that it is a list', async () => {
    const input = jsonInput([{ f: [{ t: 'a' }, { t: 'b', u: 'https://e.org/b' }] }]);
    assert.match((await read(input, pair('f[*].t', 'f.u'))).output, /dct:title "a" \./);
  });

  it('read elements that their predicates tell apart', async () => {
    const input = xmlInput('<d><f k="t">A</f><f k="u">https://e.org/a</f></d>');
    const { output } = await read(input, XML + pair('f[@k="t"]', 'f[@k="u"]'));
    assert.match(output, /dct:title "A" ;\s*dcat:downloadURL <https:\/\/e\.org\/a>/);
  });

  it('read one item', async () => {
    const [a, b] = ['a', 'b'].map((name) => ({ t: name, u: `https://e.org/${name}` }));
    for (const [f, at] of [
      [{ a, b }, 'f.*'],
      [[a, b], 'f'],
    ]) {
      const result = await read(jsonInput([{ f }]), pair(`${at}.t`, `${at}.u`));
      assert.match(result.output, /dct:title "a" ;\s*dcat:downloadURL <https:\/\/e\.org\/a> \./);
      assert.deepEqual(valuesOf(result, 'not-read'), ['b', 'https://e.org/b']);
    }
  });
});

describe('a rule that writes into the items of another', () => {
  const input = turtle('dct:title "T" ; dcat:keyword "a", "b"');
  const rules = (items, inner, what) =>
    fieldsOf(
      't: { at: t, property: dct:title }',
      `c: { at: '${inner}', ${what} }`,
      `k: { at: '${items}', property: dcat:keyword, many: true }`,
    );

  it('marks each of them with a constant, and makes none', async () => {
    const [json, xml] = [rules('k[*].n', 'k[*].v', 'constant: x'), XML + rules('k', 'k/@v', 'constant: x')];
    assert.deepEqual(recordOf(await written(input, json)).k, [
      { n: 'a', v: 'x' },
      { n: 'b', v: 'x' },
    ]);
    assert.match((await written(input, xml)).output, /<k v="x">a<\/k>\s*<k v="x">b<\/k>/);
    for (const text of [json, xml]) assert.doesNotMatch((await written(LAKES, text)).output, /"x"/);
  });

  it('is refused with another property, but can read', async () => {
    const [json, xml] = [
      rules('k[*].n', 'k[*].v', 'property: dcat:version'),
      XML + rules('k', 'k/v', 'property: dcat:version'),
    ];
    for (const text of [json, xml])
      await assert.rejects(written(input, text), /Nothing says which "k" goes with which "c"/);
    assert.match((await read(jsonInput([{ k: [{ n: 'a', v: '2' }] }]), json)).output, /dcat:version "2"/);
  });
});

describe("a table of one's own", () => {
  it('joins a list with the separator that splits it', async () => {
    const mapping = mappingOf(TABLE + fieldsOf(ID, "tags: { property: dcat:keyword, many: true, split: '/' }"));
    const content = 'id,tags\na,x/y\n';
    assert.equal(
      (await convert({ name: 'in.csv', content }, { mapping, to: mapping, validate: false })).output,
      content,
    );
  });

  it("groups rows by a header with a dot, and heads a node's columns as they are named", async () => {
    const node = '{ fields: { t: { at: File no., property: dct:title } } }';
    const rules = [
      'id: { at: Id no., property: dct:identifier }',
      `f: { property: dcat:distribution, many: true, node: ${node} }`,
    ];
    const mapping = mappingOf(TABLE + fieldsOf(...rules));
    const content = 'Id no.,File no.\na,1\na,2\n';
    const { output } = await convert({ name: 'in.csv', content }, { mapping, to: mapping, validate: false });
    assert.equal(output, content);
    const graph = await convert({ name: 'in.csv', content }, { mapping, to: 'dcat' });
    assert.equal(graph.output.match(/a dcat:Dataset/g).length, 1);
  });
});

describe('what JSON rules read', () => {
  const readOne = (record, ...rules) => read(jsonInput([{ id: 'a', ...record }]), fieldsOf(ID, ...rules));

  it("leaves the other values of a filter's list to be reported", async () => {
    const record = { p: [{ name: 'P', roles: ['producer', 'licensor'] }] };
    for (const rule of [
      "p: { at: 'p[roles=producer].name', property: dct:creator/foaf:name }",
      "p: { at: 'p[roles=producer]', property: dct:creator, node: { fields: { name: { property: foaf:name } } } }",
    ]) {
      assert.deepEqual(valuesOf(await readOne(record, rule), 'not-read'), ['licensor']);
    }
  });

  it("counts a neighbour's keys inside a node", async () => {
    const result = await readOne(
      { l: [{ r: 'a', n: 'N', e: 'E', z: 'Z' }] },
      "u: { at: 'l[r=a]', property: dct:creator, node: { fields: { n: { property: foaf:name } } } }",
      "v: { at: 'l[r=a].e', property: dct:description }",
    );
    assert.deepEqual(valuesOf(result, 'not-read'), ['Z']);
  });

  it('makes no node whose required field is refused or absent', async () => {
    const fields = '{ u: { property: dcat:downloadURL, as: link, absent: N/A }, n: { property: dct:title } }';
    const { output } = await readOne(
      { f: ['nope nope', 'N/A', 'https://e.org/a'].map((u, n) => ({ u, n: `n${n}` })) },
      `f: { property: dcat:distribution, many: true, node: { required: [u], fields: ${fields} } }`,
    );
    assert.deepEqual(output.match(/"n\d"/g), ['"n2"']);
  });

  for (const [options, expected, code] of [
    ['at: a, absent: x, default: Z', 'Z', 'placeholder-value'],
    ['first: [a, b], absent: x', 'B', 'placeholder-value'],
    ['first: [a, b], codes: { x: null }', 'B', 'not-read'],
  ]) {
    it(`reports a text that is no value, and goes on, with ${options}`, async () => {
      const result = await readOne({ a: 'x', b: 'B' }, `d: { property: dct:description, ${options} }`);
      assert.match(result.output, new RegExp(`dct:description "${expected}"`));
      assert.deepEqual(valuesOf(result, code), ['x']);
    });
  }

  it('compares a constant at any selector', async () => {
    const result = await readOne({ l: [{ r: 'a', c: 'zz' }] }, "c: { at: 'l[r=a].c', constant: y }");
    assert.deepEqual(valuesOf(result, 'constant-differs'), ['zz']);
  });

  it('applies codes and longest to each language', async () => {
    const text = fieldsOf('t: { property: dct:title, languages: true, codes: { L: Lakes }, longest: 3 }');
    assert.deepEqual(recordOf(await written(LAKES, text)).t, { de: 'Se…', en: 'L' });
    assert.match((await read(jsonInput([{ t: { en: 'L' } }]), text)).output, /"Lakes"@en/);
  });
});

describe('the document around the records', () => {
  it('has them at a numeric key, which JSON puts first', async () => {
    const around = 'records: a.2020\ncatalog: { fields: { e: { at: a.e, constant: [] } } }\n';
    const { output } = await written(LAKES, around + fieldsOf(ID));
    assert.deepEqual(JSON.parse(output), { a: { 2020: [{ id: 'a' }], e: [] } });
  });

  it('has them in the element with their predicate', async () => {
    const around = `records: /a/b[@t='x']/c\ncatalog: { fields: { v: { at: "b[@t='y']/v", constant: 1 } } }\n`;
    assert.match((await written(LAKES, XML + around + fieldsOf(ID))).output, /<\/b>\s*<b t="x">\s*<c>/);
  });
});

describe('a target that has no right output', () => {
  for (const [text, message] of [
    [fieldsOf('t: { property: dct:title, wrap: true }'), '"wrap" needs "within"'],
    [`records: '"a.b".c'\n${fieldsOf(ID)}`, '"records" takes plain keys'],
    [`records: data[0].items\n${fieldsOf(ID)}`, '"records" takes plain keys'],
    [`${XML}namespaces: { a: 'urn:a:*' }\n${fieldsOf('i: { at: a:i, property: dct:title }')}`, 'A namespace with'],
    [XML + fieldsOf(`i: { at: "a[@x='1'][@x='2']", property: dct:title }`), ".* can't be written"],
  ]) {
    it(`is refused: ${text.replace(/\s+/g, ' ')}`, () =>
      assert.rejects(written(LAKES, text), new RegExp(`own\\.yaml:\\d+:\\d+: ${message}`)));
  }
});

describe('rare forms of version 1', () => {
  for (const [rule, expected] of [
    ['{ property: dct:type, path: c, first: null }', /dct:type "A"/],
    ['{ property: dct:type, path: c, requires: [x] }', /dct:type "A"/],
    ["{ property: 'dct:a=b', path: c }", /terms\/a=b> "A"/],
    ['{ property: dct:a/b, path: c }', /terms\/a\/b> "A"/],
    ['{ property: dct:source, node: f, as: link, first: [{ path: z }, { path: u, node: null }] }', /dct:source <https/],
  ]) {
    it(`read ${rule}`, async () => {
      const nodes = 'nodes: { f: { fields: { t: { property: dct:title, path: . } } } }';
      const mapping = version1(`${XML}records: /d\n${fieldsOf(`c: ${rule}`)}${nodes}`);
      const { output } = await convert(xmlInput('<d><c>A</c><u>https://e.org/u</u></d>'), { mapping, to: 'dcat' });
      assert.match(output, expected);
    });
  }

  it('keep a writing rule beside a reading rule of its name', async () => {
    for (const rule of ['null', '{ property: dct:title, path: x }']) {
      const mapping = version1(`extends: descmeta\n${fieldsOf(`title: ${rule}`)}`);
      assert.match((await convert(LAKES, { mapping, to: 'descmeta' })).output, /<title type="main">Lakes</);
    }
  });

  it('require a field that is only read', async () => {
    const mapping = version1(
      'extends: dcat-us\ndistribution: { fields: { downloadURL: { required: true, only: read } } }',
    );
    assert.equal((await toJson(LAKES, 'dcat-us', { mapping })).record.distribution, undefined);
  });

  it('read no key with an empty "all"', async () => {
    const mapping = version1(`extends: dcat-us\n${fieldsOf('keyword: { all: [] }')}`);
    assert.match((await convert(catalog(dataset({ keyword: ['k'] })), { mapping, to: 'dcat' })).output, /key:keyword/);
  });

  describe('over a file of version 2', () => {
    const extending = (parent, child) =>
      join(scratch({ 'base.yaml': `version: 2\n${parent}`, 'own.yaml': `extends: base.yaml\n${child}` }), 'own.yaml');

    it("leave the parent's codes in any letter case", async () => {
      const mapping = extending(
        fieldsOf('s: { property: dct:title, codes: { X: Y } }'),
        fieldsOf('s: { absent: [q] }'),
      );
      assert.match((await convert(jsonInput([{ s: 'x' }]), { mapping, to: 'dcat' })).output, /dct:title "Y"/);
    });

    it('are written though the parent has a root', async () => {
      const to = extending(`${XML}root: d\n${fieldsOf(ID)}`, fieldsOf('s: { path: s, property: dct:description }'));
      assert.match((await convert(LAKES, { to })).output, /<s>D<\/s>/);
    });
  });
});

describe('spellings and redactions in stored RDF', () => {
  const extending = (rule) =>
    mappingOf(`extends: dcat-us\nprefixes: { ex: 'https://q.example/ns#' }\n${fieldsOf(rule)}`);

  it("are not a namesake's that has a value", async () => {
    const mapping = extending('m: { property: ex:modified, as: modified }');
    for (const [term, text] of [
      ['spelling', 'R/P1D'],
      ['redacted', '[[REDACTED]]'],
    ]) {
      const stored = turtle(`dct:modified "2020-01-01" ; ${term}:modified "${text}"`);
      const { record } = await toJson(stored, 'dcat-us', { mapping });
      assert.deepEqual([record.modified, record.m], ['2020-01-01', text]);
    }
  });

  it('follow a term that is renamed', async () => {
    const mapping = extending('m: { property: dc:language, as: language }');
    const { output } = await convert(catalog(dataset({ m: 'en-GB', language: undefined })), { mapping, to: 'dcat' });
    const { record } = await toJson({ name: 'a.ttl', content: output }, 'dcat-us', { mapping });
    assert.deepEqual(record.language, ['en-GB']);
  });
});
