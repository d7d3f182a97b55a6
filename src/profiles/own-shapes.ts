// What a user's shapes may ask that a profile, which sees one record at a time, can't answer.
import type { Resource } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { objectsOf } from '../graph/statements.js';
import { dcat, rdfs, sh, shorten, xsd } from '../graph/vocabulary.js';
import { isBuiltIn, labelOfFile, type RdfFiles } from '../shacl/files.js';
import { isDeactivated } from '../shacl/terms.js';
import type { Profile } from './profile.js';

/** A catalog is checked without these links, since its records come and go one by one. */
const LISTINGS = [dcat('dataset'), dcat('service'), dcat('record')];
const TARGETS = ['targetClass', 'targetSubjectsOf', 'targetObjectsOf', 'targetNode', 'target'].map(sh);

function looksAcrossRecords(shape: Resource): boolean {
  const parts = new Set(shape.resources(sh('path')));
  for (const part of parts) if (part.termType === 'BlankNode') for (const next of objectsOf(part)) parts.add(next);
  return [...parts].some((part) => part.has(sh('inversePath')) || LISTINGS.includes(part.value));
}

const targetsOf = (shapes: Resource[]): string[] =>
  shapes.flatMap((shape) => TARGETS.flatMap((target) => shape.resources(target).map(({ value }) => value)));

/** Switches off the shapes that could only give a false verdict, and notes them, and any that would check nothing. */
export function reviewOwnShapes({ checked, recommended, isRdf }: Profile, { graph, files, notes }: RdfFiles): void {
  const named = new Set([...checked, ...recommended].filter((file) => !isBuiltIn(file)).map(labelOfFile));
  const isOwn = ({ origin }: Resource): boolean => named.has(files.get(origin?.position().file ?? '')?.given ?? '');
  const [own, inherited] = [graph.subjects().filter(isOwn), graph.subjects().filter((one) => !isOwn(one))];
  for (const shape of own.filter((one) => isRdf && !isDeactivated(one) && looksAcrossRecords(one))) {
    shape.add(sh('deactivated'), typed('true', xsd('boolean')));
    if (shape.origin) notes.add('shape-across-records', shape.origin);
  }
  const origin = own[0]?.origin;
  const [targets, known] = [targetsOf(own), new Set(targetsOf(inherited))];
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
