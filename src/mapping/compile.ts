import { unknownName } from '../findings/suggest.js';
import { dcat, dct } from '../graph/vocabulary.js';
import type { YamlValue } from '../syntax/yaml.js';
import type { Converter } from '../values/converter.js';
import { absenceTest, Codes } from './codes.js';
import { compose } from './compose.js';
import { checkReadPairs } from './flat-fields.js';
import { mergeOptions } from './merge.js';
import { SELF, Terms } from './property-path.js';
import type { NodeRules, Rule } from './rules.js';
import { DIRECTIONS, isMapping, type Direction } from './vocabulary.js';

/** What a syntax adds to the language. */
export interface Engine<At> {
  converters: Record<string, Converter>;
  /** Set when it runs one way, so that the rules for the other are left out. */
  direction?: Direction;
  selector(yaml: YamlValue): At;
  /** Completes a rule, and refuses what the engine can't do with it. */
  finish(rule: Rule<At>): void;
}

/** Properties whose nodes come in numbers: two names under one of them are two agents, not one with two names. */
const REPEATED = [dcat('distribution'), dct('creator'), dct('contributor')];

/** The directions in which a field's own `required` holds. A list there is about the node that the field leads to. */
function requiredIn(field: YamlValue): readonly Direction[] {
  const required = field.get('required');
  if (typeof required.value === 'boolean') return required.value ? DIRECTIONS : [];
  const own = DIRECTIONS.filter((direction) => direction === required.value);
  if (!required.isGiven || own.length > 0) return own;
  const leadsToNode = [field, ...field.get('first').items()].some((one) => one.get('node').isGiven);
  return leadsToNode ? [] : required.fail('Give true, read or write.');
}

const namesIn = (table: YamlValue): string[] => table.entries().map(([name]) => name);

/** Whether a field's rule runs in a direction. Without one, all do. */
function runs(field: YamlValue, direction: Direction | undefined): boolean {
  const only = field.get('only');
  return !only.isGiven || only.oneOf('direction', DIRECTIONS) === direction || direction === undefined;
}

/** The groups of a list such as `[title, accessURL or downloadURL]`. */
function groupsOf(list: YamlValue, fields: YamlValue): string[][] {
  return list.items().map((item) => {
    const group = item.text().split(' or ');
    const unknown = group.find((name) => !fields.get(name).isGiven);
    return unknown === undefined ? group : item.fail(unknownName('field', unknown, namesIn(fields)));
  });
}

/** @param override The `required` of a rule that leads to the node. */
function requirementsOf(node: YamlValue, direction: Direction, override?: YamlValue): string[][] {
  const fields = node.get('fields');
  const isList = override && ![true, false, ...DIRECTIONS].some((one) => one === override.value);
  const flagged = isList ? [] : fields.entries().filter(([, field]) => requiredIn(field).includes(direction));
  const groups = [...groupsOf(isList ? override : node.get('required'), fields), ...flagged.map(([name]) => [name])];
  // Version 1 asks even for a field that is never written.
  const counts = (field: YamlValue): boolean =>
    runs(field, direction) || (field.get('version').isGiven && field.get('required').value === direction);
  return groups.filter((group) => group.some((name) => counts(fields.get(name))));
}

/** Checks and compiles the rules of a mapping of any syntax. A mistake is a `CrosswalkError` with its line. */
export class Compiler<At> {
  readonly terms: Terms;
  /** Each node that was compiled, named or not. */
  readonly nodes = new Map<YamlValue['value'], NodeRules<At>>();
  readonly #named: Map<string, YamlValue>;
  readonly #isAbsent: ((text: string) => boolean) | undefined;
  readonly #parts = new Map<string, Rule<At>['parts']>();

  /** @param mapping Its files, merged. */
  constructor(
    private readonly mapping: YamlValue,
    private readonly engine: Engine<At>,
  ) {
    this.terms = new Terms(mapping.get('prefixes'));
    this.#isAbsent = absenceTest(mapping.get('absent').texts());
    const top = mapping.entries().filter(([name]) => name === 'dataset' || name === 'catalog');
    this.#named = new Map([...top, ...mapping.get('nodes').entries()]);
  }

  dataset(): NodeRules<At> {
    const yaml = this.mapping.get('dataset');
    return this.node('dataset', yaml.isGiven ? yaml : yaml.fail('A mapping needs a "dataset" with "fields".'));
  }

