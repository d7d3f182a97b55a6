import type { Resource } from './graph.js';
import { hasOnly } from './statements.js';
import { RDF_TYPE } from './vocabulary.js';

/** How the nodes of a graph are linked, whether the graph is in memory or on disk. */
export interface GraphView<Node> {
  subjects(): Iterable<Node>;
  isBlank(node: Node): boolean;
  /** Whether the class is stated; nothing is inferred. */
  isA(node: Node, type: string): boolean;
  has(node: Node, property: string): boolean;
  /** Whether a node says nothing but its class and this property. */
  hasOnly(node: Node, property: string): boolean;
  /** The values of a property that are not literals. */
  objects(node: Node, property: string): Node[];
  eachLink(node: Node, visit: (object: Node, property: string) => void): void;
  /** Where a node's description starts: at its class. Others may have said something of it before. */
  startLine(node: Node): number;
}

export function startLine(node: Resource): number {
  return (node.statements(RDF_TYPE)[0]?.origin ?? node.origin)?.position().line ?? 1;
}

export function viewOfResources(subjects: Resource[]): GraphView<Resource> {
  return {
    subjects: () => subjects,
    isBlank: ({ termType }) => termType === 'BlankNode',
    isA: (node, type) => node.isA(type),
    has: (node, property) => node.has(property),
    hasOnly,
    objects: (node, property) => node.resources(property),
    eachLink({ properties }, visit) {
      for (const [property, statements] of properties) {
        for (const { object } of statements) if (object.termType !== 'Literal') visit(object, property);
      }
    },
    startLine,
  };
}
