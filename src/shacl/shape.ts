import type { Resource, Value } from '../graph/graph.js';
import type { DataGraph } from './data-graph.js';
import type { Step } from './step.js';

export type Path =
  | { kind: 'predicate'; iri: string }
  | { kind: 'sequence' | 'alternativePath'; members: Path[] }
  | { kind: 'inversePath' | 'zeroOrMorePath' | 'oneOrMorePath' | 'zeroOrOnePath'; member: Path };

export interface Shape {
  /** The shape's node in the shapes graph, which holds its targets, messages and annotations. */
  node: Resource;
  path: Path | undefined;
  /** All but `sh:property`. A deactivated shape has none. */
  constraints: Constraint[];
  properties: Shape[];
  /** Whether having no values can break it. Most properties are absent, and most shapes needn't look further. */
  needsValues: boolean;
  /** Whether it leads back to itself. */
  recursive: boolean;
  /** Whether the screen can say both yes and no: nothing that it leads to is recursive or needs SPARQL. */
  decidable: boolean;
}

/** How the screen tests a constraint: value by value, all values at once, or by naming the offenders. */
export type Test =
  | { kind: 'each'; accepts(value: Value, data: DataGraph, focus: Value): boolean }
  | { kind: 'all'; accepts(values: readonly Step[], data: DataGraph): boolean }
  | { kind: 'pair'; offenders(values: readonly Step[], data: DataGraph, focus: Value): Step[] };

export interface Constraint {
  shape: Shape;
  /** The local name of its main parameter: `minCount`. */
  name: string;
  parameter: Value;
  /** The shapes that it tests values against. */
  nested: Shape[];
  test: Test;
  /** False when only the engine can tell. */
  screened: boolean;
  /** Set when SPARQL decides it. Its name is then `sparql`, and its parameter the node with the query. */
  query?: Query;
}

export interface Query {
  /** The node with the `sh:select` or `sh:ask`. */
  node: Resource;
  /** The custom constraint component that it is a validator of. */
  component: Resource | undefined;
  /** That component's parameters, by their variable. */
  parameters: ReadonlyMap<string, Value>;
}

/** What the screen leaves to the engine. For a constraint on each value, `values` are those in doubt. */
export interface Question {
  constraint: Constraint;
  focus: Step;
  values: readonly Step[];
}

/** One SHACL validation result, less what its question already says. */
export interface Result {
  value?: Step;
  /** Replaces the shape's path: the property that a closed shape doesn't allow, or a query's `?path`. */
  predicate?: string;
  /** A query's solution, for its message. */
  bindings?: ReadonlyMap<string, string>;
}
