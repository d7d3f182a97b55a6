import type { CrosswalkError } from '../findings/error.js';
import type { Resource, Value } from '../graph/graph.js';
import { sh } from '../graph/vocabulary.js';
import type { Shape } from './shape.js';
import { describeTerm, listMembers, malformed } from './terms.js';

/** The value of a constraint's parameter, read as the kind that its component wants. */
export class Parameter {
  /** The shapes that were read through this parameter. */
  readonly nested: Shape[] = [];

  /** @param node The shape that has the parameter. */
  constructor(
    readonly node: Resource,
    readonly name: string,
    readonly value: Value,
    private readonly shapeAt: (node: Resource) => Shape,
  ) {}

  wrong(wanted: string, value = this.value): CrosswalkError {
    const { origin } = this.node.statements(sh(this.name)).find(({ object }) => object === this.value) ?? this.node;
    return malformed(this.node, `sh:${this.name} needs ${wanted}, not ${describeTerm(value)}`, origin);
  }

  iri(): string {
    if (this.value.termType !== 'NamedNode') throw this.wrong('an IRI');
    return this.value.value;
  }

  literal(): Value {
    if (this.value.termType !== 'Literal') throw this.wrong('a literal');
    return this.value;
  }

  count(): number {
    if (this.value.termType !== 'Literal' || !/^\+?\d+$/.test(this.value.value)) throw this.wrong('a whole number');
    return Number(this.value.value);
  }

  list(value = this.value): Value[] {
    const members = listMembers(value);
    if (!members) throw this.wrong('a list in round brackets', value);
    return members;
  }

  shape(value = this.value): Shape {
    if (value.termType === 'Literal') throw this.wrong('a shape', value);
    const shape = this.shapeAt(value);
    this.nested.push(shape);
    return shape;
  }

  shapes(): Shape[] {
    return this.list().map((member) => this.shape(member));
  }
}
