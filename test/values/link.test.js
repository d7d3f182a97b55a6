import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parser } from 'n3';
import { identifierIri, parseLink, safeIri } from '#src/values/iri.js';
import { document, link, standard } from '#src/values/link.js';
import { nearMisses } from './arbitraries.js';
import { check, itReads, lift, triplesOf, valueOf } from './support.js';

const SITE = 'https://example.org/';

describe('links', () => {
  itReads(link, [
    [` ${SITE}bus stops.csv`, `${SITE}bus%20stops.csv`, 'link-encoded'],
    [`${SITE}a%20b`, `${SITE}a%20b`],
    [`${SITE}a>b`, `${SITE}a%3Eb`, 'link-encoded'],
    [`${SITE}?a[0]=5%#b#c`, `${SITE}?a%5B0%5D=5%25#b%23c`, 'link-encoded'],
    ['http://[::1]:80/a', 'http://[::1]:80/a'],
    ['urn:example:a', 'urn:example:a'],
    ['https://zürich.example/é', 'https://xn--zrich-kva.example/%C3%A9'],
    ['www.example.org/a', null, 'link-not-absolute', 'https://www.example.org/a'],
    ['../a.csv', null, 'link-not-absolute'],
    ['C:\\data.csv', null, 'link-not-absolute'],
    ['Note: ask us', null, 'link-not-absolute'],
    ['n/a', null, 'placeholder'],
    ['JavaScript:alert(1)', null, 'link-scheme'],
    ['data:text/plain,a', null, 'link-scheme'],
    ['http://', null, 'link-host'],
    ['http://exa mple.org/', null, 'link-host'],
    [`${SITE}a ${SITE}b`, null, 'link-several'],
  ]);

  it('keeps letters outside ASCII in the graph, and states classes', () => {
    assert.equal(lift(link, `${SITE}é`).value, `${SITE}é`);
    assert.deepEqual(
      [link, document, standard].map((one) => triplesOf(lift(one, SITE))['rdf:type']),
      [undefined, 'foaf:Document', 'dct:Standard'],
    );
  });

  it('knows which identifiers are IRIs', () => {
    for (const same of [`${SITE}d/1`, 'urn:example:d:2']) assert.equal(identifierIri(same), same);
    for (const doi of ['10.1234/a<b', 'doi:10.1234/a<b'])
      assert.equal(identifierIri(doi), 'https://doi.org/10.1234/a%3Cb');
    for (const other of ['Roads 2020/3', 'EBSA-11-012:019-102', `${SITE}a b`])
      assert.equal(identifierIri(other), undefined);
  });

  it('makes any text safe between angle brackets, once and for all', () => {
    check(
      fc.property(nearMisses, (text) => {
        const iri = safeIri(SITE + text);
        assert.equal(new Parser().parse(`<urn:a:s> <urn:a:p> <${iri}> .`)[0].object.value, iri);
        assert.equal(safeIri(iri), iri);
      }),
    );
  });

  it('writes only the characters of a URI', () => {
    check(
      fc.property(nearMisses, (text) => {
        const parsed = parseLink(SITE + text);
        fc.pre(parsed.ok);
        assert.match(valueOf(link.format(parsed.value)), /^(?:[\w.~:/?#@!$&'()*+,;=-]|%[\da-f]{2})+$/i);
      }),
    );
  });
});
