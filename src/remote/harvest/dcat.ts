import { CrosswalkError } from '../../findings/error.js';
import { detectFormat } from '../../formats/choose.js';
import { cluesOf } from '../../formats/detect.js';
import type { Content } from '../../pipeline/inputs.js';
import type { JsonSpan } from '../../syntax/json/spans.js';
import { detectRdfSyntax } from '../../syntax/rdf/detect.js';
import { shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import { parseLeniently } from '../json.js';
import type { Reply } from '../reply.js';
import { validatorsOf } from './conditional.js';
import { nextLink, pagingOfGraph, pagingOfJson, removeTiedPaging, withoutPaging, type Paging } from './hydra.js';
import { cutJsonPage, pageWith, spansOf } from './json-page.js';
import { EMPTY_AFTER_FULL, type HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';
import { pageWithout, RdfRepeats } from './rdf-page.js';

/** Pages in a row with no new record, for servers that make up a new address for each. */
const MOST_IDLE_PAGES = 5;
const NO_PAGE = 'That is not a page of a catalog.';

interface Page extends Paging {
  documents: Content[];
  /** Its records, repeats included, where they were counted. */
  size?: number;
}

/** The document around a data.json's list of datasets, found in flat memory. */
async function dataJsonEnvelope(reply: Reply): Promise<JsonSpan | undefined> {
  if (!reply.head.startsWith('{')) return undefined;
  try {
    for await (const span of spansOf(reply, 'dataset')) if (span.gaps) return span;
  } catch (error) {
    // The pipeline reports the fault, and reads what stands before it.
    if (!(error instanceof CrosswalkError)) throw error;
  }
  return undefined;
}

async function mentionsHydra(reply: Reply): Promise<boolean> {
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of reply.peek()) {
    tail = Buffer.concat([tail.subarray(-20), chunk]);
    if (tail.includes('/ns/hydra/') || tail.includes('\\/ns\\/hydra')) return true;
  }
  return false;
}

class Pages {
  readonly #rdfRepeats: RdfRepeats;
  readonly #digests = new Set<string>();

  constructor(
    private readonly portal: Portal,
    private readonly progress: HarvestProgress,
  ) {
    this.#rdfRepeats = new RdfRepeats(progress);
  }

  /** @param isPaged Whether it is already known that there are other pages. */
  async read(reply: Reply, isPaged: boolean): Promise<Page> {
    if (isPaged && reply.head === '') throw this.portal.failure(reply, NO_PAGE);
    const envelope = await dataJsonEnvelope(reply);
    const paging = pagingOfJson(envelope && parseLeniently(envelope.bytes));
    if (envelope && (isPaged || paging.next !== undefined || paging.total !== undefined)) {
      return { ...paging, ...(await this.#json(reply, 'dataset')) };
    }
    const mayBeRdf = !envelope && detectRdfSyntax(reply.head) !== undefined;
    if (mayBeRdf && (await mentionsHydra(reply))) return this.#rdf(reply);
    if (isPaged) {
      // Any JSON or XML looks like RDF, and one that is not would seem to hold no record.
      const format = detectFormat(cluesOf(reply.url.pathname, Buffer.from(reply.head)))?.format;
      const isEmptyList = /^\[\s*\]\s*$/.test(reply.head);
      if (mayBeRdf && (!format || format.isRdf) && !isEmptyList) return this.#rdf(reply);
      if (reply.head.startsWith('[')) return this.#json(reply, '');
      if (this.#met(reply)) return { documents: [] };
    }
    return { documents: [{ name: shownUrl(reply.url), content: reply.chunks() }] };
  }

  /** Whether an earlier page had the same bytes. If so, this one is closed. */
  #met(reply: Reply): boolean {
    const isMet = this.#digests.size === this.#digests.add(reply.digest()).size;
    if (isMet) reply.close();
    return isMet;
  }

  /** Records are known by their content: two that only share an identifier are the publisher's error to hear of. */
  async #json(reply: Reply, list: 'dataset' | ''): Promise<Page> {
    const page = await cutJsonPage(this.portal, reply, list);
    const fresh = page.records.filter(({ key }) => this.progress.admit(key, ''));
    this.progress.repeats += page.records.length - fresh.length;
    const size = page.records.length;
    if (fresh.length === 0) return { size, documents: [] };
    const content = pageWith(page, fresh);
    return { size, documents: [{ name: page.name, content: list === '' ? content : withoutPaging(content) }] };
  }

  async #rdf(reply: Reply): Promise<Page> {
    const { parseRdf } = await import('../../syntax/rdf/parse.js');
    const [name, bytes] = [shownUrl(reply.url), reply.bytes()];
    // A page that can't be parsed hides the link to the next, so its fault ends the harvest.
    const { graph } = await parseRdf(name, bytes, {
      base: reply.url.href,
      fetchContext: this.portal.hooks.fetchContext,
    });
    if (graph.subjects().length === 0) throw this.portal.failure(reply, NO_PAGE);
    const { repeats, fresh } = this.#rdfRepeats.find(graph);
    const paging = { ...pagingOfGraph(graph, reply.url.href), size: fresh + repeats.length };
    this.progress.repeats += repeats.length;
    if (fresh === 0) return { ...paging, documents: [] };
    if (!removeTiedPaging(graph) && repeats.length === 0) return { ...paging, documents: [{ name, content: bytes }] };
    // The name warns that the lines in findings are no longer the server's.
    return { ...paging, documents: [{ name: `${name}#as-n-triples`, content: await pageWithout(graph, repeats) }] };
  }
}

/** Why a page with no link to the next may not be the last one after all. */
function doubtAbout(page: Page, url: URL, before: Page & { url: URL }, largest: number): string | undefined {
  if (page.size === 0 && (before.size ?? largest) >= largest) return EMPTY_AFTER_FULL;
  // Paging tends to stand at the end, and Turtle that is cut between two statements still parses.
  if (before.isStated && !page.isStated) return 'this page lacks the paging that the one before had';
  const last = before.last === undefined || page.size === 0 ? null : URL.parse(before.last, before.url.href);
  return last && last.href !== url.href ? `the last page was to be ${shownUrl(last)}` : undefined;
}

/** A catalog in one file, or in pages that link to each other. */
export async function* harvestDcat(
  portal: Portal,
  progress: HarvestProgress,
  first = portal.url,
): AsyncGenerator<Content> {
  const pages = new Pages(portal, progress);
  const met = new Set<string>();
  let before: (Page & { url: URL }) | undefined;
  for (let url = first, idle = 0, largest = 0; ;) {
    const reply = await portal.get(url);
    if (reply.isHtml) throw portal.failure(reply, 'Check the address, and that the site is up.');
    if (reply.head === '' && progress.hasAll) return reply.close();
    portal.visit(url, validatorsOf(reply));
    progress.cover(reply.digest());
    const linked = nextLink(reply.header('link'));
    const page = await pages.read(reply, met.size > 0 || linked !== undefined);
    const { documents, next = linked, total } = page;
    // With paging by position even a deletion hides another record, so a total that falls is never believed.
    progress.announce(total);
    yield* documents;
    if (next === undefined) {
      const doubt = before && doubtAbout(page, url, before, largest);
      if (doubt !== undefined) progress.doubt(url, doubt);
      return;
    }
    met.add(url.href).add(reply.url.href);
    const target = URL.parse(next, reply.url.href);
    if (!target) throw new RemoteError(`The link to the next page, ${JSON.stringify(next)}, is not a URL.`, reply.url);
    target.hash = '';
    idle = documents.length > 0 ? 0 : idle + 1;
    if (met.has(target.href)) return progress.loop(reply.url, `this page leads back to ${shownUrl(target)}`);
    if (idle >= MOST_IDLE_PAGES) return progress.loop(reply.url, `${idle} pages in a row held no new record`);
    if (page.size === 0) progress.doubt(url, 'this page is empty, though it leads to another');
    [before, url, largest] = [{ ...page, url: reply.url }, target, Math.max(largest, page.size ?? 0)];
  }
}
