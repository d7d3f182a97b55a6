import { mintIri, nameBasedUuid } from '../../graph/mint.js';
import { canonicalJson } from '../json/repeats.js';
import { isJsonObject, type Json, type JsonObject } from '../../syntax/json-value.js';

// prettier-ignore
const SERIES_KEYS = [
  'title', 'description', 'issued', 'modified', 'accrualPeriodicity', 'publisher', 'contactPoint', 'spatial', 'temporal',
];

export function textAt(value: Json | undefined, key: string): string | undefined {
  const member = isJsonObject(value) ? value[key] : undefined;
  return typeof member === 'string' ? member : undefined;
}

export function identifierOf(record: JsonObject): string | undefined {
  return textAt(record, 'identifier') ?? textAt(record.identifier, '@id') ?? textAt(record.identifier, 'notation');
}

function namesOf(parent: JsonObject): string[] {
  return [textAt(parent.publisher, 'name') ?? '', identifierOf(parent) ?? ''];
}

/** The series that stands for a 1.1 collection: as much of the parent dataset as a series can hold. */
export function seriesOf(parent: JsonObject, base: string | undefined): JsonObject {
  const series: JsonObject = { '@id': mintIri(base, 'series', ...namesOf(parent)), '@type': 'DatasetSeries' };
  for (const key of SERIES_KEYS) if (parent[key] !== undefined) series[key] = parent[key];
  return series;
}

/** Whether a series says only what `seriesOf` would, so that reading it as a record would double its parent. */
export function isSeriesOf(series: JsonObject, parent: JsonObject): boolean {
  const id = textAt(series, '@id');
  if (!id?.endsWith(nameBasedUuid('series', ...namesOf(parent)))) return false;
  return canonicalJson({ ...seriesOf(parent, undefined), '@id': id, seriesMember: [] }) === canonicalJson(series);
}
