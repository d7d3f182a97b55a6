import oxigraph from 'oxigraph';
import { json, serve } from './server.js';

/** As the Turtle parsers do that resolve every IRI, Jena's among them. */
const withoutDots = (text) => text.replace(/<(https?:[^>]*\/\.\.?\/[^>]*)>/g, (_, iri) => `<${new URL(iri)}>`);

/**
 * Oxigraph's engine behind the addresses that its server has.
 * @param before Sees each request first, and may answer in its place.
 */
export async function oxigraphStore(before) {
  const store = new oxigraph.Store();
  const server = await serve(async (request) => {
    const instead = await before?.(request);
    if (instead !== undefined) return instead ?? undefined;
    const { url, method, body } = request;
    const form = new URLSearchParams(String(body));
    const name = url.searchParams.get('graph');
    const graph = name === null ? oxigraph.defaultGraph() : oxigraph.namedNode(name);
    try {
      if (url.pathname === '/query') return store.query(form.get('query'), { results_format: 'json' });
      if (url.pathname === '/update') store.update(form.get('update'));
      else if (url.pathname !== '/store') return json('No such address', 404);
      else if (method === 'GET') return store.dump({ format: 'nt', from_graph_name: graph });
      else if (method !== 'POST') store.update(name === null ? 'CLEAR DEFAULT' : `DROP SILENT GRAPH <${name}>`);
      if (url.pathname === '/store' && method !== 'DELETE') {
        const format = request.headers['content-type'];
        store.load(format === 'text/turtle' ? withoutDots(String(body)) : String(body), {
          format,
          to_graph_name: graph,
        });
      }
      return { status: 204 };
    } catch (error) {
      return { status: 400, body: error.message };
    }
  });
  const select = (query) =>
    store
      .query(query)
      .map((row) => [...row.values()][0].value)
      .sort();
  return {
    ...server,
    url: `${server.origin}/store`,
    select,
    graphs: () => select('SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }'),
    identifiers: (graph) =>
      select(`SELECT ?id ${graph ? `FROM <${graph}>` : ''} { ?s <http://purl.org/dc/terms/identifier> ?id }`),
    /** Every quad, in order. */
    dump: () => store.dump({ format: 'nq' }).split('\n').sort().join('\n'),
    update: (text) => store.update(text),
  };
}
