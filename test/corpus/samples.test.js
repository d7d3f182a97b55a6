import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { scratch } from '../support/cli.js';
import { toGraph } from '../support/graphs.js';
import { judge, shared } from '../support/shared.js';

const sample = (path) => shared(`samples/${path}`);
const filesIn = (folder, ending) =>
  readdirSync(sample(folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => sample(`${folder}/${name}`));
const recordsOf = (result) =>
  [...result.datasets, ...result.ofType('dcat:DataService')].filter((one) => one.values('dct:title').length > 0);
const bare = (iri) => iri.replace(/^https?:\/\/(?:www\.)?|\/$/g, '');

describe('the ISO 19139 samples', () => {
  /** How the constraints name or link a licence, and which licence that is. */
  const NAMED = [
    [/creativecommons\.org\/licenses\/([a-z-]+\/\d\.\d)/, 'creativecommons.org/licenses/$1'],
    [/creativecommons\.org\/publicdomain\/(zero|mark)/, 'creativecommons.org/publicdomain/$1/1.0'],
    [/Creative Commons Attribution 4\.0/, 'creativecommons.org/licenses/by/4.0'],
    [/Attribution 3\.0 Unported/, 'creativecommons.org/licenses/by/3.0'],
    [/CC BY-SA license/, 'opendefinition.org/licenses/cc-by-sa'],
    [/GNU General Public License/, 'gnu.org/licenses/gpl.html'],
    [/GeoNutzV/, 'gesetze-im-internet.de/geonutzv'],
    [/Datenlizenz.{0,30}2.0/, 'govdata.de/dl-de/by-2-0'],
    [/href="https:\/\/www\.([^"]+)\/">Geo Gedeeld licentie/, '$1'],
  ];

  it('have the licence that they name or link, and no other', async () => {
    let licensed = 0;
    for (const file of filesIn('iso19139', '.xml')) {
      const text = readFileSync(file, 'utf8').replace(/<!--.*?-->/gs, '');
      const constraints = String(text.match(/<(?:\w+:)?resourceConstraints.*?resourceConstraints>/gs));
      const named = NAMED.flatMap(([pattern, iri]) => pattern.exec(constraints)?.[0].replace(pattern, iri) ?? []);
      const found = recordsOf(await toGraph(file)).flatMap((one) => one.terms('dct:license').map(bare));
      assert.deepEqual([...new Set(found)], named, file);
      licensed += named.length;
    }
    assert.equal(licensed, 57);
  });

  it("give valid DCAT-US 3.0 for all of NCAR's records", async () => {
    const { output, summary } = await convert(sample('iso19139/ncar'), { to: 'dcat-us-3' });
    const { wrong, total, text } = await judge('dcat-us-3', join(scratch({ 'data.json': output }), 'data.json'));
    const all = filesIn('iso19139/ncar', '.xml').length;
    assert.deepEqual([summary.invalid, wrong, total], [0, 0, all], text);
  });

  it('have no bare host as a download', async () => {
    const { ofType } = await toGraph(sample('iso19139'), 'dcat');
    const downloads = ofType('dcat:Distribution').flatMap((one) => one.values('dcat:downloadURL'));
    assert.ok(downloads.length > 0);
    assert.deepEqual(
      downloads.filter((link) => new URL(link).pathname === '/'),
      [],
    );
  });

  it('have application/http only in US output', async () => {
    const holds = async (to) =>
      /application\/http\b/.test((await convert(sample('iso19139'), { to, onInvalid: 'keep', lang: 'en' })).output);
    for (const to of ['dcat', 'dcat-ap', 'dcat-ap-ch-2', 'schema-org', 'dublin-core', 'ckan', 'uk']) {
      assert.equal(await holds(to), false, to);
    }
    assert.equal(await holds('pod-1.0'), true);
  });
});

describe('the Croissant samples', () => {
  it('all conform as DCAT-AP', async () => {
    const files = filesIn('croissant', '.json');
    const outputs = {};
    for (const [at, file] of files.entries()) {
      const { output, summary } = await convert(file, { to: 'dcat-ap' });
      assert.deepEqual([summary.written, summary.invalid], [1, 0], file);
      outputs[at] = output;
    }
    const { wrong, text } = await judge(
      'dcat-ap',
      join(scratch({ 'all.ttl': Object.values(outputs).join('\n') }), 'all.ttl'),
    );
    assert.equal(wrong, 0, text);
  });
});

