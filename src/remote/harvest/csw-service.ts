import { Notes } from '../../findings/notes.js';
import { toUtf8 } from '../../syntax/xml/encoding.js';
import { shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { cutCswReply, exceptionText, isExceptionReport, type CswPage } from './csw-reply.js';
import { cswUrl, getRecords, ISO_SCHEMA, parameterOf, SWISS_SCHEMA, type Dialect, type Query } from './csw-request.js';
import type { Portal } from './portal.js';

/** With these a server may mean that it dislikes the request or one of the records, rather than that it is down. */
const FAULT_STATUSES = [400, 405, 500, 501];
/** Elasticsearch's words, which GeoNetwork 4 passes on. */
const PAGING_LIMIT = /Result window is too large|max_result_window/i;

/** The server's refusal to page any further into one query. */
export class PagingLimitError extends RemoteError {}

/** A page, or the fault that came in its place. An error that asking for less would not cure is thrown. */
export async function fetchPage(
  portal: Portal,
  query: Query,
  start: number,
  size: number,
  persist = false,
): Promise<CswPage | RemoteError> {
  const [url, request] = getRecords(portal.url, query, start, size);
  const isFinal = (reply: Reply): boolean => isExceptionReport(reply.head) || (reply.status === 500 && !persist);
  const reply = await portal.ask(url, { ...request, isFinal });
  if (isExceptionReport(reply.head) && ![401, 403].includes(reply.status)) {
    const failure = portal.failure(reply, 'That is an exception report.', exceptionText(reply.head));
    return PAGING_LIMIT.test(reply.head) ? new PagingLimitError(failure.reason, reply.url, failure) : failure;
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
export async function negotiate(portal: Portal): Promise<Dialect> {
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

/** How many records a query matches, or undefined when the server refuses it or doesn't say. */
export async function countMatches(portal: Portal, query: Query): Promise<number | undefined> {
  const page = await fetchPage(portal, query, 1, 1);
  return page instanceof RemoteError ? undefined : page.matched;
}
