import { pipeline, Readable } from 'node:stream';
import type { Quad } from '@rdfjs/types';
import { messageOf } from '../../findings/error.js';
import { printable } from '../../findings/escape.js';
import { excerpt } from '../../findings/notes.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import type { LargeBody } from '../download.js';
import { RemoteError } from '../failure.js';
import { DEFAULT_HTTP_OPTIONS, type HttpOptions } from '../http-options.js';
import { HttpClient, type Request } from '../http.js';
import { countOf, valueAt } from '../json.js';
import type { Reply } from '../reply.js';
import { Login } from './login.js';
import { endpointsOf, type Endpoints, type StoreTarget } from './target.js';

/** A graph's IRI, or undefined for the default graph. */
export type GraphName = string | undefined;

/** N-Triples is Turtle too, but a Turtle parser may resolve the `.` and `..` of an IRI, and so change it. */
export const MEDIA_TYPES = { ntriples: 'application/n-triples', turtle: 'text/turtle' };
/** Virtuoso refuses a geometry that names its reference system. This one is the default, so nothing is lost with it. */
const CRS84 = /(?<=> ")<http:\/\/www\.opengis\.net\/def\/crs\/OGC\/1\.3\/CRS84> *(?=[^"\n]*"\^\^<[^>]*#wktLiteral>)/g;
/** Virtuoso's SQL state for anything but a deadlock, which alone is worth another try. */
const LASTING_FAULT = /<h3>Error (?!40001)/;
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
/** Work on a whole graph keeps a store silent for longer than a batch does: this many time-outs. */
const WHOLE_GRAPH = 10;

/** Why a store refused. The title of its error page only says that it did. */
function reasonIn(head: string): string {
  const quoted = /<xmp>(.*?)(?:<\/xmp>|$)/is.exec(head)?.[1];
  const body = head.startsWith('<') ? head.replace(/<head\b.*?<\/head>/is, '').replace(/<[^<>]*>/g, ' ') : head;
  return excerpt(printable((quoted ?? body).replace(/\s+/g, ' ').trim()));
}

/** A request that the store answered with an error. */
export class StoreError extends RemoteError {
  /** @param said The store's own words. */
  constructor(
    failure: RemoteError,
    url: URL,
    readonly said: string,
  ) {
    super(failure.reason, url, failure);
  }
}

/** The SPARQL Graph Store Protocol, with the updates and queries that a safe load needs. */
export class GraphStore {
  readonly endpoints: Endpoints;
  readonly #login: Login;
  /** Where this is not set, Virtuoso gets Turtle, since some of its builds refuse N-Triples, and others get that. */
  mediaType: string | undefined;
  #isVirtuoso: boolean;
  #answersQueries = true;

  constructor(
    target: StoreTarget,
    private readonly options: Partial<HttpOptions> = {},
  ) {
    this.endpoints = endpointsOf(target);
    this.#isVirtuoso = this.endpoints.product === 'Virtuoso';
    this.#login = new Login(target.user);
  }

  /** Virtuoso's query endpoint never answers a PUT, so finding that out by trying would take every time-out and retry. */
  async refuseQueryPage(): Promise<void> {
    const { data } = this.endpoints;
    if (!/\/sparql(?:-auth)?\/?$/.test(data.pathname)) return;
    const reply = await new HttpClient(data, { ...this.options, retries: 0 }).send(data).catch(() => undefined);
    reply?.close();
    if (reply?.header('server')?.startsWith('Virtuoso'))
      throw new RemoteError(`That is Virtuoso's query page. ${ADDRESS_ADVICE}`, data);
  }

  /** N-Triples as this store takes them. */
  adapt(triples: string): string {
    return this.#isVirtuoso ? triples.replace(CRS84, '') : triples;
  }

  async replace(graph: GraphName, body: string | LargeBody, request?: Request): Promise<void> {
    const isFinal = ({ head }: Reply): boolean => LASTING_FAULT.test(head);
    await this.#write(graph, body, { method: 'PUT', isFinal, ...request });
  }

  /** Sent once only: a second time would double the blank nodes. */
  async add(graph: GraphName, body: string): Promise<void> {
    await this.#write(graph, body, { method: 'POST', once: true });
  }

  async #write(graph: GraphName, given: string | LargeBody, request: Request): Promise<void> {
    const type = this.mediaType ?? MEDIA_TYPES[this.#isVirtuoso ? 'turtle' : 'ntriples'];
    const [body, patience] = typeof given === 'string' ? [this.adapt(given), 1] : [given, WHOLE_GRAPH];
    const headers = { 'content-type': type };
    this.#expectSuccess(await this.#send(this.#address(graph), { ...request, headers, body }, patience));
  }

