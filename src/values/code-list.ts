import DATA from '#generated/data.js';
import { lazy } from './memo.js';

const EU_AUTHORITY = 'http://publications.europa.eu/resource/authority/';
const EU_IRI = /^https?:\/\/publications\.europa\.eu\/resource\/authority\/([a-z-]+)\/(\w+)$/;

/** What a JSON file in data/ holds. */
export function dataFile<Content>(name: string): Content {
  return JSON.parse(DATA[`data/${name}.json`] ?? '') as Content;
}

/** The rows of such a file, parsed when first needed. */
export function codeList<Row>(name: string): () => readonly Row[] {
  return lazy(() => dataFile<Row[]>(name));
}

/** Names match whatever their case, spacing and punctuation. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Finds a row by any of its names. Where two rows share a name, the first has it. */
export function lookUp<Row>(
  rows: () => readonly Row[],
  namesOf: (row: Row) => (string | undefined)[],
  keyOf: (name: string) => string = nameKey,
): (name: string) => Row | undefined {
  const index = lazy(() => {
    const byKey = new Map<string, Row>();
    for (const row of rows()) {
      for (const name of namesOf(row)) if (name && !byKey.has(keyOf(name))) byKey.set(keyOf(name), row);
    }
    return byKey;
  });
  return (name) => index().get(keyOf(name));
}

/** The IRI of a code in one of the EU Publications Office's tables, such as `language`. */
export function euIri(table: string, code: string): string {
  return `${EU_AUTHORITY}${table}/${code}`;
}

/** The code in an IRI of that table. */
export function euCode(table: string, iri: string): string | undefined {
  const match = EU_IRI.exec(iri);
  return match?.[1] === table ? match[2]?.toUpperCase() : undefined;
}
