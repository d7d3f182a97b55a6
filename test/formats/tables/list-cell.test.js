import assert from 'node:assert/strict';
import fc from 'fast-check';
import { joinList, joinNames, splitList, splitNames } from '#src/formats/tables/list-cell.js';
import { longTexts } from '#test/values/arbitraries.js';
import { check } from '#test/values/support.js';

describe('lists in cells', () => {
  for (const [text, items, areLinks] of [
    ['a,b, c ,', ['a', 'b', 'c']],
    ['a\nb, c', ['a', 'b', 'c']],
    ['Lima, Peru; parks', ['Lima, Peru', 'parks']],
    ['a | b', ['a', 'b']],
    ['"1,3-butadiene", 5" pipe, "a;b"', ['1,3-butadiene', '5" pipe', 'a;b']],
    ['["a,b", "c"]', ['a,b', 'c']],
    ['[draft], b', ['[draft]', 'b']],
    [
      'http://a.example/1,2;3,http://b.example https://c.example',
      ['http://a.example/1,2;3', 'http://b.example', 'https://c.example'],
      true,
    ],
  ]) {
    it(`splits ${JSON.stringify(text)}`, () => assert.deepEqual(splitList(text, areLinks), items));
  }

  it('tells an organization with parents from a name with commas', () => {
    assert.deepEqual(splitNames('Parks Office, "Roads, Bridges",City'), ['Parks Office', 'Roads, Bridges', 'City']);
    for (const name of ['Health, Education, and Welfare', 'Widgets, Inc.', 'Parks, Department of']) {
      assert.deepEqual(splitNames(name), [name]);
    }
  });

  it('splits whatever it joins', () => {
    const item = fc
      .string({ unit: fc.constantFrom(...'aB ,;|"[]\n', 'Inc', ' http://'), maxLength: 5 })
      .map((text) => text.trim())
      .filter(Boolean);
    check(
      fc.property(fc.array(item, { minLength: 1, maxLength: 4 }), (items) => {
        assert.deepEqual(splitList(joinList(items)), items);
        assert.deepEqual(splitList(joinList(items), true), items);
        assert.deepEqual(splitNames(joinNames(items)), items);
      }),
      1000,
    );
  });

  it('gets through long repetitive text', () => {
    for (const text of [...longTexts, ...['"', '"a,', ',"', '" '].map((run) => `${run.repeat(100_000)}x`)]) {
      assert.ok([splitList(text), splitList(text, true), splitNames(text)].every((items) => items.length > 0));
    }
  });
});
