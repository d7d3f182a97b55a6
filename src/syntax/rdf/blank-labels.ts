import type { Resource } from '../../graph/graph.js';
import { hash } from '../../graph/hash.js';

export interface Pin {
  label: string;
  /** Whether other parts of the document may use the label too. */
  isShared: boolean;
}

const pinned = new WeakMap<Resource, Pin>();
const owners = new WeakSet<Resource>();

/** Gives a blank node a label that is the same in every record. */
export function pin(node: Resource, label: string, isShared: boolean): void {
  pinned.set(node, { label, isShared });
}

export function pinOf(node: Resource): Pin | undefined {
  return pinned.get(node);
}

/** Whether a blank node has a label that other records use too, and so can't be written without it. */
export function isPinned(node: Resource): boolean {
  return pinned.get(node)?.isShared ?? false;
}

/** Whether `pinLabelsUnder` was given this resource. */
export function ownsPins(resource: Resource): boolean {
  return owners.has(resource);
}

/**
 * Labels the blank nodes under a resource by that resource rather than by the record. Then all the records that repeat
 * it, as they do a shared publisher with its address, describe the same nodes and not one copy each.
 */
export function pinLabelsUnder(owner: Resource): void {
  owners.add(owner);
  for (const property of owner.properties.keys()) {
    owner.resources(property).forEach((top, index) => {
      if (top.termType !== 'BlankNode') return;
      const nodes = new Set([top]);
      for (const node of nodes) {
        for (const inner of node.properties.keys()) {
          for (const next of node.resources(inner)) if (next.termType === 'BlankNode') nodes.add(next);
        }
      }
      const labels = new BlankLabels([...nodes], `${owner.value} ${property} ${index}`);
      for (const node of nodes) pin(node, labels.of(node), true);
    });
  }
}

/**
 * Labels for a record's blank nodes: a hash of the record, then a counter. So they are the same on every run and in
 * every thread, and two records share labels only when they say exactly the same.
 */
export class BlankLabels {
  readonly #numbers = new Map<Resource, number>();
  #stem: string | undefined;

  constructor(
    private readonly subjects: readonly Resource[],
    private readonly scope = '',
  ) {}

  /** What all labels start with. It is worked out on first use, since most Turtle records need no label. */
  get stem(): string {
    return (this.#stem ??= `b${hash('sha1', this.#content()).slice(0, 20)}n`);
  }

  of(node: Resource): string {
    return pinned.get(node)?.label ?? this.stem + this.#number(node);
  }

  #number(node: Resource): number {
    let number = this.#numbers.get(node);
    if (number === undefined) this.#numbers.set(node, (number = this.#numbers.size));
    return number;
  }

  #content(): string {
    const name = (node: Resource): string =>
      node.termType === 'NamedNode' ? `<${node.value}` : `_${this.#number(node)}`;
    let content = this.scope;
    for (const subject of this.subjects) {
      content += `\0s${name(subject)}`;
      for (const [predicate, statements] of subject.properties) {
        content += `\0p${predicate}`;
        for (const { object } of statements) {
          content +=
            object.termType === 'Literal'
              ? `\0l${object.language || object.datatype.value} ${object.value.length} ${object.value}`
              : `\0o${name(object)}`;
        }
      }
    }
    return content;
  }
}
