import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';

/** The elements of a page that have this tag. */
export function elementsOf(html, tag) {
  return DomUtils.getElementsByTagName(tag, parseDocument(html));
}

/** Each landing page of a site, with its file's name and its snippet, as a crawler would find it. */
export function landingPages(folder) {
  return readdirSync(join(folder, 'datasets')).map((name) => {
    const html = readFileSync(join(folder, 'datasets', name), 'utf8');
    const [script] = elementsOf(html, 'script').filter(({ attribs }) => attribs.type === 'application/ld+json');
    return { name, html, snippet: JSON.parse(DomUtils.textContent(script)) };
  });
}
