import type { Content } from '../../pipeline/inputs.js';
import { shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import type { CswPage, CswRecord } from './csw-reply.js';
import { cswUrl, getRecords, ISO_SCHEMA, SWISS_SCHEMA, type Query } from './csw-request.js';
import { fetchPage, PagingLimitError } from './csw-service.js';
import { keysOf } from './json-page.js';
import { MOST_LOST_IN_A_ROW, type HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';

/** How many pages in a row may be empty, or the same as the one before, until the pass ends. */
const MOST_EMPTY_PAGES = 10;
const MOST_EQUAL_PAGES = 2;
/** A total that falls more often than this is left to the final count. */
const MOST_STEPS_BACK = 50;

/** Where a server stopped giving records. */
export interface Cutoff {
  /** The last position that it served. */
  reach: number;
  /** The identifier of the record there. */
  identifier: string | undefined;
  error: RemoteError;
}

/** One pass through the pages of one query. */
export class CswPass {
  /** The total that this pass goes by. */
  #total: number | undefined;
  /** The size of a page where the server caps it. */
  #cap = Infinity;
  #stepsBack = 0;

  /** @param limit Where an earlier pass found that the server stops. */
  constructor(
    private readonly portal: Portal,
    private readonly progress: HarvestProgress,
    private readonly query: Query,
    private readonly limit?: Cutoff,
  ) {}

  /** Returns where the server refused to go on, if it did. */
  async *run(fullSize: number): AsyncGenerator<Content, Cutoff | void> {
    const { portal, progress, query, limit } = this;
    let [start, size, stride, idle, previous] = [1, fullSize, fullSize, 0, ''];
    let identifier: string | undefined;
    /** Failures since the last good page. Only what follows tells whether they are bad records or a limit. */
    let failures: [URL, RemoteError][] = [];
    do {
      if (limit && start > limit.reach) return { ...limit, identifier };
      if (limit) size = Math.min(size, limit.reach - start + 1);
      const page = await fetchPage(portal, query, start, size, size === fullSize || size === 1);
      const [url] = getRecords(portal.url, { ...query, post: false }, start, size);
      if (page instanceof RemoteError) {
        const count = size === 1 ? failures.push([url, page]) : 0;
        if (count >= MOST_LOST_IN_A_ROW || (count > 0 && page instanceof PagingLimitError))
          return { reach: start - count, identifier, error: page };
        // One bad record fails its whole page. Halving finds it.
        [start, size] = size === 1 ? [start + 1, 1] : [start, Math.ceil(size / 2)];
        continue;
      }
      for (const failure of failures) progress.lose(...failure);
      failures = [];
      const before = this.#total ?? 0;
      this.#count(page, start);
      // For each record that was deleted meanwhile, another may have slipped onto the page before.
      const slipped = before - (this.#total ?? 0);
      if (slipped > 0 && this.#stepsBack++ < MOST_STEPS_BACK) {
        start = Math.max(1, start - slipped);
        continue;
      }
      yield* this.#fresh(page.records, query.schema, url);
      const plain = await this.#inPlainIso(page, start, size);
      if (plain) yield* this.#fresh(plain.records, ISO_SCHEMA, url);
      const { records, next = 0 } = plain ?? page;
      identifier = records.findLast(({ hasIdentifier }) => hasIdentifier)?.key ?? identifier;
      const keys = keysOf({ records });
      idle = keys === previous ? idle + 1 : Number(records.length === 0);
      previous = keys;
      if (records.length > 0 && idle >= MOST_EQUAL_PAGES)
        return progress.loop(url, 'it gives the same page for every startPosition');
      const isEndless = this.#total === undefined;
      if (isEndless && records.length === 0) progress.doubt(url, 'this page is empty');
      if (idle >= MOST_EMPTY_PAGES || (isEndless && next <= start)) return;
      // `nextRecord` is 0, 1 or anything else on a last page, so it counts only where no record shows the way.
      if (records.length > 0 && size === fullSize) stride = records.length;
      start = idle > 0 && next > start ? next : start + (records.length || Math.min(size, stride));
      size = Math.min(size * 2, fullSize);
    } while (start <= (this.#total ?? Infinity));
    for (const failure of failures) progress.lose(...failure);
  }

  #count({ records, matched }: CswPage, start: number): void {
    // Some servers say that nothing matched when a page is empty.
    if (matched === undefined || (records.length === 0 ? start > 1 : matched < start + records.length - 1)) return;
    if (this.query.conditions) {
      this.#total = Math.max(matched, this.#total ?? 0);
      return;
    }
    if (start === 1) this.progress.recount(matched);
    else this.progress.announce(matched);
    if (this.#total === undefined || this.progress.isPlausible(matched)) this.#total = matched;
  }

  /** geocat counts all its records, but under the Swiss schema it leaves the others out of each page. */
  async #inPlainIso({ records }: CswPage, start: number, size: number): Promise<CswPage | undefined> {
    const expected = Math.min(size, this.#cap, (this.#total ?? Infinity) - start + 1);
    if (this.query.schema !== SWISS_SCHEMA || records.length >= expected) return undefined;
    const page = await fetchPage(this.portal, { ...this.query, schema: ISO_SCHEMA }, start, size);
    if (page instanceof RemoteError || page.records.length < records.length) return undefined;
    if (page.records.length > 0 && page.records.length < expected) this.#cap = page.records.length;
    return page;
  }

  *#fresh(records: readonly CswRecord[], schema: string, page: URL): Generator<Content> {
    for (const { key, hasIdentifier, xml } of records) {
      if (!this.progress.admit(key, xml)) continue;
      const byId = { request: 'GetRecordById', ElementSetName: 'full', outputSchema: schema, id: key };
      yield { name: shownUrl(hasIdentifier ? cswUrl(this.portal.url, byId) : page), content: xml };
    }
  }
}
