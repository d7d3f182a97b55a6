import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert, validate } from '#src/index.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { anchor, at, fgdc, iso, text } from '#test/formats/geospatial/records.js';
import { adapted, profileFile, withShapes } from '#test/profiles/support.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';
import { EU, EX, follow, HEAD, values } from './support.js';

const IANA = 'https://www.iana.org/assignments/media-types/';
const INSPIRE = 'http://inspire.ec.europa.eu/';
const CC = 'https://creativecommons.org/';
const HVD = 'http://data.europa.eu/eli/reg_impl/2023/138/oj';

const themes = (codes) => codes.split(' ').map((code) => `${EU}data-theme/${code}`);
const turtle = (triples) => ({
  name: 'in.ttl',
  content: `${HEAD}:d a dcat:Dataset ; dct:title "T" ; dct:description "D" ; ${triples} .`,
});
const distribution = (triples) => turtle(`dcat:distribution [ a dcat:Distribution ; dcat:accessURL :u ; ${triples} ]`);
const again = ({ output }) => ({ name: 'again.ttl', content: output });

/** Converts, and gives the dataset of the output, parsed again. */
async function written(input, to = 'dcat-ap', options = {}) {
  const result = await convert(input, { to, ...options });
  const { graph } = await parseRdf('out.ttl', Buffer.from(result.output));
  const root = graph.subjects().find((one) => one.isA('http://www.w3.org/ns/dcat#Dataset'));
  return { ...result, at: (path) => values(root, path), root };
}

describe('the RDF faults about codes and labels', () => {
  it('publisher-iri-only.ttl gets no name, and does not conform', async () => {
    const { at, findings, summary } = await written(fault('rdf/publisher-iri-only.ttl'));
    assert.deepEqual([at('dct:publisher'), at('dct:publisher/foaf:name')], [['https://example.org/org/17'], []]);
    const errors = findings.filter(({ severity }) => severity === 'error');
    assert.deepEqual([errors.map(({ code }) => code), summary.invalid], [['name-missing'], 1]);
  });

  it('no node gets its IRI as a label', async () => {
    const rdf = turtle(
      'dct:type :t ; dcat:theme :th ; dct:creator :c ; dcat:distribution [ dcat:accessURL :u ; adms:status :s ]',
    );
    for (const input of [rdf, catalog(dataset({ theme: [`${EX}th`] }))]) {
      for (const to of ['dcat', 'dcat-ap', 'dcat-ap-ch-2']) {
        const { output } = await convert(input, { to, syntax: 'ntriples' });
        assert.match(output, /example\.org\/th|lakes|\/t>/);
        assert.doesNotMatch(output, /^<(\S+)> \S+ "\1"/m, to);
      }
    }
  });

  for (const to of ['dcat', 'dcat-ap']) {
    it(`file-type-as-media-type.ttl has a format and IANA's media type in ${to}`, async () => {
      const result = await written(fault('rdf/file-type-as-media-type.ttl'), to);
      assert.deepEqual(result.at('dcat:distribution/dct:format'), [`${EU}file-type/GEOJSON`]);
      assert.deepEqual(result.at('dcat:distribution/dcat:mediaType'), [`${IANA}application/geo+json`]);
      assert.equal(withCode(result, 'media-type-is-format').length, 1);
    });

    it(`format-as-node.ttl has the EU's CSV in ${to}`, async () => {
      const { at } = await written(fault('rdf/format-as-node.ttl'), to);
      assert.deepEqual(at('dcat:distribution/dct:format'), [`${EU}file-type/CSV`]);
      assert.deepEqual(at('dcat:distribution/dcat:mediaType'), [`${IANA}text/csv`]);
    });
  }

  it('a format node that says more than its file type keeps that', async () => {
    const input = distribution('dct:format [ rdfs:label "CSV" ; rdfs:comment "With semicolons" ]');
    assert.deepEqual((await written(input, 'dcat')).at('dcat:distribution/dct:format/rdfs:comment'), [
      'With semicolons',
    ]);
    const { at } = await written(input);
    assert.deepEqual(at('dcat:distribution/dct:format'), [`${EU}file-type/CSV`]);
    assert.deepEqual(at('dcat:distribution/spelling:format/rdfs:comment'), ['With semicolons']);
  });

  const hvd = readFileSync(fault('rdf/inspire-hvd.xml'), 'utf8');
  const PARTS = 'http://standards.iso.org/iso/19115/-3';
  const asIso19115Part3 = hvd
    .replace(
      'http://www.isotc211.org/2005/gmd"',
      `${PARTS}/mdb/2.0" xmlns:mdq="http://standards.iso.org/iso/19157/-2/mdq/1.0"`,
    )
    .replace('http://www.isotc211.org/2005/gco', `${PARTS}/gco/1.0`)
    .replace('http://www.isotc211.org/2005/gmx', `${PARTS}/gcx/1.0`)
    .replace(/gmd:(DQ_\w+|report|result|specification|pass)\b/g, 'mdq:$1');
  for (const [from, content] of [
    ['iso19139', hvd],
    ['iso19115-3', asIso19115Part3],
  ]) {
    it(`inspire-hvd.xml has its themes, category, regulation and conformance as ${from}`, async () => {
      const { at, summary } = await written({ name: 'in.xml', content }, 'dcat-ap', { from });
      assert.deepEqual(at('dcat:theme').sort(), [`${INSPIRE}theme/lc`, ...themes('ENVI')]);
      assert.deepEqual(at('dcatap:hvdCategory'), ['http://data.europa.eu/bna/c_ac64a52d']);
      assert.deepEqual(
        [at('dcatap:applicableLegislation'), at('dcatap:applicableLegislation/skos:prefLabel')],
        [[HVD], []],
      );
      assert.deepEqual(at('dct:conformsTo'), ['http://data.europa.eu/eli/reg/2010/1089']);
      assert.deepEqual([at('dct:subject'), summary.invalid], [[], 0]);
    });
  }

  it('marks nothing as high-value or conforming on a guess', async () => {
    const content = hvd
      .replace(/ xlink:href="http:\/\/data\.europa\.eu\/(?:bna|eli\/reg_impl)[^"]*"/g, '')
      .replace('>true<', '>false<');
    const { at } = await written({ name: 'in.xml', content });
    assert.deepEqual(['dcatap:hvdCategory', 'dcatap:applicableLegislation', 'dct:conformsTo'].flatMap(at), []);
  });
});

