// Which catalogs of a file list each record. That goes with the record, since a catalog may list millions.
import { NumberLists } from '../../graph/number-lists.js';
import { dcat } from '../../graph/vocabulary.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import type { Listing } from '../format.js';
import { LISTINGS, type Contents } from './records.js';

const PROPERTIES = [...LISTINGS.keys()];

export class Listings {
  /** For each record and catalog record, the places in `#links` of the links to it. */
  readonly #linksTo = new NumberLists();
  readonly #links: Listing[] = [];
  /** What every record of the file has. Absent when the file has no catalog. */
  readonly #common: Listing[] | undefined;

  constructor(
    private readonly graph: SpooledGraph,
    { catalogs, subCatalogs }: Contents<number>,
  ) {
    const tops = new Set(catalogs);
    const inner = new Set([...catalogs, ...subCatalogs].flatMap((node) => graph.objects(node, dcat('catalog'))));
    for (const node of [...catalogs, ...subCatalogs]) {
      const isPart = !tops.has(node) && !inner.has(node);
      for (const property of PROPERTIES) {
        const members = graph.objects(node, property);
        if (members.length === 0) continue;
        const catalog = tops.has(node) ? this.keyOf(node) : graph.iriOf(node);
        const place = this.#links.push({ catalog, property, isPart }) - 1;
        for (const member of members) this.#linksTo.push(member, place);
      }
    }
    // A file's only catalog holds all its records, unless it says which.
    const holders = this.#links.length === 0 && catalogs.length === 1 ? catalogs : [];
    this.#common = catalogs.length > 0 ? holders.map((node) => ({ catalog: this.keyOf(node) })) : undefined;
  }

  /** A catalog's IRI may be known only once all input is read. */
  keyOf(catalog: number): string {
    return `${catalog} ${this.graph.file}`;
  }

  /** @param attached The record's catalog records are among them. */
  of(record: number, attached: number[]): Listing[] | undefined {
    if (!this.#common) return undefined;
    const linksTo = (node: number): Listing[] => this.#linksTo.get(node).map((place) => this.#links[place] as Listing);
    const ofEntries = attached.flatMap((node) =>
      linksTo(node).map((link) => ({ ...link, entry: this.graph.iriOf(node) })),
    );
    return [...this.#common, ...linksTo(record), ...ofEntries];
  }
}