  catalog(): NodeRules<At> | undefined {
    const yaml = this.mapping.get('catalog');
    const node = yaml.isGiven ? this.node('catalog', yaml) : undefined;
    if (node) node.type ??= dcat('Catalog');
    return node;
  }

  node(name: string, yaml: YamlValue): NodeRules<At> {
    const known = this.nodes.get(yaml.value);
    if (known) return known;
    const node: NodeRules<At> = {
      name,
      ...this.#classes(yaml.get('type')),
      rules: [],
      unique: [],
      keys: new Map(),
      selectors: [],
      fromText: undefined,
      shorthand: yaml.get('shorthand').flag(),
    };
    // It is listed before it is filled in, because a node can hold one of its own kind.
    this.nodes.set(yaml.value, node);
    const fields = yaml.get('fields');
    const running = fields.entries().filter(([, field]) => runs(field, this.engine.direction));
    node.rules = running.map(([key, field]) => this.#field(key, field));
    const required = requirementsOf(yaml, 'write');
    for (const rule of node.rules) {
      rule.required = required.some((group) => group.length === 1 && group[0] === rule.name);
    }
    checkReadPairs(node.rules);
    const named = (field: string): Rule<At> | undefined => node.rules.find((rule) => rule.name === field);
    node.unique = groupsOf(yaml.get('unique'), fields)
      .flat()
      .flatMap((field) => named(field)?.path[0] ?? []);
    const fromText = yaml.get('fromText');
    if (fromText.isGiven) node.fromText = named(fromText.oneOf('field', namesIn(fields)));
    if (node.fromText?.node) fromText.fail('"fromText" must name a field that holds a value, not a node.');
    return node;
  }

  #classes(yaml: YamlValue): Pick<NodeRules<At>, 'type' | 'types'> {
    const { direction, selector } = this.engine;
    const types: NodeRules<At>['types'] = [];
    for (const item of yaml.items()) {
      if (isMapping(item)) item.entries(['when', 'type']);
      const [when, type] = [item.get('when'), this.terms.iri(isMapping(item) ? item.get('type') : item)];
      if (!when.isGiven) return { type, types };
      if (!direction) when.fail('"when" is for the syntax xml.');
      if (direction === 'read') types.push({ when: selector(when), type });
    }
    return { type: undefined, types };
  }

