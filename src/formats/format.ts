import type { NoteDetails, Notes } from '../findings/notes.js';
import { originAt, type Origin } from '../findings/origin.js';
import type { Graph, Resource } from '../graph/graph.js';
import { RDF_TYPE, shorten } from '../graph/vocabulary.js';
import type { Settings } from '../mapping/settings.js';
import type { Profile } from '../profiles/profile.js';
import type { Outline } from '../syntax/json/outline.js';
import type { FetchContext } from '../syntax/rdf/contexts.js';
import type { SpooledGraph } from '../syntax/rdf/spool/spooled-graph.js';
import type { Source } from '../syntax/source.js';

/** The start of an input, for telling formats apart. */
export interface Clues {
  name: string;
  head: Uint8Array;
  /** The head decoded, with no byte-order mark or leading space. */
  text: string;
  /** Present when the text starts like JSON. */
  json: Outline | undefined;
  /** The URLs of the JSON-LD contexts that the user has given. */
  contexts?: readonly string[];
}

/** How well an input fits a format. The best fit is read; a tie is reported. Only a plug-in claims an input. */
export const Fit = { no: 0, possible: 1, likely: 2, certain: 3, claimed: 4 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

/** The key of the catalog that holds the records whose source names none. */
export const MAIN_CATALOG = '';

/** A catalog's link to a record, or to a catalog record of it. */
export interface Listing {
  /** The catalog's `key`, or the IRI of a catalog that is a part of another. */
  catalog: string;
  /** Absent when the record's class decides it, and its catalog records are listed too. */
  property?: string;
  /** The catalog record's IRI, when the link is to that. */
  entry?: string;
  /** Set when the catalog is a part of another by some other property than `dcat:catalog`. */
  isPart?: boolean;
}

/** The catalogs that list the record itself, and not only a catalog record of it. */
export function catalogsIn(listings: readonly Listing[]): string[] {
  return listings.flatMap(({ catalog, entry }) => (entry ? [] : catalog));
}

/** A record or a catalog's own description, as a hub graph. */
export interface Lifted {
  /** The dataset, series, service or `dcat:Catalog`: its graph's first root. Leave it blank unless it has an IRI. */
  root: Resource;
  origin: Origin;
  notes: Notes;
  /** The source before any repair, for `validate`, with the format whose profiles can judge it. */
  asWritten?: { format: string | undefined; graph(): Graph };
  /** Present for a record whose source says which catalogs hold what. Any other is in the main catalog. */
  listings?: Listing[];
  /** Present for a catalog that keeps apart from the others of a run, where the target has room for several. */
  key?: string;
}

export interface ReadContext {
  /** For findings about the file as a whole. */
  notes: Notes;
  /** The user's contexts, and downloads where they are allowed. */
  fetchContext?: FetchContext;
  /** Takes what a file says outside all its records, as the roots of one graph. Without this, the reader reports it. */
  takeOutside?(graph: Graph, file: string): void | Promise<void>;
  /** For public output: picks the nodes of a file that no other record may repeat. */
  withheldIn?(graph: SpooledGraph): Set<number>;
  /** Call now and then while no piece can be given yet, so that notes go out and the run can be followed and stopped. */
  onWork?(): void;
  /** Call when a file has been read to its end before its first piece, with the number of pieces. */
  expect?(pieces: number): void;
}

export function noteOutside(subject: Resource, file: string, notes: Notes, isKept = false): void {
  const type = subject.resources(RDF_TYPE)[0]?.value;
  const name = subject.termType === 'NamedNode' ? subject.value : undefined;
  notes.add('outside-records', subject.origin ?? originAt({ file }), {
    value: name,
    detail: `${type ? `A ${shorten(type)}` : 'A node'}${name ? ` <${name}>` : ''}`,
    severity: isKept ? 'info' : undefined,
  });
}

/** @typeParam Raw Plain data that `pack` can carry, because it crosses threads and waits on disk. */
export interface Reader<Raw = unknown> {
  /** Cuts an input into pieces, cheaply and in flat memory. A `CrosswalkError` makes the rest of it unreadable. */
  split(source: Source, context: ReadContext): AsyncIterable<Raw>;
  /** Set when its keys are the headers of a spreadsheet. */
  hasColumns?: boolean;
  /** Most pieces hold one record. It may run twice, on any thread. A `CrosswalkError` costs only this piece. */
  lift(raw: Raw): Lifted[] | Promise<Lifted[]>;
}

export interface RenderContext {
  notes: Notes;
  origin: Origin;
  listings?: Listing[];
  /** Set when the record, or a part of it, is not public. */
  isClosed?: boolean;
}

/** One of a document's catalogs. */
export interface HeldCatalog extends RenderContext {
  root: Resource;
  /** The names by which listings know it and its parts. */
  keys: string[];
}

export interface Rendered<Part> {
  /** What is written, in the form that the target's profile checks. */
  checked(): Graph;
  /** The record's part of the output. It is asked for after the check, and not at all by `validate`. */
  part(): Part | Promise<Part>;
}

export interface Document<Part> {
  /** The catalog's own description as it is written, in the form that the target's profile checks. */
  checked?: Graph;
  /** For a document in RDF: the IRI of the catalog that each key of a listing stands for. */
  catalogIris?: ReadonlyMap<string, string>;
  /** @param parts In input order. They come from disk, and can be gone through more than once. */
  assemble(parts: Iterable<Part>): AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;
}

/**
 * A writer may change the graphs that it is given. It sets `written` on each statement that it uses, and the
 * pipeline reports the rest as dropped.
 * @typeParam Part Plain data, like a reader's `Raw`.
 */
export interface Writer<Part = unknown> {
  mediaType: string;
  /** With its dot. */
  extension: string;
  /** Set by a writer that puts out every triple left in the graph, and so marks none. */
  writesAll?: boolean;
  /** @param record It has its IRI and its defaults, and so has the record that its `dct:isPartOf` names. */
  render(record: Resource, context: RenderContext): Rendered<Part>;
  /** @param catalog Absent when neither the source nor `--default` describes one. */
  open(catalog: Resource | undefined, context: RenderContext): Document<Part>;
  /** Present when a document can say which catalogs hold which records. It then stands in for `open`, given any catalog. */
  openAll?(catalogs: [HeldCatalog, ...HeldCatalog[]]): Document<Part>;
  /** Present when there is room for subjects that belong to no record. Says of each root of the graph whether it is in the part. */
  renderOutside?(graph: Graph, context: RenderContext): Promise<{ kept: boolean[]; part?: Part }>;
  /** One record as a file of its own, where that is not simply a catalog of one. */
  alone?(part: Part): string | Uint8Array;
}

/** A format as the registry holds it. All are always loaded, so each imports its reader and writer lazily. */
export interface Format {
  name: string;
  title: string;
  /** Set when a source is a graph already: its licences stay where they are, and an IRI is identity enough. */
  isRdf?: boolean;
  /** Set when its documents are the hub graph as it is. */
  isHub?: boolean;
  /** Set when its documents are no text. */
  isBinary?: boolean;
  /** Set when it is read from web pages too. */
  isInPages?: boolean;
  /** What its documents are called by convention, without the extension. */
  fileName?: string;
  /** What findings call it, when that is not its name. */
  shortTitle?: string;
  /** For a user's mapping: the built-in format that it extends, and whose profiles it has. */
  dialectOf?: string;
  /** Set when a record can't be written in it without an identifier. */
  needsIdentifier?: boolean;
  detect?(clues: Clues): Fit;
  /** Says when this format was only a guess for an input that it fits best. */
  doubt?(clues: Clues): NoteDetails | undefined;
  reader?(settings: Settings): Promise<Reader>;
  /** @param profile The one in force for this format, to which a writer of RDF adapts each record. */
  writer?(settings: Settings, profile: Profile): Promise<Writer>;
  /** What `--syntax` takes, the default first. */
  syntaxes?: readonly string[];
  /** The syntax that the name of an output file asks for. */
  syntaxOfFile?(name: string): string | undefined;
  /** What `validate` checks this format with, when that is not the profile of its name or `dcat`. */
  validateWith?: string;
}
