import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Parser } from 'n3';
import type { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { graphOf } from '../graph/dataset.js';
import { Graph, type Statement, type Value } from '../graph/graph.js';
import { owl, sh } from '../graph/vocabulary.js';

/** Several files as one graph. */
export interface RdfFiles {
  graph: Graph;
  /** The prefixes that each file declares, by its name. */
  prefixes: Map<string, Record<string, string>>;
}

async function parseInto(graph: Graph, file: string): Promise<Record<string, string>> {
  const prefixes: Record<string, string> = {};
  const quads = new Parser({ baseIRI: pathToFileURL(file).href }).parse(
    readFileSync(file, 'utf8'),
    null,
    (prefix, iri) => {
      prefixes[prefix] = iri.value;
    },
  );
  const origin = originAt({ file });
  graphOf(quads, () => origin, graph);
  return prefixes;
}

/** The path of the file on this machine that an IRI names, if there is one. */
function localFile({ termType, value }: Value): string | undefined {
  try {
    return termType === 'NamedNode' && statSync(new URL(value)).isFile() ? fileURLToPath(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether one of the files says that it is this ontology. */
function isLoaded(ontology: Value): boolean {
  return ontology.termType !== 'Literal' && (ontology.isA(owl('Ontology')) || ontology.has(sh('declare')));
}

/**
 * Reads files and the local files that they import. Nothing is downloaded.
 * @param flag The option that names such files, for the advice about an import that is missing.
 */
export async function readFiles(files: readonly string[], notes: Notes, flag: string): Promise<RdfFiles> {
  const graph = new Graph();
  const prefixes: RdfFiles['prefixes'] = new Map();
  const names = new Map(files.map((file) => [resolve(file), file]));
  let imports: Statement[] = [];
  for (const file of names.values()) {
    prefixes.set(file, await parseInto(graph, file));
    imports = graph.subjects().flatMap((subject) => subject.statements(owl('imports')));
    for (const { object } of imports) {
      const path = localFile(object);
      if (path && !names.has(path)) names.set(path, isAbsolute(file) ? path : relative('', path));
    }
  }
  for (const { object, origin } of imports) {
    if (!origin || localFile(object) || isLoaded(object)) continue;
    notes.add('import-unresolved', origin, { value: object.value, detail: flag });
  }
  return { graph, prefixes };
}
