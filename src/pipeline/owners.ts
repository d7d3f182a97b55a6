import type { Origin } from '../findings/origin.js';
import type { Resource } from '../graph/graph.js';

/** What a finding can be about: a node, or the place of a triple whose object is a literal. */
export type Subject = Resource | Origin;

/**
 * Says which record some parts of a whole graph belong to: the first that leads to each without passing through another.
 * @param bounds Nodes that belong to no record, however they are reached.
 */
export function ownersOf<Owner extends { nodes: Resource[] }>(
  wanted: Iterable<Subject | undefined>,
  records: Owner[],
  bounds: Resource[],
): Map<Subject, Owner | undefined> {
  const owners = new Map<Subject, Owner | undefined>(bounds.map((bound) => [bound, undefined]));
  for (const record of records) for (const node of record.nodes) owners.set(node, record);
  const open = new Set([...wanted].filter((subject) => subject && !owners.has(subject)));
  for (const record of records) {
    if (open.size === 0) break;
    const waiting = [...record.nodes];
    for (const node of waiting) {
      for (const statements of node.properties.values()) {
        for (const { object, origin } of statements) {
          if (object.termType === 'Literal') {
            if (origin && open.delete(origin)) owners.set(origin, record);
          } else if (!owners.has(object)) {
            owners.set(object, record);
            open.delete(object);
            waiting.push(object);
          }
        }
      }
    }
  }
  return owners;
}
