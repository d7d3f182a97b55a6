import { messageOf } from '../../findings/error.js';
import { unknownName } from '../../findings/suggest.js';
import { expand } from '../../graph/vocabulary.js';
import { XPath } from '../../syntax/xml/xpath.js';
import type { Converter } from '../../values/converter.js';
import { safeIri } from '../../values/iri.js';
import { settingOf, type MappingFile } from '../files.js';
import type { YamlValue } from '../../syntax/yaml.js';
import { expandPath, lastOf, layersOf, mergeTables, stepsOf, tableOf, type StepSource } from './merge.js';
import type { NodeRules, PartPaths, Rule, Step, XmlMapping } from './rules.js';

const words = (list: string): string[] => list.split(/\s+/);

const MAPPING_KEYS = words(`version title source syntax extends namespaces records text language locales absent
  qualifiers sections paths codes decisions dataset nodes write`);
const NODE_KEYS = words('type iri requires unique fields note');
const STEP_KEYS = words(`path when parts as codes value except node requires many translated prose rest peek
  defaulted inferred adds`);
const RULE_KEYS = [...STEP_KEYS, 'property', 'first', 'default', 'note'];

function termOf(yaml: YamlValue): string {
  const name = yaml.text();
  const iri = expand(name) ?? (/^(?:https?|urn):/.test(name) ? name : undefined);
  if (iri !== undefined && safeIri(iri) === iri) return iri;
  return yaml.fail(`"${name}" is neither a term such as dct:title nor a full IRI.`);
}

