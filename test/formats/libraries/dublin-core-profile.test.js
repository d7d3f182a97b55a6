import assert from 'node:assert/strict';
import { validate } from '#src/index.js';
import { codes, dublinCore, LAKES, lakes, xmlInput } from './support.js';

const errors = async (changes) => codes(await validate(lakes(changes)), 'error');
const codeOf = (name) => ({ isPartOf: 'is-part-of', accrualperiodicity: 'accrual-periodicity' })[name] ?? name;

describe('the dublin-core profile', () => {
  const OPTIONAL = ['contributor', 'isPartOf'];
  const TWICE = ['identifier', 'license'];
  /** A second value for each element that stands once. */
  const SECOND = {
    title: 'Ponds',
    description: 'More.',
    publisher: 'Other',
    issued: '2020-01',
    type: 'Image',
    medium: 'Line',
    isPartOf: 'Other',
    spatial: `${LAKES.spatial} uplimit=2;`,
    rights: 'Restricted',
    provenance: 'Other',
    accrualperiodicity: 'Biennial',
  };

  it('finds nothing in a complete record', async () => {
    assert.deepEqual((await validate(lakes())).findings, []);
  });

  for (const name of Object.keys(LAKES)) {
    const missing = OPTIONAL.includes(name) ? [] : [`${codeOf(name)}-${TWICE.includes(name) ? 'count' : 'missing'}`];
    it(`${name} is ${missing.length > 0 ? 'required' : 'optional'}`, async () => {
      assert.deepEqual(
        (await errors({ [name]: undefined })).filter((code) => code !== 'identifier-missing'),
        missing,
      );
    });
  }

  for (const [name, second] of Object.entries(SECOND)) {
    it(`${name} is not repeatable`, async () => {
      assert.deepEqual(await errors({ [name]: [LAKES[name], second] }), [`${codeOf(name)}-repeated`]);
    });
  }

  for (const name of TWICE) {
    it(`${name} stands exactly twice, once as a link`, async () => {
      assert.deepEqual(await errors({ [name]: LAKES[name][0] }), [`${name}-count`]);
      assert.deepEqual(await errors({ [name]: [...LAKES[name], 'third'] }), [`${name}-count`]);
      assert.ok(codes(await validate(lakes({ [name]: ['one', 'two'] })), 'warning').includes(`${name}-kinds`));
    });
  }

  for (const [name, value, code] of [
    ['subject', 'Inland Waters', 'subject-not-topic'],
    ['issued', '2021-05-01', 'issued-form'],
    ['type', 'dataset', 'type-unknown'],
    ['medium', 'Vector', 'medium-unknown'],
    ['language', 'eng', 'language-code'],
    ['spatial', '-79,42,-78,43', 'spatial-form'],
    ['temporal', '2015/2020', 'temporal-form'],
    ['rights', 'public', 'rights-unknown'],
    ['accrualperiodicity', 'Monthly', 'accrual-periodicity-unknown'],
    ['contributor', '', 'element-empty'],
    ['title', [LAKES.title, LAKES.title], 'element-twice'],
    ['audience', 'Anglers', 'element-foreign'],
  ]) {
    it(`refuses ${JSON.stringify(value)} as ${name}, as it is written and with its line`, async () => {
      const input = lakes({ [name]: value });
      const found = (await validate(input)).findings.filter(({ severity }) => severity === 'error');
      assert.deepEqual(
        found.map((one) => one.code),
        [code],
      );
      assert.match(input.content.split('\n')[found[0].source.line - 1], new RegExp(`^<${name}>`));
    });
  }

  it("warns of a link in source, and of what only the lab's schema refuses", async () => {
    const result = await validate(
      lakes({ source: 'https://example.org/', temporal: ['2019', '2020'], format: ['a', 'b', 'c'] }),
    );
    assert.deepEqual(
      [result.conforms, codes(result, 'warning')],
      [true, ['format-many', 'source-link', 'temporal-many']],
    );
  });

  it("takes the document's order and the published one, and no other", async () => {
    const inOrder = async (...last) => {
      const names = [...Object.keys(LAKES).filter((name) => !last.includes(name)), ...last];
      return codes(
        await validate(xmlInput(dublinCore(Object.fromEntries(names.map((name) => [name, LAKES[name]]))))),
        'error',
      );
    };
    assert.deepEqual(await inOrder('provenance', 'rights', 'license', 'accrualperiodicity'), []);
    assert.deepEqual(await inOrder('rights', 'provenance', 'license', 'accrualperiodicity'), ['element-order']);
    assert.deepEqual(await inOrder('creator'), ['element-order']);
  });
});
