import type { Content } from '../../pipeline/inputs.js';
import { quoteJson } from '../../syntax/json-value.js';
import { withQuery } from '../address.js';
import { RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { mapAhead } from '../slots.js';
import {
  ACCEPT_JSON,
  countOf,
  cutJsonPage,
  freshPart,
  keysOf,
  parseLeniently,
  valueAt,
  type JsonPage,
} from './json-page.js';
import type { Ledger } from './ledger.js';
import type { Portal } from './portal.js';

const PAGE_SIZE = 500;
/** A site that shifts more often than this is left to the final count. */
const MOST_STEPS_BACK = 50;

/** What the search page has in its address for the chosen facets. The API refuses them, and takes them in `fq`. */
const FACET = /^(?:organization|groups|tags|res_format|license_id)$/;
/** Its paging, and which lists of facets are unfolded. */
const PAGE_ONLY = /^(?:page|_\w+)$/;
const DATASET_PAGE = /\/dataset\/([\w-]+)\/?$/;

/** The address of an action, from that of the site, of its API, or of a search, dataset, organization or group page. */
export function ckanAction(named: URL, action: string): URL {
  const url = new URL(named);
  const path = url.pathname.replace(/\/$/, '');
  const [page, kind, name] = /\/(organization|group)\/([\w-]+)$/.exec(path) ?? [];
  const tail =
    page ?? DATASET_PAGE.exec(path)?.[0] ?? /\/(?:api(?:\/\d)?(?:\/action(?:\/\w+)?)?|dataset)$/.exec(path)?.[0] ?? '';
  url.pathname = `${path.slice(0, path.length - tail.length)}/api/3/action/${action}`;
  const filters = page ? [`${kind === 'group' ? 'groups' : kind}:${name}`] : [];
  for (const [key, value] of named.searchParams) {
    if (FACET.test(key) && value !== '') filters.push(`${key}:${JSON.stringify(value)}`);
    if (FACET.test(key) || PAGE_ONLY.test(key)) url.searchParams.delete(key);
  }
  if (filters.length === 0) return url;
  return withQuery(url, { fq: [...filters, url.searchParams.get('fq')].filter(Boolean).join(' ') });
}

async function readAction(portal: Portal, reply: Reply, list: string): Promise<JsonPage> {
  const page = reply.ok ? await cutJsonPage(portal, reply, list, 'id') : undefined;
  const envelope = page ? page.envelope : parseLeniently(Buffer.from(reply.head));
  const error = valueAt(envelope, 'error');
  const said = error === undefined ? undefined : quoteJson(valueAt(error, 'message') ?? error);
  if (!page || valueAt(envelope, 'success') === false)
    throw portal.failure(reply, page ? 'CKAN reports an error.' : '', said);
  if (!page.envelopeSpan?.gaps) throw portal.failure(reply, `That is not a reply of CKAN: it has no ${list}.`);
  return page;
}

/**
 * One pass in the order of ids. Each page begins with the last record of the one before: if that record is not
 * there, datasets before it were deleted meanwhile and others have slipped past, so the pass steps back.
 */
async function* sweep(portal: Portal, ledger: Ledger, pageUrl: (start: number) => URL): AsyncGenerator<Content> {
  let previous = '';
  for (let start = 0, stepsBack = 0, overlaps = false; ;) {
    const url = pageUrl(start);
    const page = await readAction(portal, await portal.ask(url, ACCEPT_JSON), 'result.results');
    const size = page.records.length;
    const total = (ledger.announced = countOf(valueAt(page.envelope, 'result.count')) ?? ledger.announced);
    const slipped = overlaps && !ledger.has(page.records[0]?.key ?? '');
    const keys = keysOf(page);
    if (size > 0 && keys === previous) return ledger.loop(url, 'it gives the same page for every start');
    yield* freshPart(page, ledger, 'ckan');
    if (slipped && stepsBack++ < MOST_STEPS_BACK) {
      start = Math.max(0, start - Math.max(size, 10));
      [overlaps, previous] = [start > 0, ''];
      continue;
    }
    if (size === 0 || start + size >= (total ?? Infinity)) return;
    // A site caps `rows` without saying so, so only what arrived counts.
    [overlaps, previous] = [size > 1, keys];
    start += overlaps ? size - 1 : size;
  }
}

async function show(portal: Portal, url: URL): Promise<JsonPage> {
  return readAction(portal, await portal.ask(url, ACCEPT_JSON), 'result');
}

/** Some DKAN sites wrap the dataset in an array, so it is taken out of its reply either way. */
function shown({ name, records }: JsonPage, ledger: Ledger): Content[] {
  return records
    .filter(({ key, bytes }) => ledger.admit(key, bytes))
    .map(({ bytes }) => ({ name, content: bytes, from: 'ckan' }));
}

/** For sites with no search, such as DKAN. */
async function* oneByOne(portal: Portal, ledger: Ledger): AsyncGenerator<Content> {
  const list = await show(portal, ckanAction(portal.url, 'package_list'));
  const names = new Set(list.records.map(({ bytes }) => quoteJson(parseLeniently(bytes) ?? '')));
  ledger.announced = names.size;
  const replies = mapAhead([...names].sort(), portal.client.options.perHost, async (id) => {
    const url = withQuery(ckanAction(portal.url, 'package_show'), { id });
    return show(portal, url).then(
      (page) => ({ page }),
      (error: unknown) => ({ url, error }),
    );
  });
  for await (const reply of replies) {
    if ('page' in reply) yield* shown(reply.page, ledger);
    else ledger.lose(reply.url, reply.error);
  }
}

export async function* harvestCkan(portal: Portal, ledger: Ledger): AsyncGenerator<Content> {
  if (portal.url.pathname.endsWith('/package_show')) return yield* shown(await show(portal, portal.url), ledger);
  const id = DATASET_PAGE.exec(portal.url.pathname)?.[1];
  if (id) return yield* shown(await show(portal, withQuery(ckanAction(portal.url, 'package_show'), { id })), ledger);
  if (portal.url.pathname.endsWith('/package_list')) return yield* oneByOne(portal, ledger);
  const search = ckanAction(portal.url, 'package_search');
  const rows = portal.source.pageSize ?? PAGE_SIZE;
  const pageUrl = (start: number): URL => withQuery(search, { rows, start, sort: 'id asc' });
  try {
    yield* sweep(portal, ledger, pageUrl);
  } catch (error) {
    // The list can't be filtered, so it would give more than was asked for.
    const isFiltered = search.searchParams.has('fq') || search.searchParams.has('q');
    if (!(error instanceof RemoteError) || error.status !== 404 || ledger.received > 0 || isFiltered) throw error;
    return yield* oneByOne(portal, ledger);
  }
  // A dataset that was added behind the pass shows in the count.
  if (ledger.missing > 0 && !ledger.hasLooped) yield* sweep(portal, ledger, pageUrl);
}
