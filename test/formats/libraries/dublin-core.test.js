import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { catalog, dataset, withCode } from '#test/support/records.js';
import { codes, dublinCore, LAKES, lakes, select, toRdf, toXml, xmlInput } from './support.js';

const EU = 'http://publications.europa.eu/resource/authority';
const PREFIXES = ' xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"';
const oaiDc = (inside) =>
  `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"${PREFIXES}>${inside}</oai_dc:dc>`;

describe('Dublin Core', () => {
  describe('each element of the profile', () => {
    const IN_GRAPH = {
      title: ['dct:title', [LAKES.title]],
      creator: ['dct:creator/foaf:name', LAKES.creator],
      subject: ['dcat:keyword', LAKES.subject],
      description: ['dct:description', [LAKES.description]],
      publisher: ['dct:publisher/foaf:name', [LAKES.publisher]],
      contributor: ['dct:contributor/foaf:name', LAKES.contributor],
      issued: ['dct:issued', ['2021-05']],
      type: ['dct:type', ['http://purl.org/dc/dcmitype/Dataset']],
      format: ['dcat:distribution/dct:format/rdfs:label', ['Tabular Data']],
      medium: ['dct:medium/rdfs:label', ['Polygon']],
      identifier: ['dct:identifier', ['lakes_2021.shp']],
      source: ['prov:wasDerivedFrom/dct:title', LAKES.source],
      language: ['dct:language', [`${EU}/language/ENG`, `${EU}/language/SPA`]],
      isPartOf: ['dct:isPartOf/dct:title', [LAKES.isPartOf]],
      coverage: ['dct:spatial/skos:prefLabel', [...LAKES.coverage, 'Erie County']],
      spatial: [
        'dct:spatial/dcat:bbox',
        ['POLYGON ((-79.31 42.43, -78.46 42.43, -78.46 43.1, -79.31 43.1, -79.31 42.43))'],
      ],
      temporal: ['dct:temporal/dcat:endDate', ['2020']],
      rights: ['dct:accessRights', [`${EU}/access-right/PUBLIC`]],
      license: ['dcat:distribution/dct:license', [LAKES.license[1], LAKES.license[1]]],
      provenance: ['dct:provenance/rdfs:label', [LAKES.provenance]],
      accrualperiodicity: ['dct:accrualPeriodicity', [`${EU}/frequency/ANNUAL`]],
    };
    let graph, back;
    before(async () => {
      graph = await toRdf(lakes(), 'dcat');
      back = await toXml({ name: 'lakes.ttl', content: graph.output }, 'dublin-core');
    });
    for (const [name, texts] of Object.entries(LAKES)) {
      const [path, values] = IN_GRAPH[name];
      it(`${name} becomes ${path}, and comes back through Turtle`, () => {
        assert.deepEqual(graph.at(path), values.toSorted());
        assert.deepEqual(back.at(name), [texts].flat());
      });
    }
    it('comes back in order, as a bare record with nothing to report', async () => {
      const { output, findings } = await toXml(lakes(), 'dublin-core');
      assert.deepEqual(select(output, '/metadata/*'), Object.values(LAKES).flat());
      assert.deepEqual(findings, []);
    });
    it('takes the page as the landing page and as the way to each format', () => {
      assert.deepEqual(graph.at('dcat:landingPage'), [LAKES.identifier[1]]);
      assert.deepEqual(graph.at('dcat:distribution/dcat:accessURL'), [LAKES.identifier[1], LAKES.identifier[1]]);
    });
  });

  describe('reading', () => {
    it('takes prefixes, and the elements in any order', async () => {
      const renamed = Object.entries(LAKES).map(([name, texts], index) => [
        `${index % 2 ? 'dc' : 'dcterms'}:${name}`,
        texts,
      ]);
      const { output } = await toXml(
        xmlInput(dublinCore(Object.fromEntries(renamed.reverse()), PREFIXES)),
        'dublin-core',
      );
      assert.deepEqual(select(output, '/metadata/*'), Object.values(LAKES).flat());
    });

    for (const [written, start, end] of [
      ['2019', '2019', '2019'],
      ['2019-06', '2019-06', '2019-06'],
      ['2019-06-30', '2019-06-30', '2019-06-30'],
      ['2010-2012', '2010', '2012'],
    ]) {
      it(`reads and writes the time ${written}`, async () => {
        const { at, findings } = await toRdf(lakes({ temporal: written }), 'dcat');
        assert.deepEqual(
          [at('dct:temporal/dcat:startDate'), at('dct:temporal/dcat:endDate'), findings],
          [[start], [end], []],
        );
        assert.deepEqual((await toXml(lakes({ temporal: written }), 'dublin-core')).at('temporal'), [written]);
      });
    }

    for (const word of ['Biennial', 'Annual', 'Semiannual', 'Quarterly', 'Irregular']) {
      it(`reads and writes the frequency ${word}`, async () => {
        assert.deepEqual((await toXml(lakes({ accrualperiodicity: word }), 'dublin-core')).at('accrualperiodicity'), [
          word,
        ]);
      });
    }

    it('reads Restricted as an access level', async () => {
      assert.deepEqual((await toRdf(lakes({ rights: 'Restricted' }), 'dcat')).at('dct:accessRights'), [
        `${EU}/access-right/RESTRICTED`,
      ]);
      assert.deepEqual((await toXml(lakes({ rights: 'Restricted' }), 'dublin-core')).at('rights'), ['Restricted']);
    });

    it('keeps a box in feet as it is written, and gives other formats degrees', async () => {
      const spatial =
        'name=New York; northlimit=272752.87; eastlimit=1067309.75; southlimit=120053.50; westlimit=913090.69; units=ft; projection=NAD83 / New York Long Island (ftUS);';
      assert.deepEqual((await toXml(lakes({ spatial }), 'dublin-core')).at('spatial'), [spatial]);
      const [record] = JSON.parse((await convert(lakes({ spatial }), { to: 'dcat-us' })).output).dataset;
      assert.deepEqual(
        record.spatial.split(',').map((side) => Number(side).toFixed(3)),
        ['-74.257', '40.496', '-73.699', '40.915'],
      );
    });

    it('reports a projection that it does not know, and never takes its numbers for degrees', async () => {
      const spatial = 'northlimit=40; eastlimit=30; southlimit=20; westlimit=10; projection=Campus grid;';
      const result = await toRdf(lakes({ spatial }), 'dcat');
      assert.deepEqual(result.at('dct:spatial/dcat:bbox'), []);
      assert.equal(withCode(result, 'box-projection-unknown')[0].source.line, 25);
      assert.deepEqual((await toXml(lakes({ spatial }), 'dublin-core')).at('spatial'), [spatial]);
      assert.doesNotMatch((await convert(lakes({ spatial }), { to: 'dcat-us' })).output, /10,20,30,40|northlimit/);
    });

    it('reports a licence whose name and link differ, and keeps both', async () => {
      const license = ['Attribution-NoDerivatives CC BY-ND', LAKES.license[1]];
      const result = await toXml(lakes({ license }), 'dublin-core');
      assert.deepEqual([result.at('license'), codes(result, 'warning')], [license, ['license-name-differs']]);
    });

    it('keeps the format of a record that has no link', async () => {
      const input = lakes({ identifier: 'lakes.shp', format: 'GeoTIFF' });
      assert.deepEqual((await toRdf(input, 'dcat')).at('dcat:distribution'), []);
      assert.deepEqual((await toXml(input, 'dublin-core')).at('format'), ['GeoTIFF']);
    });

    it('reads each record of an OAI-PMH answer, and passes over deleted ones', async () => {
      const record = (id, inside) =>
        `<record><header><identifier>oai:example.org:${id}</identifier></header>${inside}</record>`;
      const { at, summary } = await toRdf(
        xmlInput(`<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>
          ${record(
            1,
            `<metadata>${oaiDc(`<dc:title xml:lang="de">Seen</dc:title><dc:title xml:lang="fr">Lacs</dc:title>
            <dc:identifier>Seen. 2nd edition</dc:identifier><dc:identifier>https://example.org/handle/1</dc:identifier>
            <dc:date>2001-02-03</dc:date><dc:type>map</dc:type><dc:rights>Ask first.</dc:rights>
            <dc:coverage>1990-1995</dc:coverage><dc:coverage>10001</dc:coverage>`)}</metadata>`,
          )}
          ${record(2, '')}
          ${record(3, `<metadata>${oaiDc('<dc:title>Rivers</dc:title>')}</metadata>`)}
        </ListRecords></OAI-PMH>`),
        'dcat',
      );
      assert.equal(summary.read, 2);
      assert.deepEqual(at('dct:title'), ['Lacs@fr', 'Rivers', 'Seen@de']);
      assert.deepEqual(at('dct:identifier'), ['https://example.org/handle/1', 'oai:example.org:3']);
      assert.deepEqual(at('adms:identifier/skos:notation'), ['Seen. 2nd edition']);
      assert.deepEqual(
        [at('dct:issued'), at('dc:type'), at('dct:rights/rdfs:label')],
        [['2001-02-03'], ['map'], ['Ask first.']],
      );
      assert.deepEqual([at('dct:temporal/dcat:startDate'), at('dct:spatial/skos:prefLabel')], [['1990'], ['10001']]);
    });

    it("reads a catalog service's csw:Record, with latitude first where its system says so", async () => {
      const { at } = await toRdf(
        xmlInput(`<csw:GetRecordByIdResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"${PREFIXES}
          xmlns:ows="http://www.opengis.net/ows"><csw:Record><dc:identifier>a</dc:identifier><dc:title>Lakes</dc:title>
          <dcterms:abstract>All lakes.</dcterms:abstract><dc:URI protocol="OGC:WMS" name="lakes">https://example.org/ows</dc:URI>
          <ows:BoundingBox crs="urn:ogc:def:crs:EPSG::4326"><ows:LowerCorner>45 5</ows:LowerCorner>
          <ows:UpperCorner>47 10</ows:UpperCorner></ows:BoundingBox></csw:Record></csw:GetRecordByIdResponse>`),
        'dcat',
      );
      assert.deepEqual(at('dct:description'), ['All lakes.']);
      assert.deepEqual(at('dct:spatial/dcat:bbox'), ['POLYGON ((5 45, 10 45, 10 47, 5 47, 5 45))']);
      assert.deepEqual(at('dcat:distribution/dct:format'), [`${EU}/file-type/WMS_SRVC`]);
    });

    it('reports an element that no rule reads', async () => {
      assert.equal(withCode(await toRdf(lakes({ audience: 'Anglers' }), 'dcat'), 'not-read')[0].field, 'audience');
    });

    it('tells Dublin Core from FGDC under a root named metadata', async () => {
      const fgdc = `<metadata${PREFIXES}><idinfo><citation><citeinfo><title>Roads</title><origin>Road Office</origin></citeinfo></citation></idinfo></metadata>`;
      const prefixed = dublinCore({ 'dc:title': 'Rivers', 'dc:identifier': 'rivers' }, PREFIXES);
      const { at, summary } = await toRdf([lakes(), xmlInput(fgdc, 'b.xml'), xmlInput(prefixed, 'c.xml')], 'dcat');
      assert.deepEqual([at('dct:title'), summary.unreadable], [[LAKES.title, 'Rivers', 'Roads'], 0]);
    });
  });

  describe('writing', () => {
    it('puts several records in one element, and reads them back', async () => {
      const inputs = [
        lakes(),
        { ...lakes({ title: 'Ponds', identifier: ['ponds.shp', LAKES.identifier[1]] }), name: 'b.xml' },
      ];
      const { output } = await toXml(inputs, 'dublin-core');
      assert.deepEqual(select(output, '/records/metadata/title'), [LAKES.title, 'Ponds']);
      assert.equal((await toXml(xmlInput(output), 'dublin-core')).output, output);
    });

    it('writes a data.json dataset, and names what the profile still wants', async () => {
      const result = await toXml(
        catalog(
          dataset({
            keyword: ['lakes', 'Inland Waters'],
            issued: '2020-02-03',
            spatial: '5,45,10,47',
            temporal: '2018-03-01/2019-10-31',
            language: ['es-MX'],
            accrualPeriodicity: 'R/P3M',
            license: 'https://creativecommons.org/licenses/by/4.0/',
            distribution: [{ downloadURL: 'https://example.org/lakes.csv', mediaType: 'text/csv' }],
          }),
        ),
        'dublin-core',
      );
      assert.deepEqual(result.at('*[not(self::description)]'), [
        'Lakes',
        'inlandWaters',
        'Water Office',
        '2020-02',
        'Dataset',
        'CSV',
        'lakes',
        'https://example.org/lakes.csv',
        'Spanish',
        'northlimit=47; eastlimit=10; southlimit=45; westlimit=5; units=signed decimal degrees; projection=WGS 84;',
        '2018-2019',
        'Public',
        'Creative Commons Attribution 4.0',
        'https://creativecommons.org/licenses/by/4.0/',
        'Quarterly',
      ]);
      assert.deepEqual(codes(result, 'error'), [
        'coverage-missing',
        'creator-missing',
        'medium-missing',
        'provenance-missing',
        'source-missing',
      ]);
      for (const code of ['date-cut-to-month', 'period-widened-to-years'])
        assert.equal(withCode(result, code).length, 1, code);
      assert.ok(withCode(result, 'not-written').some(({ field }) => field === 'contactPoint'));
    });

    it('reports a keyword that is left out because it is no topic category', async () => {
      const result = await toXml(lakes({ subject: ['economy', 'Fishing'] }), 'dublin-core');
      assert.deepEqual(
        [result.at('subject'), withCode(result, 'not-written').map(({ value }) => value)],
        [['economy'], ['Fishing']],
      );
    });

    it('keeps markup as text, and leaves out what XML forbids', async () => {
      const result = await toXml(catalog(dataset({ title: '</title><b>&amp;\u001b]]>' })), 'dublin-core');
      assert.deepEqual(result.at('title'), ['</title><b>&amp;]]>']);
      assert.equal(withCode(result, 'character-removed').length, 1);
    });

    it('takes the language that --lang names', async () => {
      const input = xmlInput(oaiDc('<dc:title xml:lang="de">Seen</dc:title><dc:title xml:lang="fr">Lacs</dc:title>'));
      assert.deepEqual((await toXml(input, 'dublin-core', { lang: 'fr' })).at('title'), ['Lacs']);
    });

    it('takes time in proportion to a record of 40,000 keywords', async () => {
      const keyword = Array.from({ length: 40_000 }, (_, index) => `word ${index}`);
      const { output } = await convert(catalog(dataset({ keyword })), { to: 'descmeta' });
      assert.equal(output.split('<subject>').length - 1, keyword.length);
    });
  });
});
