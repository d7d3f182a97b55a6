import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { catalog, dataset } from '#test/support/records.js';
import { harvested } from '../harvested.js';
import { closeServers, htmlPage, json, serve } from '../server.js';

const PREFIXES = `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix hydra: <http://www.w3.org/ns/hydra/core#> . @prefix : <https://example.org/> .\n`;
const described = (id) => `:catalog a dcat:Catalog ; dcat:dataset :${id} .
:${id} a dcat:Dataset ; dct:identifier "${id}" ; dct:title "${id}" ; dct:publisher :office ; dcat:distribution :${id}-file .
:${id}-file a dcat:Distribution ; dcat:accessURL :${id}.csv . :office <http://xmlns.com/foaf/0.1/name> "Office" .\n`;

/** Each writes a page from its identifiers, the link to the next and the total. */
const STYLES = {
  'a PagedCollection in Turtle': (ids, next, total) =>
    `${PREFIXES}${ids.map(described).join('')}<> a hydra:PagedCollection ${next ? `; hydra:nextPage "${next}"` : ''} ${total ? `; hydra:totalItems ${total}` : ''} .`,
  'a PartialCollectionView in JSON-LD': (ids, next, total) =>
    json({
      '@context': ['http://www.w3.org/ns/hydra/context.jsonld', { dct: 'http://purl.org/dc/terms/' }],
      '@type': 'Collection',
      totalItems: total,
      view: { '@type': 'PartialCollectionView', next },
      member: ids.map((id) => ({
        '@type': 'http://www.w3.org/ns/dcat#Dataset',
        'dct:identifier': id,
        'dct:title': id,
      })),
    }),
  'a data.json': (ids, next, total) =>
    json({
      ...JSON.parse(catalog(...ids.map((identifier) => dataset({ identifier }))).content),
      'hydra:totalItems': total,
      'hydra:view': { 'hydra:next': next },
    }),
};

function pagedSite(style, pages, { last, total } = {}) {
  return serve(({ url }) => {
    const number = Number(url.searchParams.get('page') ?? 1);
    return style(pages[number - 1], number < pages.length ? `/catalog?page=${number + 1}` : last, total);
  }).then(({ origin }) => `${origin}/catalog`);
}

