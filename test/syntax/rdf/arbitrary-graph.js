import fc from 'fast-check';
import { Graph } from '#src/graph/graph.js';
import { text, typed } from '#src/graph/literal.js';
import { dcat, dct, rdf, RDF_TYPE, xsd } from '#src/graph/vocabulary.js';
import { EX } from './support.js';

const IRIS = [
  `${EX}a`,
  `${EX}b?x=1&y='2'`,
  `${EX}é#ü`,
  'urn:uuid:1',
  'mailto:a@example.org',
  dcat('Dataset'),
  dct('a.'),
  rdf('nil'),
  rdf('Description'),
  'dct:odd',
];
const PREDICATES = [
  RDF_TYPE,
  dct('title'),
  dct('publisher'),
  dcat('keyword'),
  dcat('distribution'),
  rdf('first'),
  rdf('rest'),
  `${EX}p`,
  `${EX}1a.b`,
  'urn:dcat-crosswalk:key:a%20b',
  `${EX}__proto__`,
];
const DATATYPES = [
  xsd('integer'),
  xsd('boolean'),
  xsd('decimal'),
  xsd('date'),
  rdf('JSON'),
  rdf('XMLLiteral'),
  `${EX}t`,
];
const AWKWARD = [
  '',
  ' ',
  '@null',
  '01',
  'true',
  '{ "b": 1.0 }',
  '\r\n',
  '\r',
  '\t',
  '"""',
  '\\',
  ']]>',
  '<b>&amp;',
  '_:b0',
  '$&',
  '\u2028',
  '\x85',
  '😀',
];

const lexical = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', maxLength: 3 })), { maxLength: 2 })
  .map((pieces) => pieces.join(''));
const literal = fc.oneof(
  lexical.map((value) => text(value)),
  fc.tuple(lexical, fc.constantFrom('en', 'de-CH')).map(([value, language]) => text(value, language)),
  fc.tuple(lexical, fc.constantFrom(...DATATYPES)).map(([value, datatype]) => typed(value, datatype)),
);
/** A number stands for a blank node. */
const node = fc.oneof(fc.nat(4), fc.constantFrom(...IRIS));
const triple = fc.tuple(node, fc.constantFrom(...PREDICATES), fc.oneof(node, literal));

/** Graphs with no, one or several roots, and with cycles and shared blank nodes. */
export const arbitraryGraph = fc
  .tuple(fc.array(triple, { maxLength: 40, size: 'max' }), fc.uniqueArray(node, { maxLength: 3 }))
  .map(([triples, roots]) => {
    const graph = new Graph();
    const blanks = [];
    const term = (one) => {
      if (typeof one === 'number') return (blanks[one] ??= graph.blank());
      return typeof one === 'string' ? graph.named(one) : one;
    };
    for (const [subject, predicate, object] of triples) term(subject).add(predicate, term(object));
    graph.roots.push(...roots.map(term));
    return graph;
  });
