import type { Resource } from '../graph/graph.js';
import { sh } from '../graph/vocabulary.js';
import { COMPONENTS } from './components.js';
import { Parameter } from './parameter.js';
import { readPath } from './path.js';
import type { Shape, Test } from './shape.js';
import { queriesOf, type CustomComponent } from './declared-queries.js';
import { isDeactivated, malformed, objects } from './terms.js';

const PARAMETERS = Object.entries(COMPONENTS).map(([name, component]) => ({ name, iri: sh(name), component }));
const ONLY_WITH_PATH = /Count$|^lessThan|^uniqueLang$/;
const FAIL_WITHOUT_VALUES = new Set(['minCount', 'hasValue', 'equals', 'qualifiedMinCount', 'sparql']);
const NEVER_CERTAIN: Test = { kind: 'all', accepts: () => false };

/** Compiles the shapes at these nodes and all that they lead to. */
export function compileShapes(nodes: Resource[], components: readonly CustomComponent[]): Map<Resource, Shape> {
  const shapes = new Map<Resource, Shape>();
  const shapeAt = (node: Resource): Shape => {
    let shape = shapes.get(node);
    if (!shape) shapes.set(node, (shape = emptyShape(node)));
    return shape;
  };
  nodes.forEach(shapeAt);
  for (const shape of shapes.values()) if (!isDeactivated(shape.node)) readConstraints(shape, shapeAt, components);
  markDecidable([...shapes.values()]);
  return shapes;
}

function emptyShape(node: Resource): Shape {
  const [path, ...others] = objects(node, sh('path'));
  if (others.length > 0) throw malformed(node, 'it has more than one sh:path');
  return {
    node,
    path: path && readPath(node, path),
    constraints: [],
    properties: [],
    needsValues: false,
    recursive: false,
    decidable: true,
  };
}

function readConstraints(
  shape: Shape,
  shapeAt: (node: Resource) => Shape,
  components: readonly CustomComponent[],
): void {
  const { node, constraints } = shape;
  for (const { name, iri, component } of PARAMETERS) {
    for (const { object } of node.statements(iri)) {
      const parameter = new Parameter(node, name, object, shapeAt);
      const test = component(parameter);
      if (!test) continue;
      if (!shape.path && ONLY_WITH_PATH.test(name)) throw malformed(node, `sh:${name} needs a sh:path beside it`);
      constraints.push({ shape, name, parameter: object, nested: parameter.nested, test, screened: true });
    }
  }
  for (const query of queriesOf(shape, components)) {
    const test = NEVER_CERTAIN;
    constraints.push({ shape, name: 'sparql', parameter: query.node, nested: [], test, screened: false, query });
  }
  for (const value of objects(node, sh('property'))) {
    const property = new Parameter(node, 'property', value, shapeAt).shape();
    if (!property.path && !isDeactivated(property.node)) {
      throw malformed(property.node.origin ? property.node : node, 'the value of sh:property needs a sh:path');
    }
    shape.properties.push(property);
  }
  shape.needsValues = constraints.some(({ name }) => FAIL_WITHOUT_VALUES.has(name));
}

function markDecidable(shapes: Shape[]): void {
  const next = (shape: Shape): Shape[] => [...shape.properties, ...shape.constraints.flatMap(({ nested }) => nested)];
  const reaches = shapes.map((shape) => {
    const reach = new Set(next(shape));
    for (const reached of reach) for (const further of next(reached)) reach.add(further);
    shape.recursive = reach.has(shape);
    return { shape, reach };
  });
  const isPlain = (shape: Shape): boolean => !shape.recursive && shape.constraints.every(({ screened }) => screened);
  for (const { shape, reach } of reaches) shape.decidable = isPlain(shape) && [...reach].every(isPlain);
  for (const constraint of shapes.flatMap(({ constraints }) => constraints)) {
    constraint.screened &&= constraint.nested.every(({ decidable }) => decidable);
  }
}
