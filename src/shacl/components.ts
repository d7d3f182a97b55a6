import type { Resource, Value } from '../graph/graph.js';
import { sh } from '../graph/vocabulary.js';
import type { DataGraph } from './data-graph.js';
import { compare, lexicalTest } from './datatypes.js';
import type { Parameter } from './parameter.js';
import { compilePattern } from './pattern.js';
import { passes } from './screen.js';
import type { Test } from './shape.js';
import type { Step } from './step.js';
import { isTrue, keyOf, objects } from './terms.js';

/** Makes the screen's test of one constraint, or nothing when the parameter switches it off. */
type Component = (parameter: Parameter) => Test | undefined;

const each = (accepts: (value: Value, data: DataGraph, focus: Value) => boolean): Test => ({ kind: 'each', accepts });
const all = (accepts: (values: readonly Step[], data: DataGraph) => boolean): Test => ({ kind: 'all', accepts });

const NODE_KINDS = new Map([
  [sh('IRI'), ['NamedNode']],
  [sh('BlankNode'), ['BlankNode']],
  [sh('Literal'), ['Literal']],
  [sh('BlankNodeOrIRI'), ['NamedNode', 'BlankNode']],
  [sh('BlankNodeOrLiteral'), ['Literal', 'BlankNode']],
  [sh('IRIOrLiteral'), ['NamedNode', 'Literal']],
]);

