import type { Graph, Resource } from '../../graph/graph.js';
import { dcat, dct, RDF_TYPE } from '../../graph/vocabulary.js';
import { loadRdfSerializer } from '../../syntax/rdf/write.js';
import type { Ledger } from './ledger.js';

const RECORD_TYPES = [dcat('Dataset'), dcat('DatasetSeries'), dcat('DataService')];

/** Tells the records that an earlier page described already. */
export class RdfRepeats {
  /** A page may mention a dataset that a later one describes, so each is kept with the number of its properties. */
  readonly #sizes = new Map<string, number>();

  constructor(private readonly ledger: Ledger) {}

  /** Counts a page's records, and returns those that are repeats. */
  find(graph: Graph): { repeats: Resource[]; fresh: number } {
    const records = graph.subjects().filter((subject) => RECORD_TYPES.some((type) => subject.isA(type)));
    const described = records.filter(({ properties }) => properties.size > 1);
    const keyed = described.map((record) => ({ record, key: keyOf(record) }));
    const repeats = keyed.filter(({ record, key }) => (this.#sizes.get(key) ?? 0) >= record.properties.size);
    for (const { record, key } of keyed) {
      this.ledger.admit(key, '');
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
  const theirs = new Set(records);
  for (const resource of theirs) {
    for (const predicate of resource.properties.keys()) {
      if (predicate === RDF_TYPE) continue;
      for (const next of resource.resources(predicate)) {
        if (![...RECORD_TYPES, dcat('Catalog')].some((type) => next.isA(type))) theirs.add(next);
      }
    }
  }
  const left = new Set<unknown>(records);
  for (const record of records) record.properties.clear();
  for (const subject of subjects.filter((one) => one.isA(dcat('Catalog')))) {
    for (const [predicate, statements] of subject.properties) {
      subject.set(
        predicate,
        statements.filter(({ object }) => !left.has(object)),
      );
    }
  }
  for (const subject of subjects) if (!theirs.has(subject)) graph.roots.push(subject);
  return (await loadRdfSerializer('ntriples')).record(graph);
}
