import assert from 'node:assert/strict';
import { codes, toRdf } from '../libraries/support.js';
import { code, date, link, linkage, nest, party, record, string, terms, topic, translated } from './support.js';

const EU = 'http://publications.europa.eu/resource/authority';
const defaults = { organization: 'seeamt' };
const first = (parts) => toRdf(record(parts), 'dcat-ap-ch', { defaults });
const second = (parts) => toRdf(record(parts), 'dcat-ap-ch-2', { defaults });
const FIVE = { DE: 'Seen', FR: 'Lacs', IT: 'Laghi', EN: 'Lakes', RM: 'Lais' };
const FIVE_TAGGED = ['Lacs@fr', 'Laghi@it', 'Lais@rm', 'Lakes@en', 'Seen@de'];
const URL = 'https://example.org/a';

describe('ISO-19139_che to DCAT-AP Switzerland', () => {
  it('has no error or warning for a complete record, in either edition', async () => {
    for (const result of [await first(), await second()]) {
      assert.deepEqual([codes(result, 'error'), codes(result, 'warning'), result.summary.written], [[], [], 1]);
    }
  });

  describe('the dataset', () => {
    it('dct:identifier ends in the slug', async () => {
      assert.deepEqual((await first()).at('dct:identifier'), ['lakes@seeamt']);
    });

    it('dct:title, dct:description and dcat:keyword have five languages', async () => {
      const { at } = await first({
        title: translated('title', FIVE, 'Seen'),
        abstract: translated('abstract', FIVE),
        more: translated('descriptiveKeywords/MD_Keywords/keyword', FIVE),
      });
      for (const property of ['dct:title', 'dct:description', 'dcat:keyword'])
        assert.deepEqual(at(property), FIVE_TAGGED);
    });

    it('a text that is also localised stands once', async () => {
      const { at } = await first({ title: translated('title', { DE: 'Wald', FR: 'Forêt' }, 'Wald') });
      assert.deepEqual(at('dct:title'), ['Forêt@fr', 'Wald@de']);
    });

    it('locale ids resolve through PT_Locale, then by their own letters', async () => {
      const { at } = await first({
        root: nest('locale', `<gmd:PT_Locale id="L1">${code('languageCode', 'LanguageCode', 'roh')}</gmd:PT_Locale>`),
        title: translated('title', { L1: 'Guaud', IT: 'Bosco' }, 'Wald'),
        links: link('OGC:WMS', { L1: `${URL}1`, IT: `${URL}2` }),
      });
      assert.deepEqual(at('dct:title'), ['Bosco@it', 'Guaud@rm', 'Wald@de']);
      assert.deepEqual(at('dcat:distribution/dct:language'), ['it', 'rm']);
    });

    const DATES = [
      ['publication', '2003-01-01'],
      ['creation', '2001-01-01'],
      ['revision', '2005-01-01'],
    ];
    for (const [index, [type, text]] of DATES.entries()) {
      it(`dct:issued, step ${index + 1}: ${type}`, async () => {
        const dates = DATES.slice(index)
          .reverse()
          .map((one) => date(...one))
          .join('');
        assert.deepEqual((await first({ dates })).at('dct:issued'), [text]);
      });
    }

    it('dct:modified is the revision, as a date or with a time, and nothing else', async () => {
      assert.deepEqual((await first({ dates: date('revision', '1891-12-31') })).at('dct:modified'), ['1891-12-31']);
      const { at } = await first({ dates: date('revision', '2009-01-01T10:00:00', 'DateTime') });
      assert.deepEqual([at('dct:modified'), at('dct:issued')], [['2009-01-01T10:00:00'], ['2009-01-01T10:00:00']]);
      assert.deepEqual((await first({ root: nest('dateStamp/gco:Date', '2022-02-02') })).at('dct:modified'), []);
    });

    const root = party('contact', 'pointOfContact', 'metadata', 'metadata@example.org');
    const withRoles = (roles) => ({
      root,
      parties: ['user', ...roles.toReversed()]
        .map((role) => party('pointOfContact', role, role, `${role}@example.org`))
        .join(''),
    });
    for (const [path, roles, valueOf] of [
      [
        'dct:publisher/rdfs:label',
        ['publisher', 'owner', 'pointOfContact', 'distributor', 'custodian'],
        (name) => `${name}@de`,
      ],
      [
        'dcat:contactPoint/vcard:hasEmail',
        ['pointOfContact', 'owner', 'publisher', 'distributor', 'custodian'],
        (name) => `mailto:${name}@example.org`,
      ],
    ]) {
      for (const [index, name] of [...roles, 'metadata'].entries()) {
        it(`${path}, step ${index + 1}: ${name}`, async () => {
          assert.deepEqual((await first(withRoles(roles.slice(index)))).at(path), [valueOf(name)]);
        });
      }
    }

    it('a contact with no e-mail address is passed over', async () => {
      const { at } = await first({ root, parties: party('pointOfContact', 'pointOfContact', 'Seeamt') });
      assert.deepEqual(
        [at('dcat:contactPoint/vcard:fn'), at('dct:publisher/foaf:name')],
        [['metadata'], ['Seeamt@de']],
      );
    });

    for (const [name, swiss, eu] of [
      ['biota', 'agriculture', 'AGRI'],
      ['society', 'culture', 'EDUC'],
      ['health', 'health', 'HEAL'],
      ['transportation', 'mobility', 'TRAN'],
      ['intelligenceMilitary', 'public-order', 'GOVE'],
      ['farming', 'agriculture', 'AGRI'],
      ['economy', 'national-economy', 'ECON'],
      ['utilitiesCommunication_Energy', 'energy', 'ENER'],
      ['utilitiesCommunication', 'territory', 'ENVI'],
      ['environment_NatureProtection', 'territory', 'ENVI'],
    ]) {
      it(`dcat:theme of ${name} is ${swiss}, and geography`, async () => {
        const [one, two] = [await first({ more: topic(name) }), await second({ more: topic(name) })];
        assert.deepEqual(
          one.at('dcat:theme'),
          [swiss, 'geography'].map((theme) => `http://opendata.swiss/themes/${theme}`).sort(),
        );
        assert.deepEqual(two.at('dcat:theme'), [eu, 'REGI'].map((theme) => `${EU}/data-theme/${theme}`).sort());
      });
    }

    it('dct:language is that of the data, and both of two are kept', async () => {
      const more = code('language', 'LanguageCode', 'fre') + string('language', 'ita');
      assert.deepEqual((await first({ more })).at('dct:language'), ['fr', 'it']);
      assert.deepEqual((await second({ more })).at('dct:language'), [`${EU}/language/FRA`, `${EU}/language/ITA`]);
    });

    it('dcat:landingPage is the first link, and dct:relation every other', async () => {
      const links =
        link('WWW:LINK-1.0-http--link', { FR: `${URL}/fr`, DE: `${URL}/de` }) +
        link('WWW:LINK-1.0-http–link', `${URL}/more`, translated('description', { DE: 'Mehr' })) +
        link('OGC:WMS', `${URL}/wms`);
      const { at } = await first({ links });
      assert.deepEqual([at('dcat:landingPage'), at('dct:relation')], [[`${URL}/de`], [`${URL}/fr`, `${URL}/more`]]);
      assert.deepEqual(
        [at('dct:relation/rdfs:label'), at('dcat:distribution/dcat:accessURL')],
        [['Mehr@de'], [`${URL}/wms`]],
      );
    });

    it('dct:spatial and dct:coverage are filled', async () => {
      const sides = { westBoundLongitude: 6, eastBoundLongitude: 10, southBoundLatitude: 45, northBoundLatitude: 47 };
      const box = Object.entries(sides)
        .map(([side, number]) => nest(`${side}/gco:Decimal`, number))
        .join('');
      const more = nest(
        'extent/EX_Extent',
        string('description', 'Mittelland') + nest('geographicElement/EX_GeographicBoundingBox', box),
      );
      const [one, two] = [await first({ more }), await second({ more })];
      assert.deepEqual(one.at('dct:spatial/dcat:bbox'), ['POLYGON ((6 45, 10 45, 10 47, 6 47, 6 45))']);
      assert.deepEqual(one.at('dct:coverage/skos:prefLabel'), ['Mittelland@de']);
      assert.deepEqual([two.at('dct:coverage'), two.at('dct:spatial/skos:prefLabel')], [[], ['Mittelland@de']]);
    });

    it('dct:temporal has its two ends', async () => {
      const ends = nest('gml:beginPosition', '2001-01-01') + nest('gml:endPosition', '2002-12-31');
      const more = nest('extent/EX_Extent/temporalElement/EX_TemporalExtent/extent/gml:TimePeriod', ends);
      for (const { at } of [await first({ more }), await second({ more })]) {
        assert.deepEqual(
          [at('dct:temporal/schema:startDate'), at('dct:temporal/schema:endDate')],
          [['2001-01-01'], ['2002-12-31']],
        );
      }
    });

    for (const [name, cld, eu] of [
      ['continual', 'continuous', 'CONT'],
      ['daily', 'daily', 'DAILY'],
      ['weekly', 'weekly', 'WEEKLY'],
      ['fortnightly', 'biweekly', 'BIWEEKLY'],
      ['monthly', 'monthly', 'MONTHLY'],
      ['quarterly', 'quarterly', 'QUARTERLY'],
      ['biannually', 'semiannual', 'ANNUAL_2'],
      ['annually', 'annual', 'ANNUAL'],
      ...['asNeeded', 'irregular', 'notPlanned'].map((one) => [one, 'completelyIrregular', 'IRREG']),
      ['unknown', 'completelyIrregular', 'UNKNOWN'],
    ]) {
      it(`dct:accrualPeriodicity of ${name} is ${cld}`, async () => {
        const more = code(
          'resourceMaintenance/che:CHE_MD_MaintenanceInformation/maintenanceAndUpdateFrequency',
          'MD_MaintenanceFrequencyCode',
          name,
        );
        assert.deepEqual((await first({ more })).at('dct:accrualPeriodicity'), [`http://purl.org/cld/freq/${cld}`]);
        assert.deepEqual((await second({ more })).at('dct:accrualPeriodicity'), [`${EU}/frequency/${eu}`]);
      });
    }

    const related = (type) =>
      nest(
        'aggregationInfo/MD_AggregateInformation',
        string('aggregateDataSetIdentifier/MD_Identifier/code', 'waters') +
          code('associationType', 'DS_AssociationTypeCode', type),
      );

    it('rdfs:seeAlso names related datasets, and the second edition reports them', async () => {
      assert.deepEqual((await first({ more: related('crossReference') })).at('rdfs:seeAlso'), ['waters@seeamt']);
      const result = await second({ more: related('crossReference') });
      assert.deepEqual([result.at('rdfs:seeAlso'), codes(result, 'info').includes('swiss-see-also')], [[], true]);
    });

    it('a parent in the same catalog has one identifier', async () => {
      const { at } = await toRdf(
        [record({ more: related('largerWorkCitation') }), record({ id: 'waters' })],
        'dcat-ap-ch-2',
        { defaults },
      );
      assert.deepEqual(at('dct:identifier'), ['lakes@seeamt', 'waters@seeamt']);
      assert.deepEqual(at('dct:isPartOf/dct:identifier'), ['waters@seeamt']);
    });
  });

  describe('a distribution', () => {
    const of = async (parts, ...paths) => {
      const { at } = await first(parts);
      return paths.map((path) => at(`dcat:distribution/${path}`));
    };

    for (const [protocol, title, isDownload] of [
      ['WWW:DOWNLOAD-1.0-http--download', 'Download', true],
      ['WWW:DOWNLOAD-1.0-http-download', 'Download', true],
      ['WWW:DOWNLOAD-1.0-http–download', 'Download', true],
      ['WWW:DOWNLOAD-URL', 'Download', true],
      ['WWW:DOWNLOAD:CSV', 'Download', true],
      ['OGC:WMTS-http-get-capabilities', 'WMTS'],
      ['OGC:WMS-http-get-map', 'WMS'],
      ['OGC:WMS-http-get-capabilities', 'WMS'],
      ['OGDC:WMS-http-get-capabilities', 'WMS'],
      ['OGC:WFS-http-get-capabilities', 'WFS'],
      ['CHTOPO:specialised-geoportal'],
      ['WWW:LINK-1.0-http–link'],
      ['WWW:DOWNLOAD-APP'],
    ]) {
      it(`${protocol} gives an access URL${isDownload ? ', a download URL' : ''} and ${title ? 'a' : 'no'} title`, async () => {
        assert.deepEqual(await of({ links: link(protocol, URL) }, 'dcat:accessURL', 'dcat:downloadURL', 'dct:title'), [
          [URL],
          isDownload ? [URL] : [],
          title ? [`${title}@de`] : [],
        ]);
      });
    }

    it('dct:title has the protocol and the name, and dct:identifier the layer', async () => {
      const links = link('OGC:WMS-http-get-map', URL, translated('name', { DE: 'ch.seen', FR: 'ch.lacs' }, 'ch.seen'));
      assert.deepEqual(await of({ links }, 'dct:title', 'dct:identifier'), [
        ['WMS (ch.lacs)@fr', 'WMS (ch.seen)@de'],
        ['ch.seen'],
      ]);
    });

    it('dct:description is translated, and dct:language follows the localised URLs', async () => {
      const links = link(
        'WWW:DOWNLOAD-URL',
        { EN: `${URL}/en`, FR: `${URL}/fr`, IT: '' },
        translated('description', FIVE),
      );
      assert.deepEqual(await of({ links }, 'dct:description', 'dct:language', 'dcat:downloadURL'), [
        FIVE_TAGGED,
        ['en', 'fr'],
        [`${URL}/en`, `${URL}/fr`],
      ]);
    });

    it("dct:issued and dct:modified are the dataset's", async () => {
      const dates = date('publication', '2020-01-02') + date('revision', '2021-03-04');
      assert.deepEqual(await of({ dates }, 'dct:issued', 'dct:modified'), [['2020-01-02'], ['2021-03-04']]);
    });

    it("dcat:mediaType and dct:format come from the record's format", async () => {
      const formats = string('distributionFormat/MD_Format/name', 'GeoTIFF');
      assert.deepEqual(await of({ formats }, 'dcat:mediaType', 'dct:format'), [['image/tiff'], ['GeoTIFF']]);
      assert.deepEqual((await second({ formats })).at('dcat:distribution/dct:format'), [`${EU}/file-type/GEOTIFF`]);
    });

    it('dcat:byteSize is the transfer size, which ISO gives in megabytes', async () => {
      const links = nest('transferSize/gco:Real', '1.5') + link('WWW:DOWNLOAD-URL', URL);
      assert.deepEqual(await of({ links }, 'dcat:byteSize'), [['1500000']]);
    });

    it("an operation of a service has its name, the dataset's description, its connect point and the service type", async () => {
      const operation =
        string('srv:operationName', 'GetMap') + nest('srv:connectPoint/CI_OnlineResource', linkage({ FR: URL }));
      const more =
        nest('srv:serviceType/gco:LocalName', 'OGC:WMS') +
        nest('srv:containsOperations/srv:SV_OperationMetadata', operation);
      const parts = { kind: 'che:CHE_SV_ServiceIdentification', links: '', more };
      assert.deepEqual(
        await of(parts, 'dct:title', 'dct:description', 'dcat:accessURL', 'dcat:mediaType', 'dct:language'),
        [['GetMap@de'], ['Alle Seen.@de'], [URL], ['WMS'], ['fr']],
      );
      assert.equal((await second(parts)).conforms, true);
    });

    const [BY, ASK] = [
      'Quellenangabe ist Pflicht.',
      'Kommerzielle Nutzung nur mit Bewilligung des Datenlieferanten zulässig.',
    ];
    const [SOURCE, CONSENT] = [
      'Obligation d’indiquer la source.',
      'uniquement avec l’autorisation du fournisseur des données.',
    ];
    for (const [name, rights, DE, FR] of [
      ['terms_open', 'CommercialAllowed-ReferenceNotRequired', 'Freie Nutzung', 'Utilisation libre'],
      ['terms_by', 'CommercialAllowed-ReferenceRequired', `Freie Nutzung. ${BY}`, `Utilisation libre. ${SOURCE}`],
      [
        'terms_ask',
        'CommercialWithPermission-ReferenceNotRequired',
        `Freie Nutzung. ${ASK}`,
        `Utilisation libre. Utilisation à des fins commerciales ${CONSENT}`,
      ],
      [
        'terms_by_ask',
        'CommercialWithPermission-ReferenceRequired',
        `Freie Nutzung. ${BY} ${ASK}`,
        `Utilisation libre. ${SOURCE} Utilisation commerciale ${CONSENT}`,
      ],
    ]) {
      for (const texts of [{ DE }, { FR }]) {
        it(`dct:rights and dct:license of "${Object.values(texts)}"`, async () => {
          const parts = { constraints: terms(texts) };
          const iri = `http://dcat-ap.ch/vocabulary/licenses/${name}`;
          assert.deepEqual(await of(parts, 'dct:rights', 'dct:license'), [[`NonCommercialAllowed-${rights}`], [iri]]);
          const { at } = await second(parts);
          assert.deepEqual([at('dcat:distribution/dct:license'), at('dcat:distribution/dct:rights')], [[iri], []]);
        });
      }
    }

    it('dct:rights, step 2: a link to the terms, when no constraint states them', async () => {
      const links = link('OGC:WMS', URL) + link('WWW:LINK', 'https://opendata.swiss/de/terms-of-use#terms_by');
      assert.deepEqual(await of({ links, constraints: '' }, 'dct:rights'), [
        ['NonCommercialAllowed-CommercialAllowed-ReferenceRequired'],
      ]);
      assert.deepEqual(await of({ links }, 'dct:rights'), [
        ['NonCommercialAllowed-CommercialAllowed-ReferenceNotRequired'],
      ]);
    });

    it('a text that only begins like the terms of use is not taken for them', async () => {
      const parts = { constraints: terms({ DE: 'Freie Nutzung nur für Behörden' }) };
      assert.deepEqual(codes(await first(parts), 'error'), ['terms-of-use-unknown']);
      assert.deepEqual((await second(parts)).at('dcat:distribution/dct:license'), []);
    });
  });
});
