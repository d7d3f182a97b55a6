import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { writeModule } from './write.js';

/**
 * Packages that synchronous code needs in few runs. Only CommonJS can load one at its first use, and bundlers
 * understand that too.
 */
const LAZY = ['htmlparser2', 'iconv-lite', 'jsonc-parser', 'proj4', 'yaml'];

export function writeLazyLoaders() {
  for (const name of LAZY) {
    writeModule(`lazy/${name}.cjs`, `let loaded;\nmodule.exports = () => (loaded ??= require('${name}'));`);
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

const ours = (name) => resolve(`scripts/build/browser/${name}.js`);

const nodeModules = {
  name: 'node-modules',
  setup: (bundler) => bundler.onResolve({ filter: /^(?:fs|process\/?|util)$/ }, () => ({ path: ours('node') })),
};

const WITH_NODE = {
  inject: [ours('globals')],
  alias: { stream: 'readable-stream', zlib: ours('zlib') },
  plugins: [nodeModules],
};

/** Packages that a plain bundler can't take as they are. `browser` in package.json puts these in their place. */
const FOR_BROWSERS = {
  'csv-parse': WITH_NODE,
  libxml2: { plugins: [synchronousLibxml2] },
  oxigraph: { loader: { '.wasm': 'binary' } },
  yauzl: WITH_NODE,
};

export async function bundleForBrowsers() {
  for (const [name, options] of Object.entries(FOR_BROWSERS)) {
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
    const packages = Object.keys(inputs).flatMap((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
    writeModule(`browser/${name}.js`, outputFiles[0].text, [...new Set(packages)]);
  }
}
