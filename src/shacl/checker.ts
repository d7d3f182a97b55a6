import type { Finding } from '../findings/finding.js';
import { Notes, toFinding } from '../findings/notes.js';
import { originAt, type Origin } from '../findings/origin.js';
import type { Graph } from '../graph/graph.js';
import { cw } from '../graph/vocabulary.js';
import { ensureRoom } from '../syntax/memory.js';
import type { UserFile } from '../syntax/user-files.js';
import { Answers } from './answers.js';
import { Background } from './background.js';
import { DataGraph } from './data-graph.js';
import type { Engine } from './engine.js';
import { readFiles, type FileOptions, type RdfFile, type RdfFiles } from './files.js';
import { Inquiry } from './inquiry.js';
import { noteUnchecked } from './notices.js';
import { findingOf } from './results.js';
import { Screen } from './screen.js';
import type { Question } from './shape.js';
import type { Step } from './step.js';
import { Targets } from './targets.js';

export interface CheckerOptions extends FileOptions {
  /** The files that together make the shapes graph. */
  shapes: readonly RdfFile[];
  /** Files with background facts. They settle class tests and paths, and are never reported on. */
  vocabularies?: readonly UserFile[];
  /** Set to false to put every constraint to the engine. The findings are the same. */
  screen?: boolean;
  /** Knows common subclasses, and the classes of well-known code lists, without the data stating them. */
  builtInFacts?: boolean;
}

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
  check(graph: Graph, fallback: Origin): Finding[] | Promise<Finding[]>;
  /** The same findings, each with its focus node. */
  faults(graph: Graph, fallback: Origin): Fault[] | Promise<Fault[]>;
  /** Whether the shapes have targets, but none selects a node of this graph. */
  missesAll(graph: Graph): boolean;
}

/** Reads and compiles shapes. Throws a `CrosswalkError` when a file can't be read or a shape is malformed. */
export async function loadChecker(options: CheckerOptions): Promise<Checker> {
  return compileChecker(await readFiles(options.shapes, '--shapes', options), options);
}

export async function compileChecker(shapes: RdfFiles, options: Omit<CheckerOptions, 'shapes'>): Promise<Checker> {
  const { vocabularies = [], screen: screenIsOn = true } = options;
  const targets = new Targets(shapes.graph);
  const notes = new Notes();
  const [file = ''] = shapes.files.keys();
  noteUnchecked(shapes.graph.subjects(), targets, notes, originAt({ file, line: 1 }));
  const vocabulary = vocabularies.length > 0 ? await readFiles(vocabularies, '--vocabulary', options) : undefined;
  const facts = options.builtInFacts ? await readFiles([{ builtIn: 'data/facts.ttl' }], '') : undefined;
  const background = new Background(vocabulary?.graph, facts?.graph);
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
    notices: [...shapes.notes.all, ...notes.all, ...(vocabulary?.notes.all ?? [])].map((note) => toFinding(note)),
    faults,
    check(graph, fallback) {
      const found = faults(graph, fallback);
      return Array.isArray(found) ? findingsOf(found) : found.then(findingsOf);
    },
    missesAll(graph) {
      let misses = !targets.isEmpty;
      targets.forEach(new DataGraph(graph, background), () => (misses = false));
      return misses;
    },
  };
}

const findingsOf = (faults: Fault[]): Finding[] => faults.map(({ finding }) => finding);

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
