import { typed } from '../graph/literal.js';
import { xsd } from '../graph/vocabulary.js';
import { exact, rejected, repaired, type Converter } from './converter.js';
import { anyForm, parseTerm, tidying } from './parsing.js';

export const parseBoolean = tidying<boolean>((text) => {
  if (text === 'true' || text === 'false') return exact(text === 'true');
  if (/^(?:true|yes|y|1)$/i.test(text)) return repaired(true, 'boolean-form');
  if (/^(?:false|no|n|0)$/i.test(text)) return repaired(false, 'boolean-form');
  return rejected('boolean-syntax');
});

/** Undefined for a text that is neither yes nor no. */
export function truthOf(text: string): boolean | undefined {
  const parsed = parseBoolean(text);
  return parsed.ok ? parsed.value : undefined;
}

export const boolean: Converter<boolean> = {
  parse: parseBoolean,
  toGraph: (value) => typed(String(value), xsd('boolean')),
  fromGraph: (term) => anyForm(parseTerm(term, parseBoolean)),
  format: exact,
};
