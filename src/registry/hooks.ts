import factory from '@rdfjs/data-model';
import type { DatasetCore, NamedNode, Quad } from '@rdfjs/types';
import clownface, { type GraphPointer } from 'clownface';
import { CrosswalkError, messageOf } from '../findings/error.js';
import type { Severity } from '../findings/finding.js';
import { unknownName } from '../findings/suggest.js';
import type { RenderContext } from '../formats/format.js';
import { datasetOf, toTerm } from '../graph/dataset.js';
import type { Graph, Resource, Statement } from '../graph/graph.js';
import { expand, PREFIXES } from '../graph/vocabulary.js';
import type { Adaptation } from '../profiles/step.js';
import { safeIri } from '../values/iri.js';
import type { RecordHook } from './registry.js';

export interface HookContext {
  /** The IRI of a name such as `dct:title`, or of a full IRI. */
  term(name: string): NamedNode;
  /** Adds a finding to the record. An error makes it invalid. */
  report(message: string, severity?: Severity): void;
}

/** Reads or changes one record's graph. It may run twice for a record, and on any thread, so it must keep no state. */
export type Hook = (record: GraphPointer, context: HookContext) => unknown;

function term(name: string): NamedNode {
  const iri = expand(name) ?? (/^(?:[a-z]+:\/\/|urn:|mailto:|tel:)/i.test(name) ? name : undefined);
  if (iri === undefined) throw new Error(unknownName('prefix', name.split(':')[0] ?? '', Object.keys(PREFIXES)));
  return factory.namedNode(iri);
}

const statementsOf = (graph: Graph): Statement[] =>
  graph.subjects().flatMap(({ properties }) => [...properties.values()].flat());

/** Writers trust the graph, and a hook may build its terms from a publisher's text. */
function checkWritable(quad: Quad): Quad {
  const { subject, predicate, object } = quad;
  for (const one of [subject, predicate, object.termType === 'Literal' ? object.datatype : object]) {
    const isIri =
      one.termType === 'NamedNode' && /^[a-z][a-z\d+.-]*:/i.test(one.value) && safeIri(one.value) === one.value;
    if (!isIri && (one === predicate || one.termType !== 'BlankNode'))
      throw new Error(`${JSON.stringify(one.value)} is not an IRI.`);
  }
  if (object.termType === 'Literal' && !/^(?:[a-z]+(?:-[a-z\d]+)*)?$/i.test(object.language))
    throw new Error(`${JSON.stringify(object.language)} is not a language tag.`);
  return quad;
}

/** The result of a function that nothing waits for. */
export function settled<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new Error("It can't be async. Only hooks can.");
}

interface HookCall {
  call(hook: Hook): unknown;
  done(): void;
  /** It costs the record, and no other. */
  failure(error: unknown): CrosswalkError;
}

function prepare(name: string, node: Resource, { notes, origin }: RenderContext): HookCall {
  const dataset = datasetOf(node.graph);
  const add = dataset.add.bind(dataset);
  dataset.add = (quad): DatasetCore => add(checkWritable(quad));
  const report: HookContext['report'] = (message, severity = 'warning') => {
    if (!['error', 'warning', 'info'].includes(severity)) throw new Error('A severity is error, warning or info.');
    notes.add('plugin', node.origin ?? origin, { detail: String(message), severity });
  };
  const earlier = new Set(statementsOf(node.graph));
  return {
    call: (hook) => hook(clownface({ dataset, term: toTerm(node) }), { term, report }),
    // With an origin, what a hook adds is reported where a target has no place for it.
    done() {
      for (const statement of statementsOf(node.graph)) if (!earlier.has(statement)) statement.origin = origin;
    },
    failure: (error) => new CrosswalkError(`The plug-in's ${name} failed: ${messageOf(error)}`, origin.position()),
  };
}

export function recordHook(name: string, hook: Hook): RecordHook {
  return async (record, context) => {
    const { call, done, failure } = prepare(name, record, context);
    try {
      await call(hook);
    } catch (error) {
      throw failure(error);
    }
    done();
  };
}

export function adaptationOf(name: string, hook: Hook): Adaptation {
  return () => (node, context) => {
    const { call, done, failure } = prepare(name, node, context);
    try {
      settled(call(hook));
      done();
    } catch (error) {
      throw failure(error);
    }
  };
}
