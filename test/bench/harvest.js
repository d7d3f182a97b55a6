// Measures what docs/scaling.md needs, and prints its tables. Usage: node test/bench/harvest.js [SOURCES]
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { formatCount } from '#src/findings/text.js';
import { conditional } from '#test/remote/portals.js';
import { closeServers, serve } from '#test/remote/server.js';
import { startCrosswalk, startRedis, startVirtuoso } from '#test/services/support/processes.js';
import { scratch } from '#test/support/cli.js';
import { shared } from '#test/support/shared.js';

const SOURCES = Number(process.argv[2] ?? 40);
const STORED = Math.min(SOURCES, 8);
const EACH = 1000;
const GOAL = 2_000_000;
const MB = 1024 * 1024;
const USAGE = `process.on('exit', () => console.error('usage', JSON.stringify(process.resourceUsage())))`;
const env = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(USAGE)}`,
  CROSSWALK_STORE_PASSWORD: 'dba',
};

const federal = shared('corpus/dcat-us/federal');
const real = readdirSync(federal).flatMap(
  (name) => JSON.parse(readFileSync(join(federal, name), 'utf8').trim()).dataset,
);

/** Real records, going round the corpus, with identifiers of the source's own. */
function catalogOf(source) {
  const dataset = Array.from({ length: EACH }, (_, index) => {
    const { isPartOf: _parent, ...record } = real[(source * EACH + index) % real.length];
    return { ...record, identifier: `${record.identifier}-${source}-${index}` };
  });
  return JSON.stringify({ conformsTo: 'https://project-open-data.cio.gov/v1.1/schema', dataset });
}

let givesValidators = true;
const { origin } = await serve(({ url, headers }) => {
  const body = catalogOf(Number.parseInt(url.pathname.slice(1), 10));
  return givesValidators ? conditional(headers, body) : body;
});

function project(count, place = { output: 'out/' }) {
  const sources = Array.from({ length: count }, (_, index) => ({ name: `s${index}`, url: `${origin}/${index}.json` }));
  return scratch({ 'sources.yaml': JSON.stringify({ to: 'dcat-ap', ...place, sources }) });
}

function usageOf(child) {
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(/^usage (.*)$/m.exec(child.output())[1]);
  return { cpu: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}

/** @param tally What the run must say, so that no figure comes from a run that failed. */
async function harvest(cwd, tally, ...flags) {
  const started = performance.now();
  const child = startCrosswalk(['harvest', 'sources.yaml', '--jobs', '1', ...flags], { cwd, env });
  await child.ended;
  assert.ok(child.output().includes(tally), child.output());
  return { seconds: (performance.now() - started) / 1000, ...usageOf(child) };
}

async function throughQueue(tally) {
  const redis = await startRedis();
  const workers = [1, 2].map(() => startCrosswalk(['worker', '--queue', redis.url], { env }));
  await Promise.all(workers.map((worker) => worker.said(/Waiting for jobs/)));
  const main = await harvest(project(SOURCES), tally, '--queue', redis.url);
  const client = new Redis(redis.url);
  const redisPeak = Number(/used_memory_peak:(\d+)/.exec(await client.info('memory'))[1]) / MB;
  client.disconnect();
  await Promise.all(workers.map((worker) => worker.kill('SIGTERM')));
  await redis.kill();
  const [a, b] = workers.map(usageOf);
  return {
    main,
    redisPeak,
    workers: { seconds: main.seconds, cpu: a.cpu + b.cpu, memory: Math.max(a.memory, b.memory) },
  };
}

async function intoVirtuoso() {
  const virtuoso = await startVirtuoso();
  const place = { store: virtuoso.store, user: 'dba', graph: 'urn:example:{name}', concurrency: 1 };
  const run = await harvest(project(STORED, place), `${STORED} updated`);
  const [[triples]] = await virtuoso.select(
    'SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } FILTER STRSTARTS(STR(?g), "urn:example:") }',
  );
  await virtuoso.kill();
  return { run, triples: Number(triples) };
}

const load = loadavg()[0].toFixed(1);
const datasets = SOURCES * EACH;
const [updated, unchanged] = [`${formatCount(SOURCES)} updated`, `${formatCount(SOURCES)} unchanged`];
const cwd = project(SOURCES);
const first = await harvest(cwd, updated);
const asked = await harvest(cwd, unchanged);
givesValidators = false;
const fetched = await harvest(cwd, unchanged);
const queue = await throughQueue(updated);
const store = await intoVirtuoso();
await closeServers();

const whole = (number) => formatCount(Math.round(number));
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const runRow = (name, count, { seconds, cpu, memory }) =>
  row(
    name,
    whole(count),
    seconds.toFixed(1),
    cpu.toFixed(1),
    `${whole(memory)} MB`,
    ((cpu * GOAL) / count / 60).toFixed(1),
  );
const sizeRow = (name, bytes) =>
  row(name, `${whole(bytes / datasets)} bytes`, `${whole((bytes * GOAL) / datasets / MB)} MB`);

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}, load ${load} at the start\n`,
);
row('Run', 'Datasets', 'Seconds', 'CPU seconds', 'Peak memory', 'CPU minutes for 2 million');
row('---', ...Array(5).fill('--:'));
runRow('One process, all new', datasets, first);
runRow('One process, unchanged, fetched again', datasets, fetched);
runRow('One process, unchanged, by ETag', datasets, asked);
runRow('Queue: two workers, all new', datasets, queue.workers);
runRow('Queue: the `harvest` process', datasets, queue.main);
runRow('One process into Virtuoso, all new', STORED * EACH, store.run);
console.log();
row('What', 'For one dataset', 'For 2 million');
row('---', '--:', '--:');
sizeRow(
  'Download, uncompressed',
  Array.from({ length: SOURCES }, (_, index) => Buffer.byteLength(catalogOf(index))).reduce((a, b) => a + b),
);
sizeRow(
  'Turtle files',
  readdirSync(join(cwd, 'out')).reduce((sum, name) => sum + statSync(join(cwd, 'out', name)).size, 0),
);
sizeRow('State file', statSync(join(cwd, 'sources.state.jsonl')).size);
const triples = store.triples / (STORED * EACH);
row('Triples in the store', whole(triples), `${whole((triples * GOAL) / 1e6)} million`);
console.log(`\nRedis used at most ${queue.redisPeak.toFixed(1)} MB.`);
console.log(
  `At the rate measured, loading 2 million into Virtuoso takes ${whole((store.run.seconds * GOAL) / (STORED * EACH) / 60)} minutes.`,
);
