import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert, validate } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

// prettier-ignore
const TARGETS = [
  'dcat-us', 'pod-1.0', 'uk', 'dcat-us-3', 'dcat', 'dcat-ap', 'dcat-ap-ch', 'dcat-ap-ch-2', 'schema-org', 'ckan', 'csv',
  'xlsx', 'dublin-core', 'descmeta',
];

const file = (name) => ({ name, content: readFileSync(fault(`meaning/${name}`), 'utf8') });
const changed = (name, from, to) => ({ name, content: file(name).content.replace(from, to) });
const withGeometry = (text) => changed('geographic-crs.ttl', /dcat:bbox "[^\]]*/, text);
const spatialOf = async (input) => (await toJson(input, 'dcat-us')).record.spatial;
const aboutOrder = ({ findings }) => findings.filter(({ code }) => /-order-|latitude-first/.test(code));

describe('a box in a geographic reference system', () => {
  const input = file('geographic-crs.ttl');
  const RING = '[[[140,-35],[141,-35],[141,-34],[140,-34],[140,-35]]]';
  const AS_WRITTEN = '<http://www.opengis.net/def/crs/EPSG/0/4283> POLYGON((-35 140,-35 141,-34 141,-34 140,-35 140))';
  for (const [targets, expected] of [
    [['dcat-us', 'pod-1.0', 'csv'], '"140,-35,141,-34"'],
    [['uk', 'ckan'], RING],
    [['dcat-us-3'], RING],
    [['schema-org'], '"-35 140 -34 141"'],
    [['dublin-core'], 'northlimit=-34; eastlimit=141; southlimit=-35; westlimit=140;'],
    [['descmeta'], '<westlong>140</westlong>'],
    [['dcat', 'dcat-ap', 'dcat-ap-ch', 'dcat-ap-ch-2'], AS_WRITTEN],
  ]) {
    for (const to of targets) {
      it(`reaches ${to}`, async () => {
        const { output } = await convert(input, { to });
        assert.ok((to === 'dcat-us-3' ? JSON.stringify(JSON.parse(output)) : output).includes(expected), output);
      });
    }
  }

  for (const to of ['dcat-us', 'schema-org', 'dublin-core']) {
    it(`names a system that it doesn't know, for ${to}`, async () => {
      const geometry = 'dcat:bbox "<urn:ogc:def:crs:EPSG::99999> POINT(12.5 47.5)" ; skos:prefLabel "Reef" ';
      const result = await convert(withGeometry(geometry), { to });
      assert.match(withCode(result, 'place-system-unknown')[0].message, /EPSG::99999/);
      assert.doesNotMatch(result.output, /12\.5/);
      assert.match(result.output, /Reef/);
    });
  }
});

describe("a catalog service's box", () => {
  const withBox = (element, attributes, lower, upper) =>
    changed(
      'projected-ows-box.xml',
      /<ows:BoundingBox[^]*BoundingBox>/,
      `<ows:${element} ${attributes}><ows:LowerCorner>${lower}</ows:LowerCorner><ows:UpperCorner>${upper}</ows:UpperCorner></ows:${element}>`,
    );
  const rounded = (box) => box?.split(',').map((side) => Number(Number(side).toFixed(3)));
  const ORCHARDS = [8.175, 48.12, 9.55, 49.293];

  it('is converted from the system that it names', async () => {
    assert.deepEqual(rounded(await spatialOf(file('projected-ows-box.xml'))), ORCHARDS);
  });

  for (const [element, attributes, lower, upper, box, code] of [
    ['BoundingBox', 'crs="urn:ogc:def:crs:EPSG::3044"', '5330000 440000', '5460000 540000', ORCHARDS],
    ['BoundingBox', 'crs="EPSG:25832"', '440000 5330000', '540000 5460000', ORCHARDS],
    ['BoundingBox', 'crs="urn:ogc:def:crs:EPSG::4937"', '48 8 0', '49 9 0', [8, 48, 9, 49]],
    ['WGS84BoundingBox', '', '8 48', '9 49', [8, 48, 9, 49]],
    ['WGS84BoundingBox', 'crs="urn:ogc:def:crs:OGC:2:84"', '172 -21', '-176 -12', [172, -21, -176, -12]],
    ['BoundingBox', '', '8 48', '9 49', [8, 48, 9, 49], 'place-order-assumed'],
    ['BoundingBox', 'crs="urn:ogc:def:crs:EPSG::25832"', '8 48', '9 49', undefined, 'place-not-projected'],
    ['BoundingBox', 'crs="urn:example:grid"', '8 48', '9 49', undefined, 'box-projection-unknown'],
  ]) {
    it(`${box ? 'reads' : 'reports'} ${element} ${attributes} from ${lower}`, async () => {
      const { record, findings } = await toJson(withBox(element, attributes, lower, upper), 'dcat-us');
      const codes = findings.map((one) => one.code).filter((one) => /^(?:place|box)-/.test(one));
      assert.deepEqual([rounded(record.spatial), codes], [box, code ? [code] : []]);
    });
  }
});

describe('the order of coordinates', () => {
  const withGeo = (geo) => changed('polygon-order.jsonld', /"polygon":"[^"]*"/, JSON.stringify(geo).slice(1, -1));
  const withCoverage = (text) => changed('polygon-order.jsonld', /\{"@type":"Place".*\}\}(?=\})/, JSON.stringify(text));
  const inDataJson = (spatial) => catalog(dataset({ spatial }));
  const version3 = jsonInput({
    '@type': 'Catalog',
    dataset: [
      {
        '@type': 'Dataset',
        title: 'Station',
        identifier: 'station',
        spatial: [{ '@type': 'Location', centroid: '39.3,-76.6' }],
      },
    ],
  });

  for (const [name, input, order, from] of [
    ['two numbers in data.json', file('point.json'), /longitude first/],
    ['a schema.org shape with commas between its points', file('polygon-order.jsonld'), /latitude first/],
    ['two numbers in RDF', withGeometry('dcat:centroid "39.3,-76.6" '), /longitude first/],
    ['two numbers in DCAT-US 3.0', version3, /longitude first/, 'dcat-us-3'],
    ['two numbers that only fit one way', inDataJson('39.3,-106.6'), /latitude first/],
  ]) {
    it(`is named once for ${name}, whatever the target`, async () => {
      for (const to of TARGETS) {
        const found = aboutOrder(await convert(input, { to, from }));
        assert.deepEqual(
          found.map(({ severity, kind, fix }) => [severity, kind, fix]),
          [['warning', 'inferred', undefined]],
          to,
        );
        assert.match(found[0].message, order);
      }
    });

    it(`is named by validate for ${name}`, async () => {
      const found = aboutOrder(await validate(input, { from }));
      assert.deepEqual(
        found.map(({ severity }) => severity),
        ['warning'],
      );
      assert.match(found[0].message, order);
    });
  }

  const point = (x, y) => JSON.stringify({ type: 'Point', coordinates: [x, y] });
  for (const [name, input, spatial, code] of [
    ['point.json', file('point.json'), '39.3,-76.6', 'place-order-assumed'],
    ['polygon-order.jsonld', file('polygon-order.jsonld'), '51,2,53,4', 'shape-order-assumed'],
    ['a point whose longitude must be first', inDataJson('-106.6,39.3'), '-106.6,39.3'],
    ['a point that is the same either way', inDataJson('7,7'), '7,7'],
    ["data.json's box", inDataJson('2,51,4,53'), '2,51,4,53'],
    ['WKT', inDataJson('POINT (2 51)'), 'POINT (2 51)'],
    ['GeoJSON', inDataJson(point(2, 51)), point(2, 51)],
    ['a schema.org polygon', withGeo({ polygon: '51 2 53 2 53 4 51 4 51 2' }), '2,51,4,53'],
    ['commas within points', withGeo({ polygon: '51,2 53,2 53,4 51,4 51,2' }), '2,51,4,53'],
    ['a schema.org box', withGeo({ box: '51, 2 53, 4' }), '2,51,4,53'],
    ['GeoCoordinates', withGeo({ latitude: 51, longitude: 2 }), point(2, 51)],
    ['a box with commas throughout', withGeo({ box: '51,2,53,4' }), '2,51,4,53', 'shape-order-assumed'],
    ['an open ring with commas', withGeo({ polygon: '51 2, 53 2, 53 4, 51 4' }), '2,51,4,53', 'shape-order-assumed'],
    ['a shape that only fits as WKT', withGeo({ box: '-97 18, -79 30' }), '-97,18,-79,30', 'place-order-swapped'],
    ['four numbers as text in schema.org', withCoverage('2 51 4 53'), '2,51,4,53', 'place-order-assumed'],
    ['a guess beside WKT', withGeometry('dcat:centroid "51,2", "POINT(2 51)" '), point(2, 51)],
  ]) {
    it(`is ${code ? 'a guess' : 'no guess'} for ${name}`, async () => {
      const result = await toJson(input, 'dcat-us');
      assert.deepEqual(
        [result.record.spatial, aboutOrder(result).map((one) => one.code)],
        [spatial, code ? [code] : []],
      );
    });
  }
});