describe('harvesting DCAT', () => {
  afterEach(closeServers);

  it('fetches a plain data.json once', async () => {
    const { origin, requests } = await serve(() => catalog(dataset()).content);
    const { type, ids } = await harvested(`${origin}/catalog`);
    assert.deepEqual([type, ids, requests.length], ['dcat', ['lakes'], 1]);
  });

  for (const [name, style] of Object.entries(STYLES)) {
    const pages = [['a', 'b'], ['b', 'c'], ['d']];

    it(`pages through ${name}, and takes a repeated record once`, async () => {
      const { ids, codes, text } = await harvested(await pagedSite(style, pages, { total: 4 }));
      assert.deepEqual([ids, codes], [['a', 'b', 'c', 'd'], ['harvest-repeats']]);
      assert.doesNotMatch(text, /hydra/);
    });

    it(`stops where the links of ${name} cycle, and says whether all arrived`, async () => {
      for (const [total, code] of [
        [undefined, 'harvest-paging-loop'],
        [4, 'harvest-harmless-loop'],
      ]) {
        const { ids, codes } = await harvested(await pagedSite(style, pages, { last: '/catalog?page=1', total }));
        assert.deepEqual([ids, codes[0]], [['a', 'b', 'c', 'd'], code]);
      }
    });

    it(`notices that ${name} ends early`, async () => {
      assert.deepEqual((await harvested(await pagedSite(style, [['a']], { total: 3 }))).codes, ['harvest-short']);
    });
  }

  const turtle = Object.values(STYLES)[0];

  it('keeps what a repeated record shares with a new one', async () => {
    const { text } = await harvested(await pagedSite(turtle, [['a'], ['a', 'b']]), {}, 'jsonld');
    // JSON-LD shows what each record holds, where Turtle would say it once.
    assert.equal(text.match(/"name": "Office"/g).length, 2);
    assert.equal(text.match(/a\.csv/g).length, 1);
  });

  it('stops at a server that makes up new addresses for the same page', async () => {
    const { origin, requests } = await serve(() => turtle(['a'], `/catalog?session=${requests.length}`));
    const { ids, codes } = await harvested(origin);
    assert.deepEqual([ids, codes[0]], [['a'], 'harvest-paging-loop']);
  });

  it('follows a Link header', async () => {
    const { origin } = await serve(({ url }) => ({
      headers: url.pathname === '/' ? { link: '</>; rel="first", </two>; rel="next"' } : {},
      body: PREFIXES + described(url.pathname.slice(1) || 'one'),
    }));
    assert.deepEqual((await harvested(origin)).ids, ['one', 'two']);
  });

  it('does not follow a next page to another origin or scheme', async () => {
    const other = await serve(() => turtle(['b']));
    await assert.rejects(harvested(await pagedSite(turtle, [['a']], { last: other.origin })), /--allow-origin/);
    await assert.rejects(
      harvested(await pagedSite(turtle, [['a']], { last: 'urn:example:next' })),
      /Only http and https/,
    );
    assert.equal(other.requests.length, 0);
  });

  it('says what it found where there is no catalog', async () => {
    const { origin } = await serve(() => htmlPage('Welcome'));
    await assert.rejects(harvested(origin), /"Welcome".*No catalog was found.*--type/);
    await assert.rejects(harvested(`${origin}/data.json`), /HTML page \("Welcome"\) in place of data/);
  });

  for (const [what, page, ids] of [
    ['a bare array', (n) => [n, n + 1].map((id) => dataset({ identifier: `d${id}` })), ['d1', 'd2', 'd3']],
    [
      'schema.org',
      (n) => ({ '@context': 'https://schema.org/', '@type': 'Dataset', name: 'N', identifier: `d${n}` }),
      ['d1', 'd2'],
    ],
  ]) {
    it(`follows a Link header through pages of ${what}`, async () => {
      const { origin } = await serve(({ url }) => ({
        headers: url.search ? {} : { link: '<?page=2>; rel="next"' },
        body: JSON.stringify(page(url.search ? 2 : 1)),
      }));
      assert.deepEqual((await harvested(`${origin}/data.json`)).ids, ids);
    });
  }

  const twoPages = async (first, second) =>
    harvested(`${(await serve(({ url }) => (url.search ? second : first))).origin}/catalog`);

  for (const [name, style] of Object.entries(STYLES)) {
    const first = (total) => style(['a', 'b'], '/catalog?page=2', total);

    it(`is short when the total of ${name} falls or vanishes`, async () => {
      for (const second of [style([], undefined, '0'), style(['c'], undefined, 3), style(['c'])])
        assert.deepEqual((await twoPages(first(4), second)).codes, ['harvest-short']);
    });

    it(`doubts an empty page after a full one of ${name}, unless a total settles it`, async () => {
      assert.deepEqual((await twoPages(first(), style([]))).codes, ['harvest-end-unconfirmed']);
      assert.deepEqual((await twoPages(first(2), style([]))).codes, []);
      assert.deepEqual((await harvested(await pagedSite(style, [['a', 'b'], ['c'], []]))).codes, []);
    });

    for (const second of [
      '',
      '{}',
      '{"error":"busy"}',
      '<error>busy</error>',
      'Busy',
      '{"dataset":[{"title',
      PREFIXES,
    ]) {
      it(`does not take ${JSON.stringify(second.slice(0, 20))} for the last page of ${name}`, async () => {
        const fault = await twoPages(first(), second).then(
          ({ remarks }) => remarks[0].source.file,
          ({ message }) => message,
        );
        assert.match(fault, /page=2/);
      });
    }
  }

  it('doubts Turtle that stops before its paging, and an end before the page that was named as the last', async () => {
    const first = turtle(['a'], '/catalog?page=2');
    const promising = `${first} <> hydra:lastPage "/catalog?page=3" .`;
    assert.match((await twoPages(first, PREFIXES + described('b'))).remarks[0].message, /lacks the paging/);
    assert.match((await twoPages(promising, turtle(['b']))).remarks[0].message, /last page was to be .*page=3/);
  });

  it('takes no part of a reply for the whole', async () => {
    await assert.rejects(twoPages(turtle(['a'], '?page=2'), { status: 206, body: turtle(['b']) }), /206/);
  });

  describe('whose distributions embed the same service', () => {
    const fault = (name) =>
      readFileSync(new URL(`../../fixtures/faults/stores/${name}`, import.meta.url), 'utf8').replace(
        'http://127.0.0.1:19020/h/p2.ttl"',
        '?page=2"',
      );
    const [first, second] = [fault('page-1.ttl'), fault('page-2.ttl')];

    it('gives each dataset its service', async () => {
      const { ids, codes, text } = await twoPages(first, second);
      assert.deepEqual([ids, codes, text.match(/"City WMS"/g).length], [['d1', 'd2'], [], 2]);
    });

    it('counts no such service toward the total, named or not', async () => {
      const alone = first.replace(/; hydra:nextPage "[^"]*"/, '');
      for (const page of [alone, alone.replace(/\[(.*)\] \./, '<urn:wms> . <urn:wms> $1 .')])
        assert.deepEqual((await twoPages(page)).codes, ['harvest-short']);
    });

    it('leaves out the service of a repeated dataset along with it', async () => {
      const { ids, text } = await twoPages(first, first.replace(/<http:\/\/127.*/, '') + second);
      assert.deepEqual([ids, text.match(/"City WMS"/g).length], [['d1', 'd2'], 2]);
    });
  });
});
