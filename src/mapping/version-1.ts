// Version 1 had three dialects: one for JSON and tables, one for reading XML, and one for writing it.
import { unknownName } from '../findings/suggest.js';
import type { YamlValue } from '../syntax/yaml.js';
import { compose, membersOf, type Content } from './compose.js';
import { baseOf, syntaxOf, type MappingFile } from './files.js';
import { keysOf, quoteKeys } from './selector.js';
import { isMapping, RULE_WORDS, SETTINGS } from './vocabulary.js';

const words = (list: string): string[] => list.split(/\s+/);

const XML_STEP = words(`path when parts as codes value except node requires many translated prose rest peek
  defaulted inferred adds`);
const WRITE_STEP = words('from as joined exceptDefaults');

export const VERSION_1_WORDS = {
  settings: words(`version extends title source syntax records prefixes unknownKeys redactions loose ignore
    decisions columns`),
  node: words('type fields fromText shorthand note'),
  rule: words(`property as node many first all otherwise copy constant classes split join within wrap only codes
    default absent languages statedOnly required longest label extension note`),
  xmlSettings: words(`version title source syntax extends namespaces records text language locales absent qualifiers
    sections paths codes decisions dataset nodes write`),
  xmlNode: words('type iri requires unique fields note'),
  xmlRule: [...XML_STEP, ...words('property first default note')],
  write: words('title root collection repeats elements decisions'),
  element: [...WRITE_STEP, ...words('element each first many rest default attributes children note')],
};

const ADVICE = 'Add "version: 2" to use it.';

function optionsOf(yaml: YamlValue, known: string[]): Record<string, YamlValue | undefined> {
  for (const [key, value] of yaml.entries().filter(([one]) => !known.includes(one))) {
    const isNewer = Object.hasOwn(RULE_WORDS, key) || Object.hasOwn(SETTINGS, key);
    value.fail(isNewer ? `Version 1 has no "${key}" here. ${ADVICE}` : unknownName('key', key, known));
  }
  return membersOf(yaml);
}

/** In version 1, `null` in place of a setting or of a whole table does nothing. */
function givenOf(options: Record<string, YamlValue | undefined>): Record<string, YamlValue | undefined> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value?.isGiven));
}

/** Translates each entry of a table, but for those that `null` removes. */
function each(table: YamlValue | undefined, change: (entry: YamlValue, name: string) => Content): Map<string, Content> {
  const entries = table?.entries() ?? [];
  return new Map(entries.map(([name, one]) => [name, one.isGiven ? compose(one, change(one, name)) : one]));
}

/** A file's own `codes` and `absent` are exact. One that it inherits stays as it was. */
function exactness(rule: YamlValue, parent: YamlValue): Content | undefined {
  const [own, other] = words('codes absent').toSorted((a, b) => +rule.get(b).isGiven - +rule.get(a).isGiven) as [
    string,
    string,
  ];
  if (!rule.get(own).isGiven) return undefined;
  const isInherited = rule.get(other).value === undefined && parent.get(other).isGiven;
  return isInherited && ![true, other].some((one) => one === parent.get('exact').value) ? own : true;
}

/** @param literally Gives the selector that means what a key meant before there were filters. */
function keyedRule(rule: YamlValue, name: string, parent: YamlValue, literally: (key: string) => string): Content {
  const { first, all, required, ...same } = optionsOf(rule, VERSION_1_WORDS.rule);
  if (first?.isGiven && all?.isGiven) rule.fail('Give "first" or "all", not both.');
  const selectors = (list: YamlValue): Content[] => list.items().map((key) => compose(key, literally(key.text())));
  const inherited = parent.get('first');
  const chain = all?.isGiven
    ? [selectors(all)].filter(({ length }) => length > 0)
    : first?.isGiven
      ? selectors(first)
      : undefined;
  const endsChain = Array.isArray(inherited.items()[0]?.value) ? all : first;
  return {
    ...same,
    at: parent.isGiven ? all && compose(rule, [literally(name)]) : literally(name),
    first: chain ?? endsChain ?? (inherited.isGiven ? inherited : undefined),
    required: required?.flag() ? 'write' : required,
    version: required || same.only ? 1 : undefined,
    exact: exactness(rule, parent),
    default: (same.only ?? parent.get('only')).value === 'write' ? null : same.default,
  };
}

function keyedFile(file: YamlValue, parent: YamlValue, isTable: boolean): Content {
  const literally = (key: string): string => (isTable ? key : quoteKeys(keysOf(key)));
  const isSetting = ([name]: [string, YamlValue]): boolean => VERSION_1_WORDS.settings.includes(name);
  const nodes = each(compose(file, new Map(file.entries().filter((entry) => !isSetting(entry)))), (node, name) => {
    const inherited = (/^(?:dataset|catalog)$/.test(name) ? parent : parent.get('nodes')).get(name);
    if (!inherited.isGiven && !node.get('fields').isGiven) {
      const known = [...VERSION_1_WORDS.settings, 'dataset'];
      node.fail(`"${name}" has no "fields". ${name === 'nodes' ? ADVICE : unknownName('setting', name, known)}`);
    }
    const { fields, ...same } = optionsOf(node, VERSION_1_WORDS.node);
    const rules = each(fields, (rule, key) => keyedRule(rule, key, inherited.get('fields').get(key), literally));
    return { ...same, fields: rules };
  });
  const { dataset, catalog, ...others } = Object.fromEntries(nodes);
  return { ...givenOf(Object.fromEntries(file.entries().filter(isSetting))), dataset, catalog, nodes: others };
}

