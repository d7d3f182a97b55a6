// The package's own browser build takes no Uint8Array.
export { Parser } from 'csv-parse';
export { parse } from 'csv-parse/sync';
