import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Loader } from '#src/remote/store/load.js';
import { crosswalk, ROOT } from '#test/support/cli.js';
import { oxigraphStore } from '../oxigraph-store.js';
import { closeServers, htmlPage, serve } from '../server.js';

const GRAPH = 'https://example.org/graph?a=1&b#c';
const record = (id) => `<urn:${id}> <http://purl.org/dc/terms/identifier> "${id}" .
<urn:${id}> <urn:contact> _:${id}n0 .
_:${id}n0 <urn:name> "> _:${id} ." .
<urn:office> <urn:address> _:sharedn0 .
_:sharedn0 <urn:town> "Bern" .
`;
const pieces = (...ids) => ({
  async *chunks() {
    for (const id of ids) yield Buffer.from(record(id));
  },
});
const open = (store, target) =>
  Loader.open({ url: store.url, graph: GRAPH, batchSize: 1, ...target }, { retryDelay: 0.001 });
const load = async (store, ids, target) => (await open(store, target)).load(pieces(...ids));
const isBatch = ({ method, url }) => method === 'POST' && url.pathname === '/store';
const replacesGraph = ({ body }) => new URLSearchParams(String(body)).get('update')?.endsWith(`TO <${GRAPH}>`);
const fault = (name) => join(ROOT, 'test/fixtures/faults/stores', name);
const loadFiles = (store, ...words) => crosswalk(['load', ...words, '--store', store.url, '--graph', GRAPH]);

