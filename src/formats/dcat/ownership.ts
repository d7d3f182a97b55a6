// Which record or catalog each subject of a file goes with.
import { NumberList, NumberLists } from '../../graph/number-lists.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import type { Contents } from './records.js';

/** Where the walk from a record or a catalog stops. A catalog's goes on into the catalogs that are its parts. */
const Bound = { none: 0, forRecords: 1, forAll: 2 } as const;

export class Ownership {
  /** By root: the subjects that no record leads to, but that say something of it, such as its catalog record. */
  readonly attached = new NumberLists();
  /** Subjects that have nothing to do with any record. Those that another one leads to are not listed. */
  readonly strays = new NumberList();
  readonly #catalogs: Set<number>;
  readonly #bounds: Uint8Array;
  readonly #shared: Uint8Array;
  /** The first root that leads to each subject. */
  readonly #owners: Uint32Array;
  /** The subjects in the order in which they got an owner. */
  readonly #owned = new NumberList();

  /** @param withheld Nodes that are a part of no public record. */
  constructor(
    private readonly graph: SpooledGraph,
    { records, catalogs, subCatalogs, entries }: Contents<number>,
    private readonly withheld: ReadonlySet<number>,
  ) {
    this.#catalogs = new Set(catalogs);
    this.#bounds = new Uint8Array(graph.size + 1);
    this.#shared = new Uint8Array(graph.size + 1);
    this.#owners = new Uint32Array(graph.size + 1);
    for (const node of subCatalogs) this.#bounds[node] = Bound.forRecords;
    for (const nodes of [records, catalogs, withheld, ...entries.values()]) {
      for (const node of nodes) this.#bounds[node] = Bound.forAll;
    }
    for (const [record, own] of entries) for (const entry of own) this.attached.push(record, entry);
    for (const root of [...[...records, ...catalogs].filter((one) => !withheld.has(one)), ...withheld]) {
      for (const start of [root, ...this.attached.get(root)]) this.#claim(start, root);
    }
    this.#placeTheRest();
  }

  isCatalog(root: number): boolean {
    return this.#catalogs.has(root);
  }

  /** Whether a node belongs to another piece than that of `root`. */
  isBound(node: number, root: number): boolean {
    const bound = this.#bounds[node];
    return bound === Bound.forAll || (bound === Bound.forRecords && !this.isCatalog(root));
  }

  /** Whether more than one record leads to it. */
  isShared(node: number): boolean {
    return this.#shared[node] === 1;
  }

  #claim(start: number, owner: number): void {
    const [graph, owners, owned] = [this.graph, this.#owners, this.#owned];
    const meet = (object: number): void => {
      if (!graph.isSubject(object) || this.isBound(object, owner)) return;
      if (owners[object] === 0) {
        owners[object] = owner;
        owned.push(object);
      } else if (owners[object] !== owner) this.#shared[object] = 1;
    };
    if (owners[start] === 0) owned.push(start);
    owners[start] = owner;
    let next = owned.length;
    for (graph.eachLink(start, meet); next < owned.length; next++) graph.eachLink(owned.get(next), meet);
  }

  #placeTheRest(): void {
    const [graph, owners, withheld] = [this.graph, this.#owners, this.withheld];
    const [rest, mentioners] = [new NumberList(), new NumberLists()];
    for (const subject of graph.subjects()) {
      if (owners[subject] !== 0) continue;
      rest.push(subject);
      graph.eachLink(subject, (object) => mentioners.push(object, subject));
    }
    // The list grows as it is walked, so what mentions an attached subject is attached in turn.
    // What mentions anything withheld goes with that, whatever else it mentions.
    for (const takesAll of withheld.size > 0 ? [false, true] : [true]) {
      for (const owned of rest.length > 0 ? this.#owned : []) {
        const owner = owners[owned] as number;
        for (const subject of takesAll || withheld.has(owner) ? mentioners.get(owned) : []) {
          if (owners[subject] !== 0) continue;
          this.attached.push(owner, subject);
          this.#claim(subject, owner);
        }
      }
    }
    this.#spreadSharing();
    for (const isOutermost of [true, false]) {
      for (const subject of rest) {
        if (owners[subject] !== 0 || (isOutermost && mentioners.has(subject))) continue;
        this.strays.push(subject);
        this.#claim(subject, subject);
      }
    }
  }

  /** What a shared node leads to is shared too. */
  #spreadSharing(): void {
    const [shared, waiting] = [this.#shared, new NumberList()];
    shared.forEach((isShared, node) => isShared && waiting.push(node));
    for (const subject of waiting) {
      this.graph.eachLink(subject, (object) => {
        if (shared[object] || this.#bounds[object]) return;
        shared[object] = 1;
        waiting.push(object);
      });
    }
  }
}
