import { REPORT_FORMATS } from '../node/reports.js';
import { unknownName } from '../findings/suggest.js';
import { FORMATS } from '../formats/table.js';
import { pushTo } from '../graph/multimap.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { builtInProfiles } from '../profiles/load.js';
import { Problem } from './problem.js';

export const COMMANDS = ['convert', 'validate'] as const;
export type Command = (typeof COMMANDS)[number];

/** A request can set these options and no others. None of them is a path, or allows a download. */
type SafeOption = Exclude<
  keyof ConvertOptions,
  'mapping' | 'plugins' | 'fetchContexts' | 'limits' | 'jobs' | OptionFile['name']
>;

interface Parameter {
  /** The command line's flag, without its dashes. */
  name: string;
  option: SafeOption | 'report' | 'name';
  meaning: string;
  choices?: readonly string[];
  many?: boolean;
  /** It takes no value, or `true` or `false`. One whose name starts with `no-` turns its option off. */
  flag?: boolean;
  required?: boolean;
}

/** An option that is a file on the command line, and so a part of the form here. */
interface OptionFile {
  name: 'shapes' | 'vocabulary' | 'frame';
  meaning: string;
  many?: boolean;
  commands: readonly Command[];
}

const namesOf = (rows: readonly { name: string }[]) => rows.map(({ name }) => name);
const READABLE = namesOf(FORMATS.filter(({ reader }) => reader));
const WRITABLE = namesOf(FORMATS.filter(({ writer }) => writer));

// prettier-ignore
const READING: Parameter[] = [
  { name: 'from', option: 'from', choices: READABLE, meaning: 'The format of the inputs. By default, detected.' },
  { name: 'profile', option: 'profile', choices: builtInProfiles(), meaning: 'The profile to check with.' },
  { name: 'fail-on', option: 'failOn', choices: ['error', 'warning'], meaning: 'What makes a record invalid.' },
  { name: 'report', option: 'report', choices: REPORT_FORMATS, meaning: 'The format of the findings.' },
  { name: 'name', option: 'name', meaning: 'What findings call a raw body. It is only a label.' },
  { name: 'encoding', option: 'encoding', meaning: 'The encoding of inputs that do not show theirs.' },
  { name: 'date-order', option: 'dateOrder', choices: ['dmy', 'mdy'], meaning: 'Settles dates such as 03/04/2021.' },
  { name: 'sheet', option: 'sheet', meaning: 'The worksheet to read.' },
  { name: 'hidden', option: 'hidden', flag: true, meaning: 'Read hidden rows, columns and sheets too.' },
  { name: 'no-screen', option: 'screen', flag: true, meaning: 'Put every constraint to the SHACL engine.' },
];

// prettier-ignore
const WRITING: Parameter[] = [
  { name: 'to', option: 'to', choices: WRITABLE, required: true, meaning: 'The format to write.' },
  { name: 'syntax', option: 'syntax', meaning: 'One of the syntaxes that /formats lists for the format.' },
  { name: 'default', option: 'defaults', many: true, meaning: 'KEY=VALUE: fills a field that a record lacks.' },
  { name: 'base', option: 'base', meaning: 'The IRI under which IRIs are minted.' },
  { name: 'graph', option: 'graph', meaning: 'The IRI of a named graph for the triples.' },
  { name: 'lang', option: 'lang', meaning: 'The language to pick where the target takes one.' },
  { name: 'on-invalid', option: 'onInvalid', choices: ['keep', 'skip', 'fail'], meaning: 'What to do with an invalid record.' },
  { name: 'no-validate', option: 'validate', flag: true, meaning: 'Write without checking.' },
  { name: 'plain', option: 'plain', flag: true, meaning: 'Leave every urn:dcat-crosswalk: term out of RDF output.' },
  { name: 'own-context', option: 'ownContext', flag: true, meaning: 'Put a corrected JSON-LD context into data.json.' },
  { name: 'public-only', option: 'publicOnly', flag: true, meaning: 'Leave out non-public records.' },
  { name: 'own-keys', option: 'ownKeys', choices: ['keep', 'drop'], meaning: 'What to do with keys and columns that name no field.' },
];

export const OPTION_FILES: readonly OptionFile[] = [
  { name: 'shapes', many: true, commands: COMMANDS, meaning: 'SHACL shapes to check with.' },
  { name: 'vocabulary', many: true, commands: COMMANDS, meaning: 'Background facts for the shapes.' },
  { name: 'frame', commands: ['convert'], meaning: 'A JSON-LD frame for each record.' },
];

const COMMAND_LINE_ONLY = new Set([
  'mapping',
  'plugin',
  'config',
  'output',
  'accept-incomplete',
  'fetch-contexts',
  'limit',
  'jobs',
]);

export function parametersOf(command: Command): Parameter[] {
  return command === 'convert' ? [...WRITING, ...READING] : READING;
}

export type Chosen = Partial<Pick<ConvertOptions, SafeOption>> & { report?: string; name?: string };

function refusal(name: string, command: Command): string {
  if (namesOf(OPTION_FILES).includes(name)) return `Send ${name} as a file in a form. The server opens no path or URL.`;
  if (COMMAND_LINE_ONLY.has(name)) return `--${name} is for the command line only.`;
  if (namesOf(WRITING).includes(name)) return `${name} is a parameter of /convert, not of /validate.`;
  return unknownName('parameter', name.slice(0, 100), namesOf(parametersOf(command)));
}

function defaultsOf(pairs: string[]): Record<string, string[]> {
  const defaults = new Map<string, string[]>();
  for (const pair of pairs) {
    const [key = '', value] = pair.split(/=(.*)/s);
    if (value === undefined) throw new Problem('bad-parameter', 'Write a default as KEY=VALUE.');
    pushTo(defaults, key, value);
  }
  return Object.fromEntries(defaults);
}

function valueOf({ name, choices, many, flag }: Parameter, values: string[]): unknown {
  if (many) return defaultsOf(values);
  const [value = ''] = values;
  if (values.length > 1) throw new Problem('bad-parameter', `${name} is given more than once.`);
  const known = flag ? ['true', 'false'] : choices;
  if (known && !known.includes(value) && !(flag && value === '')) {
    throw new Problem('bad-parameter', unknownName(`value of ${name}`, value.slice(0, 100), known));
  }
  return flag ? (value !== 'false') !== name.startsWith('no-') : value;
}

/** The parameters of a query and a form, as options. */
export function chosenOptions(command: Command, given: Iterable<[string, string]>): Chosen {
  const values = new Map<string, string[]>();
  for (const [name, value] of given) pushTo(values, name, value);
  const known = parametersOf(command);
  const chosen = [...values].map(([name, texts]) => {
    const parameter = known.find((one) => one.name === name);
    if (!parameter) throw new Problem('bad-parameter', refusal(name, command));
    return [parameter.option, valueOf(parameter, texts)] as const;
  });
  if (command === 'convert' && !values.has('to')) {
    throw new Problem('bad-parameter', `Name the format to write with ?to=. Choose from ${WRITABLE.join(', ')}.`);
  }
  return Object.fromEntries(chosen);
}
