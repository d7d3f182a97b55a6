import { CrosswalkError } from '../../findings/error.js';
import { counted, formatCount } from '../../findings/text.js';
import { nameBasedUuid } from '../../graph/mint.js';
import { Spool } from '../../syntax/spool.js';
import { RemoteError } from '../failure.js';
import type { HttpOptions } from '../http-options.js';
import { batches, type Pieces } from './batches.js';
import { Census } from './census.js';
import { ADDRESS_ADVICE, GraphStore, type GraphName } from './client.js';
import type { StoreTarget } from './target.js';

const BATCH_BYTES = 4 * 1024 * 1024;
const PROBE = '<urn:dcat-crosswalk:probe> <urn:dcat-crosswalk:probe> "probe" .\n';

export interface Loaded {
  /** As the store counts them. Undefined when it can't be read back. */
  triples: number | undefined;
  requests: number;
}

/** Replaces one graph of a store, so that readers see the old graph or the new one, and never a part. */
export class Loader {
  /** What the user should know before the load starts. */
  readonly cautions: string[] = [];
  readonly #store: GraphStore;
  /** The same for every load of a graph, so that each clears away what a killed one left. */
  readonly #staging: string;
  #canStage = true;

  private constructor(
    private readonly target: StoreTarget,
    options?: Partial<HttpOptions>,
  ) {
    this.#store = new GraphStore(target, options);
    this.#staging = `urn:dcat-crosswalk:staging:${nameBasedUuid('staging', target.graph ?? '')}`;
  }

  /** Tries the login, the writing, the reading back and the move with one triple, away from the real graph. */
  static async open(target: StoreTarget, options?: Partial<HttpOptions>): Promise<Loader> {
    const loader = new Loader(target, options);
    await loader.#rehearse();
    return loader;
  }

  /** The triples in the graph now, where the store tells. */
  size(): Promise<number | undefined> {
    return this.#store.size(this.target.graph);
  }

  async load(pieces: Pieces, signal?: AbortSignal): Promise<Loaded> {
    const census = new Census();
    const parts = batches(pieces, this.target.batchSize ?? BATCH_BYTES, census);
    const requests = await (this.#canStage ? this.#stageAndMove(parts, census, signal) : this.#sendWhole(parts));
    return { triples: await this.#readBack(this.target.graph, census), requests };
  }

  async #rehearse(): Promise<void> {
    const store = this.#store;
    const probe = `${this.#staging}:probe`;
    await store.refuseQueryPage();
    try {
      await store.replace(probe, PROBE);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      // A query endpoint may never answer a PUT.
      if (error.status === undefined)
        throw new RemoteError(`${error.reason} ${ADDRESS_ADVICE}`, store.endpoints.data, error);
      // A login may be good for one graph only, and some stores have no named graphs.
      if (![400, 403, 501].includes(error.status)) throw error;
      return this.#doWithoutStaging(`The store takes no staging graph (status ${error.status}).`);
    }
    try {
      const size = await store.size(probe);
      if (size === 0) {
        throw new RemoteError(
          `The store accepted a test triple but did not keep it. ${ADDRESS_ADVICE}`,
          store.endpoints.data,
        );
      }
      if (size === undefined)
        this.cautions.push('The store does not let the graph be read back, so the load is not confirmed.');
      if (!(await this.#moves(probe))) {
        this.#doWithoutStaging(
          'The store does not move graphs by SPARQL Update at the address tried; --update-url names another.',
        );
      }
    } finally {
      await this.#discard(probe);
      await this.#discard(this.#staging);
    }
  }

  async #moves(probe: string): Promise<boolean> {
    try {
      await this.#store.move(probe, this.#staging);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      return false;
    }
    return !(await this.#store.size(probe)) && (await this.#store.size(this.#staging)) !== 0;
  }

  #doWithoutStaging(reason: string): void {
    this.#canStage = false;
    this.cautions.push(
      `${reason} The graph will be replaced in one request. If that fails midway, only the store decides what is left.`,
    );
  }

  async #stageAndMove(parts: AsyncIterable<string>, census: Census, signal?: AbortSignal): Promise<number> {
    let requests = 0;
    try {
      for await (const part of parts) {
        await (requests++ === 0 ? this.#store.replace(this.#staging, part) : this.#store.add(this.#staging, part));
        signal?.throwIfAborted();
      }
      await this.#readBack(this.#staging, census);
    } catch (error) {
      await this.#discard(this.#staging);
      if (error instanceof CrosswalkError) error.message += ' The graph is as it was.';
      throw error;
    }
    // If the reply to this is lost, the store may still be moving, so the staging graph must be left alone.
    await this.#store.move(this.#staging, this.target.graph);
    return requests;
  }

  async #sendWhole(parts: AsyncIterable<string>): Promise<number> {
    const spool = new Spool();
    try {
      let length = 0;
      for await (const part of parts) {
        spool.add(Buffer.from(part));
        length += Buffer.byteLength(part);
      }
      await this.#store.replace(this.target.graph, { length, open: () => spool });
      return 1;
    } finally {
      spool.close();
    }
  }

  async #readBack(graph: GraphName, census: Census): Promise<number | undefined> {
    const size = await this.#store.size(graph);
    const least = census.least();
    // A store that infers, or whose default graph is the union of all, holds more than it was sent.
    if (size === undefined || size >= least) return size;
    const reason = `The store accepted ${counted(least, 'triple')}, but holds only ${formatCount(size)} of them.`;
    throw new RemoteError(reason, this.#store.endpoints.data);
  }

  /** Tidying up must not hide the error that led to it, and the next load tidies up too. */
  async #discard(graph: string): Promise<void> {
    await this.#store.remove(graph).catch(() => {});
  }
}
