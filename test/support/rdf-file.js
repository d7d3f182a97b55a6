import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseRdf } from '#src/syntax/rdf/parse.js';

export function parseRdfFile(path) {
  return parseRdf(path, readFileSync(path), { base: pathToFileURL(path).href, isStrict: true });
}
