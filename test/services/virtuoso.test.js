import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import oxigraph from 'oxigraph';
import { closeServers } from '#test/remote/server.js';
import { many } from '#test/command/running.js';
import { crosswalk, ROOT, scratch } from '#test/support/cli.js';
import { shared } from '#test/support/shared.js';
import { startCrosswalk, startVirtuoso } from './support/processes.js';
import { contentsOf, DBA as env, relayTo, workingGraphs } from './support/virtuoso.js';

const FEDERAL = shared('corpus/dcat-us/federal');
const datasetsIn = (file) => JSON.parse(readFileSync(file, 'utf8').trim()).dataset.length;
const DATASETS = readdirSync(FEDERAL).reduce((sum, name) => sum + datasetsIn(join(FEDERAL, name)), 0);
const GRAPH = 'https://example.org/federal';
const IS_DATASET = '?s a <http://www.w3.org/ns/dcat#Dataset>';

describe('a real Virtuoso', () => {
  let virtuoso;
  before(async () => (virtuoso = await startVirtuoso()));
  after(() => Promise.all([virtuoso?.kill(), closeServers()]));

  const flags = (graph, store = virtuoso.store) => ['--store', store, '--graph', graph, '--user', 'dba'];
  const count = async (graph, pattern) =>
    Number((await virtuoso.select(`SELECT (COUNT(*) AS ?n) FROM <${graph}> { ${pattern} }`))[0][0]);
  const contents = (graph) => contentsOf(virtuoso, graph);

  /** Passes a load on to Virtuoso, and kills it at the first request that `isFatal` picks. */
  async function killedLoad(input, graph, isFatal) {
    const store = await relayTo(virtuoso, (incoming) => !isFatal(incoming) || load.kill().then(() => false));
    const load = startCrosswalk(['load', input, ...flags(graph, store), '--batch-size', '200KB'], { env });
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
    const staging = (await workingGraphs(virtuoso)).find((name) => name.includes('staging'));
    assert.ok((await count(staging, IS_DATASET)) > 0);
    assert.deepEqual(await contents(graph), earlier);

    await crosswalk(['load', large, ...flags(graph)], { env });
    assert.equal(await count(graph, IS_DATASET), datasetsIn(large));
    assert.deepEqual(await workingGraphs(virtuoso), []);
  });

  const loadFault = (name, graph, ...more) =>
    crosswalk(['load', join(ROOT, 'test/fixtures/faults/stores', name), ...flags(graph), ...more], { env });

  it('takes a geometry that names CRS84, and IRIs with dots', async () => {
    for (const [name, pattern, expected] of [
      ['wkt-crs.ttl', '?s <http://www.w3.org/ns/locn#geometry> ?o', 1],
      ['iri-dots.ttl', '?s <http://www.w3.org/ns/dcat#landingPage> ?o', 3],
    ]) {
      const { code, stderr } = await loadFault(name, `urn:example:${name}`);
      assert.deepEqual([code, await count(`urn:example:${name}`, pattern)], [0, expected], stderr);
    }
  });

  for (const [name, said] of Object.entries({
    'wkt-proj.ttl': /refuses locn:geometry "POLYGON\(\(2485000.* of the record "d" .*RDFGE: RDF box with a geometry/,
    'xmllit.ttl': /refuses \S+ "<b>a & b" of the record "d" .*XM003: XML parser detected an error/,
  })) {
    it(`refuses a literal of ${name}, which is named with its record and the reason`, async () => {
      const graph = `urn:example:${name}`;
      await loadFault('iri-dots.ttl', graph);
      const earlier = await contents(graph);
      const refused = await loadFault(name, graph);
      assert.match(refused.stderr, said);
      assert.deepEqual([refused.code, await contents(graph), await workingGraphs(virtuoso)], [2, earlier, []]);
      const partly = await loadFault(name, graph, '--accept-incomplete');
      assert.match(partly.stderr, said);
      assert.deepEqual([partly.code, await count(graph, IS_DATASET)], [1, 1]);
      assert.notDeepEqual(await contents(graph), earlier);
    });
  }

  it('gives durations back as numbers, as the manual says', async () => {
    const triples =
      '<urn:d> a <http://www.w3.org/ns/dcat#Dataset> ; <urn:p> "P1D"^^<http://www.w3.org/2001/XMLSchema#duration> .';
    await crosswalk(['load', '-', '--from', 'dcat', ...flags('urn:example:duration')], { env, input: triples });
    const [[value]] = await virtuoso.select('SELECT ?o FROM <urn:example:duration> { ?s <urn:p> ?o }');
    assert.equal(Number(value), 86_400);
  });

  it('counts the records that a load would remove', async () => {
    const load = (records) =>
      crosswalk(['load', '-', ...flags('urn:example:shrinking'), '--max-removed', '99'], { env, input: many(records) });
    await load(700);
    const { code, stderr } = await load(600);
    assert.match(stderr, /100 of 700 records have vanished/);
    assert.deepEqual([code, await count('urn:example:shrinking', IS_DATASET)], [2, 700]);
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
