import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { CrosswalkError } from '#src/findings/error.js';
import { Notes } from '#src/findings/notes.js';
import { convert, validate } from '#src/index.js';
import { mend } from '#src/syntax/json/mend.js';
import { parseJsonFile, parseSpan } from '#src/syntax/json/parse.js';
import { jsonSpans } from '#src/syntax/json/spans.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { Slips } from '#src/syntax/slips.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';
import { runs } from '#test/support/seeds.js';
import { errorsOf, inChunks, lineOf } from '../support.js';

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]:,]|[^\s"{}[\]:,]+/g;
const put = (text, at, part, length = 0) => text.slice(0, at) + part + text.slice(at + length);
const between = (part) => (text, token) => [put(text, token.index, part), token.index];

/** Each cause: its code, and how to put it at a token. That gives the text and the offset, or nothing if it can't be. */
const CAUSES = [
  ...['/* a "note */', '// see "here"\n', '# note\n', '<!-- cached -->', '/* one\ntwo, } */'].map((comment) => [
    'json-comment',
    between(` ${comment}`),
  ]),
  ...['\u00a0', '\u200b', '\0\0\0', '\f', '\u3000', '\u2028', ' \ufeff'].map((one) => [
    'json-stray-character',
    between(one),
  ]),
  ...['“”', '„“', '“"', '"”', '«»'].map(([open, close]) => [
    'json-curly-quotes',
    (text, { 0: token, index }) =>
      /^".+"$/.test(token) && [put(text, index, open + token.slice(1, -1) + close, token.length), index],
  ]),
  ['json-syntax', (text, token) => /^[}\]]$/.test(token[0]) && between(',')(text, token)],
];

/** A text with one cause at one of its tokens, or after the last. */
const damaged = (text, causes = CAUSES) => {
  const tokens = [...text.matchAll(TOKEN), Object.assign([''], { index: text.length })];
  // The ends are where the scanner has most to do.
  const token = fc.oneof(fc.constantFrom(...tokens), fc.constantFrom(...tokens.slice(0, 3), ...tokens.slice(-4)));
  return fc
    .tuple(fc.constantFrom(...causes), token)
    .map(([[code, damage], at]) => ({ code, result: damage(text, at) }))
    .filter(({ result }) => result)
    .map(({ code, result: [broken, at] }) => ({ code, broken, line: broken.slice(0, at).split('\n').length }));
};

const RECORDS = catalog(
  ...['lakes', 'ponds'].map((identifier) =>
    dataset({
      identifier,
      title: `The “${identifier}”, // and /* more */ #1`,
      license: 'https://creativecommons.org/publicdomain/zero/1.0/',
      distribution: [{ downloadURL: `https://example.org/${identifier}.csv`, mediaType: 'text/csv' }],
    }),
  ),
);
const SOCRATA = {
  results: ['abcd-1234', 'efgh-5678'].map((id) => ({ resource: { id, name: 'Lakes', description: 'All lakes' } })),
  resultSetSize: 2,
};
const inPage = (json) => `<!doctype html>\n<html>\n<script type="application/ld+json">${json}</script></html>`;

/** Each JSON-based format: a sound document, and what turns it into a file. */
async function samples() {
  const written = async (to, syntax) => (await convert(RECORDS, { to, syntax })).output.trim();
  const all = { socrata: [JSON.stringify(SOCRATA, null, 1)], 'JSON-LD': [await written('dcat-ap', 'jsonld')] };
  for (const to of ['dcat-us', 'uk', 'pod-1.0', 'dcat-us-3', 'ckan', 'schema-org']) all[to] = [await written(to)];
  return { ...all, 'a page': [all['schema-org'][0], inPage] };
}

