import { pipeline, Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { EnvHttpProxyAgent, request, type Dispatcher } from 'undici';
import { formatCount } from '../findings/text.js';
import { Spool } from '../syntax/spool.js';
import { CompressedReplyError, networkFailure, RemoteError } from './failure.js';
import type { HttpOptions } from './http-options.js';
import { Reply } from './reply.js';

/** A body too large for memory. It is opened anew for each try. */
export interface LargeBody {
  length: number;
  open(): Iterable<Uint8Array>;
}

export interface Exchange {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  headers: Record<string, string>;
  body?: string | Uint8Array | LargeBody | undefined;
  signal?: AbortSignal | undefined;
}

/** A reply that trickles in is never silent for long, so the whole of it may take this many time-outs. */
const TIMEOUTS_PER_REPLY = 60;
const LONGEST_TIMER = 2 ** 31 - 1;
const HELD_BYTES = 8 * 1024 * 1024;
const DECOMPRESSORS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

const dispatchers = new Map<number, Dispatcher>();

/** Honours HTTP_PROXY, HTTPS_PROXY and NO_PROXY. Plain http is not tunnelled, since many proxies refuse that. */
function dispatcherFor(timeout: number): Dispatcher {
  let dispatcher = dispatchers.get(timeout);
  if (!dispatcher) {
    dispatcher = new EnvHttpProxyAgent({ connectTimeout: timeout, proxyTunnel: false });
    dispatchers.set(timeout, dispatcher);
  }
  return dispatcher;
}

/** One request and its whole reply. Nothing is handed on before the end, so a reply that breaks off can be retried. */
export async function download(url: URL, exchange: Exchange, options: HttpOptions): Promise<Reply> {
  const { method, headers, body, signal } = exchange;
  signal?.throwIfAborted();
  const timeout = Math.min(Math.ceil(options.timeout * 1000), LONGEST_TIMER);
  const isLarge = typeof body === 'object' && 'open' in body;
  const spool = new Spool(HELD_BYTES);
  const deadline = new AbortController();
  const timer = setTimeout(
    () =>
      deadline.abort(new RemoteError('The request timed out: the reply came too slowly.', url, { transient: true })),
    Math.min(timeout * TIMEOUTS_PER_REPLY, LONGEST_TIMER),
  );
  const abort = (): void => deadline.abort();
  signal?.addEventListener('abort', abort);
  let isCompressed = false;
  try {
    const response = await request(url.origin + url.pathname + url.search, {
      method,
      headers: { 'accept-encoding': 'gzip, br', ...headers, ...(isLarge && { 'content-length': String(body.length) }) },
      body: isLarge ? Readable.from(body.open(), { objectMode: false }) : body,
      dispatcher: dispatcherFor(timeout),
      headersTimeout: timeout,
      bodyTimeout: timeout,
      signal: deadline.signal,
    });
    const decompressor = DECOMPRESSORS.get(String(response.headers['content-encoding']).toLowerCase());
    isCompressed = decompressor !== undefined;
    const isEmpty = [204, 304].includes(response.statusCode) || response.headers['content-length'] === '0';
    const chunks: AsyncIterable<Buffer> =
      decompressor && !isEmpty ? pipeline(response.body, decompressor(), () => {}) : response.body;
    let size = 0;
    for await (const chunk of chunks) {
      if ((size += chunk.length) > options.maxSize) {
        throw new RemoteError(`The reply is larger than the limit of ${formatCount(options.maxSize)} bytes.`, url);
      }
      spool.add(chunk);
    }
    return new Reply(url, response.statusCode, response.headers, spool);
  } catch (error) {
    spool.close();
    signal?.throwIfAborted();
    const failure = networkFailure(error, url, options.timeout);
    if (!isCompressed || failure === error) throw failure;
    throw new CompressedReplyError(failure.reason, url, { transient: true });
  } finally {
    signal?.removeEventListener('abort', abort);
    clearTimeout(timer);
  }
}
