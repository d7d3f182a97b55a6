import { jsonForScript } from '../../findings/escape.js';
import { counted, formatCount } from '../../findings/text.js';
import type { Dataset } from './describe.js';
import { markup, type Markup } from './html.js';
import { formatBadge, summaryOf } from './landing.js';
import { renderPage, type Site } from './layout.js';

const PER_PAGE = 100;
const MOST_FORMATS = 5;
/** How much of a description, and of the keywords, can be searched. Every visitor who searches downloads it. */
const SEARCHED_CHARACTERS = 2000;
/** The sitemap protocol's limit for one file. */
const MOST_ADDRESSES = 50_000;

/** What the index, its search and the sitemap keep of a dataset. */
export interface Entry {
  name: string;
  title: string;
  summary: string;
  byline: string;
  formats: string[];
  words: string;
  modified?: string;
}

export type SiteFile = [path: string, content: string | Iterable<string>];

export function entryOf(name: string, dataset: Dataset): Entry {
  const { identifier, title, description, byline, keywords, downloads, modified } = dataset;
  const searched = [identifier, keywords.join(' '), description?.text ?? ''];
  const words = new Set(searched.flatMap((text) => text.slice(0, SEARCHED_CHARACTERS).toLowerCase().split(/\s+/)));
  const formats = [...new Set(downloads.flatMap(({ format }) => format ?? []))].slice(0, MOST_FORMATS);
  return {
    name,
    title: title.text,
    summary: summaryOf(dataset),
    byline,
    formats,
    words: [...words].join(' '),
    modified,
  };
}

function inGroups<T>(items: T[], size: number): T[][] {
  const length = Math.max(Math.ceil(items.length / size), 1);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

function listItem({ name, title, summary, byline, formats }: Entry): Markup {
  return markup`<li><h2><a href="datasets/${name}.html">${title}</a></h2><p>${summary}</p><p class="quiet">${formats.map(formatBadge)}${byline}</p></li>`;
}

function pageFile(index: number): string {
  return index === 0 ? 'index.html' : `page-${index + 1}.html`;
}

function pager(index: number, pages: number): Markup {
  const previous = index > 0 && markup`<a rel="prev" href="${pageFile(index - 1)}">Previous</a>`;
  const next = index < pages - 1 && markup`<a rel="next" href="${pageFile(index + 1)}">Next</a>`;
  return markup`<nav class="pages" aria-label="Pages">${previous}<span>Page ${formatCount(index + 1)} of ${formatCount(pages)}</span>${next}</nav>`;
}

/** Plain links to every dataset, for crawlers and for browsers without JavaScript. The search is added by script. */
function* listPages(site: Site, entries: Entry[]): Generator<SiteFile> {
  const groups = inGroups(entries, PER_PAGE);
  const blank = listItem({ name: '', title: '', summary: '', byline: '', formats: [], words: '' });
  for (const [index, group] of groups.entries()) {
    const main = markup`<h1>${index === 0 ? 'Datasets' : `Datasets, page ${index + 1}`}</h1>
<p class="byline">${site.description}</p>
<search hidden><input type="search" aria-label="Search the datasets" placeholder="Search by title, keyword or publisher"></search>
<p class="quiet" role="status">${counted(entries.length, 'dataset')}</p>
<ul class="card datasets">${group.map((entry) => markup`${listItem(entry)}\n`)}</ul>
${groups.length > 1 && pager(index, groups.length)}
<template>${blank}</template>`;
    const head = markup`<script defer src="assets/search.js"></script>`;
    const path = index === 0 ? '' : pageFile(index);
    yield [pageFile(index), renderPage(site, { path, title: site.title, description: site.description, head, main })];
  }
}

function* searchIndex(entries: Entry[]): Generator<string> {
  yield 'globalThis.searchIndex = [\n';
  for (const entry of entries) yield `${jsonForScript({ ...entry, modified: undefined })},\n`;
  yield '];\n';
}

function sitemapFile(root: string, items: Markup[]): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${items}</${root}>
`.text;
}

export function sitemaps({ base }: Site, entries: Entry[]): SiteFile[] {
  const url = (path: string, modified?: string) =>
    markup`<url><loc>${base + path}</loc>${modified && markup`<lastmod>${modified}</lastmod>`}</url>\n`;
  const urls = [url(''), ...entries.map(({ name, modified }) => url(`datasets/${name}.html`, modified))];
  if (urls.length <= MOST_ADDRESSES) return [['sitemap.xml', sitemapFile('urlset', urls)]];
  const parts = inGroups(urls, MOST_ADDRESSES).map((group, index): SiteFile => [
    `sitemap-${index + 1}.xml`,
    sitemapFile('urlset', group),
  ]);
  const listed = parts.map(([path]) => markup`<sitemap><loc>${base + path}</loc></sitemap>\n`);
  return [['sitemap.xml', sitemapFile('sitemapindex', listed)], ...parts];
}

/** The files that list the datasets, which come in the order of their titles. */
export function* indexFiles(site: Site, entries: Entry[]): Generator<SiteFile> {
  // Not by the machine's locale: the same catalog gives the same bytes anywhere.
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = entries.toSorted((a, b) => compare(a.title, b.title));
  yield* listPages(site, sorted);
  yield ['assets/search-index.js', searchIndex(sorted)];
  yield* sitemaps(site, sorted);
}
