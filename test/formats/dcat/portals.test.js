import assert from 'node:assert/strict';
import { run } from '#src/node/host.js';
import { catalog, dataset } from '#test/support/records.js';
import { EU, EX, HEAD } from './support.js';

async function converted(input, to, lang) {
  const codes = [];
  const { output } = await run([input], { to, lang, validate: false }, { onFinding: ({ code }) => codes.push(code) });
  const content = String(await output.bytes());
  output.close();
  return { name: 'out', content, codes };
}

async function inDataJson(triples) {
  const { content, codes } = await converted(
    { name: 'in', content: `${HEAD} :d a dcat:Dataset ; ${triples} .` },
    'dcat-us',
  );
  return { ...JSON.parse(content).dataset[0], codes };
}

describe('DCAT as portals publish it, in data.json', () => {
  it('gives a theme its label, once, and its IRI only where it has none', async () => {
    const { theme, codes } = await inDataJson(`dcat:theme <${EU}data-theme/ENVI>, :water, :wet, :bare .
      :water skos:prefLabel "Wasser"@de, "Water"@en . :wet skos:prefLabel "Water"`);
    assert.deepEqual(theme, ['Environment', 'Water', `${EX}bare`]);
    assert.ok(codes.includes('theme-as-label'));
  });

  it('labels a theme in the language that is asked for', async () => {
    const content = `${HEAD} :d a dcat:Dataset ; dcat:theme :w . :w skos:prefLabel "Wasser"@de, "Water"@en .`;
    const written = await converted({ name: 'in', content }, 'dcat-us', 'de');
    assert.deepEqual(JSON.parse(written.content).dataset[0].theme, ['Wasser']);
  });

  it('reports what is in no record, which only RDF output keeps', async () => {
    const input = { name: 'in', content: `${HEAD} :d a dcat:Dataset . :thing :says "stray" .` };
    for (const to of ['dcat', 'dcat-ap', 'dcat-us']) {
      const { content, codes } = await converted(input, to);
      assert.deepEqual([content.includes('stray'), codes.includes('outside-records')], [to !== 'dcat-us', true]);
    }
  });

  it('gives back a theme that was a URL, also after a trip through RDF', async () => {
    const theme = [`${EU}data-theme/ENVI`, `${EX}water`, 'Environment'];
    const source = catalog(dataset({ theme }));
    for (const input of [source, await converted(source, 'dcat-ap'), await converted(source, 'csv')]) {
      const { content, codes } = await converted(input, 'dcat-us');
      assert.deepEqual(JSON.parse(content).dataset[0].theme, theme);
      assert.ok(!codes.includes('theme-as-label'));
    }
  });

  it('reads a property in the wrong case', async () => {
    const { distribution } = await inDataJson('dcat:distribution [ dcat:accessUrl "https://example.org/a" ]');
    assert.equal(distribution[0].accessURL, 'https://example.org/a');
  });

  it("reads the Italian profile's periods and places, and INSPIRE's open access", async () => {
    const it = (name) => `<http://dati.gov.it/onto/dcatapit#${name}>`;
    const { temporal, spatial, accessLevel } = await inDataJson(`
      dct:temporal [ ${it('startDate')} "2015-01-01"^^xsd:date ; ${it('endDate')} "2016-01-01"^^xsd:date ] ;
      dct:spatial [ ${it('geographicalIdentifier')} "https://example.org/place" ] ;
      dct:accessRights <http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations>`);
    assert.deepEqual(
      [temporal, spatial, accessLevel],
      ['2015-01-01/2016-01-01', 'https://example.org/place', 'public'],
    );
  });

  it('does not take a language of NA for Nauru', async () => {
    assert.equal((await inDataJson('dct:language "NA"')).language, undefined);
  });
});
