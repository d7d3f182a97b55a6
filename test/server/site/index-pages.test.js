import assert from 'node:assert/strict';
import { indexFiles, sitemaps } from '#src/server/site/index-pages.js';

const SITE = { base: 'https://example.org/a&b/', title: 'Data' };

function entries(length) {
  const rest = { summary: '', byline: '', formats: [], words: '' };
  return Array.from({ length }, (_, index) => ({ name: `n${index}`, title: `Map ${length - index}`, ...rest }));
}

describe('the index of a site', () => {
  it('links to every dataset once, by title, a hundred a page', () => {
    const pages = [...indexFiles(SITE, entries(205))].filter(([path]) => path.endsWith('.html'));
    assert.deepEqual(
      pages.map(([path]) => path),
      ['index.html', 'page-2.html', 'page-3.html'],
    );
    const titles = pages.flatMap(([, page]) =>
      [...page.matchAll(/\.html">Map (\d+)</g)].map(([, title]) => Number(title)),
    );
    assert.deepEqual(
      titles,
      Array.from({ length: 205 }, (_, index) => index + 1),
    );
    assert.match(pages[1][1], /rel="prev" href="index.html".*rel="next" href="page-3.html"/);
  });

  it("splits a sitemap at the protocol's 50,000 addresses", () => {
    assert.equal(sitemaps(SITE, entries(49_999)).length, 1);
    const [[, index], ...parts] = sitemaps(SITE, entries(50_000));
    assert.match(index, /<sitemapindex .*\n<sitemap><loc>https:\/\/example.org\/a&amp;b\/sitemap-1.xml</);
    assert.deepEqual(
      parts.map(([path, text]) => [path, text.match(/<url>/g).length]),
      [
        ['sitemap-1.xml', 50_000],
        ['sitemap-2.xml', 1],
      ],
    );
  });
});
