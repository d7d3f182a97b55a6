import type { Finding } from '../findings/finding.js';
import { Notes, toFinding } from '../findings/notes.js';
import { originAt, type Origin } from '../findings/origin.js';
import type { Graph, Resource } from '../graph/graph.js';
import { cw } from '../graph/vocabulary.js';
import type { Limits } from '../syntax/limits.js';
import { ensureRoom } from '../syntax/memory.js';
import { packagePath } from '../syntax/package-files.js';
import { Answers } from './answers.js';
import { Background } from './background.js';
import { DataGraph } from './data-graph.js';
import type { Engine } from './engine.js';
import { nameOf, readFiles, type RdfFile } from './files.js';
import { Inquiry } from './inquiry.js';
import { noteUnchecked } from './notices.js';
import { findingOf } from './results.js';
import { Screen } from './screen.js';
import type { Question, Step } from './shape.js';
import { Targets } from './targets.js';

export interface CheckerOptions {
  /** The files that together make the shapes graph. */
  shapes: readonly RdfFile[];
  /** Files with background facts. They settle class tests and paths, and are never reported on. */
  vocabularies?: readonly RdfFile[];
  /** Set to false to put every constraint to the engine. The findings are the same. */
  screen?: boolean;
  /** Knows common subclasses, and the classes of well-known code lists, without the data stating them. */
  builtInFacts?: boolean;
  limits?: Limits;
}

/** Names the record that a focus node belongs to. */
export type RecordOf = (focus: Resource) => string | undefined;

export interface Fault {
  finding: Finding;
  focus: Step;
}

export interface Checker {
  /** What the shapes ask for that can't be checked. */
  readonly notices: Finding[];
  /**
   * Checks one record or a whole catalog. Don't change the graph before the answer has come.
   * @param fallback The place of a finding whose triples have no origin.
   */
  check(graph: Graph, fallback: Origin, recordOf?: RecordOf): Finding[] | Promise<Finding[]>;
  /** The same findings, each with its focus node. */
  faults(graph: Graph, fallback: Origin): Fault[] | Promise<Fault[]>;
  /** Whether the shapes have targets, but none selects a node of this graph. */
  missesAll(graph: Graph): boolean;
}

/** Reads and compiles shapes. Throws a `CrosswalkError` when a file can't be read or a shape is malformed. */
export async function loadChecker(options: CheckerOptions): Promise<Checker> {
  const { vocabularies = [], screen: screenIsOn = true, limits } = options;
  const notes = new Notes();
  const read = async (files: readonly RdfFile[]): Promise<Graph> =>
    (await readFiles(files, '--vocabulary', notes, limits)).graph;
  const shapes = await readFiles(options.shapes, '--shapes', notes, limits);
  const targets = new Targets(shapes.graph);
  noteUnchecked(shapes.graph.subjects(), targets, notes, originAt({ file: nameOf(options.shapes[0] ?? ''), line: 1 }));
  const background = new Background(
    vocabularies.length > 0 ? await read(vocabularies) : undefined,
    options.builtInFacts ? await read([packagePath('data/facts.ttl')]) : undefined,
  );
  const queries = [...targets.shapes.values()].flatMap(({ constraints }) => constraints.filter(({ query }) => query));
  const sparql =
    queries.length > 0 ? new (await import('./sparql/engine.js')).SparqlEngine(shapes, queries) : undefined;
  let engine: Engine | Answers | undefined;

  function faults(graph: Graph, fallback: Origin): Fault[] | Promise<Fault[]> {
    const data = new DataGraph(graph, background);
    const screen = new Screen(data, screenIsOn);
    targets.forEach(data, (shape, focus) => screen.visit(shape, focus));
    const questions = screen.questions.filter(({ focus }) => !data.isBackground(focus.object));
    if (questions.length === 0) return [];
    const explain = (loaded: Engine | Answers): Fault[] => {
      try {
        return faultsOf(questions, new Inquiry(data, screenIsOn, loaded, sparql), fallback);
      } finally {
        sparql?.release();
      }
    };
    if (engine) return explain(engine);
    return import('./engine.js').then(({ Engine }) => {
      if (engine) return explain(engine);
      const loaded = new Engine(shapes.graph, targets.shapes);
      return explain((engine = screenIsOn ? new Answers(loaded) : loaded));
    });
  }

  return {
    notices: notes.all.map((note) => toFinding(note)),
    faults,
    check(graph, fallback, recordOf) {
      const found = faults(graph, fallback);
      return Array.isArray(found) ? findingsOf(found, recordOf) : found.then((all) => findingsOf(all, recordOf));
    },
    missesAll(graph) {
      let misses = !targets.isEmpty;
      targets.forEach(new DataGraph(graph, background), () => (misses = false));
      return misses;
    },
  };
}

function findingsOf(faults: Fault[], recordOf: RecordOf | undefined): Finding[] {
  return faults.map(({ finding, focus: { object } }) => {
    if (recordOf && object.termType !== 'Literal') finding.record = recordOf(object);
    return finding;
  });
}

function faultsOf(questions: Question[], inquiry: Inquiry, fallback: Origin): Fault[] {
  const faults: Fault[] = [];
  const seen = new Set<string>();
  for (const question of questions) {
    // A shape with a code words one fault, however many of its constraints the value breaks.
    const isOneFault = question.constraint.shape.node.has(cw('code'));
    for (const result of inquiry.answer(question)) {
      const finding = findingOf(question, result, fallback);
      if (isOneFault) {
        const { sourceShape, focusNode, resultPath, value } = finding.shacl ?? {};
        if (seen.size === seen.add(`${sourceShape} ${focusNode} ${resultPath} ${value}`).size) continue;
      }
      if (faults.push({ finding, focus: question.focus }) % 500 === 0)
        ensureRoom(faults.length * 200, finding.source.file, 'The findings of these shapes are too large for');
    }
  }
  return faults;
}
