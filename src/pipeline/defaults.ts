import { CrosswalkError } from '../findings/error.js';
import { Notes, toFinding, type Note, type NoteDetails } from '../findings/notes.js';
import { originAt, type Origin } from '../findings/origin.js';
import { unknownName } from '../findings/suggest.js';
import { limitingCodeOf } from '../formats/data-json/table-defaults.js';
import { Graph, type Resource, type Statement } from '../graph/graph.js';
import { dcat, dct, pod, RDF_TYPE } from '../graph/vocabulary.js';
import { mappingFiles } from '../mapping/files.js';
import { liftObject } from '../mapping/lift.js';
import { spellingOf } from '../mapping/lift-value.js';
import { loadMapping } from '../mapping/load.js';
import { isInferred, redactionOf } from '../mapping/marks.js';
import type { Mapping, NodeRules, Rule } from '../mapping/rules.js';
import type { Json, JsonObject } from '../syntax/json-value.js';
import { accessLevel, parseAccessLevel } from '../values/access-level.js';
import { accessOf, limitBesideLevel } from './access.js';
import { ownTermsOf } from './license.js';

/** The Swiss writers read this one themselves. */
const ORGANIZATION = 'organization';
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

/** What `--default` takes. */
export async function defaultKeys(): Promise<string[]> {
  return keysOf(await allFields());
}

function keysOf(fields: Map<string, Rule[]>): string[] {
  const short = new Map([...SHORT_KEYS].map(([key, long]) => [long, key]));
  return [...[...fields.keys()].map((key) => (key.startsWith('catalog.') && short.get(key)) || key), ORGANIZATION];
}

/** One `--default`, lifted once. */
interface Default {
  key: string;
  text: string;
  /** The properties that lead from the record to the value. */
  path: string[];
  template: Resource;
}

function lift(given: string, values: string[], fields: Map<string, Rule[]>): Default {
  const key = SHORT_KEYS.get(given) ?? given;
  const rules = fields.get(key);
  if (!rules) throw new CrosswalkError(unknownName('--default key', given, keysOf(fields)));
  const { many } = rules.at(-1) as Rule;
  if (!many && values.length > 1) throw new CrosswalkError(`--default ${given} takes one value.`);
  const texts = values.map((value) => (key === 'license' && value === 'public-domain' ? PUBLIC_DOMAIN : value));
  const value = rules.reduceRight<Json>((inner, rule) => ({ [rule.key]: inner }), many ? texts : (texts[0] ?? ''));
  const mapping = dcatUs as Mapping;
  const node = key.startsWith('catalog.') ? (mapping.nodes.get('catalog') as NodeRules) : mapping.dataset;
  const notes = new Notes();
  const source = { value: value as JsonObject, origin: originAt({ file: '--default' }, given) };
  const template = liftObject(mapping, node, source, new Graph(), notes);
  const refusal = notes.all
    .map((note) => toFinding(note))
    .find(({ kind, code }) => kind === 'dropped' || code === 'blank-value');
  if (refusal) throw new CrosswalkError(`--default ${given}: ${refusal.message}`);
  return { key: given, text: texts.join(', '), path: rules.flatMap((rule) => rule.path), template };
}

/** Copies with no origin: a default that a target has no place for is not something lost. */
function copy(from: Resource, to: Resource, added: Statement[] = []): Statement[] {
  for (const [property, statements] of from.properties) {
    if (property === RDF_TYPE && to.has(RDF_TYPE)) continue;
    for (const { object } of statements) {
      if (object.termType === 'Literal') {
        added.push(to.add(property, object));
        continue;
      }
      const own = object.termType === 'NamedNode' ? to.graph.named(object.value) : to.graph.blank();
      copy(object, own);
      added.push(to.add(property, own));
    }
  }
  return added;
}

function has(subject: Resource, property: string): boolean {
  if (subject.has(redactionOf(property)) || (subject.has(property) && !isInferred(subject, property))) return true;
  if (property === dct('modified')) return subject.has(spellingOf(property));
  const isTerms = property === dct('license') || property === dct('rights');
  return subject.has(property) || (isTerms && subject.resources(dcat('distribution')).some((one) => one.has(property)));
}

