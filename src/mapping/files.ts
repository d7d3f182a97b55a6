import { unknownName } from '../findings/suggest.js';
import { builtInFiles } from '../syntax/built-in.js';
import { isYamlFile, nameOf, NO_FILES, type FileAccess, type UserFile } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';
import type { Settings } from './settings.js';

/** One mapping file. A mapping is a list of these: the base first, then each that extends the one before. */
export interface MappingFile {
  /** The name of a mapping that ships with the package; absent for a user's file. */
  builtIn: string | undefined;
  yaml: YamlValue;
  /** The converters that it can name, where those are not just the built-in ones. */
  converters?: Settings['converters'];
}

export function builtInMappings(): string[] {
  return builtInFiles('mappings').flatMap((file) => (file.endsWith('.yaml') ? [file.slice(0, -'.yaml'.length)] : []));
}

/** The version of the mapping language. A file that states none is of the first. */
export function versionOf(yaml: YamlValue): 1 | 2 {
  const given = yaml.get('version');
  const version = given.isGiven ? String(given.value) : '1';
  if (version === '1' || version === '2') return Number(version) as 1 | 2;
  return given.fail('This release reads mappings of version 1 and 2. Upgrade crosswalk, or correct the version.');
}

async function chain(file: MappingFile, files: FileAccess, paths: string[]): Promise<MappingFile[]> {
  const { yaml } = file;
  yaml.entries();
  versionOf(yaml);
  const parent = yaml.get('extends');
  if (!parent.isGiven) return [file];
  const name = parent.text();
  if (!isYamlFile(name)) {
    if (!builtInMappings().includes(name)) parent.fail(unknownName('mapping', name, builtInMappings()));
    return [...(await builtInChain(name)), file];
  }
  const path = files.resolve(name, paths.at(-1));
  if (paths.includes(path)) parent.fail('These mappings extend each other in a circle.');
  if (!files.isFile(path)) parent.fail(`There is no file ${name} beside this mapping.`);
  const base = { builtIn: undefined, yaml: await YamlValue.read(path, files) };
  return [...(await chain(base, files, [...paths, path])), file];
}

async function builtInChain(name: string): Promise<MappingFile[]> {
  return chain({ builtIn: name, yaml: await YamlValue.readBuiltIn(`mappings/${name}.yaml`) }, NO_FILES, []);
}

export function withConverters(files: readonly MappingFile[], converters: Settings['converters']): MappingFile[] {
  return files.map((file) => ({ ...file, converters: converters ?? file.converters }));
}

export async function userMappingFiles(
  file: UserFile,
  files: FileAccess = NO_FILES,
  converters?: Settings['converters'],
): Promise<MappingFile[]> {
  const own = { builtIn: undefined, yaml: await YamlValue.read(file, files) };
  // The name of content is only a label, so nothing lies beside it.
  const all = await chain(own, typeof file === 'string' ? files : NO_FILES, [files.resolve(nameOf(file))]);
  return withConverters(all, converters);
}

/** The built-in mapping that a user's mapping extends, directly or through other files. */
export function baseOf(files: readonly MappingFile[]): string | undefined {
  return files.findLast(({ builtIn }) => builtIn)?.builtIn;
}

/** The files of a built-in mapping, with the user's on top when it extends that one. */
export async function mappingFiles(
  name: string,
  { mapping, files, converters }: Pick<Settings, 'mapping' | 'files' | 'converters'> = {},
): Promise<MappingFile[]> {
  const user = mapping === undefined ? [] : await userMappingFiles(mapping, files);
  return withConverters(baseOf(user) === name ? user : await builtInChain(name), converters);
}

/** A top-level setting, from the last file that gives it. */
export function settingOf(files: readonly MappingFile[], key: string): YamlValue {
  const values = files.map(({ yaml }) => yaml.get(key));
  return values.findLast(({ isGiven }) => isGiven) ?? (values.at(-1) as YamlValue);
}

export const SYNTAXES = ['json', 'table', 'xml'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export function syntaxOf(files: readonly MappingFile[]): Syntax {
  const syntax = settingOf(files, 'syntax');
  return syntax.isGiven ? syntax.oneOf('syntax', SYNTAXES) : 'json';
}
