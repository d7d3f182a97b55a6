import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Graph } from '#src/graph/graph.js';
import { formatBox } from '#src/values/box.js';
import { parseGeoJson, toGeoJson } from '#src/values/geojson.js';
import { placeSchemaOrg } from '#src/values/place-schema-org.js';
import { place, placeGeojson } from '#src/values/place.js';
import { formatWkt, parseWkt } from '#src/values/wkt.js';
import { boxes, positions } from './arbitraries.js';
import { assertAccepts, check, itReads, lift, throughGraph, triplesOf, valueOf } from './support.js';

const POINT = '{"type":"Point","coordinates":[10,50]}';
const EPSG = 'http://www.opengis.net/def/crs/EPSG/0/';

describe('places', () => {
  itReads(place, [
    ['150.1,-34.2,151.3,-33.1', '150.1,-34.2,151.3,-33.1'],
    ['1, 4, 3, 2', '1,2,3,4', 'box-latitudes-swapped'],
    ['Point Reyes (California)', 'Point Reyes (California)'],
    ['19104', '19104'],
    ['10,50', POINT, 'place-order-assumed'],
    ['POINT(10 50)', POINT],
    ['40,-105', '{"type":"Point","coordinates":[-105,40]}', 'point-latitude-first'],
    [`<${EPSG}4326> POINT(50 10)`, POINT],
    ['POINT Z (10 50 7)', POINT, 'place-height'],
    ['POLYGON ((1 2, 3 2, 3 4, 1 4))', '1,2,3,4', 'place-ring-open'],
    ['ENVELOPE(1, 3, 4, 2)', '1,2,3,4'],
    ['westlimit=1; southlimit=2; eastlimit=3; northlimit=4', '1,2,3,4'],
    ['POINT (1 2), POINT (3 4)', '{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}'],
    [`{"type":"Feature","geometry":${POINT}}`, POINT],
    ['{"type":"envelope","coordinates":[[1,4],[3,2]]}', '1,2,3,4'],
    [`<gml:Point srsName="${EPSG}4326"><gml:pos>50 10</gml:pos></gml:Point>`, POINT],
    [
      '<Envelope><lowerCorner>1 2</lowerCorner><upperCorner>3 4</upperCorner></Envelope>',
      '1,2,3,4',
      'place-order-assumed',
    ],
    [
      '<Polygon><outerBoundaryIs><LinearRing><coordinates>1,2 3,2 3,4 1,4 1,2</coordinates></LinearRing></outerBoundaryIs></Polygon>',
      '1,2,3,4',
      'place-order-assumed',
    ],
    ['913090.69,120053.5,1067309.75,272752.87', null, 'place-not-degrees'],
    [`<${EPSG}2056> POINT(1 2)`, null, 'place-not-projected'],
    ['POLYGON ((1 2, 3', null, 'place-syntax'],
    ['{"type":"Point"}', null, 'place-syntax'],
    ['1,2,3', null, 'place-syntax'],
  ]);

  it('splits a box at the antimeridian, and reads it back as one', () => {
    assert.deepEqual(triplesOf(lift(place, '172,-21,-176,-12')), {
      'rdf:type': 'dct:Location',
      'dcat:bbox':
        'MULTIPOLYGON (((172 -21, 180 -21, 180 -12, 172 -12, 172 -21)), ((-180 -21, -176 -21, -176 -12, -180 -12, -180 -21)))',
    });
    assert.equal(throughGraph(place, '172,-21,-176,-12'), '172,-21,-176,-12');
  });

  it('gives each kind of place its own property', () => {
    assert.equal(triplesOf(lift(place, 'Peru'))['skos:prefLabel'], 'Peru');
    assert.equal(triplesOf(lift(place, POINT))['dcat:centroid'], 'POINT (10 50)');
    assert.equal(triplesOf(lift(place, 'LINESTRING(1 2,3 4)'))['locn:geometry'], 'LINESTRING (1 2, 3 4)');
    assert.equal(lift(place, 'https://example.org/places/1').value, 'https://example.org/places/1');
  });

  it('says so when only part of a place fits', () => {
    const node = place.toGraph({ name: 'Here', point: [10, 50] }, new Graph());
    assert.deepEqual(place.format(valueOf(place.fromGraph(node))), { ok: true, value: POINT, issue: 'place-in-part' });
  });

  it('writes GeoJSON for data.gov.uk, and has none for a name', () => {
    assert.equal(
      throughGraph(placeGeojson, '1,2,3,4'),
      '{"type":"Polygon","coordinates":[[[1,2],[3,2],[3,4],[1,4],[1,2]]]}',
    );
    assert.equal(placeGeojson.format({ name: 'Peru' }).issue, 'place-no-coordinates');
    assertAccepts(placeGeojson, [POINT], ['Peru', '1,2,3,4', `{"type":"Feature","geometry":${POINT}}`]);
  });

  it('puts the latitude first for schema.org', () => {
    assert.deepEqual(throughGraph(placeSchemaOrg, '150.1,-34.2,151.3,-33.1'), {
      '@type': 'Place',
      geo: { '@type': 'GeoShape', box: '-34.2 150.1 -33.1 151.3' },
    });
    assert.deepEqual(throughGraph(placeSchemaOrg, POINT).geo, {
      '@type': 'GeoCoordinates',
      latitude: 50,
      longitude: 10,
    });
  });

  it('gives back any box through the graph, GeoJSON and schema.org', () => {
    check(
      fc.property(boxes, (box) => {
        assert.equal(throughGraph(place, throughGraph(placeGeojson, formatBox(box))), formatBox(box));
        const named = { name: 'Here', box };
        assert.deepEqual(valueOf(placeSchemaOrg.parseObject(valueOf(placeSchemaOrg.format(named)))), named);
      }),
    );
  });

  it('gives back any geometry through WKT and GeoJSON', () => {
    const line = fc.array(positions, { minLength: 3, maxLength: 5 });
    const rings = fc.array(
      line.map((ring) => [...ring, ring[0]]),
      { minLength: 1, maxLength: 2 },
    );
    const shape = (type, coordinates) => coordinates.map((one) => ({ type, coordinates: one }));
    const shapes = fc.oneof(shape('Point', positions), shape('LineString', line), shape('Polygon', rings));
    check(
      fc.property(fc.array(shapes, { minLength: 1, maxLength: 3 }), (geometry) => {
        assert.deepEqual(valueOf(parseWkt(formatWkt(geometry))), geometry);
        assert.deepEqual(valueOf(parseGeoJson(toGeoJson(geometry))), geometry);
      }),
    );
  });
});
