import type { Graph, Resource, Value } from '../graph/graph.js';
import { localName, sh } from '../graph/vocabulary.js';
import type { Query, Shape } from './shape.js';
import { isDeactivated, isTrue, malformed, objects } from './terms.js';

/** A constraint component that the shapes graph declares. */
export interface CustomComponent {
  node: Resource;
  parameters: { iri: string; optional: boolean }[];
}

/** Components of SHACL's own namespace are left out: a shapes graph may hold a copy of its vocabulary. */
export function customComponents(graph: Graph, isComponent: (node: Resource) => boolean): CustomComponent[] {
  return graph
    .subjects()
    .filter((node) => node.has(sh('parameter')) && !node.value.startsWith(sh('')) && isComponent(node))
    .map((node) => ({
      node,
      parameters: node.resources(sh('parameter')).map((parameter) => {
        const path = parameter.first(sh('path'));
        if (path?.termType !== 'NamedNode') throw malformed(node, 'each sh:parameter needs an IRI as its sh:path');
        return { iri: path.value, optional: isTrue(parameter.first(sh('optional'))) };
      }),
    }));
}

/** Whether a node has a value for each parameter that the component can't do without. */
export function uses(node: Resource, { parameters }: CustomComponent): boolean {
  return parameters.some(({ iri }) => node.has(iri)) && parameters.every((one) => one.optional || node.has(one.iri));
}

/** The validator that suits the kind of shape, if it is written in SPARQL. */
export function validatorOf({ node }: CustomComponent, shape: Shape): Resource | undefined {
  const special = node.resources(sh(shape.path ? 'propertyValidator' : 'nodeValidator'));
  return [...special, ...node.resources(sh('validator'))].find((one) => one.has(sh('select')) || one.has(sh('ask')));
}

/** The queries of a shape: its `sh:sparql` constraints, and one for each use of a custom component. */
export function queriesOf(shape: Shape, components: readonly CustomComponent[]): Query[] {
  const queries: Query[] = [];
  for (const node of objects(shape.node, sh('sparql'))) {
    if (node.termType !== 'Literal' && isDeactivated(node)) continue;
    if (node.termType === 'Literal' || !node.has(sh('select'))) {
      throw malformed(shape.node, 'sh:sparql needs a node with a sh:select query');
    }
    queries.push({ node, component: undefined, parameters: new Map() });
  }
  for (const component of components) {
    const node = uses(shape.node, component) && validatorOf(component, shape);
    if (!node) continue;
    for (const parameters of combinations(shape.node, component)) {
      queries.push({ node, component: component.node, parameters });
    }
  }
  return queries;
}

function combinations(node: Resource, { parameters }: CustomComponent): Map<string, Value>[] {
  let found = [new Map<string, Value>()];
  for (const { iri } of parameters.filter((one) => node.has(one.iri))) {
    found = found.flatMap((others) => objects(node, iri).map((value) => new Map(others).set(localName(iri), value)));
  }
  return found;
}
