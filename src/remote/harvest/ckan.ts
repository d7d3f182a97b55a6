import { formatCount } from '../../findings/text.js';
import type { Content } from '../../pipeline/inputs.js';
import { quoteJson } from '../../syntax/json-value.js';
import { withQuery } from '../address.js';
import { RemoteError } from '../failure.js';
import { countOf, parseLeniently, valueAt } from '../json.js';
import { choosesTypes, ckanAction, datasetNamed, isFiltered } from './ckan-request.js';
import { fetchEach } from './fetch-each.js';
import { ACCEPT_JSON, cutJsonPage, keysOf, pageWith, type JsonPage, type JsonRecord } from './json-page.js';
import type { HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';

const PAGE_SIZE = 500;
/** A site that shifts more often than this is left to the final count. */
const MOST_STEPS_BACK = 50;

async function callAction(portal: Portal, url: URL, list = 'result'): Promise<JsonPage> {
  const reply = await portal.ask(url, ACCEPT_JSON);
  const page = reply.ok ? await cutJsonPage(portal, reply, list, 'id') : undefined;
  const envelope = page ? page.envelope : parseLeniently(Buffer.from(reply.head));
  const error = valueAt(envelope, 'error');
  const said = error === undefined ? undefined : quoteJson(valueAt(error, 'message') ?? error);
  if (!page || valueAt(envelope, 'success') === false)
    throw portal.failure(reply, page ? 'CKAN reports an error.' : '', said);
  if (!page.envelopeSpan?.gaps) throw portal.failure(reply, `That is not a reply of CKAN: it has no ${list}.`);
  return page;
}

class CkanHarvest {
  /** How many packages of each other type were left out. */
  readonly #others = new Map<string, number>();

  /** @param takesAll Whether showcases, harvest sources and other types of package are wanted too. */
  constructor(
    private readonly portal: Portal,
    private readonly progress: HarvestProgress,
    private readonly takesAll: boolean,
  ) {}

  /** The type is judged here rather than by the search, so that what is left out can be reported. */
  #fresh({ records }: JsonPage): JsonRecord[] {
    return records.filter(({ key, bytes, type = 'dataset' }) => {
      if (!this.progress.admit(key, bytes)) return false;
      if (this.takesAll || /^(?:dataset)?$/i.test(type)) return true;
      this.#others.set(type, (this.#others.get(type) ?? 0) + 1);
      return false;
    });
  }

  /** DKAN 1 wraps the dataset in an array. That stays, since it tells how the dataset's `private` is meant. */
  shown(page: JsonPage): Content[] {
    const isWrapped = Array.isArray(valueAt(parseLeniently(page.bytes), 'result'));
    return this.#fresh(page).map((record) => ({
      name: page.name,
      content: isWrapped ? pageWith(page, [record]) : record.bytes,
      from: 'ckan',
    }));
  }

  /**
   * One pass in the order of ids. Each page begins with the last record of the one before: if that record is not
   * there, datasets before it were deleted meanwhile and others have slipped past, so the pass steps back.
   */
  async *#pass(search: URL, isSecond: boolean): AsyncGenerator<Content> {
    const { portal, progress } = this;
    const rows = portal.source.pageSize ?? PAGE_SIZE;
    let previous = '';
    for (let start = 0, stepsBack = 0, overlaps = false; ;) {
      const url = withQuery(search, { rows, start, sort: 'id asc' });
      const page = await callAction(portal, url, 'result.results');
      const size = page.records.length;
      const stated = countOf(valueAt(page.envelope, 'result.count'));
      const isSound = stated !== undefined && progress.isPlausible(stated) && (size === 0 || stated >= start + size);
      if (isSound && isSecond && start === 0) progress.recount(stated);
      else if (isSound) progress.announce(stated);
      const total = (isSound ? stated : progress.announced) ?? Infinity;
      const slipped = overlaps && !progress.has(page.records[0]?.key ?? '');
      const keys = keysOf(page);
      if (size > 0 && keys === previous) return progress.loop(url, 'it gives the same page for every start');
      const fresh = this.#fresh(page);
      if (fresh.length > 0) yield { name: page.name, content: pageWith(page, fresh), from: 'ckan' };
      if (isSecond && start === 0 && progress.missing === 0) return;
      // Deletions explain an empty page only when the total ends before it.
      if (size === 0 && start < total) return overlaps ? progress.doubt(url, 'this page is empty') : undefined;
      if (slipped && stepsBack++ < MOST_STEPS_BACK) {
        start = Math.max(0, start - Math.max(size, 10));
        [overlaps, previous] = [start > 0, ''];
        continue;
      }
      if (size === 0 || start + size >= total) return;
      // A site caps `rows` without saying so, so only what arrived counts.
      [overlaps, previous] = [size > 1, keys];
      start += overlaps ? size - 1 : size;
    }
  }

  /** For sites with no search, such as DKAN. */
  async *oneByOne(): AsyncGenerator<Content> {
    const { portal, progress } = this;
    const isNamed = portal.url.pathname.endsWith('/package_list');
    const list = await callAction(portal, isNamed ? portal.url : ckanAction(portal.url, 'package_list'));
    const names = new Set(list.records.map(({ bytes }) => quoteJson(parseLeniently(bytes) ?? '')));
    progress.announce(names.size);
    const urls = [...names].sort().map((id) => withQuery(ckanAction(portal.url, 'package_show'), { id }));
    for await (const [, page] of fetchEach(portal, progress, urls, (url) => callAction(portal, url)))
      yield* this.shown(page);
  }

  async *search(search: URL): AsyncGenerator<Content> {
    const { progress } = this;
    try {
      yield* this.#pass(search, false);
    } catch (error) {
      // The list can't be filtered, so it would give more than was asked for.
      if (!(error instanceof RemoteError) || error.status !== 404 || progress.received > 0 || isFiltered(search))
        throw error;
      return yield* this.oneByOne();
    }
    // A dataset that was added behind the pass shows in the count.
    if (progress.missing > 0 && !progress.hasLooped) yield* this.#pass(search, true);
  }

  reportOthers(): void {
    const counts = [...this.#others].map(([type, count]) => `${formatCount(count)} of type ${JSON.stringify(type)}`);
    if (counts.length > 0) this.progress.note('harvest-other-types', this.portal.url, counts.join(', '));
  }
}

export async function* harvestCkan(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  const { url } = portal;
  const id = datasetNamed(url);
  if (id !== undefined || url.pathname.endsWith('/package_show')) {
    const address = id === undefined ? url : withQuery(ckanAction(url, 'package_show'), { id });
    return yield* new CkanHarvest(portal, progress, true).shown(await callAction(portal, address));
  }
  const search = ckanAction(url, 'package_search');
  const harvest = new CkanHarvest(portal, progress, choosesTypes(search));
  yield* url.pathname.endsWith('/package_list') ? harvest.oneByOne() : harvest.search(search);
  harvest.reportOthers();
}
