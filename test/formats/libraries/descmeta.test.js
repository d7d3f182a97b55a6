import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { catalog, dataset, withCode } from '#test/support/records.js';
import { toXml, xmlInput } from './support.js';

const fgdc = (time = '<sngdate><caldate>1990</caldate></sngdate>') =>
  xmlInput(`<metadata><idinfo>
    <citation><citeinfo><origin>Lake Survey</origin><origin>Map Room (comp.)</origin><pubdate>200005</pubdate>
      <title>Lakes</title><geoform>vector digital data</geoform><edition>2</edition></citeinfo></citation>
    <descript><abstract>All lakes.</abstract><purpose>For planning.</purpose><supplinf>From notes.</supplinf></descript>
    <timeperd><timeinfo>${time}</timeinfo></timeperd>
    <spdom><bounding><westbc>79.4</westbc><eastbc>99.5</eastbc><northbc>34.5</northbc><southbc>26.1</southbc></bounding></spdom>
    <keywords>
      <theme><themekt>Water "words"</themekt><themekey>lakes</themekey></theme>
      <theme><themekt>None</themekt><themekey>ponds</themekey></theme>
      <place><placekt>Gazetteer</placekt><placekey>Highlands</placekey></place>
      <temporal><tempkt>Eras</tempkt><tempkey>Holocene</tempkey></temporal>
    </keywords>
    <accconst>Ask at the desk.</accconst><useconst>View only.</useconst><datacred>Boat Club</datacred>
  </idinfo>
  <dataqual><lineage><srcinfo><srccite><citeinfo>
    <origin>Atlas House</origin><pubdate>1985</pubdate><title>Lake atlas</title>
  </citeinfo></srccite></srcinfo></lineage></dataqual>
  <spref><horizsys><planar><mapproj><mapprojn>Albers Conical Equal Area</mapprojn></mapproj></planar></horizsys></spref>
  <eainfo><overview><eaover>Each lake has a depth.</eaover></overview></eainfo></metadata>`);

describe('DescMeta', () => {
  let direct, throughTurtle;
  before(async () => {
    direct = await toXml(fgdc(), 'descmeta');
    const { output } = await convert(fgdc(), { to: 'dcat' });
    throughTurtle = await toXml({ name: 'lakes.ttl', content: output }, 'descmeta');
  });

  for (const [row, path, ...texts] of [
    ['origin', 'agent[not(@role)]', 'Lake Survey', 'Map Room (comp.)'],
    ['pubdate', 'date[@type="creation"]', '2000-05'],
    ['title', 'title[@type="main"]', 'Lakes'],
    ['geoform', 'genre', 'vector digital data'],
    ['abstract', 'description[@type="abstract"]', 'All lakes.'],
    ['purpose', 'description[@type="purpose"]', 'For planning.'],
    ['supplinf', 'description[@type="supplemental"]', 'From notes.'],
    ['sngdate', 'covtime/date', '1990'],
    ['westbc', 'covspace/boundedby/westlong', '79.4'],
    ['eastbc', 'covspace/boundedby/eastlong', '99.5'],
    ['northbc', 'covspace/boundedby/northlat', '34.5'],
    ['southbc', 'covspace/boundedby/southlat', '26.1'],
    ['themekt', 'subject/@scheme', 'Water "words"'],
    ['themekey', 'subject[. != "geospatial"]', 'lakes', 'ponds'],
    ['placekt', 'covspace/geogname/@scheme', 'Gazetteer'],
    ['placekey', 'covspace/geogname', 'Highlands'],
    ['tempkt', 'covtime/intervalname/@scheme', 'Eras'],
    ['tempkey', 'covtime/intervalname', 'Holocene'],
    ['accconst', 'rights[@type="access"]', 'Ask at the desk.'],
    ['useconst', 'rights[@type="use"]', 'View only.'],
    ['datacred', 'agent[@role="contributor"]', 'Boat Club'],
    ['srccite origin', 'source/bibref/agent', 'Atlas House'],
    ['srccite pubdate', 'source/bibref/date', '1985'],
    ['srccite title', 'source/bibref/title', 'Lake atlas'],
    ['mapprojn', 'covspace/@projection', 'Albers Conical Equal Area'],
    ['eaover', 'description[@type="attribute abstract"]', 'Each lake has a depth.'],
  ]) {
    it(`${row} becomes ${path}, directly and through Turtle`, () => {
      assert.deepEqual(direct.at(path), texts);
      assert.deepEqual(throughTurtle.at(path), texts);
    });
  }

  for (const [name, time, ...dates] of [
    [
      'mdattim',
      '<mdattim><sngdate><caldate>1990</caldate></sngdate><sngdate><caldate>1995</caldate></sngdate></mdattim>',
      '1990',
      '1995',
    ],
    [
      'mdattim as the document shows it',
      '<mdattim><caldate>1990</caldate><caldate>1992</caldate><caldate>1995</caldate></mdattim>',
      '1990',
      '1992',
      '1995',
    ],
    ['rngdates', '<rngdates><begdate>1990</begdate><enddate>1999</enddate></rngdates>', '1990/1999'],
    ['an open range', '<rngdates><begdate>1990</begdate><enddate>Present</enddate></rngdates>', '1990/..'],
  ]) {
    it(`${name} becomes covtime/date`, async () => {
      assert.deepEqual((await toXml(fgdc(time), 'descmeta')).at('covtime/date'), dates);
    });
  }

  it('has the root descmeta, and no subject that the source lacks', () => {
    assert.deepEqual(direct.at('self::descmeta/subject'), ['lakes', 'ponds']);
  });

  it('reports what it has no place for, and nothing that it wrote', () => {
    const fields = withCode(direct, 'not-written').map(({ field }) => field);
    assert.ok(fields.includes('citation/edition'));
    assert.deepEqual(
      fields.filter((field) => /key|const|title|pubdate|origin/.test(field)),
      [],
    );
  });

  it('is written from data.json too', async () => {
    const { at } = await toXml(
      catalog(dataset({ spatial: 'Highlands', license: 'https://example.org/l', rights: 'Ask.' })),
      'descmeta',
    );
    assert.deepEqual([at('title'), at('subject'), at('covspace/geogname')], [['Lakes'], ['lakes'], ['Highlands']]);
    assert.deepEqual([at('rights[@type="use"]'), at('rights[not(@type)]')], [['https://example.org/l'], ['Ask.']]);
  });
});
