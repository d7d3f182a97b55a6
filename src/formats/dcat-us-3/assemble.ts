import { decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { pushTo } from '../../graph/multimap.js';
import type { ViewKind } from '../json/view.js';
import type { Json, JsonObject } from '../../syntax/json-value.js';
import { Spool } from '../../syntax/spool.js';
import { seriesOf } from './collection.js';
import { NOWHERE, OUTERMOST } from './mapping.js';

/** A framed record, with the IRIs of the records that it holds or stands in. */
export interface Part {
  kind: ViewKind;
  iri: string;
  json: string;
  /** The series and the parent that it belongs to. */
  wholes: string[];
  /** The records that it names and that only `assemble` can write, by key. */
  links: [key: string, iri: string][];
  listedIn: string[];
  /** Its catalog records, as JSON. */
  entries: string[];
}

export interface FramedCatalog {
  iri: string;
  value: JsonObject;
  catalogs: FramedCatalog[];
  /** Further names by which records know it, unless an inner catalog has that IRI. */
  keys?: string[];
  /** Set when it lists the records of its inner catalogs too, for programs that don't look into those. */
  holdsAll?: boolean;
}

/** JSON text, or an object whose lists are worked out as they are written. */
type Item = string | { value: JsonObject; lists: Iterable<[key: string, items: Iterable<Item>]> };

function indented(json: string, indent: string): string {
  return json.replaceAll('\n', indent);
}

function* write(item: Item, indent: string): Generator<string> {
  if (typeof item === 'string') return yield indented(item, indent);
  const [inner, innermost] = [`${indent}  `, `${indent}    `];
  // Every object has its @type, so a comma can always follow.
  yield indented(JSON.stringify(item.value, null, 2).slice(0, -'\n}'.length), indent);
  for (const [key, items] of item.lists) {
    let isOpen = false;
    for (const member of items) {
      yield isOpen ? `,${innermost}` : `,${inner}"${key}": [${innermost}`;
      yield* write(member, innermost);
      isOpen = true;
    }
    if (isOpen) yield `${inner}]`;
    else if (key === 'dataset') yield `,${inner}"dataset": []`;
  }
  yield `${indent}}`;
}

function uuidIn(iri: string): string {
  return iri.slice(-36);
}

/** Puts each dataset where 3.0 has it: in its catalog, and in full in each series or service that holds it. */
class Assembly {
  readonly #spool = new Spool();
  /** Series and services. A collection is a series under the IRI of its parent. */
  readonly #holders = new Map<string, Part>();
  /** The IRI of each catalog, by the names that records know it by. */
  readonly #catalogs = new Map([[OUTERMOST, OUTERMOST]]);
  /** The spooled datasets of each series and inner catalog. */
  readonly #members = new Map<string, number[]>();
  readonly #holdsAll: boolean;
  readonly #entries: number[] = [];
  readonly #linked = new Map<string, number | undefined>();

  constructor(
    private readonly parts: Iterable<Part>,
    catalog: FramedCatalog,
    base: string | undefined,
  ) {
    this.#holdsAll = catalog.holdsAll ?? false;
    const inner = [...catalog.catalogs];
    for (const { iri, catalogs } of inner)
      if (!this.#catalogs.has(iri) && this.#catalogs.set(iri, iri)) inner.push(...catalogs);
    for (const { iri, keys = [] } of [{ ...catalog, iri: OUTERMOST }, ...catalog.catalogs])
      for (const key of keys) if (!this.#catalogs.has(key)) this.#catalogs.set(key, iri);
    const wholes = new Set<string>();
    for (const part of parts) {
      for (const entry of part.entries) this.#entries.push(this.#spool.add(encodeUtf8(entry)));
      if (part.kind === 'Dataset') {
        for (const iri of part.wholes) if (iri !== part.iri) wholes.add(iri);
        continue;
      }
      this.#holders.set(part.iri, part);
      for (const [, iri] of part.links) this.#linked.set(iri, undefined);
    }
    if (wholes.size === 0) return;
    const stated = new Set([...this.#holders.keys()].map(uuidIn));
    for (const { kind, iri, json } of parts) {
      if (kind !== 'Dataset' || !wholes.has(iri)) continue;
      const series = seriesOf(JSON.parse(json) as JsonObject, base);
      // Someone has edited the series of this collection, and it is now a record.
      if (stated.has(uuidIn(String(series['@id'])))) continue;
      const alone = { wholes: [], links: [], listedIn: [], entries: [] };
      this.#holders.set(iri, { kind: 'DatasetSeries', iri, json: JSON.stringify(series), ...alone });
    }
  }

  catalog({ iri, value, catalogs }: FramedCatalog): Item {
    const { record, ...rest } = value;
    return { value: rest, lists: this.#lists(iri, catalogs, itemsOf(record)) };
  }

  close(): void {
    this.#spool.close();
  }

  /** The outermost list of datasets comes first, and going through it puts the others aside for the rest. */
  *#lists(catalog: string, inner: FramedCatalog[], entries: string[]): Generator<[string, Iterable<Item>]> {
    yield ['dataset', catalog === OUTERMOST ? this.#datasets() : this.#spooled(this.#members.get(catalog) ?? [])];
    yield ['datasetSeries', this.#holdersIn(catalog, 'DatasetSeries')];
    yield ['service', this.#holdersIn(catalog, 'DataService')];
    yield ['record', concat(entries, this.#spooled(catalog === OUTERMOST ? this.#entries : []))];
    yield ['catalog', inner.map((one) => this.catalog(one))];
  }

  #isSeries(iri: string): boolean {
    return this.#holders.get(iri)?.kind === 'DatasetSeries';
  }

  /** The catalogs that list a record. The outermost takes whatever would otherwise be left out. */
  #catalogsOf({ listedIn }: Part, isHeld: boolean): string[] {
    const known = [...new Set(listedIn.flatMap((name) => this.#catalogs.get(name) ?? []))];
    const isLeftOut = known.length === 0 ? !isHeld : this.#holdsAll && !known.includes(OUTERMOST);
    return isLeftOut ? [...known, OUTERMOST] : known;
  }

  *#datasets(): Generator<string> {
    for (const part of this.parts) {
      if (part.kind !== 'Dataset') continue;
      const series = part.wholes.filter((iri) => iri !== part.iri && this.#isSeries(iri));
      const isLinked = this.#linked.has(part.iri);
      const catalogs = this.#catalogsOf(part, series.length > 0 || (isLinked && part.listedIn.includes(NOWHERE)));
      const absent = part.links.filter(([, iri]) => !series.includes(iri)).map(([, iri]) => iri);
      const json =
        absent.length > 0 ? JSON.stringify(related(JSON.parse(part.json) as JsonObject, absent), null, 2) : part.json;
      const homes = [...series, ...catalogs.filter((iri) => iri !== OUTERMOST)];
      if (isLinked || homes.length > 0) {
        const index = this.#spool.add(encodeUtf8(json));
        if (isLinked) this.#linked.set(part.iri, index);
        for (const iri of homes) pushTo(this.#members, iri, index);
      }
      if (catalogs.includes(OUTERMOST)) yield json;
    }
  }

  #text(index: number): string {
    return decodeUtf8(this.#spool.get(index));
  }

  *#spooled(indexes: Iterable<number>): Generator<string> {
    for (const index of indexes) yield this.#text(index);
  }

  *#holdersIn(catalog: string, kind: ViewKind): Generator<Item> {
    for (const part of this.#holders.values()) {
      if (part.kind !== kind || !this.#catalogsOf(part, false).includes(catalog)) continue;
      const list = kind === 'DataService' ? 'servesDataset' : 'seriesMember';
      const { [list]: described, ...value } = JSON.parse(part.json) as JsonObject;
      const members = new Set(this.#members.get(part.iri));
      const absent: string[] = [];
      for (const [key, iri] of part.links) {
        const index = this.#linked.get(iri);
        if (index === undefined) absent.push(iri);
        else if (key === list) members.add(index);
        else value[key] = JSON.parse(this.#text(index)) as Json;
      }
      yield { value: related(value, absent), lists: [[list, concat(itemsOf(described), this.#spooled(members))]] };
    }
  }
}

function itemsOf(list: Json | undefined): string[] {
  return Array.isArray(list) ? list.map((one) => JSON.stringify(one, null, 2)) : [];
}

function* concat<T>(...lists: Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list;
}

/** 3.0 can name a series or a dataset only by describing it. One that is not in the output stays as a plain relation. */
function related(record: JsonObject, iris: string[]): JsonObject {
  return iris.length === 0 ? record : { ...record, relation: [...new Set([record.relation ?? [], iris].flat())] };
}

export function* assemble(parts: Iterable<Part>, catalog: FramedCatalog, base: string | undefined): Generator<string> {
  const assembly = new Assembly(parts, catalog, base);
  try {
    yield* write(assembly.catalog({ ...catalog, iri: OUTERMOST }), '\n');
    yield '\n';
  } finally {
    assembly.close();
  }
}
