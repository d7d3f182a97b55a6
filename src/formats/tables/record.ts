import type { Notes } from '../../findings/notes.js';
import { pushTo } from '../../graph/multimap.js';
import { dcat } from '../../graph/vocabulary.js';
import type { Rule } from '../../mapping/rules.js';
import { isRedaction } from '../../values/redaction.js';
import type { Json } from '../../syntax/json-value.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import type { Row } from '../../syntax/table/row.js';
import type { Found, FoundObject } from '../../mapping/select.js';
import { Branch } from './branch.js';
import { entriesOf } from './cells.js';
import { isLevelField, type Entry, type Table } from './columns.js';
import { settled } from './date-order.js';
import { lineageOf, pathKey } from './headers.js';
import { splitList, splitNames } from './list-cell.js';
import { withServiceApart } from './pod-template.js';

/** What a date cell shows when it has lost its format. Which day it is depends on the program that counted. */
const DAY_COUNT = /^[1-5]\d{4}(?:[.,]\d+)?$/;

function depthOf(value: Json | undefined, most: number): number {
  if (typeof value !== 'object' || value === null || most < 0) return 0;
  return 1 + Object.values(value).reduce((depth: number, one) => Math.max(depth, depthOf(one, most - 1)), 0);
}

/** A dataset as its mapping describes it. */
export interface TableRecord extends FoundObject {
  /** The access levels after the first of a field, which has room for only one. Each of them counts. */
  furtherLevels: (Found & { rule: Rule })[];
}

/** Turns the rows of one dataset into the JSON object that the mapping describes. */
class RecordBuilder {
  readonly root: Branch;
  readonly furtherLevels: TableRecord['furtherLevels'] = [];
  readonly #seen = new Set<string>();
  readonly #levels = new Map<Rule, Set<string>>();

  constructor(
    private readonly table: Table,
    first: Row,
    private readonly notes: Notes,
  ) {
    this.root = new Branch(table, first, [], notes);
  }

  add(row: Row): void {
    const { table, notes, root } = this;
    const entries = entriesOf(row, table, notes);
    const lists = new Map<Rule, Entry[]>();
    for (const entry of entries) {
      const { list, path } = entry.column;
      if (isLevelField(entry.column)) this.#putLevel(entry);
      else if (!list) this.#put(root, path, entry, entries);
      else pushTo(lists, list, entry);
    }
    for (const [list, all] of lists) {
      // Each row repeats its dataset's contact, but is a distribution of its own.
      const said =
        list.path[0] === dcat('distribution')
          ? ''
          : JSON.stringify(all.map(({ column, text }) => [column.index, text]));
      if (said && this.#seen.size === this.#seen.add(said).size) continue;
      for (const members of withServiceApart(all)) {
        const key = (members[0] as Entry).column.path[0] as string;
        const item = new Branch(table, row, [key], notes);
        for (const entry of members) this.#put(item, entry.column.path.slice(1), entry, entries);
        root.append(key, item, members[0] as Entry);
      }
    }
  }

  #putLevel(entry: Entry): void {
    const { column, text, origin } = entry;
    const rule = column.rule as Rule;
    const given = this.#levels.get(rule) ?? new Set();
    if (given.size === 0 || (rule.many && rule.split === undefined)) this.#put(this.root, column.path, entry, []);
    else if (!given.has(text)) this.furtherLevels.push({ rule, value: text, origin });
    this.#levels.set(rule, given.add(text));
  }

  #put(branch: Branch, path: string[], entry: Entry, row: Entry[]): void {
    const { column, text, origin } = entry;
    const lineage = column.rule && lineageOf(column.rule);
    if (!lineage || isRedaction(text)) return branch.put(path, entry, () => this.#valueOf(entry));
    const parent = pathKey([...column.path, lineage.parent]);
    const hasParent = row.some((other) => other.column.rule && pathKey(other.column.path).startsWith(parent));
    const names = hasParent ? [text] : splitNames(text);
    const isNew = this.#seen.size < this.#seen.add(`${column.index} ${text}`).size;
    if (!isNew) return;
    if (names.length > this.table.deepest) return branch.put([...path, lineage.name], entry, () => text);
    if (names.length > 1) this.notes.add('organization-parents', origin, { value: text });
    const clashes = this.notes.all.length;
    for (const [level, name] of names.entries()) {
      branch.put(
        [...path, ...Array<string>(level).fill(lineage.parent), lineage.name],
        { ...entry, text: name },
        () => name,
      );
      // The parents of another organization are not this one's.
      if (this.notes.all.length > clashes) return;
    }
  }

  #valueOf(entry: Entry): Json | undefined {
    const { column, text } = entry;
    const { rule, kind, isJson } = column;
    if (isJson) return this.#parse(entry);
    if (!rule || rule.split !== undefined || isRedaction(text)) return text;
    if (rule.many && !rule.node) return splitList(text, kind === 'link').map((item) => this.#typed(item, entry));
    return this.#typed(text, entry);
  }

  #typed(text: string, { column: { kind, index }, origin }: Entry): Json {
    if (kind === 'boolean' && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    if (kind === 'date' && DAY_COUNT.test(text)) this.notes.add('date-is-serial', origin, { value: text });
    const order = this.table.dateOrders[index];
    const fix = order && (kind === 'date' || kind === 'period') ? settled(text, kind, order) : undefined;
    if (fix === undefined || fix === text) return text;
    this.notes.add(kind === 'date' ? 'date-not-iso' : 'period-not-iso', origin, { value: text, fix });
    return fix;
  }

  #parse({ text, origin }: Entry): Json | undefined {
    const value = jsonIn(text);
    if (value === undefined) return void this.notes.add('cell-not-json', origin, { value: text });
    const { deepest } = this.table;
    if (depthOf(value, deepest) <= deepest) return value;
    return void this.notes.add('wrong-structure', origin, {
      value: text,
      detail: `nested at most ${deepest} levels deep`,
    });
  }
}

/** @param rows One dataset's, of which there is at least one. */
export function recordOf(rows: readonly Row[], table: Table, notes: Notes): TableRecord {
  const builder = new RecordBuilder(table, rows[0] as Row, notes);
  for (const row of rows) builder.add(row);
  return { value: builder.root.value, origin: builder.root.origin, furtherLevels: builder.furtherLevels };
}
