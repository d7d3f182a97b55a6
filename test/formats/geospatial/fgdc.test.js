import assert from 'node:assert/strict';
import { fgdcReader } from '#src/formats/geospatial/readers.js';
import { liftAll, SETTINGS } from '../../mapping/xml/plain.js';
import { itPublishes, publish } from './publish.js';
import { at, fgdc } from './records.js';

const SITE = 'https://example.org';
const keywords = (kind, tag, thesaurus, ...words) =>
  at(kind, at(`${tag}kt`, thesaurus), ...words.map((word) => at(`${tag}key`, word)));
const contact = (path, primary, { organization, person, email }) =>
  at(
    `${path}/cntinfo`,
    at(primary, organization ? at('cntorg', organization) : '', person ? at('cntper', person) : ''),
    email ? at('cntemail', email) : '',
  );
const time = (content) => ({ idinfo: at('timeperd/timeinfo', content) });
const range = (start, end) => time(at('rngdates', at('begdate', start), at('enddate', end)));
const box = (west, south, east, north) => ({
  idinfo: at('spdom/bounding', at('westbc', west), at('eastbc', east), at('northbc', north), at('southbc', south)),
});
const form = (name, url) =>
  at(
    'distinfo/stdorder/digform',
    at('digtinfo/formname', name),
    at('digtopt/onlinopt/computer/networka/networkr', url),
  );
const pubdate = (date) => ({ citation: at('pubdate', date), more: at('metainfo/metd', '19990102') });

const usgs = { organization: 'USGS', person: 'Mark Markson' };
const origin = at('origin', 'Originator');
const metadataContact = (primary) =>
  contact('metainfo/metc', primary, { organization: 'Library', person: 'Desk', email: 'desk@example.org' });
const allKeywords = at(
  'keywords',
  keywords('theme', 'theme', 'LCSH', 'vegetation', '1,3-butadiene'),
  keywords('place', 'place', 'GNIS', 'Gulf Coast'),
  keywords('stratum', 'strat', 'None', 'surface'),
  keywords('temporal', 'temp', 'None', 'Hurricane Katrina'),
);