/** Words that only say that access is open are no level that a target could write. */
function statesLevel(root: Resource, notes: Notes): boolean {
  const access = accessOf(root, notes);
  if (access !== 'public') return access !== undefined || has(root, dct('accessRights'));
  const values = [dct('accessRights'), pod('accessLevel')].flatMap((property) => root.statements(property));
  return values.some(({ object }) => accessLevel.fromGraph(object).ok);
}

/** Why a default would override what a record states in other words. */
function objectionTo(key: string, text: string, root: Resource, notes: Notes): NoteDetails | undefined {
  if (key !== 'license' && key !== 'accessLevel') return undefined;
  const constraint = notes.all.find(({ code }) => code === 'access-unclear')?.value;
  if (key === 'accessLevel') {
    const level = parseAccessLevel(text);
    const limit = constraint ?? limitBesideLevel(root);
    return limit && level.ok && level.value === 'public' ? { variant: 'stated', value: limit } : undefined;
  }
  if (text === PUBLIC_DOMAIN && (accessOf(root, notes) ?? 'public') !== 'public') return {};
  const terms = ownTermsOf(root, notes) ?? (text === PUBLIC_DOMAIN ? (constraint ?? limitingCodeOf(root)) : undefined);
  return terms === undefined ? undefined : { variant: 'stated', value: terms };
}

/** Fills what a record or a catalog lacks from `--default`. */
export class Defaults {
  readonly #all: Default[];

  private constructor(all: Default[]) {
    this.#all = all;
  }

  /** Throws a `CrosswalkError` for an unknown key, or a value that is not of its field's kind. */
  static async load(given: Record<string, string[]>): Promise<Defaults> {
    const entries = Object.entries(given).filter(([key]) => key !== ORGANIZATION);
    const fields = entries.length > 0 ? await allFields() : new Map<string, Rule[]>();
    const order = [...fields.keys()];
    const rank = ({ key }: Default): number => order.indexOf(SHORT_KEYS.get(key) ?? key);
    // The mapping's order settles the access level before the licence, whatever the order of the flags.
    return new Defaults(entries.map(([key, values]) => lift(key, values, fields)).sort((a, b) => rank(a) - rank(b)));
  }

  get describeCatalog(): boolean {
    return this.#all.some(({ key }) => key.startsWith('catalog.'));
  }

  /** Returns the statements that it added, each with its note. */
  apply(root: Resource, origin: Origin, notes: Notes): Statement[] {
    const added: Statement[] = [];
    for (const { key, text, path, template } of this.#all) {
      if (key.startsWith('catalog.') !== root.isA(dcat('Catalog'))) continue;
      let [subject, source, step] = [root, template, 0];
      for (; step < path.length - 1; step++) {
        const rest = path[step + 1] as string;
        const holders = subject.resources(path[step] as string);
        const next = holders.find((holder) => holder.has(rest)) ?? holders[0];
        if (!next) break;
        [subject, source] = [next, source.resources(path[step] as string)[0] as Resource];
      }
      const property = path[step] as string;
      if (key === 'accessLevel' ? statesLevel(root, notes) : has(subject, property)) continue;
      const place = subject.placeOf?.(property) ?? origin;
      const objection = objectionTo(key, text, root, notes);
      if (objection) {
        notes.add('default-withheld', place, { field: key, ...objection });
        continue;
      }
      const note = notes.add('default-used', place, { field: key, value: text });
      for (const statement of copy(source, subject)) added.push(Object.assign(statement, { note }));
    }
    return added;
  }
}

/** A default for a field that the target has no place for has changed nothing. */
export function withoutUnusedDefaults(root: Resource, notes: Note[], defaulted: Statement[]): Note[] {
  const unused = new Set(defaulted.map(({ note }) => note));
  for (const subject of root.graph.subjects()) {
    for (const statements of subject.properties.values()) {
      for (const { note, written } of statements) if (written) unused.delete(note);
    }
  }
  return notes.filter((note) => !unused.has(note));
}
