import { dirname, resolve } from 'node:path';
import type { Command, Option } from 'commander';
import { messageOf } from '../findings/error.js';
import { LOCAL_FILES } from '../node/files.js';
import { isYamlFile } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';

const VERSION = 1;
/** Flags that take `KEY=VALUE`, by the names that their tables have in a file. */
const TABLES = new Map([
  ['defaults', 'default'],
  ['limits', 'limit'],
  ['contexts', 'context'],
]);

const isTable = (flag: string): boolean => [...TABLES.values()].includes(flag);

function optionsByKey(commands: readonly Command[]): Map<string, Option> {
  const options = new Map<string, Option>();
  for (const option of commands.flatMap((command) => command.options)) {
    options.set(option.attributeName(), option).set(option.name(), option);
  }
  for (const [table, flag] of TABLES) if (options.has(flag)) options.set(table, options.get(flag) as Option);
  options.delete('config');
  return options;
}

/** `contactPoint: { fn: … }` and `contactPoint.fn: …` say the same. */
function pairsOf(value: YamlValue, prefix = ''): [string, string[]][] {
  return value.entries().flatMap(([key, inner]): [string, string[]][] => {
    const isNested = typeof inner.value === 'object' && inner.isGiven && !Array.isArray(inner.value);
    if (isNested) return pairsOf(inner, `${prefix}${key}.`);
    return [[prefix + key, typeof inner.value === 'boolean' ? [String(inner.value)] : inner.texts()]];
  });
}

function tableOf(name: string, option: Option, value: YamlValue, folder: string): object {
  if (name !== 'context') return Object.fromEntries(pairsOf(value));
  const isAsFlag = typeof value.value === 'string' || Array.isArray(value.value);
  const files = isAsFlag
    ? Object.entries(valueOf(name, option, value, folder) as Record<string, string>)
    : value.entries().map(([url, file]) => [url, file.text()] as const);
  return Object.fromEntries(files.map(([url, file]) => [url, resolve(folder, file)]));
}

function valueOf(key: string, option: Option, value: YamlValue, folder: string): unknown {
  // `no-validate: true` and `validate: false` say the same.
  if (!option.required) return value.flag() !== key.startsWith('no-');
  const isPath = (text: string): boolean =>
    /<(?:file|path|dir)>/.test(option.flags) ? text !== '-' : ['to', 'profile'].includes(key) && isYamlFile(text);
  const texts = value
    .texts()
    .map((text) => (isPath(text) ? resolve(folder, text) + (/[/\\]$/.test(text) ? '/' : '') : text));
  if (!option.parseArg) return texts.length === 1 ? texts[0] : value.text();
  try {
    return texts.reduce<unknown>((earlier, text) => option.parseArg?.(text, earlier), undefined);
  } catch (error) {
    return value.fail(messageOf(error));
  }
}

/**
 * The flags in one table of a YAML file, with paths that start from `folder`.
 * @param otherKeys Keys that may stand beside them, and are passed over.
 */
export function flagsIn(
  table: YamlValue,
  command: Command,
  folder: string,
  otherKeys: string[],
): Record<string, unknown> {
  const own = optionsByKey([command]);
  const flags = table.entries([...otherKeys, ...own.keys()]).flatMap(([key, value]) => {
    const option = own.get(key);
    if (!option || !value.isGiven || otherKeys.includes(key)) return [];
    const name = option.attributeName();
    return [
      [name, isTable(name) ? tableOf(name, option, value, folder) : valueOf(key, option, value, folder)] as const,
    ];
  });
  return Object.fromEntries(flags);
}

/**
 * Gives a command the values of its `--config` file, where the command line has none. Flags of other commands are passed
 * over, so that one file can serve several.
 */
export async function applyConfig(command: Command): Promise<void> {
  const path = command.getOptionValue('config') as string | undefined;
  if (path === undefined) return;
  const file = await YamlValue.read(path, LOCAL_FILES);
  file.checkVersion('config files', VERSION);
  const own = optionsByKey([command]);
  const others = [...optionsByKey(command.parent?.commands ?? []).keys()].filter((key) => !own.has(key));
  for (const [name, value] of Object.entries(flagsIn(file, command, dirname(path), ['version', ...others]))) {
    if (isTable(name))
      command.setOptionValue(name, { ...(value as object), ...(command.getOptionValue(name) as object) });
    else if (command.getOptionValueSource(name) !== 'cli') command.setOptionValue(name, value);
  }
}
