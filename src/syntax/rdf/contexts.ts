import CONTEXTS from '#generated/contexts.js';
import { CrosswalkError } from '../../findings/error.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';

/** Gets the JSON document at a context's URL. */
export type FetchContext = (url: string) => Promise<Json>;

export type DocumentLoader = (url: string) => Promise<{ documentUrl: string; document: Json }>;

/** Addresses without their scheme, fragment and last slash, and the files in contexts/ that stand in for them. */
const KNOWN_CONTEXTS = new Map([
  ['project-open-data.cio.gov/v1.1/schema/catalog.jsonld', 'dcat-us.jsonld'],
  ['project-open-data.cio.gov/v1.1/schema/data.jsonld', 'dcat-us.jsonld'],
  ['schema.org', 'schema-org.jsonld'],
  ['www.schema.org', 'schema-org.jsonld'],
  ['schema.org/docs/jsonldcontext.json', 'schema-org.jsonld'],
  ['schema.org/docs/jsonldcontext.jsonld', 'schema-org.jsonld'],
  ['www.w3.org/ns/hydra/context.jsonld', 'hydra.jsonld'],
  ['www.w3.org/ns/hydra/core', 'hydra.jsonld'],
]);

/** A fresh copy of a file in contexts/. */
export function readContextFile(name: string): JsonObject {
  return JSON.parse(CONTEXTS[`contexts/${name}`] ?? '') as JsonObject;
}

/** The document that stands in for a context's URL, if we ship one. */
export function knownContext(url: string): JsonObject | undefined {
  const name = KNOWN_CONTEXTS.get(url.replace(/^https?:\/\//i, '').replace(/\/?#?$/, ''));
  return name === undefined ? undefined : readContextFile(name);
}

/** A loader for `jsonld` that never uses the network itself. */
export function documentLoader(fetchContext?: FetchContext): DocumentLoader {
  return async (url) => {
    const document = knownContext(url) ?? (await fetchContext?.(url));
    if (document !== undefined) return { documentUrl: url, document };
    throw new CrosswalkError(
      `The JSON-LD context ${JSON.stringify(url)} is not built in. Add --fetch-contexts to download it, or put its terms in the file.`,
    );
  };
}

/** A context with the contexts that it names put in place, so that readers need no network. */
export async function inlineContext(context: Json, load: DocumentLoader): Promise<Json> {
  if (Array.isArray(context)) return (await Promise.all(context.map((one) => inlineContext(one, load)))).flat();
  if (typeof context !== 'string') return context;
  const { document } = await load(context);
  return (isJsonObject(document) ? document['@context'] : undefined) ?? context;
}
