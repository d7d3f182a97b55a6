import assert from 'node:assert/strict';
import { cw, sh } from '#src/graph/vocabulary.js';
import { readFiles } from '#src/shacl/files.js';
import { parseJsonFile } from '#src/syntax/json/parse.js';
import { findingsOf } from './json-profile.js';

const CORE = { title: 'Parks', description: 'Where the parks of the city are, and what each has to offer.' };
const CONTACT = { fn: 'Parks desk', hasEmail: 'mailto:parks@example.org' };
const US = { ...CORE, identifier: 'parks', keyword: ['parks'], modified: '2024-03-31', accessLevel: 'public' };
const CITY = { ...US, publisher: { name: 'Parks office' }, contactPoint: CONTACT };
const LINK = 'https://example.org/parks.csv';

const SOUND = {
  'dcat-us': { ...CITY, bureauCode: ['015:11'], programCode: ['015:001'] },
  'dcat-us-non-federal': CITY,
  'dcat-us-recommended': { ...CITY, license: LINK, distribution: [{ accessURL: LINK }] },
  'dcat-us-3': { ...CORE, identifier: 'parks', contactPoint: CONTACT },
  'pod-1.0': { ...US, publisher: 'Parks office', contactPoint: 'Parks desk', mbox: 'parks@example.org' },
  uk: { ...CORE, identifier: 'parks', license: 'Open Government Licence', publisher: { name: 'Parks office' } },
  'schema-org': { '@type': 'Dataset', name: 'Parks', description: CORE.description },
};

/** The findings on a sound record with some keys changed, as a file with a line for each value. */
function check(profile, change, kind = 'Dataset') {
  const document = kind === 'Dataset' ? { ...SOUND[profile], ...change } : change;
  const { value, origin } = parseJsonFile('data.json', Buffer.from(JSON.stringify(document, null, 1)));
  return findingsOf(profile, value, kind, origin);
}

/** Each row is a change, then its findings as "code path"; none when it is allowed. */
const ROWS = {
  'dcat-us': [
    [{ keyword: 'parks' }, 'keyword-not-list keyword'],
    [{ keyword: ['parks', null] }, 'keyword-invalid keyword[1]'],
    [{ keyword: ['parks', 'parks'] }],
    [{ theme: ['Parks', 'Trees', 'Parks'] }, 'theme-repeated theme[2]'],
    [{ title: 2020 }, 'title-invalid title'],
    [{ title: null }, 'title-missing title'],
    [{ identifier: undefined }, 'identifier-missing identifier'],
    [{ license: null, issued: null, distribution: null }],
    [{ license: 'n/a' }, 'license-invalid license'],
    [{ modified: '[[REDACTED-EX B6]]', distribution: '[[REDACTED-EX B6]]' }],
    [{ modified: 'R/P1W', temporal: 'R/2019-04-01/P1D' }],
    [{ modified: '03/04/2021' }, 'modified-invalid modified'],
    [{ temporal: '2016' }, 'temporal-invalid temporal'],
    [{ temporal: '2020/2021-03-04' }, 'temporal-precision temporal'],
    [{ temporal: '2020-01-01/2021-03-04T05:06:07Z' }, 'temporal-precision temporal'],
    [{ publisher: 'Parks office' }, 'publisher-not-object publisher'],
    [{ publisher: { name: 'A', subOrganizationOf: {} } }, 'publisher-name-missing publisher.subOrganizationOf.name'],
    [{ contactPoint: { fn: 'A', hasEmail: 'mailto:a b@example.org' } }, 'contact-email-invalid contactPoint.hasEmail'],
    [{ distribution: [{ downloadURL: LINK }] }, 'media-type-missing distribution[0].mediaType'],
    [{ distribution: [{ downloadURL: LINK, mediaType: 'CSV' }] }, 'distribution-media-type distribution[0].mediaType'],
    [{ distribution: [{ accessURL: 'https://example.org/a b' }] }, 'access-url-invalid distribution[0].accessURL'],
    [{ own: { title: 7, distribution: 7 } }],
  ],
  'dcat-us-non-federal': [[{ bureauCode: null }], [{ bureauCode: ['15'] }, 'bureau-code-invalid bureauCode[0]']],
  'dcat-us-recommended': [
    [{ license: undefined }, 'license-missing license'],
    [{ accessLevel: 'non-public', license: undefined, distribution: undefined }, 'rights-missing rights'],
    [{ distribution: [] }, 'distribution-missing distribution'],
    [{ distribution: [{ title: 'A' }] }, 'distribution-link-missing distribution[0].accessURL'],
    [{ bureauCode: ['015:11, 015:12'] }, 'bureau-code-form bureauCode[0]'],
  ],
  'dcat-us-3': [
    [{ identifier: undefined }, 'identifier-missing identifier'],
    [{ language: ['en-US'] }, 'language-entry-invalid language[0]'],
    [{ modified: 'R/P1D' }, 'modified-invalid modified'],
    [{ issued: '2020-02-03T04:05:06' }, 'issued-invalid issued'],
    [{ issued: '2021-02-29' }, 'issued-invalid issued'],
    [{ temporal: '2019/2020' }, 'temporal-not-list temporal'],
    [{ temporal: [{}] }, 'period-empty temporal[0].startDate'],
    [{ replaces: ['old'] }, 'replaces-entry-invalid replaces[0]'],
    [{ source: [{ ...SOUND['dcat-us-3'], landingPage: {} }] }, 'title-missing source[0].landingPage.title'],
  ],
  'pod-1.0': [
    [{ keyword: 'parks, trees' }, 'keyword-not-list keyword'],
    [{ distribution: [{ accessURL: LINK }] }, 'format-missing distribution[0].format'],
  ],
  uk: [
    [{ license: undefined }, 'license-missing license'],
    [{ issued: '2012-05', modified: '2012-06-10T01:02:03.000004', temporal: '2010/2010', frequency: 'R/P1Y' }],
    [{ issued: '2021-04-31' }, 'issued-invalid issued'],
    [{ spatial: 'Wales' }, 'spatial-invalid spatial'],
    [{ spatial: '{"coordinates": [[[1, 2], [3, 4.5], [-1, 2]]], "type": "Polygon"}' }],
    [{ distribution: [{ accessURL: LINK, temporal: '2010' }] }, 'temporal-invalid distribution[0].temporal'],
  ],
  'schema-org': [
    [{ description: 'a'.repeat(5001) }, 'description-invalid description'],
    [{ description: '' }, 'description-invalid description'],
    [{ distribution: { '@type': 'DataDownload' } }, 'content-url-missing distribution.contentUrl'],
  ],
};

