import factory from '@rdfjs/data-model';
import type { Quad, Quad_Object, Quad_Subject, Term } from '@rdfjs/types';
import SHACLValidator from 'rdf-validate-shacl';
import defaultEnvironment from 'rdf-validate-shacl/src/defaultEnv.js';
import ShapesGraph, { type Constraint as EngineConstraint } from 'rdf-validate-shacl/src/shapes-graph.js';
import type { ValidationFunction, ValidationResult } from 'rdf-validate-shacl/src/validation-engine.js';
import { datasetOf, QuadList, resourceOf, toTerm } from '../graph/dataset.js';
import type { Graph, Resource, Value } from '../graph/graph.js';
import { cw, RDF_TYPE, sh } from '../graph/vocabulary.js';
import { componentIri } from './components.js';
import type { DataGraph } from './data-graph.js';
import type { Constraint, Question, Result, Shape } from './shape.js';
import type { Step } from './step.js';

/** Says whether a node conforms to a nested shape. */
export type Conforms = (node: Value, shape: Shape) => boolean;

/**
 * Where the engine departs from the standard, the screen's test is registered in place of its own. It takes month 13
 * for a date, counts and matches UTF-16 units, takes "eng" for the language "en", orders text by locale and dates by
 * the machine's time zone, and misses results of sh:equals on a node shape.
 */
const MENDED_ON_EACH = ['datatype', 'minLength', 'maxLength', 'pattern', 'languageIn'];
const MENDED_RANGES = ['minExclusive', 'minInclusive', 'maxExclusive', 'maxInclusive'];
const MENDED_PAIRS = ['lessThan', 'lessThanOrEquals', 'equals'];

/** The engine can't invert a complex path and is slow on long ones, so it sees every path as this one property. */
const VALUES = factory.namedNode(cw('values'));
const FOCUS = factory.namedNode(cw('focus'));

/** The engine starts by reading SHACL's vocabulary, which takes far longer in its own kind of dataset. */
const ENVIRONMENT: typeof defaultEnvironment = Object.assign(Object.create(defaultEnvironment), {
  dataset: (quads: Iterable<Quad> = []) => new QuadList([...quads]),
});

/** The question in hand. The engine calls back without saying what it was asked. */
interface Asking extends Question {
  data: DataGraph;
  conforms: Conforms;
  /** The node behind each term that the engine was given. */
  steps: Map<string, Step>;
  value?: Step;
}

function termKey(term: Term): string {
  const kind = term.termType === 'Literal' ? `${term.language} ${term.datatype.value}` : term.termType;
  return `${kind} ${term.value}`;
}

function triple(subject: Term, predicate: string, object: Term): Quad {
  return factory.quad(subject as Quad_Subject, factory.namedNode(predicate), object as Quad_Object);
}

/**
 * rdf-validate-shacl, asked about one constraint at a time and shown only the triples that bear on it. Its own walk is
 * never used, since that stops checking a node after 51 visits, piles results up across calls, and recurses without end
 * on a circle of subclasses or shapes.
 */
export class Engine extends SHACLValidator {
  readonly #graph: Graph;
  readonly #shapes: ReadonlyMap<Resource, Shape>;
  readonly #constraints = new Map<Constraint, EngineConstraint>();
  readonly #asking: Asking[] = [];

  constructor(graph: Graph, shapes: ReadonlyMap<Resource, Shape>) {
    super(new QuadList([]), { factory: ENVIRONMENT });
    this.$shapes = this.factory.clownface({ dataset: datasetOf(graph) });
    this.#graph = graph;
    this.#shapes = shapes;
    const mended: ValidationFunction = () => this.#mendedVerdict();
    for (const name of [...MENDED_ON_EACH, ...MENDED_RANGES, ...MENDED_PAIRS]) {
      const validator = MENDED_PAIRS.includes(name) ? { propertyValidate: mended } : { validate: mended };
      this.validators.set(factory.namedNode(componentIri(name)), validator);
    }
    this.shapesGraph = new ShapesGraph(this);
  }

