import { randomUUID } from 'node:crypto';
import { nameBasedUuid } from '../../graph/mint.js';
import { asFailure, RemoteError } from '../failure.js';
import type { GraphName, GraphStore } from './client.js';

const URN = 'urn:dcat-crosswalk';
export const PROBE = `<${URN}:probe> <${URN}:probe> "probe" .\n`;

/** For a step whose failure must not hide another error, or that a store need not be able to do. */
export async function succeeds(step: Promise<unknown>): Promise<boolean> {
  return !((await step.catch(asFailure)) instanceof RemoteError);
}

/**
 * The graphs that one load works in. No other load has their names, so one that outlives its run can't add to its
 * successor's. A register in the store lists the loads of each graph, so that the next can clear away a killed one.
 */
export class Staging {
  readonly graph: string;
  /** For trying triples out. */
  readonly trial: string;
  /**
   * The copy drops this graph first, and so fails once a later load has dropped it. A copy that was held up on its way
   * would otherwise replace the later load's result.
   */
  readonly #permit: string;
  readonly #register: string;

  constructor(
    private readonly store: GraphStore,
    private readonly target: GraphName,
    private readonly id: string = randomUUID(),
  ) {
    this.graph = `${URN}:staging:${id}`;
    this.trial = `${this.graph}:probe`;
    this.#permit = `${URN}:permit:${id}`;
    this.#register = `${URN}:loads:${nameBasedUuid('staging', target ?? '')}`;
  }

  get #entry(): string {
    return `GRAPH <${this.#register}> { <${this.graph}> <${URN}:load> "${this.id}" }`;
  }

  /** The loads that began earlier and have not cleared their graphs away. */
  async predecessors(): Promise<Staging[]> {
    const ids: string[] = [];
    const read = async (): Promise<void> => {
      for await (const { object } of (await this.store.read(this.#register)) ?? []) ids.push(object.value);
    };
    await succeeds(read());
    return ids.filter((id) => /^[\da-f-]{36}$/.test(id)).map((id) => new Staging(this.store, this.target, id));
  }

  /** Enters the load in the register, and permits one copy. Virtuoso drops only what was created, Jena only triples. */
  open(): Promise<void> {
    const permit = `<${this.#permit}>`;
    return this.store.update(
      `CREATE SILENT GRAPH ${permit} ; INSERT DATA { ${this.#entry} GRAPH ${permit} { ${PROBE} } }`,
    );
  }

  async revoke(): Promise<void> {
    await succeeds(this.store.update(`DROP SILENT GRAPH <${this.#permit}>`));
  }

  /** A copy, unlike a move, can be checked and repeated. Neither is atomic in Virtuoso. */
  copy(from: string, to: GraphName, needsPermit: boolean): Promise<void> {
    const copy = `COPY <${from}> TO ${to === undefined ? 'DEFAULT' : `<${to}>`}`;
    return this.store.update(needsPermit ? `DROP GRAPH <${this.#permit}> ; ${copy}` : copy, { isLong: true });
  }

  /** What can't be removed stays in the register. */
  async clear(): Promise<void> {
    const { store } = this;
    if ((await succeeds(store.remove(this.graph))) && (await succeeds(store.remove(this.trial)))) await this.leave();
  }

  /** Undoes `open`. */
  async leave(): Promise<void> {
    await succeeds(this.store.update(`DROP SILENT GRAPH <${this.#permit}> ; DELETE DATA { ${this.#entry} }`));
  }

  /** Release 0.1.0 has one staging graph for all loads of a graph, and no register. */
  async clearUnregistered(): Promise<void> {
    await succeeds(this.store.remove(`${URN}:staging:${nameBasedUuid('staging', this.target ?? '')}`));
  }
}
