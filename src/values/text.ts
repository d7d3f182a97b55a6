import type { Value } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { exact, rejected, type Converter, type Parsed } from './converter.js';
import { labelOf } from './label.js';

/** A literal's text, a node's label, or failing that its IRI. */
export function textOf(term: Value, lang?: string): Parsed<string> {
  if (term.termType === 'Literal') return exact(term.value);
  const label = labelOf(term, lang) ?? (term.termType === 'NamedNode' ? term.value : undefined);
  return label === undefined ? rejected('node-without-value') : exact(label);
}

export const text: Converter<string> = {
  parse: exact,
  toGraph: (value) => literal(value),
  fromGraph: (term, lang) => (term.termType === 'NamedNode' ? exact(term.value) : textOf(term, lang)),
  format: exact,
};