  async remove(graph: string): Promise<void> {
    const reply = await this.#send(this.#address(graph), { method: 'DELETE' });
    if (reply.status !== 404) this.#expectSuccess(reply);
  }

  /** Sent once only: after a time-out, the store may still be at work on it. */
  async update(update: string, { isLong = false } = {}): Promise<void> {
    const body = String(new URLSearchParams({ update }));
    const request: Request = { method: 'POST', headers: FORM, body, once: true };
    this.#expectSuccess(await this.#send(this.endpoints.update, request, isLong ? WHOLE_GRAPH : 1));
  }

  /** The triples in a graph, or undefined when the store lets us neither query nor read it. */
  async size(graph: GraphName): Promise<number | undefined> {
    let count = this.#answersQueries ? await this.count(graph, '*', '?s ?p ?o') : undefined;
    this.#answersQueries = count !== undefined;
    if (count !== undefined) return count;
    count = 0;
    const triples = await this.read(graph);
    for await (const _ of triples ?? []) count++;
    return triples && count;
  }

  /** Undefined when the store does not answer the query. */
  async count(graph: GraphName, what: string, pattern: string): Promise<number | undefined> {
    const where = graph === undefined ? pattern : `GRAPH <${graph}> { ${pattern} }`;
    const reply = await this.#send(this.endpoints.query, {
      method: 'POST',
      headers: { ...FORM, accept: 'application/sparql-results+json' },
      body: String(new URLSearchParams({ query: `SELECT (COUNT(${what}) AS ?n) WHERE { ${where} }` })),
    });
    reply.close();
    const rows = reply.ok && valueAt(jsonIn(reply.head), 'results.bindings');
    return Array.isArray(rows) ? countOf(valueAt(rows[0], 'n.value')) : undefined;
  }

  /** A graph's triples, or undefined when the store doesn't let it be read. */
  async read(graph: GraphName): Promise<AsyncIterable<Quad> | Quad[] | undefined> {
    const reply = await this.#send(this.#address(graph), {
      headers: { accept: 'application/n-triples, text/turtle;q=0.9' },
    });
    if (reply.ok && !reply.isHtml) return this.#parse(reply);
    reply.close();
    if ([403, 405, 406, 501].includes(reply.status)) return undefined;
    if (reply.ok || reply.status === 404) return [];
    throw this.#failure(reply);
  }

  async *#parse(reply: Reply): AsyncGenerator<Quad> {
    const { StreamParser } = await import('n3');
    try {
      yield* pipeline(Readable.from(reply.chunks()), new StreamParser(), () => {});
    } catch (error) {
      const reason = this.#login.conceal(messageOf(error));
      throw new RemoteError(`What the store gave back is not Turtle (${reason}). Check its address.`, reply.url);
    }
  }

  #address(graph: GraphName): URL {
    const url = new URL(this.endpoints.data);
    const name = graph === undefined ? 'default' : `graph=${encodeURIComponent(graph)}`;
    url.search = url.search === '' ? name : `${url.search}&${name}`;
    return url;
  }

  async #send(url: URL, request: Request, patience = 1): Promise<Reply> {
    const timeout = (this.options.timeout ?? DEFAULT_HTTP_OPTIONS.timeout) * patience;
    const client = new HttpClient(url, { ...this.options, timeout });
    const signed: Request = { ...request, credentials: (at, method) => this.#login.headers(at, method) };
    const reply = await client.send(url, signed);
    this.#isVirtuoso ||= Boolean(reply.header('server')?.startsWith('Virtuoso'));
    if (![401, 403].includes(reply.status) || !this.#login.learn(reply)) return reply;
    reply.close();
    return client.send(url, signed);
  }

  #expectSuccess(reply: Reply): void {
    if (!reply.ok) throw this.#failure(reply);
    reply.close();
  }

  #failure(reply: Reply): RemoteError {
    let advice = '';
    if ([401, 403].includes(reply.status)) advice = this.#login.advice;
    else if ([404, 405, 415, 501].includes(reply.status)) advice = ADDRESS_ADVICE;
    else if (reply.status === 413) advice = 'Give a smaller --batch-size.';
    const said = reasonIn(this.#login.conceal(reply.head));
    return new StoreError(reply.failure(advice, said), reply.url, said);
  }
}

export const ADDRESS_ADVICE =
  'Name the address of the Graph Store Protocol: /sparql-graph-crud-auth for Virtuoso, /NAME/data for Fuseki, /store for Oxigraph.';
