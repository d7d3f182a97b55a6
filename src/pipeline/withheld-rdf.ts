// In RDF any file can describe or mark any node, so what one file withholds must be known for all the others.
import type { Notes } from '../findings/notes.js';
import { CATALOG, CATALOG_RECORD, RECORD_CLASSES } from '../formats/dcat/records.js';
import { Graph, type Resource } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { pushTo } from '../graph/multimap.js';
import { objectsOf } from '../graph/statements.js';
import { dcat, dct } from '../graph/vocabulary.js';
import { accessOf } from './access.js';
import { TIES, withheldAmong, type IsWithheld } from './withhold.js';

const ROOT_CLASSES = [...RECORD_CLASSES, CATALOG, CATALOG_RECORD];

/** The nodes of a graph that are closed, or lead to one that is. */
function leadingTo(graph: Graph, isClosed: (node: Resource) => boolean): Set<Resource> {
  const mentioners = new Map<Resource, Resource[]>(graph.roots.map((root) => [root, []]));
  for (const subject of graph.subjects()) for (const object of objectsOf(subject)) pushTo(mentioners, object, subject);
  const found = new Set([...mentioners.keys()].filter((node) => node.termType === 'NamedNode' && isClosed(node)));
  for (const node of found) for (const subject of mentioners.get(node) ?? []) found.add(subject);
  return found;
}

export class WithheldRdf {
  /** The marks of all files, and the links that a mark passes along, so that they are judged as one file's are. */
  readonly #marks = new Graph();
  /** What each node links to, by name. */
  readonly #links = new Map<string, string[]>();
  readonly #roots = new Set<string>();
  readonly #held: { graph: Graph; file: string }[] = [];
  #files = 0;

  withheldAmong(subjects: Resource[], notes: Notes): Set<Resource> {
    this.#remember(subjects);
    const withheld = withheldAmong(subjects);
    const linked = new Set(withheld.size > 0 ? subjects.flatMap((one) => [...objectsOf(one)]) : []);
    for (const node of withheld) {
      // Any other is reported with its record, or with the one that links to it.
      const isAlone = !linked.has(node) && !RECORD_CLASSES.some((type) => node.isA(type));
      if (isAlone && node.origin && ![...objectsOf(node)].some((object) => withheld.has(object)))
        notes.add('part-withheld', node.origin, { field: 'A node outside all records' });
    }
    return withheld;
  }

  #remember(subjects: Resource[]): void {
    const file = this.#files++;
    const nameOf = ({ termType, value }: Resource): string => (termType === 'NamedNode' ? value : `_:${file}:${value}`);
    const copyOf = (node: Resource): Resource => this.#marks.named(nameOf(node));
    for (const subject of subjects) {
      const [name, access] = [nameOf(subject), accessOf(subject)];
      if (access) copyOf(subject).add(dct('accessRights'), text(access === 'unclear' ? 'non-public' : access));
      if (subject.isA(CATALOG_RECORD)) copyOf(subject).addType(CATALOG_RECORD);
      for (const tie of TIES) for (const other of subject.resources(tie)) copyOf(subject).add(tie, copyOf(other));
      for (const object of objectsOf(subject)) pushTo(this.#links, name, nameOf(object));
      if (subject.has(dcat('distribution')) || ROOT_CLASSES.some((type) => subject.isA(type))) this.#roots.add(name);
    }
  }

  /** The IRIs that the files withhold between them. Call when all input is read. */
  iris(): string[] {
    return [...withheldAmong(this.#marks.subjects())].map(({ value }) => value);
  }

  /** Keeps what a file says outside its records until all input is read, since any other file may withhold it. */
  holdOutside(graph: Graph, file: string): void {
    this.#held.push({ graph, file });
  }

  #reachedFrom(starts: string[], isPassable: (name: string) => boolean): Set<string> {
    const reached = new Set(starts);
    for (const name of reached) for (const next of this.#links.get(name) ?? []) if (isPassable(next)) reached.add(next);
    return reached;
  }

  /** What only withheld nodes lead to, such as a provenance that another file describes. */
  #behindWithheld(isWithheld: IsWithheld): Set<string> {
    const isOpen = (name: string): boolean => !isWithheld(name);
    const open = this.#reachedFrom([...this.#roots].filter(isOpen), isOpen);
    return this.#reachedFrom([...this.#links.keys()].filter(isWithheld), (name) => !open.has(name));
  }

  /** What was held, without all that is withheld. Call when all input is read. */
  *releaseOutside(isWithheld: IsWithheld, notes: Notes): Generator<{ graph: Graph; file: string }> {
    const behind = this.#held.length > 0 ? this.#behindWithheld(isWithheld) : undefined;
    const isClosed = ({ value, properties }: Resource): boolean =>
      isWithheld(value) || (properties.size > 0 && behind?.has(value) === true);
    for (const { graph, file } of this.#held.splice(0)) {
      const closed = leadingTo(graph, isClosed);
      for (const root of graph.roots.splice(0)) {
        if (!closed.has(root)) graph.roots.push(root);
        else if (root.origin) notes.add('part-withheld', root.origin, { field: 'A node outside all records' });
      }
      yield { graph, file };
    }
  }
}
