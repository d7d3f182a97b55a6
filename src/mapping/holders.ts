// The nodes that a path such as `dct:publisher/foaf:name` goes through.
import type { Origin } from '../findings/origin.js';
import type { Resource } from '../graph/graph.js';
import { hasOnly, removeWhere } from '../graph/statements.js';
import { dcat, dct, foaf, org, vcard } from '../graph/vocabulary.js';

const RANGES = new Map([
  [dct('publisher'), foaf('Organization')],
  [org('subOrganizationOf'), foaf('Organization')],
  [dct('creator'), foaf('Agent')],
  [dct('contributor'), foaf('Agent')],
  [dct('rightsHolder'), foaf('Agent')],
  [dcat('contactPoint'), vcard('Kind')],
  [dcat('distribution'), dcat('Distribution')],
  [dct('temporal'), dct('PeriodOfTime')],
  [dct('spatial'), dct('Location')],
]);

export const isEmpty = (node: Resource): boolean => node.termType === 'BlankNode' && hasOnly(node);

export function nodeFor(subject: Resource, property: string, origin: Origin | undefined): Resource {
  const node = subject.graph.blank();
  node.origin = origin;
  const type = RANGES.get(property);
  return type ? node.addType(type) : node;
}

/** The node that takes a path's last property. Rules whose paths start alike share the nodes on the way. */
export function holderOf(subject: Resource, path: readonly string[], origin: Origin | undefined): Resource {
  let holder = subject;
  for (let step = 0; step < path.length - 1; step++) {
    const property = path[step] as string;
    let [next] = holder.resources(property);
    if (!next) holder.add(property, (next = nodeFor(holder, property, origin)), origin);
    holder = next;
  }
  return holder;
}

/** Removes the nodes on a path that got no value. */
export function prune(subject: Resource, [property, ...rest]: readonly string[]): void {
  if (property === undefined || rest.length === 0) return;
  const nodes = subject.resources(property);
  for (const node of nodes) prune(node, rest);
  if (nodes.some(isEmpty))
    removeWhere(subject, property, ({ object }) => object.termType !== 'Literal' && isEmpty(object));
}
