import assert from 'node:assert/strict';
import { formatBox } from '#src/values/box.js';
import { dcmiBox } from '#src/values/dcmi-box.js';
import { place, placeGeojson } from '#src/values/place.js';
import { assertAccepts, itReads, valueOf } from './support.js';

const EPSG = 'http://www.opengis.net/def/crs/EPSG/0/';
const BOX = '10,50,11,52';
const LATITUDE_FIRST = 'POLYGON((50 10,50 11,52 11,52 10,50 10))';
const LONGITUDE_FIRST = 'POLYGON((10 50,11 50,11 52,10 52,10 50))';
const envelope = (name, lower, upper) =>
  `<Envelope srsName="${name}"><lowerCorner>${lower}</lowerCorner><upperCorner>${upper}</upperCorner></Envelope>`;
const withCrs = (name, coordinates) =>
  JSON.stringify({ type: 'Point', coordinates, crs: { type: 'name', properties: { name } } });

function assertNear(found, expected, tolerance = 0.0003) {
  const [numbers, wanted] = [found.flat(), expected.flat()];
  const isNear = wanted.every((number, at) => Math.abs(number - numbers[at]) < tolerance);
  assert.ok(isNear && numbers.length === wanted.length, `${numbers} is not ${wanted}`);
}

describe('reference systems', () => {
  // prettier-ignore
  const GEOGRAPHIC = {
    ETRS89: 4258, NAD83: 4269, NAD27: 4267, GDA94: 4283, GDA2020: 7844, OSGB36: 4277, 'SIRGAS 2000': 4674,
    JGD2011: 6668, NZGD2000: 4167, CGCS2000: 4490, 'CH1903+': 4150, 'WGS 84 with heights': 4979,
  };
  for (const [name, code] of Object.entries(GEOGRAPHIC)) {
    it(`reads ${name} with the latitude first`, () => {
      for (const system of [EPSG + code, `urn:ogc:def:crs:EPSG::${code}`, `urn:x-ogc:def:crs:EPSG:6.11:${code}`]) {
        for (const text of [`<${system}> ${LATITUDE_FIRST}`, envelope(system, '50 10', '52 11')]) {
          const parsed = place.parse(text);
          assert.deepEqual([formatBox(valueOf(parsed).box), parsed.issue], [BOX, undefined], text);
        }
      }
    });
  }

  itReads(place, [
    // RGF93 v1 (lon-lat) has the longitude first in the register itself.
    [`<${EPSG}7084> ${LONGITUDE_FIRST}`, BOX],
    [`<http://www.opengis.net/def/crs/OGC/1.3/CRS27> ${LONGITUDE_FIRST}`, BOX],
    [`SRID=4283;${LONGITUDE_FIRST}`, BOX],
    [envelope('http://www.opengis.net/gml/srs/epsg.xml#4283', '10 50', '11 52'), BOX],
    [withCrs('urn:ogc:def:crs:EPSG::4283', [10, 50]), '{"type":"Point","coordinates":[10,50]}'],
    [`<EPSG:4258> ${LONGITUDE_FIRST}`, BOX, 'place-order-assumed'],
    [envelope('EPSG:4283', '140 -35', '141 -34'), '140,-35,141,-34'],
    [envelope('EPSG:4283', '-35 140', '-34 141'), '140,-35,141,-34', 'place-order-swapped'],
    // From Ferro, 17°40' west of Greenwich; and in grads from Paris.
    [envelope(`${EPSG}4805`, '47 30', '48 31'), '12.333333,47,13.333333,48'],
    [envelope(`${EPSG}4807`, '50 0', '60 10'), '2.337229,45,11.337229,54'],
    [`<${EPSG}4283> POINT(140 -35)`, null, 'place-not-degrees'],
    [`<${EPSG}99999> ${LONGITUDE_FIRST}`, null, 'place-system-unknown'],
    [`<https://example.org/grids/4326> ${LONGITUDE_FIRST}`, null, 'place-system-unknown'],
    [`SRID=4978;${LONGITUDE_FIRST}`, null, 'place-system-unknown'],
    [envelope('Campus grid', '1 2', '3 4'), null, 'place-system-unknown'],
    [withCrs('Campus grid', [1, 2]), null, 'place-system-unknown'],
    ['westlimit=1; southlimit=2; eastlimit=3; northlimit=4; projection=Campus grid', null, 'box-projection-unknown'],
    [envelope(`${EPSG}25832`, '8 48', '9 49'), null, 'place-not-projected'],
    [`<${EPSG}25832> POINT(1e9 1e9)`, null, 'box-outside-projection'],
  ]);

  // The numbers are PROJ's, in the register's order. The first five systems have the northing first.
  for (const [code, numbers, ...degrees] of [
    [3035, '2989464 4464387', 12, 50],
    [31467, '5429308 3536661', 9.5, 49],
    [3006, '6577565 676509', 18.1, 59.3],
    [2180, '483432 636640', 21, 52.2],
    [2193, '5426377 1750698', 174.8, -41.3],
    [27700, '531979 179607', -0.1, 51.5],
    [2056, '2680120 1250450', 8.5, 47.4],
    [3857, '1224514 6106855', 11, 48],
    [5514, '-744126 -1041424', 14.4, 50.1],
    [28992, '121842 490352', 4.9, 52.4],
  ]) {
    it(`converts from EPSG:${code}`, () => {
      const parsed = place.parse(`<${EPSG}${code}> POINT(${numbers})`);
      assertNear(valueOf(parsed).point, degrees);
      assert.equal(parsed.issue, undefined);
    });
  }

  it('takes the easting first for a short code, and says so where the register has the northing first', () => {
    const parsed = place.parse('<EPSG:3035> POINT(4321000 3210000)');
    assert.deepEqual(
      [parsed.value.point, parsed.issue, parsed.detail],
      [[10, 52], 'place-order-assumed', 'easting first'],
    );
    assert.deepEqual(place.parse('SRID=3035;POINT(4321000 3210000)'), { ok: true, value: { point: [10, 52] } });
  });

  it('converts an outline corner by corner', () => {
    const text = `<${EPSG}25832> POLYGON((440000 5330000, 540000 5330000, 500000 5460000, 440000 5330000))`;
    assertNear(
      valueOf(place.parse(text)).geometry[0].coordinates[0].slice(0, 3),
      [8.1938, 48.1204, 9.5375, 48.122, 9, 49.2927],
    );
  });

  it('keeps only the box of an outline that comes to cross the antimeridian', () => {
    const { value, issue } = place.parse(`<${EPSG}32660> POLYGON((500000 0, 900000 0, 900000 100000, 500000 0))`);
    assert.equal(issue, 'place-across-antimeridian');
    assertNear([value.box.west, value.box.east], [177, -179.41], 0.01);
  });

  it('never passes projected GeoJSON on as it is written', () => {
    const projected = withCrs('EPSG:3035', [4321000, 3210000]);
    assert.deepEqual(valueOf(place.parse(projected)).point, [10, 52]);
    assertAccepts(placeGeojson, [withCrs('EPSG:4326', [10, 52])], [projected]);
  });

  it('knows the same systems in a DCMI Box', () => {
    const limits = 'westlimit=10; southlimit=50; eastlimit=11; northlimit=52';
    for (const name of ['OSGB36', 'SIRGAS 2000', 'CGCS2000', 'EPSG:6668']) {
      assert.equal(formatBox(dcmiBox.parse(`${limits}; projection=${name}`).value.box), BOX);
    }
    assert.equal(dcmiBox.parse(`${limits}; projection=EPSG:25832`).issue, 'place-not-projected');
    assert.deepEqual(dcmiBox.parse('east=1113194.9; north=0; projection=Web Mercator').value.point, [10, 0]);
  });
});