describe("the EU's data themes", () => {
  const isoWith = (resource) => ({ name: 'in.xml', content: iso({ resource: text('abstract', 'D') + resource }) });
  const keyword = (content, thesaurus) =>
    at('descriptiveKeywords/MD_Keywords', content, thesaurus ? text('thesaurusName/CI_Citation/title', thesaurus) : '');

  for (const [topic, codes] of [
    ['boundaries', 'GOVE SOCI'],
    ['economy', 'ECON ENER ENVI'],
    ['transportation', 'TRAN'],
    ['environment', 'ENVI'],
  ]) {
    it(`follow from the topic category ${topic}, in DCAT-AP alone`, async () => {
      const input = isoWith(at('topicCategory/MD_TopicCategoryCode', topic));
      const result = await written(input);
      assert.deepEqual([result.at('dcat:theme'), result.at('spelling:theme')], [themes(codes), [topic]]);
      assert.deepEqual(
        withCode(result, 'theme-inferred').map(({ kind, value }) => [kind, value]),
        [['inferred', topic]],
      );
      assert.deepEqual((await written(input, 'dcat')).at('dcat:theme/skos:prefLabel'), [topic]);
      assert.deepEqual(
        (await toJson(again(result), 'dcat-us')).record.theme,
        (await toJson(input, 'dcat-us')).record.theme,
      );
    });
  }

  for (const [what, resource] of [
    [
      "GEMET's anchor",
      keyword(anchor('keyword', 'https://www.eionet.europa.eu/gemet/nl/inspire-theme/tn', 'Netwerken')),
    ],
    [
      'its name in the thesaurus',
      keyword(text('keyword', 'Transport networks'), 'GEMET - INSPIRE themes, version 1.0'),
    ],
  ]) {
    it(`follow from an INSPIRE theme, by ${what}`, async () => {
      assert.deepEqual((await written(isoWith(resource))).at('dcat:theme'), [`${INSPIRE}theme/tn`, ...themes('TRAN')]);
      assert.deepEqual((await written(isoWith(resource), 'dcat')).at('dcat:theme'), [`${INSPIRE}theme/tn`]);
    });
  }

  it("follow from FGDC's keywords only under ISO's thesaurus", async () => {
    const under = (thesaurus) => ({
      name: 'in.xml',
      content: fgdc({ idinfo: at('keywords/theme', at('themekt', thesaurus), at('themekey', 'farming')) }),
    });
    assert.deepEqual((await written(under('ISO 19115 Topic Category'))).at('dcat:theme'), themes('AGRI'));
    assert.deepEqual((await written(under('None'))).at('dcat:theme'), []);
  });

  for (const [theme, expected] of [
    ['"energy"', themes('ENER')],
    ['"Umwelt"@de', themes('ENVI')],
    ['<https://publications.europa.eu/resource/authority/data-theme/HEAL>', themes('HEAL')],
    [`<${INSPIRE}metadata-codelist/TopicCategory/farming>`, themes('AGRI')],
    [':water . :water skos:prefLabel "Water" ; skos:inScheme :scheme', [`${EX}water`]],
    [':energy . :energy skos:prefLabel "Energy"', []],
    ['"Economy"', []],
    ['"Energy & Environment"', []],
    [`<${EU}data-theme/WATER>`, []],
  ]) {
    it(`are ${expected.length} for ${theme}`, async () => {
      const result = await written(turtle(`dcat:theme ${theme}`));
      assert.deepEqual(
        [result.at('dcat:theme'), withCode(result, 'code-left-out').length],
        [expected, 1 - expected.length],
      );
    });
  }

  it('keep a stated theme that is also inferred, on the way back', async () => {
    const result = await written(turtle(`dcat:theme "boundaries", <${EU}data-theme/GOVE>`));
    const { record } = await toJson(again(result), 'dcat-us');
    assert.deepEqual(record.theme, ['boundaries', 'Government and public sector']);
  });
});

