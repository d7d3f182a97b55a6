// The package's own browser build fetches its WebAssembly from a file, which bundlers leave behind.
import { initSync } from 'oxigraph/web.js';
import module from 'oxigraph/web_bg.wasm';

initSync({ module });

export * from 'oxigraph/web.js';
