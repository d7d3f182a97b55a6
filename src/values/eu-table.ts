// The facts of the EU's and INSPIRE's code lists. scripts/eu-tables.js makes data/eu-tables.json.
import { dataFile } from './code-list.js';
import { lazy } from './memo.js';

export interface EuTable {
  /** What each code's IRI starts with. */
  base: string;
  /** Of the version that it was made from, where that states one. */
  date: string | null;
  /** Each code's labels, the English one first. In an alignment, the codes that it matches. */
  codes: Record<string, string[]>;
  /** Stands for `codes` in a table that is too long to list. */
  pattern?: string;
}

const tables = lazy(() => dataFile<Record<string, EuTable>>('eu-tables'));

export const euTable = (name: string): EuTable => tables()[name] as EuTable;

/** What a table says of a code; nothing, if it lacks it. */
export function entryOf(name: string, code: string): string[] {
  const { codes } = euTable(name);
  return Object.hasOwn(codes, code) ? (codes[code] as string[]) : [];
}

const labels = lazy(() => {
  const lists = Object.entries(tables()).filter(([name]) => !name.includes('-to-'));
  return new Map<string, string | undefined>([
    ...lists.flatMap(([, { base, codes }]) =>
      Object.entries(codes).map(([code, [label]]) => [base + code, label] as const),
    ),
    [euTable('data-theme').base.slice(0, -1), 'Data theme'],
    [euTable('inspire-theme').base.slice(0, -1), 'INSPIRE theme register'],
  ]);
});

/** The English label that its publisher gives a code, or a table of themes. */
export const listedLabel = (iri: string): string | undefined => labels().get(iri);
