import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource } from '../graph/graph.js';
import { PREFIXES, RDF_TYPE, shorten } from '../graph/vocabulary.js';
import { quoteValue } from './frame-value.js';
import { INFERRED } from './marks.js';

function isTouched({ properties }: Resource): boolean {
  for (const statements of properties.values()) for (const { written } of statements) if (written) return true;
  return false;
}

/**
 * Reports what the source gave and the writer did not use. A node that was left out whole is one finding, and so is a
 * value that stands in several places of the graph.
 * @param target What findings call the target format.
 */
export function noteUnwritten(root: Resource, target: string, notes: Notes): void {
  const reported = new Map<Origin, Set<string | undefined>>();
  const resources = new Set([root]);
  // A record can bring other roots, such as its entry in the source's catalog.
  for (const other of root.graph.roots.filter((one) => one !== root)) {
    const field = shorten(other.first(RDF_TYPE)?.value ?? other.value);
    if (isTouched(other)) resources.add(other);
    else if (other.origin) notes.add('not-written', other.origin, { value: quoteValue(other), detail: target, field });
  }
  for (const subject of resources) {
    for (const [property, statements] of subject.properties) {
      for (const { object, origin, written } of statements) {
        if (written) {
          // A converter takes a node as one value and marks nothing inside it.
          if (object.termType !== 'Literal' && isTouched(object)) resources.add(object);
          continue;
        }
        if (!origin || property === RDF_TYPE || property.startsWith(PREFIXES.spelling)) continue;
        if (property === INFERRED) continue;
        const value = quoteValue(object);
        const values = reported.get(origin) ?? new Set();
        if (values.has(value)) continue;
        reported.set(origin, values.add(value));
        const code = property.startsWith(PREFIXES.redacted) ? 'redacted' : 'not-written';
        const language = object.termType === 'Literal' && object.language ? ` in "${object.language}"` : '';
        notes.add(code, origin, { value, detail: target, field: (origin.field() || shorten(property)) + language });
      }
    }
  }
}
