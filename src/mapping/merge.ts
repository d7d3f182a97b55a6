// What `extends` means: each file is laid over the one before, and `null` removes.
import type { YamlValue } from '../syntax/yaml.js';
import { compose } from './compose.js';
import { syntaxOf, versionOf, type MappingFile } from './files.js';
import { fromVersion1 } from './version-1.js';
import { checkWords } from './vocabulary.js';

type Merge = (parent: YamlValue, child: YamlValue) => YamlValue;

/** @param mergeOf How the two values of one key are merged. Without an answer, the child's stands. */
function overlay(mergeOf: (key: string) => Merge | undefined = () => undefined): Merge {
  return (parent, child) => {
    const members = new Map(parent.entries());
    for (const [key, value] of child.entries()) {
      if (value.isGiven) members.set(key, mergeOf(key)?.(parent.get(key), value) ?? value);
      else members.delete(key);
    }
    return compose(child, members);
  };
}

function unlessReplaced(merge: Merge): Merge {
  return (parent, child) => merge(child.get('replace').flag() ? compose(child, null) : parent, child);
}

export const mergeOptions = overlay();

const mergeRule = unlessReplaced((parent, child) => {
  if (!parent.isGiven) return child;
  // An inherited chain would be read in place of the new selector.
  const kept = child.get('at').isGiven ? mergeOptions(parent, compose(child, { first: null })) : parent;
  return mergeOptions(kept, child);
});
const mergeNode = unlessReplaced(overlay((key) => (key === 'fields' ? overlay(() => mergeRule) : undefined)));
const addUp: Merge = (parent, child) => compose(child, [...parent.items(), ...child.items()]);

const SETTINGS: Record<string, Merge> = {
  dataset: mergeNode,
  catalog: mergeNode,
  nodes: overlay(() => mergeNode),
  prefixes: mergeOptions,
  namespaces: mergeOptions,
  paths: mergeOptions,
  codes: mergeOptions,
  decisions: addUp,
  ignore: addUp,
};
const mergeFile = overlay((key) => SETTINGS[key]);

/** All files of a mapping as one, of version 2. */
export function mergedMapping(files: readonly MappingFile[]): YamlValue {
  const syntax = syntaxOf(files);
  let merged = compose((files[0] as MappingFile).yaml, null);
  for (const { yaml, builtIn } of files) {
    const isCurrent = versionOf(yaml) === 2;
    merged = mergeFile(merged, isCurrent ? yaml : fromVersion1(yaml, merged, files));
    // The tests check the built-in files, so that no run has to.
    if (isCurrent && !builtIn) checkWords(yaml, merged, syntax);
  }
  return merged;
}