describe('loading a graph store', () => {
  afterEach(async () => {
    delete process.env.CROSSWALK_STORE_PASSWORD;
    delete process.env.CROSSWALK_STORE_TOKEN;
    await closeServers();
  });

  it('replaces the graph in batches, with one copy of a blank node that records share', async () => {
    const store = await oxigraphStore();
    await load(store, ['old']);
    assert.deepEqual(await load(store, ['a', 'b', 'c']), { triples: 11, requests: 3 });
    assert.deepEqual([store.identifiers(GRAPH), store.graphs()], [['a', 'b', 'c'], [GRAPH]]);
  });

  it("knows Virtuoso's query page without waiting for the PUT that it never answers", async () => {
    const server = await serve(({ method }) => (method === 'GET' ? { headers: { server: 'Virtuoso/07' } } : undefined));
    await assert.rejects(open({ url: `${server.origin}/sparql` }), /query page.*sparql-graph-crud-auth/);
  });

  it('loads the default graph', async () => {
    const store = await oxigraphStore();
    await load(store, ['a', 'b'], { graph: undefined });
    assert.deepEqual([store.identifiers(), store.graphs()], [['a', 'b'], []]);
  });

  for (const [what, reply, message] of [
    ['fails', htmlPage('Disk full', 500), /500.*Disk full.*The graph is as it was/],
    ['is answered but dropped', { status: 204 }, /accepted 8 triples, but holds only 3.*The graph is as it was/],
  ]) {
    it(`leaves the old graph when a batch ${what}`, async () => {
      const store = await oxigraphStore((request) => (isBatch(request) ? reply : undefined));
      await load(store, ['old']);
      await assert.rejects(load(store, ['a', 'b']), message);
      assert.deepEqual([store.identifiers(GRAPH), store.graphs()], [['old'], [GRAPH]]);
      assert.equal(store.requests.filter(isBatch).length, 1);
    });
  }

  it('notices before starting that a store answers 200 and keeps nothing', async () => {
    await assert.rejects(
      open(await oxigraphStore(() => htmlPage('SPARQL editor'))),
      /did not keep it.*Graph Store Protocol/,
    );
  });

  for (const [what, before] of Object.entries({
    'has only the Graph Store Protocol': ({ url }) => (url.pathname === '/store' ? undefined : { status: 404 }),
    'answers 200 to an update and ignores it': ({ url }) => (url.pathname === '/update' ? 'Done' : undefined),
    'allows only the one graph': ({ url }) => (url.search.includes('staging') ? { status: 403 } : undefined),
  })) {
    it(`says first that a store which ${what} gets one request`, async () => {
      const store = await oxigraphStore(before);
      const loader = await open(store);
      assert.match(loader.cautions.join(), /replaced in one request/);
      assert.deepEqual(await loader.load(pieces('a', 'b')), { triples: 8, requests: 1 });
      assert.deepEqual([store.identifiers(GRAPH), store.graphs()], [['a', 'b'], [GRAPH]]);
    });
  }

  const wants =
    (authorization, challenge) =>
    ({ headers }) =>
      headers.authorization === authorization
        ? undefined
        : { status: 401, headers: { 'www-authenticate': challenge }, body: `Bad: ${headers.authorization}` };

  it('logs in by Basic, and never repeats the password that a store echoes', async () => {
    const store = await oxigraphStore(wants(`Basic ${btoa('ann:right')}`, 'Basic realm="store"'));
    await assert.rejects(open(store), /It wants a login: give --user/);
    await assert.rejects(open(store, { user: 'ann' }), /Put the password of "ann"/);
    process.env.CROSSWALK_STORE_PASSWORD = 'wrong';
    await assert.rejects(open(store, { user: 'ann' }), /refused access: 401 Unauthorized \("Bad: Basic \*\*\*"\)/);
    process.env.CROSSWALK_STORE_PASSWORD = 'right';
    assert.equal((await load(store, ['a'], { user: 'ann' })).triples, 5);
  });

  it('logs in with a bearer token', async () => {
    const store = await oxigraphStore(wants('Bearer right', 'Bearer'));
    process.env.CROSSWALK_STORE_TOKEN = 'wrong';
    await assert.rejects(open(store), /"Bad: Bearer \*\*\*".*CROSSWALK_STORE_TOKEN/);
    process.env.CROSSWALK_STORE_TOKEN = 'right';
    assert.equal((await load(store, ['a'])).triples, 5);
  });

  it('refuses a graph name that would break out of an update, and a login in the address', async () => {
    const store = await oxigraphStore();
    await assert.rejects(open(store, { graph: 'urn:a> ; CLEAR GRAPH <urn:b' }), /is not an IRI/);
    await assert.rejects(
      open(store, { url: store.url.replace('//', '//ann:pw@') }),
      /^CrosswalkError: Leave the login out/,
    );
    assert.equal(store.requests.length, 0);
  });

  it('sends N-Triples, which keep the dots of an IRI', async () => {
    const store = await oxigraphStore();
    assert.equal((await loadFiles(store, fault('iri-dots.ttl'))).code, 0);
    assert.deepEqual(store.select('SELECT ?o { GRAPH ?g { ?s <http://www.w3.org/ns/dcat#landingPage> ?o } }'), [
      'https://example.org/./b',
      'https://example.org/a/../b',
      'https://example.org/b',
    ]);
  });

  it('sends Turtle to a store that refuses N-Triples', async () => {
    const refuses = ({ headers }) =>
      headers['content-type'] === 'application/n-triples' ? { status: 415 } : undefined;
    assert.deepEqual(await load(await oxigraphStore(refuses), ['a', 'b']), { triples: 8, requests: 2 });
  });

  it('sends Virtuoso Turtle without CRS84, wherever it stands, and other stores the geometry as it is', async () => {
    for (const [server, type, keepsCrs] of [
      ['Virtuoso/07', 'text/turtle', false],
      ['Other', 'application/n-triples', true],
    ]) {
      let asked = 0;
      const store = await oxigraphStore(() => (asked++ === 0 ? { status: 204, headers: { server } } : undefined));
      assert.equal((await loadFiles(store, fault('wkt-crs.ttl'))).code, 0);
      const { headers, body } = store.requests.find((request) => request.body.includes('POLYGON'));
      assert.deepEqual([headers['content-type'], body.includes('CRS84')], [type, keepsCrs]);
    }
  });

  describe('that refuses a literal', () => {
    const page =
      '<html><head><title>Request failed</title></head><body><xmp>XM003: no entity in <b>a</xmp></body></html>';
    const picky = () => oxigraphStore(({ body }) => (body.includes('a & b') ? { status: 400, body: page } : undefined));
    const NAMED = /refuses https:\/\/example.org\/p "<b>a & b" of the record "d" .*XM003: no entity in <b>a/;

    it('names the record and the reason, and keeps the earlier graph', async () => {
      const store = await picky();
      await loadFiles(store, fault('iri-dots.ttl'));
      const before = store.dump();
      const { code, stderr } = await loadFiles(store, fault('xmllit.ttl'));
      assert.match(stderr, NAMED);
      assert.deepEqual([code, store.dump()], [2, before]);
    });

    it('loads the rest into an empty graph, or when asked to', async () => {
      const store = await picky();
      for (const flags of [[], ['--accept-incomplete']]) {
        const { code, stderr } = await loadFiles(store, fault('xmllit.ttl'), ...flags);
        assert.match(stderr, NAMED);
        assert.deepEqual([code, store.identifiers(GRAPH), store.graphs()], [1, ['d'], [GRAPH]]);
      }
    });

    it('blames no triple when the store has begun to refuse all', async () => {
      let isFull = false;
      const store = await oxigraphStore((request) =>
        (isFull ||= isBatch(request)) && /PUT|POST/.test(request.method) && request.url.pathname === '/store'
          ? htmlPage('Disk full', 500)
          : undefined,
      );
      await assert.rejects(
        (await open(store)).load(pieces('a', 'b'), { mayLeaveOut: true }),
        /answered 500.*Disk full/,
      );
    });
  });

  describe('whose copy is not atomic', () => {
    async function failing(times, reply) {
      let failures = -1;
      const store = await oxigraphStore((request) => {
        if (!replacesGraph(request) || ++failures === 0 || failures > times) return undefined;
        store.update(`CLEAR GRAPH <${GRAPH}>`);
        return reply;
      });
      await load(store, ['old']);
      return store;
    }

    for (const [what, reply] of Object.entries({ 'an error': htmlPage('Deadlock', 500), 'no word': { status: 204 } })) {
      it(`copies again after it stops midway with ${what}`, async () => {
        const store = await failing(1, reply);
        await load(store, ['a', 'b']);
        assert.deepEqual([store.identifiers(GRAPH), store.graphs()], [['a', 'b'], [GRAPH]]);
      });
    }

    it('keeps and names the staged graph when it never succeeds, until a later load does', async () => {
      const store = await failing(4, htmlPage('Log is full', 500));
      const { message } = await load(store, ['a', 'b']).catch((error) => error);
      assert.deepEqual(store.identifiers(/Log is full.*stays in <(.*)>/.exec(message)[1]), ['a', 'b']);
      await load(store, ['c']);
      assert.deepEqual([store.identifiers(GRAPH), store.graphs()], [['c'], [GRAPH]]);
    });
  });

  for (const [what, isHeld] of Object.entries({ batch: isBatch, copy: replacesGraph })) {
    it(`is not touched by an earlier load whose ${what} arrives late`, async () => {
      let later;
      const store = await oxigraphStore(async (request) => {
        if (!later && isHeld(request)) await (later = load(store, ['c', 'd']));
      });
      await assert.rejects(load(store, ['a', 'b']));
      assert.deepEqual([(await later).triples, store.identifiers(GRAPH)], [8, ['c', 'd']]);
    });
  }
});
