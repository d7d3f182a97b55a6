import assert from 'node:assert/strict';
import { convert, validate } from '#src/index.js';
import { catalog, dataset, withCode } from '#test/support/records.js';
import { codes, toRdf } from '../libraries/support.js';
import { record, terms, topic } from './support.js';

const TERMS_BY = 'http://dcat-ap.ch/vocabulary/licenses/terms_by';
const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';
const distribution = [{ downloadURL: 'https://example.org/lakes.csv', mediaType: 'text/csv' }];
const fromJson = (changes, to = 'dcat-ap-ch-2', options = { lang: 'en' }) =>
  toRdf(catalog(dataset({ distribution, license: TERMS_BY, ...changes })), to, options);

describe('DCAT-AP CH from other formats', () => {
  it('tags text with --lang, and without it says so and guesses no language', async () => {
    const tagged = await fromJson({}, 'dcat-ap-ch-2', { lang: 'de-CH' });
    assert.deepEqual(
      [tagged.at('dct:title'), tagged.at('dcat:keyword'), tagged.conforms],
      [['Lakes@de'], ['lakes@de'], true],
    );
    const untagged = await fromJson({}, 'dcat-ap-ch-2', {});
    assert.deepEqual(codes(untagged, 'error'), ['description-language', 'title-language']);
    assert.match(withCode(untagged, 'title-language')[0].message, /--lang/);
  });

  it('warns of an identifier with no slug, adds one only once, and refuses a bad one', async () => {
    assert.deepEqual(codes(await fromJson(), 'warning'), ['identifier-slug']);
    const options = (organization) => ({ lang: 'en', defaults: { organization } });
    assert.deepEqual(
      (await fromJson({ identifier: 'a@seeamt' }, 'dcat-ap-ch-2', options('seeamt'))).at('dct:identifier'),
      ['a@seeamt'],
    );
    await assert.rejects(fromJson({}, 'dcat-ap-ch-2', options('See Amt')), /one slug/);
  });

  it('dates a distribution by the last change only when nothing else can, and says so', async () => {
    const result = await fromJson();
    assert.deepEqual(
      [result.at('dcat:distribution/dct:issued'), withCode(result, 'swiss-issued-from-modified').length],
      [['2021-03-04'], 1],
    );
    assert.deepEqual(codes(await fromJson({ modified: undefined }), 'error'), ['issued-missing']);
  });

  it('moves CC BY to dct:rights, and takes no licence for the terms of use', async () => {
    const result = await fromJson({ license: CC_BY });
    assert.deepEqual(
      [result.at('dcat:distribution/dct:rights'), result.at('dcat:distribution/dct:license')],
      [[CC_BY], []],
    );
    assert.ok(codes(result, 'warning').includes('terms-of-use-missing'));
    assert.deepEqual(codes(await fromJson({ license: 'https://example.org/terms' }), 'error'), [
      'terms-of-use-unknown',
    ]);
  });

  it('takes the terms of use from --default, but never over another licence', async () => {
    const options = { lang: 'en', defaults: { license: TERMS_BY } };
    const licenseOf = async (license) =>
      (await fromJson({ license }, 'dcat-ap-ch-2', options)).at('dcat:distribution/dct:license');
    assert.deepEqual([await licenseOf(undefined), await licenseOf(CC_BY)], [[TERMS_BY], [TERMS_BY]]);
    assert.deepEqual(await licenseOf('https://example.org/terms'), ['https://example.org/terms']);
  });

  it('keeps the terms that a record states in words over those of --default', async () => {
    const options = { lang: 'en', defaults: { license: 'http://dcat-ap.ch/vocabulary/licenses/terms_open' } };
    const result = await fromJson(
      { license: undefined, rights: 'Freie Nutzung. Quellenangabe ist Pflicht.' },
      'dcat-ap-ch-2',
      options,
    );
    assert.deepEqual(result.at('dcat:distribution/dct:license'), [TERMS_BY]);
  });

  it('translates the themes that it knows, and reports the others', async () => {
    const result = await fromJson({ theme: ['Health', 'Tourism', 'Sailing'] }, 'dcat-ap-ch');
    assert.deepEqual(result.at('dcat:theme'), [
      'http://opendata.swiss/themes/health',
      'http://opendata.swiss/themes/tourism',
    ]);
    assert.deepEqual(
      withCode(result, 'swiss-theme-unknown').map(({ value }) => value),
      ['Sailing'],
    );
    assert.deepEqual(codes(await fromJson({}, 'dcat-ap-ch'), 'error'), ['theme-missing']);
  });

  it("reports a frequency that the first edition's list lacks", async () => {
    const result = await fromJson({ accrualPeriodicity: 'R/PT1H' }, 'dcat-ap-ch');
    assert.deepEqual([result.at('dct:accrualPeriodicity'), withCode(result, 'frequency-no-term').length], [[], 1]);
  });

  it('wants a distribution', async () => {
    assert.deepEqual(codes(await fromJson({ distribution: undefined }), 'error'), ['distribution-missing']);
  });

  for (const [from, to] of [
    ['dcat-ap-ch', 'dcat-ap-ch-2'],
    ['dcat-ap-ch-2', 'dcat-ap-ch'],
  ]) {
    it(`validates ${from} as it is written, and turns it into ${to}`, async () => {
      const defaults = { organization: 'seeamt' };
      const source = record({ more: topic('farming'), constraints: terms({ IT: 'Libero utilizzo' }) });
      const written = { name: 'catalog.ttl', content: (await convert(source, { to: from, defaults })).output };
      assert.deepEqual(
        (await validate(written, { profile: from })).findings.filter(({ kind }) => kind === 'violation'),
        [],
      );
      const [direct, through] = [await toRdf(source, to, { defaults }), await toRdf(written, to, { from })];
      assert.equal(through.conforms, true);
      for (const path of [
        'dct:identifier',
        'dcat:theme',
        'dct:language',
        'dcat:distribution/dct:license',
        'dcat:distribution/dct:rights',
      ]) {
        assert.deepEqual(through.at(path), direct.at(path), path);
      }
    });
  }

  it('refuses the second edition as the first', async () => {
    const written = { name: 'catalog.ttl', content: (await convert(record(), { to: 'dcat-ap-ch-2' })).output };
    assert.deepEqual(codes(await validate(written, { profile: 'dcat-ap-ch' }), 'error'), [
      'publisher-label',
      'terms-of-use-missing',
      'theme-unknown',
    ]);
  });
});
