import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Json } from '../syntax/json-value.js';
import { parseJsonFile } from '../syntax/json/parse.js';
import { isSameSite, isWebUrl, mayFollow, parseWebUrl, shownUrl } from './address.js';
import { download, type Exchange } from './download.js';
import { CompressedReplyError, RemoteError } from './failure.js';
import { DEFAULT_HTTP_OPTIONS, type HttpOptions } from './http-options.js';
import { RELEASE } from './release.js';
import type { Reply } from './reply.js';
import { Semaphore } from './semaphore.js';

export interface Request extends Partial<Exchange> {
  /** Headers that only the named site may see. It is called for each try. */
  credentials?(url: URL, method: string): Record<string, string>;
  /** Set when doing it twice would do harm: it is then sent again only if the server says that it did nothing. */
  once?: boolean;
  /** Says that a reply with a transient status is the server's last word all the same. */
  isFinal?(reply: Reply): boolean;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 10;
/** Seconds. A server that asks for more is left alone until the next run. */
const LONGEST_WAIT = 300;
const CONTEXT_BYTES = 16 * 1024 * 1024;

/** Shared by all clients, so that many sources on one host are no ruder than one. */
const hosts = new Map<string, { semaphore: Semaphore; quietUntil: number }>();

/** The seconds that a `Retry-After` header asks for, as a number or as a date. */
export function retryAfter(header: string | undefined, now = Date.now()): number | undefined {
  if (header === undefined) return undefined;
  const seconds = /^\d+$/.test(header.trim()) ? Number(header) : (Date.parse(header) - now) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** Makes requests on behalf of one address that the user named. */
export class HttpClient {
  readonly options: HttpOptions;
  /** pycsw 2 states the length that a reply had before it was compressed, so every such reply seems to break off. */
  #takesCompressed = true;

  /** @param allowedOrigins Where else links and redirects may lead; `*` is anywhere. */
  constructor(
    readonly named: URL,
    options: Partial<HttpOptions> = {},
    private readonly allowedOrigins: readonly string[] = [],
  ) {
    this.options = { ...DEFAULT_HTTP_OPTIONS, ...options };
  }

  mayFollow(url: URL): boolean {
    return mayFollow(this.named, url, this.allowedOrigins);
  }

  /** The last reply, whatever its status, after retries and redirects. */
  async send(url: URL, request: Request = {}): Promise<Reply> {
    for (let hops = 0, at = url; hops <= MOST_REDIRECTS; hops++) {
      if (!this.mayFollow(at)) throw this.#offSite(at, url);
      const reply = await this.#persist(at, request);
      const location = REDIRECTS.has(reply.status) && URL.parse(reply.header('location') ?? 'http://', at.href);
      // A 303 reports on a request that was carried out; repeating a write there would be wrong.
      if (!location || (reply.status === 303 && request.body !== undefined)) return reply;
      reply.close();
      at = location;
    }
    throw new RemoteError(`The server redirects in a loop, or more than ${MOST_REDIRECTS} times.`, url);
  }

  #offSite(target: URL, from: URL): RemoteError {
    const advice = isWebUrl(target)
      ? `That is not on ${this.named.origin}. Name that address itself, or add --allow-origin ${target.origin}.`
      : 'Only http and https are followed.';
    return new RemoteError(`The server leads on to ${shownUrl(target)}. ${advice}`, from);
  }

  async #persist(url: URL, request: Request): Promise<Reply> {
    const { retries, retryDelay, perHost } = this.options;
    const host = hosts.get(url.host) ?? { semaphore: new Semaphore(perHost), quietUntil: 0 };
    hosts.set(url.host, host);
    for (let tries = 0; ; tries++) {
      const wasCompressed = this.#takesCompressed;
      let wait = Math.min(retryDelay * 2 ** tries * (1 + Math.random() / 4), LONGEST_WAIT);
      try {
        const reply = await host.semaphore.run(async () => {
          while (Date.now() < host.quietUntil) await sleep(host.quietUntil - Date.now());
          return download(url, this.#exchange(url, request), this.options);
        });
        const mayRetry = request.once ? reply.status === 429 : reply.isTransient;
        if (!mayRetry || tries >= retries || request.isFinal?.(reply)) return reply;
        const asked = retryAfter(reply.header('retry-after'));
        reply.close();
        if (asked !== undefined && asked > LONGEST_WAIT) {
          throw new RemoteError(`The server asks for a pause of ${Math.ceil(asked)} s. Try again after that.`, url);
        }
        if (asked !== undefined) {
          host.quietUntil = Math.max(host.quietUntil, Date.now() + asked * 1000);
          wait = asked;
        }
      } catch (error) {
        if (error instanceof CompressedReplyError && wasCompressed && !request.once) {
          this.#takesCompressed = false;
          return this.#persist(url, request);
        }
        if (!(error instanceof RemoteError && error.transient) || request.once || tries >= retries) throw error;
      }
      await sleep(wait * 1000);
    }
  }

  #exchange(url: URL, { method = 'GET', headers, body, credentials, signal }: Request): Exchange {
    const { username, password } = this.named;
    const login = (username || password) && {
      authorization: basicAuthorization(unescape(username), unescape(password)),
    };
    const secrets = isSameSite(this.named, url) && { ...login, ...credentials?.(url, method) };
    const encoding = !this.#takesCompressed && { 'accept-encoding': 'identity' };
    return {
      method,
      body,
      signal,
      headers: { 'user-agent': this.options.userAgent ?? RELEASE, ...encoding, ...headers, ...secrets },
    };
  }
}

/** A file that the user named may live anywhere that its server redirects to. */
async function fetchFile(address: string, accept: string, options?: Partial<HttpOptions>): Promise<Reply> {
  const url = parseWebUrl(address);
  const reply = await new HttpClient(url, options, ['*']).send(url, { headers: { accept } });
  if (!reply.ok) throw reply.failure();
  return reply;
}

export const ACCEPT_CATALOG =
  'text/turtle, application/ld+json, application/rdf+xml, application/json;q=0.9, application/xml;q=0.8, */*;q=0.5';

/** The bytes at a URL. Throws a `CrosswalkError` that names the URL when they can't be had. */
export async function openUrl(url: string, options?: Partial<HttpOptions>): Promise<AsyncIterable<Uint8Array>> {
  return (await fetchFile(url, ACCEPT_CATALOG, options)).chunks();
}

/** A small JSON document, such as a JSON-LD context. */
export async function fetchJson(url: string, options?: Partial<HttpOptions>): Promise<Json> {
  const accept = 'application/ld+json, application/json;q=0.9, */*;q=0.1';
  const reply = await fetchFile(url, accept, { maxSize: CONTEXT_BYTES, ...options });
  if (reply.isHtml) throw reply.failure();
  return parseJsonFile(shownUrl(url), reply.bytes()).value;
}
