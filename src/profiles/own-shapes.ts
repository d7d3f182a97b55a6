// What a user's shapes may ask that a profile, which sees one record at a time, can't answer.
import type { Resource, Value } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { objectsOf, removeWhere } from '../graph/statements.js';
import { dcat, PREFIXES, rdfs, sh, shorten, xsd } from '../graph/vocabulary.js';
import { isBuiltIn, labelOfFile, type RdfFiles } from '../shacl/files.js';
import { isDeactivated, listMembers, objects } from '../shacl/terms.js';
import type { Profile } from './profile.js';

/** A catalog is checked without these links, since its records come and go one by one. */
const LISTINGS = [dcat('dataset'), dcat('service'), dcat('record')];
const TARGETS = ['targetClass', 'targetSubjectsOf', 'targetObjectsOf', 'targetNode', 'target'].map(sh);
const NESTING = ['node', 'property', 'and', 'or', 'not', 'xone', 'qualifiedValueShape'].map(sh);

function looksAcrossRecords(shape: Resource): boolean {
  const parts = new Set(shape.resources(sh('path')));
  for (const part of parts) if (part.termType === 'BlankNode') for (const next of objectsOf(part)) parts.add(next);
  return [...parts].some((part) => part.has(sh('inversePath')) || LISTINGS.includes(part.value));
}

/** The shapes that each of a parameter's values stands for: itself, or the members of its list. */
const shapesIn = (value: Value): Value[] => (value.termType === 'Literal' ? [] : (listMembers(value) ?? [value]));

/** Every node passes a shape that is switched off, so a constraint that can fail for a pass must go with it. */
function dropNegations(shapes: Resource[], switchedOff: Resource[]): void {
  const unsure = new Set<Value>(switchedOff);
  const isUnsure = (value: Value): boolean => shapesIn(value).some((one) => unsure.has(one));
  for (let known = 0; known < unsure.size;) {
    known = unsure.size;
    for (const shape of shapes) if (NESTING.some((one) => objects(shape, one).some(isUnsure))) unsure.add(shape);
  }
  for (const shape of shapes) {
    for (const one of [sh('not'), sh('xone')]) removeWhere(shape, one, ({ object }) => isUnsure(object));
    if (objects(shape, sh('qualifiedValueShape')).some(isUnsure)) shape.take(sh('qualifiedMaxCount'));
  }
}

/** A named node is in one record at most, and a listing in none. Returns whether there was such a target. */
function dropOuterTargets(shape: Resource): boolean {
  const count = targetsOf([shape]).length;
  const nodes = shape.take(sh('targetNode'));
  for (const target of [sh('targetObjectsOf'), sh('targetSubjectsOf')])
    removeWhere(shape, target, ({ object }) => LISTINGS.includes(object.value));
  return nodes.length > 0 || targetsOf([shape]).length < count;
}

const targetsOf = (shapes: Resource[]): string[] =>
  shapes.flatMap((shape) => TARGETS.flatMap((target) => shape.resources(target).map(({ value }) => value)));

/** Tells the nodes of the user's files from those of the package's. */
function ownTest({ checked, recommended }: Profile, { files }: RdfFiles): (node: Resource) => boolean {
  const named = new Set([...checked, ...recommended].filter((file) => !isBuiltIn(file)).map(labelOfFile));
  return ({ origin }) => named.has(files.get(origin?.position().file ?? '')?.given ?? '');
}

const ON_VALUES = [
  'in',
  'hasValue',
  'pattern',
  'datatype',
  'node',
  'property',
  'or',
  'xone',
  'qualifiedValueShape',
].map(sh);

/** The properties of which a user's shapes say which values they take, beyond their number and their usual class. */
export function constrainedByOwnShapes(profile: Profile, shapes: RdfFiles): Set<string> {
  const isOwnClass = ({ value }: Resource): boolean =>
    !value.startsWith(PREFIXES.dct) && !value.startsWith(PREFIXES.skos);
  const constraining = shapes.graph
    .subjects()
    .filter(ownTest(profile, shapes))
    .filter((one) => ON_VALUES.some((name) => one.has(name)) || one.resources(sh('class')).some(isOwnClass));
  const properties = constraining.flatMap((one) => [
    ...one.resources(sh('path')),
    ...one.resources(sh('targetObjectsOf')),
  ]);
  return new Set(properties.map(({ value }) => value));
}

/** Switches off the shapes that could only give a false verdict, and notes them, and any that would check nothing. */
export function reviewOwnShapes(profile: Profile, shapes: RdfFiles): void {
  const [{ isRdf }, { graph, notes }, isOwn] = [profile, shapes, ownTest(profile, shapes)];
  const [own, inherited] = [graph.subjects().filter(isOwn), graph.subjects().filter((one) => !isOwn(one))];
  const [targets, known] = [targetsOf(own), new Set(targetsOf(inherited))];
  const active = own.filter((one) => isRdf && !isDeactivated(one));
  const across = active.filter(looksAcrossRecords);
  for (const shape of across) shape.add(sh('deactivated'), typed('true', xsd('boolean')));
  dropNegations(active, across);
  for (const shape of new Set([...across, ...active.filter(dropOuterTargets)]))
    if (shape.origin) notes.add('shape-across-records', shape.origin);
  const origin = own[0]?.origin;
  // A file may only add to its parent's shapes.
  const isLinked = inherited.some((shape) => [...objectsOf(shape)].some(isOwn));
  if (!origin || isLinked || known.size === 0) return;
  if (targets.length === 0 && !own.some((shape) => shape.isA(rdfs('Class'))))
    notes.add('shapes-without-target', origin);
  else if (!isRdf && !targets.some((target) => known.has(target)))
    notes.add('shapes-match-nothing', origin, {
      variant: 'view',
      detail: [...known].slice(0, 3).map(shorten).join(', '),
    });
}
