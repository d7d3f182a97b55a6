import { excerpt } from '../../findings/notes.js';
import type { Dataset, Download, Fact, Wording } from './describe.js';
import { anchor, markup, Markup, safeAddress, type Content } from './html.js';
import { renderPage, type Site } from './layout.js';
import { withLinks } from './prose.js';

const LONGEST_SUMMARY = 200;

export function summaryOf({ description }: Dataset): string {
  return excerpt((description?.text ?? '').slice(0, LONGEST_SUMMARY * 4).replace(/\s+/g, ' '), LONGEST_SUMMARY);
}

function languageOf({ language }: Wording): Content {
  return language && markup` lang="${language}"`;
}

export function formatBadge(format: string): Markup {
  return markup`<span class="format">${format}</span> `;
}

function downloadItem({ title, description, format, size, address, isFile, showsAddress }: Download): Markup {
  const href = safeAddress(address);
  const action = isFile ? 'Download' : 'Open';
  const link =
    href &&
    markup`<a class="button${isFile && ' download'}" href="${href}" aria-label="${action} ${title}">${action}</a>`;
  const notes = [description, size, (showsAddress || href === undefined) && address].filter(Boolean);
  return markup`<li><div><strong>${title}</strong> ${format && formatBadge(format)}${notes.map((note) => markup`<p class="quiet">${note}</p>`)}</div>${link}</li>
`;
}

function factItem({ label, values }: Fact): Markup {
  return markup`<dt>${label}</dt>${values.map(({ text, address }) => markup`<dd>${anchor(text, address)}</dd>`)}
`;
}

function keywordItem(keyword: string): Markup {
  return markup`<li><a href="../index.html?${String(new URLSearchParams({ q: keyword }))}">${keyword}</a></li>`;
}

function card(title: string, content: Content): Markup {
  return markup`<section class="card">
<h2>${title}</h2>
${content}
</section>
`;
}

/** @param snippet The dataset's schema.org `<script>` element, as its writer made it. */
export function landingPage(site: Site, name: string, dataset: Dataset, snippet: string): string {
  const { title, description, byline, keywords, downloads, facts } = dataset;
  const about = [
    description && markup`<p class="prose"${languageOf(description)}>${withLinks(description.text)}</p>`,
    keywords.length > 0 && markup`<ul class="keywords" aria-label="Keywords">${keywords.map(keywordItem)}</ul>`,
  ];
  const files = markup`<ul class="downloads">
${downloads.map(downloadItem)}</ul>`;
  const metadata = markup`<dt>This description as data</dt><dd><a href="../metadata/${name}.ttl">Turtle</a>, <a href="../metadata/${name}.jsonld">JSON-LD</a></dd>`;
  return renderPage(site, {
    path: `datasets/${name}.html`,
    title: `${title.text} – ${site.title}`,
    description: summaryOf(dataset),
    head: markup`<link rel="alternate" type="text/turtle" href="../metadata/${name}.ttl">
<link rel="alternate" type="application/ld+json" href="../metadata/${name}.jsonld">
${new Markup(snippet.trimEnd())}`,
    main: markup`<h1${languageOf(title)}>${title.text}</h1>
<p class="byline">${byline}</p>
<div class="columns">
<div>
${about.some(Boolean) && card('About this dataset', about)}${downloads.length > 0 && card('Get the data', files)}</div>
${card('Details', markup`<dl>${facts.map(factItem)}${metadata}</dl>`)}</div>`,
  });
}
