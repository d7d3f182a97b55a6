// What shapes ask of each class, as far as a writer can see to it. The checker, not these rules, judges the result.
import type { Resource } from '../graph/graph.js';
import { cw, localName, rdf, RDF_TYPE, rdfs, sh, shorten } from '../graph/vocabulary.js';
import { labelOfFile, type FileOptions } from '../shacl/files.js';
import { isDeactivated, isTrue, listMembers } from '../shacl/terms.js';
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
  /** Set when several blank nodes can be one that says all of it. */
  joins?: boolean;
}

export interface ClassRule {
  properties: Map<string, PropertyRule>;
  /** Without these, a node can't be stated to have the class. Each has the words that findings use for it. */
  needs: Map<string, string>;
  /** The needed property that any label of the node can fill, or failing that its IRI. */
  label?: string;
  /** For a node that only qualifies a link: the link's ends must be described, as one of these classes. */
  ends?: { property: string; types: string[]; lack: string };
}

/** By class. */
export type Rules = Map<string, ClassRule>;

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
function narrow(rule: PropertyRule, shape: Resource): void {
  const wants = (kind: PropertyRule['kind']): boolean => (rule.kind ??= kind) === kind;
  const nodeKind = localName(shape.first(sh('nodeKind'))?.value ?? '');
  if (nodeKind === 'Literal') wants('literal');
  if (nodeKind === 'IRI' || nodeKind === 'BlankNodeOrIRI' || choicesOf(shape, 'class')) wants('node');
  if (nodeKind === 'IRI' || nodeKind === 'IRIOrLiteral') rule.named = true;
  for (const { value } of shape.resources(sh('class'))) if (wants('node')) rule.types.push(value);
  const datatypes = choicesOf(shape, 'datatype') ?? shape.resources(sh('datatype')).map(({ value }) => value);
  const common = datatypes.filter((one) => rule.datatypes?.includes(one) ?? true);
  // A text is not lost for want of a language.
  if (common.length > 0 && wants('literal') && !common.includes(rdf('langString'))) rule.datatypes = common;
}

function addProperty(rule: ClassRule, property: string, shape: Resource, by: string): void {
  const own = rule.properties.get(property) ?? { types: [], most: Infinity, by };
  rule.properties.set(property, own);
  for (const one of withNested(shape)) narrow(own, one);
  const most = Number(shape.text(sh('maxCount')));
  if (most < own.most) Object.assign(own, { most, by });
  own.looser ??= shape.first(cw('otherwise'))?.value;
  own.joins ||= isTrue(shape.first(cw('join')));
  const essential = shape.first(cw('essential'));
  if (!essential || essential.value === 'false' || property === rule.label) return;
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
          addProperty(rule, path.value, shape, by);
        }
      }
    }
  }
  return rules;
}
