import type { YamlValue } from '../../syntax/yaml.js';
import type { Converter } from '../../values/converter.js';
import { Compiler } from '../compile.js';
import { areFlat, commonSteps, pairWritten, type Places } from '../flat-fields.js';
import { SPLIT_RULE, titleOf } from '../load.js';
import type { PropertyPath } from '../property-path.js';
import type { NodeRules, Rule } from '../rules.js';
import { documentOf, type DocumentShape } from '../xml/document.js';
import { expandPath, plainPathOf, type ElementStep, type PlainPath } from '../xml/paths.js';
import type { DefaultNamespace } from './element.js';

/** An XML mapping, checked and ready to write. */
export interface XmlTarget extends DocumentShape {
  /** What findings call the format. */
  title: string;
  /** The `xmlns:` attributes of the outermost element. */
  declarations: [name: string, iri: string][];
  defaultNamespace: DefaultNamespace | undefined;
  /** Values that repeat others. They count as written once their text is. */
  repeats: PropertyPath[];
  dataset: NodeRules<PlainPath>;
  catalog: NodeRules<PlainPath> | undefined;
}

/** @param text The setting that says how values are wrapped. */
function finish(rule: Rule<PlainPath>, text: YamlValue): void {
  const { yaml, name, at } = rule;
  // A fixed value that is read from nowhere has nowhere to go.
  if (at.length === 0 && (rule.value !== undefined || (rule.reads && rule.default !== undefined))) rule.writes = false;
  else if (at.length === 0 && !rule.node) yaml.fail(`The rule for "${name}" needs "at" to be written.`);
  const word = ['when', 'parts', 'value'].find((one) => yaml.get(one).isGiven);
  if (word && rule.writes) yaml.get(word).fail(`A rule with "${word}" can't be written. ${SPLIT_RULE}`);
  if (rule.reads && rule.writes && !rule.node && !at[0]?.attribute && text.isGiven && text.value !== 'plain') {
    yaml.fail(`With "text: ${text.text()}", nothing says which element wraps this value. ${SPLIT_RULE}`);
  }
  if (rule.node && at[0]?.attribute) yaml.get('at').fail(`A node can't be written as an attribute. ${SPLIT_RULE}`);
}

const PLACES: Places<PlainPath> = {
  sharesItems({ at: [own], many }, { at: [other] }) {
    if (!own?.steps.length || !other || commonSteps(own.steps, other.steps) < own.steps.length) return false;
    // The children of a single element stay in the order of their rules.
    return other.steps.length > own.steps.length ? many : own.attribute !== other.attribute;
  },
  startAlike: ({ at: [a] }, { at: [b] }) => commonSteps(a?.steps ?? [], b?.steps ?? []) > 0,
};

/** @param mapping Its files, merged. */
export function loadXmlTarget(mapping: YamlValue, converters: Record<string, Converter>): XmlTarget {
  const namespaces = new Map(mapping.get('namespaces').entries());
  const iriOf = (prefix: string): string => {
    const iris = namespaces.get(prefix) as YamlValue;
    const advice = `List the namespace to write for ${prefix} too.`;
    return (
      iris.texts().find((iri) => !iri.endsWith('*')) ?? iris.fail(`A namespace with "*" can't be written. ${advice}`)
    );
  };
  const chosen = mapping.get('defaultNamespace');
  const unprefixed = chosen.isGiven ? chosen.oneOf('prefix', [...namespaces.keys()]) : undefined;
  const used = new Set<string>();
  const declare = (steps: ElementStep[], attribute: string | undefined, place: YamlValue): void => {
    const elements = steps.map(({ name }) => name).filter((name) => !name.startsWith(`${unprefixed}:`));
    for (const name of [...elements, ...steps.flatMap(({ attributes }) => attributes.map(([key]) => key)), attribute]) {
      const [prefix = '', local] = name?.split(':') ?? [];
      if (prefix === 'xmlns') place.fail('Namespaces are declared under "namespaces", not by rules.');
      if (local === undefined || prefix === 'xml') continue;
      used.add(namespaces.has(prefix) ? prefix : place.fail(`Declare the prefix ${prefix} in namespaces.`));
    }
  };
  const selector = (yaml: YamlValue): PlainPath => {
    const xpath = expandPath(yaml, mapping.get('paths'));
    const plain = `a path of XML names, with no predicates but [@type='x'] and at most one attribute`;
    const path = plainPathOf(xpath) ?? yaml.fail(`"${xpath}" can't be written: it is not ${plain}. ${SPLIT_RULE}`);
    declare(path.steps, path.attribute, yaml);
    return path;
  };
  const shape = documentOf(mapping);
  declare([...shape.collection, shape.root], undefined, mapping.get(mapping.get('root').isGiven ? 'root' : 'records'));
  const compiler = new Compiler<PlainPath>(mapping, {
    converters,
    direction: 'write',
    selector,
    finish: (rule) => finish(rule, mapping.get('text')),
  });
  const [dataset, catalog] = [compiler.dataset(), compiler.catalog()];
  for (const { rules } of compiler.nodes.values()) {
    const current = rules.filter(({ yaml }) => !yaml.get('version').isGiven);
    pairWritten(current, PLACES);
    for (const rule of current) {
      if (rule.unwritable) rule.yaml.fail(rule.unwritable);
      rule.isFlat = rules.some((one) => areFlat(rule, one));
    }
  }
  return {
    ...shape,
    title: titleOf(mapping),
    declarations: [...namespaces.keys()].flatMap((prefix) =>
      used.has(prefix) ? [[`xmlns:${prefix}`, iriOf(prefix)]] : [],
    ),
    defaultNamespace: unprefixed === undefined ? undefined : { prefix: unprefixed, iri: iriOf(unprefixed) },
    repeats: mapping
      .get('repeats')
      .items()
      .map((path) => compiler.terms.path(path)),
    dataset,
    catalog,
  };
}
