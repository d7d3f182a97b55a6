import type { FetchContext } from '../../syntax/rdf/contexts.js';
import { parseWebUrl, shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import { ACCEPT_CATALOG, HttpClient, type Request } from '../http.js';
import type { Reply } from '../reply.js';
import { conceal, readToken } from '../secret.js';
import type { HarvestSource, SourceType, Visit } from './source.js';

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

  /** @param fetchContext Present when the user allows JSON-LD contexts to be downloaded. */
  constructor(
    readonly source: HarvestSource,
    readonly fetchContext?: FetchContext,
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
    return this.client.send(url, { ...request, headers, credentials: () => this.#credentials() });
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

  /** @param isSmall Set for a listing, which is cheap to fetch again and compare. */
  visit(url: URL, reply: Reply, isSmall = false): void {
    const [etag, modified] = [reply.header('etag'), reply.header('last-modified')];
    if (isSmall) this.visits?.push({ url: shownUrl(url), digest: reply.digest() });
    else if (etag !== undefined || modified !== undefined) this.visits?.push({ url: shownUrl(url), etag, modified });
    else this.visits = undefined;
  }

  /** Asks with conditional requests whether every file is as it was. */
  async isUnchanged(visits: readonly Visit[]): Promise<boolean> {
    for (const { url: address, etag, modified, digest } of visits) {
      const url = address === shownUrl(this.url) ? this.url : new URL(address);
      const headers = { ...(etag && { 'if-none-match': etag }), ...(modified && { 'if-modified-since': modified }) };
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