  ask(question: Question, data: DataGraph, conforms: Conforms): Result[] {
    const { constraint, focus, values } = question;
    const asking: Asking = { constraint, focus, values, data, conforms, steps: new Map(), value: undefined };
    this.#asking.push(asking);
    try {
      if (constraint.test.kind !== 'each') return this.#validate(asking);
      return values.flatMap((value) => this.#validate(asking, value));
    } finally {
      this.#asking.pop();
    }
  }

  override nodeConformsToShape(term: Term, shapeTerm: Term): boolean {
    const { conforms, steps } = this.#current();
    const node = resourceOf(this.#graph, shapeTerm);
    const shape = node && this.#shapes.get(node);
    const step = steps.get(termKey(term));
    if (!shape || !step) throw new Error(`The engine asked about an unknown shape or node: ${shapeTerm.value}`);
    return conforms(step.object, shape);
  }

  #current(): Asking {
    const asking = this.#asking.at(-1);
    if (!asking) throw new Error('The engine was used without a question.');
    return asking;
  }

  #validate(asking: Asking, value?: Step): Result[] {
    const constraint = this.#engineConstraint(asking.constraint);
    const [outerPath, outerData] = [constraint.shape.pathObject, this.$data];
    asking.value = value;
    // Without a path, because sh:and would otherwise force that path on its members.
    constraint.shape.pathObject = value ? null : VALUES;
    const term = value ? this.#term(value) : FOCUS;
    const excerpt = this.#excerpt(asking, term);
    if (excerpt) this.$data = this.factory.clownface({ dataset: new QuadList(excerpt) });
    try {
      const verdict = constraint.validate(FOCUS, term);
      if (!Array.isArray(verdict)) return verdict === false ? [{ value }] : [];
      return verdict.map((one) =>
        typeof one === 'string'
          ? {}
          : { value: asking.steps.get(termKey(one.value ?? term)), predicate: one.path?.value },
      );
    } finally {
      [constraint.shape.pathObject, this.$data] = [outerPath, outerData];
    }
  }

  /** The triples that bear on a constraint, if any do. Superclasses and background are already worked in. */
  #excerpt({ constraint, focus, values, value, data }: Asking, term: Term): Quad[] | undefined {
    const { name, parameter, test } = constraint;
    if (test.kind === 'all') return values.map((one) => triple(FOCUS, VALUES.value, this.#term(one)));
    if (!value) return undefined;
    const node = value.object;
    if (name === 'disjoint') {
      return data.has(focus.object, parameter.value, node) ? [triple(FOCUS, parameter.value, term)] : [];
    }
    if (name === 'class') {
      const types = data.classesOf(node).flatMap((lineage) => [...lineage]);
      return types.map((type) => triple(term, RDF_TYPE, factory.namedNode(type)));
    }
    if (name !== 'closed') return undefined;
    return data
      .predicatesOf(node)
      .flatMap((iri) => data.objectsOf(node, iri).map((step) => triple(term, iri, this.#term(step))));
  }

  #mendedVerdict(): boolean | ValidationResult[] {
    const { constraint, focus, values, value, data } = this.#current();
    const { test } = constraint;
    if (test.kind === 'pair')
      return test.offenders(values, data, focus.object).map((one) => ({ value: this.#term(one) }));
    return test.kind === 'each' && value !== undefined && test.accepts(value.object, data, focus.object);
  }

  #term(step: Step): Term {
    const term = toTerm(step.object);
    this.#current().steps.set(termKey(term), step);
    return term;
  }

  #engineConstraint(constraint: Constraint): EngineConstraint {
    let found = this.#constraints.get(constraint);
    if (found) return found;
    const { shape, name, parameter } = constraint;
    found = this.shapesGraph
      .getShape(toTerm(shape.node))
      .constraints.find(
        (one) =>
          one.component.node.value === componentIri(name) &&
          toTerm(parameter).equals(one.getParameterValue(factory.namedNode(sh(name)))),
      );
    if (!found) throw new Error(`The engine doesn't know sh:${name} of ${shape.node.value}.`);
    this.#constraints.set(constraint, found);
    return found;
  }
}
