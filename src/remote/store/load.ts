import { setImmediate } from 'node:timers/promises';
import { CrosswalkError } from '../../findings/error.js';
import { counted, formatCount } from '../../findings/text.js';
import { Spool } from '../../syntax/spool.js';
import { RemoteError } from '../failure.js';
import { DEFAULT_HTTP_OPTIONS, type HttpOptions } from '../http-options.js';
import { batches, type Pieces } from './batches.js';
import { ExpectedTripleCount } from './expected-triple-count.js';
import { GraphStore, type GraphName } from './client.js';
import { describeRefusals, findRefusals, isRefusal, without, type Loadable } from './refusals.js';
import { probeCapabilities, type Capabilities } from './capabilities.js';
import { Staging, succeeds } from './staging.js';
import type { StoreTarget } from './target.js';

const BATCH_BYTES = 4 * 1024 * 1024;
/** How many refused triples are looked for: to name them, and to leave them out. Each takes some twenty requests. */
const MOST_REFUSED = { named: 5, leftOut: 1000 };

export interface Loaded {
  /** As the store counts them. Undefined when it can't be read back. */
  triples: number | undefined;
  requests: number;
}

export interface LoadOptions {
  /** Whether to go on without the triples that the store refuses. */
  mayLeaveOut?: boolean;
  signal?: AbortSignal | undefined;
  /** Throws when this load has lost its right to the graph. */
  checkClaim?(): Promise<void>;
  /** The last step that can fail with the graph as it was. */
  beforeReplacing?(): Promise<void>;
}

/** Replaces one graph of a store, so that a load that fails on its way leaves the old graph. */
export class Loader {
  /** A sentence for each triple that the store refused, and that was left out. */
  readonly refused: string[] = [];

  private constructor(
    readonly store: GraphStore,
    private readonly target: StoreTarget,
    private readonly capabilities: Capabilities,
    private readonly retries: number,
  ) {}

  /** Tries the store out, so that a wrong login or address shows before any work is done. */
  static async open(target: StoreTarget, options?: Partial<HttpOptions>): Promise<Loader> {
    const store = new GraphStore(target, options);
    const capabilities = await probeCapabilities(store, new Staging(store, target.graph));
    return new Loader(store, target, capabilities, options?.retries ?? DEFAULT_HTTP_OPTIONS.retries);
  }

  get cautions(): string[] {
    return this.capabilities.cautions;
  }

  /** The triples in the graph now, where the store tells. */
  size(): Promise<number | undefined> {
    return this.store.size(this.target.graph);
  }

  async load(output: Loadable, options: LoadOptions = {}): Promise<Loaded> {
    if (!this.capabilities.copies) return this.#sendWhole(output, options);
    const staging = new Staging(this.store, this.target.graph);
    // Read before the claim is checked, so that it can't list a load that has a later claim.
    const predecessors = await staging.predecessors();
    let staged: Loaded;
    try {
      await options.checkClaim?.();
      for (const predecessor of predecessors) await predecessor.revoke();
      await succeeds(staging.open());
      staged = await this.#stageTaken(staging, output, options);
      await this.#lastChecks(options);
    } catch (error) {
      await staging.clear();
      if (error instanceof CrosswalkError) error.message += ' The graph is as it was.';
      throw error;
    }
    const triples = await this.#copy(staging, staged.triples, options);
    // Not before now: the store may still have been copying from a predecessor's graph.
    for (const done of [staging, ...predecessors]) await done.clear();
    await staging.clearUnregistered();
    return { ...staged, triples };
  }

