import { RECORD_CLASSES } from '../../formats/dcat/records.js';
import { RDF_TYPE } from '../../graph/vocabulary.js';
import { asBuffer } from '../../node/native.js';
import type { Removal } from '../removal.js';
import type { Pieces } from './batches.js';
import type { GraphName, GraphStore } from './client.js';

const IRIS_PER_QUERY = 500;
const CLASSES = RECORD_CLASSES.map((type) => `<${type}>`);
const IS_RECORD = `?s a ?class FILTER (isIRI(?s) && ?class IN (${CLASSES.join(', ')}))`;

async function recordsIn(pieces: Pieces): Promise<Set<string>> {
  const typing = new RegExp(`^<([^>]*)> <${RDF_TYPE}> (?:${CLASSES.join('|')}) `, 'gm');
  const iris = new Set<string>();
  for await (const chunk of pieces.chunks()) {
    // A slice would keep its whole chunk in memory.
    for (const [, iri = ''] of asBuffer(chunk).toString().matchAll(typing)) iris.add(Buffer.from(iri).toString());
  }
  return iris;
}

async function byReading(store: GraphStore, graph: GraphName, kept: Set<string>): Promise<Removal | undefined> {
  const triples = await store.read(graph);
  const earlier = new Set<string>();
  for await (const { subject, predicate, object } of triples ?? []) {
    if (subject.termType === 'NamedNode' && predicate.value === RDF_TYPE && RECORD_CLASSES.includes(object.value))
      earlier.add(subject.value);
  }
  return triples && { earlier: earlier.size, removed: [...earlier].filter((iri) => !kept.has(iri)).length };
}

/** The records of a graph that new N-Triples lack, by their IRIs. It asks for counts, since stores cut long lists short. */
export async function removalInStore(
  store: GraphStore,
  graph: GraphName,
  pieces: Pieces,
): Promise<Removal | undefined> {
  const earlier = await store.count(graph, 'DISTINCT ?s', IS_RECORD);
  if (earlier === 0) return { earlier, removed: 0 };
  const kept = await recordsIn(pieces);
  if (earlier === undefined) return byReading(store, graph, kept);
  const terms = [...kept].map((iri) => `<${iri}>`);
  let removed = earlier;
  for (let at = 0; at < terms.length && removed > 0; at += IRIS_PER_QUERY) {
    const values = `VALUES ?s { ${terms.slice(at, at + IRIS_PER_QUERY).join(' ')} }`;
    const present = await store.count(graph, 'DISTINCT ?s', `${values} ${IS_RECORD}`);
    if (present === undefined) return byReading(store, graph, kept);
    removed -= present;
  }
  return { earlier, removed };
}
