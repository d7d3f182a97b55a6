import assert from 'node:assert/strict';
import { dcmiBox } from '#src/values/dcmi-box.js';

const limits = (west, south, east, north) =>
  `westlimit=${west}; southlimit=${south}; eastlimit=${east}; northlimit=${north};`;

function assertBox(text, expected, tolerance = 0.001) {
  const { value, issue } = dcmiBox.parse(text);
  assert.equal(issue, undefined);
  const found = [value.box.west, value.box.south, value.box.east, value.box.north];
  assert.ok(
    found.every((side, index) => Math.abs(side - expected[index]) < tolerance),
    `${found} is not ${expected}`,
  );
}

describe('DCMI Box', () => {
  const NEW_YORK = [-74.257, 40.496, -73.699, 40.915];
  const FEET = [913090.69, 120053.5, 1067309.75, 272752.87];

  for (const name of [
    'NAD83 / New York Long Island (ftUS)',
    'EPSG:2263',
    'urn:ogc:def:crs:EPSG::2263',
    'urn:ogc:def:crs:EPSG:6.6:2263',
    'http://www.opengis.net/def/crs/EPSG/0/2263',
  ]) {
    it(`knows the projection ${name}`, () => assertBox(`${limits(...FEET)} units=ft; projection=${name};`, NEW_YORK));
  }

  it("takes the units that the box states over the projection's own", () => {
    assertBox(`${limits(...FEET.map((feet) => (feet * 1200) / 3937))} units=m; projection=EPSG:2263`, NEW_YORK);
  });

  // Each system's origin, whose degrees are part of its definition or, for a shifted datum, widely published.
  for (const [name, x, y, longitude, latitude] of [
    ['CH1903+ / LV95', 2600000, 1200000, 7.43863, 46.95108],
    ['CH1903 / LV03', 600000, 200000, 7.43863, 46.95108],
    ['Amersfoort / RD New', 155000, 463000, 5.3872, 52.15517],
    ['UTM zone 55 south', 500000, 10000000, 147, 0],
    ['ETRS89-extended / LAEA Europe', 4321000, 3210000, 10, 52],
  ]) {
    it(`places the origin of ${name}`, () => {
      assertBox(`${limits(x, y, x, y)} projection=${name}`, [longitude, latitude, longitude, latitude], 0.0001);
    });
  }

  it('follows an edge that bulges beyond its corners', () => {
    const north = (west, east) =>
      dcmiBox.parse(`${limits(west, 5e6, east, 6e6)} projection=EPSG:32632`).value.box.north;
    assert.equal(north(200000, 800000), north(500000, 500000));
  });

  it('crosses the antimeridian, and takes in a pole', () => {
    const { west, east } = dcmiBox.parse(`${limits(500000, 0, 900000, 100000)} projection=EPSG:32660`).value.box;
    assert.ok(west === 177 && east < -179 && east > -180, `${west} ${east}`);
    const { box } = dcmiBox.parse(`${limits(-1e6, -1e6, 1e6, 1e6)} projection=EPSG:3031`).value;
    assert.deepEqual([box.west, box.south, box.east], [-180, -90, 180]);
  });

  it('reads degrees, where a limit that is left out is none', () => {
    assertBox(`${limits(1, 2, 3, 4)} projection=WGS 84`, [1, 2, 3, 4]);
    assertBox('name=Tropics; northlimit=23.5; southlimit=-23.5', [-180, -23.5, 180, 23.5]);
    assertBox('westlimit=180; eastlimit=0', [-180, -90, 0, 90]);
    assert.deepEqual(dcmiBox.parse('name=Peak; east=8.5; north=47').value.point, [8.5, 47]);
  });

  for (const [text, issue] of [
    [`${limits(1, 2, 3, 4)} projection=Campus grid`, 'box-projection-unknown'],
    [`${limits(1, 2, 3, 4)} units=m`, 'box-projection-unknown'],
    [`${limits(1, 2, 3, 4)} units=chains`, 'box-units'],
    [limits('one', 2, 3, 4), 'box-limits'],
    ['westlimit=1; projection=EPSG:2263', 'box-limits'],
    [`${limits(1e9, 1e9, 2e9, 2e9)} projection=EPSG:32632`, 'box-outside-projection'],
    [limits(...FEET), 'place-not-degrees'],
  ]) {
    it(`gives no degrees for ${text}`, () => {
      const parsed = dcmiBox.parse(text);
      assert.deepEqual([parsed.issue, parsed.value.box, parsed.value.written], [issue, undefined, text]);
    });
  }

  it('writes a name with a semicolon so that it reads back', () => {
    const { value } = dcmiBox.format({ name: 'A; B=C', box: { west: 1, south: 2, east: 3, north: 4 } });
    assert.equal(dcmiBox.parse(value).value.name, 'A; B=C');
  });
});
