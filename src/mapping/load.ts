import { dcat } from '../graph/vocabulary.js';
import type { YamlValue } from '../syntax/yaml.js';
import type { Converter } from '../values/converter.js';
import { CONVERTERS } from '../values/core-converters.js';
import { Compiler } from './compile.js';
import { compose } from './compose.js';
import { syntaxOf, versionOf, type MappingFile } from './files.js';
import { commonSteps, findShared, pairWritten, type Places } from './flat-fields.js';
import { mergedMapping } from './merge.js';
import { SELF } from './property-path.js';
import type { KeyTree, Mapping, NodeRules, Rule } from './rules.js';
import { comparedBy, isKey, isPlain, itemsEnd, keysOf, parseSelector, type Selector } from './selector.js';

export function convertersOf(files: readonly MappingFile[]): Record<string, Converter> {
  return files.at(-1)?.converters ?? CONVERTERS;
}

export function titleOf(mapping: YamlValue): string {
  return mapping.get('title').optionalText() ?? 'The target';
}

function keyTree(selectors: Selector[]): KeyTree {
  const tree: KeyTree = new Map();
  for (const selector of selectors.toSorted((a, b) => b.length - a.length)) {
    let branch = tree;
    for (const key of selector.map((step) => (isKey(step) ? step : '*'))) {
      branch = branch.get(key) ?? (branch.set(key, new Map()).get(key) as KeyTree);
    }
    branch.clear();
  }
  return tree;
}

const isEach = (step: Selector[number] | undefined): boolean =>
  typeof step === 'object' && Object.keys(step).length === 0;

const spelled = (selector: Selector): string =>
  selector
    .filter(isKey)
    .map((key) => key.replaceAll('.', '\\.'))
    .join('.');

function setKeys(rule: Rule, selector: (yaml: YamlValue) => Selector): void {
  const { yaml, name, steps, otherwise } = rule;
  if (rule.at.length === 0) rule.at.push(selector(compose(yaml, name)));
  for (const step of steps) if (step.at.length === 0) step.at = rule.at;
  const target = rule.at.find((one) => isPlain(one) && spelled(one) === name) ?? (rule.at[0] as Selector);
  const wantsList = steps.every(({ at }) => at.every(({ length }) => length === 1));
  for (const one of new Set([rule, ...steps, ...otherwise])) {
    const read = one === rule ? steps.flatMap(({ at }) => at) : one.at;
    one.target = target;
    one.key = isPlain(target) ? spelled(target) : name;
    one.keyPath = target.filter(isKey);
    one.sources = read.filter(isPlain);
    one.filtered = read.every(isPlain) ? undefined : read;
    one.wantsList = one.many && wantsList;
    if (one.paths.length > 1 || one.path.includes(SELF)) {
      one.yaml.get('property').fail('A list of paths, and the step ".", are for the syntax xml.');
    }
  }
}

/** A wildcard doesn't say which key to write, and a text has no key for a filter's value. */
function isUnwritable({ writes, target, node }: Rule): boolean {
  const isOpen = (step: Selector[number], at: number): boolean => {
    const next = target[at + 1];
    return !isKey(step) && (step.isWildcard || (next ? !isKey(next) : step.key !== undefined && !node));
  };
  return writes && target.some(isOpen);
}

/** The advice for a rule that can be read and can't be written. */
export const SPLIT_RULE = 'Add "only: read", and write the value by a rule with "only: write".';

const PLACES: Places<Selector> = {
  sharesItems({ target, node }, { target: other }) {
    const [end, common] = [itemsEnd(other), commonSteps(target, other)];
    if (end === 0 || end === other.length || (common === target.length && common === other.length)) return false;
    // A list of nodes needs no `[*]`.
    const isWholeList = node && target.length === end - 1 && common === end - 1 && isEach(other[end - 1]);
    return isWholeList || (common >= end && (target.length > end || node !== undefined));
  },
  startAlike: (a, b) => commonSteps(a.target, b.target) > 0,
};

