import type { FetchContext } from '../../syntax/rdf/contexts.js';
import { parseWebUrl, shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import { ACCEPT_CATALOG, HttpClient, type Request } from '../http.js';
import type { Reply } from '../reply.js';
import { conceal, readToken } from '../secret.js';
import { conditionsFor } from './conditional.js';
import type { FileCache } from './file-cache.js';
import type { HarvestSource, SourceType, Visit } from './source.js';

/** What the caller lends a harvest. */
export interface HarvestHooks {
  /** Present when the user allows JSON-LD contexts to be downloaded. */
  fetchContext?: FetchContext | undefined;
  cache?: FileCache;
  signal?: AbortSignal | undefined;
}

/** The server of one source, with its token. */
export class Portal {
  readonly url: URL;
  readonly client: HttpClient;
  /** Decides the form in which the token is sent. */
  type: SourceType | undefined;
  /** The files that make up the source. Undefined once one of them can't be asked whether it has changed. */
  visits: Visit[] | undefined = [];
  readonly #token: string | undefined;
  #kept: { address: string; reply: Reply } | undefined;

  constructor(
    readonly source: HarvestSource,
    readonly hooks: HarvestHooks = {},
  ) {
    const named = parseWebUrl(source.url);
    this.client = new HttpClient(named, source.http, source.allowOrigins);
    this.url = new URL(named);
    this.url.username = this.url.password = this.url.hash = '';
    this.type = source.type;
    this.#token = source.tokenVariable === undefined ? undefined : readToken(source.tokenVariable);
  }

  /** The reply, whatever its status. */
  async ask(url: URL, request: Request = {}): Promise<Reply> {
    const kept = this.#kept;
    if (kept?.address === url.href && request.method === undefined) {
      this.#kept = undefined;
      return kept.reply;
    }
    const headers = { accept: ACCEPT_CATALOG, ...request.headers };
    return this.client.send(url, {
      ...request,
      headers,
      signal: this.hooks.signal,
      credentials: () => this.#credentials(),
    });
  }

  /** A successful reply. */
  async get(url: URL, request?: Request): Promise<Reply> {
    const reply = await this.ask(url, request);
    if (!reply.ok) throw this.failure(reply);
    return reply;
  }

  /** Holds a reply for the next one who asks, so that looking at a large file doesn't fetch it twice. */
  keep(url: URL, reply: Reply): void {
    this.close();
    this.#kept = { address: url.href, reply };
  }

  failure(reply: Reply, advice = '', said?: string): RemoteError {
    const variable = this.source.tokenVariable;
    let login =
      variable === undefined
        ? 'If it wants a login, name a token with tokenVariable.'
        : `If it wants a login, put the token in ${variable}.`;
    if (this.#token) login = `Check the login: the token in ${variable}.`;
    const hide = (text: string): string => conceal(text, [this.#token, this.client.named.password]);
    return reply.failure(
      [401, 403].includes(reply.status) ? login : advice,
      said === undefined ? reply.gist(hide) : hide(said),
    );
  }

  /** Notes how to tell later that a file is the same. A listing is cheap to fetch again, and goes by its digest. */
  visit(url: URL, marks: Omit<Visit, 'url'>): void {
    if (Object.values(marks).some(Boolean)) this.visits?.push({ url: shownUrl(url), ...marks });
    else this.visits = undefined;
  }

  /** Asks with conditional requests whether every file is as it was. */
  async isUnchanged(visits: readonly Visit[]): Promise<boolean> {
    for (const { url: address, digest, ...validators } of visits) {
      const url = address === shownUrl(this.url) ? this.url : new URL(address);
      const headers = conditionsFor(validators);
      const reply = await this.ask(url, { headers }).catch((error: unknown) => {
        if (url === this.url || !(error instanceof RemoteError)) throw error;
      });
      if (!reply) return false;
      if (reply.status !== 304 && !(reply.ok && digest !== undefined && reply.digest() === digest)) {
        this.keep(url, reply);
        return false;
      }
      reply.close();
    }
    return visits.length > 0;
  }

  close(): void {
    this.#kept?.reply.close();
    this.#kept = undefined;
  }

  #credentials(): Record<string, string> {
    const token = this.#token;
    if (token === undefined) return {};
    if (this.type === 'socrata') return { 'x-app-token': token };
    return { authorization: this.type === 'ckan' ? token : `Bearer ${token}` };
  }
}
