import assert from 'node:assert/strict';
import { verdictOf } from '#src/findings/verdict.js';
import { convert, validate } from '#src/index.js';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

const MIXED = catalog(dataset({ identifier: 'good' }), dataset({ identifier: 'bad', title: undefined }));

describe('a run', () => {
  for (const [onInvalid, written] of [
    ['keep', 2],
    ['skip', 1],
    ['fail', 0],
  ]) {
    it(`writes ${written} of 2 records with --on-invalid ${onInvalid}`, async () => {
      const { output, summary, conforms } = await convert(MIXED, { to: 'dcat-us', onInvalid });
      assert.deepEqual([summary.read, summary.written, summary.invalid, conforms], [2, written, 1, false]);
      assert.equal(output === '' ? 0 : JSON.parse(output).dataset.length, written);
    });
  }

  it('checks nothing with --no-validate', async () => {
    const { summary, conforms } = await convert(MIXED, { to: 'dcat-us', validate: false });
    assert.deepEqual([summary.profile, conforms], [undefined, true]);
  });

  it("checks with another format's profile, in the source's terms", async () => {
    const result = await convert(catalog(dataset({ bureauCode: undefined })), { to: 'dcat-ap', profile: 'dcat-us' });
    assert.deepEqual(
      result.findings.map(({ code, source }) => [code, source.path]),
      [['bureau-code-missing', 'dataset[0].bureauCode']],
    );
  });

  it('leaves out non-public records when asked', async () => {
    const input = catalog(dataset({ identifier: 'a', accessLevel: 'non-public' }), dataset());
    const result = await toJson(input, 'dcat-us', { publicOnly: true });
    assert.deepEqual([result.records.length, withCode(result, 'not-public')[0].record], [1, 'a']);
    assert.equal(verdictOf(result.summary).sentence, '1 record conforms to dcat-us; 1 left out as non-public.');
  });

  for (const accessLevel of ['internal only', '[[REDACTED-EX B3]]']) {
    it(`does not take "${accessLevel}" for public`, async () => {
      const { summary } = await convert(catalog(dataset({ accessLevel })), { to: 'dcat', publicOnly: true });
      assert.deepEqual([summary.written, summary.withheld], [0, 1]);
    });
  }

  it("keeps what several catalogs' descriptions agree on, and reports the rest", async () => {
    const inputs = ['a', 'b'].map((name) =>
      jsonInput({ title: name, description: 'Same', dataset: [dataset({ identifier: name })] }),
    );
    const result = await toJson(inputs, 'dcat-us');
    assert.deepEqual([result.document.title, result.document.description], [undefined, 'Same']);
    assert.deepEqual(
      withCode(result, 'catalogs-differ').map(({ value }) => value),
      ['a', 'b'],
    );
  });

  it('stops when it is aborted', async () => {
    await assert.rejects(convert(MIXED, { to: 'dcat', signal: AbortSignal.abort() }), { name: 'AbortError' });
  });

  describe('of validate', () => {
    it('fails what convert would repair, and shows the repair as the fix', async () => {
      const { findings } = await validate(
        catalog(dataset({ distribution: [{ downloadURL: 'https://example.org/a', mediaType: 'CSV' }] })),
      );
      const errors = findings.filter(({ severity }) => severity === 'error');
      assert.deepEqual(
        errors.map(({ record, value, fix, source }) => [record, value, fix, source.path]),
        [['lakes', 'CSV', 'text/csv', 'dataset[0].distribution[0].mediaType']],
      );
      assert.match(errors[0].message, /Write "text\/csv"\.$/);
    });

    it('counts warnings with --fail-on warning', async () => {
      const input = catalog(dataset());
      assert.deepEqual(
        [(await validate(input)).conforms, (await validate(input, { failOn: 'warning' })).summary.invalid],
        [true, 1],
      );
    });

    it('says so when only a warning about the file fails the run', async () => {
      const distribution = [{ accessURL: 'https://example.org/' }];
      const { content } = catalog(dataset({ license: 'https://example.org/', distribution }));
      const { conforms, summary } = await validate({ content: Buffer.from(content, 'utf16le') }, { failOn: 'warning' });
      assert.deepEqual([conforms, summary.invalid, verdictOf(summary).outcome], [false, 0, 'failed']);
    });

    it('fails a bare list as DCAT-US, and a comma too many', async () => {
      assert.equal(withCode(await validate(jsonInput([dataset()])), 'catalog-conforms-to-missing').length, 1);
      const content = catalog(dataset()).content.replace(/\}\n {2}\]/, '},\n  ]');
      assert.equal(withCode(await validate({ content }), 'json-syntax')[0].severity, 'error');
    });
  });
});