  async #lastChecks({ beforeReplacing, checkClaim, signal }: LoadOptions): Promise<void> {
    await beforeReplacing?.();
    await checkClaim?.();
    // Node hears a signal only after the replies that came with it. Two turns have a whole poll between them.
    for (let turn = 0; turn < 2; turn++) await setImmediate();
    signal?.throwIfAborted();
  }

  /** Stages the output, or where that is allowed, as much of it as the store takes. */
  async #stageTaken(staging: Staging, output: Loadable, options: LoadOptions): Promise<Loaded> {
    try {
      return await this.#stage(staging, output, options);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      const most = options.mayLeaveOut ? MOST_REFUSED.leftOut : MOST_REFUSED.named;
      const refusals = await findRefusals(this.store, staging.trial, output, most);
      if (refusals.size === 0) throw error;
      const sentences = await describeRefusals(refusals, output);
      if (options.mayLeaveOut && refusals.size < most) {
        this.refused.push(...sentences);
        return this.#stage(staging, without(refusals, output), options);
      }
      const advice = options.mayLeaveOut
        ? `It refuses ${formatCount(most)} triples or more.`
        : 'To load without what it refuses, add --accept-incomplete.';
      throw new RemoteError([...sentences.slice(0, MOST_REFUSED.named), advice].join(' '), this.store.endpoints.data);
    }
  }

  async #stage({ graph }: Staging, pieces: Pieces, { signal }: LoadOptions): Promise<Loaded> {
    const expected = new ExpectedTripleCount();
    let requests = 0;
    for await (const part of batches(pieces, this.target.batchSize ?? BATCH_BYTES, expected)) {
      // A request that was cut off could still reach the graph after it is removed, so the signal waits for its turn.
      signal?.throwIfAborted();
      await (requests++ === 0 ? this.store.replace(graph, part) : this.store.add(graph, part));
    }
    return { triples: await this.#readBack(graph, expected), requests };
  }

  /** Copies until the graph is as large as the staging graph, which stays if that is never so. */
  async #copy(staging: Staging, staged: number | undefined, options: LoadOptions): Promise<number | undefined> {
    const { store, target } = this;
    for (let tries = 0; ; tries++) {
      try {
        if (tries > 0) await this.#renew(staging, staged, options);
        await staging.copy(staging.graph, target.graph, this.capabilities.copies === 'with a permit');
        const size = await this.size();
        // The default graph may be the union of all, or hold what the store infers.
        if (size === undefined || staged === undefined || size === staged) return size;
        if (target.graph === undefined && size > staged) return size;
        const reason = `The store copied ${counted(staged, 'triple')}, but the graph holds ${formatCount(size)}.`;
        throw new RemoteError(reason, store.endpoints.data, { status: 500 });
      } catch (error) {
        // With any other fault, the store may still be copying.
        if (error instanceof RemoteError && error.status === 500 && tries < this.retries) continue;
        if (error instanceof RemoteError)
          error.message += ` The graph may be incomplete. The whole result stays in <${staging.graph}> until a load succeeds.`;
        else await staging.clear();
        throw error;
      }
    }
  }

  async #renew(staging: Staging, staged: number | undefined, { checkClaim }: LoadOptions): Promise<void> {
    await succeeds(staging.open());
    await checkClaim?.();
    if ((await this.store.size(staging.graph)) !== staged)
      throw new CrosswalkError('Another load of this graph has begun, and has removed what this one had staged.');
  }

  async #sendWhole(pieces: Pieces, options: LoadOptions): Promise<Loaded> {
    const [spool, expected] = [new Spool(), new ExpectedTripleCount()];
    try {
      let length = 0;
      for await (const part of batches(pieces, BATCH_BYTES, expected)) {
        const bytes = Buffer.from(this.store.adapt(part));
        spool.add(bytes);
        length += bytes.length;
      }
      await this.#lastChecks(options);
      await this.store.replace(this.target.graph, { length, open: () => spool });
      return { triples: await this.#readBack(this.target.graph, expected), requests: 1 };
    } finally {
      spool.close();
    }
  }

  async #readBack(graph: GraphName, expected: ExpectedTripleCount): Promise<number | undefined> {
    const size = await this.store.size(graph);
    const least = expected.least();
    // A store that infers, or whose default graph is the union of all, holds more than it was sent.
    if (size === undefined || size >= least) return size;
    const reason = `The store accepted ${counted(least, 'triple')}, but holds only ${formatCount(size)} of them.`;
    throw new RemoteError(reason, this.store.endpoints.data);
  }
}
