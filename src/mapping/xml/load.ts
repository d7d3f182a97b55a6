import { messageOf } from '../../findings/error.js';
import { localPart, type Namespaces } from '../../syntax/xml/namespaces.js';
import { XPath } from '../../syntax/xml/xpath.js';
import type { YamlValue } from '../../syntax/yaml.js';
import type { Converter } from '../../values/converter.js';
import { link } from '../../values/link.js';
import { Compiler } from '../compile.js';
import { findShared } from '../flat-fields.js';
import { OWN_IRI } from '../property-path.js';
import type { NodeRules, Rule } from '../rules.js';
import { documentOf } from './document.js';
import { expandPath, isDownward, plainPathOf, stepsOf } from './paths.js';

/** An XML mapping, checked and ready to read. */
export interface XmlMapping {
  namespaces: Namespaces;
  /** The first that selects anything gives the records. */
  records: XPath[];
  language: XPath[];
  locales: XPath | undefined;
  /** Local names of elements that only say what their neighbours are, such as a role. */
  qualifiers: Set<string>;
  /** The elements, besides the record, whose children are reported one by one when they are not read. */
  sections: XPath | undefined;
  /** Whether any rule names an element of this local name. */
  mentions(local: string): boolean;
  dataset: NodeRules<XPath>;
  catalog: NodeRules<XPath> | undefined;
}

function finish(rule: Rule<XPath>): void {
  const { yaml, name } = rule;
  rule.steps = rule.steps.filter(({ at, parts, value, node }) => at.length > 0 || parts || value !== undefined || node);
  if (rule.default === undefined) {
    if (rule.steps.length === 0) yaml.fail(`The rule for "${name}" needs "at", "first" or "default".`);
  } else if (!rule.converter.parse(rule.default).ok) yaml.get('default').fail('The converter refuses this default.');
  for (const step of rule.steps) {
    if (step.path[0] === OWN_IRI && !step.yaml.get('as').isGiven) step.converter = link;
    if (step.parts && !step.converter.parseObject) {
      step.yaml.get('parts').fail('"parts" needs a converter that takes them, such as "as: box".');
    }
    const elements = yaml.get('version').isGiven
      ? []
      : step.at.flatMap(({ source }) => plainPathOf(source)?.steps ?? []);
    step.compared = elements.flatMap(({ attributes }) => attributes.map(([attribute]) => localPart(attribute)));
  }
}

/**
 * Checks a mapping and compiles its XPaths. A mistake is a `CrosswalkError` with its line.
 * @param mapping Its files, merged.
 */
export function loadXmlMapping(mapping: YamlValue, converters: Record<string, Converter>): XmlMapping {
  const namespaces = new Map(
    mapping
      .get('namespaces')
      .entries()
      .map(([prefix, iris]) => [prefix, iris.texts()]),
  );
  const compiled = new Map<string, XPath>();
  const xpathOf = (source: string, place: YamlValue): XPath => {
    try {
      return compiled.get(source) ?? (compiled.set(source, new XPath(source, namespaces)).get(source) as XPath);
    } catch (error) {
      return place.fail(`"${source}" is not an XPath that can be used. ${messageOf(error)}`);
    }
  };
  const selector = (yaml: YamlValue): XPath => xpathOf(expandPath(yaml, mapping.get('paths')), yaml);
  const all = (setting: string): XPath[] => mapping.get(setting).items().map(selector);
  const compiler = new Compiler(mapping, { converters, direction: 'read', selector, finish });
  const [dataset, catalog] = [compiler.dataset(), compiler.catalog()];
  for (const { rules } of compiler.nodes.values()) findShared(rules, ({ source }) => stepsOf(source), isDownward);
  // Among the words of the rules' XPaths are the local names of all elements that they select.
  const names = new Set([...compiled.keys()].flatMap((source) => source.match(/[\w-]+/g) ?? []));
  const asWritten = (): XPath[] => [`/${documentOf(mapping).path}`, '/*'].map((path) => xpathOf(path, mapping));
  return {
    namespaces,
    records: mapping.get('records').isGiven ? all('records') : asWritten(),
    language: all('language'),
    locales: all('locales')[0],
    qualifiers: new Set(mapping.get('qualifiers').texts()),
    sections: all('sections')[0],
    mentions: (local) => names.has(local),
    dataset,
    catalog,
  };
}
