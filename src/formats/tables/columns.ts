import type { Origin } from '../../findings/origin.js';
import { dct, pod } from '../../graph/vocabulary.js';
import type { Rule } from '../../mapping/rules.js';
import { columnLetters, type Cell } from '../../syntax/table/row.js';
import { CORE_CONVERTERS } from '../../values/core-converters.js';
import type { DateOrder } from '../../values/date.js';
import { lineageOf, pathKey, type Headers, type Target } from './headers.js';
import { isWebService, renamer } from './pod-template.js';

/** What is known of a table as a whole. Plain data. */
export interface Layout {
  file: string;
  sheet?: string;
  header: Cell[];
  /** How many cells the header row of a CSV file has. */
  width?: number;
  /** By column. */
  dateOrders: Record<number, DateOrder>;
  /** The columns that name no field, and are read as the access level. */
  classifying: number[];
}

/** A table's layout, with what follows from it. */
export interface Table extends Layout {
  columns: Map<number, Column>;
  /** A column for each path, to point at when a field is missing. */
  byPath: Map<string, Column>;
  /** Levels of nesting that a cell may ask for. */
  deepest: number;
}

export interface Column extends Target {
  index: number;
  header: string;
  kind: Kind | undefined;
  /** The list to which each row adds one object, when the column is part of that object. */
  list: Rule | undefined;
  isService: boolean;
}

/** A cell that holds a value. */
export interface Entry {
  column: Column;
  text: string;
  origin: Origin;
}

/** The converters whose cells need more than their text. */
const KINDS = {
  date: ['date', 'date-w3c', 'modified'],
  period: ['period', 'period-closed', 'period-open'],
  link: ['link', 'link-or-text', 'document', 'standard', 'license'],
  email: ['email', 'email-address'],
  boolean: ['boolean'],
};
type Kind = keyof typeof KINDS;

const kinds = new Map(
  Object.entries(CORE_CONVERTERS).map(([name, converter]): [unknown, Kind | undefined] => [
    converter,
    (Object.keys(KINDS) as Kind[]).find((kind) => KINDS[kind].includes(name)),
  ]),
);

export function kindOf(rule: Rule | undefined): Kind | undefined {
  return kinds.get(rule?.converter);
}

export function listOf(path: readonly string[], headers: Headers): Rule | undefined {
  const outer = path.length > 1 ? headers.fields.get(pathKey(path.slice(0, 1)))?.rule : undefined;
  return outer?.many && outer.node ? outer : undefined;
}

/** Whether a header names the field of the dataset's access level. */
export function isLevelField({ path, rule }: Target): boolean {
  const property = path.length === 1 ? rule?.path[0] : undefined;
  return property === dct('accessRights') || property === pod('accessLevel');
}

/** What each column of a table stands for, by its index. */
export function columnsOf(header: readonly Cell[], headers: Headers): Map<number, Column> {
  const isInventory = headers.field('downloadURL') && headers.field('mediaType') && headers.field('accessURL');
  const rename = isInventory ? renamer(header.map(({ text }) => text)) : undefined;
  const surest = new Map<string, number>();
  const named = header.map(({ column: index, text }) => {
    const name = rename?.(text) ?? text;
    const isService = rename !== undefined && isWebService(text);
    const target = headers.resolve(name);
    const takesOne = target.rule && !target.rule.many && !isService && !isLevelField(target);
    const rank = takesOne ? headers.field(name)?.rank : undefined;
    const key = pathKey(target.path);
    if (rank !== undefined) surest.set(key, Math.min(rank, surest.get(key) ?? rank));
    return { index, text, isService, target, rank };
  });
  return new Map(
    named.map(({ index, text, isService, target, rank }) => {
      // Beside "title", a "name" is something else.
      const isOutranked = rank !== undefined && rank !== surest.get(pathKey(target.path));
      const { path, rule, isJson }: Target = isOutranked ? { path: [text] } : target;
      return [
        index,
        { index, header: text, path, rule, isJson, kind: kindOf(rule), list: listOf(path, headers), isService },
      ];
    }),
  );
}

export function tableOf(layout: Layout, headers: Headers, deepest: number): Table {
  const columns = columnsOf(layout.header, headers);
  const byPath = new Map<string, Column>();
  for (const column of [...columns.values()].reverse()) {
    const lineage = column.rule && lineageOf(column.rule);
    byPath.set(pathKey(column.path), column);
    if (lineage) byPath.set(pathKey([...column.path, lineage.name]), column);
  }
  return { ...layout, columns, byPath, deepest };
}

/** @param column Its index and header. Without an index, the origin is the row. */
export function originIn(
  { file, sheet }: Pick<Layout, 'file' | 'sheet'>,
  row: { number: number; line: number },
  column?: { index?: number; header: string },
  line = row.line,
): Origin {
  return {
    position() {
      const letters = column?.index === undefined ? undefined : columnLetters(column.index);
      const steps = [
        sheet && `sheet ${sheet}`,
        letters && `column ${letters}${column?.header && ` (${column.header})`}`,
      ];
      return { file, line, path: [...steps.filter(Boolean), `row ${row.number}`].join(', ') };
    },
    field: () => column?.header ?? '',
  };
}