describe("the EU's other lists", () => {
  for (const [property, value, expected] of [
    ['dct:format', `<${EU}file-type/WMS>`, `${EU}file-type/WMS_SRVC`],
    ['dct:format', `<${EU}file-type/PARQUET>`, `${EU}file-type/PARQUET`],
    ['dct:format', `<${IANA}text/csv>`, `${EU}file-type/CSV`],
    ['dct:format', `<${INSPIRE}media-types/application/x-gmz>`, `${EU}file-type/GMZ`],
    ['dct:format', '"PDF/A-1a"', `${EU}file-type/PDFA1A`],
    ['dct:format', '"ISO"'],
    ['dct:format', ':own'],
    ['dcat:mediaType', '<http://www.iana.org/assignments/media-types/text/csv>', `${IANA}text/csv`],
    ['dcat:mediaType', '"text/json"', `${IANA}application/json`],
    ['dcat:mediaType', '"application/x-stata"'],
    ['dcat:packageFormat', ':own'],
    ['dct:language', '[ skos:notation "bg" ]', `${EU}language/BUL`],
    ['dct:language', `<${EU}language/ZZJ>`, `${EU}language/ZZJ`],
    ['dct:language', `<${EU}language/QQQ>`],
    ['dct:accrualPeriodicity', '"R/P7Y"'],
    ['dct:accrualPeriodicity', '"when it rains"'],
    ['dct:accrualPeriodicity', `<${EU}frequency/SOMETIMES>`],
    ['adms:status', '<http://purl.org/adms/status/UnderDevelopment>', `${EU}distribution-status/DEVELOP`],
    ['dcatap:availability', '<http://data.europa.eu/r5r/availability/stable>', `${EU}planned-availability/STABLE`],
  ]) {
    it(`give ${property} ${value} ${expected ? 'its code' : 'no place but its spelling'}`, async () => {
      const input = distribution(`${property} ${value}`);
      const result = await written(input);
      assert.deepEqual(result.at(`dcat:distribution/${property}`), expected ? [expected] : []);
      assert.deepEqual([withCode(result, 'code-left-out').length, result.summary.invalid], [expected ? 0 : 1, 0]);
      assert.equal((await written(again(result))).at(`dcat:distribution/${property}`)[0], expected);
      if (expected) return;
      assert.equal(follow(result.root, `dcat:distribution/spelling:${property.split(':')[1]}`).length, 1);
      const [warning, ...more] = withCode(await validate(input, { profile: 'dcat-ap' }), 'not-in-code-list');
      assert.deepEqual([warning.severity, more], ['warning', []]);
    });
  }

  it('keep a code that may be newer than their copy, with a warning', async () => {
    const result = await written(
      turtle(`dct:accrualPeriodicity <${EU}frequency/15MIN> ;
      dcat:distribution [ dcat:accessURL :u ; dct:format <${EU}file-type/NEW_2031> ]`),
    );
    assert.deepEqual(result.at('dcat:distribution/dct:format'), [`${EU}file-type/NEW_2031`]);
    assert.deepEqual(result.at('dct:accrualPeriodicity'), [`${EU}frequency/15MIN`]);
    assert.match(withCode(result, 'code-unconfirmed')[1].message, /file-type table of 2023-12-13/);
  });

  const own = dataset({
    theme: ['Medicare', 'energy', `${EX}water`, 'boundaries'],
    accrualPeriodicity: 'R/P7Y',
    license: 'http://creativecommons.org/publicdomain/zero/1.0',
    distribution: [
      { accessURL: `${EX}api`, format: 'API' },
      { downloadURL: `${EX}a.zip`, format: 'Zipped CSV', mediaType: 'application/zip' },
      { downloadURL: `${EX}b.sav`, mediaType: 'application/SPSS' },
      { downloadURL: `${EX}c.json`, mediaType: 'text/json' },
    ],
  });

  it('give every value back to data.json, also after a second pass', async () => {
    const once = await written(catalog(own));
    const expected = (await toJson(catalog(own), 'dcat-us')).record;
    for (const rdf of [once, await written(again(once)), await written(again(once), 'dcat')])
      assert.deepEqual((await toJson(again(rdf), 'dcat-us')).record, expected);
    assert.deepEqual((await written(again(once), 'dcat')).at('dcat:theme'), once.at('dcat:theme'));
  });

  it('warn in validate, of data.json too, and change no verdict', async () => {
    const result = await validate(catalog(own), { profile: 'dcat-ap' });
    const warned = withCode(result, 'not-in-code-list').map(({ severity, value }) => `${severity} ${value}`);
    const expected = ['API', 'Medicare', 'R/P7Y', 'Zipped CSV', 'application/spss', `${EX}water`];
    assert.deepEqual([warned.sort(), result.summary.invalid], [expected.map((value) => `warning ${value}`), 0]);
    assert.deepEqual(withCode(await validate(again(await written(catalog(own)))), 'not-in-code-list'), []);
  });

  it('pass over a spelling whose value someone has replaced', async () => {
    const edited = distribution(`dct:format <${EU}file-type/CSV> ; spelling:format "API"`);
    assert.equal((await toJson(edited, 'dcat-us')).record.distribution[0].format, 'CSV');
  });

  it('leave a record withheld whose access rights are on no list', async () => {
    const result = await written(turtle('dct:accessRights [ rdfs:label "Tier B" ]'));
    assert.deepEqual([result.at('dct:accessRights'), result.at('spelling:accessRights/rdfs:label')], [[], ['Tier B']]);
    for (const to of ['dcat', 'dcat-ap', 'dcat-us'])
      assert.equal((await convert(again(result), { to, publicOnly: true })).summary.written, 0, to);
  });

  for (const plain of [false, true]) {
    it(`leave withheld whatever a value that is left out has closed${plain ? ', with --plain' : ''}`, async () => {
      for (const input of [
        distribution('dct:title "Secret" ; adms:status "draft"'),
        distribution('dct:title "Secret" ; adms:status <https://example.org/status/draft>'),
        turtle(`dcat:keyword "Secret" ; dct:accessRights <${EU}access-right/PUBLIC>, :internal`),
        turtle(
          `dcat:keyword "Secret" ; dct:accessRights <${EU}access-right/RESTRICTED>, "Confidential, do not publish"`,
        ),
        turtle('dcat:keyword "Secret" ; dct:accessRights [ rdfs:label "Public"@en, "Nur intern"@de ]'),
      ]) {
        const result = await written(input, 'dcat-ap', { plain });
        assert.deepEqual([result.conforms, withCode(result, 'access-restated').length], [true, 1]);
        assert.ok(
          result.output.includes('Secret') && !result.at('dct:accessRights').includes(`${EU}access-right/PUBLIC`),
        );
        for (const to of ['dcat', 'dcat-us'])
          assert.doesNotMatch((await convert(again(result), { to, publicOnly: true })).output, /Secret/, input.content);
      }
    });
  }

  it("don't pass an aligned theme off as the publisher's", async () => {
    const topic = '[ skos:prefLabel "oceans" ; skos:inScheme [ dct:title "ISO 19115 Topic Category" ] ]';
    for (const triples of [
      `dcat:theme <${INSPIRE}theme/hy>`,
      `dcat:theme <${INSPIRE}theme/hy>, <${EU}data-theme/ENVI>`,
      `dct:subject ${topic}`,
    ]) {
      const result = await written(turtle(triples));
      assert.ok(result.at('dcat:theme').includes(`${EU}data-theme/ENVI`));
      const [direct, back] = await Promise.all([turtle(triples), again(result)].map((one) => toJson(one, 'dcat-us')));
      assert.deepEqual(back.record.theme, direct.record.theme, triples);
      assert.deepEqual((await written(again(result))).at('dcat:theme'), result.at('dcat:theme'));
    }
  });

  it('are no loss to --plain where they only name a code that stays', async () => {
    const license = '<http://creativecommons.org/licenses/by/4.0>';
    const input = distribution(`dct:license ${license} ; adms:status <http://purl.org/adms/status/Completed>`);
    const result = await written(input, 'dcat-ap', { plain: true });
    assert.deepEqual(result.at('dcat:distribution/dct:license'), [`${CC}licenses/by/4.0/`]);
    assert.deepEqual(withCode(result, 'not-written'), []);
  });

  it("leave ADMS's status to DCAT-AP 2, and a format's name to Switzerland", async () => {
    const input = distribution('adms:status <http://purl.org/adms/status/Completed> ; dct:format "API"');
    const older = await written(input, 'dcat-ap', { profile: 'dcat-ap-2' });
    assert.deepEqual(older.at('dcat:distribution/adms:status'), ['http://purl.org/adms/status/Completed']);
    assert.deepEqual((await written(input, 'dcat-ap-ch')).at('dcat:distribution/dct:format'), ['API']);
  });
});