describe('samples that were read beside their output', () => {
  const FACTS = {
    access: (one) => one.codes('dct:accessRights'),
    license: (one) => one.terms('dct:license').map(bare),
    creators: (one) => one.values('dct:creator/foaf:name'),
    publisher: (one) => one.values('dct:publisher/foaf:name'),
    issued: (one) => one.values('dct:issued').map((date) => date.slice(0, 10)),
    modified: (one) => one.values('dct:modified').map((date) => date.slice(0, 10)),
    corner: (one) => one.values('dct:spatial/dcat:bbox').map((box) => box.match(/-?\d+(?=[.\s,])/g).at(0)),
    downloads: (one) =>
      one
        .all('dcat:distribution')
        .filter((link) => link.values('dcat:downloadURL').length > 0)
        .flatMap((link) => link.codes('dct:format'))
        .sort(),
    links: (one) => one.all('dcat:distribution').length,
  };
  const BY_4 = 'creativecommons.org/licenses/by/4.0';
  const NCAR = 'NSF National Center for Atmospheric Research';
  const DWD = 'Deutscher Wetterdienst';

  // prettier-ignore
  for (const [path, expected] of Object.entries({
    'iso19139/mrmap/RBSN_RH.xml': { access: ['PUBLIC'], license: ['gesetze-im-internet.de/geonutzv'], creators: [DWD], issued: ['2016-02-25'], modified: ['2019-01-09'], corner: ['5'], downloads: ['CSV'], links: 2 },
    'iso19139/mrmap/RBSN_T2m.xml': { access: ['PUBLIC'], publisher: [DWD], downloads: ['CSV'] },
    'iso19139/mrmap/RBSN_VPGB.xml': { access: ['PUBLIC'], issued: ['2017-03-01'], modified: ['2019-11-18'], downloads: ['CSV'], links: 2 },
    'iso19139/mrmap/wms-service-metadata.xml': { access: ['PUBLIC'], license: ['govdata.de/dl-de/by-2-0'], creators: [], issued: [], modified: ['2017-03-01'], corner: ['8'] },
    'iso19139/ncar/d491000.xml': { access: ['PUBLIC'], license: [BY_4], publisher: [NCAR], issued: ['1980-03-21'], modified: [], corner: [], downloads: [], links: 2 },
    'iso19139/ncar/d789345.xml': { creators: ['Nizkorodov, Sergey'], publisher: [NCAR], issued: ['2022-08-31'], downloads: [] },
    'iso19139/pdok/392e6a4e-5274-11ea-954f-080027325297.xml': { access: [], license: ['routedatabank.nl/uitleveringsbeleid'], modified: ['2026-01-19'], corner: ['-73'] },
    'iso19139/pdok/F646DFB9-5BF6-EAB9-042B-CAB6FF2DC275.xml': { access: ['PUBLIC'], license: ['creativecommons.org/publicdomain/zero/1.0'], issued: ['2009-10-21'], modified: [], downloads: [], links: 1 },
    'iso19139/pdok/Waterschappen_Hydrografie_INSPIRE_geharmoniseerd.xml': { access: ['PUBLIC'], license: ['creativecommons.org/licenses/by-nc-nd/4.0'], downloads: [], links: 3 },
    'iso19139/pdok/Voorbeeld_Metadata_Dataset_2022_max.xml': { access: ['PUBLIC'], issued: [], corner: ['3'], downloads: ['JSON'], links: 4 },
    'iso19139/stanford/db773mp5258.xml': { access: ['NON_PUBLIC'], license: [], creators: ['Articque informatique'], issued: ['2010-01-01'], downloads: [], links: 1 },
    'iso19139/stanford/gw256nd9787.xml': { access: [], license: [], issued: ['2008-01-01'], corner: ['-180'], downloads: [] },
    'iso19139/stanford/ny274th4237.xml': { access: ['NON_PUBLIC'], publisher: ['Great Britain. Ordnance Survey'], corner: ['-1'] },
    'iso19139/stanford/sw254rv0342.xml': { access: ['PUBLIC'], license: [], issued: ['2011-01-01'], downloads: [] },
    'iso19139/stanford/vh374gq6687.xml': { access: [], license: ['creativecommons.org/licenses/by/3.0'], issued: ['2015-11-01'], corner: ['-87'] },
    'iso19115-3/all_rules_pass.xml': { access: [], license: [BY_4], creators: ['Costello, R.', 'Fomin, T.'], issued: ['2018-09-12'], corner: ['146'], links: 1 },
    'iso19115-3/example_service.xml': { license: [BY_4], publisher: ['Geoscience Australia'], modified: ['2017-12-07'], corner: ['112'] },
    'geodcat-ap/official-input/multilingual-resource-description.xml': { access: ['PUBLIC'], license: ['spdx.org/licenses/etalab-2.0'], issued: ['2017-02-21'], downloads: [], links: 2 },
    'geodcat-ap/official-input/network-service.xml': { access: ['RESTRICTED'], license: [], publisher: ['MyOrganisation'], modified: [], corner: ['14'] },
    'dcat-ap-hvd/iso/hvd_dataset_multilingual.xml': { access: ['RESTRICTED'], license: [], downloads: [], links: 2 },
    'schema-org/dataverse/cars.json': { license: ['creativecommons.org/publicdomain/zero/1.0'], creators: ['Durbin, Philip'], issued: ['2025-05-16'], links: 3 },
    'schema-org/dataverse/max.json': { creators: ['Durbin, Philip', 'IQSS'], modified: ['2025-05-21'], downloads: ['MARKDOWN', 'TSV'] },
    'schema-org/geocodes/earthchem2.json': { creators: ['Pierre E Biscaye'], publisher: ['EarthChem Library'], downloads: [], links: 1 },
    'schema-org/geocodes/opentopo1.json': { license: [], creators: [], publisher: ['OpenTopography'], corner: ['-120'] },
    'schema-org/geocodes/r2r_at_id_doi_null.json': { creators: [], issued: [], downloads: [], links: 2 },
    'croissant/1.0-dices-350.json': { license: ['creativecommons.org/licenses/by-sa/4.0'], creators: ['Lora Aroyo'], downloads: [] },
    'croissant/1.0-wiki-text.json': { license: ['creativecommons.org/licenses/by-sa/3.0'], downloads: ['ZIP'] },
    'croissant/1.1-huggingface-recipe_RL_data_roberta-base.json': { license: [], downloads: [] },
    'oai-pmh/zenodo/ListRecords-page--eJwyvMg.xml': { access: ['PUBLIC'], creators: ['Ayumu Tsubosaka', 'Shumpei Ishikawa'], publisher: ['Zenodo'], issued: ['2023-10-12'] },
  })) {
    it(path, async () => {
      const [record] = recordsOf(await toGraph(sample(path)));
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((fact) => [fact, FACTS[fact](record)])), expected);
    });
  }
});
