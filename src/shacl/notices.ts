import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { closestName } from '../findings/suggest.js';
import type { Resource } from '../graph/graph.js';
import { sh, shorten } from '../graph/vocabulary.js';
import { COMPONENTS } from './components.js';
import { uses, validatorOf } from './declared-queries.js';
import type { Targets } from './targets.js';
import { describeTerm, isDeactivated } from './terms.js';

/** The properties of SHACL that are checked, that only describe, or that belong to reports or to an unsupported node. */
const KNOWN = new Set([
  ...Object.keys(COMPONENTS),
  ...`property path inversePath alternativePath zeroOrMorePath oneOrMorePath zeroOrOnePath flags ignoredProperties
    qualifiedValueShape qualifiedValueShapesDisjoint targetClass targetNode targetSubjectsOf targetObjectsOf severity
    message deactivated name description order group defaultValue sparql select ask prefixes declare prefix namespace
    parameter optional labelTemplate validator nodeValidator propertyValidator shapesGraph suggestedShapesGraph
    conforms result focusNode resultPath value sourceShape sourceConstraint sourceConstraintComponent resultMessage
    resultSeverity detail shapesGraphWellFormed construct update condition subject predicate object returnType nodes
    filterShape intersection union annotationProperty annotationValue annotationVarName jsFunctionName jsLibrary
    jsLibraryURL`.split(/\s+/),
]);

const UNSUPPORTED = new Map([
  ['entailment', 'Only rdfs:subClassOf is followed. State any other triple that the shapes need'],
  ['target', 'The nodes that it selects are not checked. Use sh:targetClass or another core target'],
  ['rule', 'The triples that it would infer are not there. State them in the data or a vocabulary'],
  ['values', 'The triples that it would infer are not there. State them in the data or a vocabulary'],
  ['expression', 'This constraint is not checked. Write it with sh:sparql'],
  ['js', 'This constraint is not checked. Write it with sh:sparql'],
  ['resultAnnotation', 'Results do not get the annotation'],
]);

/** Names from drafts of SHACL, which published shapes still use. */
const FORMER_NAMES = new Map([
  ['shape', 'node'],
  ['nodeShape', 'node'],
  ['valueShape', 'node'],
  ['scopeClass', 'targetClass'],
  ['scopeNode', 'targetNode'],
]);

/** Oxigraph keeps all of these as `xsd:integer` or `xsd:dateTime`. */
const FOLDED_DATATYPE =
  /[:#]((?:non)?(?:negative|positive)Integer|(?:unsigned)?(?:long|int|short|byte)|dateTimeStamp)\b/i;

/** Notes each thing that the shapes ask for and that is not checked. */
export function noteUnchecked(subjects: readonly Resource[], targets: Targets, notes: Notes, fallback: Origin): void {
  if (targets.isEmpty) notes.add('shapes-without-target', fallback);
  for (const node of subjects) if (!isDeactivated(node)) noteProperties(node, notes, fallback);
  for (const shape of targets.shapes.values()) {
    const origin = shape.node.origin ?? fallback;
    for (const component of targets.components) {
      if (isDeactivated(shape.node) || !uses(shape.node, component) || validatorOf(component, shape)) continue;
      const detail = 'It has no SPARQL validator for this kind of shape, so the constraint is not checked';
      notes.add('shapes-unsupported', origin, { field: describeTerm(component.node), detail });
    }
    for (const { query } of shape.constraints) {
      const text = query?.node.text(sh('select')) ?? query?.node.text(sh('ask')) ?? '';
      const folded = /\bdatatype\b/i.test(text) && FOLDED_DATATYPE.exec(text)?.[1];
      if (!folded) continue;
      const detail = 'A query sees the datatype that it is derived from. Test it with sh:datatype';
      notes.add('shapes-unsupported', origin, { field: `DATATYPE() of an xsd:${folded}`, detail });
    }
  }
}

function noteProperties(node: Resource, notes: Notes, fallback: Origin): void {
  for (const [predicate, [statement]] of node.properties) {
    const name = predicate.startsWith(sh('')) && predicate.slice(sh('').length);
    if (!name || KNOWN.has(name)) continue;
    const [origin, field, detail] = [statement?.origin ?? fallback, shorten(predicate), UNSUPPORTED.get(name)];
    const meant = FORMER_NAMES.get(name) ?? closestName(name, KNOWN);
    if (detail) notes.add('shapes-unsupported', origin, { field, detail });
    else notes.add('shapes-unknown-property', origin, { field, fix: meant && `sh:${meant}` });
  }
}
