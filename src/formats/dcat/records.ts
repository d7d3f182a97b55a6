// Finds the records and catalogs in a whole graph.
import type { Graph, Resource } from '../../graph/graph.js';
import { mintIri } from '../../graph/mint.js';
import { pushTo } from '../../graph/multimap.js';
import { iris } from '../../graph/names.js';
import { hasOnly } from '../../graph/statements.js';
import { dcat, dct, foaf, RDF_TYPE } from '../../graph/vocabulary.js';

export const RECORD_CLASSES = iris('dcat:Dataset dcat:DatasetSeries dcat:DataService');
export const CATALOG = dcat('Catalog');
export const CATALOG_RECORD = dcat('CatalogRecord');
/** How a catalog lists what it holds, and the class that each property implies. */
export const LISTINGS = new Map([
  [dcat('dataset'), dcat('Dataset')],
  [dcat('service'), dcat('DataService')],
  [dcat('record'), CATALOG_RECORD],
]);

export interface Contents {
  /** In the order of the file. */
  records: Resource[];
  /** Those that are no part of another. */
  catalogs: Resource[];
  /** The class of a record that states none. */
  implied: Map<Resource, string>;
  /** For each record, the catalog records that tell of it. */
  entries: Map<Resource, Resource[]>;
}

/** Where a record's description starts. Other records may have said something of it before. */
export function lineOfRecord(record: Resource): number {
  return (record.statements(RDF_TYPE)[0]?.origin ?? record.origin)?.position().line ?? 1;
}

function topCatalogs(catalogs: Resource[]): Resource[] {
  const parts = new Set(
    catalogs.flatMap((one) => [...one.resources(dcat('catalog')), ...one.resources(dct('hasPart'))]),
  );
  const wholes = new Set(catalogs.flatMap((one) => one.resources(dct('isPartOf'))));
  const tops = catalogs.filter((one) => !parts.has(one) && !(wholes.has(one) && !listsAnything(one)));
  return tops.length > 0 ? tops : catalogs.slice(0, 1);
}

function listsAnything(catalog: Resource): boolean {
  return [...LISTINGS.keys(), dcat('catalog'), dct('hasPart')].some((property) => catalog.has(property));
}

/** Records are written apart, so a blank one that another links to needs a name. */
function nameLinked(nodes: Resource[], kind: string, base: string | undefined): void {
  for (const node of nodes) {
    if (node.termType !== 'BlankNode') continue;
    const names = [dct('identifier'), dct('title'), dct('description')].map((property) => node.text(property) ?? '');
    names.push(node.first(foaf('primaryTopic'))?.value ?? '');
    let iri = mintIri(base, kind, ...names);
    if (node.graph.find({ termType: 'NamedNode', value: iri })) iri = mintIri(base, kind, ...names, node.value);
    node.graph.rename(node, iri);
  }
}

export function findContents(graph: Graph, base: string | undefined): Contents {
  const subjects = graph.subjects();
  const catalogs = topCatalogs(subjects.filter((one) => one.isA(CATALOG)));
  const tops = new Set(catalogs);
  const listed = new Map<Resource, string>();
  const linked = new Set<Resource>();
  for (const subject of subjects) {
    for (const [property, statements] of subject.properties) {
      const implies = LISTINGS.get(property);
      for (const { object } of statements) {
        if (object.termType === 'Literal' || object === subject) continue;
        if (implies) listed.set(object, implies);
        if (!(implies && tops.has(subject)) && property !== foaf('primaryTopic')) linked.add(object);
      }
    }
  }

  const implied = new Map<Resource, string>();
  const records = subjects.filter((node) => {
    if (node.isA(CATALOG) || node.isA(CATALOG_RECORD) || listed.get(node) === CATALOG_RECORD) return false;
    const stated = RECORD_CLASSES.find((type) => node.isA(type));
    const type = stated ?? listed.get(node) ?? (node.has(dcat('distribution')) ? dcat('Dataset') : undefined);
    if (type === undefined) return false;
    if (linked.has(node) && !listed.has(node)) {
      // It only refers to something that is described elsewhere.
      if (hasOnly(node, dct('identifier'))) return false;
      // An unnamed service that only a distribution mentions is a detail of that distribution.
      if (type === dcat('DataService') && node.termType === 'BlankNode') return false;
    }
    if (!stated) implied.set(node, type);
    return true;
  });
  const lines = new Map(records.map((record) => [record, lineOfRecord(record)]));
  records.sort((a, b) => (lines.get(a) ?? 0) - (lines.get(b) ?? 0));
  const targets = records.filter((record) => linked.has(record) || record.has(dcat('seriesMember')));
  nameLinked(targets, 'dataset', base);

  const entries = new Map<Resource, Resource[]>();
  for (const entry of subjects) {
    if (!entry.isA(CATALOG_RECORD) && listed.get(entry) !== CATALOG_RECORD) continue;
    const topic = entry.resources(foaf('primaryTopic')).find((one) => lines.has(one));
    if (topic) pushTo(entries, topic, entry);
    if (topic && listed.has(entry)) nameLinked([entry], 'record', base);
  }
  return { records, catalogs, implied, entries };
}
