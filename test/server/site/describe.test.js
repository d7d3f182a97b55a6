import assert from 'node:assert/strict';
import { Parser } from 'n3';
import { graphOf } from '#src/graph/dataset.js';
import { describe as inWords } from '#src/server/site/describe.js';

const RECORD = graphOf(
  new Parser().parse(`@prefix dct: <http://purl.org/dc/terms/> . @prefix dcat: <http://www.w3.org/ns/dcat#> .
    <urn:example:lakes> dct:title "Lakes"@en, "Seen"@de ; dcat:keyword "water"@en, "Wasser"@de ;
      dct:publisher [ <http://xmlns.com/foaf/0.1/name> "Water Office"@en, "Wasseramt"@de ] ;
      dcat:distribution [ dcat:accessURL <https://example.org/wms?lang=en>, <https://example.org/wms?lang=de> ] .`),
).named('urn:example:lakes');

describe('a dataset in the words of its page', () => {
  it('takes the language that is asked for', () => {
    const { title, keywords, byline } = inWords(RECORD, 'de');
    assert.deepEqual([title, keywords, byline], [{ text: 'Seen', language: 'de' }, ['Wasser'], 'Wasseramt']);
    assert.equal(inWords(RECORD).byline, 'Water Office');
  });

  it("tells a distribution's links apart by their addresses", () => {
    assert.deepEqual(
      inWords(RECORD).downloads.map(({ title, showsAddress }) => [title, showsAddress]),
      [
        ['wms', true],
        ['wms', true],
      ],
    );
  });
});
