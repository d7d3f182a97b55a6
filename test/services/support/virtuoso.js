import { request } from 'undici';
import { serve } from '#test/remote/server.js';

export const DBA = { CROSSWALK_STORE_PASSWORD: 'dba' };

/** For each property of a graph, its triples and the length of its texts. Blank nodes get new labels with every load. */
export const contentsOf = (virtuoso, graph) =>
  virtuoso.select(
    `SELECT ?p (COUNT(*) AS ?n) (SUM(IF(isBlank(?o), 0, STRLEN(STR(?o)))) AS ?size) FROM <${graph}> { ?s ?p ?o } GROUP BY ?p ORDER BY ?p`,
  );

/** The graphs that loads work in. */
export const workingGraphs = async (virtuoso) =>
  (await virtuoso.select('SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }'))
    .flat()
    .filter((name) => name.startsWith('urn:dcat-crosswalk:'));

/**
 * A server that passes requests on to Virtuoso. Gives its address for `--store`.
 * @param before Is awaited first. If it gives false, the request is dropped.
 */
export async function relayTo(virtuoso, before) {
  const { origin } = await serve(async (incoming) => {
    const { url, method, headers, body } = incoming;
    if ((await before(incoming)) === false) return undefined;
    const reply = await request(virtuoso.origin + url.pathname + url.search, { method, headers, body });
    return { status: reply.statusCode, headers: reply.headers, body: Buffer.from(await reply.body.arrayBuffer()) };
  });
  return `${origin}/sparql-graph-crud-auth`;
}
