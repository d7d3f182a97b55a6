import { unknownName } from '../findings/suggest.js';
import { dcat, dct, expand, PREFIXES } from '../graph/vocabulary.js';
import type { Converter } from '../values/converter.js';
import { CONVERTERS } from '../values/core-converters.js';
import { parseLink } from '../values/iri.js';
import { settingOf, type MappingFile } from './files.js';
import { OWN_IRI, type KeyTree, type Mapping, type NodeRules, type Rule } from './rules.js';
import type { YamlValue } from '../syntax/yaml.js';

// prettier-ignore
const SETTINGS = [
  'version', 'extends', 'title', 'source', 'syntax', 'records', 'prefixes', 'unknownKeys', 'redactions', 'loose',
  'ignore', 'decisions', 'columns',
];
// prettier-ignore
const RULE_OPTIONS = [
  'property', 'as', 'node', 'many', 'first', 'all', 'otherwise', 'copy', 'constant', 'classes', 'split', 'join',
  'within', 'wrap', 'only', 'codes', 'default', 'absent', 'languages', 'statedOnly', 'required', 'longest', 'label',
  'extension', 'note',
];
/** Properties whose nodes come in numbers: two names under one of them are two agents, not one with two names. */
const REPEATED = [dcat('distribution'), dct('creator'), dct('contributor')];
const NODE_OPTIONS = ['type', 'fields', 'fromText', 'shorthand', 'note'];

/** One thing as each file that speaks of it gives it. The last to give an option wins, and `null` clears it. */
type Layers = [YamlValue, ...YamlValue[]];

function option(layers: Layers, name: string): YamlValue {
  const values = layers.map((layer) => layer.get(name));
  return values.findLast(({ value }) => value !== undefined) ?? (values.at(-1) as YamlValue);
}

function overlay(entries: [string, YamlValue][]): Map<string, Layers> {
  const merged = new Map<string, Layers>();
  for (const [key, value] of entries) {
    if (value.isGiven) merged.set(key, [...(merged.get(key) ?? []), value]);
    else merged.delete(key);
  }
  return merged;
}

/** A dot separates keys; `\.` is a dot inside one. */
function keysOf(selector: string): string[] {
  return selector.split(/(?<!\\)\./).map((key) => key.replaceAll('\\.', '.'));
}

function keyTree(rules: Rule[]): KeyTree {
  const tree: KeyTree = new Map();
  const paths = rules.flatMap((rule) => (rule.reads ? rule.sources : []));
  for (const path of paths.toSorted((a, b) => b.length - a.length)) {
    let branch = tree;
    for (const key of path) branch = branch.get(key) ?? (branch.set(key, new Map()).get(key) as KeyTree);
    branch.clear();
  }
  return tree;
}

class Loader {
  readonly nodes = new Map<string, NodeRules>();

  constructor(
    private readonly converters: Record<string, Converter>,
    private readonly prefixes: Map<string, string>,
  ) {}

  iri(name: string, place: YamlValue): string {
    const [prefix = '', local] = name.split(/:(.*)/s);
    const own = this.prefixes.get(prefix);
    const iri = own === undefined ? expand(name) : own + local;
    if (local === undefined) place.fail(`${JSON.stringify(name)} needs a prefix, as in dct:title.`);
    if (iri === undefined) {
      const known = [...Object.keys(PREFIXES), ...this.prefixes.keys()];
      place.fail(`${unknownName('prefix', prefix, known)} Declare your own under "prefixes".`);
    }
    const link = parseLink(iri);
    return link.ok && !link.issue ? iri : place.fail(`${JSON.stringify(name)} does not make a valid IRI.`);
  }

  path(value: YamlValue): string[] {
    const text = value.text();
    return text === OWN_IRI ? [OWN_IRI] : text.split('/').map((name) => this.iri(name.trim(), value));
  }

