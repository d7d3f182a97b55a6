// The links from catalogs to a record, in RDF.
import type { Resource } from '../../graph/graph.js';
import { dcat } from '../../graph/vocabulary.js';
import { MAIN_CATALOG, type HeldCatalog, type Listing } from '../format.js';
import { CATALOG_RECORD, LISTINGS } from './records.js';

export interface CatalogLink {
  /** As in a `Listing`. */
  catalog: string;
  property: string;
  member: Resource;
}

function propertiesFor(member: Resource): string[] {
  return [...LISTINGS].flatMap(([property, type]) => (member.isA(type) ? property : []));
}

/** @param roots The record, then whatever else is written with it. */
export function catalogLinks(roots: Resource[], listings: Listing[] = [{ catalog: MAIN_CATALOG }]): CatalogLink[] {
  const [record] = roots;
  const entries = roots.filter((root) => root !== record && root.isA(CATALOG_RECORD));
  return listings.flatMap(({ catalog, property, entry }) => {
    const members = entry === undefined ? roots.slice(0, 1) : roots.filter(({ value }) => value === entry);
    if (property !== undefined) return members.map((member) => ({ catalog, property, member }));
    return [...members, ...entries].flatMap((member) =>
      propertiesFor(member).map((one) => ({ catalog, property: one, member })),
    );
  });
}

/** A profile wants the class that a link implies stated. A series is a dataset, so one that is listed as such can be. */
export function stateListedClasses(roots: Resource[], listings: Listing[] | undefined): void {
  for (const { property, member } of listings ? catalogLinks(roots, listings) : []) {
    const type = LISTINGS.get(property) as string;
    const isSeries = type === dcat('Dataset') && member.isA(dcat('DatasetSeries'));
    if (isSeries || (type === CATALOG_RECORD && member !== roots[0])) member.addType(type);
  }
}

/** The links as a profile takes them: to whatever lacks the class that its link implies, there is that of its own class. */
export function fittedLinks(links: CatalogLink[]): CatalogLink[] {
  return links.flatMap((link) => {
    const properties = propertiesFor(link.member);
    return properties.includes(link.property) ? link : properties.map((property) => ({ ...link, property }));
  });
}

/** A part that is written holds its own records. Those of any other are left to the catalog that it was a part of. */
export function catalogIris(catalogs: HeldCatalog[]): Map<string, string> {
  const iris = new Map<string, string>();
  for (const { root, keys } of catalogs) {
    const written = new Set(root.graph.subjects().flatMap((one) => (one.isA(dcat('Catalog')) ? one.value : [])));
    for (const key of keys) if (written.has(key) || !iris.has(key)) iris.set(key, written.has(key) ? key : root.value);
  }
  return iris;
}
