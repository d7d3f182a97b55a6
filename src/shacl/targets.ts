import { Resource, type Graph, type Value } from '../graph/graph.js';
import { RDF_TYPE, rdfs, sh } from '../graph/vocabulary.js';
import { Background } from './background.js';
import { compileShapes } from './compile.js';
import { DataGraph } from './data-graph.js';
import type { Shape } from './shape.js';
import { distinct, type Step } from './step.js';
import { customComponents, type CustomComponent } from './declared-queries.js';
import { describeTerm, malformed, objects } from './terms.js';

interface Targeted {
  shape: Shape;
  classes: string[];
  subjectsOf: string[];
  objectsOf: string[];
  nodes: Value[];
}

const TARGETS = ['targetClass', 'targetSubjectsOf', 'targetObjectsOf', 'targetNode'].map(sh);

function iris(node: Resource, name: string): string[] {
  return objects(node, sh(name)).map((value) => {
    if (value.termType !== 'NamedNode') throw malformed(node, `sh:${name} needs an IRI, not ${describeTerm(value)}`);
    return value.value;
  });
}

/** The shapes of a shapes graph, and which nodes each applies to. */
export class Targets {
  /** Every shape that can come into play. */
  readonly shapes: ReadonlyMap<Resource, Shape>;
  readonly components: readonly CustomComponent[];
  readonly #targeted: Targeted[] = [];
  /** Those that name nodes in another way than by class. */
  readonly #byOtherMeans: Set<Targeted>;
  readonly #byLineage = new WeakMap<ReadonlySet<string>, Targeted[]>();

  constructor(graph: Graph) {
    const own = new DataGraph(graph, new Background(undefined, undefined));
    const isClass = (node: Resource): boolean =>
      own.isInstance(node, rdfs('Class')) &&
      (own.isInstance(node, sh('NodeShape')) || own.isInstance(node, sh('PropertyShape')));
    const nodes = new Set(own.subjects.filter((node) => TARGETS.some((target) => node.has(target)) || isClass(node)));
    this.components = customComponents(graph, (node) => own.isInstance(node, sh('ConstraintComponent')));
    this.shapes = compileShapes([...nodes], this.components);
    for (const [node, shape] of this.shapes) {
      if (!nodes.has(node)) continue;
      this.#targeted.push({
        shape,
        classes: [...iris(node, 'targetClass'), ...(isClass(node) ? [node.value] : [])],
        subjectsOf: iris(node, 'targetSubjectsOf'),
        objectsOf: iris(node, 'targetObjectsOf'),
        nodes: objects(node, sh('targetNode')),
      });
    }
    this.#byOtherMeans = new Set(
      this.#targeted.filter((one) => one.subjectsOf.length + one.objectsOf.length + one.nodes.length > 0),
    );
  }

  /** Whether no shape has a target, so that nothing would be checked. */
  get isEmpty(): boolean {
    return this.#targeted.length === 0;
  }

  /** Visits each shape with each of its focus nodes, once. */
  forEach(data: DataGraph, visit: (shape: Shape, focus: Step) => void): void {
    const instances = new Map<Targeted, Step[]>();
    for (const one of this.#byOtherMeans) instances.set(one, []);
    for (const subject of data.subjects) {
      const focus = { object: subject, origin: undefined };
      for (const one of this.#byClass(subject, data)) if (!instances.get(one)?.push(focus)) visit(one.shape, focus);
    }
    for (const [one, steps] of instances) {
      for (const focus of distinct([...steps, ...otherFocusNodes(one, data)])) visit(one.shape, focus);
    }
  }

  #byClass(subject: Resource, data: DataGraph): Targeted[] {
    let found: Targeted[] = [];
    for (const { object: type } of data.objectsOf(subject, RDF_TYPE)) {
      if (type.termType === 'Literal') continue;
      const lineage = data.lineage(type);
      let more = this.#byLineage.get(lineage);
      if (!more) {
        more = this.#targeted.filter(({ classes }) => classes.some((iri) => lineage.has(iri)));
        this.#byLineage.set(lineage, more);
      }
      if (more.length > 0) found = found.length === 0 ? more : [...new Set([...found, ...more])];
    }
    return found;
  }
}

function* otherFocusNodes({ subjectsOf, objectsOf, nodes }: Targeted, data: DataGraph): Iterable<Step> {
  for (const predicate of subjectsOf) {
    for (const object of data.subjects) if (object.has(predicate)) yield { object, origin: undefined };
  }
  for (const predicate of objectsOf) for (const subject of data.subjects) yield* subject.statements(predicate);
  for (const node of nodes) {
    // A blank node of the shapes is no node of the data, so it has no triples there.
    const object = node.termType === 'BlankNode' ? new Resource(data.graph, 'BlankNode', `shape-${node.value}`) : node;
    yield { object: object.termType === 'NamedNode' ? data.named(object.value) : object, origin: undefined };
  }
}
