// Finds the records and catalogs in a whole graph.
import { pushTo } from '../../graph/multimap.js';
import { iris } from '../../graph/names.js';
import type { GraphView } from '../../graph/view.js';
import { dcat, dct, foaf } from '../../graph/vocabulary.js';

export const RECORD_CLASSES = iris('dcat:Dataset dcat:DatasetSeries dcat:DataService');
export const CATALOG = dcat('Catalog');
export const CATALOG_RECORD = dcat('CatalogRecord');
/** How a catalog lists what it holds, and the class that each property implies. */
export const LISTINGS = new Map([
  [dcat('dataset'), dcat('Dataset')],
  [dcat('service'), dcat('DataService')],
  [dcat('record'), CATALOG_RECORD],
]);

/** How a catalog holds other catalogs. */
const PARTS = iris('dcat:catalog dct:hasPart');
const TOPIC = foaf('primaryTopic');

export interface Contents<Node> {
  /** In the order of the file. */
  records: Node[];
  /** Those that are no part of another. */
  catalogs: Node[];
  /** Those that the others lead to. */
  subCatalogs: Node[];
  /** The class of a record that states none. */
  implied: Map<Node, string>;
  /** For each record, the catalog records that tell of it. */
  entries: Map<Node, Node[]>;
  /** The nodes that are written apart from something that links to them, each with the kind of IRI to mint for it. */
  linked: [node: Node, kind: string][];
}

function sortCatalogs<Node>(graph: GraphView<Node>, all: Node[]): Pick<Contents<Node>, 'catalogs' | 'subCatalogs'> {
  const partsOf = (one: Node): Node[] => PARTS.flatMap((property) => graph.objects(one, property));
  const wholesOf = (one: Node): Node[] => graph.objects(one, dct('isPartOf'));
  const isEmpty = (one: Node): boolean => isEmptyCatalog(graph, one);
  const inner = new Set(all.flatMap((one) => [...partsOf(one), ...wholesOf(one).filter(isEmpty)]));
  const [catalogs, reached] = [[] as Node[], new Set<Node>()];
  // Of catalogs that are parts of each other, the first stands for the rest.
  for (const catalog of [...all.filter((one) => !inner.has(one)), ...all]) {
    if (reached.has(catalog)) continue;
    catalogs.push(catalog);
    const own = new Set([catalog]);
    for (const one of own) {
      reached.add(one);
      for (const next of [...partsOf(one), ...wholesOf(one).filter(isEmpty)]) {
        if (graph.isA(next, CATALOG) && !reached.has(next)) own.add(next);
      }
    }
  }
  for (const catalog of catalogs) reached.delete(catalog);
  return { catalogs, subCatalogs: [...reached] };
}

export const hasRecordClass = <Node>(graph: GraphView<Node>, node: Node): boolean =>
  RECORD_CLASSES.some((type) => graph.isA(node, type));

const isEmptyCatalog = <Node>(graph: GraphView<Node>, node: Node): boolean =>
  ![...LISTINGS.keys(), ...PARTS].some((property) => graph.has(node, property));

export function findContents<Node>(graph: GraphView<Node>): Contents<Node> {
  const listed = new Map<Node, string>();
  const allCatalogs: Node[] = [];
  for (const subject of graph.subjects()) {
    graph.eachLink(subject, (object, property) => {
      const implies = LISTINGS.get(property);
      if (implies && object !== subject) listed.set(object, implies);
    });
  }

  const [implied, candidates, allEntries] = [new Map<Node, string>(), new Set<Node>(), [] as Node[]];
  for (const node of graph.subjects()) {
    const isEntry = graph.isA(node, CATALOG_RECORD) || listed.get(node) === CATALOG_RECORD;
    const isOwnEntry =
      isEntry && hasRecordClass(graph, node) && graph.objects(node, TOPIC).every((one) => one === node);
    // Every catalog is a dataset, and may say so. One that holds nothing, and is listed as a dataset, is a record.
    const isListedData = listed.has(node) && hasRecordClass(graph, node) && isEmptyCatalog(graph, node);
    if (graph.isA(node, CATALOG) && !isListedData) allCatalogs.push(node);
    else if (isEntry && !isOwnEntry) allEntries.push(node);
    else if (hasRecordClass(graph, node)) candidates.add(node);
    else if (listed.has(node) || graph.has(node, dcat('distribution'))) {
      candidates.add(node);
      implied.set(node, listed.get(node) ?? dcat('Dataset'));
    }
  }

  const { catalogs, subCatalogs } = sortCatalogs(graph, allCatalogs);
  const [tops, targets] = [new Set(catalogs), new Set<Node>()];
  for (const subject of graph.subjects()) {
    graph.eachLink(subject, (object, property) => {
      if (object === subject || property === TOPIC || (LISTINGS.has(property) && tops.has(subject))) return;
      if (candidates.has(object)) targets.add(object);
    });
  }
  for (const node of targets) {
    if (listed.has(node)) continue;
    const isService = RECORD_CLASSES.find((type) => graph.isA(node, type)) === dcat('DataService');
    // An unnamed service that only a distribution mentions is a detail of that distribution. A node with no more than
    // an identifier only refers to something that is described elsewhere.
    if ((isService && graph.isBlank(node)) || graph.hasOnly(node, dct('identifier'))) candidates.delete(node);
  }
  const records = [...candidates].sort((a, b) => graph.startLine(a) - graph.startLine(b));

  const linked: Contents<Node>['linked'] = [];
  const name = (node: Node, kind: string): unknown => graph.isBlank(node) && linked.push([node, kind]);
  for (const record of records)
    if (targets.has(record) || graph.has(record, dcat('seriesMember'))) name(record, 'dataset');
  const entries = new Map<Node, Node[]>();
  for (const entry of allEntries) {
    const topic = graph.objects(entry, TOPIC).find((one) => candidates.has(one));
    if (topic === undefined) continue;
    pushTo(entries, topic, entry);
    if (listed.has(entry)) name(entry, 'record');
  }
  for (const one of subCatalogs)
    if ([...LISTINGS.keys()].some((property) => graph.has(one, property))) name(one, 'catalog');
  return { records, catalogs, subCatalogs, implied, entries, linked };
}
