import assert from 'node:assert/strict';
import { language, languageName, languages } from '#src/values/language.js';
import { assertAccepts, itReads, lift, throughGraph } from './support.js';

describe('languages', () => {
  itReads(language, [
    ['en-us', 'en-US'],
    ['ZH-hant-tw', 'zh-Hant-TW'],
    ['haw', 'haw'],
    ...[
      ['ger', 'de'],
      ['English', 'en'],
      ['en_GB', 'en-GB'],
      ['eng; USA', 'en-US'],
      ['fre; CAN', 'fr-CA'],
      ['spa; MEX', 'es-MX'],
      ['http://id.loc.gov/vocabulary/iso639-1/cy', 'cy'],
    ].map((row) => [...row, 'language-not-tag']),
    ['us-EN', null, 'language-unknown', 'en-US'],
    ['sp-US', null, 'language-unknown', 'es-US'],
    ['Elvish', null, 'language-unknown'],
  ]);

  it('finds EU IRIs by table', () => {
    assert.equal(lift(language, 'de-CH').value, 'http://publications.europa.eu/resource/authority/language/DEU');
    assert.equal(throughGraph(languageName, 'ger'), 'German');
  });

  it('takes tags as they stand, but not codes or names', () => {
    assertAccepts(language, ['en-us', 'us-EN'], ['ger', 'English', 'Lao', 'en_US']);
  });

  it('gives back every language', () => {
    for (const { tag } of languages()) assert.equal(throughGraph(language, tag), tag);
  });
});
