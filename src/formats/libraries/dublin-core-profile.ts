// A Dublin Core record as the graph that shapes/dublin-core.ttl checks: one text for each element.
import { originAt, type Origin } from '../../findings/origin.js';
import { Graph } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { cw, dct, PREFIXES } from '../../graph/vocabulary.js';

/** An element of a record, as it is read or written. */
export interface Element {
  name: string;
  text: string;
  origin: Origin;
}

/** In the profile's order. */
// prettier-ignore
const ELEMENTS = [
  'title', 'creator', 'subject', 'description', 'publisher', 'contributor', 'issued', 'type', 'format', 'medium',
  'identifier', 'source', 'language', 'isPartOf', 'coverage', 'spatial', 'temporal', 'provenance', 'rights', 'license',
  'accrualPeriodicity',
];
const TERMS = new Set([
  'issued',
  'medium',
  'isPartOf',
  'spatial',
  'temporal',
  'provenance',
  'license',
  'accrualPeriodicity',
]);
const PROPERTIES = new Map(
  ELEMENTS.map((name, rank) => [
    name.toLowerCase(),
    { name, rank, iri: TERMS.has(name) ? dct(name) : PREFIXES.dc + name },
  ]),
);

/** Published records put `provenance` after `license`, so it may stand there too. */
const [PROVENANCE, LICENSE] = [ELEMENTS.indexOf('provenance'), ELEMENTS.indexOf('license')];

export function profileGraph(elements: readonly Element[], origin: Origin): Graph {
  const graph = new Graph();
  const record = graph.blank().addType(cw('DublinCoreRecord'));
  graph.roots.push(record);
  record.origin = origin;
  record.placeOf = (iri) => {
    const known = [...PROPERTIES.values()].find((one) => one.iri === iri);
    return known && originAt(origin.position(), known.name);
  };
  let reached = 0;
  for (const element of elements) {
    const known = PROPERTIES.get(element.name.toLowerCase());
    if (!known) {
      record.add(cw('foreignElement'), text(element.name), element.origin);
      continue;
    }
    const rank = known.rank === PROVENANCE && reached > PROVENANCE ? LICENSE + 0.5 : known.rank;
    if (rank < reached && !record.has(cw('misplacedElement'))) {
      record.add(cw('misplacedElement'), text(element.name), element.origin);
    }
    reached = rank;
    if (element.text === '') record.add(cw('emptyElement'), text(element.name), element.origin);
    else {
      // A graph would merge two elements with the same text, and hide the repeat.
      const before = record.statements(known.iri).length;
      record.add(known.iri, text(element.text), element.origin);
      const isRepeat = record.statements(known.iri).length === before;
      if (isRepeat) record.add(cw('repeatedElement'), text(element.name), element.origin);
    }
  }
  return graph;
}
