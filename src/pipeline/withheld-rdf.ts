// In RDF any file can describe or mark any node, so what one file withholds must be known for all the others.
import type { Notes } from '../findings/notes.js';
import { CATALOG, CATALOG_RECORD, hasRecordClass, RECORD_CLASSES } from '../formats/dcat/records.js';
import type { Graph, Resource } from '../graph/graph.js';
import { NumberList } from '../graph/number-lists.js';
import { leadingTo, objectsOf } from '../graph/statements.js';
import { dcat, dct, RDF_TYPE, xsd } from '../graph/vocabulary.js';
import type { Limits } from '../syntax/limits.js';
import { LineOrigin } from '../syntax/rdf/line-origin.js';
import { Excerpt } from '../syntax/rdf/spool/copy.js';
import type { SpooledGraph } from '../syntax/rdf/spool/spooled-graph.js';
import { TripleSpool } from '../syntax/rdf/spool/triple-spool.js';
import { accessOf, isClosedNode, mayMark, type Access } from './access.js';
import { namesOf, withheldAmong, type IsWithheld } from './withhold.js';

const ROOT_CLASSES = [...RECORD_CLASSES, CATALOG, CATALOG_RECORD];
const ACCESSES: Access[] = [undefined, 'public', 'restricted public', 'non-public', 'unclear'];
const OUTSIDE = 'A node outside all records';

/** The access of each subject that has any, and the nodes that are withheld by those. */
function judge(graph: SpooledGraph): { accessAt(node: number): Access; withheld: Set<number> } {
  const marks = graph.terms.filter(mayMark);
  const [levels, closed] = [new Uint8Array(graph.size + 1), new Uint8Array(graph.size + 1)];
  for (const node of marks.length > 0 ? graph.subjects() : []) {
    if (!marks.some((property) => graph.has(node, property))) continue;
    const excerpt = new Excerpt(graph);
    const copy = excerpt.describe(node, (property) => property === RDF_TYPE || mayMark(property));
    for (const property of marks) for (const term of graph.objects(node, property)) excerpt.describe(term);
    levels[node] = ACCESSES.indexOf(accessOf(copy));
    closed[node] = Number(isClosedNode(copy));
  }
  const accessAt = (node: number): Access => ACCESSES[levels[node] as number];
  return {
    accessAt,
    withheld: withheldAmong(
      graph,
      (node) => closed[node] === 1,
      (node) => levels[node] !== 0,
    ),
  };
}

/** Marks the subjects that `isStart` picks, and what they lead to by way of those that `isPassable` picks. */
function reached(
  graph: SpooledGraph,
  isStart: (node: number) => boolean,
  isPassable: (node: number) => boolean,
): Uint8Array {
  const [found, waiting] = [new Uint8Array(graph.size + 1), new NumberList()];
  const add = (node: number): void => {
    found[node] = 1;
    waiting.push(node);
  };
  for (const node of graph.subjects()) if (isStart(node)) add(node);
  for (const node of waiting) graph.eachLink(node, (next) => !found[next] && isPassable(next) && add(next));
  return found;
}

/** Whether only withheld nodes lead to an IRI, such as that of a provenance which another file describes. */
function behindWithheld(graph: SpooledGraph, isWithheld: IsWithheld): (iri: string) => boolean {
  const isClosed = (node: number): boolean => !graph.isBlank(node) && isWithheld(graph.iriOf(node));
  const isRoot = (node: number): boolean =>
    graph.has(node, dcat('distribution')) || ROOT_CLASSES.some((type) => graph.isA(node, type));
  const open = reached(
    graph,
    (node) => isRoot(node) && !isClosed(node),
    (node) => !isClosed(node),
  );
  const behind = reached(graph, isClosed, (node) => !open[node]);
  return (iri) => behind[graph.find(iri)] === 1;
}

export class WithheldRdf {
  /** The marks and links of all files, so that they are judged as one file's are. */
  #spool: TripleSpool | undefined;
  #sorted: SpooledGraph | undefined;
  readonly #held: { graph: Graph; file: string }[] = [];

  constructor(private readonly limits: Limits) {}

  withheldIn(graph: SpooledGraph, notes: Notes): Set<number> {
    const { accessAt, withheld } = judge(graph);
    this.#remember(graph, accessAt);
    // Any other is reported with its record, or with the one that links to it.
    const alone = new Set([...withheld].filter((node) => !hasRecordClass(graph, node)));
    for (const node of alone.size > 0 ? graph.subjects() : []) {
      graph.eachLink(node, (object) => withheld.has(object) && [node, object].forEach((one) => alone.delete(one)));
    }
    for (const node of [...alone].filter((one) => graph.isSubject(one)))
      notes.add('part-withheld', new LineOrigin(graph.file, graph.line(node)), { field: OUTSIDE });
    return withheld;
  }

  #remember(graph: SpooledGraph, accessAt: (node: number) => Access): void {
    const spool = (this.#spool ??= new TripleSpool(graph.file, this.limits));
    const copies = new Uint32Array(graph.size + 1);
    const copyOf = (node: number): number =>
      (copies[node] ||= graph.isBlank(node) ? spool.blank() : spool.named(graph.iriOf(node)));
    for (const subject of graph.subjects()) {
      const [copy, access, line] = [copyOf(subject), accessAt(subject), graph.line(subject)];
      if (access)
        spool.literal(copy, dct('accessRights'), access === 'unclear' ? 'non-public' : access, xsd('string'), line);
      // A mark has been judged with the labels that its file gives it, and is only a link from here on.
      graph.eachLink(subject, (object, property) =>
        spool.link(copy, mayMark(property) ? dct('relation') : property, copyOf(object), line),
      );
    }
  }

  /** Call when all input is read. */
  #all(): SpooledGraph | undefined {
    return (this.#sorted ??= this.#spool?.sort());
  }

  /** The IRIs that the files withhold between them. Call when all input is read. */
  *iris(): Generator<string> {
    const graph = this.#all();
    if (graph) for (const node of judge(graph).withheld) if (!graph.isBlank(node)) yield graph.iriOf(node);
  }

  /** Keeps what a file says outside its records until all input is read, since any other file may withhold it. */
  holdOutside(graph: Graph, file: string): void {
    this.#held.push({ graph, file });
  }

  /** What was held, without all that is withheld. Call when all input is read. */
  *releaseOutside(isWithheld: IsWithheld, notes: Notes): Generator<{ graph: Graph; file: string }> {
    const all = this.#held.length > 0 ? this.#all() : undefined;
    const isBehind = all && behindWithheld(all, isWithheld);
    const isClosedIri = ({ value, properties }: Resource): boolean =>
      isWithheld(value) || (properties.size > 0 && isBehind?.(value) === true);
    const isClosed = (node: Resource): boolean =>
      (node.termType === 'NamedNode' && isClosedIri(node)) || namesOf(node).some(isWithheld);
    for (const { graph, file } of this.#held.splice(0)) {
      const subjects = graph.subjects();
      const nodes = new Set([...graph.roots, ...subjects.flatMap((one) => [...objectsOf(one)])]);
      const closed = leadingTo([...nodes].filter(isClosed), subjects);
      for (const root of graph.roots.splice(0)) {
        if (!closed.has(root)) graph.roots.push(root);
        else if (root.origin) notes.add('part-withheld', root.origin, { field: OUTSIDE });
      }
      yield { graph, file };
    }
  }

  close(): void {
    this.#spool?.close();
    this.#sorted?.close();
  }
}