describe('broken JSON, in every format', () => {
  const NAMES = ['dcat-us', 'uk', 'pod-1.0', 'dcat-us-3', 'ckan', 'socrata', 'schema-org', 'a page', 'JSON-LD'];
  let all;
  before(async () => (all = await samples()));
  const syntaxErrors = (result) => errorsOf(result).filter(({ code }) => /^json-|^unreadable/.test(code));

  for (const name of NAMES) {
    it(`names a cause anywhere in ${name}, with its line, and loses nothing`, async () => {
      const [text, file = String] = all[name];
      const sound = await convert({ content: file(text) }, { to: 'dcat' });
      assert.deepEqual(syntaxErrors(await validate({ content: file(text) })), []);
      const linesBefore = lineOf(file(text), text) - 1;
      await fc.assert(
        fc.asyncProperty(damaged(text), async ({ code, broken, line }) => {
          const input = { content: file(broken) };
          const found = syntaxErrors(await validate(input)).map((error) => [error.code, error.source.line]);
          assert.deepEqual(found, [[code, linesBefore + line]]);
          assert.equal((await convert(input, { to: 'dcat' })).output, sound.output);
        }),
        runs(25),
      );
    });

    it(`passes no ${name} that JSON.parse refuses`, () => {
      const [text, file = String] = all[name];
      const damage = fc.string({ unit: fc.constantFrom(...'"\\{}[],:/*#\n\0\u00a0“”\'a1;'), maxLength: 3 });
      const place = fc.oneof(fc.nat(text.length), fc.constantFrom(0, 1, text.length - 1, text.length));
      return fc.assert(
        fc.asyncProperty(place, damage, fc.nat(2), async (at, part, length) => {
          const broken = put(text, at, part, length);
          fc.pre(!isJson(broken));
          const result = await validate({ content: file(broken) }).catch((error) => error);
          assert.ok(result instanceof CrosswalkError || (result.findings && syntaxErrors(result).length > 0), result);
        }),
        runs(25),
      );
    });

    it(`names a second document in ${name}`, async () => {
      const [text, file = String] = all[name];
      const oneLine = JSON.stringify(JSON.parse(text));
      for (const json of [text + text, `${text},\n${text}`, `${oneLine}\n${oneLine}`]) {
        const messages = await validate({ content: file(json) }).then(
          (result) => syntaxErrors(result).map(({ message }) => message),
          ({ message }) => [message],
        );
        assert.equal(messages.length, 1);
        assert.match(messages[0], /a second document starts here/i);
      }
    });
  }
});

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

async function scan(text, size) {
  const notes = new Notes();
  const values = [];
  for await (const span of jsonSpans('in', inChunks(text, size), ['dataset'], DEFAULT_LIMITS, notes)) {
    try {
      values.push(parseSpan(span, DEFAULT_LIMITS, notes).value);
    } catch (error) {
      values.push(error.message);
    }
  }
  return { values, notes: notes.all.map(({ code, origin, detail }) => [code, origin.position(), detail]) };
}

describe('mending JSON', () => {
  const value = { a: [1, true], dataset: [{ b: 'é “c”, d' }, { e: [{ f: null }] }, {}], g: '🌊' };

  for (const indent of [0, 2]) {
    it(`gives the same values and places however the bytes are cut, with an indent of ${indent}`, async () => {
      const text = JSON.stringify(value, null, indent);
      const { values } = await scan(text, 1000);
      await fc.assert(
        fc.asyncProperty(damaged(text), fc.integer({ min: 1, max: 9 }), async ({ code, broken, line }, size) => {
          const whole = await scan(broken, 1000);
          assert.deepEqual(whole.values, values);
          assert.deepEqual(
            whole.notes.map(([found, position]) => [found, position.line]),
            [[code, line]],
          );
          assert.deepEqual(await scan(broken, size), whole);
        }),
        runs(600),
      );
    });
  }

  it('leaves sound JSON as it is', () => {
    const text = fc.string({ unit: fc.constantFrom(...'"\\/*#,]}:\n\0\u00a0“”‘a') });
    const values = fc.dictionary(text, fc.oneof(text, fc.array(text), fc.jsonValue({ maxDepth: 2 })));
    fc.assert(
      fc.property(values, (sound) => {
        const bytes = Buffer.from(JSON.stringify(sound, null, 1));
        assert.equal(mend(bytes, { file: 'in' }, new Slips()), bytes);
      }),
      runs(300),
    );
  });

  it('keeps the columns of what follows a slip', async () => {
    const { notes } = await scan('[{/* é🌊 */“a”:\u00a01, "a": 2}]', 100);
    assert.deepEqual(Object.fromEntries(notes.map(([code, { column }]) => [code, column])), {
      'json-comment': 3,
      'json-curly-quotes': 12,
      'json-stray-character': 16,
      'repeated-key': 20,
    });
  });

  it('knows curly quotes and no-break spaces in Windows-1252', async () => {
    const { values, notes } = await scan(iconv.encode('[{“a”:\u00a0“Forêt”}]', 'windows-1252'), 3);
    assert.deepEqual(
      [values, notes.map(([code]) => code)],
      [[{ a: 'Forêt' }], ['encoding', 'json-curly-quotes', 'json-stray-character']],
    );
  });

  for (const text of [
    '<a href="//example.org">b</a>',
    '<a href="#top">b</a>',
    'say "a", see http://b',
    'say "a", no. #3',
    'say "a", image/* b',
  ]) {
    it(`takes nothing for a comment in text with a loose quote: ${text}`, async () => {
      for (const gap of ['', '\n']) {
        const { values, notes } = await scan(`[{"id":"a","t":"${text}"${gap}},${gap}{"id":"b"}]`, 7);
        assert.match(values[0], /not valid JSON.* The record "a" is not read\.$/);
        assert.deepEqual([values.slice(1), notes], [[{ id: 'b' }], []]);
      }
    });
  }

  for (const text of ['[{"a": 1},\n/* never\n{"a": 2}]', '[{"a": 1,\n/* never\n"b": 2}]']) {
    it(`names a comment that is never closed in ${JSON.stringify(text)}`, () =>
      assert.rejects(scan(text, 4), /in:2:1: .*a comment starts here and is never closed/));
  }

  it("names what is lost with a catalog's own description, and reads its records", async () => {
    const content = '{"title": "Ours" "description": "All of it", "dataset": [{"identifier": "a", "title": "A"}]}';
    const result = await toJson({ content }, 'dcat-us');
    assert.equal(result.record.title, 'A');
    assert.match(
      withCode(result, 'unreadable-record')[0].message,
      /a comma is missing.* the catalog's own description is lost \(title, description\)/,
    );
  });

  it('mends nothing in a frame or a context, but names the cause', () => {
    assert.throws(() => parseJsonFile('frame', Buffer.from('\n{"a": 1,\n}')), /frame:2:8: .*trailing comma/);
    assert.throws(() => parseJsonFile('frame', Buffer.from('{\n“a”: 1}')), /frame:2:1: .*curly quotes/);
  });
});

