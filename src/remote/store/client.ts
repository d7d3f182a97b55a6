import { Readable } from 'node:stream';
import { messageOf } from '../../findings/error.js';
import { isJsonObject } from '../../syntax/json-value.js';
import type { LargeBody } from '../download.js';
import { RemoteError } from '../failure.js';
import { DEFAULT_HTTP_OPTIONS, type HttpOptions } from '../http-options.js';
import { HttpClient, type Request } from '../http.js';
import type { Reply } from '../reply.js';
import { Login } from './login.js';
import { endpointsOf, type Endpoints, type StoreTarget } from './target.js';

/** A graph's IRI, or undefined for the default graph. */
export type GraphName = string | undefined;

/** N-Triples is Turtle too, and some builds of Virtuoso refuse it under its own name. */
const TURTLE = { 'content-type': 'text/turtle' };
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
/** Work on a whole graph keeps a store silent for longer than a batch does: this many time-outs. */
const WHOLE_GRAPH = 10;

function countIn(json: string): number | undefined {
  try {
    const { results } = JSON.parse(json) as { results?: { bindings?: { n?: unknown }[] } };
    const term = results?.bindings?.[0]?.n;
    return isJsonObject(term) && /^\d+$/.test(String(term['value'])) ? Number(term['value']) : undefined;
  } catch {
    return undefined;
  }
}

/** The SPARQL Graph Store Protocol, with the one update and the one query that a safe load needs. */
export class GraphStore {
  readonly endpoints: Endpoints;
  readonly #login: Login;
  #answersQueries = true;

  constructor(
    target: StoreTarget,
    private readonly options: Partial<HttpOptions> = {},
  ) {
    this.endpoints = endpointsOf(target);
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

  async replace(graph: GraphName, body: string | LargeBody): Promise<void> {
    const patience = typeof body === 'string' ? 1 : WHOLE_GRAPH;
    this.#expectSuccess(await this.#send(this.#address(graph), { method: 'PUT', headers: TURTLE, body }, patience));
  }

  /** Sent once only: a second time would double the blank nodes. */
  async add(graph: GraphName, body: string): Promise<void> {
    this.#expectSuccess(await this.#send(this.#address(graph), { method: 'POST', headers: TURTLE, body, once: true }));
  }

  async remove(graph: string): Promise<void> {
    const reply = await this.#send(this.#address(graph), { method: 'DELETE' });
    if (reply.status !== 404) this.#expectSuccess(reply);
  }

  /** Sent once only: Virtuoso would move the emptied graph over the full one. */
  async move(from: string, to: GraphName): Promise<void> {
    const body = new URLSearchParams({ update: `MOVE <${from}> TO ${to === undefined ? 'DEFAULT' : `<${to}>`}` });
    const request: Request = { method: 'POST', headers: FORM, body: String(body), once: true };
    this.#expectSuccess(await this.#send(this.endpoints.update, request, WHOLE_GRAPH));
  }

  /** The triples in a graph, or undefined when the store lets us neither query nor read it. */
  async size(graph: GraphName): Promise<number | undefined> {
    const counted = this.#answersQueries ? await this.#countByQuery(graph) : undefined;
    this.#answersQueries = counted !== undefined;
    return counted ?? this.#countByReading(graph);
  }

  async #countByQuery(graph: GraphName): Promise<number | undefined> {
    const pattern = graph === undefined ? '?s ?p ?o' : `GRAPH <${graph}> { ?s ?p ?o }`;
    const reply = await this.#send(this.endpoints.query, {
      method: 'POST',
      headers: { ...FORM, accept: 'application/sparql-results+json' },
      body: String(new URLSearchParams({ query: `SELECT (COUNT(*) AS ?n) WHERE { ${pattern} }` })),
    });
    reply.close();
    return reply.ok ? countIn(reply.head) : undefined;
  }

  async #countByReading(graph: GraphName): Promise<number | undefined> {
    const reply = await this.#send(this.#address(graph), {
      headers: { accept: 'application/n-triples, text/turtle;q=0.9' },
    });
    if (!reply.ok || reply.isHtml) {
      reply.close();
      if ([403, 405, 406, 501].includes(reply.status)) return undefined;
      if (reply.ok || reply.status === 404) return 0;
      throw this.#failure(reply);
    }
    const { StreamParser } = await import('n3');
    let count = 0;
    try {
      for await (const _ of Readable.from(reply.chunks()).pipe(new StreamParser())) count++;
    } catch (error) {
      const reason = this.#login.conceal(messageOf(error));
      throw new RemoteError(`What the store gave back is not Turtle (${reason}). Check its address.`, reply.url);
    }
    return count;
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
    return reply.failure(
      advice,
      reply.gist((text) => this.#login.conceal(text)),
    );
  }
}

export const ADDRESS_ADVICE =
  'Name the address of the Graph Store Protocol: /sparql-graph-crud-auth for Virtuoso, /NAME/data for Fuseki, /store for Oxigraph.';
