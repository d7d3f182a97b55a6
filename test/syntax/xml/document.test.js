import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { diag } from 'libxml2-wasm';
import { Notes } from '#src/findings/notes.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { XmlTree } from '#src/syntax/xml/document.js';
import { XPath } from '#src/syntax/xml/xpath.js';
import { runs } from '#test/support/seeds.js';

const namespaces = new Map([
  ['p', ['urn:p', 'urn:old']],
  ['v', ['urn:v/*']],
]);

function withTree(xml, use, options = {}) {
  const notes = new Notes();
  const tree = new XmlTree(Buffer.from(xml), 'a.xml', { namespaces, limits: DEFAULT_LIMITS, notes, ...options });
  try {
    return use(tree, notes.all);
  } finally {
    tree.dispose();
  }
}

const read = (xml, options) =>
  withTree(xml, (tree, notes) => [tree.text(tree.root), ...notes.map(({ code }) => code)], options);

const select = (xml, xpath, show = (node, tree) => tree.text(node)) =>
  withTree(xml, (tree) =>
    tree
      .select(new XPath(xpath, namespaces), tree.root)
      .map((one) => (typeof one === 'string' ? one : show(one, tree))),
  );

describe('XML documents', () => {
  describe('encodings', () => {
    const latin = (text) => Buffer.from(text, 'latin1');
    const declared = (name) => `<?xml version="1.0" encoding="${name}"?>`;
    const cases = {
      'UTF-8 with a mark': ['\ufeff<a>é</a>', ['é']],
      'UTF-16 with a mark': [Buffer.from(`\ufeff${declared('UTF-16')}<a>é</a>`, 'utf16le'), ['é']],
      'UTF-8 that says UTF-16': [`${declared('utf-16')}<a>é</a>`, ['é']],
      'undeclared Windows-1252': [latin('<a>\x93caf\xe9\x94</a>'), ['“café”', 'encoding']],
      'Windows-1252 that says UTF-8': [latin(`${declared('UTF-8')}<a>\x80</a>`), ['€', 'encoding']],
      'Windows-1252 that says Latin-1': [latin(`${declared('ISO-8859-1')}<a>\x96\xe9</a>`), ['–é']],
      'UTF-8 that says Latin-1': [`${declared('ISO-8859-1')}<a>é</a>`, ['é', 'xml-encoding-mislabelled']],
      'declared Latin-2': [latin(`${declared('ISO-8859-2')}<a>\xb3</a>`), ['ł']],
    };
    for (const [name, [xml, expected]] of Object.entries(cases)) it(name, () => assert.deepEqual(read(xml), expected));

    it("takes the user's encoding over the declared one", () => {
      assert.deepEqual(read(latin(`${declared('UTF-8')}<a>\xb3</a>`), { encoding: 'iso-8859-2' }), ['ł']);
    });

    it('refuses an unknown encoding', () => {
      assert.throws(() => read(`${declared('EBCDIC-9')}<a/>`), /a\.xml:1: The encoding "EBCDIC-9" is not known/);
    });
  });

  describe('what lies outside the file', () => {
    it('asks no server for a DTD or an entity', async () => {
      const asked = [];
      const server = createServer((request, response) => response.end(String(asked.push(request.url))));
      await new Promise((done) => server.listen(0, '127.0.0.1', done));
      const site = `http://127.0.0.1:${server.address().port}`;
      try {
        const xml = `<!DOCTYPE a SYSTEM "${site}/a.dtd" [<!ENTITY e SYSTEM "${site}/e">]><a>x&e;y&nbsp;</a>`;
        assert.deepEqual(read(xml), ['xy', 'xml-entity-not-read', 'xml-entity-not-read']);
        await (await fetch(`${site}/last`, { headers: { connection: 'close' } })).text();
        assert.deepEqual(asked, ['/last']);
      } finally {
        server.close();
      }
    });

    it('reads no file for an entity', () => {
      const folder = mkdtempSync(join(tmpdir(), 'crosswalk-'));
      try {
        writeFileSync(join(folder, 'e.txt'), 'outside');
        const xml = `<!DOCTYPE a [<!ENTITY e SYSTEM "${pathToFileURL(join(folder, 'e.txt'))}">]>\n<a>&e;</a>`;
        withTree(xml, (tree, [note]) => {
          assert.equal(tree.text(tree.root), '');
          assert.deepEqual([note.value, note.origin.position().line], ['&e;', 2]);
        });
      } finally {
        rmSync(folder, { recursive: true });
      }
    });
  });

  describe('limits', () => {
    it("expands the document's own entities", () => {
      assert.deepEqual(select('<!DOCTYPE a [<!ENTITY e "<b>GIS</b>">]><a>&e;&e;</a>', 'b'), ['GIS', 'GIS']);
    });

    it('refuses entities that expand out of proportion', () => {
      const levels = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
      assert.throws(() => read(`<!DOCTYPE a [<!ENTITY e0 "text">${levels.join('')}]><a>&e9;</a>`), /entities expand/);
    });

    it('refuses nesting beyond the limit, which can be raised', () => {
      const nested = (depth) => `${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`;
      assert.deepEqual(read(nested(100)), ['x']);
      assert.throws(() => read(nested(101)), /--limit depth/);
      assert.deepEqual(read(nested(500), { limits: { ...DEFAULT_LIMITS, depth: 500 } }), ['x']);
      assert.throws(() => read(nested(50_000)), /nested too deeply/);
    });

    it('reads a text that makes the memory grow', () => {
      assert.equal(read(`<a>${'x'.repeat(20_000_000)}</a>`)[0].length, 20_000_000);
    });

    it('frees each document, also one that it refuses', () => {
      diag.configure({ enabled: true });
      try {
        read('<a/>');
        assert.throws(() => read('<a><b/></a>', { limits: { ...DEFAULT_LIMITS, depth: 1 } }));
        assert.deepEqual(diag.report(), {});
      } finally {
        diag.configure({ enabled: false });
      }
    });
  });

  describe('errors', () => {
    const cases = [
      ['<a>\n<b>\n</a>', /a\.xml:3:\d+: This is not well-formed XML\. <b>, which opens on line 2, is closed by <\/a>/],
      ['<a>\nR & D</a>', /a\.xml:2:\d+: .* must be written &amp;/],
      ['<a>\n1 < 2</a>', /a\.xml:2:\d+: .* must be written &lt;/],
      ['<a>\n<b>cut', /a\.xml:2:\d+: .* ends inside <b>/],
      ['<a>\x1b</a>', /control character \(code 27\)/],
      ['<a><q:b/></a>', /prefix q/],
      ['', /a\.xml:1.* empty/],
    ];
    for (const [xml, message] of cases) it(JSON.stringify(xml), () => assert.throws(() => read(xml), message));
  });

  describe('selecting', () => {
    it('gives each node its line and path', () => {
      assert.deepEqual(
        select('<a xmlns:q="urn:p">\n<b/>\n<b>\n<q:c d="1"/></b></a>', 'b/p:c/@d', (node) => node.position()),
        [{ file: 'a.xml', line: 4, path: '/a/b[2]/q:c/@d' }],
      );
    });

    it('counts lines beyond 65,535', () => {
      assert.deepEqual(
        select(`<a>${'\n'.repeat(70_000)}<b><c>x</c></b></a>`, 'b', (node) => node.line),
        [70_001],
      );
    });

    it('takes listed namespaces for one, even in one document', () => {
      const xml = '<a><b xmlns="urn:p">1</b><b xmlns="urn:old">2</b><b>3</b><b xmlns="urn:v/2">4</b></a>';
      for (const xpath of ['p:b', 'child::p:b']) assert.deepEqual(select(xml, xpath), ['1', '2']);
      assert.deepEqual(select(xml, 'child::v:b'), ['4']);
    });

    it('gives text, numbers and truth', () => {
      const results = ['concat(b, "!")', 'count(b)', 'b = 1', 'b = 2', 'number(c)', 'b/text()'];
      assert.deepEqual(
        results.map((xpath) => select('<a><b><![CDATA[1]]></b></a>', xpath)),
        [['1!'], ['1'], ['true'], [], [], ['1']],
      );
    });

    it('selects the same by its short cut as libxml2 does', () => {
      const name = fc.constantFrom('a', 'b', 'p:a', 'o:a');
      const { element } = fc.letrec((tie) => ({
        element: fc
          .tuple(name, fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('element'), { maxLength: 4 })))
          .map(([tag, children]) => `<${tag} n="1">${children.join('')}</${tag}>`),
      }));
      const plain = [
        'a',
        'b',
        'p:a',
        '*',
        '*',
        '..',
        '.',
        'a[1]',
        '*[1]',
        'ancestor::a',
        'ancestor::a[1]',
        'self::*[b]',
      ];
      const others = ['*[2]', '*[b][1]', '*[1][b]', 'p:*', 'self::a', '@n', '/b', 'a | b', 'a or b', "*[@n != ']/']"];
      const step = fc.constantFrom(...plain, ...others);
      const show = (selection) => selection.map((one) => (typeof one === 'string' ? one : one.path()));
      const path = fc.array(step, { minLength: 1, maxLength: 4 }).filter((steps) => !steps.join('/').includes('///'));
      fc.assert(
        fc.property(fc.array(element, { minLength: 1, maxLength: 4 }), path, (elements, steps) => {
          withTree(`<a xmlns:p="urn:p" xmlns:o="urn:old">${elements.join('')}</a>`, (tree) => {
            const xpath = new XPath(steps.join('/'), namespaces);
            for (const from of [tree.root, ...tree.root.children.flatMap((one) => [one, ...one.children])]) {
              assert.deepEqual(show(tree.select(xpath, from)), show(tree.evaluate(xpath, from)));
            }
          });
        }),
        runs(1500),
      );
    });
  });
});