describe('FGDC', () => {
  describe('to DCAT-US, row by row', () => {
    const download = (downloadURL, mediaType, more) => ({ downloadURL, mediaType, ...more });
    // prettier-ignore
    itPublishes(fgdc, [
      ['title', 'title', {}, 'Roads'],
      ['description', 'abstract', { idinfo: at('descript/abstract', 'All roads.') }, 'All roads.'],
      ['description', 'not boilerplate', { idinfo: at('descript/abstract', 'REQUIRED: A brief summary.') }, undefined, 'placeholder-value'],
      ['keyword', 'theme, place, stratum, temporal and geospatial', { idinfo: allKeywords }, ['vegetation', '1,3-butadiene', 'Gulf Coast', 'surface', 'Hurricane Katrina', 'geospatial'], 'default-used'],
      ['keyword', 'geospatial once', { idinfo: at('keywords', keywords('theme', 'theme', 'None', 'geospatial')) }, ['geospatial']],
      ['modified', '1. publication date', pubdate('20150102'), '2015-01-02'],
      ['modified', 'an extended date', pubdate('2018-07-09'), '2018-07-09'],
      ['modified', 'a month', pubdate('201807'), '2018-07'],
      ['modified', 'a year filled with zeros', pubdate('19980000'), '1998', 'date-zeros'],
      ['temporal', 'filled with zeros', range('20000100', '20011000'), '2000-01/2001-10', 'date-zeros'],
      ['modified', 'the year 33', pubdate('0033'), '0033'],
      ['modified', '2. metadata date, for Unknown', pubdate('Unknown'), '1999-01-02', 'placeholder-value'],
      ['modified', '2. for Unpublished material', pubdate('Unpublished material'), '1999-01-02', 'placeholder-value'],
      ['modified', '2. for a day that does not exist', pubdate('20181345'), '1999-01-02', 'date-impossible'],
      ['modified', '2. for nine digits', pubdate('201807091'), '1999-01-02', 'date-syntax'],
      ['modified', '2. for the year 9999', pubdate('9999'), '1999-01-02', 'date-year-9999'],
      ['publisher', '1. publisher', { citation: origin + at('pubinfo/publish', 'Press'), more: contact('distinfo/distrib', 'cntorgp', usgs) }, { name: 'Press' }],
      ['publisher', '2. distributing organization', { citation: origin, more: contact('distinfo/distrib', 'cntorgp', usgs) }, { name: 'USGS, Mark Markson' }],
      ['publisher', '3. distributing person', { citation: origin, more: contact('distinfo/distrib', 'cntperp', usgs) }, { name: 'USGS, Mark Markson' }],
      ['publisher', '4. originator', { citation: origin + at('pubinfo/publish', 'Unknown') }, { name: 'Originator' }],
      ['contactPoint', '1. organization', { idinfo: contact('ptcontac', 'cntorgp', { ...usgs, email: 'm@example.org' }), more: metadataContact('cntorgp') }, { fn: 'USGS, Mark Markson', hasEmail: 'mailto:m@example.org' }],
      ['contactPoint', '2. person', { idinfo: contact('ptcontac', 'cntperp', { person: 'Mark Markson', email: 'm@example.org' }) }, { fn: 'Mark Markson', hasEmail: 'mailto:m@example.org' }],
      ['contactPoint', '3. metadata organization', { idinfo: contact('ptcontac', 'cntorgp', { email: 'm@example.org' }), more: metadataContact('cntorgp') }, { fn: 'Library, Desk', hasEmail: 'mailto:desk@example.org' }],
      ['contactPoint', '4. metadata person', { more: metadataContact('cntperp') }, { fn: 'Library, Desk', hasEmail: 'mailto:desk@example.org' }],
      ['contactPoint', 'the one that can be reached', { idinfo: contact('ptcontac', 'cntorgp', usgs), more: metadataContact('cntorgp') }, { fn: 'Library, Desk', hasEmail: 'mailto:desk@example.org' }],
      ['identifier', 'title', {}, 'Roads'],
      ['accessLevel', 'the default', { idinfo: at('accconst', 'None') }, 'public', 'default-used'],
      ['accessLevel', 'restricted', { idinfo: at('accconst', 'Access is restricted to staff.') }, 'restricted public', 'access-restricted'],
      ['rights', 'what restricts access', { idinfo: at('accconst', 'Access is restricted to staff.') }, 'Access is restricted to staff.'],
      ['rights', 'none for None', { idinfo: at('accconst', 'none') + at('useconst', 'None.') }, undefined],
      ['programCode', 'keywords of its thesaurus', { idinfo: at('keywords', keywords('theme', 'theme', 'None', 'x'), keywords('theme', 'theme', 'Federal Program Inventory', '015:001')) }, ['015:001']],
      ['spatial', 'west, south, east, north', box('-77.5', '38.6', '-77.0', '39.1'), '-77.5,38.6,-77,39.1'],
      ['spatial', 'across the antimeridian', box(172, -21, -176, -12), '172,-21,-176,-12'],
      ['spatial', 'with west and east in doubt', box(3, 49, 1, 50), '3,49,1,50', 'box-around-the-world'],
      ['spatial', 'not in degrees', box(913090, 120053, 1067309, 272752), undefined, 'place-not-degrees'],
      ['spatial', 'with a side missing', box(1, 2, 3, ''), undefined, 'box-incomplete'],
      ['temporal', '1. range', range('20150101', '20150202'), '2015-01-01/2015-02-02'],
      ['temporal', '2. lowest and highest date', time(at('mdattim', ...['1995', '2001', '1990'].map((year) => at('sngdate/caldate', year)))), '1990/2001'],
      ['temporal', '3. single date', time(at('sngdate/caldate', '199006')), '1990-06/1990-06'],
      ['theme', 'the default', {}, ['geospatial'], 'default-used'],
      ['distribution', '1. network resource, then further links', { citation: at('onlink', `${SITE}/about`), more: form('Shapefile', `${SITE}/r.zip`) }, [download(`${SITE}/r.zip`, 'application/zip', { title: 'Shapefile', format: 'SHP' }), { accessURL: `${SITE}/about` }]],
      ['distribution', '2. online linkage', { citation: at('onlink', `${SITE}/get`) }, [download(`${SITE}/get`, 'application/http')]],
      ['distribution', 'one for a link given twice', { citation: at('onlink', `${SITE}/get`), more: form('CSV', `&lt;URL:${SITE}/get>`) }, [download(`${SITE}/get`, 'text/csv', { title: 'CSV', format: 'CSV' })]],
      ['distribution', 'a WMS as an access URL', { more: form('OGC:WMS', `${SITE}/ows`) }, [{ accessURL: `${SITE}/ows`, title: 'OGC:WMS', format: 'WMS' }]],
      ['distribution', 'a request for data as a download', { more: form('KML', `${SITE}/wfs?request=GetFeature`) }, [download(`${SITE}/wfs?request=GetFeature`, 'application/vnd.google-earth.kml+xml', { title: 'KML', format: 'KML' })]],
      ['distribution', 'none for a path on a disk', { citation: at('onlink', '\\\\server\\roads.shp') }, undefined, 'link-not-absolute'],
      ['license', 'a known address in the use constraints', { idinfo: at('useconst', 'See https://creativecommons.org/licenses/by/4.0/. Thanks.') }, 'https://creativecommons.org/licenses/by/4.0/'],
      ['accrualPeriodicity', 'update', { idinfo: at('status/update', 'Annually') }, 'R/P1Y'],
    ]);

    it('bureauCode and programCode: from the defaults', async () => {
      const { dataset } = await publish(fgdc(), { defaults: { bureauCode: '010:12', programCode: '010:000' } });
      assert.deepEqual([dataset.bureauCode, dataset.programCode], [['010:12'], ['010:000']]);
    });

    it('says where a missing abstract belongs', async () => {
      const { findings } = await publish(fgdc({ idinfo: `\n${at('descript/purpose', 'x')}` }));
      const { source, severity } = findings.find(({ source }) => source.path?.endsWith('abstract'));
      assert.deepEqual([severity, source.line, source.path], ['error', 2, '/metadata/idinfo/descript/abstract']);
    });
  });

  describe('in the graph', () => {
    let reader;
    before(async () => (reader = await fgdcReader(SETTINGS)));
    const lift = (parts) => liftAll(reader, fgdc(parts))[0].record;
    const named = (name) => [{ 'foaf:name': [name] }];
    const source = at('dataqual/lineage/srcinfo/srccite/citeinfo', origin, at('pubdate', '1990'), at('title', 'Atlas'));
    const system = at('spref/horizsys', at('planar/mapproj/mapprojn', 'Albers'), at('geodetic/horizdn', 'NAD83'));
    // prettier-ignore
    const cases = [
      ['dct:creator', { citation: origin }, named('Originator')],
      ['schema:creditText', { idinfo: at('datacred', 'Helpers') }, ['Helpers']],
      ['dct:issued', pubdate('2000'), ['2000']],
      ['dct:issued', pubdate('Unknown'), undefined],
      ['dct:type', { citation: at('geoform', 'map') }, [{ 'skos:prefLabel': ['map'] }]],
      ['dcat:version', { citation: at('edition', '2') }, ['2']],
      ['geodcatap:purpose', { idinfo: at('descript/purpose', 'Planning') }, ['Planning']],
      ['skos:note', { idinfo: at('descript/supplinf', 'More') }, ['More']],
      ['cw:attributeOverview', { more: at('eainfo/overview/eaover', 'Ids') }, ['Ids']],
      ['dct:temporal', range('2011', 'Present'), [{ 'dcat:startDate': ['2011'] }]],
      ['dct:temporal', range('Unknown', ''), undefined],
      ['dct:temporal', time(at('mdattim', at('caldate', '1995'), at('caldate', '1990'))), [{ 'dcat:startDate': ['1990'], 'dcat:endDate': ['1995'], 'dct:date': ['1995', '1990'] }]],
      ['dct:subject', { idinfo: at('keywords', keywords('place', 'place', 'GNIS', 'Ithaca'), keywords('temporal', 'temp', 'None', 'Tang')) }, [{ 'skos:prefLabel': ['Ithaca'], 'dc:type': ['place'], 'skos:inScheme': [{ 'dct:title': ['GNIS'] }] }, { 'skos:prefLabel': ['Tang'], 'dc:type': ['temporal'] }]],
      ['dct:rights', { idinfo: at('accconst', 'Ask.') + at('useconst', 'Cite.') }, [{ 'rdfs:label': ['Ask.'], 'dc:type': ['access'] }, { 'rdfs:label': ['Cite.'], 'dc:type': ['use'] }]],
      ['cw:constraints', { idinfo: at('accconst', 'None') }, [{ 'rdfs:label': ['None'], 'dc:type': ['access'] }]],
      ['prov:wasDerivedFrom', { more: source }, [{ 'dct:title': ['Atlas'], 'dct:creator': named('Originator'), 'dct:issued': ['1990'] }]],
      ['dct:provenance', { more: at('dataqual/lineage/procstep/procdesc', 'Scanned') }, [{ 'rdfs:label': ['Scanned'] }]],
      ['cw:projection', { more: system }, ['Albers']],
      ['geodcatap:referenceSystem', { more: system }, [{ 'dct:title': ['NAD83, Albers'] }]],
      ['dct:references', { idinfo: at('crossref/citeinfo/onlink', `${SITE}/r`) }, [`${SITE}/r`]],
      ['dcat:contactPoint', { idinfo: contact('ptcontac', 'cntorgp', usgs), more: metadataContact('cntorgp') }, [{ 'vcard:fn': ['USGS, Mark Markson'] }, { 'vcard:fn': ['Library, Desk'], 'vcard:hasEmail': ['mailto:desk@example.org'] }]],
    ];
    for (const [property, parts, expected] of cases) {
      it(`${property}: ${JSON.stringify(expected)}`, () => assert.deepEqual(lift(parts)[property], expected));
    }

    it('gives each of 40,000 keywords its thesaurus', () => {
      const words = Array.from({ length: 40_000 }, (_, n) => `word ${n}`);
      const subjects = lift({ idinfo: at('keywords', keywords('theme', 'theme', 'LCSH', ...words)) })['dct:subject'];
      assert.deepEqual([subjects.length, subjects.at(-1)['skos:inScheme']], [40_000, [{ 'dct:title': ['LCSH'] }]]);
    });

    const levels = {
      RESTRICTED: [
        'Restricted',
        'UVA on-grounds access only',
        'Access to these data is restricted.',
        'Licensed data. Restricted to current students and staff.',
        'For internal use only',
        'Not available to the public.',
      ],
      PUBLIC: [
        'None',
        'Unrestricted',
        'No restrictions',
        'There is no restricted access.',
        'Access is not restricted.',
      ],
      none: ['Accuracy is limited. Use is restricted to planning.', 'Acknowledge the source.'],
    };
    for (const [level, texts] of Object.entries(levels)) {
      for (const text of texts) {
        it(`"${text}" is ${level}`, () => {
          const [iri = 'none'] = lift({ idinfo: at('accconst', text) })['dct:accessRights'] ?? [];
          assert.equal(iri.split('/').at(-1), level);
        });
      }
    }
  });
});
