import { hash } from '../../graph/hash.js';
import { mintIri } from '../../graph/mint.js';
import { pack, unpack } from '../../graph/pack.js';
import { recordIri } from '../../mapping/record-iri.js';
import type { Settings } from '../../mapping/settings.js';
import { canonicalJson } from '../json/repeats.js';
import type { ViewKind } from '../json/view.js';
import type { Json, JsonObject } from '../../syntax/json-value.js';
import type { JsonSpan } from '../../syntax/json/spans.js';
import { Spool } from '../../syntax/spool.js';
import { parseLink } from '../../values/iri.js';
import { identifierOf, isSeriesOf, textAt } from './collection.js';
import { cut, listOf, peek } from './cut.js';
import { NOWHERE, OUTERMOST } from './mapping.js';

/** What a record says of another that it links to. DCAT-AP wants this much to state the other's class. */
export interface Brief {
  iri: string;
  title: string | undefined;
  description: string | undefined;
}

/** One record or catalog, with what its place in the document says about it. */
export interface Piece {
  kind: ViewKind;
  span: JsonSpan;
  /** Present when others link to it, or when it may have no identifier. */
  iri?: string;
  inSeries?: Brief[];
  /** One of a series' members, to show that it has any. */
  member?: Brief;
  listedIn?: string[];
  /** The datasets that it held and that are now pieces of their own, by key. */
  links?: [key: string, dataset: Brief][];
  catalogs?: Piece[];
}

/** What all copies of one dataset have in common. */
interface Copies {
  /** The one that is read. */
  index: number;
  iri: string;
  inSeries: Brief[];
  listedIn: string[];
  isLinked: boolean;
}

const KIND_OF_LIST = new Map<string, ViewKind>([
  ['dataset', 'Dataset'],
  ['datasetSeries', 'DatasetSeries'],
  ['service', 'DataService'],
  ['catalog', 'Catalog'],
]);

function digest(value: Json): string {
  return hash('sha1', canonicalJson(value), 'base64');
}

/**
 * Finds the records of a document. A dataset can stand in full in several places: in the catalog, in a series, in a
 * service or in an inner catalog. Equal copies are one record, so nothing is given out until all are known.
 */
export class RecordCollector {
  readonly #spool = new Spool();
  readonly #copies = new Map<string, Copies>();
  /** Series that may only stand for a collection, by the identifier that all their members name as their parent. */
  readonly #collections = new Map<string, { index: number; iri: string; series: JsonObject }>();
  readonly #minted = new Set<string>();
  #innerCatalogs: Piece[] = [];

  constructor(private readonly settings: Settings) {}

  async add(span: JsonSpan): Promise<void> {
    if (span.gaps) {
      this.#keep({ kind: 'Catalog', span, catalogs: this.#innerCatalogs });
      this.#innerCatalogs = [];
      return;
    }
    const list = listOf(span);
    const kind = KIND_OF_LIST.get(list) ?? this.#kindOf(span);
    if (kind !== 'Catalog') await this.#record(kind, span, OUTERMOST);
    else if (list) this.#innerCatalogs.push(await this.#catalog(span, true));
    else this.#keep(await this.#catalog(span, false));
  }

  *pieces(): Generator<Piece> {
    const { skipped, collections } = this.#compare();
    const byIndex = new Map([...this.#copies.values()].map((copies) => [copies.index, copies]));
    for (let index = 0; index < this.#spool.length; index++) {
      if (skipped.has(index)) continue;
      const copies = byIndex.get(index);
      const piece = this.#piece(index);
      if (copies) {
        const isOnlyServed = copies.listedIn.length + copies.inSeries.length === 0;
        piece.iri = copies.isLinked ? copies.iri : undefined;
        piece.inSeries = copies.inSeries.filter(({ iri }) => !collections.has(iri));
        piece.listedIn = isOnlyServed ? [NOWHERE] : copies.listedIn;
      }
      yield piece;
    }
  }

  close(): void {
    this.#spool.close();
  }

  #keep(piece: Piece): number {
    return this.#spool.add(pack(piece));
  }

  #piece(index: number): Piece {
    return unpack<Piece>(this.#spool.get(index));
  }

  #kindOf(span: JsonSpan): ViewKind {
    const type = textAt(peek(span, this.settings.limits), '@type');
    return [...KIND_OF_LIST.values()].find((kind) => kind === type) ?? 'Dataset';
  }

  #iriOf(kind: string, value: JsonObject = {}): string {
    const identifier = identifierOf(value);
    const stated = parseLink(textAt(value, '@id') ?? '');
    if (stated.ok) return stated.value;
    const { base } = this.settings;
    const publisher = textAt(value.publisher, 'name')?.trim() ?? '';
    let iri = identifier?.trim()
      ? recordIri(identifier.trim(), publisher, base)
      : mintIri(base, kind, publisher, textAt(value, 'title') ?? '');
    if (this.#minted.has(iri)) iri = mintIri(base, kind, iri, String(this.#minted.size));
    this.#minted.add(iri);
    return iri;
  }

