import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { toJson, toStore } from '#test/support/records.js';
import { at, fgdc, iso, text } from './records.js';

const WGS84 = 'srsName="urn:ogc:def:crs:EPSG::4326"';
const TRIANGLE = 'POLYGON ((4 52, 5 52, 4.5 53, 4 52))';
const ITS_BOX = 'POLYGON ((4 52, 5 52, 5 53, 4 53, 4 52))';

const xml = (content) => ({ name: 'record.xml', content });
const gml = (path, ...content) => at(path.replace(/^|(?<=\/)/g, 'gml:'), ...content);
const tag = (name, attributes, ...content) => `<gml:${name} ${attributes}>${content.join('')}</gml:${name}>`;
const ring = (numbers, side = 'exterior') => gml(`${side}/LinearRing/posList`, numbers);
const triangle = (attributes = WGS84) => tag('Polygon', attributes, ring('52 4 52 5 53 4.5 52 4'));
const outline = (geometry, more = '') => at('geographicElement/EX_BoundingPolygon', more, at('polygon', geometry));
const record = (elements, options) => xml(iso({ resource: at('extent/EX_Extent', ...elements), ...options }));

function box(...numbers) {
  const sides = ['westBoundLongitude', 'southBoundLatitude', 'eastBoundLongitude', 'northBoundLatitude'];
  return at(
    'geographicElement/EX_GeographicBoundingBox',
    ...sides.map((side, index) => at(`${side}/gco:Decimal`, numbers[index])),
  );
}

/** Each place as its literals by local name, and the codes of the findings about places. */
async function placesOf(input, options) {
  const { store, findings } = await toStore(input, 'dcat', options);
  const places = store.getObjects(null, 'http://purl.org/dc/terms/spatial').map((node) =>
    Object.fromEntries(
      store
        .getQuads(node, null, null)
        .filter(({ object }) => object.termType === 'Literal')
        .map(({ predicate, object }) => [predicate.value.split('#')[1], object.value]),
    ),
  );
  return { places, findings, codes: findings.map(({ code }) => code).filter((code) => /^(?:place|box)-/.test(code)) };
}

