// What shapes ask of each class, as far as a writer can see to it. The checker, not these rules, judges the result.
import type { Resource, Value } from '../graph/graph.js';
import { cw, localName, rdf, RDF_TYPE, rdfs, sh, shorten } from '../graph/vocabulary.js';
import { isBuiltIn, labelOfFile, type FileOptions } from '../shacl/files.js';
import { isDeactivated, isTrue, listMembers, objects } from '../shacl/terms.js';
import type { Profile } from './profile.js';
import { fittedShapesOf } from './shapes.js';

export interface PropertyRule {
  kind?: 'literal' | 'node';
  /** Set when a blank node won't do. */
  named?: boolean;
  /** A value has one of these. */
  datatypes?: string[];
  /** A value has all of these. */
  types: string[];
  /** The property under which a link still holds, where its end can't have the class. */
  looser?: string;
  most: number;
  /** The profile that sets `most`. */
  by: string;
  /** For each constraint that names the right values: those, or their languages after an `@`. */
  wanted?: string[][];
  /** Set when several blank nodes can be one that says all of it. */
  joins?: boolean;
}

export interface ClassRule {
  properties: Map<string, PropertyRule>;
  /** Without these, a node can't be stated to have the class. Each has the words that findings use for it. */
  needs: Map<string, string>;
  /** The needed property that any label of the node can fill. */
  label?: string;
  /** Set when even a node with an IRI can't have the class without a label. */
  needsLabel?: boolean;
  /** For a node that only qualifies a link: the link's ends must be described, as one of these classes. */
  ends?: { property: string; types: string[]; lack: string };
}

/** By class. */
export type Rules = Map<string, ClassRule>;

/**
 * For a user's shape: the classes that follow from its property. Any other, such as "an open licence", is a fact that
 * only the source can give.
 */
type Ranges = ReadonlySet<string> | undefined;

/** The classes that a parent gives to a property's values; for a property that it doesn't know, to any values. */
function rangesIn(rules: Rules): (property: string) => Ranges {
  const given = [...rules.values()].flatMap(({ properties }) =>
    [...properties].map(([property, { types }]) => ({ property, types: [...types] })),
  );
  return (property) => {
    const own = given.filter((one) => one.property === property);
    return new Set((own.length > 0 ? own : given).flatMap(({ types }) => types));
  };
}

/** Warnings never change a record. */
function binds(shape: Resource): boolean {
  return !isDeactivated(shape) && ![sh('Warning'), sh('Info')].includes(shape.first(sh('severity'))?.value ?? '');
}

function membersOf(shape: Resource, operator: string): Resource[] {
  const members = shape.resources(sh(operator)).flatMap((list) => listMembers(list) ?? []);
  return members.filter((one) => one.termType !== 'Literal');
}

/** A shape, and the node shapes that its values must fit as well. */
function withNested(shape: Resource): Set<Resource> {
  const all = new Set([shape]);
  for (const one of all) {
    for (const next of [...one.resources(sh('node')), ...membersOf(one, 'and')]) {
      if (binds(next) && !next.has(sh('path'))) all.add(next);
    }
  }
  return all;
}

/** The values of a parameter, where each member of a shape's `sh:or` has it. */
function choicesOf(shape: Resource, parameter: string): string[] | undefined {
  const values = membersOf(shape, 'or').map((member) => member.first(sh(parameter))?.value);
  return values.length > 0 && values.every((one) => one !== undefined) ? values : undefined;
}

