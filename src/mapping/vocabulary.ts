// The words of the mapping language. docs/mappings.md says what each means, and the JSON Schema is made of both.
import { isJsonObject } from '../syntax/json-value.js';
import type { YamlValue } from '../syntax/yaml.js';
import type { Syntax } from './files.js';

export const DIRECTIONS = ['read', 'write'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Word {
  /** The form of its value, by its name in the JSON Schema. */
  type: string;
  /** Where not all can honour it. */
  syntaxes?: readonly Syntax[];
  only?: Direction;
  /** The chains whose steps can give it too. */
  steps?: readonly string[];
}

const XML = { syntaxes: ['xml'] } as const;
const KEYED = { syntaxes: ['json', 'table'] } as const;
const JSON_ONLY = { syntaxes: ['json'] } as const;
const NESTED = { syntaxes: ['json', 'xml'] } as const;
const READ = { only: 'read', steps: ['first'] } as const;
const WRITE = { only: 'write', steps: ['otherwise'] } as const;

export const SETTINGS: Record<string, Word> = {
  version: { type: 'version' },
  extends: { type: 'text' },
  syntax: { type: 'syntax' },
  title: { type: 'text' },
  source: { type: 'text' },
  decisions: { type: 'texts' },
  prefixes: { type: 'textsByName' },
  records: { type: 'texts', ...NESTED },
  dataset: { type: 'node' },
  catalog: { type: 'node', ...NESTED },
  nodes: { type: 'nodes' },
  codes: { type: 'codeTables' },
  absent: { type: 'texts' },
  unknownKeys: { type: 'treatment', ...KEYED },
  ignore: { type: 'texts', ...KEYED },
  loose: { type: 'flag', ...KEYED },
  redactions: { type: 'flag', ...KEYED },
  namespaces: { type: 'textsByName', ...XML },
  paths: { type: 'textsByName', ...XML },
  text: { type: 'text', ...XML },
  language: { type: 'texts', ...XML },
  locales: { type: 'text', ...XML },
  sections: { type: 'text', ...XML },
  qualifiers: { type: 'texts', ...XML },
  root: { type: 'text', ...XML },
  collection: { type: 'text', ...XML },
  defaultNamespace: { type: 'text', ...XML },
  repeats: { type: 'texts', ...XML },
};

export const NODE_WORDS: Record<string, Word> = {
  fields: { type: 'fields' },
  type: { type: 'classes' },
  required: { type: 'texts' },
  unique: { type: 'texts', ...XML },
  fromText: { type: 'text', ...KEYED },
  shorthand: { type: 'flag', ...KEYED },
  replace: { type: 'flag' },
  note: { type: 'text' },
};

export const RULE_WORDS: Record<string, Word> = {
  at: { type: 'texts', steps: ['first'] },
  property: { type: 'texts', steps: ['otherwise'] },
  as: { type: 'text', steps: ['first', 'otherwise'] },
  node: { type: 'nodeOrName', steps: ['first'] },
  many: { type: 'flag', steps: ['first'] },
  only: { type: 'direction' },
  first: { type: 'first', only: 'read' },
  otherwise: { type: 'otherwise', only: 'write' },
  default: { type: 'text' },
  constant: { type: 'any', ...NESTED },
  required: { type: 'required', steps: ['first'] },
  languages: { type: 'flag', steps: ['first'] },
  codes: { type: 'codesOrName', steps: ['first', 'otherwise'] },
  exact: { type: 'flag', steps: ['first'] },
  absent: { type: 'texts', ...READ },
  quiet: { type: 'flag', ...READ },
  split: { type: 'text', ...READ },
  join: { type: 'text', ...WRITE },
  longest: { type: 'length', ...WRITE },
  statedOnly: { type: 'flagOrTexts', ...WRITE },
  replace: { type: 'flag' },
  note: { type: 'text' },
  within: { type: 'texts', ...JSON_ONLY, steps: ['first'] },
  wrap: { type: 'flag', ...JSON_ONLY, only: 'write' },
  classes: { type: 'textsByName', ...JSON_ONLY },
  copy: { type: 'text', ...KEYED },
  extension: { type: 'flag', ...KEYED },
  label: { type: 'texts', syntaxes: ['table'] },
  when: { type: 'text', ...XML, ...READ },
  parts: { type: 'textsByName', ...XML, ...READ },
  value: { type: 'text', ...XML, ...READ },
  prose: { type: 'flag', ...XML, ...READ },
  peek: { type: 'flag', ...XML, ...READ },
  defaulted: { type: 'flag', ...XML, ...READ },
  inferred: { type: 'text', ...XML, ...READ },
  adds: { type: 'text', ...XML, ...READ },
  rest: { type: 'flag', ...XML, steps: ['first'] },
};

/** The words that a step of `first` or `otherwise` can give. */
export function stepWords(chain: string): Record<string, Word> {
  return Object.fromEntries(Object.entries(RULE_WORDS).filter(([, { steps }]) => steps?.includes(chain)));
}

export const isMapping = ({ value }: YamlValue): boolean => isJsonObject(value);

/**
 * Refuses each word of one file that would have no effect.
 * @param merged The file laid over those that it extends.
 */
export function checkWords(file: YamlValue, merged: YamlValue, syntax: Syntax): void {
  const check = (yaml: YamlValue, words: Record<string, Word>, direction?: unknown): void => {
    for (const [name, value] of yaml.entries(Object.keys(words)).filter(([, one]) => one.isGiven)) {
      const { syntaxes = [syntax], only } = words[name] as Word;
      if (!syntaxes.includes(syntax))
        value.fail(`"${name}" is for the syntax ${syntaxes.join(' or ')}, not ${syntax}.`);
      if (only && direction && only !== direction) value.fail(`"${name}" does nothing with "only: ${direction}".`);
    }
  };
  const checkRule = (rule: YamlValue, words: Record<string, Word>, direction: unknown): void => {
    check(rule, words, direction);
    if (isMapping(rule.get('node'))) checkNode(rule.get('node'), rule.get('node'));
    for (const chain of ['first', 'otherwise']) {
      for (const step of rule.get(chain).items().filter(isMapping)) checkRule(step, stepWords(chain), direction);
    }
  };
  const checkNode = (node: YamlValue, whole: YamlValue): void => {
    check(node, NODE_WORDS);
    for (const [name, rule] of node.get('fields').entries()) {
      const options = whole.get('fields').get(name);
      checkRule(rule, RULE_WORDS, options.get('only').value);
      if (options.get('wrap').value === true && options.get('within').items().length === 0) {
        (rule.get('wrap').isGiven ? rule.get('wrap') : rule).fail(
          '"wrap" needs "within", which names the key to write.',
        );
      }
    }
  };
  for (const [name, value] of file.entries()) {
    if (!Object.hasOwn(SETTINGS, name) && value.get('fields').isGiven) value.fail(`Put "${name}" under "nodes".`);
  }
  check(file, SETTINGS);
  for (const path of syntax === 'json' ? file.get('records').items() : []) {
    if (!/(?:^|\.)["'*]|[[\]\\]/.test(path.text())) continue;
    path.fail('"records" takes plain keys with dots between them, such as data.items: no quotes, brackets or "*".');
  }
  for (const name of ['dataset', 'catalog']) {
    checkNode(file.get(name), merged.get(name));
    const misplaced = file.get('nodes').get(name);
    if (misplaced.isGiven) misplaced.fail(`"${name}" stands at the top of the file, not under "nodes".`);
  }
  for (const [name, node] of file.get('nodes').entries()) checkNode(node, merged.get('nodes').get(name));
}