describe('bounding polygons', () => {
  const sample = readFileSync(fault('meaning/bounding-polygon.xml'), 'utf8');
  const PART_3 = 'http://standards.iso.org/iso/19115/-3';
  for (const [from, content] of [
    ['iso19139', sample],
    ['iso19139', sample.replace('gml/3.2', 'gml')],
    ['iso19139-che', sample],
    [
      'iso19115-3',
      sample
        .replace('http://www.isotc211.org/2005/gmd"', `${PART_3}/mdb/2.0" xmlns:gex="${PART_3}/gex/1.0"`)
        .replace('http://www.isotc211.org/2005/gco', `${PART_3}/gco/1.0`)
        .replace(/gmd:(?=EX_|geographicElement|polygon)/g, 'gex:'),
    ],
  ]) {
    it(`give the polygon and its box in ${from}, with ${/xmlns:gml="(.*?)"/.exec(content)[1]}`, async () => {
      const { places, findings } = await placesOf(xml(content), { from });
      assert.deepEqual(places, [
        {
          bbox: 'POLYGON ((4.2 52.1, 4.9 52.1, 4.9 52.6, 4.2 52.6, 4.2 52.1))',
          geometry: 'POLYGON ((4.2 52.1, 4.9 52.1, 4.5 52.6, 4.2 52.1))',
        },
      ]);
      assert.deepEqual(
        findings.filter(({ field }) => /extent/.test(field)),
        [],
      );
      assert.equal((await toJson(xml(content), 'dcat-us', { from })).record.spatial, '4.2,52.1,4.9,52.6');
    });
  }

  const positions = ['52 4', '52 5', '53 4.5', '52 4'].map((one) => gml('pos', one));
  const coords = [
    [4, 52],
    [5, 52],
    [4.5, 53],
    [4, 52],
  ].map(([x, y]) => gml('coord', gml('X', x), gml('Y', y)));
  const second = gml('Polygon', ring('50 1 50 2 51 1 50 1'));
  const BOTH = 'MULTIPOLYGON (((4 52, 5 52, 4.5 53, 4 52)), ((1 50, 2 50, 1 51, 1 50)))';
  const GML_2 = 'srsName="http://www.opengis.net/gml/srs/epsg.xml#4326"';
  const heights = '52 4 0 52 5 0 53 4.5 0 52 4 0';
  for (const [name, geometry, expected, code] of [
    ['positions', tag('Polygon', WGS84, gml('exterior/LinearRing', ...positions)), TRIANGLE],
    [
      'coordinates',
      tag('Polygon', GML_2, gml('outerBoundaryIs/LinearRing/coordinates', '4,52 5,52\n4.5,53 4,52')),
      TRIANGLE,
    ],
    [
      'coordinates with separators of their own',
      tag(
        'Polygon',
        GML_2,
        gml('exterior/LinearRing', tag('coordinates', 'decimal="," cs=" " ts=";"', '4 52;5 52;4,5 53;4 52')),
      ),
      TRIANGLE,
    ],
    ['coord elements', tag('Polygon', GML_2, gml('outerBoundaryIs/LinearRing', ...coords)), TRIANGLE],
    ['three dimensions', tag('Polygon', `${WGS84} srsDimension="3"`, ring(heights)), TRIANGLE],
    [
      'a system with heights',
      tag('Polygon', 'srsName="urn:ogc:def:crs:EPSG::4979"', ring(heights.replaceAll(' 0', ' 9'))),
      TRIANGLE,
      'place-height',
    ],
    [
      'a hole',
      tag('Polygon', WGS84, ring('52 4 52 5 53 4.5 52 4'), ring('52.1 4.4 52.2 4.5 52.1 4.6 52.1 4.4', 'interior')),
      'POLYGON ((4 52, 5 52, 4.5 53, 4 52), (4.4 52.1, 4.5 52.2, 4.6 52.1, 4.4 52.1))',
    ],
    [
      'a MultiSurface',
      tag('MultiSurface', WGS84, gml('surfaceMember', triangle('')), gml('surfaceMember', second)),
      BOTH,
    ],
    [
      'a MultiPolygon',
      tag('MultiPolygon', WGS84, gml('polygonMember', triangle('')), gml('polygonMember', second)),
      BOTH,
    ],
    [
      'members in two systems',
      gml('MultiSurface/surfaceMembers', triangle(), tag('Polygon', GML_2, ring('1 50 2 50 1 51 1 50'))),
      BOTH,
    ],
    [
      'a ring of curves',
      tag('Surface', WGS84, gml('patches/PolygonPatch/exterior/Ring/curveMember/LineString', ...positions)),
      TRIANGLE,
    ],
    ['a line', tag('LineString', WGS84, gml('posList', '52 4 53 5')), 'LINESTRING (4 52, 5 53)'],
    ['a point', tag('Point', WGS84, gml('pos', '52 4')), 'POINT (4 52)'],
    [
      'a projection',
      tag('Point', 'srsName="urn:ogc:def:crs:EPSG::3035"', gml('pos', '3210000 4321000')),
      'POINT (10 52)',
    ],
    ['no system', triangle(''), 'POLYGON ((52 4, 52 5, 53 4.5, 52 4))', 'place-order-assumed'],
    ['an unknown system', triangle('srsName="urn:example:grid"'), undefined, 'place-system-unknown'],
    ['an odd count of numbers', tag('Polygon', WGS84, ring('52 4 52 5 53 4.5 52')), undefined, 'place-syntax'],
    ['words', tag('Polygon', WGS84, ring('52 4 52 5 53 east 52 4')), undefined, 'place-syntax'],
    ['an arc', tag('Curve', WGS84, gml('segments/Arc/posList', '52 4 53 5 52 6')), undefined, 'place-curved'],
    ['no numbers', tag('Polygon', WGS84, ring('')), undefined],
  ]) {
    it(`${expected ? 'are read' : 'give no place'} with ${name}`, async () => {
      const { places, codes } = await placesOf(record([outline(geometry)]));
      assert.deepEqual([places.map((one) => one.geometry), codes], [expected ? [expected] : [], code ? [code] : []]);
    });
  }

  it('leave out an excluded area, and report it as unread', async () => {
    const excluded = outline(triangle(), at('extentTypeCode/gco:Boolean', 'false'));
    const { places, findings } = await placesOf(record([excluded]));
    assert.deepEqual(places, []);
    assert.ok(findings.some(({ code, field }) => code === 'not-read' && /extent/.test(field)));
  });

  it("report a geometry's name as unread", async () => {
    const named = triangle().replace('<gml:exterior>', `${gml('name', 'Estuary')}$&`);
    const { findings } = await placesOf(record([outline(named)]));
    assert.match(findings.find(({ code }) => code === 'read-in-part').message, /: name\./);
  });

  it('have a box across the antimeridian when they are split there', async () => {
    const halves = ['-20 175 -20 180 -15 180 -20 175', '-20 -180 -20 -178 -15 -180 -20 -180'];
    const members = halves.map((half) => gml('surfaceMember/Polygon', ring(half)));
    const { record: found } = await toJson(record([outline(tag('MultiSurface', WGS84, ...members))]), 'dcat-us');
    assert.equal(found.spatial, '175,-20,-178,-15');
  });

  it('come before the name of a place, which stays', async () => {
    const name = at(
      'geographicElement/EX_GeographicDescription/geographicIdentifier/MD_Identifier',
      text('code', 'Estuary'),
    );
    const { places } = await placesOf(record([name, outline(triangle())]));
    assert.deepEqual(places, [{ bbox: ITS_BOX, geometry: TRIANGLE }, { prefLabel: 'Estuary' }]);
  });

  describe('beside a bounding box', () => {
    const STATED = 'POLYGON ((3 51, 6 51, 6 54, 3 54, 3 51))';

    it('are the second place', async () => {
      const { places } = await placesOf(record([outline(triangle()), box(3, 51, 6, 54)]));
      assert.deepEqual(places, [{ bbox: STATED }, { bbox: ITS_BOX, geometry: TRIANGLE }]);
    });

    for (const [order, numbers] of [
      ['latitude', '52 4 52 5 53 4.5 52 4'],
      ['longitude', '4 52 5 52 4.5 53 4 52'],
    ]) {
      it(`have the ${order} first, with no system, if that puts them in the box`, async () => {
        const { places, findings } = await placesOf(
          record([box(3, 51, 6, 54), outline(gml('Polygon', ring(numbers)))]),
        );
        const { severity, kind, message } = findings.find(({ code }) => code === 'place-order-from-box');
        assert.deepEqual([places[1].geometry, severity, kind], [TRIANGLE, 'info', 'inferred']);
        assert.match(message, new RegExp(`${order} first`));
      });
    }

    for (const to of ['dcat-us', 'pod-1.0', 'uk', 'ckan', 'csv', 'dublin-core', 'descmeta']) {
      it(`change nothing in ${to}, and are reported without a warning`, async () => {
        const inputs = [record([box(3, 51, 6, 54)]), record([outline(triangle()), box(3, 51, 6, 54)])];
        const [plain, outlined] = await Promise.all(inputs.map((input) => convert(input, { to })));
        const codes = ({ findings }) => findings.filter(({ severity }) => severity !== 'info').map(({ code }) => code);
        assert.deepEqual([outlined.output, codes(outlined)], [plain.output, codes(plain)]);
        assert.ok(
          outlined.findings.some(({ kind, source }) => kind === 'dropped' && /BoundingPolygon/.test(source.path)),
        );
      });
    }
  });
});

