import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import type { Format, RenderContext } from '../formats/format.js';
import type { Resource } from '../graph/graph.js';
import { baseOf, userMappingFiles } from '../mapping/files.js';
import { findProfile, profileNamed, type Profile } from '../shacl/profiles.js';
import { baseNameOf, nameOf, type FileAccess, type UserFile } from '../syntax/user-files.js';
import type { Converter } from '../values/converter.js';

/** The host's way to what a user adds. */
export interface ModuleAccess {
  files: FileAccess;
  /** Absent where no code can be loaded by its path. */
  importModule?(path: string): Promise<unknown>;
}

export const HOOK_NAMES = ['afterRead', 'beforeWrite'] as const;
export type HookName = (typeof HOOK_NAMES)[number];
export type RecordHook = (record: Resource, context: RenderContext) => Promise<void>;

/** What the package itself, or one plug-in, adds. */
export interface Registration {
  formats?: readonly Format[];
  converters?: Record<string, Converter>;
  hooks?: Partial<Record<HookName, RecordHook>>;
}

type Use = 'reader' | 'writer';
export type FormatFor<Wanted extends Use> = Format & Required<Pick<Format, Wanted>>;

/** Whether `--to` or `--profile` is given a file, and not a name. */
export function isYamlFile(given: UserFile | undefined): boolean {
  return typeof given === 'object' || /\.ya?ml$/i.test(given ?? '');
}

function addNew<Entry>(table: Map<string, Entry>, what: string, entries: [string, Entry][]): void {
  for (const [name, entry] of entries) {
    if (table.has(name)) throw new CrosswalkError(`There is a ${what} "${name}" already. Give this one another name.`);
    table.set(name, entry);
  }
}

/** The formats, converters, profiles and hooks of one run, by name. */
export class Registry {
  readonly hooks: Record<HookName, RecordHook[]> = { afterRead: [], beforeWrite: [] };
  /** The user's files that have been taken in. */
  readonly paths = new Set<string>();
  readonly #formats = new Map<string, Format>();
  readonly #converters = new Map<string, Converter>();

  constructor(readonly files: FileAccess) {}

  add({ formats = [], converters = {}, hooks = {} }: Registration): this {
    addNew(
      this.#formats,
      'format',
      formats.map((format) => [format.name, format]),
    );
    addNew(this.#converters, 'converter', Object.entries(converters));
    for (const name of HOOK_NAMES) if (hooks[name]) this.hooks[name].push(hooks[name]);
    return this;
  }

  /** Of two that fit an input equally well, the earlier is read. */
  get formats(): Format[] {
    return [...this.#formats.values()];
  }

  get converters(): Record<string, Converter> {
    return Object.fromEntries(this.#converters);
  }

  /** The format of a name, which must be one that can be read, or written. */
  format<Wanted extends Use>(name: string, use: Wanted): FormatFor<Wanted> {
    const format = this.#formats.get(name);
    if (format?.[use]) return format as FormatFor<Wanted>;
    const names = this.formats.filter((one) => one[use]).map((one) => one.name);
    if (!format) throw new CrosswalkError(unknownName('format', name, names));
    throw new CrosswalkError(
      `${name} can't be ${use === 'reader' ? 'read' : 'written'}. Choose from ${names.join(', ')}.`,
    );
  }

  /** What `--to` names: a format, or a mapping. */
  async target(to: UserFile): Promise<FormatFor<'writer'>> {
    return isYamlFile(to) ? this.formatOfMapping(to, baseNameOf(to)) : this.format(nameOf(to), 'writer');
  }

  /** A user's mapping as a format. One that extends a built-in mapping is a dialect of that format, and runs its code. */
  async formatOfMapping(mapping: UserFile, name: string): Promise<FormatFor<Use>> {
    const files = await userMappingFiles(mapping, this.files);
    const own = files.filter(({ builtIn }) => !builtIn);
    if (typeof mapping === 'string') for (const { yaml } of own) this.paths.add(yaml.position().file);
    const base = this.#formats.get(baseOf(files) ?? '');
    const mapped = () => import('../formats/mapped.js');
    return {
      ...base,
      name,
      title: files.at(-1)?.yaml.get('title').optionalText() ?? name,
      dialectOf: base?.name,
      detect: undefined,
      doubt: undefined,
      reader: async (settings) =>
        base?.reader?.({ ...settings, mapping }) ?? (await mapped()).mappedReader(files, { ...settings, mapping }),
      writer: async (settings) =>
        base?.writer?.({ ...settings, mapping }) ?? (await mapped()).mappedWriter(files, { ...settings, mapping }),
    };
  }

  /** What `--profile` names: a profile, or a file. */
  async profile(given: UserFile): Promise<Profile> {
    return profileNamed(nameOf(given));
  }

  /** The profile of a format's own name, or else the one that any graph can be checked with. */
  profileOf(name: string): Promise<Profile> {
    return this.profile(findProfile(name) ? name : 'dcat');
  }
}
