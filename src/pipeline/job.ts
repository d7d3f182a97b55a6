import { availableParallelism } from 'node:os';
import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import { formatOfMapping } from '../formats/choose.js';
import { formatNamed } from '../formats/table.js';
import type { Settings } from '../mapping/settings.js';
import { profileNamed } from '../shacl/profiles.js';
import { isKnownEncoding } from '../syntax/decode.js';
import { isJsonObject, type JsonObject } from '../syntax/json-value.js';
import { parseJsonFile } from '../syntax/json/parse.js';
import { limitsOf } from '../syntax/limits.js';
import { documentLoader, inlineContext, type FetchContext } from '../syntax/rdf/contexts.js';
import { LOCAL_FILES, readUserFile } from '../node/files.js';
import { parseLink } from '../values/iri.js';
import { parseLanguage } from '../values/language.js';
import type { CheckOptions, ConvertOptions, SiteDefaults } from './options.js';

/** A run's options, checked and settled. Plain data, so that each worker thread can set itself up from it. */
export interface Job extends Required<Omit<CheckOptions, 'profile'>> {
  /** The target format. Absent for `validate`, which judges the source as it is written. */
  to: string | undefined;
  from: string | undefined;
  /** The format that the user's mapping reads. */
  mapped: string | undefined;
  profile: string | undefined;
  checks: boolean;
  onInvalid: 'keep' | 'skip' | 'fail';
  publicOnly: boolean;
  /** `columns` drops only those of spreadsheets. */
  ownKeys: 'keep' | 'drop' | 'columns';
  jobs: number;
  settings: Settings;
}

function oneOf<Name extends string>(what: string, name: Name | undefined, names: readonly Name[]): Name | undefined {
  if (name === undefined || names.includes(name)) return name;
  throw new CrosswalkError(unknownName(what, String(name), names));
}

function iriOf(flag: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const link = parseLink(text);
  if (link.ok && !link.issue) return link.value;
  throw new CrosswalkError(
    `${flag} needs a full IRI with no spaces, such as https://example.org/data/, not ${JSON.stringify(text)}.`,
  );
}

function languageTag(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const language = parseLanguage(text);
  if (language.ok) return language.value.tag;
  throw new CrosswalkError(`--lang needs a language tag such as en or de-CH, not ${JSON.stringify(text)}.`);
}

async function frameOf(frame: ConvertOptions['frame'], fetchContext?: FetchContext): Promise<JsonObject | undefined> {
  if (frame === undefined) return undefined;
  const value = typeof frame === 'string' ? parseJsonFile(frame, readUserFile(frame)).value : frame;
  if (!isJsonObject(value)) throw new CrosswalkError('A JSON-LD frame must be an object.');
  const context = value['@context'];
  // Worker threads have no way to the network.
  if (!fetchContext || context === undefined) return value;
  return { ...value, '@context': await inlineContext(context, documentLoader(fetchContext)) };
}

/** Checks the options. A mistake is a `CrosswalkError`, before any input is read. */
export async function jobOf(
  options: Partial<ConvertOptions & SiteDefaults>,
  fetchContext?: FetchContext,
): Promise<Job> {
  const {
    to,
    from,
    profile,
    mapping,
    encoding,
    sheet,
    ownContext,
    jobs = Math.min(availableParallelism(), 8),
  } = options;
  const target = to === undefined ? undefined : formatNamed(to, 'writer');
  if (from !== undefined) formatNamed(from, 'reader');
  if (profile !== undefined) profileNamed(profile);
  if (options.syntax !== undefined && !target?.syntaxes) {
    throw new CrosswalkError(`${to} has only one syntax. Leave --syntax out.`);
  }
  if ((options.graph ?? options.frame) !== undefined && !target?.isRdf) {
    throw new CrosswalkError(`--graph and --frame are for the DCAT formats in RDF, not for ${to}.`);
  }
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new CrosswalkError(
      `Unknown encoding ${JSON.stringify(encoding)}. Name one such as windows-1252 or utf-16le.`,
    );
  }
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > 256)
    throw new CrosswalkError('--jobs needs a whole number from 1 to 256.');
  const base = iriOf('--base', options.base);
  const defaults = Object.entries(options.defaults ?? {}).map(([key, values]) => [key, [values].flat().map(String)]);
  return {
    to,
    from,
    mapped: mapping === undefined ? undefined : await formatOfMapping(mapping, LOCAL_FILES),
    profile,
    shapes: options.shapes ?? [],
    vocabulary: options.vocabulary ?? [],
    screen: options.screen ?? true,
    failOn: oneOf('--fail-on level', options.failOn, ['error', 'warning']) ?? 'error',
    checks: options.validate ?? true,
    onInvalid: oneOf('--on-invalid choice', options.onInvalid, ['keep', 'skip', 'fail']) ?? 'keep',
    publicOnly: options.publicOnly ?? false,
    ownKeys:
      oneOf('--own-keys choice', options.ownKeys, ['keep', 'drop']) ?? (options.dropsColumns ? 'columns' : 'keep'),
    jobs,
    settings: {
      base: base === undefined || /[/#:]$/.test(base) ? base : `${base}/`,
      lang: languageTag(options.lang),
      syntax: oneOf('syntax', options.syntax, target?.syntaxes ?? []),
      graph: iriOf('--graph', options.graph),
      frame: await frameOf(options.frame, fetchContext),
      ownContext,
      defaults: Object.fromEntries(defaults) as Record<string, string[]>,
      mapping,
      dateOrder: oneOf('date order', options.dateOrder, ['dmy', 'mdy']),
      encoding,
      sheet,
      hidden: options.hidden,
      limits: limitsOf(options.limits),
    },
  };
}
