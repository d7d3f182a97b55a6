import type { Content } from '../../pipeline/inputs.js';
import { withQuery } from '../address.js';
import { RemoteError } from '../failure.js';
import { countOf, valueAt } from '../json.js';
import { harvestDcat } from './dcat.js';
import { ACCEPT_JSON, cutJsonPage, freshPart, keysOf } from './json-page.js';
import { EMPTY_AFTER_FULL, type HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';

const PAGE_SIZE = 100;
const DISCOVERY = '/api/catalog/v1';

export function discoveryUrl(named: URL): URL {
  const isApi = named.pathname.replace(/\/$/, '').endsWith(DISCOVERY);
  const url = isApi ? named : new URL(DISCOVERY + named.search, named);
  // Without a domain, any portal answers for all of Socrata. The context brings the portal's own tags and fields.
  const domains = url.searchParams.get('domains') ?? url.hostname;
  const context = url.searchParams.get('search_context') ?? (domains.includes(',') ? undefined : domains);
  return withQuery(url, { domains, search_context: context, offset: undefined, order: undefined });
}

/** Pages by the last id, since `offset` stops at 10,000 and may repeat records. */
async function* scroll(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  const limit = portal.source.pageSize ?? PAGE_SIZE;
  const asked = new Set<string>();
  const isSecond = progress.announced !== undefined;
  let wasFull = false;
  for (let last: string | undefined = ''; last !== undefined;) {
    const url = withQuery(discoveryUrl(portal.url), { limit, scroll_id: last });
    if (asked.has(last)) return progress.loop(url, 'it gives the same page for every scroll_id');
    asked.add(last);
    const reply = await portal.get(url, ACCEPT_JSON);
    const page = await cutJsonPage(portal, reply, 'results', 'resource.id');
    if (!page.envelopeSpan?.gaps) throw portal.failure(reply, "That is not a reply of Socrata's Discovery API.");
    const total = countOf(valueAt(page.envelope, 'resultSetSize'));
    if (last === '' && total !== undefined && total >= page.records.length) progress.recount(total);
    yield* freshPart(page, progress, 'socrata');
    if (isSecond && progress.missing === 0) return;
    if (wasFull && page.records.length === 0) progress.doubt(url, EMPTY_AFTER_FULL);
    wasFull = page.records.length === limit;
    last = page.records.at(-1)?.key;
  }
}

/** The older API: a bare array, with no total. */
async function* views(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  const limit = portal.source.pageSize ?? PAGE_SIZE;
  const seen = new Set<string>();
  for (let number = 1, wasFull = false; ; number++) {
    const url = withQuery(portal.url, { limit, page: number });
    const reply = await portal.get(url, ACCEPT_JSON);
    const page = await cutJsonPage(portal, reply, '', 'id');
    if (page.envelopeSpan) throw portal.failure(reply, 'That is not a list of views.');
    if (page.records.length === 0) return wasFull ? progress.doubt(url, EMPTY_AFTER_FULL) : undefined;
    wasFull = page.records.length === limit;
    if (seen.has(keysOf(page))) return progress.loop(url, 'it gives a page that it gave before');
    seen.add(keysOf(page));
    yield* freshPart(page, progress, 'socrata');
    // A server that ignores the limit has given everything.
    if (page.records.length > limit) return;
  }
}

export async function* harvestSocrata(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  if (/\/api\/views(?:\.json|\/)?$/.test(portal.url.pathname)) return yield* views(portal, progress);
  try {
    yield* scroll(portal, progress);
  } catch (error) {
    const isWholeSite = portal.url.pathname === '/' && portal.url.search === '';
    if (!(error instanceof RemoteError) || error.status !== 404 || progress.received > 0 || !isWholeSite) throw error;
    return yield* harvestDcat(portal, progress, new URL('/data.json', portal.url));
  }
  if (progress.missing > 0 && !progress.hasLooped) yield* scroll(portal, progress);
}
