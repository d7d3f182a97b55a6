import { statSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Notes } from '../findings/notes.js';
import { Graph, type Statement, type Value } from '../graph/graph.js';
import { owl, sh } from '../graph/vocabulary.js';
import type { Limits } from '../syntax/limits.js';
import { parseRdf, parseRdfFile } from '../syntax/rdf/parse.js';

/** A path, or content from elsewhere. The name of content is only a label, and content can import no file. */
export type RdfFile = string | { name: string; content: Uint8Array };

export function nameOf(file: RdfFile): string {
  return typeof file === 'string' ? file : file.name;
}

/** Several files as one graph. */
export interface RdfFiles {
  graph: Graph;
  /** The prefixes that each file declares, by its name. */
  prefixes: Map<string, Record<string, string>>;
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
 * Reads files in any RDF syntax, and the local files that they import. Nothing is downloaded.
 * @param flag The option that names such files, for the advice about an import that is missing.
 */
export async function readFiles(
  files: readonly RdfFile[],
  flag: string,
  notes: Notes,
  limits?: Limits,
): Promise<RdfFiles> {
  const graph = new Graph();
  const options = { graph, notes, limits, isStrict: true };
  const prefixes: RdfFiles['prefixes'] = new Map();
  const waiting = new Map(files.map((file) => [typeof file === 'string' ? resolve(file) : file, file]));
  /** Each import, with the path that it resolves to. */
  const imports = new Map<Statement, string | undefined>();
  for (const file of waiting.values()) {
    const isPath = typeof file === 'string';
    const parsed = await (isPath ? parseRdfFile(file, options) : parseRdf(file.name, file.content, options));
    prefixes.set(nameOf(file), parsed.prefixes);
    for (const statement of graph.subjects().flatMap((subject) => subject.statements(owl('imports')))) {
      if (imports.has(statement)) continue;
      const path = isPath ? localFile(statement.object) : undefined;
      imports.set(statement, path);
      if (path && !waiting.has(path)) waiting.set(path, isAbsolute(nameOf(file)) ? path : relative('', path));
    }
  }
  for (const [{ object, origin }, path] of imports) {
    if (origin && !path && !isLoaded(object))
      notes.add('import-unresolved', origin, { value: object.value, detail: flag });
  }
  return { graph, prefixes };
}
