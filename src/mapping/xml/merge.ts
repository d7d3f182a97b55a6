import { unknownName } from '../../findings/suggest.js';
import { outsideQuotes } from '../../syntax/xml/xpath.js';
import type { MappingFile } from '../files.js';
import type { YamlValue } from '../../syntax/yaml.js';

/** Merges the same table of each file. A later entry takes the place of an earlier one, and null removes it. */
export function mergeTables(tables: YamlValue[]): Map<string, YamlValue> {
  const merged = new Map<string, YamlValue>();
  for (const [name, value] of tables.flatMap((table) => table.entries())) {
    if (value.isGiven) merged.set(name, value);
    else merged.delete(name);
  }
  return merged;
}

export function tableOf(files: readonly MappingFile[], key: string): Map<string, YamlValue> {
  return mergeTables(files.map(({ yaml }) => yaml.get(key)));
}

/** What each file says about the dataset, or about a named node. */
export function layersOf(files: readonly MappingFile[], node?: string): YamlValue[] {
  return files
    .map(({ yaml }) => (node === undefined ? yaml.get('dataset') : yaml.get('nodes').get(node)))
    .filter(({ isGiven }) => isGiven);
}

/** A key's value from the last of these that has the key. */
export function lastOf(layers: YamlValue[], key: string): YamlValue | undefined {
  const found = layers.map((layer) => layer.get(key)).findLast(({ value }) => value !== undefined);
  return found?.isGiven ? found : undefined;
}

/** An XPath with each `$name` replaced by the path of that name. */
export function expandPath(yaml: YamlValue, paths: Map<string, YamlValue>, within: string[] = []): string {
  const expanded = outsideQuotes(yaml.text(), (part) =>
    part.replace(/\s+/g, ' ').replace(/\$([\w-]+)/g, (_, name: string) => {
      if (within.includes(name)) yaml.fail(`The path $${name} is defined by itself.`);
      return expandPath(paths.get(name) ?? yaml.fail(unknownName('path', name, paths.keys())), paths, [
        ...within,
        name,
      ]);
    }),
  );
  return expanded.trim();
}

/** One step of a rule: an XPath, or keys that stand in for the rule's own. */
export interface StepSource {
  path: YamlValue | undefined;
  get(key: string): YamlValue | undefined;
}

export function stepsOf(rule: YamlValue): StepSource[] {
  const first = rule.get('first');
  if (first.isGiven && rule.get('path').isGiven) first.fail('A rule has either "path" or "first", not both.');
  return (first.isGiven ? first.items() : [rule]).map((step) => {
    const isPath = typeof step.value === 'string' || Array.isArray(step.value);
    const layers = isPath ? [rule] : [rule, step];
    return { path: isPath ? step : lastOf(layers, 'path'), get: (key) => lastOf(layers, key) };
  });
}
