// Hydra's paging tells of one page of a catalog, and would be untrue of anything that is made from it.
import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, namespace, RDF_TYPE } from '../../graph/vocabulary.js';
import { LineOrigin } from '../../syntax/rdf/line-origin.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import { RECORD_CLASSES } from './records.js';

export const HYDRA = 'http://www.w3.org/ns/hydra/core#';
export const hydra = namespace(HYDRA);
const CLASSES = ['Collection', 'PagedCollection', 'PartialCollectionView'].map(hydra);
const NEXT = ['next', 'nextPage'].map(hydra);
const PROPERTIES = [...NEXT, ...['member', 'view', 'totalItems', 'previous', 'previousPage'].map(hydra)];
const PARTS = ['view', 'search', 'mapping'].map(hydra);
/** Where one of these is a collection, it is the data that comes in pages. */
const DATA_CLASSES = [...RECORD_CLASSES, dcat('Distribution')];

function isPager(graph: SpooledGraph, node: number): boolean {
  const pages = PROPERTIES.some((one) => graph.has(node, one)) || CLASSES.some((type) => graph.isA(node, type));
  return pages && !DATA_CLASSES.some((type) => graph.isA(node, type));
}

export function removeHydraTerms(pager: Resource): void {
  for (const property of pager.properties.keys()) if (property.startsWith(HYDRA)) pager.take(property);
  removeWhere(pager, RDF_TYPE, ({ object }) => object.value.startsWith(HYDRA));
}

/** Takes the paging out of a graph. What else a collection says, as when it is the catalog too, stays. */
export function removePaging(graph: SpooledGraph, notes: Notes): void {
  if (!graph.terms.some((term) => PROPERTIES.includes(term)) && !CLASSES.some((type) => graph.find(type))) return;
  const pagers = new Set<number>();
  for (const node of graph.subjects()) if (isPager(graph, node)) pagers.add(node);
  const [first] = pagers;
  if (!first) return;
  for (const data of graph.subjects()) {
    for (const view of graph.objects(data, hydra('view'))) if (!isPager(graph, data)) pagers.delete(view);
  }
  if (pagers.size === 0) return;
  for (const pager of pagers) {
    for (const part of PARTS.flatMap((property) => graph.objects(pager, property))) pagers.add(part);
  }
  const hasNext = [...pagers].some((pager) => NEXT.some((property) => graph.has(pager, property)));
  notes.add('paging-left-out', new LineOrigin(graph.file, graph.line(first)), {
    severity: hasNext ? 'warning' : undefined,
  });
  for (const pager of pagers) {
    graph.remove(pager, (property, { node }) =>
      (property === RDF_TYPE ? graph.iriOf(node) : property).startsWith(HYDRA),
    );
  }
}