/** `Unknown` stands for that text in any letter case, and `REQUIRED:*` for any text that starts so. */
function absenceTest(patterns: string[]): (text: string) => boolean {
  if (patterns.length === 0) return () => false;
  const escaped = patterns.map((one) => {
    const start = one.replace(/\*$/, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return one.endsWith('*') ? start : `${start}\\.?$`;
  });
  const pattern = new RegExp(`^(?:${escaped.join('|')})`, 'i');
  return (text) => pattern.test(text);
}

class Compiler {
  readonly namespaces: Map<string, string[]>;
  readonly #paths: Map<string, YamlValue>;
  readonly #codes: Map<string, YamlValue>;
  readonly #nodeNames: string[];
  readonly #nodes = new Map<string | undefined, NodeRules>();
  readonly #compiled = new Map<string, XPath>();
  readonly #parts = new Map<string, PartPaths>();

  constructor(
    private readonly files: readonly MappingFile[],
    private readonly converters: Record<string, Converter>,
  ) {
    this.namespaces = new Map([...tableOf(files, 'namespaces')].map(([prefix, iris]) => [prefix, iris.texts()]));
    this.#paths = tableOf(files, 'paths');
    this.#codes = tableOf(files, 'codes');
    this.#nodeNames = [...tableOf(files, 'nodes').keys()];
  }

  xpath(yaml: YamlValue): XPath {
    const source = expandPath(yaml, this.#paths);
    let xpath = this.#compiled.get(source);
    try {
      xpath ??= new XPath(source, this.namespaces);
    } catch (error) {
      return yaml.fail(`"${source}" is not an XPath that can be used. ${messageOf(error)}`);
    }
    this.#compiled.set(source, xpath);
    return xpath;
  }

  /** The words of the XPaths so far, among which are the local names of all elements that they select. */
  names(): Set<string> {
    return new Set([...this.#compiled.keys()].flatMap((source) => source.match(/[\w-]+/g) ?? []));
  }

  xpaths(yaml: YamlValue | undefined): XPath[] {
    return yaml?.items().map((item) => this.xpath(item)) ?? [];
  }

  optionalXpath(yaml: YamlValue | undefined): XPath | undefined {
    return yaml?.isGiven ? this.xpath(yaml) : undefined;
  }

  /** @param name Absent for the dataset. */
  node(name?: string): NodeRules {
    const known = this.#nodes.get(name);
    if (known) return known;
    // It is listed before it is filled in, because a node can hold one of its own kind.
    const node: NodeRules = { types: [], iri: [], unique: [], rules: [] };
    this.#nodes.set(name, node);
    const layers = layersOf(this.files, name);
    for (const layer of layers) layer.entries(NODE_KEYS);
    const fields = mergeTables(layers.map((layer) => layer.get('fields')));
    node.types = (lastOf(layers, 'type')?.items() ?? []).map((item) => {
      if (typeof item.value === 'string') return { when: undefined, type: termOf(item) };
      item.entries(['when', 'type']);
      return { when: this.optionalXpath(item.get('when')), type: termOf(item.get('type')) };
    });
    const iri = lastOf(layers, 'iri');
    if (iri)
      node.iri = this.#steps(typeof iri.value === 'string' ? [{ path: iri, get: () => undefined }] : iri, 'link');
    node.rules = [...fields].map(([field, rule]) => this.#rule(field, rule));
    node.unique = this.#fieldsNamed(lastOf(layers, 'unique'), name)
      .flat()
      .map((field) => termOf((fields.get(field) as YamlValue).get('property')));
    return node;
  }

  #fieldsNamed(list: YamlValue | undefined, node: string | undefined): string[][] {
    const names = [...mergeTables(layersOf(this.files, node).map((layer) => layer.get('fields'))).keys()];
    return (list?.items() ?? []).map((item) =>
      item
        .text()
        .split(' or ')
        .map((name) => (names.includes(name) ? name : item.fail(unknownName('field', name, names)))),
    );
  }

  #converter(yaml: YamlValue | undefined, usual: string): Converter {
    return this.converters[yaml?.oneOf('converter', Object.keys(this.converters)) ?? usual] as Converter;
  }

  #rule(name: string, yaml: YamlValue): Rule {
    yaml.entries(RULE_KEYS);
    if (!yaml.get('property').isGiven) yaml.fail(`The field ${name} needs a "property", such as dct:title.`);
    const steps = this.#steps(yaml, 'text');
    const text = yaml.get('default').optionalText();
    if (steps.length === 0 && text === undefined) yaml.fail(`The field ${name} needs a "path", "first" or "default".`);
    const converter = this.#converter(lastOf([yaml], 'as'), 'text');
    if (text !== undefined && !converter.parse(text).ok)
      yaml.get('default').fail('The converter refuses this default.');
    return {
      name,
      property: termOf(yaml.get('property')),
      steps,
      default: text === undefined ? undefined : { text, converter },
      expected: steps[0]?.paths[0]?.source,
    };
  }

  #steps(rule: YamlValue | StepSource[], usualConverter: string): Step[] {
    if (!Array.isArray(rule)) {
      for (const item of rule.get('first').items()) {
        if (typeof item.value === 'object' && !Array.isArray(item.value)) item.entries(STEP_KEYS);
      }
    }
    return (Array.isArray(rule) ? rule : stepsOf(rule))
      .filter(({ path, get }) => path ?? get('parts') ?? get('value') ?? get('node'))
      .map((source) => this.#step(source, usualConverter));
  }

  #step({ path, get }: StepSource, usualConverter: string): Step {
    const converter = this.#converter(get('as'), usualConverter);
    const parts = get('parts');
    if (parts && !converter.parseObject) parts.fail('"parts" needs a converter that takes them, such as "as: box".');
    const node = get('node')?.oneOf('node', this.#nodeNames);
    const requires = get('requires') ?? lastOf(node ? layersOf(this.files, node) : [], 'requires');
    const except = get('except')?.texts();
    const flag = (key: string): boolean => get(key)?.flag() ?? false;
    return {
      paths: path ? this.xpaths(path) : [],
      when: this.optionalXpath(get('when')),
      parts: parts && this.#partPaths(parts),
      converter,
      codes: this.#codeTable(get('codes')),
      value: get('value')?.text(),
      except: except && new Set(except.map((text) => text.toLowerCase())),
      node: node === undefined ? undefined : this.node(node),
      requires: node === undefined ? [] : this.#fieldsNamed(requires, node),
      many: flag('many'),
      translated: flag('translated'),
      prose: flag('prose'),
      rest: flag('rest'),
      peek: flag('peek'),
      defaulted: flag('defaulted'),
      inferred: get('inferred')?.text(),
      adds: this.optionalXpath(get('adds')),
    };
  }

  /** Rules that name the same parts share them. */
  #partPaths(yaml: YamlValue): PartPaths {
    const key = JSON.stringify(yaml.value);
    const paths = this.#parts.get(key) ?? yaml.entries().map(([name, one]) => [name, this.xpaths(one)]);
    this.#parts.set(key, paths);
    return paths;
  }

  #codeTable(yaml: YamlValue | undefined): Step['codes'] {
    if (!yaml) return undefined;
    const name = typeof yaml.value === 'string' ? yaml.value : undefined;
    const table = name
      ? (this.#codes.get(name) ?? yaml.fail(unknownName('code table', name, this.#codes.keys())))
      : yaml;
    return new Map(table.entries().map(([code, value]) => [code.toLowerCase(), value.optionalText() ?? null]));
  }
}

/** Checks a mapping and compiles its XPaths. A mistake is a `CrosswalkError` with its line. */
export function compileXmlMapping(files: readonly MappingFile[], converters: Record<string, Converter>): XmlMapping {
  for (const { yaml } of files) yaml.entries(MAPPING_KEYS);
  const setting = (key: string): YamlValue => settingOf(files, key);
  setting('syntax').oneOf('syntax', ['xml']);
  if (!setting('dataset').isGiven) setting('dataset').fail('A mapping needs a "dataset" with its "fields".');
  const compiler = new Compiler(files, converters);
  const dataset = compiler.node();
  const names = compiler.names();
  return {
    namespaces: compiler.namespaces,
    records: compiler.xpaths(setting('records')),
    iso: setting('text').isGiven && setting('text').oneOf('kind of text', ['plain', 'iso']) === 'iso',
    language: compiler.xpaths(setting('language')),
    locales: compiler.optionalXpath(setting('locales')),
    isAbsent: absenceTest(setting('absent').texts()),
    qualifiers: new Set(setting('qualifiers').texts()),
    sections: compiler.optionalXpath(setting('sections')),
    mentions: (local) => names.has(local),
    dataset,
  };
}
