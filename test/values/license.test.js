import assert from 'node:assert/strict';
import { dct } from '#src/graph/vocabulary.js';
import { license, licenseName, licenseOrTitle, licenses } from '#src/values/license.js';
import { assertAccepts, itReads, lift, throughGraph, triplesOf, valueOf } from './support.js';

const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';

describe('licences', () => {
  itReads(license, [
    ['http://creativecommons.org/licenses/by/4.0', 'http://creativecommons.org/licenses/by/4.0'],
    ['CC-BY-4.0', CC_BY, 'license-name'],
    ['Creative Commons Attribution 4.0 International License', CC_BY, 'license-name'],
    ['public-domain', 'http://www.usa.gov/publicdomain/label/1.0/', 'license-name'],
    ['n/a', null, 'placeholder'],
    ['notspecified', null, 'placeholder'],
    ['javascript:alert(1)', null, 'link-scheme'],
    ['www.example.org/l', null, 'link-not-absolute', 'https://www.example.org/l'],
  ]);

  it('makes plain rights of HTML', () => {
    const html = "<p>Use under <a href='https://example.org/l'>our terms</a></p><script>x()</script>";
    assert.equal(license.parse(html).issue, 'license-is-text');
    assert.equal(license.redirect(valueOf(license.parse(html))), dct('rights'));
    assert.deepEqual(triplesOf(lift(license, html)), {
      'rdf:type': 'dct:RightsStatement',
      'rdfs:label': 'Use under our terms (https://example.org/l)',
    });
  });

  it('keeps an unknown name as a title, which DCAT-US has no place for', () => {
    assert.deepEqual(triplesOf(lift(license, 'Town Licence')), {
      'rdf:type': 'dct:LicenseDocument',
      'dct:title': 'Town Licence',
    });
    assert.equal(throughGraph(licenseOrTitle, 'Public Domain'), 'Public Domain');
    assert.equal(license.format({ title: 'Town Licence' }).issue, 'license-not-link');
    assertAccepts(licenseOrTitle, ['Open Government Licence'], ['cc-by', 'n/a']);
  });

  it('tells every known licence from the others', () => {
    for (const { iri, title, spdx, ckan, names = [] } of licenses()) {
      for (const name of [title, spdx, ckan, ...names].filter(Boolean))
        assert.equal(lift(license, name).value, iri, name);
      assert.equal(throughGraph(licenseName, iri), title);
    }
  });
});
