import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Parser } from 'n3';
import { originAt } from '../findings/origin.js';
import { graphOf } from '../graph/dataset.js';
import { Graph } from '../graph/graph.js';
import { owl } from '../graph/vocabulary.js';

export async function readGraph(files: readonly string[]): Promise<Graph> {
  const graph = new Graph();
  const waiting = new Set(files.map((file) => resolve(file)));
  for (const file of waiting) {
    const quads = new Parser({ baseIRI: pathToFileURL(file).href }).parse(readFileSync(file, 'utf8'));
    const origin = originAt({ file });
    graphOf(quads, () => origin, graph);
    for (const { predicate, object } of quads) {
      if (predicate.value !== owl('imports') || !object.value.startsWith('file:')) continue;
      if (existsSync(fileURLToPath(object.value))) waiting.add(fileURLToPath(object.value));
    }
  }
  return graph;
}