/** What is left of a selector inside the objects that another leads to. A filter on a key is left to be tried there. */
function inside(outer: Selector, selector: Selector): Selector[] {
  let rest = selector;
  for (const step of outer) {
    const [first] = rest;
    if (commonSteps([step], rest) > 0 || (typeof first === 'object' && first.isWildcard)) rest = rest.slice(1);
    else if (isKey(step)) return [];
  }
  const [first] = rest;
  return first === undefined || (!isKey(first) && first.index !== undefined) ? [] : [rest];
}

function findAlsoRead({ rules, selectors = [] }: NodeRules): void {
  for (const step of rules.flatMap(({ steps }) => steps).filter(({ node }) => node)) {
    const alsoRead = step.at.flatMap((own) => [
      ...comparedBy(own.at(-1)),
      ...selectors.flatMap((other) => inside(own, other)),
    ]);
    if (alsoRead.length > 0) step.alsoRead = alsoRead;
  }
}

/** A header is one column, whatever dots it has, unless it starts with the name of a node's field. */
function columnOf(yaml: YamlValue, mapping: YamlValue, asVersion1: boolean): Selector {
  const keys = keysOf(yaml.text());
  const outer = mapping
    .get('dataset')
    .get('fields')
    .get(keys[0] as string);
  return asVersion1 || outer.get('node').isGiven ? keys : [keys.join('.')];
}

/**
 * Checks and compiles a JSON or table mapping. A mistake is a `CrosswalkError` with its line.
 * @param converters The format's own, which its mapping can name beside the common ones.
 * @param ownSelector Reads `at` in place of the syntax's way.
 */
export function loadMapping(
  files: readonly MappingFile[],
  converters: Record<string, Converter> = {},
  ownSelector?: (yaml: YamlValue) => Selector,
): Mapping {
  const mapping = mergedMapping(files);
  const asVersion1 = files.every(({ builtIn, yaml }) => builtIn || versionOf(yaml) === 1);
  const column = (yaml: YamlValue): Selector => columnOf(yaml, mapping, asVersion1);
  const selector = ownSelector ?? (syntaxOf(files) === 'table' ? column : parseSelector);
  const compiler = new Compiler<Selector>(mapping, {
    converters: { ...convertersOf(files), ...converters },
    selector,
    finish: (rule) => setKeys(rule, selector),
  });
  const named = mapping
    .get('nodes')
    .entries()
    .map(([name, node]) => compiler.node(name, node));
  const [dataset, catalog] = [compiler.dataset(), compiler.catalog()];
  dataset.type ??= dcat('Dataset');
  for (const node of compiler.nodes.values()) {
    node.selectors = node.rules.flatMap(({ reads, filtered, sources }) => (reads ? (filtered ?? sources) : []));
    node.keys = keyTree(node.selectors);
    for (const rule of node.rules.filter(isUnwritable))
      rule.unwritable = `"${rule.name}" can't be written: its selector names no one place. ${SPLIT_RULE}`;
    if (asVersion1) continue;
    pairWritten(node.rules, PLACES);
    findShared(
      node.rules,
      (at) => at,
      (step, index) => index > 0 || isKey(step) || isEach(step),
    );
    findAlsoRead(node);
  }
  const written = new Set([dataset, catalog]);
  for (const node of written) for (const rule of node?.rules ?? []) if (rule.writes) written.add(rule.node);
  const unknownKeys = mapping.get('unknownKeys');
  return {
    title: titleOf(mapping),
    records: mapping.get('records').texts(),
    nodes: new Map([dataset, catalog ?? dataset, ...named].map((node) => [node.name, node])),
    dataset,
    unwritable: [...written].flatMap((node) => node?.rules ?? []).find(({ unwritable }) => unwritable),
    asVersion1,
    carriesKeys: unknownKeys.isGiven && unknownKeys.oneOf('treatment', ['carry', 'report']) === 'carry',
    redactions: mapping.get('redactions').flag(),
    loose: mapping.get('loose').flag(),
    ignored: new Set(mapping.get('ignore').texts()),
  };
}
