// Hydra's paging tells of one page of a catalog, and would be untrue of anything that is made from it.
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, namespace, RDF_TYPE } from '../../graph/vocabulary.js';
import { RECORD_CLASSES } from './records.js';

export const HYDRA = 'http://www.w3.org/ns/hydra/core#';
export const hydra = namespace(HYDRA);
const CLASSES = ['Collection', 'PagedCollection', 'PartialCollectionView'].map(hydra);
const NEXT = ['next', 'nextPage'].map(hydra);
const PROPERTIES = [...NEXT, ...['member', 'view', 'totalItems', 'previous', 'previousPage'].map(hydra)];
const PARTS = ['view', 'search', 'mapping'].map(hydra);
/** Where one of these is a collection, it is the data that comes in pages. */
const DATA_CLASSES = [...RECORD_CLASSES, dcat('Distribution')];

function isPager(node: Resource): boolean {
  const pages = PROPERTIES.some((property) => node.has(property)) || CLASSES.some((type) => node.isA(type));
  return pages && !DATA_CLASSES.some((type) => node.isA(type));
}

export function removeHydraTerms(pager: Resource): void {
  for (const property of pager.properties.keys()) if (property.startsWith(HYDRA)) pager.take(property);
  removeWhere(pager, RDF_TYPE, ({ object }) => object.value.startsWith(HYDRA));
}

/** Takes the paging out of a graph. What else a collection says, as when it is the catalog too, stays. */
export function removePaging(graph: Graph, file: string, notes: Notes): void {
  const subjects = graph.subjects();
  const pagers = new Set(subjects.filter(isPager));
  const [first] = pagers;
  if (!first) return;
  for (const data of subjects.filter((one) => !pagers.has(one))) {
    for (const view of data.resources(hydra('view'))) pagers.delete(view);
  }
  if (pagers.size === 0) return;
  for (const pager of pagers) {
    for (const part of PARTS.flatMap((property) => pager.resources(property))) pagers.add(part);
  }
  const hasNext = [...pagers].some((pager) => NEXT.some((property) => pager.has(property)));
  notes.add('paging-left-out', first.origin ?? originAt({ file }), { severity: hasNext ? 'warning' : undefined });
  for (const pager of pagers) removeHydraTerms(pager);
}