function codePoints(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function range(inOrder: (sign: number) => boolean): Component {
  return (parameter) => {
    const limit = parameter.literal();
    return each((value) => inOrder(compare(value, limit)));
  };
}

function order(inOrder: (sign: number) => boolean): Component {
  return (parameter) => {
    const predicate = parameter.iri();
    const offenders = (values: readonly Step[], data: DataGraph, focus: Value): Step[] => {
      const others = data.objectsOf(focus, predicate);
      return values.flatMap((one) =>
        others.filter(({ object }) => !inOrder(compare(one.object, object))).map(() => one),
      );
    };
    return { kind: 'pair', offenders };
  };
}

function qualified(inRange: (count: number, limit: number) => boolean): Component {
  return (parameter) => {
    const { node } = parameter;
    const wanted = node.first(sh('qualifiedValueShape'));
    if (!wanted) return undefined;
    const [limit, shape] = [parameter.count(), parameter.shape(wanted)];
    const rivals = isTrue(node.first(sh('qualifiedValueShapesDisjoint'))) ? siblingShapes(node) : [];
    const siblings = rivals.filter((rival) => rival !== wanted).map((rival) => parameter.shape(rival));
    return all((values, data) => {
      const fits = ({ object }: Step): boolean =>
        passes(shape, object, data) && !siblings.some((sibling) => passes(sibling, object, data));
      return inRange(values.filter(fits).length, limit);
    });
  };
}

function siblingShapes(node: Resource): Resource[] {
  return node.graph
    .subjects()
    .map((parent) => parent.resources(sh('property')))
    .filter((properties) => properties.includes(node))
    .flatMap((properties) => properties.flatMap((property) => property.resources(sh('qualifiedValueShape'))));
}

/** The constraint components of SHACL Core by their main parameter, in the order in which they are checked. */
export const COMPONENTS: Record<string, Component> = {
  minCount(parameter) {
    const least = parameter.count();
    return all((values) => values.length >= least);
  },
  maxCount(parameter) {
    const most = parameter.count();
    return all((values) => values.length <= most);
  },
  nodeKind(parameter) {
    const kinds = NODE_KINDS.get(parameter.iri());
    if (!kinds) throw parameter.wrong('a node kind such as sh:IRI or sh:Literal');
    const [kind, otherKind] = kinds;
    return each(({ termType }) => termType === kind || termType === otherKind);
  },
  class(parameter) {
    const type = parameter.iri();
    return each((value, data) => data.isInstance(value, type));
  },
  datatype(parameter) {
    const type = parameter.iri();
    const isWellFormed = lexicalTest(type);
    return each((value) => value.termType === 'Literal' && value.datatype.value === type && isWellFormed(value.value));
  },
  minLength(parameter) {
    const least = parameter.count();
    return each(
      ({ termType, value }) => termType !== 'BlankNode' && (value.length >= 2 * least || codePoints(value) >= least),
    );
  },
  maxLength(parameter) {
    const most = parameter.count();
    return each(
      ({ termType, value }) => termType !== 'BlankNode' && (value.length <= most || codePoints(value) <= most),
    );
  },
  pattern(parameter) {
    const pattern = compilePattern(parameter.literal().value, parameter.node.text(sh('flags')) ?? '');
    if (!pattern) throw parameter.wrong('a regular expression that JavaScript can run, with sh:flags from "imsxq"');
    return each(({ termType, value }) => termType !== 'BlankNode' && pattern.test(value));
  },
  languageIn(parameter) {
    const prefixes = parameter.list().map(({ value }) => (value === '*' ? '' : `${value.toLowerCase()}-`));
    return each((value) => {
      const tag = value.termType === 'Literal' && value.language && `${value.language.toLowerCase()}-`;
      return !!tag && prefixes.some((prefix) => tag.startsWith(prefix));
    });
  },
  uniqueLang({ value }) {
    if (!isTrue(value)) return undefined;
    return all((values) => {
      const tags = values.map(({ object }) => object.termType === 'Literal' && object.language).filter(Boolean);
      return new Set(tags).size === tags.length;
    });
  },
  in(parameter) {
    if (parameter.node.statements(sh('in')).length > 1) throw parameter.wrong('one list');
    const keys = new Set(parameter.list().map(keyOf));
    return each((value) => keys.has(keyOf(value)));
  },
  hasValue({ value }) {
    const key = keyOf(value);
    return all((values) => values.some(({ object }) => object.value === value.value && keyOf(object) === key));
  },
  minExclusive: range((sign) => sign > 0),
  minInclusive: range((sign) => sign >= 0),
  maxExclusive: range((sign) => sign < 0),
  maxInclusive: range((sign) => sign <= 0),
  lessThan: order((sign) => sign < 0),
  lessThanOrEquals: order((sign) => sign <= 0),
  equals(parameter) {
    const predicate = parameter.iri();
    const offenders = (values: readonly Step[], data: DataGraph, focus: Value): Step[] => {
      const keys = new Set(values.map(({ object }) => keyOf(object)));
      return [
        ...values.filter(({ object }) => !data.has(focus, predicate, object)),
        ...data.objectsOf(focus, predicate).filter(({ object }) => !keys.has(keyOf(object))),
      ];
    };
    return { kind: 'pair', offenders };
  },
  disjoint(parameter) {
    const predicate = parameter.iri();
    return each((value, data, focus) => !data.has(focus, predicate, value));
  },
  closed(parameter) {
    const { node, value } = parameter;
    if (!isTrue(value)) return undefined;
    const paths = node.resources(sh('property')).flatMap((property) => objects(property, sh('path')));
    const ignored = objects(node, sh('ignoredProperties')).flatMap((list) => parameter.list(list));
    const allowed = new Set([...paths, ...ignored].map(keyOf));
    return each((one, data) => data.predicatesOf(one).every((predicate) => allowed.has(predicate)));
  },
  node(parameter) {
    const shape = parameter.shape();
    return each((value, data) => passes(shape, value, data));
  },
  not(parameter) {
    const shape = parameter.shape();
    return each((value, data) => !passes(shape, value, data));
  },
  and(parameter) {
    const shapes = parameter.shapes();
    return each((value, data) => shapes.every((shape) => passes(shape, value, data)));
  },
  or(parameter) {
    const shapes = parameter.shapes();
    return each((value, data) => shapes.some((shape) => passes(shape, value, data)));
  },
  xone(parameter) {
    const shapes = parameter.shapes();
    return each((value, data) => shapes.filter((shape) => passes(shape, value, data)).length === 1);
  },
  qualifiedMinCount: qualified((count, least) => count >= least),
  qualifiedMaxCount: qualified((count, most) => count <= most),
};

/** The IRI of the component that a parameter belongs to. */
export function componentIri(name: string): string {
  return sh(`${name === 'sparql' ? 'SPARQL' : name.charAt(0).toUpperCase() + name.slice(1)}ConstraintComponent`);
}
