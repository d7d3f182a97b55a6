import { markup, type Content } from './html.js';

/** In every page. It is how a later run knows that a folder is its own to replace. */
export const GENERATOR = markup`<meta name="generator" content="crosswalk site">`;

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; base-uri 'none'; form-action 'none'";

/** What every page knows of the site. */
export interface Site {
  /** Ends in a slash. */
  base: string;
  title: string;
  description?: string;
}

export interface Page {
  /** From the site's root, as it is linked to. */
  path: string;
  title: string;
  description?: string;
  head?: Content;
  main: Content;
}

/** Links within the site are relative, so that it can be looked at before it is published. */
export function renderPage(site: Site, { path, title, description, head, main }: Page): string {
  const root = path.includes('/') ? '../' : '';
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${description && markup`<meta name="description" content="${description}">`}
<link rel="canonical" href="${site.base + path}">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}assets/site.css">
${head}
</head>
<body>
<header><a href="${root}index.html">${site.title}</a></header>
<main>
${main}
</main>
<footer>The whole catalog, for programs: <a href="${root}data.json">data.json</a> and <a href="${root}catalog.ttl">catalog.ttl</a></footer>
</body>
</html>
`.text;
}
