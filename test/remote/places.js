// Every way in which `harvest` and `load` replace a result, for the tests that must hold for them all.
import assert from 'node:assert/strict';
import { runIn, snapshot } from '#test/command/running.js';
import { scratch } from '#test/support/cli.js';
import { oxigraphStore } from './oxigraph-store.js';

export const GRAPH = 'urn:example:g';

/** Each gives a command line and the keys of its sources file, if it has one. */
export const PLACES = {
  'a file': (url) => [`harvest ${url} --to dcat -o out.ttl --report r.json`],
  'a folder': (url) => [`harvest ${url} --to dcat -o out/ --report r.json`],
  'a graph': (url, store) => [`harvest ${url} --store ${store} --graph ${GRAPH} --report r.json`],
  "a source's file": () => ['harvest s.yaml', { to: 'dcat', output: 'out.ttl', report: 'r.json' }],
  "a source's graph": (_, store) => ['harvest s.yaml', { store, graph: GRAPH, report: 'r.json' }],
  'a loaded graph': (url, store) => [`load ${url} --store ${store} --graph ${GRAPH} --report r.json`],
};

/**
 * Runs a command once, so that its place holds a result.
 * @param flags Go to every run.
 * @param beforeStore Sees each request to the store first.
 */
export async function filled(place, url, { flags = '', own, files, beforeStore } = {}) {
  const store = await oxigraphStore(beforeStore);
  const [command, keys] = place(url, store.url);
  const sources = keys && { 's.yaml': JSON.stringify({ ...keys, sources: [{ name: 'city', url, ...own }] }) };
  const cwd = scratch({ ...sources, ...files });
  const line = `${command} --retries 0 --no-validate ${flags}`.trim();
  const run = (more = '') => runIn(cwd, `${line} ${more}`.trim());
  const first = await run();
  assert.equal(first.code, 0, first.stderr);
  const state = () => ({ files: snapshot(cwd), quads: store.dump() });
  return { cwd, line, store, run, state };
}

/** A run must end with 2, say why, and change nothing. */
export async function assertRefused({ run, state }, message, flags) {
  const before = state();
  const { code, stderr } = await run(flags);
  assert.match(stderr, message);
  assert.deepEqual([code, state()], [2, before]);
}
