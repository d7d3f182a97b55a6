import { dct } from '../graph/vocabulary.js';
import { exact, type Converter } from './converter.js';
import { labelledNode } from './label.js';
import { textOf } from './text.js';

/** Text for a property whose values DCAT-AP wants as nodes. */
function statement(type: string): Converter<string> {
  return { parse: exact, toGraph: (text, graph) => labelledNode(graph, type, text), fromGraph: textOf, format: exact };
}

export const rights = statement(dct('RightsStatement'));
export const provenance = statement(dct('ProvenanceStatement'));
