import { mintIri } from '../../graph/mint.js';
import { dct, foaf } from '../../graph/vocabulary.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import type { Contents } from './records.js';

const NAMES = [dct('identifier'), dct('title'), dct('description')];

/** Records are written apart, so a blank one that another links to needs a name. */
export function nameLinked(graph: SpooledGraph, linked: Contents<number>['linked'], base: string | undefined): void {
  if (linked.length === 0) return;
  // Where nothing else tells two apart, their places among the file's blank nodes do.
  const places = new Uint32Array(graph.size + 1);
  for (let node = 1, blanks = 0; node <= graph.size; node++) if (graph.isBlank(node)) places[node] = blanks++;
  const nameOf = (node: number): string => graph.iriOf(node) || `b${places[node]}`;
  for (const [node, kind] of linked) {
    const names = NAMES.map((property) => graph.values(node, property).find((value) => !value.node)?.text ?? '');
    const [topic] = graph.values(node, foaf('primaryTopic'));
    names.push(topic?.node ? nameOf(topic.node) : (topic?.text ?? ''));
    const iri = mintIri(base, kind, ...names);
    graph.name(node, graph.find(iri) ? mintIri(base, kind, ...names, nameOf(node)) : iri);
  }
}
