// The main entry's functions, which read files and URLs, and use worker threads.
import type { DatasetCore, NamedNode } from '@rdfjs/types';
import type { GraphPointer } from 'clownface';
import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import { decodeUtf8 } from '../graph/bytes.js';
import { nodeHost } from '../node/host.js';
import type { Content } from '../pipeline/inputs.js';
import type { ConvertOptions, ReadOptions, ValidateOptions } from '../pipeline/options.js';
import type { Output } from '../pipeline/output.js';
import { NETWORK } from '../remote/network.js';
import type { JsonObject } from '../syntax/json-value.js';
import { convertOn, start, validateOn } from './calls.js';
import type { ConvertResult, Inputs, Listeners, OutputListener, ValidateResult } from './calls.js';

/** Checks catalogs as they are written. Rejects with a `CrosswalkError` when nothing can be checked. */
export function validate(inputs: Inputs, options: ValidateOptions & Listeners = {}): Promise<ValidateResult> {
  return validateOn(nodeHost(NETWORK), inputs, options);
}

/** Converts catalogs, and checks the result. Rejects with a `CrosswalkError` when nothing can be converted. */
export function convert(inputs: Inputs, options: ConvertOptions & Listeners & OutputListener): Promise<ConvertResult> {
  return convertOn(nodeHost(NETWORK), inputs, options);
}

/** One dataset, series or service, as a DCAT graph. */
export interface CatalogRecord {
  iri: string;
  identifier: string | undefined;
  title: string | undefined;
  /** Its triples, with those of its distributions, agents, places and periods. They can be changed. */
  dataset: DatasetCore;
  /** A clownface pointer at the record. */
  pointer: GraphPointer<NamedNode>;
  /** What reading it repaired, defaulted or could not use. */
  findings: Finding[];
}

/**
 * Reads catalogs record by record. All input is gone through before the first record comes, since a record's parent can
 * stand anywhere. Findings that belong to no record go to `onFinding`; without it, an input that can't be read is an error.
 */
export async function* read(
  inputs: Inputs,
  options: ReadOptions & Pick<ConvertOptions, 'defaults' | 'publicOnly' | 'ownKeys'> & Listeners = {},
): AsyncGenerator<CatalogRecord> {
  const [{ Parser, Store, DataFactory }, { default: clownface }] = await Promise.all([
    import('n3'),
    import('clownface'),
  ]);
  const refuse = ({ kind, severity, message, source }: Finding): void => {
    if (kind === 'unreadable' && severity === 'error') throw new CrosswalkError(message, source);
  };
  const reading = {
    ...options,
    to: 'dcat',
    syntax: 'ntriples',
    validate: false,
    onFinding: options.onFinding ?? refuse,
  };
  const output = (await start(nodeHost(NETWORK), inputs, reading, { keepsAgentsBlank: true }))[1] as Output;
  try {
    for (const { part, ...record } of output.records()) {
      const dataset = new Store(new Parser({ format: 'N-Triples' }).parse(decodeUtf8(await output.alone(part))));
      yield {
        ...record,
        dataset,
        pointer: clownface({ dataset: dataset as DatasetCore, term: DataFactory.namedNode(record.iri) as NamedNode }),
      };
    }
  } finally {
    output.close();
  }
}

/** A record from `read`, or any RDF/JS dataset that holds DCAT. */
export type Writable = Pick<CatalogRecord, 'dataset'> | DatasetCore;

async function* asInputs(records: Iterable<Writable> | AsyncIterable<Writable>): AsyncGenerator<Content> {
  const { nTriplesOf } = await import('../syntax/rdf/quads.js');
  let count = 0;
  for await (const record of records) {
    yield {
      name: `record ${++count}`,
      content: nTriplesOf('dataset' in record ? record.dataset : record),
      from: 'dcat',
    };
  }
}

/** Writes records as one catalog, and checks them as `convert` does. */
export function write(
  records: Iterable<Writable> | AsyncIterable<Writable>,
  options: ConvertOptions & Listeners & OutputListener,
): Promise<ConvertResult> {
  return convert(asInputs(records), options);
}

export interface SchemaOrgResult {
  /** The `Dataset`, with its `@context`. */
  jsonld: JsonObject;
  /** A `<script type="application/ld+json">` element that is safe to put into a page. */
  script: string;
  conforms: boolean;
  findings: Finding[];
}

/** An object with all of these keys and none of the others is written after schema.org, and only lacks its type. */
const SCHEMA_ORG_KEYS = ['name', 'description'];
const OTHER_KEYS = ['@type', '@context', '@graph', 'type', 'title', 'id', 'resources'];

function contentOf(dataset: object | string): string | Uint8Array {
  if (typeof dataset === 'string' || dataset instanceof Uint8Array) return dataset;
  const isUntyped = SCHEMA_ORG_KEYS.every((key) => key in dataset) && !OTHER_KEYS.some((key) => key in dataset);
  return JSON.stringify(isUntyped ? { '@type': 'Dataset', ...dataset } : dataset, null, 2);
}

/**
 * One dataset as schema.org markup.
 * @param dataset An object in any JSON format that crosswalk reads, the text of a record in any format, or a record from `read`.
 */
export async function toSchemaOrg(
  dataset: object | string,
  options: Pick<ConvertOptions, 'from' | 'base' | 'lang' | 'defaults' | 'mapping' | 'plugins'> = {},
): Promise<SchemaOrgResult> {
  const settings = { ...options, to: 'schema-org', syntax: 'script', jobs: 1 };
  if (!dataset) throw new CrosswalkError('toSchemaOrg takes one dataset: an object, or the text of a record.');
  const isRecord = typeof dataset === 'object' && 'pointer' in dataset && 'dataset' in dataset;
  const result = await (isRecord
    ? write([dataset as CatalogRecord], settings)
    : convert({ name: 'dataset', content: contentOf(dataset) }, settings));
  const { output: script, summary, conforms, findings } = result;
  if (summary.read > 1)
    throw new CrosswalkError(`toSchemaOrg takes one dataset, and this holds ${summary.read}. Use convert.`);
  const jsonld = JSON.parse(script.slice(script.indexOf('{'), script.lastIndexOf('}') + 1)) as JsonObject;
  return { jsonld, script, conforms, findings };
}
