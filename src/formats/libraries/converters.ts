import { NO_VALUE } from '../../mapping/xml/converters.js';
import type { Json } from '../../syntax/json-value.js';
import { exact, type Converter, type Parsed } from '../../values/converter.js';
import { dcmiBox } from '../../values/dcmi-box.js';

/** A converter for those values of another that have a form here. It passes over the rest, and keeps no spellings. */
export function only<T>(converter: Converter<T>, form: (value: T) => Json | undefined): Converter<T> {
  const ifWanted = (parsed: Parsed<T>): Parsed<T> =>
    parsed.ok && form(parsed.value) !== undefined ? exact(parsed.value) : NO_VALUE;
  return {
    parse: (text) => ifWanted(converter.parse(text)),
    toGraph: converter.toGraph,
    fromGraph: (term, lang) => ifWanted(converter.fromGraph(term, lang)),
    format: (value) => exact(form(value) ?? ''),
  };
}

export const placeName = only(dcmiBox, ({ name, iri }) => name ?? iri);