  #field(name: string, yaml: YamlValue): Rule<At> {
    const has = (word: string): boolean => yaml.get(word).isGiven;
    if (!has('property') && !has('constant')) yaml.fail(`The rule for "${name}" needs a "property".`);
    const { direction } = this.engine;
    // In the XML of version 1, "as" is then for the steps that have no node.
    if (has('as') && has('node') && !(direction && has('version'))) yaml.fail('Give "as" or "node", not both.');
    const stepOf = (step: YamlValue, word: string, base = yaml): Rule<At> =>
      this.#rule(name, mergeOptions(base, isMapping(step) ? step : compose(step, { [word]: step })));
    const [first, otherwise] = [yaml.get('first').items(), yaml.get('otherwise').items()];
    // XML has no place by default, so a chain is written where its first step reads.
    const rule = first[0] && direction === 'write' && !has('at') ? stepOf(first[0], 'at') : this.#rule(name, yaml);
    if (has('first') && direction !== 'write') rule.steps = first.map((one) => stepOf(one, 'at'));
    if (direction !== 'read') rule.otherwise = otherwise.map((one) => stepOf(one, 'property', rule.yaml));
    const isWay = rule.paths.length < 2 && rule.paths.flat().every(({ property, test }) => !test && property !== SELF);
    if (rule.reads && !isWay) {
      yaml.get('property').fail('Reading needs one path, with no test and no ".". Add "only: write".');
    }
    this.engine.finish(rule);
    return rule;
  }

  #rule(name: string, yaml: YamlValue): Rule<At> {
    const { converters, selector, direction } = this.engine;
    const options = new Map(yaml.entries().filter(([, value]) => value.isGiven));
    const given = <T>(word: string, read: (value: YamlValue) => T): T | undefined => {
      const value = options.get(word);
      return value && read(value);
    };
    const toRead = <T>(word: string, read: (value: YamlValue) => T): T | undefined =>
      direction === 'write' ? undefined : given(word, read);
    const flag = (word: string): boolean => options.get(word)?.flag() ?? false;
    const text = (word: string): string | undefined => options.get(word)?.text();
    const texts = (word: string): string[] => options.get(word)?.texts() ?? [];
    // In the XML of version 1 a property is one term, whose name may have a slash.
    const isTerm = (one: YamlValue): boolean =>
      direction === 'read' && options.has('version') && /^[^/]*\/[^:]*$/.test(one.text());
    const paths =
      options
        .get('property')
        ?.items()
        .map((one) => (isTerm(one) ? [{ property: this.terms.iri(one), test: undefined }] : this.terms.path(one))) ??
      [];
    const path = paths[0]?.map(({ property }) => property) ?? [];
    const nodeYaml = given('node', (node) =>
      isMapping(node) ? node : this.#named.get(node.oneOf('node', [...this.#named.keys()])),
    );
    const requires = (way: Direction): string[][] =>
      nodeYaml ? requirementsOf(nodeYaml, way, options.get('required')) : [];
    // A file of version 1 names the word that is exact, where the other is from a file of version 2.
    const exact = options.get('exact')?.value;
    const isExact = (word: string): boolean =>
      exact === 'codes' || exact === 'absent' ? exact === word : flag('exact');
    const codes = given('codes', (table) => this.#codes(table, isExact('codes')));
    const statedOnly = typeof options.get('statedOnly')?.value === 'boolean';
    const rule: Rule<At> = {
      name,
      yaml,
      at: options.get('at')?.items().map(selector) ?? [],
      steps: [],
      otherwise: [],
      paths,
      path,
      converter: converters[given('as', (as) => as.oneOf('converter', Object.keys(converters))) ?? 'text'] as Converter,
      node: nodeYaml && this.node(isMapping(yaml.get('node')) ? name : (text('node') as string), nodeYaml),
      requires: { read: requires('read'), write: requires('write') },
      required: false,
      many: flag('many'),
      spreads: flag('many') && path.length === 2 && REPEATED.includes(path[0] as string),
      reads: text('only') !== 'write',
      writes: text('only') !== 'read',
      constant: options.get('constant')?.value,
      default: text('default'),
      codes,
      absence: this.#absence(absenceTest(texts('absent'), isExact('absent')), flag('quiet'), codes),
      languages: flag('languages'),
      split: given('split', (value) => value.text() || value.fail('"split" must not be empty.')),
      join: text('join'),
      longest: given('longest', (value) =>
        Number.isInteger(value.value) && Number(value.value) > 1
          ? Number(value.value)
          : value.fail('"longest" must be a number of characters.'),
      ),
      statedOnly: statedOnly && flag('statedOnly'),
      unlessStated: statedOnly ? [] : texts('statedOnly'),
      target: [],
      key: name,
      keyPath: [],
      sources: [],
      filtered: undefined,
      readsAll: !options.has('first'),
      wantsList: false,
      copy: given('copy', (value) => this.terms.iri(value)),
      classes: given('classes', (table) => new Map(table.entries().map(([key, type]) => [key, this.terms.iri(type)]))),
      within: texts('within'),
      wraps: flag('wrap'),
      extension: flag('extension'),
      labels: texts('label'),
      when: toRead('when', selector),
      parts: toRead('parts', (parts) => this.#partsOf(parts)),
      value: text('value'),
      adds: toRead('adds', selector),
      compared: [],
      inferred: text('inferred'),
      defaulted: flag('defaulted'),
      prose: flag('prose'),
      rest: flag('rest'),
      peek: flag('peek'),
    };
    rule.steps.push(rule);
    return rule;
  }

  #codes(yaml: YamlValue, isExact: boolean): Codes {
    if (isMapping(yaml)) return new Codes(yaml, isExact);
    const tables = this.mapping.get('codes');
    return new Codes(tables.get(yaml.oneOf('code table', namesIn(tables))), isExact);
  }

  /** A rule's codes give a meaning to what the rest of the mapping takes for no value. */
  #absence(isOwn: ((text: string) => boolean) | undefined, isQuiet: boolean, codes?: Codes): Rule['absence'] {
    const isAbsent = this.#isAbsent;
    if (!isOwn && !isAbsent) return undefined;
    return (text) => {
      if (isOwn?.(text)) return isQuiet ? 'quiet' : 'reported';
      return isAbsent?.(text) && !codes?.has(text) ? 'reported' : undefined;
    };
  }

  /** Rules that name the same parts share them. */
  #partsOf(yaml: YamlValue): Rule<At>['parts'] {
    const key = JSON.stringify(yaml.value);
    const parts =
      this.#parts.get(key) ?? yaml.entries().map(([name, one]) => [name, one.items().map(this.engine.selector)]);
    this.#parts.set(key, parts);
    return parts;
  }
}