function xmlStep(step: YamlValue, known: string[]): Record<string, Content | undefined> {
  const { path, translated, requires, except, as, first, ...same } = optionsOf(step, known);
  if (path?.isGiven && first?.isGiven) first.fail('A rule has either "path" or "first", not both.');
  const hasNode = known === XML_STEP || [step, ...step.get('first').items()].some((one) => one.get('node').isGiven);
  return {
    ...same,
    at: path,
    as: as?.value === 'email' ? 'email-address' : as,
    first: first?.isGiven
      ? first.items().map((one) => (isMapping(one) ? compose(one, xmlStep(one, XML_STEP)) : one))
      : undefined,
    languages: translated,
    required: hasNode ? requires : undefined,
    absent: except?.texts().map((text) => text.replace(/\*$/, '\\*')),
    quiet: except && true,
  };
}

function xmlNode(node: YamlValue, only: string | undefined): Map<string, Content> {
  const { fields, iri, requires, ...same } = optionsOf(node, VERSION_1_WORDS.xmlNode);
  // `version` is no word of a rule. It tells the engines to keep to version 1 where no word can.
  const whole = { only, replace: true, version: 1 };
  const rules = each(fields, (rule, name) => {
    const options = xmlStep(rule, VERSION_1_WORDS.xmlRule);
    const hasSource = (one: YamlValue): boolean =>
      !isMapping(one) || words('path parts value node default').some((key) => one.get(key).isGiven);
    if (![rule, ...rule.get('first').items()].some(hasSource)) {
      rule.fail(`The field ${name} needs a "path", "first" or "default".`);
    }
    return { ...options, ...whole };
  });
  if (iri) {
    const options = isMapping(iri) ? xmlStep(iri, VERSION_1_WORDS.xmlRule) : { at: iri };
    rules.set('@id', iri.isGiven ? compose(iri, { ...options, ...whole, property: '@id', default: null }) : iri);
  }
  return new Map([...compose(node, { ...same, required: requires }).entries(), ['fields', rules]] as [
    string,
    Content,
  ][]);
}

function elementRule(rule: YamlValue, name: string): Content {
  const options = givenOf(optionsOf(rule, VERSION_1_WORDS.element));
  const { element = name, each: nodes, first, from, many, rest, attributes, children, note } = options;
  if (first && from) rule.fail('A rule has either "from" or "first", not both.');
  if (!(first ?? from ?? children ?? options.default)) {
    rule.fail(`The element ${name} needs "from", "first", "children" or "default".`);
  }
  const [main, ...otherwise] = (first?.items() ?? [rule]).map((step) => {
    const own = step === rule ? options : optionsOf(step, WRITE_STEP);
    const join = own.joined?.flag() ? ', ' : null;
    return { property: own.from ?? [], as: own.as ?? options.as ?? null, join, statedOnly: own.exceptDefaults ?? null };
  });
  const text = { ...main, otherwise, many, rest, only: 'write', version: 1 };
  const outer = { at: element, many, default: options.default, note, only: 'write', replace: true };
  if (!nodes && !attributes && !children) return { ...text, ...outer };
  const fields = children
    ? each(children, elementRule)
    : new Map<string, Content>([['.', { ...text, at: '.', required: true }]]);
  for (const [key, value] of attributes?.entries() ?? []) {
    const source = isMapping(value) ? { property: value.get('from') } : { constant: value };
    fields.set(`@${key}`, compose(value, { ...source, at: `@${key}`, only: 'write', version: 1 }));
  }
  return { ...outer, property: nodes ?? '.', node: { fields } };
}

function xmlFile(file: YamlValue, parent: YamlValue, files: readonly MappingFile[]): Content {
  const { dataset, nodes, write, ...same } = givenOf(optionsOf(file, VERSION_1_WORDS.xmlSettings));
  const { elements, decisions, ...written } = givenOf(write ? optionsOf(write, VERSION_1_WORDS.write) : {});
  // Where there are rules for writing, the others only read.
  const isWritten = baseOf(files) !== undefined && parent.get('root').isGiven;
  const hasElements = isWritten || files.some(({ yaml }) => yaml.get('write').isGiven);
  const record = xmlNode(dataset ?? compose(file, {}), hasElements ? 'read' : undefined);
  // Rules for reading and for writing have their names apart.
  const isForWriting = (name: string): boolean =>
    parent.get('dataset').get('fields').get(name).get('only').value === 'write';
  const fields = new Map<string, Content>();
  for (const [name, rule] of record.get('fields') as Map<string, Content>)
    fields.set(isForWriting(name) ? `read ${name}` : name, rule);
  for (const [name, rule] of each(elements, elementRule)) fields.set(isForWriting(name) ? name : `write ${name}`, rule);
  record.set('fields', fields);
  return {
    ...same,
    title: hasElements ? undefined : same.title,
    ...written,
    records: same.records ?? (parent.isGiven ? undefined : []),
    decisions: [same.decisions, decisions].flatMap((list) => list?.items() ?? []),
    dataset: dataset || elements ? compose(dataset ?? file, record) : undefined,
    nodes: each(nodes, (node) => xmlNode(node, undefined)),
  };
}

/**
 * A file of version 1 as one of version 2. Its values keep their lines.
 * @param parent The files that it extends, merged.
 */
export function fromVersion1(file: YamlValue, parent: YamlValue, files: readonly MappingFile[]): YamlValue {
  const syntax = syntaxOf(files);
  return compose(file, syntax === 'xml' ? xmlFile(file, parent, files) : keyedFile(file, parent, syntax === 'table'));
}
