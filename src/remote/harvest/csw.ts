import { Notes } from '../../findings/notes.js';
import type { Content } from '../../pipeline/inputs.js';
import { toUtf8 } from '../../syntax/xml/encoding.js';
import { shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { cutCswReply, exceptionText, isExceptionReport, type CswPage } from './csw-reply.js';
import { cswUrl, getRecords, ISO_SCHEMA, parameterOf, SWISS_SCHEMA, type Dialect } from './csw-request.js';
import { keysOf } from './json-page.js';
import type { Ledger } from './ledger.js';
import type { Portal } from './portal.js';

const PAGE_SIZE = 50;
/** How many pages in a row may be empty, or the same as the one before, until the pass ends. */
const MOST_EMPTY_PAGES = 10;
const MOST_EQUAL_PAGES = 2;
/** With these a server may mean that it dislikes the request or one of the records, rather than that it is down. */
const FAULT_STATUSES = [400, 405, 500, 501];

/** A page, or the fault that came in its place. An error that asking for less would not cure is thrown. */
async function fetchPage(
  portal: Portal,
  dialect: Dialect,
  start: number,
  size: number,
  persist = false,
): Promise<CswPage | RemoteError> {
  const [url, request] = getRecords(portal.url, dialect, start, size);
  const isFinal = (reply: Reply): boolean => isExceptionReport(reply.head) || (reply.status === 500 && !persist);
  const reply = await portal.ask(url, { ...request, isFinal });
  if (isExceptionReport(reply.head) && ![401, 403].includes(reply.status)) {
    return portal.failure(reply, 'That is an exception report.', exceptionText(reply.head));
  }
  if (FAULT_STATUSES.includes(reply.status)) return portal.failure(reply);
  if (!reply.ok || reply.isHtml) throw portal.failure(reply);
  const text = toUtf8(reply.bytes(), shownUrl(reply.url), new Notes()).toString();
  return cutCswReply(text) ?? portal.failure(reply, 'That is not a whole GetRecordsResponse.');
}

/** Swiss catalogs lose their own fields in plain ISO 19139. */
async function schemaOf(portal: Portal): Promise<string> {
  const given = parameterOf(portal.url, 'outputSchema');
  if (given !== undefined) return given;
  const reply = await portal.ask(cswUrl(portal.url, { request: 'GetCapabilities' }), {
    isFinal: ({ status }) => status === 500,
  });
  return reply.bytes().includes(`>${SWISS_SCHEMA}<`) ? SWISS_SCHEMA : ISO_SCHEMA;
}

/** Finds a way of asking that the server takes. The first record may be a bad one, so the second is tried too. */
async function negotiate(portal: Portal): Promise<Dialect> {
  const schema = await schemaOf(portal);
  // A POST would leave the user's constraint behind.
  const methods = parameterOf(portal.url, 'constraint') === undefined ? [false, true] : [false];
  const dialects = methods.flatMap((post) => [true, false].map((sorted) => ({ post, sorted, schema })));
  const faults: RemoteError[] = [];
  for (const dialect of dialects) {
    for (const start of [1, 2]) {
      const page = await fetchPage(portal, dialect, start, 1);
      if (!(page instanceof RemoteError)) return dialect;
      if (!dialect.sorted) faults.push(page);
    }
  }
  throw faults.find(({ status }) => status !== 405) ?? faults[0];
}

async function* sweep(portal: Portal, ledger: Ledger, dialect: Dialect, fullSize: number): AsyncGenerator<Content> {
  let [start, size, stride, idle, previous] = [1, fullSize, fullSize, 0, ''];
  do {
    const page = await fetchPage(portal, dialect, start, size, size === fullSize || size === 1);
    const [url] = getRecords(portal.url, { ...dialect, post: false }, start, size);
    if (page instanceof RemoteError) {
      // One bad record fails its whole page. Halving finds it.
      if (size === 1) ledger.lose(url, page);
      [start, size] = size === 1 ? [start + 1, 1] : [start, Math.ceil(size / 2)];
      continue;
    }
    const { records, matched, next = 0 } = page;
    // Some servers say that nothing matched when a page is empty.
    if (records.length > 0 || start === 1) ledger.announced = matched;
    for (const { key, hasIdentifier, xml } of records) {
      if (!ledger.admit(key, xml)) continue;
      const byId = { request: 'GetRecordById', ElementSetName: 'full', outputSchema: dialect.schema, id: key };
      yield { name: shownUrl(hasIdentifier ? cswUrl(portal.url, byId) : url), content: xml };
    }
    const keys = keysOf(page);
    idle = keys === previous ? idle + 1 : Number(records.length === 0);
    previous = keys;
    if (records.length > 0 && idle >= MOST_EQUAL_PAGES)
      return ledger.loop(url, 'it gives the same page for every startPosition');
    if (idle >= MOST_EMPTY_PAGES) return;
    if (ledger.announced === undefined && next <= start) return;
    // `nextRecord` is 0, 1 or anything else on a last page, so it counts only where no record shows the way.
    if (records.length > 0 && size === fullSize) stride = records.length;
    start = idle > 0 && next > start ? next : start + (records.length || Math.min(size, stride));
    size = Math.min(size * 2, fullSize);
  } while (start <= (ledger.announced ?? Infinity));
}

export async function* harvestCsw(portal: Portal, ledger: Ledger): AsyncGenerator<Content> {
  const dialect = await negotiate(portal);
  const size = portal.source.pageSize ?? PAGE_SIZE;
  // Unsorted pages overlap and leave gaps. Passes with other page sizes put the seams elsewhere.
  for (const pageSize of [size, Math.ceil(size * 0.7), Math.ceil(size * 0.3)]) {
    const before = ledger.received;
    yield* sweep(portal, ledger, dialect, pageSize);
    if (ledger.missing === 0 || ledger.hasLooped || ledger.received === before) return;
  }
}
