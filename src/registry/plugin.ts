// Turns what a user writes in a plug-in into the entries that the built-in formats have in the registry.
import { CrosswalkError, messageOf } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import { Fit, type Format } from '../formats/format.js';
import { isUserFile, type UserFile } from '../syntax/user-files.js';
import { exact, type Converter, type Parsed } from '../values/converter.js';
import { adaptationOf, recordHook, settled, type Hook } from './hooks.js';
import { HOOK_NAMES, type HookName, type ModuleAccess, type Registry } from './registry.js';

/** A kind of value that a mapping can name in `as`. Giving nothing, or throwing, refuses the value with a finding. */
export interface PluginConverter {
  /** The converter that takes the text after `read`, and gives it before `write`. By default, `text`. */
  as?: string;
  read?(text: string): string | undefined;
  write?(text: string): string | undefined;
}

export interface PluginFormat {
  /** It is read and written by this mapping. */
  mapping: UserFile;
  /** Whether an input is in this format, by its name and the start of its text. Without this, it takes `--from`. */
  detect?(input: { name: string; text: string }): boolean;
}

/** The default export of a plug-in file. Its paths start from that file. */
export interface Plugin {
  converters?: Record<string, PluginConverter>;
  formats?: Record<string, PluginFormat>;
  /** Profile files, by the names that `--profile` and `extends` are to take. */
  profiles?: Record<string, UserFile>;
  /** Steps that a profile can name in `adapt` and `finish`. They can't be async. */
  adaptations?: Record<string, Hook>;
  hooks?: Partial<Record<HookName, Hook>>;
}

type Kind = 'object' | 'function' | 'string';

/** Types don't reach a plug-in in plain JavaScript, where a misspelt hook would never run. */
function check(value: unknown, what: string, members: Record<string, Kind[]>): void {
  // A promise or a URL has no keys, and would pass for a plug-in that does nothing.
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object') throw new CrosswalkError(`${what} must be an object, and is ${kind}.`);
  for (const [key, member] of Object.entries(value as object)) {
    const kinds = Object.hasOwn(members, key) ? members[key] : undefined;
    if (!kinds) throw new CrosswalkError(`${what}: ${unknownName('key', key, Object.keys(members))}`);
    if (member !== undefined && (member === null || !kinds.includes(typeof member as Kind)))
      throw new CrosswalkError(`${what}: "${key}" must be of the type ${kinds.join(' or ')}.`);
  }
}

const functionsNamed = (names: readonly string[]): Record<string, Kind[]> =>
  Object.fromEntries(names.map((name) => [name, ['function']]));

function fileOf(given: unknown, lack: string, { files }: Registry, path: string | undefined): UserFile {
  if (!isUserFile(given)) throw new CrosswalkError(`${lack}: a path, or { name, content }.`);
  return typeof given === 'string' ? files.resolve(given, path) : given;
}

function converterOf(name: string, given: PluginConverter, known: Record<string, Converter>): Converter {
  check(given, `The converter ${name}`, { as: ['string'], read: ['function'], write: ['function'] });
  const { as = 'text', read, write } = given;
  if (!Object.hasOwn(known, as)) throw new CrosswalkError(unknownName('converter', as, Object.keys(known)));
  const base = known[as] as Converter;
  function apply(change: PluginConverter['read'], text: string): Parsed<string> {
    try {
      const changed = change ? settled(change(text)) : text;
      if (typeof changed === 'string' && changed.trim() !== '') return exact(changed);
      return { ok: false, issue: 'converter-refused', detail: name };
    } catch (error) {
      return { ok: false, issue: 'converter-refused', detail: `${name} (${messageOf(error)})` };
    }
  }
  return {
    toGraph: base.toGraph,
    fromGraph: base.fromGraph,
    redirect: base.redirect,
    parse(text) {
      const changed = apply(read, text);
      return changed.ok ? base.parse(changed.value) : changed;
    },
    format(value) {
      const written = base.format(value);
      return written.ok && write ? { ...written, ...apply(write, String(written.value)) } : written;
    },
  };
}

async function formatOf(name: string, given: PluginFormat, registry: Registry, path?: string): Promise<Format> {
  check(given, `The format ${name}`, { mapping: ['string', 'object'], detect: ['function'] });
  const { mapping, detect } = given;
  const file = fileOf(mapping, `The format ${name} needs a "mapping"`, registry, path);
  const format = await registry.formatOfMapping(file, name);
  if (!detect) return format;
  const fit: Format['detect'] = ({ name: file, text }) => {
    try {
      // The user knows their own format, even where it looks just like a built-in one.
      return settled(detect({ name: file, text })) ? Fit.claimed : Fit.no;
    } catch (error) {
      throw new CrosswalkError(`The plug-in's detect for ${name} failed: ${messageOf(error)}`, { file });
    }
  };
  return { ...format, detect: fit };
}

async function importPlugin(path: string, { importModule }: ModuleAccess): Promise<Plugin> {
  if (!importModule) throw new CrosswalkError('No file can be loaded here. Import the plug-in, and give the object.');
  try {
    return ((await importModule(path)) as { default: Plugin }).default;
  } catch (error) {
    throw error instanceof CrosswalkError ? error : new CrosswalkError(`It can't be loaded: ${messageOf(error)}`);
  }
}

export async function addPlugin(registry: Registry, given: string | Plugin, host: ModuleAccess): Promise<void> {
  const path = typeof given === 'string' ? given : undefined;
  try {
    const plugin = typeof given === 'string' ? await importPlugin(given, host) : given;
    if (path !== undefined) registry.paths.add(path);
    check(plugin, path === undefined ? 'A plug-in' : 'Its default export', {
      converters: ['object'],
      formats: ['object'],
      profiles: ['object'],
      adaptations: ['object'],
      hooks: ['object'],
    });
    const { converters = {}, formats = {}, profiles = {}, adaptations = {}, hooks = {} } = plugin;
    check(hooks, 'hooks', functionsNamed(HOOK_NAMES));
    for (const [name, one] of Object.entries(converters))
      registry.add({ converters: { [name]: converterOf(name, one, registry.converters) } });
    for (const [name, one] of Object.entries(formats))
      registry.add({ formats: [await formatOf(name, one, registry, path)] });
    check(adaptations, 'adaptations', functionsNamed(Object.keys(adaptations)));
    for (const [name, one] of Object.entries(adaptations))
      registry.add({ adaptations: { [name]: adaptationOf(name, one) } });
    for (const [name, one] of Object.entries(profiles))
      registry.add({ profiles: { [name]: fileOf(one, `The profile ${name} needs a file`, registry, path) } });
    for (const name of HOOK_NAMES) if (hooks[name]) registry.add({ hooks: { [name]: recordHook(name, hooks[name]) } });
  } catch (error) {
    if (path === undefined || !(error instanceof CrosswalkError) || error.position) throw error;
    throw new CrosswalkError(error.reason, { file: path });
  }
}
