import { Notes } from '../findings/notes.js';
import { encodeUtf8 } from '../graph/bytes.js';
import { Graph, type Statement, type Value } from '../graph/graph.js';
import { owl, sh } from '../graph/vocabulary.js';
import { builtInText } from '../syntax/built-in.js';
import type { Limits } from '../syntax/limits.js';
import { parseRdf, type ParsedRdf } from '../syntax/rdf/parse.js';
import { bytesOfFile, nameOf, NO_FILES, type FileAccess, type UserFile } from '../syntax/user-files.js';

/** A user's file, or one of the package such as `shapes/uk.ttl`. Content can import no file. */
export type RdfFile = UserFile | { builtIn: string };

/** Several files as one graph. */
export interface RdfFiles {
  graph: Graph;
  notes: Notes;
  /** By the name that positions give each file: its prefixes, and the name of the given file that leads to it. */
  files: Map<string, { prefixes: Record<string, string>; given: string }>;
}

export interface FileOptions {
  files?: FileAccess;
  limits?: Limits;
}

/** What relative IRIs in the package's files start from. */
const PACKAGE = 'package://dcat-crosswalk/';

export const isBuiltIn = (file: RdfFile): file is { builtIn: string } => typeof file !== 'string' && 'builtIn' in file;

export const labelOfFile = (file: RdfFile): string => (isBuiltIn(file) ? file.builtIn : nameOf(file));

/** Whether one of the files says that it is this ontology. */
function isLoaded(ontology: Value): boolean {
  return ontology.termType !== 'Literal' && (ontology.isA(owl('Ontology')) || ontology.has(sh('declare')));
}

/**
 * Reads files in any RDF syntax, and the local files that they import. Nothing is downloaded.
 * @param flag The option that names such files, for the advice about an import that is missing.
 */
export async function readFiles(
  all: readonly RdfFile[],
  flag: string,
  { files = NO_FILES, limits }: FileOptions = {},
): Promise<RdfFiles> {
  const result: RdfFiles = { graph: new Graph(), notes: new Notes(), files: new Map() };
  const { graph, notes } = result;
  const keyOf = (file: RdfFile): unknown =>
    isBuiltIn(file) ? PACKAGE + file.builtIn : typeof file === 'string' ? files.resolve(file) : file;
  const parse = async (name: string, file: RdfFile): Promise<ParsedRdf> => {
    const options = { graph, notes, isStrict: true };
    if (isBuiltIn(file))
      return parseRdf(name, encodeUtf8(await builtInText(name)), { ...options, base: PACKAGE + name });
    const base = typeof file === 'string' ? files.iriOf(file) : undefined;
    return parseRdf(name, bytesOfFile(file, files), { ...options, limits, base, fetchContext: files.fetchContext });
  };
  const importedBy = (file: RdfFile, { termType, value }: Value): RdfFile | undefined => {
    if (isBuiltIn(file)) return { builtIn: value.slice(PACKAGE.length) };
    return termType === 'NamedNode' && typeof file === 'string' ? files.fileAt(value, file) : undefined;
  };

  const waiting = new Map(all.map((file) => [keyOf(file), { file, given: labelOfFile(file) }]));
  const imports = new Map<Statement, RdfFile | undefined>();
  for (const { file, given } of waiting.values()) {
    const name = labelOfFile(file);
    result.files.set(name, { prefixes: (await parse(name, file)).prefixes, given });
    for (const statement of graph.subjects().flatMap((subject) => subject.statements(owl('imports')))) {
      if (imports.has(statement)) continue;
      const found = importedBy(file, statement.object);
      imports.set(statement, found);
      if (found && !waiting.has(keyOf(found))) waiting.set(keyOf(found), { file: found, given });
    }
  }
  for (const [{ object, origin }, found] of imports) {
    if (origin && !found && !isLoaded(object))
      notes.add('import-unresolved', origin, { value: object.value, detail: flag });
  }
  return result;
}
