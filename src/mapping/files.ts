import { existsSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unknownName } from '../findings/suggest.js';
import { packagePath } from '../syntax/package-files.js';
import type { Settings } from './settings.js';
import { YamlValue } from './yaml.js';

/** The version of the mapping language. */
const VERSION = 1;

/** One mapping file. A mapping is a list of these: the base first, then each that extends the one before. */
export interface MappingFile {
  /** The name of a mapping that ships with the package; absent for a user's file. */
  builtIn: string | undefined;
  yaml: YamlValue;
}

export function builtInMappings(): string[] {
  return readdirSync(packagePath('mappings'))
    .map((file) => file.replace(/\.yaml$/, ''))
    .sort();
}

function chain(path: string, builtIn: string | undefined, children: string[]): MappingFile[] {
  const yaml = builtIn === undefined ? YamlValue.read(path) : YamlValue.readBuiltIn(path);
  yaml.entries();
  yaml.checkVersion('mappings', VERSION);
  const parent = yaml.get('extends');
  if (!parent.isGiven) return [{ builtIn, yaml }];
  const name = parent.text();
  const isFile = /\.ya?ml$/i.test(name);
  if (!isFile && !builtInMappings().includes(name)) parent.fail(unknownName('mapping', name, builtInMappings()));
  const parentPath = isFile ? resolve(dirname(path), name) : packagePath(`mappings/${name}.yaml`);
  const seen = [...children, resolve(path)];
  if (seen.includes(parentPath)) parent.fail('These mappings extend each other in a circle.');
  if (!existsSync(parentPath)) parent.fail(`There is no file ${name} beside this mapping.`);
  return [...chain(parentPath, isFile ? undefined : name, seen), { builtIn, yaml }];
}

export function userMappingFiles(path: string): MappingFile[] {
  return chain(path, undefined, []);
}

/** The built-in mapping that a user's mapping extends, directly or through other files. */
export function baseOf(files: readonly MappingFile[]): string | undefined {
  return files.findLast(({ builtIn }) => builtIn)?.builtIn;
}

/** The files of a built-in mapping, with the user's on top when it extends that one. */
export function mappingFiles(name: string, { mapping }: Pick<Settings, 'mapping'> = {}): MappingFile[] {
  const user = mapping === undefined ? [] : userMappingFiles(mapping);
  return baseOf(user) === name ? user : chain(packagePath(`mappings/${name}.yaml`), name, []);
}

/** A top-level setting, from the last file that gives it. */
export function settingOf(files: readonly MappingFile[], key: string): YamlValue {
  const values = files.map(({ yaml }) => yaml.get(key));
  return values.findLast(({ isGiven }) => isGiven) ?? (values.at(-1) as YamlValue);
}