describe("FGDC's G-polygons", () => {
  const bounding = at('bounding', at('westbc', 3), at('eastbc', 6), at('northbc', 54), at('southbc', 51));
  const points = [
    [4, 52],
    [5, 52],
    [4.5, 53],
    [4, 52],
  ].map(([x, y]) => at('grngpoin', at('gringlat', y), at('gringlon', x)));
  const hole = at('dsgpolyx/gring', '4.4,52.1 4.5,52.2 4.6,52.1 4.4,52.1');
  const input = xml(fgdc({ idinfo: at('spdom', bounding, at('dsgpoly', at('dsgpolyo', ...points), hole)) }));

  it('give an outline with its holes, after the box', async () => {
    const { places, findings } = await placesOf(input);
    const geometry = 'POLYGON ((4 52, 5 52, 4.5 53, 4 52), (4.4 52.1, 4.5 52.2, 4.6 52.1, 4.4 52.1))';
    assert.deepEqual(places.slice(1), [{ bbox: ITS_BOX, geometry }]);
    assert.deepEqual(
      findings.filter(({ field }) => /spdom/.test(field)),
      [],
    );
  });

  it('leave data.json with the bounding coordinates', async () => {
    const { record: found, findings } = await toJson(input, 'dcat-us');
    assert.equal(found.spatial, '3,51,6,54');
    assert.deepEqual(
      findings.filter(({ field }) => /dsgpoly/.test(field)).map(({ severity }) => severity),
      ['info'],
    );
  });
});
