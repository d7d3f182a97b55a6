import type { Origin } from '../findings/origin.js';
import type { Resource } from '../graph/graph.js';

/** What a finding can be about: a node, or the place of a triple whose object is a literal. */
export type Subject = Resource | Origin;

/**
 * Says which record each part of a whole graph belongs to: the first that leads to it without passing through another.
 * @param bounds Further nodes that belong to no record, however they are reached.
 */
export function ownersOf<Owner extends { nodes: Resource[] }>(
  all: Owner[],
  bounds: Resource[],
): Map<Subject, Owner | undefined> {
  const owners = new Map<Subject, Owner | undefined>(bounds.map((bound) => [bound, undefined]));
  for (const owner of all) for (const node of owner.nodes) owners.set(node, owner);
  for (const owner of all) {
    const waiting = [...owner.nodes];
    for (const node of waiting) {
      for (const statements of node.properties.values()) {
        for (const { object, origin } of statements) {
          const subject = object.termType === 'Literal' ? origin : object;
          if (!subject || owners.has(subject)) continue;
          owners.set(subject, owner);
          if (object.termType !== 'Literal') waiting.push(object);
        }
      }
    }
  }
  return owners;
}
