import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import type { Format, RenderContext, Writer } from '../formats/format.js';
import type { Resource } from '../graph/graph.js';
import { baseOf, settingOf, userMappingFiles } from '../mapping/files.js';
import type { Settings } from '../mapping/settings.js';
import { loadProfile, type ProfileSource } from '../profiles/load.js';
import type { Profile } from '../profiles/profile.js';
import type { Adaptation } from '../profiles/step.js';
import { baseNameOf, isYamlFile, nameOf, type FileAccess, type UserFile } from '../syntax/user-files.js';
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
  profiles?: Record<string, ProfileSource>;
  adaptations?: Record<string, Adaptation>;
  hooks?: Partial<Record<HookName, RecordHook>>;
}

type Use = 'reader' | 'writer';
export type FormatFor<Wanted extends Use> = Format & Required<Pick<Format, Wanted>>;

/** Whether a profile's shapes describe the documents of a format. */
export function describes({ format }: Profile, { name, dialectOf }: Format): boolean {
  return format === name || format === dialectOf;
}

function addNew<Entry>(table: Map<string, Entry>, what: string, entries: [string, Entry][]): void {
  for (const [name, entry] of entries) {
    if (table.has(name)) throw new CrosswalkError(`The name "${name}" is taken by another ${what}.`);
    table.set(name, entry);
  }
}

/** The formats, converters, profiles, adaptations and hooks of one run, by name. */
export class Registry {
  readonly hooks: Record<HookName, RecordHook[]> = { afterRead: [], beforeWrite: [] };
  /** The user's files that have been taken in. */
  readonly paths = new Set<string>();
  readonly #formats = new Map<string, Format>();
  readonly #converters = new Map<string, Converter>();
  readonly #profiles = new Map<string, ProfileSource>();
  readonly #adaptations = new Map<string, Adaptation>();
  readonly #loaded = new Map<UserFile, Promise<Profile>>();

  constructor(readonly files: FileAccess) {}

  add({ formats = [], converters = {}, profiles = {}, adaptations = {}, hooks = {} }: Registration): this {
    addNew(
      this.#formats,
      'format',
      formats.map((format) => [format.name, format]),
    );
    addNew(this.#converters, 'converter', Object.entries(converters));
    addNew(this.#profiles, 'profile', Object.entries(profiles));
    addNew(this.#adaptations, 'adaptation', Object.entries(adaptations));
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
    const title = settingOf(own, 'title').optionalText() ?? name;
    const mapped = () => import('../formats/mapped.js');
    return {
      ...base,
      name,
      title,
      shortTitle: title,
      dialectOf: base?.name,
      detect: undefined,
      doubt: undefined,
      reader: async (settings) =>
        base?.reader?.({ ...settings, mapping }) ?? (await mapped()).mappedReader(files, { ...settings, mapping }),
      writer: async (settings, profile) =>
        base?.writer?.({ ...settings, mapping }, profile) ??
        (await mapped()).mappedWriter(files, { ...settings, mapping }),
    };
  }

  /** What `--profile` names: a profile, or a file. */
  profile(given: UserFile): Promise<Profile> {
    if (!this.#loaded.has(given)) this.#loaded.set(given, this.#loadProfile(given));
    return this.#loaded.get(given) as Promise<Profile>;
  }

  async #loadProfile(given: UserFile): Promise<Profile> {
    const names = [...this.#profiles.keys()];
    const source = isYamlFile(given) ? given : this.#profiles.get(nameOf(given));
    if (source === undefined) throw new CrosswalkError(unknownName('profile', nameOf(given), names));
    const profile = await loadProfile(source, {
      files: this.files,
      named: (name) => this.#profiles.get(name),
      names,
      adaptations: Object.fromEntries(this.#adaptations),
      formats: this.formats.filter(({ writer }) => writer),
    });
    for (const path of profile.paths) this.paths.add(path);
    return source === given ? profile : { ...profile, name: nameOf(given) };
  }

  allProfiles(): Promise<Profile[]> {
    return Promise.all([...this.#profiles.keys()].map((name) => this.profile(name)));
  }

  /** The first of these that has a profile of its name, or else the hub, which any graph can be checked as. */
  profileOf(...formats: (string | undefined)[]): Promise<Profile> {
    const hub = this.formats.find(({ isHub }) => isHub)?.name;
    return this.profile([...formats, hub].find((name) => this.#profiles.has(name ?? '')) ?? '');
  }

  /** @param chosen It takes the place of the format's own profile, if it is one for that format. */
  async writer(format: FormatFor<'writer'>, settings: Settings, chosen?: Profile): Promise<Writer> {
    const profile = chosen && describes(chosen, format) ? chosen : await this.profileOf(format.name, format.dialectOf);
    return format.writer(settings, profile);
  }
}
