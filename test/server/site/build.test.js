import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils } from 'htmlparser2';
import { convert } from '#src/index.js';
import { pageName } from '#src/server/site/names.js';
import { MARKUP } from '#test/findings/samples.js';
import { elementsOf, landingPages } from '#test/server/site/reading.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset } from '#test/support/records.js';

const BASE = 'https://example.org/data/';
const LAKES = dataset({
  license: 'https://creativecommons.org/licenses/by/4.0/',
  temporal: '2001/2002-03',
  spatial: '150.1,-34.2,151.3,-33.1',
  accrualPeriodicity: 'R/P1Y',
  distribution: [
    { downloadURL: 'ftp://example.org/lakes.csv', mediaType: 'text/csv' },
    { title: 'Map', accessURL: 'https://example.org/map?a=1&b=2' },
  ],
});
const SECRET = dataset({ identifier: 'wells', title: 'SECRET wells', accessLevel: 'non-public' });
const AWKWARD = dataset({
  identifier: '../../index',
  title: MARKUP,
  description: MARKUP,
  keyword: [MARKUP],
  publisher: { name: MARKUP },
  landingPage: 'javascript:alert(1)',
  license: 'data:text/html,x',
  distribution: [{ title: MARKUP, accessURL: 'file:///data/x.csv', format: MARKUP }],
});

function site(folder, datasets, ...flags) {
  return crosswalk(['site', '-', '--base', BASE, '-o', folder, ...flags], { input: catalog(...datasets).content });
}

function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => /\.\w+$/.test(path));
  return new Map(files.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

describe('a site of several catalogs', () => {
  it('is named after none of them', async () => {
    const folder = scratch();
    await crosswalk(['site', fault('rdf/two-catalogs.ttl'), '--base', BASE, '-o', folder]);
    assert.match(filesIn(folder).get('index.html'), /<title>Data at example.org/);
  });
});

describe('crosswalk site', () => {
  const folder = scratch();
  let files, result;
  before(async () => {
    result = await site(folder, [LAKES, SECRET, AWKWARD], '--default', 'catalog.title=Waters');
    files = filesIn(folder);
  });
  const pageOf = (identifier) => files.get(join('datasets', `${pageName(identifier)}.html`));
  const textsOf = (html, tag) => elementsOf(html, tag).map((element) => DomUtils.textContent(element));

  it('writes what convert writes, for programs', async () => {
    const options = { base: BASE, publicOnly: true, defaults: { 'catalog.title': 'Waters' } };
    const converted = async (to) => (await convert(catalog(LAKES, SECRET, AWKWARD), { ...options, to })).output;
    assert.equal(files.get('data.json'), await converted('dcat-us'));
    assert.equal(files.get('catalog.ttl'), await converted('dcat'));
  });

  it('puts a dataset into words', () => {
    const page = pageOf('lakes');
    assert.deepEqual(textsOf(page, 'title'), ['Lakes – Waters']);
    const facts = textsOf(page, 'dd');
    for (const fact of [
      'Water Office',
      '4 March 2021',
      'Annual',
      '2001 to March 2002',
      'Longitude 150.1 to 151.3, latitude -34.2 to -33.1',
    ]) {
      assert.ok(facts.includes(fact), `${fact} in ${facts}`);
    }
    assert.match(page, /by\/4.0\/">Creative Commons Attribution/);
    const buttons = elementsOf(page, 'a').filter(({ attribs }) => attribs.class?.startsWith('button'));
    assert.deepEqual(
      buttons.map(({ attribs }) => [attribs['aria-label'], attribs.href]),
      [
        ['Download lakes.csv', 'ftp://example.org/lakes.csv'],
        ['Open Map', 'https://example.org/map?a=1&b=2'],
      ],
    );
  });

  it('has no link that is broken, or of another scheme than http(s), ftp and mailto', () => {
    const schemes = new Set();
    for (const [path, html] of [...files].filter(([name]) => name.endsWith('.html'))) {
      for (const { attribs } of elementsOf(html.replace(/<template>.*<\/template>/, ''), 'a')) {
        const { href, protocol, pathname } = new URL(attribs.href, BASE + path);
        schemes.add(protocol);
        if (href.startsWith(BASE)) assert.ok(existsSync(join(folder, pathname.slice('/data/'.length))), href);
      }
    }
    assert.deepEqual([...schemes].sort(), ['ftp:', 'https:', 'mailto:']);
    assert.match(pageOf(AWKWARD.identifier), /file:\/\/\/data\/x.csv<\/p>/);
  });

  it('keeps markup as text', () => {
    const page = pageOf(AWKWARD.identifier);
    assert.deepEqual([textsOf(page, 'h1'), elementsOf(page, 'script').length], [[MARKUP], 1]);
    assert.ok(landingPages(folder).some(({ snippet }) => snippet.name === MARKUP));
    for (const [path, text] of files) if (/\.(?:html|js)$/.test(path)) assert.doesNotMatch(text, /<img/, path);
  });

  it('lists the index and each page in the sitemap', () => {
    const pages = landingPages(folder).map(({ name }) => `${BASE}datasets/${name}`);
    assert.deepEqual(textsOf(files.get('sitemap.xml'), 'loc').sort(), [BASE, ...pages]);
    assert.deepEqual(textsOf(files.get('sitemap.xml'), 'lastmod'), ['2021-03-04', '2021-03-04']);
  });

  it('leaves a non-public dataset out of every file, and says so', () => {
    for (const [path, text] of files) assert.doesNotMatch(path + text, /SECRET|wells/, path);
    assert.match(result.stderr, /Not published: 1 non-public record/);
  });

  it('replaces its last site and nothing else, keeping the names of pages', async () => {
    const again = scratch({ CNAME: 'example.org' });
    await site(again, [SECRET, { ...LAKES, title: 'Ponds' }], '--include-non-public');
    assert.equal(landingPages(again).length, 2);
    const unfit = dataset({ identifier: 'unfit', description: undefined });
    const before = filesIn(again);
    assert.equal((await site(again, [LAKES, unfit], '--on-invalid', 'fail')).code, 1);
    assert.deepEqual(filesIn(again), before);
    await site(again, [LAKES, SECRET, unfit], '--on-invalid', 'skip');
    assert.deepEqual(readdirSync(join(again, 'datasets')), [`${pageName('lakes')}.html`]);
    for (const [path, text] of filesIn(again)) assert.doesNotMatch(path + text, /SECRET|unfit/, path);
    assert.deepEqual(
      readdirSync(again).filter((name) => /^[.A-Z]/.test(name)),
      ['CNAME'],
    );
  });

  it("refuses a folder that holds another's files, and a base that is no web address", async () => {
    const other = scratch();
    writeFileSync(join(other, 'data.json'), 'mine');
    const [taken, base] = await Promise.all([site(other, [LAKES]), site(scratch(), [LAKES], '--base', 'urn:example:')]);
    assert.deepEqual([taken.code, base.code, [...filesIn(other).values()]], [2, 2, ['mine']]);
    assert.match(taken.stderr, /holds data.json, which crosswalk site did not write/);
    assert.match(base.stderr, /--base needs the address/);
  });

  it('says in one sentence that the folder is a file, or lies under one', async () => {
    const file = join(scratch({ file: '' }), 'file');
    const [same, under] = await Promise.all([site(file, [LAKES]), site(join(file, 'site'), [LAKES])]);
    assert.deepEqual([same.code, same.stderr], [2, `crosswalk: ${file} is a file. Name a folder with -o.\n`]);
    assert.deepEqual([under.code, under.stderr.trim().split('\n').length], [2, 1]);
  });
});
