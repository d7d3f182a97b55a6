import type { Finding, Severity } from '../findings/finding.js';
import { excerpt, fillMessage } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource, Value } from '../graph/graph.js';
import { cw, localName, sh } from '../graph/vocabulary.js';
import { componentIri } from './components.js';
import { describeConstraint } from './describe.js';
import { pathExpression, pathInTurtle } from './path.js';
import type { Constraint, Path, Question, Result } from './shape.js';
import type { Step } from './step.js';
import { describeTerm, iriTerm, nTriplesTerm, objects } from './terms.js';

const SEVERITIES = new Map<string, Severity>([
  [sh('Warning'), 'warning'],
  [sh('Info'), 'info'],
]);

/** What all findings of a constraint share. */
interface Template {
  severity: Severity;
  code: string;
  /** Text at even indexes, and between them the names of SHACL's `{$variables}`. */
  message: string[];
  /** The same for a result with no value to quote. */
  bareMessage: string[];
  /** The property to blame: the shape's `cw:about`, or its path. */
  blamed: Path | undefined;
  resultPath: string | undefined;
  sourceShape: string;
  constraintComponent: string;
}

const templates = new WeakMap<Constraint, Template>();

function kebab(text: string): string {
  const words = text.replace(/([a-z\d])([A-Z])/g, '$1 $2').match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.join('-').toLowerCase();
}

/** The English message, else the one without a language, else the first. */
function messageOf(node: Value | undefined): string | undefined {
  if (!node || node.termType === 'Literal') return undefined;
  const messages = objects(node, sh('message')).filter((one) => one.termType === 'Literal');
  const best =
    messages.find(({ language }) => /^en\b/.test(language)) ??
    messages.find(({ language }) => !language) ??
    messages[0];
  return best?.value.replace(/\s+/g, ' ').trim() || undefined;
}

function templateOf(constraint: Constraint): Template {
  let template = templates.get(constraint);
  if (template) return template;
  const { shape, name, query } = constraint;
  const { node, path } = shape;
  const about = node.first(cw('about'));
  const blamed: Path | undefined = about ? { kind: 'predicate', iri: about.value } : path;
  const shapeName = node.termType === 'NamedNode' ? localName(node.value) : 'node';
  const component = query?.component;
  const message = (component ? [node, query.node, component] : [query?.node, node]).map(messageOf).find(Boolean);
  const parts = message?.split(/\{[$?](\w+)\}/);
  const rule = component ? localName(component.value).replace(/ConstraintComponent$/, '') : name;
  template = {
    severity: SEVERITIES.get(node.first(sh('severity'))?.value ?? '') ?? 'error',
    code: node.text(cw('code')) ?? kebab(`${blamed ? pathExpression(blamed, localName) : shapeName} ${rule}`),
    message: parts ?? [describeConstraint(constraint, true)],
    bareMessage: parts ?? [describeConstraint(constraint, false)],
    blamed,
    resultPath: path && pathInTurtle(path),
    sourceShape: nTriplesTerm(node, 'shape-'),
    constraintComponent: component ? nTriplesTerm(component, 'shape-') : iriTerm(componentIri(name)),
  };
  templates.set(constraint, template);
  return template;
}

/** The value to point at when a result names none: the first one too many, or one that should be another. */
function suspect({ constraint, values }: Question): Step | undefined {
  const { name, parameter } = constraint;
  if (name === 'maxCount') return values[Number(parameter.value)];
  if (name !== 'uniqueLang') return name === 'hasValue' ? values[0] : undefined;
  const tags = new Set<string>();
  return values.find(
    ({ object }) => object.termType === 'Literal' && object.language && tags.size === tags.add(object.language).size,
  );
}

/** Where the source holds, or would hold, the first step of a path that leads nowhere. */
function placeOf(focus: Resource, path: Path): Origin | undefined {
  let holder = focus;
  const members = path.kind === 'sequence' ? path.members : [path];
  for (const [index, member] of members.entries()) {
    if (member.kind !== 'predicate') break;
    const [next] = holder.statements(member.iri);
    if (!next) return holder.placeOf?.(member.iri);
    if (index === members.length - 1 || next.object.termType === 'Literal') return next.origin;
    holder = next.object;
  }
  return undefined;
}

export function findingOf(question: Question, result: Result, fallback: Origin): Finding {
  const { constraint, focus } = question;
  const template = templateOf(constraint);
  const { severity, code, resultPath, sourceShape, constraintComponent } = template;
  const { predicate, bindings } = result;
  const blamed: Path | undefined = predicate ? { kind: 'predicate', iri: predicate } : template.blamed;
  const holder = focus.object.termType === 'Literal' ? undefined : focus.object;

  let step = result.value ?? suspect(question);
  if (blamed?.kind === 'predicate' && blamed !== constraint.shape.path && (!step || step.object === focus.object)) {
    step = holder?.statements(blamed.iri)[0];
  }
  const exact = step?.origin ?? (holder && blamed ? placeOf(holder, blamed) : holder?.origin);
  const origin = exact ?? holder?.origin ?? focus.origin ?? fallback;
  const field = exact?.field() || (blamed && pathExpression(blamed));
  const value = step?.object.termType === 'BlankNode' ? undefined : step?.object.value;

  const message = result.value && value !== undefined ? template.message : template.bareMessage;
  const variable = (name: string): string => {
    const node =
      name === 'this'
        ? focus.object
        : (constraint.query?.parameters.get(name) ?? constraint.shape.node.first(sh(name)));
    if (name === 'value' && step) return describeTerm(step.object);
    if (/^path$/i.test(name) && blamed) return pathExpression(blamed);
    const bound = bindings?.get(name) ?? (node?.termType === 'Literal' ? node.value : node && describeTerm(node));
    return bound ?? `{$${name}}`;
  };
  return {
    severity,
    kind: 'violation',
    code,
    record: undefined,
    source: origin.position(),
    field,
    value: value === undefined ? undefined : excerpt(value),
    message:
      bindings?.get('message') ||
      message
        .map((part, index) => (index % 2 ? excerpt(variable(part)) : fillMessage(part, { field, value })))
        .join(''),
    shacl: {
      focusNode: nTriplesTerm(focus.object),
      resultPath: predicate ? iriTerm(predicate) : resultPath,
      value: result.value && nTriplesTerm(result.value.object),
      sourceShape,
      constraintComponent,
    },
  };
}
