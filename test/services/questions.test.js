import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { oxigraphStore } from '#test/remote/oxigraph-store.js';
import { closeServers } from '#test/remote/server.js';
import { crosswalk, ROOT } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { startVirtuoso } from './support/processes.js';
import { DBA as env } from './support/virtuoso.js';

const GRAPH = 'https://example.org/catalog';
const PAGE = readFileSync(join(ROOT, 'docs/triple-store.md'), 'utf8');
const [PREFIXES] = /(?<=```sparql\n)[^`]+/.exec(PAGE);
const QUESTIONS = Array.from(PAGE.matchAll(/^### (.+\?)\n[^]*?```sparql\n([^`]+)/gm), ([, ...parts]) => parts);

const CC0 = 'https://creativecommons.org/publicdomain/zero/1.0/';
const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';
const body = (name, ...above) => ({ name, subOrganizationOf: above.length > 0 ? body(...above) : undefined });
const GAUGES = body('Gauging Office', 'River Agency', 'Department of Water');
const file = (name, more) => ({ downloadURL: `https://example.org/${name}`, ...more });

const RECORDS = {
  Levels: {
    publisher: GAUGES,
    license: CC0,
    theme: ['Environment'],
    distribution: [file('levels.csv', { mediaType: 'text/csv' }), file('levels.pdf', { mediaType: 'application/pdf' })],
    spatial: '-80,37,-77,39.5',
    temporal: '2015-01-01/2024-04-01',
    accrualPeriodicity: 'R/P1D',
    modified: '2024-01-01',
  },
  Floods: {
    publisher: GAUGES,
    license: 'http://creativecommons.org/publicdomain/zero/1.0/legalcode',
    theme: ['http://publications.europa.eu/resource/authority/data-theme/ENVI'],
    distribution: [file('floods', { format: 'CSV' })],
    spatial: '-80,8,-77,9',
    temporal: '2020-12-31/2022-01-01',
    accrualPeriodicity: 'R/P1W',
    modified: '2023-12-31T10:00:00Z',
  },
  Budget: {
    publisher: body('Department of Water'),
    license: CC_BY,
    spatial: 'Lake County, Example State',
    temporal: '2018/2020',
    accrualPeriodicity: 'R/P1Y',
    modified: '2019-05-01',
  },
  Wells: {
    publisher: body('Records Office', 'Department of Water'),
    distribution: [{ accessURL: 'https://example.org/wells', format: 'CSV' }],
    spatial: '-100,30,-9,45',
    temporal: '2010-01-01/2019-12-31',
    accrualPeriodicity: 'R/P1M',
    modified: '2021',
  },
  Roads: {
    publisher: body('Records Office', 'Department of Roads'),
    theme: ['Transport'],
    spatial: '-78,37,-70,39',
    temporal: '2021-01-01/2022-01-01',
    modified: '2001-01-01',
  },
  Tolls: { publisher: body('Department of Roads'), license: CC0, spatial: 'Hill County', modified: '2024-06-01' },
};

/** Each row's values, joined by ` | `. */
const ANSWERS = {
  'Who publishes how much?': [
    'Gauging Office | 2',
    'Department of Roads | 1',
    'Department of Water | 1',
    'Records Office | 1',
    'Records Office | 1',
  ],
  'What does a department publish, with all its offices?': ['Budget', 'Floods', 'Levels', 'Wells'],
  'Which licences are used?': [`${CC0} | 3`, `${CC_BY} | 1`],
  'What has no licence?': ['Roads', 'Wells'],
  'What is there on the environment?': ['Floods', 'Levels'],
  'What can I download as CSV?': ['Floods | https://example.org/floods', 'Levels | https://example.org/levels.csv'],
  'What names this place?': ['Budget'],
  'What covers this point?': ['Levels', 'Wells'],
  'What covers the year 2020?': ['Budget', 'Floods', 'Levels'],
  'What is stale?': ['Wells | 2021', 'Floods | 2023'],
};

async function answerOf(url, query) {
  const headers = { accept: 'application/sparql-results+json' };
  const response = await fetch(url, { method: 'POST', headers, body: new URLSearchParams({ query }) });
  if (!response.ok) throw new Error(await response.text());
  const { head, results } = await response.json();
  return results.bindings.map((row) => head.vars.map((name) => row[name].value).join(' | '));
}

describe("the manual's ten questions", () => {
  let virtuoso;
  const addresses = {};
  before(async () => {
    virtuoso = await startVirtuoso();
    const oxigraph = await oxigraphStore();
    Object.assign(addresses, { Virtuoso: `${virtuoso.origin}/sparql`, Oxigraph: `${oxigraph.origin}/query` });
    const records = Object.entries(RECORDS).map(([title, more]) => dataset({ identifier: title, title, ...more }));
    for (const store of [virtuoso.store, oxigraph.url]) {
      const flags = ['--to', 'dcat-ap', '--store', store, '--graph', GRAPH, '--user', 'dba'];
      const { stderr } = await crosswalk(['load', '-', ...flags], { env, input: catalog(...records).content });
      assert.match(stderr, /Loaded/);
    }
  });
  after(() => Promise.all([virtuoso?.kill(), closeServers()]));

  it('all have an answer here', () =>
    assert.deepEqual(
      QUESTIONS.map(([question]) => question),
      Object.keys(ANSWERS),
    ));

  for (const store of ['Virtuoso', 'Oxigraph']) {
    for (const [question, query] of QUESTIONS) {
      it(`${store}: ${question}`, async () =>
        assert.deepEqual(await answerOf(addresses[store], PREFIXES + query), ANSWERS[question]));
    }
  }
});
