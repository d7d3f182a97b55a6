import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { convert } from '#src/index.js';
import { catalogOfSize, formOf, problemIn, startServer } from '#test/server/serving.js';
import { crosswalk } from '#test/support/cli.js';

const SMALL = catalogOfSize(3);

/** A job that lasts for hours: its shape's query pairs every triple with every other, four times over. */
const endlessJob = () =>
  formOf(
    ['file', catalogOfSize(100)],
    [
      'shapes',
      `@prefix sh: <http://www.w3.org/ns/shacl#> .
      [] sh:targetClass <http://www.w3.org/ns/dcat#Dataset> ; sh:sparql [ sh:select """SELECT $this WHERE {
        ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r .
        FILTER (CONCAT(STR(?c), STR(?f), STR(?i), STR(?l), STR(?o), STR(?r)) = "") }""" ] .`,
      'slow.ttl',
    ],
  );

describe('crosswalk serve', () => {
  let server;
  afterEach(() => server.stop('SIGKILL'));

  const post = (path, body, signal) => fetch(server.origin + path, { method: 'POST', body, signal });
  const health = async () => (await fetch(`${server.origin}/health`)).json();
  const untilJobs = async (count) => {
    while ((await health()).jobs !== count) await sleep(20);
  };

  /** Sends the headers and the first byte of a request, and leaves the rest to the caller. */
  function startUpload() {
    const upload = request(`${server.origin}/validate`, {
      method: 'POST',
      headers: { 'content-length': SMALL.length },
    });
    upload.write(SMALL[0]);
    return upload;
  }

  it('gives 200 requests from 20 clients the right answer or a 503, and stays healthy', async () => {
    server = await startServer('--max-size', '1MB', '--jobs', '2', '--max-waiting', '14');
    const targets = ['dcat-ap', 'schema-org', 'uk', 'dcat-us'];
    const good = [];
    for (const [index, to] of [...targets, ...targets].entries()) {
      const content = catalogOfSize(20 + 30 * index, { title: `Catalog ${index}` });
      good.push({ to, content, expected: (await convert({ content }, { to })).output });
    }
    const counts = { right: 0, busy: 0, malformed: 0, oversized: 0 };
    async function send(number) {
      const { to, content, expected } = good[number % good.length];
      const kind = { 3: 'malformed', 7: 'oversized' }[number % 10] ?? 'right';
      const body = { right: content, malformed: content.slice(0, 300), oversized: content.padEnd(3_000_000) }[kind];
      const response = await post(`/convert?to=${to}`, number % 3 ? body : formOf(['file', body, 'data.json']));
      if (response.status === 503 && kind !== 'oversized') {
        await problemIn(response, 503, 'busy');
        counts.busy++;
        return sleep(1000 * response.headers.get('retry-after'));
      }
      if (kind === 'right') assert.equal(await response.text(), expected);
      else await problemIn(response, ...(kind === 'malformed' ? [422, 'unreadable'] : [413, 'too-large']));
      counts[kind]++;
    }

    await health();
    let next = 0;
    let finished = false;
    const client = async () => {
      while (next < 200) await send(next++);
    };
    const waits = [];
    const watch = async () => {
      for (; !finished; await sleep(20)) {
        const start = performance.now();
        assert.equal((await health()).status, 'ok');
        waits.push(performance.now() - start);
      }
    };
    await Promise.all([watch(), Promise.all(Array.from({ length: 20 }, client)).finally(() => (finished = true))]);

    waits.sort((a, b) => a - b);
    const [median, longest] = [waits[waits.length >> 1], waits.at(-1)].map(Math.round);
    console.log(
      `\n  ${JSON.stringify(counts)}; /health took ${median} ms, at most ${longest}, in ${waits.length} calls`,
    );
    assert.equal(counts.right + counts.busy + counts.malformed + counts.oversized, 200);
    assert.ok(counts.right >= 10 && counts.malformed > 0 && counts.oversized === 20);
    await untilJobs(0);
    assert.doesNotMatch(server.log(), /Error/);
  });

  it('answers /health and refuses more work while its one thread is stuck, until that client leaves', async () => {
    server = await startServer('--jobs', '1', '--max-waiting', '0');
    const leave = new AbortController();
    const stuck = post('/validate', endlessJob(), leave.signal);
    await untilJobs(1);
    await sleep(1000);
    assert.deepEqual(await health(), { status: 'ok', jobs: 1 });
    await problemIn(await post('/validate', SMALL), 503, 'busy');
    leave.abort();
    await assert.rejects(stuck, { name: 'AbortError' });
    await untilJobs(0);
    assert.equal((await post('/validate', SMALL)).status, 200);
  });

  it('ends a job, and an upload, that outlast the time limit', async () => {
    server = await startServer('--jobs', '1', '--timeout', '1');
    const [[stalled], job] = await Promise.all([once(startUpload(), 'response'), post('/validate', endlessJob())]);
    assert.deepEqual([stalled.statusCode, JSON.parse(await text(stalled)).status], [408, 408]);
    await problemIn(job, 503, 'timeout');
    await untilJobs(0);
  });

  it('finishes the job in hand on SIGTERM, and exits with 0 though a connection lies unused', async () => {
    server = await startServer('--jobs', '1');
    await once(connect(new URL(server.origin).port, '127.0.0.1').resume(), 'connect');
    const upload = startUpload();
    await untilJobs(1);
    const exit = server.stop();
    while (!server.log().includes('Stopping')) await sleep(20);
    const [response] = await once(upload.end(SMALL.slice(1)), 'response');
    assert.equal(JSON.parse(await text(response)).summary.read, 3);
    assert.equal(await exit, 0);
  });

  it('listens on loopback, and says in a sentence that a port is taken', async () => {
    server = await startServer('--jobs', '1');
    const { hostname, port } = new URL(server.origin);
    const { code, stderr } = await crosswalk(['serve', '--jobs', '1', '--port', port]);
    assert.deepEqual(
      [hostname, code, stderr],
      ['127.0.0.1', 2, `crosswalk: Port ${port} is in use. Choose another with --port.\n`],
    );
  });
});
