import { DataFactory } from 'n3';
import { expand } from '#src/graph/vocabulary.js';
import { toStore } from './records.js';

export const EU = 'http://publications.europa.eu/resource/authority';

const term = (name) => DataFactory.namedNode(expand(name) ?? name);

/** A node of a store, to walk by prefixed names: `dataset.values('dct:publisher/foaf:name')`. */
class Node {
  constructor(store, own) {
    this.store = store;
    this.term = own;
    this.value = own.value;
  }

  all(path) {
    const step = (terms, name) => terms.flatMap((one) => this.store.getObjects(one, term(name), null));
    return path
      .split('/')
      .reduce(step, [this.term])
      .map((one) => new Node(this.store, one));
  }

  /** Sorted, since a graph has no order. */
  values(path) {
    return this.all(path)
      .map(({ value }) => value)
      .sort();
  }

  /** The last segment of each IRI, which is the code in the EU's tables. */
  codes(path) {
    return this.values(path).map((iri) => iri.split('/').at(-1));
  }

  /** A licence or rights, wherever DCAT puts them. */
  terms(path) {
    return [...new Set([...this.values(path), ...this.values(`dcat:distribution/${path}`)])].sort();
  }
}

/** Converts to RDF. Beside the result: `ofType`, the `datasets`, the first `dataset`, and each by its identifier. */
export async function toGraph(input, to = 'dcat-ap', options = {}) {
  const result = await toStore(input, to, options);
  const { store } = result;
  const ofType = (type) => store.getSubjects(term('rdf:type'), term(type), null).map((one) => new Node(store, one));
  const datasets = ofType('dcat:Dataset');
  const named = (identifier) => datasets.find((one) => one.values('dct:identifier').includes(identifier));
  return { ...result, ofType, datasets, dataset: datasets[0], named };
}
