import { hydra } from '../../formats/dcat/paging.js';
import { RECORD_CLASSES } from '../../formats/dcat/records.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, dct, foaf, RDF_TYPE } from '../../graph/vocabulary.js';
import { loadRdfSerializer } from '../../syntax/rdf/write.js';
import type { HarvestProgress } from './progress.js';

const LISTINGS = [dcat('dataset'), dcat('service'), hydra('member'), foaf('primaryTopic')];

/**
 * What is typed as a record but is no item of the collection: a service or an unnamed node that the page does not list,
 * and that something other than the catalog links to.
 */
function embeddedIn(graph: Graph): Set<Resource> {
  const [listed, linked] = [new Set<Resource>(), new Set<Resource>()];
  for (const subject of graph.subjects()) {
    for (const predicate of subject.properties.keys()) {
      const lists = LISTINGS.includes(predicate) || subject.isA(dcat('Catalog'));
      for (const object of subject.resources(predicate)) (lists ? listed : linked).add(object);
    }
  }
  const mayBePart = (node: Resource): boolean => isBlank(node) || node.isA(dcat('DataService'));
  return new Set([...linked].filter((node) => !listed.has(node) && isRecord(node) && mayBePart(node)));
}

function isBlank(node: Resource): boolean {
  return node.termType === 'BlankNode';
}

function isRecord(node: Resource): boolean {
  return RECORD_CLASSES.some((type) => node.isA(type));
}

/** Tells the records that an earlier page described already. */
export class RdfRepeats {
  /** A page may mention a dataset that a later one describes, so each is kept with the number of its properties. */
  readonly #sizes = new Map<string, number>();

  constructor(private readonly progress: HarvestProgress) {}

  /** Counts a page's records, and returns those that are repeats. */
  find(graph: Graph): { repeats: Resource[]; fresh: number } {
    const embedded = embeddedIn(graph);
    // An unnamed one belongs to the record that holds it, however like it is to one on another page.
    const records = graph.subjects().filter((one) => isRecord(one) && !(embedded.has(one) && isBlank(one)));
    const described = records.filter(({ properties }) => properties.size > 1);
    const keyed = described.map((record) => ({ record, key: keyOf(record) }));
    const repeats = keyed.filter(({ record, key }) => (this.#sizes.get(key) ?? 0) >= record.properties.size);
    for (const { record, key } of keyed) {
      if (!embedded.has(record)) this.progress.admit(key, '');
      this.#sizes.set(key, Math.max(record.properties.size, this.#sizes.get(key) ?? 0));
    }
    return { repeats: repeats.map(({ record }) => record), fresh: described.length - repeats.length };
  }
}

function keyOf(record: Resource): string {
  if (record.termType === 'NamedNode') return record.value;
  const texts = [...record.properties].flatMap(([predicate, statements]) =>
    statements
      .filter(({ object }) => object.termType !== 'BlankNode')
      .map(({ object }) => `${predicate} ${object.value}`),
  );
  return record.has(dct('identifier')) || record.has(dct('title')) ? JSON.stringify(texts.sort()) : crypto.randomUUID();
}

/** A page as N-Triples, without some of its records and what only they lead to. */
export async function pageWithout(graph: Graph, records: readonly Resource[]): Promise<string> {
  const subjects = graph.subjects();
  const embedded = embeddedIn(graph);
  const theirs = new Set(records);
  for (const resource of theirs) {
    for (const predicate of resource.properties.keys()) {
      if (predicate === RDF_TYPE) continue;
      for (const next of resource.resources(predicate)) {
        const standsAlone = next.isA(dcat('Catalog')) || (isRecord(next) && !(embedded.has(next) && isBlank(next)));
        if (!standsAlone) theirs.add(next);
      }
    }
  }
  const left = new Set<unknown>(records);
  for (const record of records) record.properties.clear();
  for (const subject of subjects.filter((one) => one.isA(dcat('Catalog')))) {
    for (const predicate of subject.properties.keys())
      removeWhere(subject, predicate, ({ object }) => left.has(object));
  }
  for (const subject of subjects) if (!theirs.has(subject)) graph.roots.push(subject);
  return (await loadRdfSerializer('ntriples')).record(graph);
}