describe('the profiles of JSON formats', () => {
  for (const [profile, rows] of Object.entries(ROWS)) {
    for (const [change, ...expected] of [[{}], ...rows]) {
      it(`${profile}: ${JSON.stringify(change).slice(0, 100)} gives ${expected[0] ?? 'nothing'}`, async () => {
        const findings = await check(profile, change);
        assert.deepEqual(
          findings.map(({ code, source }) => `${code} ${source.path}`),
          expected,
        );
      });
    }

    it(`${profile}: every rule has a code and a message`, async () => {
      const { graph } = await readFiles([{ builtIn: `shapes/${profile}.ttl` }], '--shapes');
      const rules = graph.subjects().filter((shape) => shape.termType === 'NamedNode');
      const reached = new Set(rules.flatMap((shape) => shape.resources(sh('property'))));
      const leaves = rules.filter((shape) => reached.has(shape) && !shape.has(sh('property')));
      assert.ok(leaves.length > 5);
      for (const shape of leaves) assert.ok(shape.text(cw('code')) && shape.text(sh('message')), shape.value);
    });
  }

  it('names the fourth of five distributions, with its line, its value and the fix', async () => {
    const distribution = ['a', 'b', 'c', '', 'e'].map((title) => ({ title }));
    const [finding, ...others] = await check('dcat-us', { distribution });
    const lines = JSON.stringify({ ...SOUND['dcat-us'], distribution }, null, 1).split('\n');
    assert.deepEqual(others, []);
    assert.equal(finding.source.path, 'distribution[3].title');
    assert.equal(lines[finding.source.line - 1].trim(), '"title": ""');
    assert.equal(finding.value, '');
    assert.equal(finding.message, 'distribution.title must be text that is not empty. Fill it in, or leave it out.');
  });

  it("points a city's catalog to the non-federal profile", async () => {
    const findings = await findingsOf('dcat-us', CITY);
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['bureau-code-missing', 'program-code-missing'],
    );
    for (const { message } of findings) assert.match(message, /--profile dcat-us-non-federal/);
  });

  it('only warns of a short description for schema.org', async () => {
    const findings = await check('schema-org', { description: 'Twelve chars' });
    assert.deepEqual(
      findings.map(({ code, severity }) => [code, severity]),
      [['description-short', 'warning']],
    );
  });

  it('gives one finding for 40,000 keywords', async () => {
    const keyword = Array.from({ length: 40_000 }, (_, index) => `k${index}`);
    const findings = await check('dcat-us', { keyword });
    assert.deepEqual(
      findings.map(({ code, value }) => [code, value]),
      [['keyword-too-many', '[40000 items]']],
    );
  });

  it('judges a catalog without its records', async () => {
    const findings = await check('dcat-us', { '@type': 'dcat:Catalog', dataset: [{ title: 7 }] }, 'Catalog');
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['catalog-conforms-to-missing', 'catalog-context-missing'],
    );
  });

  it('comes to an end on long texts that nearly match', async () => {
    const starts = ['mailto:a@', 'a/', 'http://', 'http://[', '2020-01-01T1030.', 'P', 'en-', '{"coordinates":[', 'R'];
    const keys = ['license', 'modified', 'temporal', 'describedByType', 'spatial', 'issued', 'image'];
    for (const text of starts.flatMap((start) =>
      ['.', '1', 'a-', ' ', '1,'].map((unit) => `${start}${unit.repeat(1e5)}<`),
    )) {
      const change = { ...Object.fromEntries(keys.map((key) => [key, text])), language: [text] };
      for (const profile of ['dcat-us', 'dcat-us-3', 'pod-1.0', 'uk']) {
        const findings = await findingsOf(profile, { ...change, contactPoint: { hasEmail: text } });
        assert.ok(findings.some(({ code }) => code === 'issued-invalid'));
      }
    }
  });
});