describe('JSON Lines', () => {
  const lines = (...values) => values.map((one) => `${JSON.stringify(one)}\n`).join('');
  const content = lines(dataset(), dataset({ identifier: 'ponds' }));

  it('are converted with no warning', async () => {
    const result = await toJson({ name: 'data.json', content }, 'dcat-us');
    assert.deepEqual([result.records.length, withCode(result, 'json-lines')[0].severity], [2, 'info']);
  });

  it('are no valid data.json, unless the file is named as JSON Lines', async () => {
    const errors = async (name) =>
      errorsOf(await validate({ name, content })).map(({ code, source }) => [code, source.line]);
    assert.deepEqual([await errors('data.json'), await errors('data.jsonl')], [[['json-lines', 2]], []]);
  });

  it("are a valid dump of a portal's records", async () => {
    const packages = ['a', 'b'].map((id) => ({ id, name: id, title: 'Lakes', notes: 'All lakes' }));
    const { conforms, summary } = await validate({ name: 'dump.json', content: lines(...packages) });
    assert.deepEqual([conforms, summary.read], [true, 2]);
  });
});

describe('what stands around the JSON of a script', () => {
  const json = JSON.stringify({
    '@context': 'https://schema.org/',
    '@type': 'Dataset',
    name: 'Lakes',
    description: dataset().description,
  });

  for (const [script, cause] of [
    [`${json};`, /a semicolon/],
    [`<!--\n${json}\n-->`, /the comment mark <!--/],
    [`//<![CDATA[\n${json}\n//]]>`, /the comment mark \/\/<!\[CDATA\[/],
  ]) {
    it(`is read past, and fails: ${cause.source}`, async () => {
      const result = await validate({ content: inPage(script) });
      assert.deepEqual([result.summary.read, errorsOf(result).map(({ source }) => source.line)], [1, [3]]);
      assert.match(errorsOf(result)[0].message, cause);
    });
  }

  it('may be a CDATA section in XHTML', async () => {
    const content = `<?xml version="1.0"?>${inPage(`<![CDATA[${json}]]>`)}`;
    assert.deepEqual(errorsOf(await validate({ content })), []);
  });

  it('fails in a script that describes no dataset too', async () => {
    const content = inPage(`${json}</script>\n<script type="application/ld+json">{"@type": "WebSite",}`);
    assert.deepEqual(
      errorsOf(await validate({ content })).map(({ code, source }) => [code, source.line]),
      [['json-syntax', 4]],
    );
  });
});
