import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import oxigraph from 'oxigraph';
import { request } from 'undici';
import { closeServers, serve } from '#test/remote/server.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { shared } from '#test/support/shared.js';
import { startCrosswalk, startVirtuoso } from './support/processes.js';

const FEDERAL = shared('corpus/dcat-us/federal');
const datasetsIn = (file) => JSON.parse(readFileSync(file, 'utf8').trim()).dataset.length;
const DATASETS = readdirSync(FEDERAL).reduce((sum, name) => sum + datasetsIn(join(FEDERAL, name)), 0);
const GRAPH = 'https://example.org/federal';
const env = { CROSSWALK_STORE_PASSWORD: 'dba' };
const IS_DATASET = '?s a <http://www.w3.org/ns/dcat#Dataset>';

describe('a real Virtuoso', () => {
  let virtuoso;
  before(async () => (virtuoso = await startVirtuoso()));
  after(() => Promise.all([virtuoso?.kill(), closeServers()]));

  const flags = (graph, store = virtuoso.store) => ['--store', store, '--graph', graph, '--user', 'dba'];
  const count = async (graph, pattern) =>
    Number((await virtuoso.select(`SELECT (COUNT(*) AS ?n) FROM <${graph}> { ${pattern} }`))[0][0]);
  /** For each property, its triples and the length of its texts. Blank nodes get new labels with every load. */
  const contents = (graph) =>
    virtuoso.select(
      `SELECT ?p (COUNT(*) AS ?n) (SUM(IF(isBlank(?o), 0, STRLEN(STR(?o)))) AS ?size) FROM <${graph}> { ?s ?p ?o } GROUP BY ?p ORDER BY ?p`,
    );
  const stagingGraphs = async () =>
    (await virtuoso.select('SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }'))
      .flat()
      .filter((name) => name.includes('staging'));

  /** Passes a load on to Virtuoso, and kills it at the first request that `isFatal` picks. */
  async function killedLoad(input, graph, isFatal) {
    const relay = await serve(async (incoming) => {
      const { url, method, headers, body } = incoming;
      if (isFatal(incoming)) return void (await load.kill());
      const reply = await request(virtuoso.origin + url.pathname + url.search, { method, headers, body });
      return { status: reply.statusCode, headers: reply.headers, body: Buffer.from(await reply.body.arrayBuffer()) };
    });
    const load = startCrosswalk(
      ['load', input, ...flags(graph, `${relay.origin}/sparql-graph-crud-auth`), '--batch-size', '200KB'],
      { env },
    );
    assert.equal(await load.ended, 'SIGKILL', load.output());
  }

  it('takes the federal corpus by Digest, and a second load changes nothing', async () => {
    const first = await crosswalk(['load', FEDERAL, ...flags(GRAPH)], { env });
    assert.match(first.stderr, /Loaded in (?:[2-9]|\d\d+) requests/);
    assert.doesNotMatch(first.stderr, /one request|not confirmed/);
    assert.equal(await count(GRAPH, IS_DATASET), DATASETS);
    const loaded = await contents(GRAPH);
    const second = await crosswalk(['load', FEDERAL, ...flags(GRAPH)], { env });
    assert.match(second.stderr, /Loaded in/);
    assert.deepEqual(await contents(GRAPH), loaded);

    const { stdout } = await crosswalk(['convert', FEDERAL, '--to', 'dcat', '--syntax', 'ntriples', '--no-validate']);
    assert.equal(await count(GRAPH, '?s ?p ?o'), new Set(stdout.trimEnd().split('\n')).size);
  });

  it('keeps the earlier graph whole when a load is killed midway, and the next load tidies up', async () => {
    const graph = 'https://example.org/killed';
    const [small, large] = [join(FEDERAL, 'fda.json'), join(FEDERAL, 'gsa.json')];
    await crosswalk(['load', small, ...flags(graph)], { env });
    const earlier = await contents(graph);
    assert.ok(earlier.length > 10);
    let batches = 0;
    await killedLoad(large, graph, ({ method, url }) => method === 'POST' && url.search !== '' && ++batches === 2);
    const [staging] = await stagingGraphs();
    assert.ok((await count(staging, IS_DATASET)) > 0);
    assert.deepEqual(await contents(graph), earlier);

    await crosswalk(['load', large, ...flags(graph)], { env });
    assert.equal(await count(graph, IS_DATASET), datasetsIn(large));
    assert.deepEqual(await stagingGraphs(), []);
  });

  it('refuses a wrong password, which is not printed', async () => {
    const wrong = { CROSSWALK_STORE_PASSWORD: 'not-the-password' };
    const { code, stdout, stderr } = await crosswalk(['load', FEDERAL, ...flags('urn:example:refused')], {
      env: wrong,
    });
    assert.deepEqual([code, stdout], [2, '']);
    assert.match(stderr, /^crosswalk: .*refused access: 401 Unauthorized.*CROSSWALK_STORE_PASSWORD.*\n$/);
    assert.doesNotMatch(stderr, /not-the-password/);
  });

  it('is not taken for loaded at its query endpoint', async () => {
    const args = [...flags('urn:example:astray', `${virtuoso.origin}/sparql`), '--timeout', '1', '--retries', '0'];
    const { code, stderr } = await crosswalk(['load', FEDERAL, ...args], { env });
    assert.equal(code, 2);
    assert.match(stderr, /sparql-graph-crud-auth for Virtuoso/);
  });
});

describe('Oxigraph', () => {
  it('loads the same graph from our Turtle, N-Quads and JSON-LD', async () => {
    const [folder, input] = [scratch(), join(FEDERAL, 'gsa.json')];
    const sizes = [];
    for (const extension of ['ttl', 'nq', 'jsonld']) {
      const file = join(folder, `federal.${extension}`);
      const graph = extension === 'nq' ? ['--graph', GRAPH] : [];
      await crosswalk(['convert', input, '--to', 'dcat-ap', '--no-validate', '-o', file, ...graph]);
      const store = new oxigraph.Store();
      store.load(readFileSync(file, 'utf8'), { format: extension });
      const [row] = store.query(`SELECT (COUNT(*) AS ?n) { ${IS_DATASET} }`, { use_default_graph_as_union: true });
      assert.equal(Number(row.get('n').value), datasetsIn(input), extension);
      sizes.push(store.size);
    }
    assert.deepEqual(sizes, [sizes[0], sizes[0], sizes[0]]);
  });
});
