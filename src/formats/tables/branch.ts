import type { Notes } from '../../findings/notes.js';
import { Trace, type Origin } from '../../findings/origin.js';
import { dct } from '../../graph/vocabulary.js';
import type { Json, JsonObject } from '../../syntax/json-value.js';
import type { Row } from '../../syntax/table/row.js';
import { originIn, type Entry, type Table } from './columns.js';
import { pathKey } from './headers.js';

/** One object of a record while its cells are put in. It has no prototype, so that any header can be a key. */
export class Branch {
  readonly value = Object.create(null) as JsonObject;
  readonly origin: Trace;
  readonly #branches = new Map<string, Branch>();
  /** The cell that gave each member. */
  readonly #cells = new Map<string, Entry>();
  readonly #items = new Map<string, Set<Json>>();

  constructor(
    private readonly table: Table,
    private readonly row: Row,
    private readonly path: string[],
    private readonly notes: Notes,
  ) {
    this.origin = new Trace(this.#placeOf(path), (key) => new Branch(table, row, [...path, String(key)], notes).origin);
  }

  /** The cell where a field stands, or would. */
  #placeOf(path: string[]): Origin {
    const column = this.table.byPath.get(pathKey(path));
    return originIn(this.table, this.row, column ?? { header: path.join('.') });
  }

  #clash(entry: Entry, first: Entry): void {
    const { column, text, origin } = entry;
    const isSameColumn = first.column === column;
    const isTitle = isSameColumn && column.path.length === 1 && column.rule?.path[0] === dct('title');
    const details = { value: text, detail: first.origin.position().path };
    // With another title it is most likely another dataset, and all of it is lost.
    this.notes.add(
      isSameColumn ? 'cells-differ' : 'column-repeated',
      origin,
      isTitle ? { ...details, severity: 'error' } : details,
    );
  }

  put(path: readonly string[], entry: Entry, valueOf: () => Json | undefined): void {
    const [key = '', ...rest] = path;
    const first = this.#cells.get(key);
    let branch = this.#branches.get(key);
    if (first && rest.length > 0 !== (branch !== undefined)) return this.#clash(entry, first);
    if (rest.length > 0) {
      if (!branch) {
        this.#branches.set(key, (branch = new Branch(this.table, this.row, [...this.path, key], this.notes)));
        this.set(key, branch.value, branch.origin, entry);
      }
      return branch.put(rest, entry, valueOf);
    }
    if (first?.text === entry.text) return;
    const [held, value] = [this.value[key], valueOf()];
    if (value === undefined) return;
    if (!first) return this.set(key, value, Array.isArray(value) ? new Trace(entry.origin) : entry.origin, entry);
    if (entry.column.rule?.many && Array.isArray(held) && Array.isArray(value)) this.#extend(key, held, value, entry);
    else if (held !== value) this.#clash(entry, first);
  }

  #extend(key: string, list: Json[], more: Json[], { origin }: Entry): void {
    const items = this.#items.get(key) ?? new Set(list);
    this.#items.set(key, items);
    for (const item of more) {
      if (items.size < items.add(item).size) (this.origin.child(key) as Trace).set(list.push(item) - 1, origin);
    }
  }

  set(key: string, value: Json, origin: Origin, entry: Entry): void {
    this.value[key] = value;
    this.origin.set(key, origin);
    this.#cells.set(key, entry);
  }

  /** Adds a row's object to a list. */
  append(key: string, item: Branch, entry: Entry): void {
    const first = this.#cells.get(key);
    if (first && !first.column.list) return this.#clash(entry, first);
    if (!first) this.set(key, [], new Trace(item.origin), entry);
    (this.origin.child(key) as Trace).set((this.value[key] as Json[]).push(item.value) - 1, item.origin);
  }
}
