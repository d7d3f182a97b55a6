// The JSON-LD contexts of a run: the user's own, then those built in, then downloads.
import { CrosswalkError } from '../findings/error.js';
import { isJsonObject, type JsonObject } from '../syntax/json-value.js';
import { parseJsonFile } from '../syntax/json/parse.js';
import { addressOf, knownContext, type FetchContext } from '../syntax/rdf/contexts.js';
import { bytesOfFile, isUserFile, nameOf, type FileAccess, type UserFile } from '../syntax/user-files.js';
import type { Host } from './host.js';
import type { ReadOptions } from './options.js';

function documentOf(url: string, given: UserFile | JsonObject, files: FileAccess): JsonObject {
  const isFile = isUserFile(given);
  const document = isFile ? parseJsonFile(nameOf(given), bytesOfFile(given, files)).value : given;
  // `jsonld` would take any other object for a context with no terms.
  if (isJsonObject(document) && document['@context'] !== undefined) return document;
  throw new CrosswalkError(
    `What is given for the context ${JSON.stringify(url)} must be a JSON object with the key "@context".`,
    isFile ? { file: nameOf(given), line: 1 } : undefined,
  );
}

/** Reads the user's contexts at once, so that a mistake shows before any input is read. */
export function contextsOf({ contexts = {}, fetchContexts }: ReadOptions, host: Host): FetchContext {
  const given = new Map(Object.entries(contexts).map(([url, one]) => [url, documentOf(url, one, host.files)]));
  return async (url) => {
    const own = given.get(url) ?? [...given].find(([other]) => addressOf(other) === addressOf(url))?.[1];
    // `jsonld` changes the documents that it is given.
    if (own) return structuredClone(own);
    return knownContext(url) ?? (fetchContexts ? host.fetchContext?.(url) : undefined);
  };
}
