import assert from 'node:assert/strict';
import { isoReader } from '#src/formats/geospatial/readers.js';
import { dcat } from '#src/graph/vocabulary.js';
import { liftAll, SETTINGS } from '../../mapping/xml/plain.js';
import { itPublishes, publish } from './publish.js';
import { anchor, at, code, iso, online, party, text } from './records.js';

const SITE = 'https://example.org';
const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';
const INSPIRE = 'http://inspire.ec.europa.eu/metadata-codelist';

const resource = (...content) => ({ resource: content.join('') });
const date = (type, value, kind = 'Date') =>
  at('date/CI_Date', at(`date/gco:${kind}`, value), code('dateType', 'CI_DateTypeCode', type));
const stamp = at('dateStamp/gco:Date', '1999-01-02');
const keywords = (...content) => at('descriptiveKeywords/MD_Keywords', ...content);
const thesaurus = (title) => text('thesaurusName/CI_Citation/title', title);
const topic = (name) => at('topicCategory/MD_TopicCategoryCode', name);
const legal = (...content) => at('resourceConstraints/MD_LegalConstraints', ...content);
const access = (value) => code('accessConstraints', 'MD_RestrictionCode', value);
const use = code('useConstraints', 'MD_RestrictionCode', 'otherRestrictions');
const secret = (value) =>
  code('resourceConstraints/MD_SecurityConstraints/classification', 'MD_ClassificationCode', value);
const onGrounds = legal(access('otherRestrictions'), text('otherConstraints', 'On-grounds access only'));
const maintenance = (content) => at('resourceMaintenance/MD_MaintenanceInformation', content);
const frequency = (value) => maintenance(code('maintenanceAndUpdateFrequency', 'MD_MaintenanceFrequencyCode', value));
const box = at(
  'extent/EX_Extent/geographicElement/EX_GeographicBoundingBox',
  ...Object.entries({
    westBoundLongitude: -77.5,
    eastBoundLongitude: -77,
    southBoundLatitude: 38.6,
    northBoundLatitude: 39.1,
  }).map(([side, value]) => at(`${side}/gco:Decimal`, value)),
);
const time = (content) => at('extent/EX_Extent/temporalElement/EX_TemporalExtent/extent', content);
const period = (start, end) => time(at('gml:TimePeriod', at('gml:beginPosition', start), at('gml:endPosition', end)));
const aggregate = (type, content) =>
  at(
    'aggregationInfo/MD_AggregateInformation',
    at('aggregateDataSetName/CI_Citation', content),
    code('associationType', 'DS_AssociationTypeCode', type),
  );
const linked = (url, action) => party('citedResponsibleParty', 'owner', { link: { url, action } });
const catalogue = at(
  'contentInfo/MD_FeatureCatalogueDescription/featureCatalogueCitation/CI_Citation',
  linked(`${SITE}/f.pdf`),
);
const locale = (language, more = '', id = 'x') =>
  `<locale><PT_Locale id="${id}">${code('languageCode', 'LanguageCode', language)}${more}</PT_Locale></locale>`;
const distribution = (...content) => ({ more: at('distributionInfo/MD_Distribution', ...content) });
const transfer = (link) => at('transferOptions/MD_DigitalTransferOptions/onLine', online(link));
const distributor = (link, more = '') =>
  at(
    'distributor/MD_Distributor',
    more,
    at('distributorTransferOptions/MD_DigitalTransferOptions/onLine', online(link)),
  );
const specification = (path, value) => text(`${path}/MD_Format/specification`, value);
const format = (name) => text('distributionFormat/MD_Format/name', name);
const everyName = { person: 'Person', organization: 'Office', position: 'Officer', email: 'a@example.org' };
const rootContact = party('contact', 'pointOfContact', { organization: 'Library', email: 'desk@example.org' });
const page = { url: `${SITE}/page` };

