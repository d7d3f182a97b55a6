import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { writeModule } from './write.js';

/**
 * Packages that synchronous code needs in few runs. Only CommonJS can load one at its first use, and bundlers
 * understand that too.
 */
const LAZY = {
  hashes: "{ sha1: require('@noble/hashes/legacy.js').sha1, sha256: require('@noble/hashes/sha2.js').sha256 }",
  htmlparser2: "require('htmlparser2')",
  'iconv-lite': "require('iconv-lite')",
  'jsonc-parser': "require('jsonc-parser')",
  proj4: "require('proj4')",
  yaml: "require('yaml')",
};

export function writeLazyLoaders() {
  for (const [name, load] of Object.entries(LAZY)) {
    writeModule(`lazy/${name}.cjs`, `let loaded;\nmodule.exports = () => (loaded ??= ${load});`);
  }
}

/**
 * libxml2-wasm starts its WebAssembly with a top-level await, which a bundle can hold only if it is an ES module.
 * These changes start it synchronously.
 */
const WITHOUT_AWAIT = {
  'libxml2.mjs': [['await moduleLoader()', 'moduleLoader()']],
  'libxml2raw.mjs': [
    ['async function Module(', 'function Module('],
    ['h=globalThis.process?.versions?.node&&', 'h=false&&'],
    ['await ((m)=>import(m))("node:module")', '{}'],
    ['await (async function(){', '(function(){'],
    ['(await sa(c)).instance', 'new WebAssembly.Instance(new WebAssembly.Module(pa),c)'],
  ],
};

const synchronousLibxml2 = {
  name: 'synchronous-libxml2',
  setup(bundler) {
    for (const [file, changes] of Object.entries(WITHOUT_AWAIT)) {
      bundler.onLoad({ filter: new RegExp(`libxml2-wasm.lib.${file}$`) }, ({ path }) => ({
        contents: changes.reduce(
          (source, [from, to]) => {
            if (!source.includes(from)) throw new Error(`This release of libxml2-wasm has no "${from}" in ${file}.`);
            return source.replace(from, to);
          },
          readFileSync(path, 'utf8'),
        ),
      }));
    }
  },
};

const ours = (name) => resolve(`scripts/build/bundled/${name}.js`);

const nodeModules = {
  name: 'node-modules',
  setup: (bundler) => bundler.onResolve({ filter: /^(?:fs|process\/?|util)$/ }, () => ({ path: ours('node') })),
};

const WITH_NODE = {
  inject: [ours('globals')],
  alias: { stream: 'readable-stream', zlib: ours('zlib') },
  plugins: [nodeModules],
};

/** By the name of the entry in scripts/build/bundled/. */
const BUNDLED = {
  // These four a plain bundler can't take as they are. `browser` in package.json puts the copies in their place.
  'csv-parse': WITH_NODE,
  libxml2: { plugins: [synchronousLibxml2] },
  oxigraph: { loader: { '.wasm': 'binary' } },
  yauzl: WITH_NODE,
  // Only for a quicker start.
  n3: {},
};

export async function bundlePackages() {
  for (const [name, options] of Object.entries(BUNDLED)) {
    const { outputFiles, metafile } = await build({
      entryPoints: [ours(name)],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      define: { 'import.meta.url': '""' },
      write: false,
      metafile: true,
      logLevel: 'warning',
      ...options,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const held = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    const packages = held.flatMap((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
    writeModule(`bundled/${name}.js`, outputFiles[0].text, [...new Set(packages)]);
  }
}
