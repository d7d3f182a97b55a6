import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { decodeUtf8, fromHex } from '../graph/bytes.js';
import type { Resource, Value } from '../graph/graph.js';
import { text, typed } from '../graph/literal.js';
import { PREFIXES, rdf } from '../graph/vocabulary.js';
import { quoteJson, type Json } from '../syntax/json-value.js';
import { percentEncode } from '../values/iri.js';

/** The property that carries a publisher's own key. */
export function propertyOfKey(key: string): string {
  return PREFIXES.key + key.replace(/[^\w.-]+/g, percentEncode);
}

export function keyOfProperty(property: string): string | undefined {
  if (!property.startsWith(PREFIXES.key)) return undefined;
  const encoded = property.slice(PREFIXES.key.length);
  return encoded.replace(/(?:%[\dA-F]{2})+/g, (bytes) => decodeUtf8(fromHex(bytes.replaceAll('%', ''))));
}

export function jsonLiteral(value: Json): Value {
  return typeof value === 'string' ? text(value) : typed(JSON.stringify(value), rdf('JSON'));
}

export function jsonOfLiteral(value: Value): Json {
  if (value.termType !== 'Literal' || value.datatype.value !== rdf('JSON')) return value.value;
  try {
    return JSON.parse(value.value) as Json;
  } catch {
    // RDF from elsewhere can mistype a literal; its text is still the publisher's.
    return value.value;
  }
}

function hasImpreciseNumber(value: Json | undefined): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return typeof value === 'object' && value !== null && Object.values(value).some(hasImpreciseNumber);
}

/** Lets a key that no rule reads ride through the graph. */
export function carryKey(subject: Resource, key: string, value: Json, origin: Origin, notes: Notes): void {
  if (hasImpreciseNumber(value)) {
    notes.add('number-imprecise', origin, { value: origin.sourceText?.() ?? quoteJson(value) });
  }
  subject.add(propertyOfKey(key), jsonLiteral(value), origin);
}