/** A rule can only get narrower. What contradicts it is left to the check, since no value could stay. */
function narrow(rule: PropertyRule, shape: Resource, ranges: Ranges): void {
  const wants = (kind: PropertyRule['kind']): boolean => (rule.kind ??= kind) === kind;
  const nodeKind = localName(shape.first(sh('nodeKind'))?.value ?? '');
  if (nodeKind === 'Literal') wants('literal');
  if (nodeKind === 'IRI' || nodeKind === 'BlankNodeOrIRI' || choicesOf(shape, 'class')) wants('node');
  // Under a user's shapes, a node with no IRI stays and is a violation.
  if (!ranges && (nodeKind === 'IRI' || nodeKind === 'IRIOrLiteral')) rule.named = true;
  for (const { value } of shape.resources(sh('class'))) {
    const isRange = !ranges || isTrue(shape.first(cw('range'))) || (ranges.has(value) && rule.types.length === 0);
    if (isRange && wants('node')) rule.types.push(value);
  }
  const listed = (name: string): Value[] => shape.resources(sh(name)).flatMap((list) => listMembers(list) ?? []);
  const values = [listed('in'), objects(shape, sh('hasValue'))].map((all) => all.map(({ value }) => value));
  for (const wanted of [...values, listed('languageIn').map(({ value }) => `@${value.toLowerCase()}`)])
    if (wanted.length > 0) (rule.wanted ??= []).push(wanted);
  const datatypes = choicesOf(shape, 'datatype') ?? shape.resources(sh('datatype')).map(({ value }) => value);
  const common = datatypes.filter((one) => rule.datatypes?.includes(one) ?? true);
  // A text is not lost for want of a language.
  if (common.length > 0 && wants('literal') && !common.includes(rdf('langString'))) rule.datatypes = common;
}

function addProperty(rule: ClassRule, property: string, shape: Resource, by: string, ranges: Ranges): void {
  const own = rule.properties.get(property) ?? { types: [], most: Infinity, by };
  rule.properties.set(property, own);
  for (const one of withNested(shape)) narrow(own, one, ranges);
  const most = Number(shape.text(sh('maxCount')));
  if (most < own.most) Object.assign(own, { most, by });
  own.looser ??= shape.first(cw('otherwise'))?.value;
  own.joins ||= isTrue(shape.first(cw('join')));
  const essential = shape.first(cw('essential'));
  if (!essential || essential.value === 'false') return;
  if (property === rule.label) return void (rule.needsLabel = true);
  const [lack, types] = [isTrue(essential) ? shorten(property) : essential.value, choicesOf(shape, 'class')];
  if (types) rule.ends = { property, types, lack };
  else rule.needs.set(property, lack);
}

/** Reads the rules from the profile's fitted files alone, a parent's before its child's. */
export async function rulesOf(profile: Profile, options: FileOptions): Promise<Rules> {
  const { graph, files } = await fittedShapesOf(profile, options);
  const givenFileOf = ({ origin }: Resource): string | undefined => files.get(origin?.position().file ?? '')?.given;
  const targeted = graph.subjects().filter((one) => one.has(sh('targetClass')) || one.isA(rdfs('Class')));
  const rules: Rules = new Map();
  for (const { file, by } of profile.fitted) {
    const rangesOf = isBuiltIn(file) ? undefined : rangesIn(rules);
    for (const target of targeted.filter((one) => !isDeactivated(one))) {
      const holders = target.has(sh('path')) ? [] : binds(target) ? [...withNested(target)] : [target];
      const shapes = holders.flatMap((one) => [...one.resources(sh('property')), ...one.resources(cw('unchecked'))]);
      for (const shape of [target, ...shapes].filter((one) => binds(one) && givenFileOf(one) === labelOfFile(file))) {
        const path = shape.first(sh('path'));
        if (path?.termType !== 'NamedNode' || path.value === RDF_TYPE) continue;
        for (const { value: type } of target.has(sh('targetClass')) ? target.resources(sh('targetClass')) : [target]) {
          const rule: ClassRule = rules.get(type) ?? { properties: new Map(), needs: new Map() };
          rules.set(type, rule);
          rule.label ??= target.first(cw('label'))?.value;
          addProperty(rule, path.value, shape, by, rangesOf?.(path.value));
        }
      }
    }
  }
  return rules;
}
