import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Parser } from 'n3';
import { originAt } from '#src/findings/origin.js';
import { graphOf } from '#src/graph/dataset.js';
import { PREFIXES } from '#src/graph/vocabulary.js';
import { LOCAL_FILES } from '#src/node/files.js';
import * as shacl from '#src/shacl/checker.js';

/** All on one line, so that a test's Turtle keeps its line numbers. */
export const HEADER = Object.entries({ ...PREFIXES, '': 'urn:x:' })
  .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> . `)
  .join('');

export const loadChecker = (options) => shacl.loadChecker({ files: LOCAL_FILES, ...options });

export const FALLBACK = originAt({ file: 'data.ttl' });

const folder = mkdtempSync(join(tmpdir(), 'crosswalk-shacl-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
let files = 0;

export function fileOf(content, name = `${files++}.ttl`) {
  writeFileSync(join(folder, name), name.endsWith('.ttl') ? HEADER + content : content);
  return join(folder, name);
}

export const contentOf = (turtle) => ({ name: 'shapes.ttl', content: Buffer.from(HEADER + turtle) });
export const quadsOf = (turtle) => new Parser().parse(HEADER + turtle);
export const dataOf = (turtle) => graphOf(quadsOf(turtle));

/** The findings of Turtle shapes on Turtle data, or on a graph. */
export async function check(shapes, data, options = {}) {
  const checker = await loadChecker({ shapes: [contentOf(shapes)], ...options });
  return checker.check(typeof data === 'string' ? dataOf(data) : data, FALLBACK);
}

/** Of some values, written in Turtle, those that break these constraints. */
export async function offenders(constraints, values) {
  const findings = await check(`:S sh:targetNode :a ; sh:path :p ; ${constraints} .`, `:a :p ${values} .`);
  return findings.map(({ value }) => value);
}
