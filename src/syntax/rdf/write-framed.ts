// JSON-LD in the shape of the user's frame, which only the `jsonld` library can apply.
import { CrosswalkError } from '../../findings/error.js';
import type { Resource } from '../../graph/graph.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import { documentLoader, inlineContext, type FetchContext } from './contexts.js';
import { errorDetails, jsonld, refusalReason, type JsonLdOptions } from './jsonld-library.js';
import { ExpandedRecord } from './jsonld-nodes.js';
import type { Notation, Omitted } from './notation.js';
import { jsonLdOutline, withoutOwnTerms, type JsonLdWriting } from './write-jsonld.js';

/** The nodes of a result, whatever alias its context has for `@graph`. */
function nodesOf(document: JsonObject): Json[] {
  return Object.entries(document).flatMap(([key, value]) => (key !== '@context' && Array.isArray(value) ? value : []));
}

function idKeysOf(context: Json): Set<string> {
  const terms = [context].flat().flatMap((one) => (isJsonObject(one) ? Object.entries(one) : []));
  const aliases = terms.filter(([, meaning]) => (isJsonObject(meaning) ? meaning['@id'] : meaning) === '@id');
  return new Set(['@id', ...aliases.map(([term]) => term)]);
}

/** An IRI such as `dct:title`, whose scheme is one of the context's prefixes, can only be written outside that context. */
function outsideContext(error: unknown, trees: readonly JsonObject[]): JsonObject[] {
  if (errorDetails(error)?.['code'] !== 'IRI confused with prefix') throw frameError(error);
  return trees.map((node) => ({ '@context': null, ...node }));
}

function frameError(error: unknown): unknown {
  const reason = refusalReason(error);
  return reason === undefined ? error : new CrosswalkError(`The frame can't be applied. ${reason}`);
}

export async function framedNotation(
  userFrame: JsonObject,
  { fetchContext, ...writing }: JsonLdWriting & { fetchContext?: FetchContext },
): Promise<Notation> {
  const options: JsonLdOptions = { documentLoader: documentLoader(fetchContext), omitGraph: false, graph: true };
  const given = await inlineContext(userFrame['@context'] ?? {}, options.documentLoader);
  const context = writing.plain ? withoutOwnTerms(given) : given;
  const frame = { ...userFrame, '@context': context };
  const idKeys = idKeysOf(context);

  async function compact(tree: JsonObject): Promise<Json[]> {
    try {
      return nodesOf(await jsonld.compact([tree], context, { ...options, skipExpansion: true }));
    } catch (error) {
      return outsideContext(error, [tree]);
    }
  }

  /** The frame picks what belongs to a record, so the catalog only takes its context. */
  async function writeWhole(subjects: readonly Resource[]): Promise<string> {
    const record = new ExpandedRecord(subjects);
    const nodes: Json[] = [];
    for (const tree of record.trees) nodes.push(...(await compact(tree)));
    return record.print(nodes, idKeys);
  }

  async function writeFramed(subjects: readonly Resource[], omitted?: Omitted): Promise<string> {
    const record = new ExpandedRecord(subjects);
    try {
      const framed = await jsonld.frame(record.trees, frame, options);
      if (omitted) record.reportOmitted(await jsonld.expand(framed, options), omitted);
      return record.print(nodesOf(framed), idKeys);
    } catch (error) {
      return record.print(outsideContext(error, record.trees), idKeys);
    }
  }

  // A faulty frame is the user's to hear of once, before any record.
  await jsonld.frame([], frame, options).catch((error: unknown) => Promise.reject(frameError(error)));
  return { ...jsonLdOutline(context, writing.graph), record: writeFramed, catalog: writeWhole };
}
