export * from 'libxml2-wasm';
export * from 'libxml2-wasm/lib/libxml2.mjs';
