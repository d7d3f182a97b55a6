import { Parser } from 'htmlparser2';
import { isWebUrl } from '../address.js';

export interface Listing {
  files: URL[];
  folders: URL[];
}

/** The XML files and the subfolders of an Apache, nginx or IIS listing, sorted, without its parent and sort links. */
export function readListing(html: string, page: URL): Listing {
  const links = new Set<string>();
  let open: { url: URL; text: string } | undefined;
  new Parser({
    onopentag(name, { href }) {
      if (name !== 'a') return;
      const url = href !== undefined && URL.parse(href, page.href);
      open = url && isWebUrl(url) ? { url, text: '' } : undefined;
      if (open) links.add(open.url.origin + open.url.pathname + open.url.search);
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(name) {
      if (name !== 'a') return;
      // Some listings show a folder's slash only in the text of its link.
      if (open?.text.trimEnd().endsWith('/') && open.url.search === '')
        links.add(open.url.origin + open.url.pathname.replace(/\/?$/, '/'));
      open = undefined;
    },
  }).end(html);
  const urls = [...links].sort().map((link) => new URL(link));
  // IIS spells the folder as it is on disk, whatever the request said.
  const here = new URL('.', page).href.toLowerCase();
  const isBelow = ({ href }: URL): boolean => href.length > here.length && href.toLowerCase().startsWith(here);
  return {
    files: urls.filter(({ pathname }) => /\.xml(?:\.gz)?$/i.test(pathname)),
    folders: urls.filter((url) => url.pathname.endsWith('/') && url.search === '' && isBelow(url)),
  };
}

/** By the title or the parent link that web servers give their own listings. */
export function isFolderIndex(html: string): boolean {
  return /<title>\s*(?:Index of|Directory listing|[^<\s]{1,200} - \/)|\[To Parent Directory\]/i.test(html);
}

/** Any page of a site may link to its sitemap or feed. */
export function hasRecordFiles({ files }: Listing): boolean {
  return files.some(({ pathname }) => !/(?:sitemap|rss|feed|atom)[^/]{0,20}$/i.test(pathname));
}

/**
 * Whether a subfolder's page is its listing, even an empty one, rather than a notice that stands in its place.
 * @param isUnderIndex Whether the server made the listing above it, and so would make this one alike.
 */
export function isListing(html: string, page: URL, listing: Listing, isUnderIndex: boolean): boolean {
  if (isFolderIndex(html)) return true;
  if (isUnderIndex) return listing.files.some(({ href }) => href.startsWith(page.href));
  const leadsUp = /href\s*=\s*["']?\.\.\/?["'\s>]|Parent Directory/i.test(html);
  return leadsUp || hasRecordFiles(listing) || listing.folders.length > 0;
}

/** Whether a listing stops inside a tag, a link or its list of entries. */
export function isCutShort(html: string): boolean {
  const text = html.toLowerCase();
  if (/<\/(?:html|body)>/.test(text)) return false;
  const isOpen = (name: string): boolean => text.lastIndexOf(`<${name}`) > text.lastIndexOf(`</${name.trim()}>`);
  return text.lastIndexOf('<') > text.lastIndexOf('>') || ['head', 'body', 'a ', 'pre', 'table', 'ul'].some(isOpen);
}
