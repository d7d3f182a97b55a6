import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { EU } from '#test/support/graphs.js';
import { catalog, dataset } from '#test/support/records.js';
import { publicOutputs, siteOf } from './outputs.js';

const PREFIXES = `@prefix dcat: <http://www.w3.org/ns/dcat#>. @prefix dct: <http://purl.org/dc/terms/>.
  @prefix foaf: <http://xmlns.com/foaf/0.1/>. @prefix owl: <http://www.w3.org/2002/07/owl#>.
  @prefix adms: <http://www.w3.org/ns/adms#>. @prefix skos: <http://www.w3.org/2004/02/skos/core#>.
  @prefix level: <${EU}/access-right/>. @prefix : <https://example.org/>.`;
const CLOSED = 'dct:accessRights level:NON_PUBLIC';

/** Each file has a public dataset, `:open0` and so on, beside its own triples. */
const files = (bodies) =>
  bodies.map((body, at) => ({
    name: `${at}.ttl`,
    content: `${PREFIXES} :open${at} a dcat:Dataset; dct:title "Open"; dct:description "Text". ${body}`,
  }));
const published = async (input) => (await convert(input, { to: 'dcat', publicOnly: true })).output;

describe('a mark in one RDF file', () => {
  const described = ':s a dcat:Dataset; dct:title "SECRET"';
  for (const [name, ...bodies] of [
    ['an alias', `${described}; ${CLOSED}.`, ':alias a dcat:Dataset; dct:title "SECRET"; owl:sameAs :s.'],
    [
      "a restricted catalog record's dataset",
      '[] a dcat:CatalogRecord; foaf:primaryTopic :s; dct:accessRights level:RESTRICTED.',
      `${described}.`,
    ],
    ['a distribution', `:s ${CLOSED}.`, `${described}; dcat:distribution :d.`, ':d dct:title "SECRET".'],
    [
      'a distribution that a public record links to',
      `:s ${CLOSED}.`,
      `${described}; dcat:distribution :d. :d dct:title "SECRET". :open0 dct:relation :d. :open1 dct:relation :d.`,
    ],
    [
      'what only the withheld record leads to',
      `${described}; ${CLOSED}; dct:provenance [ dct:source :history ].`,
      ':history dct:title "SECRET"; dct:creator :author.',
      ':author foaf:name "SECRET".',
    ],
  ]) {
    it(`withholds ${name} in another, in either order`, async () => {
      for (const input of [files(bodies), files(bodies).reverse()]) {
        assert.match((await convert(input, { to: 'dcat' })).output, /SECRET/);
        for (const [where, text] of [...(await publicOutputs(input)), ...(await siteOf(input))])
          assert.doesNotMatch(text, /SECRET/, where);
      }
    });
  }

  it('leaves what a public record has too', async () => {
    const shared = 'dcat:distribution :d; dct:publisher :office. :d dct:title "Shared file".';
    const output = await published(
      files([`:open0 ${shared}`, `${described}; ${CLOSED}; ${shared}`, ':office foaf:name "Shared office".']),
    );
    assert.deepEqual(output.match(/Shared \w+|SECRET/g).sort(), ['Shared file', 'Shared office']);
  });
});

describe('a mark that is no level', () => {
  const schemaOrg = (more) => ({
    name: 'a.jsonld',
    content: JSON.stringify({ '@context': 'https://schema.org', '@type': 'Dataset', name: 'A', ...more }),
  });
  const draft = (status) => files([`:s a dcat:Dataset; dct:title "A"; adms:status ${status}.`]);
  const withKey = (more) => catalog(dataset(more));
  for (const [name, input, withheld] of [
    ['a draft by its IRI', draft('<https://example.org/status/DRAFT>'), 1],
    ['a draft by its label', draft('[ skos:prefLabel "Draft"@en ]'), 1],
    ['a draft as a defined term', schemaOrg({ creativeWorkStatus: { '@type': 'DefinedTerm', name: 'Draft' } }), 1],
    ['a flag of one letter', withKey({ public: 'N' }), 1],
    ['a hidden record', withKey({ visibility: 'hidden' }), 1],
    ['a class with a grade', withKey({ classification: 'Protected B' }), 1],
    ['an open class with a noun', withKey({ dataClassification: 'Public Information' }), 0],
    ['a class that is denied', withKey({ dataClassification: 'Non-sensitive' }), 0],
  ]) {
    it(`${withheld ? 'withholds' : 'does not withhold'} ${name}`, async () => {
      const { summary } = await convert(input, { to: 'dcat', publicOnly: true });
      assert.equal(summary.withheld ?? 0, withheld);
    });
  }

  it("leaves a draft theme, and a publisher with a withheld record's number", async () => {
    const output = await published(
      files([
        `:s a dcat:Dataset; dct:title "SECRET"; dct:identifier "2"; ${CLOSED}.
        :open0 dcat:theme :theme; dct:publisher :office.
        :theme a skos:Concept; skos:prefLabel "Kept theme"; adms:status "draft".
        :office a foaf:Agent; foaf:name "Kept office"; dct:identifier "2".`,
      ]),
    );
    assert.deepEqual(output.match(/Kept \w+|SECRET/g).sort(), ['Kept office', 'Kept theme']);
  });
});
