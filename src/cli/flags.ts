import { InvalidArgumentError, type Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { nodeHost } from '../node/host.js';
import type { ConvertOptions, ValidateOptions } from '../pipeline/options.js';
import { loadRegistry } from '../registry/load.js';
import type { FormatFor } from '../registry/registry.js';
import { applyConfig } from './config.js';
import { InputFiles } from './input-files.js';
import { isFolder } from './paths.js';
import type { ReportFlags } from './reporting.js';

export const INPUT_HELP = 'files, folders, URLs, .gz or .zip archives, or - for standard input';
export const PLAIN_HELP = 'leave every urn:dcat-crosswalk: term out of RDF output';
export const EXIT_HELP =
  'Exit code: 0 when every record conforms, 1 when some are invalid or unreadable, 2 when nothing could be done.';

type Pairs = Record<string, string[]>;

export function list(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function pair(text: string, earlier: Pairs = {}): Pairs {
  const [key = '', value] = text.split(/=(.*)/s);
  if (value === undefined) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { ...earlier, [key]: [...(Object.hasOwn(earlier, key) ? (earlier[key] ?? []) : []), value] };
}

/** The flags of every command that reads catalogs. */
export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .option('--from <format>', 'the format of the inputs (default: detected from their content)')
    .option('--mapping <file>', 'your own mapping, which extends one of ours or describes a new source')
    .option('--plugin <file>', 'a JavaScript module that adds converters, formats or hooks; can be repeated', list)
    .option('--encoding <name>', "the inputs' encoding, where they don't show it")
    .option('--date-order <order>', 'dmy or mdy, for dates such as 03/04/2021 in a table')
    .option('--sheet <name>', 'the worksheet to read')
    .option('--hidden', "read a workbook's hidden rows, columns and sheets too")
    .option('--fetch-contexts', 'download JSON-LD contexts that are not built in')
    .option('--limit <name=value>', 'raise a limit on input: record, depth, memory or expansion', pair)
    .optionsGroup('Checking:')
    .option('--profile <name>', 'the profile to check with, or the .yaml file of your own')
    .option('--shapes <file>', 'check with your own SHACL shapes; can be repeated', list)
    .option('--vocabulary <file>', 'background facts for the shapes; can be repeated', list)
    .option('--fail-on <level>', 'error or warning: what makes a record invalid (default: error)')
    .option('--no-screen', 'put every constraint to the SHACL engine; slower, with the same findings')
    .optionsGroup('Running:')
    .option('--report <file>', 'write all findings to a .json, .csv, .html, .ttl or .sarif file')
    .option('--config <file>', 'a YAML or JSON file of these flags')
    .option('--jobs <n>', 'threads to use (default: one a core)', Number)
    .option('-q, --quiet', 'show no progress and no summary');
}

/** The flags of every command that converts, apart from where the output goes and in what format. */
export function addConvertFlags(command: Command): Command {
  command
    .optionsGroup('Converting:')
    .option('--default <key=value>', 'fill a field that a record lacks, by its DCAT-US name; can be repeated', pair)
    .option('--base <iri>', 'mint IRIs under this one (default: as urn:uuid:)')
    .option('--lang <tag>', 'the language to pick where the target takes one')
    .option(
      '--own-keys <choice>',
      "keep or drop: keys and columns that name no field (default: keep; a site drops a spreadsheet's)",
    )
    .option('--on-invalid <choice>', 'keep, skip or fail: what to do with an invalid record (default: keep)')
    .option('--no-validate', 'write without checking');
  return addReadFlags(command);
}

/** The flags that say what is written, and where. */
export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--to <format>', 'the format to write (`crosswalk formats` lists them), or the .yaml file of a mapping')
    .option('-o, --output <path>', 'a file, or a folder/ for one file a record (default: standard output)')
    .option('--syntax <name>', "one of the format's syntaxes (default: by the extension of -o)")
    .option('--graph <iri>', 'put the triples into this named graph')
    .option('--frame <file>', 'a JSON-LD frame for each record')
    .option('--plain', PLAIN_HELP)
    .option('--own-context', "put a corrected JSON-LD context into data.json, in place of the official one's URL")
    .option('--public-only', 'leave out records whose access level is non-public or not understood');
}

export interface Flags extends ReportFlags, Omit<Partial<ConvertOptions>, 'defaults' | 'limits' | 'plugins'> {
  to?: string;
  profile?: string;
  mapping?: string;
  plugin?: string[];
  output?: string;
  default?: Pairs;
  limit?: Pairs;
}

/** A command's flags, over those of its `--config` file. */
export async function flagsOf<Own = unknown>(command: Command): Promise<Flags & Own> {
  await applyConfig(command);
  const flags = command.opts() as Flags & Own;
  if (flags.output === '') throw new CrosswalkError('The path after -o is empty.');
  const inputFiles = await InputFiles.of(command);
  inputFiles.checkPlaces();
  return { ...flags, inputFiles };
}

// prettier-ignore
const PASSED_ON = [
  'from', 'mapping', 'encoding', 'dateOrder', 'sheet', 'fetchContexts', 'profile', 'shapes', 'vocabulary', 'failOn',
  'screen', 'jobs', 'base', 'lang', 'onInvalid', 'validate', 'syntax', 'graph', 'frame', 'ownContext', 'publicOnly',
  'hidden', 'ownKeys', 'plain',
] as const;

/** The flags as the pipeline's options. */
export function validateOptions(flags: Flags): ValidateOptions {
  const limits = Object.entries(flags.limit ?? {}).map(([name, values]) => [name, values.at(-1)] as const);
  const given = PASSED_ON.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]] as const);
  return {
    ...Object.fromEntries(given),
    ...(flags.plugin && { plugins: flags.plugin }),
    limits: Object.fromEntries(limits),
  };
}

const SYNTAX_NAMES = new Map(
  Object.entries({ ttl: 'turtle', nt: 'ntriples', nq: 'nquads', 'json-ld': 'jsonld', rdf: 'rdfxml' }),
);

export async function targetOf(to: string, { plugin }: Flags): Promise<FormatFor<'writer'>> {
  const registry = await loadRegistry(nodeHost(), plugin);
  const syntaxMeant = SYNTAX_NAMES.get(to) ?? to;
  const owners = registry.formats.filter(({ syntaxes }) => syntaxes?.includes(syntaxMeant)).map(({ name }) => name);
  if (owners.length > 0 && !registry.formats.some(({ name }) => name === to)) {
    throw new CrosswalkError(
      `${to} is a syntax. Write --syntax ${syntaxMeant}, and give --to one of ${owners.join(', ')}.`,
    );
  }
  return registry.target(to);
}

export async function convertOptions(flags: Flags): Promise<ConvertOptions> {
  const { to, output } = flags;
  if (to === undefined) throw new CrosswalkError('Name the format to write with --to. `crosswalk formats` lists them.');
  const { syntaxOfFile } = await targetOf(to, flags);
  const syntax = flags.syntax ?? (output === undefined || isFolder(output) ? undefined : syntaxOfFile?.(output));
  return { ...validateOptions(flags), to, syntax, defaults: flags.default };
}
