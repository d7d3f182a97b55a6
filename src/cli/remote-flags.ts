import { InvalidArgumentError, type Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { parseWebUrl } from '../remote/address.js';
import { SOURCE_TYPES, type HarvestSource, type SourceType } from '../remote/harvest/source.js';
import { DEFAULT_HTTP_OPTIONS as DEFAULTS, type HttpOptions } from '../remote/http-options.js';
import type { RemovalRules } from '../remote/removal.js';
import { endpointsOf, type StoreTarget } from '../remote/store/target.js';
import { parseSize } from '../syntax/limits.js';
import { convertOptions, targetOf, type Flags } from './flags.js';

export interface StoreFlags extends Partial<HttpOptions>, RemovalRules {
  store?: string;
  user?: string;
  updateUrl?: string;
  queryUrl?: string;
  batchSize?: number;
}

export interface HarvestFlags extends StoreFlags {
  type?: SourceType;
  allowOrigin?: string[];
  pageSize?: number;
  tokenVariable?: string;
  state?: string;
  changes?: string;
  force?: boolean;
  queue?: string;
  concurrency?: number;
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0, and no more than 86400.');
}

export function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number of ${least} or more.`);
  };
}

function size(text: string): number {
  const bytes = parseSize(text);
  if (bytes === undefined) throw new InvalidArgumentError('Give a size such as 500KB or 20MB.');
  return bytes;
}

function removalLimit(text: string): RemovalRules['maxRemoved'] {
  const isPercent = /^\d{1,3}(?:\.\d+)?%$/.test(text) && Number.parseFloat(text) <= 100;
  if (isPercent || /^\d{1,9}$/.test(text)) return { most: Number.parseFloat(text), isPercent };
  throw new InvalidArgumentError('Give a number of records such as 50, or a share from 0% to 100%.');
}

function sourceType(text: string): SourceType {
  const type = SOURCE_TYPES.find((name) => name === text);
  if (!type) throw new InvalidArgumentError(unknownName('type', text, SOURCE_TYPES));
  return type;
}

function origins(text: string, earlier: string[] = []): string[] {
  if (text === '*' || /^https?:$/.test(URL.parse(text)?.protocol ?? '')) return [...earlier, text];
  throw new InvalidArgumentError('Give an origin such as https://files.example.org, or * for all.');
}

/** Only such variables are read, so that a sources file or a job can't send any other secret to a server. */
function variableName(text: string): string {
  if (/^CROSSWALK_SOURCE_\w+$/.test(text)) return text;
  throw new InvalidArgumentError('Give the name of an environment variable that begins with CROSSWALK_SOURCE_.');
}

export function addStoreFlags(command: Command): Command {
  return command
    .optionsGroup('Triple store:')
    .option('--store <url>', "the address of the store's Graph Store Protocol")
    .option('--user <name>', 'log in by Basic or Digest, with the password in CROSSWALK_STORE_PASSWORD')
    .option('--update-url <url>', "the store's SPARQL Update endpoint (default: worked out from --store)")
    .option('--query-url <url>', "the store's SPARQL query endpoint (default: worked out from --store)")
    .option('--batch-size <size>', 'how much to send in one request (default: 4MB)', size);
}

export function addRequestFlags(command: Command): Command {
  return command
    .optionsGroup('Requests:')
    .option('--timeout <seconds>', `how long a server may stay silent (default: ${DEFAULTS.timeout})`, seconds)
    .option(
      '--retries <n>',
      `further tries of a request that may succeed later (default: ${DEFAULTS.retries})`,
      atLeast(0),
    )
    .option(
      '--retry-delay <seconds>',
      `the wait before the first retry; it doubles (default: ${DEFAULTS.retryDelay})`,
      seconds,
    )
    .option('--user-agent <text>', 'how to name yourself to servers')
    .option('--max-size <size>', 'the largest reply to take (default: 2GB)', size)
    .option('--accept-incomplete', 'replace an earlier result even when some records could not be fetched or read')
    .option('--max-removed <n|n%>', 'keep an earlier result that would lose more records than this', removalLimit);
}

export function addSourceFlags(command: Command): Command {
  return command
    .optionsGroup('Source:')
    .option('--type <type>', `${SOURCE_TYPES.join(', ')} (default: detected)`, sourceType)
    .option(
      '--allow-origin <origin>',
      'follow links and redirects there too, or anywhere with *; can be repeated',
      origins,
    )
    .option('--page-size <n>', 'records to ask for at once', atLeast(1))
    .option('--per-host <n>', `requests to one host at once (default: ${DEFAULTS.perHost})`, atLeast(1))
    .option('--token-variable <name>', "the environment variable that holds the portal's token", variableName);
}

export function httpOptionsOf(flags: StoreFlags): Partial<HttpOptions> {
  const names = ['timeout', 'retries', 'retryDelay', 'perHost', 'maxSize', 'userAgent'] as const;
  return Object.fromEntries(names.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]));
}

export function sourceOf(url: string, flags: HarvestFlags): HarvestSource {
  const { type, tokenVariable, allowOrigin, pageSize } = flags;
  return {
    url: parseWebUrl(url).href,
    type,
    tokenVariable,
    allowOrigins: allowOrigin,
    pageSize,
    http: httpOptionsOf(flags),
  };
}

/** The graph to replace, and the options that write for it. */
export async function storeOptions(
  url: string,
  flags: Flags & StoreFlags,
): Promise<{ store: StoreTarget; options: ConvertOptions }> {
  const { graph, user, updateUrl, queryUrl, batchSize, to = 'dcat' } = flags;
  const store = { url, graph, user, updateUrl, queryUrl, batchSize };
  endpointsOf(store);
  if (!(await targetOf(to, flags)).syntaxes?.includes('ntriples')) {
    throw new CrosswalkError(
      `A triple store takes RDF, and ${to} is not written as RDF. Use --to dcat or --to dcat-ap.`,
    );
  }
  return {
    store,
    options: await convertOptions({ ...flags, to, syntax: 'ntriples', graph: undefined, frame: undefined }),
  };
}
