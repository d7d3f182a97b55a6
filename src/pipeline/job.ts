import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import type { Format } from '../formats/format.js';
import type { Settings } from '../mapping/settings.js';
import { loadRegistry } from '../registry/load.js';
import type { FormatFor, Registry } from '../registry/registry.js';
import type { Profile } from '../profiles/profile.js';
import { isKnownEncoding } from '../syntax/decode.js';
import { isJsonObject, type JsonObject } from '../syntax/json-value.js';
import { parseJsonFile } from '../syntax/json/parse.js';
import { limitsOf } from '../syntax/limits.js';
import { documentLoader, inlineContext, type FetchContext } from '../syntax/rdf/contexts.js';
import type { FileAccess, UserFile } from '../syntax/user-files.js';
import { parseLink } from '../values/iri.js';
import { parseLanguage } from '../values/language.js';
import { contextsOf } from './contexts.js';
import type { Host } from './host.js';
import type { CheckOptions, JobOptions } from './options.js';

/** What a source is called whose only description is the user's mapping. */
const OWN_FORMAT = 'mapping';

/** A run's options, checked and settled. */
export interface Job extends Required<Omit<CheckOptions, 'profile'>> {
  /** Another thread gets the same job from these, with no need of the network. */
  options: JobOptions;
  registry: Registry;
  /** Absent for `validate`, which judges the source as it is written. */
  target: FormatFor<'writer'> | undefined;
  from: string | undefined;
  /** The format that the user's mapping reads. */
  mapped: FormatFor<'reader'> | undefined;
  /** The profile that the user has chosen. */
  profile: Profile | undefined;
  fetchContext: FetchContext;
  checks: boolean;
  onInvalid: 'keep' | 'skip' | 'fail';
  publicOnly: boolean;
  /** `columns` drops only those of spreadsheets. */
  ownKeys: 'keep' | 'drop' | 'columns';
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

async function frameOf(frame: JobOptions['frame'], files: FileAccess): Promise<JsonObject | undefined> {
  if (frame === undefined) return undefined;
  const value = typeof frame === 'string' ? parseJsonFile(frame, files.read(frame)).value : frame;
  if (!isJsonObject(value)) throw new CrosswalkError('A JSON-LD frame must be an object.');
  const context = value['@context'];
  if (context === undefined) return value;
  // Worker threads have no way to the network.
  return { ...value, '@context': await inlineContext(context, documentLoader(files.fetchContext)) };
}

/** A mapping that extends a built-in one changes that format, wherever it is read or written. */
async function formatReadBy(mapping: UserFile, registry: Registry): Promise<Job['mapped']> {
  const own = await registry.formatOfMapping(mapping, OWN_FORMAT);
  const base: Format | undefined = registry.formats.find(({ name }) => name === own.dialectOf);
  return base ? base.reader && registry.format(base.name, 'reader') : own;
}

/** Checks the options. A mistake is a `CrosswalkError`, before any input is read. */
export async function jobOf(options: JobOptions, host: Host): Promise<Job> {
  const { from, mapping, encoding, sheet, ownContext, jobs = 1 } = options;
  const fetchContext = contextsOf(options, host);
  const files = { ...host.files, fetchContext };
  const registry = await loadRegistry({ ...host, files }, options.plugins);
  const target = options.to === undefined ? undefined : await registry.target(options.to);
  const to = target?.name;
  if (from !== undefined) registry.format(from, 'reader');
  const profile = options.profile === undefined ? undefined : await registry.profile(options.profile);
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
  const frame = await frameOf(options.frame, files);
  return {
    options: { ...options, frame },
    registry,
    target,
    fetchContext,
    from,
    mapped: mapping === undefined ? undefined : await formatReadBy(mapping, registry),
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
    settings: {
      base: base === undefined || /[/#:]$/.test(base) ? base : `${base}/`,
      lang: languageTag(options.lang),
      syntax: oneOf('syntax', options.syntax, target?.syntaxes ?? []),
      graph: iriOf('--graph', options.graph),
      frame,
      plain: options.plain,
      ownContext,
      keepsAgentsBlank: options.keepsAgentsBlank,
      defaults: Object.fromEntries(defaults) as Record<string, string[]>,
      mapping,
      files,
      converters: registry.converters,
      dateOrder: oneOf('date order', options.dateOrder, ['dmy', 'mdy']),
      encoding,
      sheet,
      hidden: options.hidden,
      limits: limitsOf(options.limits),
    },
  };
}
