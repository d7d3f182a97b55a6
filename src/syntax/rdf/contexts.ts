import CONTEXTS from '#generated/contexts.js';
import { CrosswalkError } from '../../findings/error.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import { NO_BASE } from './triple-sink.js';

/** Gets the JSON document for a context's URL, if it has one. */
export type FetchContext = (url: string) => Promise<Json | undefined>;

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

/** What is the same in all usual spellings of a context's URL. A relative one stays as the document has it. */
export function addressOf(url: string): string {
  return url.replace(NO_BASE, '').replace(/^(?:https?:\/\/|\.\/)|\/?(?:#.*)?$/gi, '');
}

/** The document that stands in for a context's URL, if we ship one. */
export function knownContext(url: string): JsonObject | undefined {
  const name = KNOWN_CONTEXTS.get(addressOf(url));
  return name === undefined ? undefined : readContextFile(name);
}

/**
 * @param within The URLs of the contexts that led to this one, after the document's own.
 * @param keepsUrls Puts only imports in place.
 */
async function inline(context: Json, load: DocumentLoader, within: string[], keepsUrls: boolean): Promise<Json> {
  const inner = (one: Json): Promise<Json> => inline(one, load, within, keepsUrls);
  const loaded = async (name: string): Promise<Json> => {
    const url = URL.parse(name, within.at(-1))?.href ?? name;
    if (within.includes(url)) throw new CrosswalkError(`The JSON-LD context ${JSON.stringify(url)} includes itself.`);
    const { document } = await load(url);
    const found = isJsonObject(document) ? document['@context'] : undefined;
    return found === undefined ? name : inline(found, load, [...within, url], keepsUrls);
  };
  if (Array.isArray(context)) return (await Promise.all(context.map(inner))).flat();
  if (typeof context === 'string') return keepsUrls ? context : loaded(context);
  if (!isJsonObject(context)) return context;
  const { '@import': name = {}, ...own } = context;
  for (const [term, meaning] of Object.entries(own)) {
    if (isJsonObject(meaning) && meaning['@context'])
      own[term] = { ...meaning, '@context': await inner(meaning['@context']) };
  }
  const imported = typeof name === 'string' ? await loaded(name) : name;
  return isJsonObject(imported) ? { ...imported, ...own } : context;
}

/** A context with all contexts that it names or imports put in place, so that readers need no network. */
export const inlineContext = (context: Json, load: DocumentLoader): Promise<Json> => inline(context, load, [], false);

/**
 * A document with what its context imports put in place. `jsonld` resolves a relative `@import` against the wrong
 * document, and keeps the result from one run to the next.
 */
export async function withImports(document: Json, load: DocumentLoader, url: string): Promise<Json> {
  if (Array.isArray(document)) return Promise.all(document.map((one) => withImports(one, load, url)));
  if (!isJsonObject(document) || !document['@context']) return document;
  return { ...document, '@context': await inline(document['@context'], load, [url], true) };
}

/** A loader for `jsonld` that never uses the network itself. */
export function documentLoader(fetchContext?: FetchContext): DocumentLoader {
  const load: DocumentLoader = async (url) => {
    const document = (await fetchContext?.(url)) ?? knownContext(url);
    if (document !== undefined) return { documentUrl: url, document };
    const name = JSON.stringify(url.replace(NO_BASE, ''));
    throw new CrosswalkError(
      `The JSON-LD context ${name} is not built in. Give a copy of it with --context URL=FILE, or add --fetch-contexts to download it.`,
    );
  };
  return async (url) => ({ documentUrl: url, document: await withImports((await load(url)).document, load, url) });
}
