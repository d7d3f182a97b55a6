import { CrosswalkError } from '../../findings/error.js';
import type { Graph } from '../../graph/graph.js';
import { isJsonObject, type Json, type JsonObject } from '../json-value.js';
import { documentLoader, inlineContext, readContextFile, type FetchContext } from './contexts.js';
import { errorDetails, jsonld, refusalReason, type JsonLdOptions } from './jsonld-library.js';
import { ExpandedRecord, type Tree } from './jsonld-nodes.js';
import type { Notation, Omitted } from './notation.js';
import { safeIri } from './terms.js';

/** Framing recurses, and its time grows with the square of a property's values. Larger trees are only compacted. */
const MOST_TRIPLES_FRAMED = 500;

export interface JsonLdWriting {
  graph?: string;
  frame?: JsonObject;
  fetchContext?: FetchContext;
}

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
function outsideContext(error: unknown, trees: readonly Tree[]): JsonObject[] {
  if (errorDetails(error)?.['code'] !== 'IRI confused with prefix') throw frameError(error);
  return trees.map(({ node }) => ({ '@context': null, ...node }));
}

function frameError(error: unknown): unknown {
  const reason = refusalReason(error);
  return reason === undefined ? error : new CrosswalkError(`The frame can't be applied. ${reason}`);
}

export async function jsonLdNotation({
  graph: graphIri,
  frame: userFrame,
  fetchContext,
}: JsonLdWriting): Promise<Notation> {
  const options: JsonLdOptions = { documentLoader: documentLoader(fetchContext), omitGraph: false, graph: true };
  const given = (userFrame ?? readContextFile('dcat-ap.jsonld'))['@context'];
  const context = await inlineContext(given ?? {}, options.documentLoader);
  const frame = { ...(userFrame ?? readContextFile('dcat-ap.frame.jsonld')), '@context': context };
  const idKeys = idKeysOf(context);

  async function arrange(tree: Tree): Promise<Json[]> {
    try {
      if (!userFrame && tree.triples <= MOST_TRIPLES_FRAMED) {
        const framed = nodesOf(await jsonld.frame([tree.node], { ...frame, '@id': tree.node['@id'] }, options));
        // The frame matches nothing when the context takes the subject's scheme for a prefix.
        if (framed.length > 0) return framed;
      }
      return nodesOf(await jsonld.compact([tree.node], context, { ...options, skipExpansion: true }));
    } catch (error) {
      return outsideContext(error, [tree]);
    }
  }

  /** A frame gives only what its subject leads to, so each tree is framed on its own and nothing is lost. */
  async function writeWhole(graph: Graph): Promise<string> {
    const record = new ExpandedRecord(graph);
    const nodes: Json[] = [];
    for (const tree of record.trees) nodes.push(...(await arrange(tree)));
    return record.print(nodes, idKeys);
  }

  async function writeUserFramed(graph: Graph, omitted?: Omitted): Promise<string> {
    const record = new ExpandedRecord(graph);
    try {
      const framed = await jsonld.frame(
        record.trees.map(({ node }) => node),
        frame,
        options,
      );
      if (omitted) record.reportOmitted(await jsonld.expand(framed, options), omitted);
      return record.print(nodesOf(framed), idKeys);
    } catch (error) {
      return record.print(outsideContext(error, record.trees), idKeys);
    }
  }

  // A faulty frame is the user's to hear of once, before any record.
  if (userFrame) await jsonld.frame([], frame, options).catch((error: unknown) => Promise.reject(frameError(error)));

  const head = { '@context': context, '@id': graphIri === undefined ? undefined : safeIri(graphIri) };
  return {
    header: `${JSON.stringify(head, undefined, 2).slice(0, -'\n}'.length)},\n  "@graph": [\n`,
    separator: ',\n',
    footer: '\n  ]\n}\n',
    record: userFrame ? writeUserFramed : writeWhole,
    catalog: writeWhole,
  };
}
