import { dirname, resolve } from 'node:path';
import type { Command, Option } from 'commander';
import { YamlValue } from '../mapping/yaml.js';

const VERSION = 1;
/** Flags that take `KEY=VALUE`, by the names that their tables have in a file. */
const TABLES = new Map([
  ['defaults', 'default'],
  ['limits', 'limit'],
]);

function optionsByKey(commands: readonly Command[]): Map<string, Option> {
  const options = new Map<string, Option>();
  for (const option of commands.flatMap((command) => command.options)) {
    options.set(option.attributeName(), option).set(option.name().replace(/^no-/, ''), option);
  }
  for (const [table, flag] of TABLES) if (options.has(flag)) options.set(table, options.get(flag) as Option);
  options.delete('config');
  return options;
}

/** `contactPoint: { fn: … }` and `contactPoint.fn: …` say the same. */
function pairsOf(value: YamlValue, prefix = ''): [string, string[]][] {
  return value.entries().flatMap(([key, inner]): [string, string[]][] => {
    const isTable = typeof inner.value === 'object' && inner.isGiven && !Array.isArray(inner.value);
    if (isTable) return pairsOf(inner, `${prefix}${key}.`);
    return [[prefix + key, typeof inner.value === 'boolean' ? [String(inner.value)] : inner.texts()]];
  });
}

function valueOf(option: Option, value: YamlValue, folder: string): unknown {
  if (!option.required) return value.flag();
  const isPath = /<(?:file|path|dir)>/.test(option.flags);
  const texts = value
    .texts()
    .map((text) => (isPath && text !== '-' ? resolve(folder, text) + (/[/\\]$/.test(text) ? '/' : '') : text));
  if (!option.parseArg) return texts.length === 1 ? texts[0] : value.text();
  return texts.reduce<unknown>((earlier, text) => option.parseArg?.(text, earlier), undefined);
}

/**
 * Gives a command the values of its `--config` file, where the command line has none. Paths in the file start from its
 * folder. Flags of other commands are passed over, so that one file can serve several.
 */
export function applyConfig(command: Command): void {
  const path = command.getOptionValue('config') as string | undefined;
  if (path === undefined) return;
  const file = YamlValue.read(path);
  const own = optionsByKey([command]);
  for (const [key, value] of file.entries(['version', ...optionsByKey(command.parent?.commands ?? [command]).keys()])) {
    if (key === 'version' && value.value !== VERSION)
      value.fail(`This release reads config files of version ${VERSION}.`);
    const option = own.get(key);
    if (!option || !value.isGiven) continue;
    const name = option.attributeName();
    if ([...TABLES.values()].includes(name)) {
      command.setOptionValue(name, {
        ...Object.fromEntries(pairsOf(value)),
        ...(command.getOptionValue(name) as object),
      });
    } else if (command.getOptionValueSource(name) !== 'cli') {
      command.setOptionValue(name, valueOf(option, value, dirname(path)));
    }
  }
}
