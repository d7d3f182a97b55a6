import { CrosswalkError } from '../../findings/error.js';
import { parseWebUrl } from '../address.js';

/** A graph in a store. Plain data with no secret in it, so that it can go into a job. */
export interface StoreTarget {
  /** The address of the Graph Store Protocol. */
  url: string;
  /** Absent for the default graph. */
  graph?: string;
  user?: string;
  updateUrl?: string;
  queryUrl?: string;
  /** Bytes in one request, roughly. */
  batchSize?: number;
}

export interface Endpoints {
  data: URL;
  update: URL;
  query: URL;
  /** The store that such an address belongs to, where that is known. */
  product: string | undefined;
}

/** How a product's address for graphs ends, and what stands there for updates and for queries. */
const PRODUCTS = [
  { name: 'Virtuoso', data: '/sparql-graph-crud-auth', update: '/sparql-auth', query: '/sparql-auth' },
  { name: 'Virtuoso', data: '/sparql-graph-crud', update: '/sparql', query: '/sparql' },
  { name: 'Oxigraph', data: '/store', update: '/update', query: '/query' },
  { name: 'Fuseki', data: '/data', update: '/update', query: '/query' },
  { name: 'RDF4J', data: '/rdf-graphs/service', update: '/statements', query: '' },
];

/** What can stand between `<` and `>` in an update. */
const GRAPH_IRI = /^[a-z][a-z\d+.-]*:[^\0- <>"{}|^`\\]+$/i;

/** Checks a target and finds its endpoints. A store that we don't know is tried at its one address. */
export function endpointsOf({ url, graph, updateUrl, queryUrl }: StoreTarget): Endpoints {
  const data = parseWebUrl(url);
  const path = data.pathname.replace(/\/$/, '');
  const product = PRODUCTS.find((one) => path.endsWith(one.data));
  const endpoint = (given: string | undefined, role: 'update' | 'query'): URL => {
    if (given !== undefined) return parseWebUrl(given);
    const sibling = new URL(data);
    if (product) sibling.pathname = path.slice(0, -product.data.length) + product[role];
    return sibling;
  };
  const endpoints = { data, update: endpoint(updateUrl, 'update'), query: endpoint(queryUrl, 'query') };
  if (Object.values(endpoints).some(({ username, password }) => username || password)) {
    throw new CrosswalkError(
      "Leave the login out of the store's address. Give --user, and put the password in CROSSWALK_STORE_PASSWORD.",
    );
  }
  if (['graph', 'graph-uri', 'default'].some((name) => data.searchParams.has(name))) {
    throw new CrosswalkError("Leave the graph out of the store's address, and name it with --graph.");
  }
  if (graph !== undefined && !GRAPH_IRI.test(graph)) {
    throw new CrosswalkError(`The graph ${JSON.stringify(graph)} is not an IRI such as https://example.org/catalog.`);
  }
  if (graph === undefined && product?.name === 'Virtuoso') {
    throw new CrosswalkError('Virtuoso has no default graph to load into. Name a graph with --graph.');
  }
  return { ...endpoints, product: product?.name };
}