  rule(key: string, layers: Layers): Rule {
    for (const layer of layers) layer.entries(RULE_OPTIONS);
    const get = (name: string): YamlValue => option(layers, name);
    const given = <T>(name: string, read: (value: YamlValue) => T): T | undefined =>
      get(name).isGiven ? read(get(name)) : undefined;
    const last = layers.at(-1) as YamlValue;
    if (!get('property').isGiven && !get('constant').isGiven) last.fail(`The rule for "${key}" needs a "property".`);
    if (get('first').isGiven && get('all').isGiven) last.fail('Give "first" or "all", not both.');
    if (get('as').isGiven && get('node').isGiven) last.fail('Give "as" or "node", not both.');
    const only = given('only', (value) => value.oneOf('direction', ['read', 'write']));
    const as = given('as', (value) => value.oneOf('converter', Object.keys(this.converters))) ?? 'text';
    const selectors = given('all', (value) => value.texts()) ?? given('first', (value) => value.texts()) ?? [key];
    const split = given('split', (value) => value.text() || value.fail('"split" must not be empty.'));
    const path = given('property', (value) => this.path(value)) ?? [];
    return {
      key,
      keyPath: keysOf(key),
      sources: selectors.map(keysOf),
      readsAll: get('all').isGiven,
      path,
      otherwise: get('otherwise')
        .items()
        .map((value) => this.path(value)),
      copy: given('copy', (value) => this.iri(value.text(), value)),
      converter: this.converters[as] as Converter,
      node: given('node', (value) => this.nodes.get(value.oneOf('node', [...this.nodes.keys()]))),
      many: get('many').flag(),
      spreads: get('many').flag() && path.length === 2 && REPEATED.includes(path[0] as string),
      constant: given('constant', ({ value }) => value),
      classes: given('classes', (value) => new Map(value.entries().map(([k, v]) => [k, this.iri(v.text(), v)]))),
      split,
      join: get('join').optionalText(),
      within: get('within').texts(),
      wraps: get('wrap').flag(),
      reads: only !== 'write',
      writes: only !== 'read',
      codes: given('codes', (value) => new Map(value.entries().map(([code, meaning]) => [code, meaning.text()]))),
      default: get('default').optionalText(),
      absent: get('absent').texts(),
      languages: get('languages').flag(),
      statedOnly: get('statedOnly').flag(),
      required: get('required').flag(),
      extension: get('extension').flag(),
      longest: given('longest', (value) =>
        Number.isInteger(value.value) && Number(value.value) > 1
          ? Number(value.value)
          : value.fail('"longest" must be a number of characters.'),
      ),
      labels: get('label').texts(),
      note: get('note').optionalText(),
    };
  }

  fill(node: NodeRules, layers: Layers): void {
    for (const layer of layers) layer.entries(NODE_OPTIONS);
    const [type, fromText] = [option(layers, 'type'), option(layers, 'fromText')];
    const fields = overlay(layers.flatMap((layer) => layer.get('fields').entries()));
    node.type = type.isGiven ? this.iri(type.text(), type) : undefined;
    node.rules = [...fields].map(([key, rule]) => this.rule(key, rule));
    for (const rule of node.rules.filter(({ spreads, reads }) => spreads && reads)) {
      const other = node.rules.find(
        ({ path, reads, key }) =>
          reads && key !== rule.key && path.length > 1 && path[0] === rule.path[0] && path[1] !== rule.path[1],
      );
      const advice = `Nothing says which "${rule.key}" goes with which "${other?.key}". Describe the list's items with "node".`;
      if (other) fields.get(rule.key)?.at(-1)?.fail(advice);
    }
    node.keys = keyTree(node.rules);
    const textKey = fromText.isGiven ? fromText.oneOf('field', [...fields.keys()]) : undefined;
    node.fromText = node.rules.find(({ key }) => key === textKey);
    if (node.fromText?.node) fromText.fail('"fromText" must name a field that holds a value, not a node.');
    node.shorthand = option(layers, 'shorthand').flag();
  }
}

/**
 * Checks and compiles a JSON or table mapping. A mistake is a `CrosswalkError` with its line.
 * @param converters The format's own, which its mapping can name beside the common ones.
 */
export function loadMapping(files: readonly MappingFile[], converters: Record<string, Converter> = {}): Mapping {
  const setting = (key: string): YamlValue => settingOf(files, key);
  const prefixes = files.flatMap(({ yaml }) => yaml.get('prefixes').entries());
  const loader = new Loader(
    { ...(files.at(-1)?.converters ?? CONVERTERS), ...converters },
    new Map(prefixes.map(([prefix, iri]) => [prefix, iri.text()])),
  );
  const layers = overlay(files.flatMap(({ yaml }) => yaml.entries().filter(([key]) => !SETTINGS.includes(key))));
  for (const [name, [first]] of layers) {
    if (!first.get('fields').isGiven) {
      first.fail(`"${name}" has no "fields". ${unknownName('setting', name, [...SETTINGS, 'dataset'])}`);
    }
    loader.nodes.set(name, {
      name,
      type: undefined,
      rules: [],
      keys: new Map(),
      fromText: undefined,
      shorthand: false,
    });
  }
  for (const [name, node] of loader.nodes) loader.fill(node, layers.get(name) as Layers);
  const dataset = loader.nodes.get('dataset') ?? setting('dataset').fail('A mapping needs a "dataset" with "fields".');
  dataset.type ??= expand('dcat:Dataset');
  const unknownKeys = setting('unknownKeys');
  return {
    title: setting('title').optionalText() ?? 'The target',
    records: setting('records').texts(),
    nodes: loader.nodes,
    dataset,
    carriesKeys: unknownKeys.isGiven && unknownKeys.oneOf('treatment', ['carry', 'report']) === 'carry',
    redactions: setting('redactions').flag(),
    loose: setting('loose').flag(),
    ignored: new Set(files.flatMap(({ yaml }) => yaml.get('ignore').texts())),
  };
}