const FREQUENCIES = {
  continual: 'R/PT1S',
  daily: 'R/P1D',
  weekly: 'R/P1W',
  fortnightly: 'R/P0.5M',
  monthly: 'R/P1M',
  quarterly: 'R/P3M',
  biannually: 'R/P0.5Y',
  annually: 'R/P1Y',
  asNeeded: 'irregular',
  irregular: 'irregular',
  notPlanned: 'irregular',
  unknown: 'irregular',
};
const LOCALES = {
  'eng; USA': 'en-US',
  'spa; USA': 'es-US',
  'eng; CAN': 'en-CA',
  'fre; CAN': 'fr-CA',
  'spa; MEX': 'es-MX',
};

describe('ISO 19139', () => {
  describe('to DCAT-US, row by row', () => {
    const names = [
      ['a. person', everyName, 'Person'],
      ['b. organization', { ...everyName, person: '' }, 'Office'],
      ['c. position', { ...everyName, person: '', organization: '' }, 'Officer'],
    ];
    // prettier-ignore
    itPublishes(iso, [
      ['title', 'title', {}, 'Roads'],
      ['title', 'an anchor', { title: anchor('title', SITE, 'Lakes') }, 'Lakes'],
      ['title', 'under a gmi root', { root: 'gmi:MI_Metadata' }, 'Roads'],
      ['description', 'abstract', resource(text('abstract', 'All roads.')), 'All roads.'],
      ['keyword', '1. keywords and anchors, each once', resource(keywords(text('keyword', 'a'), anchor('keyword', SITE, 'b')), keywords(text('keyword', 'a')), topic('biota')), ['a', 'b']],
      ['keyword', '2. topic categories', resource(topic('biota')), ['biota'], 'default-used'],
      ['keyword', '3. geospatial', {}, ['geospatial'], 'default-used'],
      ['modified', '1. the latest revision', { head: stamp, citation: date('revision', '2010-01-01') + date('revision', '2012-03-04') + date('creation', '2020') }, '2012-03-04'],
      ['modified', '2. date stamp', { head: stamp, citation: date('publication', '2010') }, '1999-01-02'],
      ['publisher', '1. cited publisher', { head: rootContact, citation: party('citedResponsibleParty', 'owner', { organization: 'Owner' }) + party('citedResponsibleParty', 'publisher', everyName) }, { name: 'Office' }],
      ['publisher', '2. point of contact that publishes', { head: rootContact, ...resource(party('pointOfContact', 'publisher', everyName)) }, { name: 'Office' }],
      ['publisher', "3. metadata contact's organization", { head: rootContact }, { name: 'Library' }],
      ['publisher', "4. metadata contact's name", { head: party('contact', 'author', { person: 'Person' }) }, { name: 'Person' }],
      ...names.flatMap(([step, who, fn]) => [
        ['contactPoint', `1${step}`, { head: rootContact, ...resource(party('pointOfContact', 'custodian', who)) }, { fn, hasEmail: 'mailto:a@example.org' }],
        ['contactPoint', `2${step}, of the metadata`, { head: party('contact', 'author', who) }, { fn, hasEmail: 'mailto:a@example.org' }],
      ]),
      ['contactPoint', 'the fallback, for one with no e-mail', { head: rootContact, ...resource(party('pointOfContact', 'pointOfContact', { person: 'Person' })) }, { fn: 'Library', hasEmail: 'mailto:desk@example.org' }],
      ['contactPoint', 'the fallback, for one that is only a link', { head: rootContact, ...resource(`<pointOfContact xlink:href="${SITE}/p"/>`) }, { fn: 'Library', hasEmail: 'mailto:desk@example.org' }, 'reference-not-followed'],
      ['contactPoint', '3. a name alone', resource(party('pointOfContact', 'owner', { person: 'Person' })), { fn: 'Person' }],
      ['contactPoint', "4. the metadata's name alone", { head: party('contact', 'owner', { person: 'Person' }) }, { fn: 'Person' }],
      ['identifier', '1. file identifier', { head: text('fileIdentifier', 'r-1') }, 'r-1'],
      ['identifier', '1. as an anchor', { head: anchor('fileIdentifier', SITE, 'r-1') }, 'r-1'],
      ['identifier', '2. title', {}, 'Roads'],
      ['accessLevel', '1a. restricted', resource(legal(access('copyright'), access('restricted'))), 'non-public'],
      ...['restricted', 'confidential', 'secret', 'topSecret'].map((value) => ['accessLevel', `1b. ${value}`, resource(legal(access('copyright')), secret(value)), 'non-public']),
      ...['copyright', 'patent', 'patentPending', 'trademark', 'license', 'intellectualPropertyRights'].map((value) => ['accessLevel', `2. ${value}`, resource(legal(access(value))), 'restricted public']),
      ['accessLevel', 'in so many words', resource(onGrounds), 'restricted public', 'access-restricted'],
      ['accessLevel', "INSPIRE's limitation", resource(legal(access('otherRestrictions'), anchor('otherConstraints', `${INSPIRE}/LimitationsOnPublicAccess/INSPIRE_Directive_Article13_1b`, 'Defence'))), 'restricted public'],
      ['accessLevel', '3. the default', resource(secret('unclassified'), legal(access('otherRestrictions'), text('otherConstraints', 'public'))), 'public', 'default-used'],
      ['programCode', 'keywords of its thesaurus', resource(keywords(text('keyword', 'x')), keywords(text('keyword', '015:001'), thesaurus('Federal Program Inventory'))), ['015:001']],
      ['license', 'none by default', {}, undefined],
      ['license', 'an anchor', resource(legal(use, anchor('otherConstraints', `${SITE}/terms`, 'Our terms'))), `${SITE}/terms`],
      ['license', 'a known name', resource(legal(text('useLimitation', 'CC BY 4.0'))), CC_BY],
      ['license', "not INSPIRE's conditions", resource(legal(use, anchor('otherConstraints', `${INSPIRE}/ConditionsApplyingToAccessAndUse/noConditionsApply`, 'No conditions'))), undefined],
      ['rights', '1. access restriction', resource(legal(access('copyright'))), 'copyright'],
      ['rights', '2. classification', resource(secret('secret')), 'secret'],
      ['rights', 'the text for otherRestrictions', resource(onGrounds), 'On-grounds access only'],
      ['spatial', 'box', resource(box), '-77.5,38.6,-77,39.1'],
      ['temporal', 'GML 3.2', resource(period('2015-01-01', '2015-02-02')), '2015-01-01/2015-02-02'],
      ['temporal', 'GML 3.1', { gml: 'http://www.opengis.net/gml', ...resource(period('2015', '2016')) }, '2015/2016'],
      ['temporal', 'an instant', resource(time(at('gml:TimeInstant/gml:timePosition', '2015-05'))), '2015-05/2015-05'],
      ...Object.entries(FREQUENCIES).map(([value, expected]) => ['accrualPeriodicity', value, resource(frequency(value)), expected]),
      ['accrualPeriodicity', 'user-defined', resource(maintenance(at('userDefinedMaintenanceFrequency/gts:TM_PeriodDuration', 'P5Y'))), 'R/P5Y'],
      ['describedBy', 'feature catalogue', { more: catalogue }, `${SITE}/f.pdf`],
      ['describedByType', 'from its suffix', { more: catalogue }, 'application/pdf'],
      ['isPartOf', 'an identifier before a title', { head: text('parentIdentifier', 'p'), ...resource(aggregate('largerWorkCitation', text('title', 'Atlas'))) }, 'p'],
      ['isPartOf', '1. larger work', { ...resource(aggregate('crossReference', text('title', 'Other')), aggregate('largerWorkCitation', text('title', 'Atlas'))) }, 'Atlas'],
      ['isPartOf', '2. its identifier', resource(at('aggregationInfo/MD_AggregateInformation', text('aggregateDataSetIdentifier/MD_Identifier/code', 'a-1'), code('associationType', 'DS_AssociationTypeCode', 'largerWorkCitation'))), 'a-1'],
      ['isPartOf', '3. parent', { head: text('parentIdentifier', 'p') }, 'p'],
      ['issued', 'a date', { citation: date('creation', '2001') + date('publication', '2010-02-03') }, '2010-02-03'],
      ['issued', 'a time', { citation: date('publication', '2010-02-03T04:05:06', 'DateTime') }, '2010-02-03T04:05:06'],
      ...Object.entries(LOCALES).map(([value, tag]) => ['language', `1. ${value}`, { head: text('language', 'ger') + locale(value) }, [tag]]),
      ['language', '1. with a country beside it', { head: locale('fre', code('country', 'Country', 'CAN')) }, ['fr-CA']],
      ['language', "2. both of the resource's", { head: text('language', 'eng'), ...resource(text('language', 'ger'), code('language', 'LanguageCode', 'fre')) }, ['de', 'fr']],
      ['language', "3. the record's", { head: text('language', 'eng') }, ['en']],
      ['landingPage', 'information link', { citation: linked(`${SITE}/order`, 'order') + linked(`${SITE}/about`, 'information') }, `${SITE}/about`],
      ...['crossReference', 'crossreference'].map((type) => ['references', type, resource(aggregate(type, linked(`${SITE}/r`)), aggregate('source', linked(`${SITE}/s`))), [`${SITE}/r`]]),
      ['theme', 'topic categories', resource(topic('biota'), topic('oceans')), ['biota', 'oceans']],
      ...['information', 'search', 'order', 'offlineAccess'].flatMap((action) => [
        ['distribution', `accessURL 1. ${action}`, distribution(transfer({ url: `${SITE}/a.csv`, action })), [{ accessURL: `${SITE}/a.csv` }]],
        ['distribution', `accessURL 2. the distributor's ${action}`, distribution(distributor({ ...page, action })), [{ accessURL: page.url }]],
      ]),
      ['distribution', 'downloadURL, mediaType, title and description', distribution(distributor({ url: `${SITE}/a.csv`, action: 'download', name: 'Table', description: 'All rows' })), [{ downloadURL: `${SITE}/a.csv`, mediaType: 'text/csv', format: 'CSV', title: 'Table', description: 'All rows' }]],
      ['distribution', 'no function: a download by its extension', distribution(format('ESRI Shapefile'), transfer({ url: `${SITE}/a.zip` })), [{ downloadURL: `${SITE}/a.zip`, mediaType: 'application/zip', format: 'SHP' }]],
      ['distribution', 'no function: a download by its protocol', distribution(format('GeoJSON'), transfer({ ...page, protocol: 'WWW:DOWNLOAD-1.0-http--download' })), [{ downloadURL: page.url, mediaType: 'application/geo+json', format: 'GeoJSON' }]],
      ['distribution', 'no function: otherwise an access URL', distribution(transfer({ url: `${SITE}/a.html` })), [{ accessURL: `${SITE}/a.html` }]],
      ['distribution', 'a service, whatever its function', distribution(transfer({ ...page, action: 'download', protocol: 'OGC:WMS-1.1.1-http-get-map' })), [{ accessURL: page.url, format: 'WMS' }]],
      ['distribution', 'conformsTo 1. format specification', distribution(specification('distributionFormat', `${SITE}/1`), distributor(page, specification('distributorFormat', `${SITE}/2`))), [{ accessURL: page.url, conformsTo: `${SITE}/1` }]],
      ['distribution', "conformsTo 2. the distributor's", distribution(specification('distributionFormat', 'A white paper'), distributor(page, specification('distributorFormat', `${SITE}/2`))), [{ accessURL: page.url, conformsTo: `${SITE}/2` }]],
      ['distribution', 'describedBy and describedByType', { more: catalogue + distribution(transfer(page)).more }, [{ accessURL: page.url, describedBy: `${SITE}/f.pdf`, describedByType: 'application/pdf' }]],
    ]);

    it('bureauCode and the public-domain licence: from the defaults, the licence only for public records', async () => {
      const options = { defaults: { bureauCode: '010:12', license: 'public-domain' } };
      const { dataset } = await publish(iso(), options);
      assert.deepEqual(
        [dataset.bureauCode, dataset.license],
        [['010:12'], 'http://www.usa.gov/publicdomain/label/1.0/'],
      );
      assert.equal((await publish(iso(resource(onGrounds)), options)).dataset.license, undefined);
    });
  });

  describe('in the graph', () => {
    let reader;
    before(async () => (reader = await isoReader('iso19139', SETTINGS)));
    const lift = (parts) => liftAll(reader, iso(parts))[0];
    const translated = (main, others) =>
      at(
        'title',
        main ? at('gco:CharacterString', main) : '',
        at(
          'PT_FreeText',
          ...Object.entries(others).map(([id, value]) =>
            at('textGroup', `<LocalisedCharacterString locale="#${id}">${value}</LocalisedCharacterString>`),
          ),
        ),
      );
    const german = text('language', 'ger');
    const system = (...content) => ({
      head: at('referenceSystemInfo/MD_ReferenceSystem/referenceSystemIdentifier/RS_Identifier', ...content),
    });
    const resolution = (content) => resource(at('spatialResolution/MD_Resolution', content));
    const distance = (unit) => resolution(at('distance', `<gco:Distance uom="${unit}">2.5</gco:Distance>`));
    const lineage = (content) => ({ more: at('dataQualityInfo/DQ_DataQuality/lineage/LI_Lineage', content) });
    const epsg = (number, title) => [{ iri: `http://www.opengis.net/def/crs/EPSG/0/${number}`, 'dct:title': [title] }];
    const labels = (...texts) => texts.map((one) => ({ 'rdfs:label': [one] }));
    const anchored = resource(
      legal(access('copyright')),
      legal(use, anchor('otherConstraints', CC_BY, 'CC BY'), text('otherConstraints', 'Cite us.')),
    );
    const twoLinks = distribution(
      format('CSV'),
      transfer({ ...page, action: 'download' }),
      transfer({ url: `${SITE}/b` }),
    );
    // prettier-ignore
    const cases = [
      ['dct:title', { title: translated('Wald', { DE: 'Wald', FR: 'Forêt' }) }, ['Wald@de', 'Forêt@fr']],
      ['dct:title', { head: german + locale('fre', '', 'DE'), title: translated('Wald', { DE: 'Forêt' }) }, ['Wald@de', 'Forêt@fr']],
      ['dct:title', { title: translated('', { 'locale-it': 'Bosco' }) }, ['Bosco@it']],
      ['dct:title', { head: german, title: translated('Forst', { DE: 'Wald' }) }, ['Wald@de'], 'translation-differs'],
      ['dct:title', { title: translated('', { L1: 'Wald' }) }, ['Wald'], 'locale-unknown'],
      ['dct:temporal', resource(period('', '2016')), [{ 'dcat:endDate': ['2016'] }]],
      ['dct:temporal', resource(period('', '')), undefined],
      ['dct:spatial', resource(text('extent/EX_Extent/geographicElement/EX_GeographicDescription/geographicIdentifier/MD_Identifier/code', 'Bern')), [{ 'skos:prefLabel': ['Bern'] }]],
      ['dct:license', anchored, [CC_BY]],
      ['dct:rights', anchored, [{ 'rdfs:label': ['copyright'], 'dc:type': ['access'] }, ...labels('Cite us.')]],
      ['dct:creator', { citation: party('citedResponsibleParty', 'author', everyName), ...resource(party('pointOfContact', 'originator', everyName)) }, [{ 'foaf:name': ['Person'] }, { 'foaf:name': ['Office'] }]],
      ['dct:rightsHolder', resource(party('pointOfContact', 'owner', everyName)), [{ 'foaf:name': ['Office'] }]],
      ['dcat:contactPoint', resource(party('pointOfContact', 'owner', { position: 'B', email: 'b@example.org' }), party('pointOfContact', 'pointOfContact', everyName)), [{ 'vcard:fn': ['Person'], 'vcard:hasEmail': ['mailto:a@example.org'], 'vcard:organization-name': ['Office'] }, { 'vcard:fn': ['B'], 'vcard:hasEmail': ['mailto:b@example.org'] }]],
      ['geodcatap:purpose', { head: german, ...resource(text('purpose', 'Planung')) }, ['Planung@de']],
      ['dct:subject', resource(keywords(anchor('keyword', `${SITE}/k`, 'soil'), thesaurus('GEMET')), keywords(text('keyword', 'plain'))), [{ iri: `${SITE}/k`, 'skos:prefLabel': ['soil'], 'skos:inScheme': [{ 'dct:title': ['GEMET'] }] }]],
      ['dct:provenance', lineage(text('statement', 'Surveyed')), labels('Surveyed')],
      ['dct:provenance', lineage(text('processStep/LI_ProcessStep/description', 'Scanned')), labels('Scanned')],
      ['geodcatap:referenceSystem', system(text('code', 'urn:ogc:def:crs:EPSG:6.6:27700')), epsg(27700, 'urn:ogc:def:crs:EPSG:6.6:27700')],
      ['geodcatap:referenceSystem', system(text('code', '2154'), text('codeSpace', 'EPSG')), epsg(2154, 'EPSG:2154')],
      ['geodcatap:referenceSystem', system(text('code', 'WGS 1984')), [{ 'dct:title': ['WGS 1984'] }]],
      ['dcat:spatialResolutionInMeters', distance('urn:ogc:def:uom:EPSG::9001'), ['2.5']],
      ['dcat:spatialResolutionInMeters', distance('km'), ['2500']],
      ['dcat:spatialResolutionInMeters', distance('deg'), undefined, 'not-read'],
      ['geodcatap:spatialResolutionAsText', resolution(at('equivalentScale/MD_RepresentativeFraction/denominator/gco:Integer', 600)), ['1:600']],
      ['dcat:distribution', twoLinks, [{ 'dcat:downloadURL': [page.url], 'dcat:mediaType': ['https://www.iana.org/assignments/media-types/text/csv'], 'dct:format': ['http://publications.europa.eu/resource/authority/file-type/CSV'] }, { 'dcat:accessURL': [`${SITE}/b`] }]],
    ];
    for (const [property, parts, expected, finding] of cases) {
      it(`${property}: ${JSON.stringify(expected)}`, () => {
        const { record, findings } = lift(parts);
        assert.deepEqual(record[property], expected);
        if (finding) assert.ok(findings.some((one) => one.code === finding));
      });
    }

    it('makes a service of a service record', () => {
      const operation = at(
        'srv:containsOperations/srv:SV_OperationMetadata/srv:connectPoint',
        online({ url: `${SITE}/wms` }),
      );
      const { root, record } = lift({
        kind: 'srv:SV_ServiceIdentification',
        resource: operation,
        ...distribution(transfer(page)),
      });
      assert.ok(root.isA(dcat('DataService')));
      assert.deepEqual([record['dcat:endpointURL'], record['foaf:page']], [[`${SITE}/wms`], [page.url]]);
    });

    it("makes a distribution of each operation of a dataset's second identification", () => {
      const operation = at(
        'srv:SV_OperationMetadata',
        text('srv:operationName', 'OPeNDAP'),
        at('srv:connectPoint', online(page)),
      );
      const { record } = lift({
        more: at('identificationInfo/srv:SV_ServiceIdentification/srv:containsOperations', operation),
      });
      assert.deepEqual(record['dcat:distribution'], [{ 'dcat:accessURL': [page.url], 'dct:title': ['OPeNDAP'] }]);
    });

    it('makes a series only of one that names members', () => {
      const head = code('hierarchyLevel', 'MD_ScopeCode', 'series');
      assert.ok(lift({ head }).root.isA(dcat('Dataset')));
      assert.ok(
        lift({ head, resource: aggregate('isComposedOf', text('title', 'Part')) }).root.isA(dcat('DatasetSeries')),
      );
    });

    it('reads each record of a CSW response, at its own line', () => {
      const records = [iso(), iso({ title: text('title', 'Lakes'), gml: 'http://www.opengis.net/gml' })];
      const response = `<GetRecordsResponse xmlns="http://www.opengis.net/cat/csw/2.0.2">\n${at('SearchResults', records.join('\n'))}</GetRecordsResponse>`;
      assert.deepEqual(
        liftAll(reader, response).map(({ root, record }) => [record['dct:title'][0], root.origin.position().line]),
        [
          ['Roads', 2],
          ['Lakes', 5],
        ],
      );
    });

    it("quotes a server's error report", () => {
      assert.throws(
        () => liftAll(reader, at('ExceptionReport/Exception', 'No such schema')),
        /error report.*No such schema/,
      );
    });
  });
});
