import assert from 'node:assert/strict';
import { jsonInput, toJson } from '#test/support/records.js';
import { fieldsOf, mappingOf, turtle, valuesOf, written } from './support.js';

const RECORD = {
  assets: { data: { href: 'a', roles: ['data'] }, icon: { href: 'b' } },
  links: [
    { rel: 'self', href: 'c' },
    { rel: 'see also', href: 'd', title: 'e' },
  ],
  'x[0].*': 'f',
};
const keywords = (at) => fieldsOf(`k: { at: ${JSON.stringify(at)}, property: dcat:keyword, many: true }`);

describe('JSON selectors', () => {
  const [self, other] = RECORD.links.map((link) => JSON.stringify(link));
  for (const [at, read, unread] of [
    ['assets.*.href', ['a', 'b'], ['["data"]']],
    ['assets.*[roles=data].href', ['a'], ['{"href":"b"}']],
    ['links[*].href', ['c', 'd'], ['self', 'see also', 'e']],
    ['links[0].href', ['c'], ['self', other]],
    ['links[rel=self].href', ['c'], [other]],
    ["links[rel='see also'].href", ['d'], [self, 'e']],
    ['links[rel=none].href', undefined, [self, other]],
    ['"x[0].*"', ['f'], []],
  ]) {
    it(`${at} reads its values, and reports what it passes over`, async () => {
      const key = Object.keys(RECORD).find((one) => at.includes(one));
      const result = await toJson(jsonInput([{ [key]: RECORD[key] }]), 'dcat-us', { mapping: mappingOf(keywords(at)) });
      assert.deepEqual([result.record.keyword, valuesOf(result, 'not-read')], [read, unread]);
    });
  }

  it("go through a record's own members", async () => {
    const result = await toJson(jsonInput([{ a: { v: 'x', w: 'y' } }]), 'dcat-us', {
      mapping: mappingOf(keywords('*.v')),
    });
    assert.deepEqual([result.record.keyword, valuesOf(result, 'not-read')], [['x'], ['y']]);
  });

  it('write back what they read', async () => {
    const rules = fieldsOf(
      "a: { at: 'links[rel=license].href', property: dct:license, as: license }",
      "b: { at: 'links[rel=license].title', property: dct:title }",
      "c: { at: 'links[rel=item]', property: dcat:distribution, many: true, node: { fields: { href: { property: dcat:accessURL, as: link } } } }",
      "d: { at: 'tags[*].name', property: dcat:keyword, many: true }",
      "e: { at: 'ids[0]', property: dct:identifier }",
    );
    const record = {
      links: [
        { rel: 'license', href: 'https://example.org/l', title: 'T' },
        { rel: 'item', href: 'https://example.org/1' },
        { rel: 'item', href: 'https://example.org/2' },
      ],
      tags: [{ name: 'x' }, { name: 'y' }],
      ids: ['i'],
    };
    const result = await toJson(jsonInput([record]), mappingOf(rules), { mapping: mappingOf(rules) });
    assert.deepEqual([result.record, valuesOf(result, 'not-read', 'not-written')], [record, []]);
  });

  for (const at of ['assets.*.href', 'links[rel=a]']) {
    it(`${at} is refused in a target`, () =>
      assert.rejects(written(turtle('dct:title "T"'), keywords(at)), /own\.yaml:4:.*can't be written.*only: read/));
  }

  it('are literal keys in version 1', async () => {
    const content = fieldsOf(
      "'a[0]': { property: dct:title }",
      `'*': { property: dcat:keyword, many: true, all: ['*', '"q"'] }`,
    );
    const mapping = { name: 'own.yaml', content };
    const { record } = await toJson(jsonInput([{ 'a[0]': 'T', '*': ['x'], '"q"': ['y'], a: ['no'] }]), mapping, {
      mapping,
    });
    assert.deepEqual(record, { 'a[0]': 'T', '*': ['x', 'y'] });
  });
});