describe('one IRI a licence', () => {
  const ZERO = `${CC}publicdomain/zero/1.0/`;
  for (const [given, expected = given] of [
    ['http://creativecommons.org/publicdomain/zero/1.0/', ZERO],
    [`${CC}publicdomain/zero/1.0`, ZERO],
    [`${ZERO}legalcode`, ZERO],
    [`${ZERO}deed.de`, ZERO],
    [`${EU}licence/CC0`, ZERO],
    ['http://opendefinition.org/licenses/cc-zero/', ZERO],
    [`${EU}licence/CC_BY_4_0`, `${CC}licenses/by/4.0/`],
    ['http://creativecommons.org/licenses/by-sa/3.0/nl/legalcode/', `${CC}licenses/by-sa/3.0/nl/`],
    [`${EU}licence/CC_BY_3_0_AT`, `${CC}licenses/by/3.0/at/`],
    [`${CC}licenses/by/`],
    ['http://www.opendefinition.org/licenses/cc-by'],
    ['http://dcat-ap.de/def/licenses/cc-by'],
    ['http://creativecommons.org/publicdomain/mark/1.0/other-pd'],
    [`${EX}terms`],
  ]) {
    it(`writes ${given} as ${expected}, and gives it back`, async () => {
      for (const to of ['dcat', 'dcat-ap']) {
        for (const input of [turtle(`dct:license <${given}>`), catalog(dataset({ license: given }))]) {
          const result = await written(input, to);
          assert.deepEqual(result.at('dct:license'), [expected]);
          assert.equal((await toJson(again(result), 'dcat-us')).record.license, given);
        }
      }
    });
  }

  it("carries the title over, and leaves the rest with the source's IRI", async () => {
    const given = `${EU}licence/CC0`;
    const { at } = await written(turtle(`dct:license <${given}> . <${given}> dct:title "Zero" ; dct:identifier "CC0"`));
    assert.deepEqual([at('dct:license/dct:title'), at('dct:license/dct:identifier')], [['Zero'], []]);
    assert.deepEqual(at('spelling:license/dct:identifier'), ['CC0']);
  });

  const NATIONAL = 'http://dcat-ap.de/def/licenses/cc-zero';
  const extending = (yaml) => profileFile(`extends: dcat-ap\n${yaml}`);
  for (const [how, profile, given = NATIONAL] of [
    [
      'shapes',
      () => withShapes('[] sh:targetSubjectsOf dct:license ; sh:path dct:license ; sh:pattern "dcat-ap.de" .'),
    ],
    ['list', () => extending(`codeLists: { dct:license: [{ iri: '${NATIONAL}', names: ['${ZERO}'] }] }`), ZERO],
    [
      'table',
      () => extending(`adapt: [replace: { property: dct:license, values: { '${ZERO}': '${NATIONAL}' } }]`),
      ZERO,
    ],
    ['choice', () => extending('codeLists: { dct:license: false }')],
  ]) {
    it(`gives way to a national profile's ${how}`, async () => {
      const { root, violations } = await adapted(profile(), `dct:license <${given}>`);
      assert.deepEqual([values(root, 'dct:license'), violations], [[NATIONAL], []]);
    });
  }
});
