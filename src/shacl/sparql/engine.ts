import { Store, type Term } from 'oxigraph';
import { messageOf } from '../../findings/error.js';
import { sameValue, type Value } from '../../graph/graph.js';
import { sh } from '../../graph/vocabulary.js';
import type { DataGraph } from '../data-graph.js';
import { compare } from '../datatypes.js';
import type { RdfFiles } from '../files.js';
import type { Constraint, Query, Question, Result } from '../shape.js';
import type { Step } from '../step.js';
import { describeTerm } from '../terms.js';
import { badQuery, prepare, type Prepared } from './prepare.js';
import { predicateEndings } from './reach.js';
import { SparqlStore } from './store.js';

/** LATERAL evaluates the query with the variables on its left already bound, which is SHACL's pre-binding. */
function bound({ prologue, select }: Prepared, bindings: string): string {
  return `${prologue} SELECT * { ${bindings} LATERAL { ${select} } }`;
}

/** Runs the SPARQL constraints of one shapes graph on oxigraph. */
export class SparqlEngine {
  readonly #prepared = new Map<Constraint, Prepared>();
  #store: SparqlStore | undefined;

  /** Tries each query on an empty store, so that a mistake shows before any data is read. */
  constructor(
    private readonly shapes: RdfFiles,
    constraints: readonly Constraint[],
  ) {
    const empty = new Store();
    for (const constraint of constraints) {
      const { query, shape } = constraint;
      if (!query) continue;
      const [text] = [...query.node.statements(sh('select')), ...query.node.statements(sh('ask'))];
      const prepared = prepare(query, shape, shapes.files.get(text?.origin?.position().file ?? '')?.prefixes ?? {});
      this.#prepared.set(constraint, prepared);
      tryOut(query, constraint, bound(prepared, ''), empty);
    }
  }

  /** All questions up to the next `release` must be about the same graph. */
  ask({ constraint, focus, values }: Question, data: DataGraph): Result[] {
    const prepared = this.#prepared.get(constraint);
    if (!prepared) throw new Error(`No query was prepared for ${constraint.shape.node.value}.`);
    const store = (this.#store ??= this.#open(data));
    const binding = store.binding('this', focus.object);
    if (prepared.isAsk) {
      const fails = ({ object }: Step): boolean =>
        store.select(bound(prepared, `${binding} ${store.binding('value', object)}`)).length === 0;
      return values.filter(fails).map((value) => ({ value }));
    }
    return store.select(bound(prepared, binding)).map((solution) => {
      if (solution.get('failure')?.value === 'true' && constraint.query) {
        throw badQuery(constraint.query, constraint.shape, `reports a failure for ${describeTerm(focus.object)}`);
      }
      const [path, value] = [solution.get('path'), solution.get('value')];
      return {
        value: value ? stepOf(store.valueOf(value), focus, values) : constraint.shape.path ? undefined : focus,
        predicate: path?.termType === 'NamedNode' ? path.value : undefined,
        bindings: new Map([...solution].map(([name, term]) => [name, shown(term, store)])),
      };
    });
  }

  release(): void {
    this.#store?.free();
    this.#store = undefined;
  }

  #open(data: DataGraph): SparqlStore {
    const readsShapes = [...this.#prepared.values()].some(({ usesShapesGraph }) => usesShapesGraph);
    const endings = [...this.#prepared.values()].flatMap(({ select }) => predicateEndings(select));
    const known = new Map<string, boolean>();
    const isRead = (predicate: string): boolean => {
      if (!known.has(predicate))
        known.set(
          predicate,
          endings.some((ending) => predicate.endsWith(ending)),
        );
      return known.get(predicate) === true;
    };
    return new SparqlStore(data, isRead, readsShapes ? this.shapes.graph : undefined);
  }
}

function tryOut(query: Query, { shape }: Constraint, text: string, store: Store): void {
  try {
    store.query(text);
  } catch (error) {
    const message = messageOf(error);
    const column = /^error at 1:(\d+)/.exec(message)?.[1];
    // The parser lists every character that could have come next, which helps less than the place.
    const near = column && [...text].slice(Math.max(0, Number(column) - 40), Number(column) + 10).join('');
    throw badQuery(query, shape, near ? `has a syntax error near "${near}"` : `can't run: ${message.split('\n')[0]}`);
  }
}

function shown(term: Term, store: SparqlStore): string {
  return term.termType === 'Literal' ? term.value : describeTerm(store.valueOf(term));
}

/** The triple that holds a solution's value, for its line. Oxigraph respells numbers and dates, so equals will do. */
function stepOf(value: Value, focus: Step, values: readonly Step[]): Step {
  const own = focus.object.termType === 'Literal' ? [] : [...focus.object.properties.values()].flat();
  const near = [...values, ...own];
  return (
    near.find(({ object }) => sameValue(object, value)) ??
    near.find(({ object }) => compare(object, value) === 0) ?? { object: value, origin: undefined }
  );
}