  async #catalog(outer: JsonSpan, isInner: boolean): Promise<Piece> {
    const { rest: span, members } = await cut(outer, [...KIND_OF_LIST.keys()], this.settings.limits);
    const iri = isInner ? this.#iriOf('catalog', peek(span, this.settings.limits)) : undefined;
    const catalogs: Piece[] = [];
    for (const member of members) {
      const kind = KIND_OF_LIST.get(member.list) as ViewKind;
      if (kind === 'Catalog') catalogs.push(await this.#catalog(member.span, true));
      else await this.#record(kind, member.span, iri ?? OUTERMOST);
    }
    return { kind: 'Catalog', span, iri, catalogs };
  }

  async #record(kind: ViewKind, span: JsonSpan, catalog: string): Promise<void> {
    const listedIn = catalog === OUTERMOST ? undefined : [catalog];
    if (kind === 'DatasetSeries') await this.#series(span, listedIn);
    else if (kind === 'DataService') await this.#service(span, listedIn);
    else if (listedIn) this.#inner(span)?.copies.listedIn.push(catalog);
    else this.#keep({ kind, span });
  }

  /** Takes a dataset that stands anywhere but in the outermost list. */
  #inner(span: JsonSpan): { copies: Copies; value: JsonObject } | undefined {
    const value = peek(span, this.settings.limits);
    if (!value) return void this.#keep({ kind: 'Dataset', span });
    const key = digest(value);
    let copies = this.#copies.get(key);
    if (!copies) {
      const index = this.#keep({ kind: 'Dataset', span });
      copies = { index, iri: this.#iriOf('dataset', value), inSeries: [], listedIn: [], isLinked: false };
      this.#copies.set(key, copies);
    }
    return { copies, value };
  }

  async #series(outer: JsonSpan, listedIn: string[] | undefined): Promise<void> {
    const { rest: span, members } = await cut(outer, ['seriesMember'], this.settings.limits);
    const series = peek(span, this.settings.limits);
    const iri = this.#iriOf('series', series);
    const parents = new Set<string | undefined>();
    const brief = briefOf(iri, series);
    let member: Brief | undefined;
    for (const one of members) {
      const inner = this.#inner(one.span);
      inner?.copies.inSeries.push(brief);
      member ??= linkTo('seriesMember', inner?.copies, inner?.value)[0]?.[1];
      parents.add(textAt(inner?.value, 'isPartOf'));
    }
    const links = ['first', 'last'].flatMap((key) =>
      linkTo(key, this.#copies.get(digest(series?.[key] ?? null)), series?.[key]),
    );
    const index = this.#keep({ kind: 'DatasetSeries', span, iri, listedIn, links, member });
    const [parent] = parents;
    if (series && parent !== undefined && parents.size === 1) this.#collections.set(parent, { index, iri, series });
  }

  async #service(outer: JsonSpan, listedIn: string[] | undefined): Promise<void> {
    const { rest: span, members } = await cut(outer, ['servesDataset'], this.settings.limits);
    const links = members.flatMap(({ list, span: member }) => {
      const inner = this.#inner(member);
      return linkTo(list, inner?.copies, inner?.value);
    });
    // 3.0 asks no identifier of a service, and one that has an IRI needs none.
    const iri = this.#iriOf('service', peek(span, this.settings.limits));
    this.#keep({ kind: 'DataService', span, iri, listedIn, links });
  }

  /** Finds the copies of what the outermost catalog lists, and the series that only repeat a parent. */
  #compare(): { skipped: Set<number>; collections: Set<string> } {
    const [skipped, collections] = [new Set<number>(), new Set<string>()];
    for (let index = 0; index < this.#spool.length && this.#copies.size > 0; index++) {
      const { kind, span } = this.#piece(index);
      const value = kind === 'Dataset' && peek(span, this.settings.limits);
      if (!value) continue;
      const collection = this.#collections.get(identifierOf(value) ?? '');
      if (collection && isSeriesOf(collection.series, value)) {
        skipped.add(collection.index);
        collections.add(collection.iri);
      }
      const copies = this.#copies.get(digest(value));
      if (!copies || copies.index === index || skipped.has(index) || copies.listedIn.includes(OUTERMOST)) continue;
      skipped.add(copies.index);
      copies.index = index;
      copies.listedIn.push(OUTERMOST);
    }
    return { skipped, collections };
  }
}

function briefOf(iri: string, value: Json | undefined): Brief {
  return { iri, title: textAt(value, 'title'), description: textAt(value, 'description') };
}

function linkTo(key: string, copies: Copies | undefined, value: Json | undefined): [string, Brief][] {
  if (!copies) return [];
  copies.isLinked = true;
  return [[key, briefOf(copies.iri, value)]];
}
