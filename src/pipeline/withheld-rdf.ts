// In RDF any file can describe or mark any node, so what one file withholds must be known for all the others.
import { Notes } from '../findings/notes.js';
import { passStrays, type KeepStrays, type Withholding } from '../formats/dcat/outside.js';
import { RECORD_CLASSES } from '../formats/dcat/records.js';
import type { Graph, Resource } from '../graph/graph.js';
import { withheldAmong, type IsWithheld } from './withhold.js';

function objectsOf(subject: Resource): Resource[] {
  return [...subject.properties.keys()].flatMap((property) => subject.resources(property));
}

/** The nodes of a graph that are withheld, or lead to one that is. */
function leadingToWithheld(graph: Graph, isWithheld: IsWithheld): Set<Resource> {
  const mentioners = new Map<Resource, Resource[]>(graph.roots.map((root) => [root, []]));
  for (const subject of graph.subjects()) {
    for (const object of objectsOf(subject)) {
      if (!mentioners.get(object)?.push(subject)) mentioners.set(object, [subject]);
    }
  }
  const found = new Set(
    [...mentioners.keys()].filter((node) => node.termType === 'NamedNode' && isWithheld(node.value)),
  );
  for (const node of found) for (const subject of mentioners.get(node) ?? []) found.add(subject);
  return found;
}

export class WithheldRdf implements Withholding {
  /** The IRIs of all that the files read so far withhold. */
  readonly iris = new Set<string>();
  readonly #strays: { graph: Graph; file: string }[] = [];

  withheldAmong(subjects: Resource[], notes: Notes): Set<Resource> {
    const withheld = withheldAmong(subjects);
    const linked = new Set(withheld.size > 0 ? subjects.flatMap(objectsOf) : []);
    for (const node of withheld) {
      if (node.termType === 'NamedNode') this.iris.add(node.value);
      // Any other is reported with its record, or with the one that links to it.
      const isAlone = !linked.has(node) && !RECORD_CLASSES.some((type) => node.isA(type));
      if (isAlone && node.origin && !objectsOf(node).some((object) => withheld.has(object)))
        notes.add('part-withheld', node.origin, { field: 'A node outside all records' });
    }
    return withheld;
  }

  holdStrays(graph: Graph, file: string): void {
    if (graph.roots.length > 0) this.#strays.push({ graph, file });
  }

  /** Call when all input is read. */
  async passStrays(isWithheld: IsWithheld, keep: KeepStrays): Promise<Notes> {
    const notes = new Notes();
    for (const { graph, file } of this.#strays.splice(0)) {
      const closed = leadingToWithheld(graph, isWithheld);
      for (const root of graph.roots.splice(0)) {
        if (!closed.has(root)) graph.roots.push(root);
        else if (root.origin) notes.add('part-withheld', root.origin, { field: 'A node outside all records' });
      }
      await passStrays(graph, file, notes, keep);
    }
    return notes;
  }
}
