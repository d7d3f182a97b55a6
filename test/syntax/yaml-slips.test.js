import assert from 'node:assert/strict';
import { YamlValue } from '#src/syntax/yaml.js';

/** As a reader of settings does, where no value but the version is a good one. */
function readSettings(text) {
  const refuse = (value) => {
    const inner = Array.isArray(value.value) ? value.items() : value.value instanceof Object ? value.entries() : [];
    for (const item of inner) if (item[0] !== 'version') refuse(item[1] ?? item);
    value.fail('No such value.');
  };
  refuse(YamlValue.parse(text, 'in'));
}

describe('slips in YAML and JSON settings', () => {
  for (const [cause, texts] of [
    [
      /a no-break space/,
      ['to:\u00a0uk', '\u00a0\u00a0to: uk', 'to: uk\u00a0', 'to: "uk"\u00a0', 'to: [a,\u00a0b]', '\u00a0\nto: uk'],
    ],
    [/a zero-width space/, ['\u200bto: uk']],
    [/a NUL byte/, ['\0\0']],
    [/only looks like ":"/, ['to：uk']],
    [/curly quotes/, ['code: “010:12”', '“to”: uk', 'to: “a: b”', 'to: [“a, b”]', 'to: ‘uk’', 'to: "uk”\nfrom: "csv"']],
    [
      /a comment must start with #/,
      ['// note\nto: uk', '/* note */', 'to: "uk" // note', 'to: { a: 1, /* note */ b: 2 }', 'jobs: 2 // note'],
    ],
    [/a Markdown fence/, ['```yaml\nto: uk\n```']],
    [/a trailing comma/, ['to: "uk",\nfrom: "csv"']],
    [/a second document/, ['---\nto: uk']],
  ]) {
    for (const text of texts) {
      it(`names the cause in ${JSON.stringify(text)}`, () =>
        assert.throws(() => readSettings(`version: 1\n${text}`), {
          message: new RegExp(`^in:2:\\d+: .*${cause.source}`),
        }));
    }
  }

  for (const [text, cause] of [
    ['{"a": 1}\n{"b": 2}', /a second document/],
    ['{\n// note\n"a": 1}', /a comment/],
    ['{\n“a”: “b”}', /curly quotes/],
    ['sources:\n  -\u00a0url: a', /a no-break space/],
    ['sources:\n  - url:\u00a0a', /a no-break space/],
  ]) {
    it(`names the cause in ${JSON.stringify(text)}`, () =>
      assert.throws(() => readSettings(text), { message: new RegExp(`^in:2:\\d+: .*${cause.source}`) }));
  }

  it('opens valid YAML whose values hold such characters', () => {
    for (const text of ['“Free”', '\u00a0Free', 'Free\u00a0'])
      assert.equal(YamlValue.parse(`a: ${text}`, 'in').value.a, text);
  });

  it('leaves prose, quoted text and XPaths as they are', () => {
    const plain = ['10\u00a0km', 'Note:\u00a0a b', '“a” and “b”', '«\u00a0a\u00a0»', 'שלום\u200f', '//gmd:a', 'a // b'];
    for (const text of plain) assert.equal(YamlValue.parse(`a: ${text}`, 'in').value.a, text);
    assert.deepEqual(YamlValue.parse('- "“a”\u00a0"\n- /*/b\n- //c', 'in').value, ['“a”\u00a0', '/*/b', '//c']);
  });
});
