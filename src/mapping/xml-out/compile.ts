import type { Converter } from '../../values/converter.js';
import type { MappingFile } from '../files.js';
import { lastOf, mergeTables } from '../xml/merge.js';
import type { YamlValue } from '../../syntax/yaml.js';
import { compilePath, type GraphPath } from './path.js';

/** One way to find an element's values. In a fallback chain, the first that gives any is the last. */
export interface WriteStep {
  paths: GraphPath[];
  /** Without one, a literal is written as it is, and a node by its name. */
  converter: Converter | undefined;
  /** Makes one text of all the values, with commas between them. */
  joined: boolean;
  /** Texts to pass over where they are a default and not the source's own. */
  exceptDefaults: string[];
}

export interface ElementRule {
  name: string;
  /** The nodes that the rest of the rule starts from; otherwise it starts where its parent is. */
  each: GraphPath[] | undefined;
  steps: WriteStep[];
  many: boolean;
  /** Passes over texts that the record's earlier elements have. */
  rest: boolean;
  default: string | undefined;
  attributes: [name: string, value: string | GraphPath][];
  children: ElementRule[];
}

export interface WriteMapping {
  /** What findings call the format. */
  title: string;
  root: string;
  /** The element around several records. */
  collection: string;
  /** Values that repeat others. They count as written once their text is. */
  repeats: GraphPath[];
  elements: ElementRule[];
}

const WRITE_KEYS = ['title', 'root', 'collection', 'repeats', 'elements', 'decisions'];
const STEP_KEYS = ['from', 'as', 'joined', 'exceptDefaults'];
const RULE_KEYS = [
  ...STEP_KEYS,
  'element',
  'each',
  'first',
  'many',
  'rest',
  'default',
  'attributes',
  'children',
  'note',
];

function xmlName(name: string, at: YamlValue): string {
  const isPlain = /^[A-Za-z_][\w.-]*$/.test(name) && !/^xml/i.test(name);
  return isPlain
    ? name
    : at.fail(`"${name}" can't be written as an XML name. Use letters, digits, - and _, with no prefix.`);
}

const pathsOf = (yaml: YamlValue): GraphPath[] => yaml.items().map(compilePath);

/** The steps of a rule's fallback chain, or the rule itself as its only step. */
export function writeStepsOf(rule: YamlValue): YamlValue[] {
  return rule.get('first').isGiven ? rule.get('first').items() : rule.get('from').isGiven ? [rule] : [];
}

function compileRule(key: string, yaml: YamlValue, converters: Record<string, Converter>): ElementRule {
  yaml.entries(RULE_KEYS);
  if (yaml.get('first').isGiven && yaml.get('from').isGiven)
    yaml.fail('A rule has either "from" or "first", not both.');
  const steps = writeStepsOf(yaml).map((step): WriteStep => {
    if (step !== yaml) step.entries(STEP_KEYS);
    const as = lastOf([yaml, step], 'as')?.oneOf('converter', Object.keys(converters));
    return {
      paths: pathsOf(step.get('from')),
      converter: as ? converters[as] : undefined,
      joined: step.get('joined').flag(),
      exceptDefaults: step.get('exceptDefaults').texts(),
    };
  });
  const children = yaml.get('children').entries();
  const fallback = yaml.get('default').optionalText();
  if (steps.length + children.length === 0 && fallback === undefined) {
    yaml.fail(`The element ${key} needs "from", "first", "children" or "default".`);
  }
  return {
    name: xmlName(yaml.get('element').optionalText() ?? key, yaml),
    each: yaml.get('each').isGiven ? pathsOf(yaml.get('each')) : undefined,
    steps,
    many: yaml.get('many').flag(),
    rest: yaml.get('rest').flag(),
    default: fallback,
    attributes: yaml
      .get('attributes')
      .entries()
      .map(([name, value]) => [
        xmlName(name, value),
        value.get('from').isGiven ? compilePath(value.get('from')) : value.text(),
      ]),
    children: children.map(([name, child]) => compileRule(name, child, converters)),
  };
}

/** The `write` section of each file that has one. */
export function writeLayers(files: readonly MappingFile[]): YamlValue[] {
  return files.map(({ yaml }) => yaml.get('write')).filter(({ isGiven }) => isGiven);
}

/** The rules by name. An extending file replaces one by giving its name, and removes one with null. */
export function elementRules(layers: YamlValue[]): [string, YamlValue][] {
  return [...mergeTables(layers.map((layer) => layer.get('elements')))];
}

/** Checks a mapping's `write` section. A mistake is a `CrosswalkError` with its line. */
export function compileWriteMapping(
  files: readonly MappingFile[],
  converters: Record<string, Converter>,
): WriteMapping {
  const layers = writeLayers(files);
  for (const layer of layers) layer.entries(WRITE_KEYS);
  const needed = (key: string): YamlValue =>
    lastOf(layers, key) ?? (files[0] as MappingFile).yaml.fail(`The "write" section needs a "${key}".`);
  const named = (key: string): string => xmlName(needed(key).text(), needed(key));
  return {
    title: needed('title').text(),
    root: named('root'),
    collection: named('collection'),
    repeats: lastOf(layers, 'repeats')?.items().map(compilePath) ?? [],
    elements: elementRules(layers).map(([name, rule]) => compileRule(name, rule, converters)),
  };
}
