// `--default` names a field as DCAT-US does, and its value is read as one in a data.json would be.
import { CrosswalkError } from '../../findings/error.js';
import { Notes, toFinding } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { unknownName } from '../../findings/suggest.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { mappingFiles } from '../../mapping/files.js';
import { liftObject } from '../../mapping/lift.js';
import { loadMapping } from '../../mapping/load.js';
import type { Mapping, NodeRules, Rule } from '../../mapping/rules.js';
import type { Profile } from '../../profiles/profile.js';
import type { Json, JsonObject } from '../../syntax/json-value.js';
import { limitingCodeOf } from './table-defaults.js';

const PUBLIC_DOMAIN = 'http://www.usa.gov/publicdomain/label/1.0/';

let dcatUs: Mapping | undefined;

/** The rules that lead to each field that can have a default, by the field's dotted name. */
function fieldsOf(node: NodeRules, above: Rule[] = []): [string, Rule[]][] {
  return node.rules.flatMap((rule): [string, Rule[]][] => {
    if (rule.path.length === 0 || rule.key.startsWith('@') || (rule.node && rule.many)) return [];
    const rules = [...above, rule];
    if (rule.node) return rules.length < 3 ? fieldsOf(rule.node, rules) : [];
    return [[rules.map(({ key }) => key).join('.'), rules]];
  });
}

async function allFields(): Promise<Map<string, Rule[]>> {
  dcatUs ??= loadMapping(await mappingFiles('dcat-us'));
  const ofCatalog = fieldsOf(dcatUs.nodes.get('catalog') as NodeRules);
  return new Map([...fieldsOf(dcatUs.dataset), ...ofCatalog.map(([key, rules]) => [`catalog.${key}`, rules] as const)]);
}

const SHORT_KEYS = new Map([
  ['publisher', 'publisher.name'],
  ['catalog.publisher', 'catalog.publisher.name'],
]);

/** A profile's own keys are for its adaptations to read. Any target takes them, so that one config file serves all. */
const keysOf = (profiles: Profile[]): Set<string> => new Set(profiles.flatMap(({ defaults }) => [...defaults.keys()]));

/** What `--default` takes. */
export async function defaultKeys(profiles: Profile[]): Promise<string[]> {
  const short = new Map([...SHORT_KEYS].map(([key, long]) => [long, key]));
  const fields = [...(await allFields()).keys()].map((key) => (key.startsWith('catalog.') && short.get(key)) || key);
  return [...fields, ...keysOf(profiles)];
}

/** One `--default`, lifted once. */
export interface Default {
  key: string;
  text: string;
  isOfCatalog: boolean;
  /** Present for a licence that only wholly open data can have. Gives the words by which a record is not that. */
  limitOn?(record: Resource): string | undefined;
  /** The properties that lead from the record to the value. */
  path: string[];
  template: Resource;
}

function lift(given: string, values: string[], fields: Map<string, Rule[]>): Default {
  const key = SHORT_KEYS.get(given) ?? given;
  const rules = fields.get(key) as Rule[];
  const { many } = rules.at(-1) as Rule;
  if (!many && values.length > 1) throw new CrosswalkError(`--default ${given} takes one value.`);
  const texts = values.map((value) => (key === 'license' && value === 'public-domain' ? PUBLIC_DOMAIN : value));
  const value = rules.reduceRight<Json>((inner, rule) => ({ [rule.key]: inner }), many ? texts : (texts[0] ?? ''));
  const mapping = dcatUs as Mapping;
  const isOfCatalog = key.startsWith('catalog.');
  const node = isOfCatalog ? (mapping.nodes.get('catalog') as NodeRules) : mapping.dataset;
  const notes = new Notes();
  const source = { value: value as JsonObject, origin: originAt({ file: '--default' }, given) };
  const template = liftObject(mapping, node, source, new Graph(), notes);
  const refusal = notes.all
    .map((note) => toFinding(note))
    .find(({ kind, code }) => kind === 'dropped' || code === 'blank-value');
  if (refusal) throw new CrosswalkError(`--default ${given}: ${refusal.message}`);
  const text = texts.join(', ');
  const limitOn = text === PUBLIC_DOMAIN ? limitingCodeOf : undefined;
  return { key: given, text, isOfCatalog, limitOn, path: rules.flatMap((rule) => rule.path), template };
}

/** Throws a `CrosswalkError` for an unknown key, or a value that is not of its field's kind. */
export async function liftDefaults(given: Record<string, string[]>, profiles: Profile[]): Promise<Default[]> {
  const fields = await allFields();
  const isField = (key: string): boolean => fields.has(SHORT_KEYS.get(key) ?? key);
  const unknown = Object.keys(given).find((key) => !isField(key) && !keysOf(profiles).has(key));
  if (unknown !== undefined)
    throw new CrosswalkError(unknownName('--default key', unknown, await defaultKeys(profiles)));
  const entries = Object.entries(given).filter(([key]) => isField(key));
  const order = [...fields.keys()];
  const rank = ({ key }: Default): number => order.indexOf(SHORT_KEYS.get(key) ?? key);
  // The mapping's order settles the access level before the licence, whatever the order of the flags.
  return entries.map(([key, values]) => lift(key, values, fields)).sort((a, b) => rank(a) - rank(b));
}
