// Cuts a file of many records into a document for each. The file is spooled first, because a record's path, its
// encoding and its findings may depend on what follows it.
import { CrosswalkError } from '../../findings/error.js';
import type { Position } from '../../findings/finding.js';
import { Notes, type Note } from '../../findings/notes.js';
import { decodeLatin1 } from '../../graph/bytes.js';
import type { Reach } from '../../mapping/xml/reach.js';
import type { Settings } from '../../mapping/settings.js';
import { overLimit } from '../../syntax/limits.js';
import { ensureRoom } from '../../syntax/memory.js';
import type { Source } from '../../syntax/source.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import { XmlDecoding } from '../../syntax/xml/encoding.js';
import { growthBy, usesElementEntity } from '../../syntax/xml/entities.js';
import type { Excerpt } from '../../syntax/xml/excerpt.js';
import { localPart } from '../../syntax/xml/namespaces.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { isRecord, RecordScanner, type Span } from '../../syntax/xml/scan.js';
import { sizeOf, SpooledXml } from '../../syntax/xml/spooled.js';
import { isDeleted, mayHoldDeleted, noteDeleted, notePartialAnswer, OAI_RECORD } from './envelopes.js';

/** A whole file, or an excerpt with one of its records. */
export interface XmlPiece extends Partial<Excerpt> {
  name: string;
  bytes: Uint8Array;
  /** Overrides the declaration and `--encoding`. */
  encoding?: string;
  /** For an excerpt: the place in `records` of the XPath that counts in its file, or that it is the catalog's. */
  selector?: number | 'catalog';
  /** The first and last line of its own. What is said of others is among the file's notes. */
  lines?: [number, number];
  /** The notes on the file as a whole, which go with its first record. */
  notes?: (Omit<Note, 'origin'> & { position: Position; originField: string })[];
  /** Why its record can't be read. */
  fault?: { reason: string; position: Position | undefined };
}

/** What cutting needs of the reader. */
export interface XmlParsing {
  settings: Settings;
  reach: Reach | undefined;
  hasCatalog: boolean;
  inTree<Result>(piece: XmlPiece, notes: Notes, use: (tree: XmlTree) => Result): Result;
  /** Deleted records too. */
  select(tree: XmlTree, selector?: number): XmlNode[];
}

/** The most that every record may repeat of the file around it. */
const LARGEST_CONTEXT = 256 * 1024;
/** How much they may repeat in all, where the file could be read whole instead. */
const repeatsAllowed = (size: number): number => Math.max(1e7, 5 * size);
/** libxml2's own bound on entities, in a document of some size. */
const growthAllowed = (size: number): number => Math.max(1e6, 5 * size);

class XmlSplitter {
  readonly #spooled = new SpooledXml();
  readonly #decoding: XmlDecoding;
  readonly #file: string;

  constructor(
    private readonly source: Source,
    private readonly parsing: XmlParsing,
    private readonly notes: Notes,
  ) {
    this.#file = source.name;
    this.#decoding = new XmlDecoding(source.head, source.name, parsing.settings.encoding);
  }

  async *pieces(): AsyncGenerator<XmlPiece> {
    try {
      const root = await this.#spool();
      const isCut = root !== undefined && root.records > 1 && this.#isSeparable(root) && (yield* this.#cut(root));
      if (!isCut) yield* this.#whole();
    } finally {
      this.#spooled.close();
    }
  }

  get #fitsWhole(): boolean {
    return this.source.consumed <= this.parsing.settings.limits.record;
  }

  #tooLarge(what = 'This file is larger'): CrosswalkError {
    return overLimit(what, 'record', this.parsing.settings.limits, { file: this.#file });
  }

  async #spool(): Promise<Span | undefined> {
    const { reach, hasCatalog, settings } = this.parsing;
    // A catalog's rules report what stands around its records, so there it stays in the envelope.
    const scanner = reach && new RecordScanner(hasCatalog ? reach.tests : [OAI_RECORD, ...reach.tests], !hasCatalog);
    for await (const block of this.#decoding.blocks(this.source.chunks())) {
      this.#spooled.add(block);
      scanner?.write(block);
      if (this.#fitsWhole) continue;
      const mayGoOn = scanner?.lastRecord || this.#spooled.size <= settings.limits.record;
      if (!scanner || scanner.hasGivenUp || !mayGoOn) throw this.#tooLarge();
      ensureRoom(0, this.#file, 'This XML has too many elements for');
    }
    scanner?.end();
    return scanner?.hasGivenUp ? undefined : scanner?.root;
  }

  *#whole(): Generator<XmlPiece> {
    if (!this.#fitsWhole) throw this.#tooLarge();
    const bytes = this.#spooled.read(0, this.#spooled.size);
    const piece = { name: this.#file, bytes, encoding: this.#decoding.isTranscoded ? 'utf-8' : undefined };
    // A piece with no record has nothing to carry its findings.
    const isAllDeleted = (tree: XmlTree): boolean => noteDeleted(tree, this.notes) && !this.#hasRecord(tree);
    if (!mayHoldDeleted(bytes) || !this.parsing.inTree(piece, new Notes(), isAllDeleted)) yield piece;
  }

  #hasRecord(tree: XmlTree, selector?: number): boolean {
    return this.parsing.select(tree, selector).some((one) => !isDeleted(one, tree));
  }

  readonly #isKept = ({ records, name, end }: Span): boolean => {
    const local = localPart(name);
    return (
      records === 0 && end !== undefined && (local === OAI_RECORD.child || !!this.parsing.reach?.around.has(local))
    );
  };

  /** Whether each record gives the same in an excerpt, at a cost in proportion to the file. */
  #isSeparable(root: Span): boolean {
    let repeated = 0;
    const fits = (span: Span, taken: number): boolean => {
      const { children = [] } = span;
      const size = children.filter(this.#isKept).reduce((sum, one) => sum + sizeOf(one), taken);
      repeated += size * children.filter(isRecord).length;
      const isApart = (one: Span): boolean =>
        !this.parsing.reach?.apart.has(localPart(one.name)) &&
        (!one.children || fits(one, size + one.opened - one.start.offset));
      return size <= LARGEST_CONTEXT && children.every((one) => one.records === 0 || isApart(one));
    };
    const spooled = this.#spooled;
    if (!fits(root, root.opened) || (this.#fitsWhole && repeated > repeatsAllowed(spooled.size))) return false;
    const growth = growthBy(decodeLatin1(spooled.read(0, root.start.offset)));
    let room = growthAllowed(spooled.size);
    for (const [span, cut] of growth ? spooled.records(root, this.#isKept) : []) {
      if (this.#faultOf(span)) continue;
      const text = decodeLatin1(cut().bytes, root.start.offset);
      if ((room -= growth?.(text) ?? 0) < 0) return false;
    }
    return true;
  }

  #piece(excerpt: Excerpt, more?: Partial<XmlPiece>): XmlPiece {
    return { name: this.#file, encoding: this.#decoding.encoding, ...excerpt, ...more };
  }

  /** @returns Nothing for a piece that is not well-formed, which is reported when it is lifted. */
  #peek<Result>(excerpt: Excerpt, use: (tree: XmlTree) => Result): Result | undefined {
    try {
      return this.parsing.inTree(this.#piece(excerpt), new Notes(), use);
    } catch (error) {
      if (error instanceof CrosswalkError) return undefined;
      throw error;
    }
  }

  #faultOf(span: Span): CrosswalkError | undefined {
    const { limits } = this.parsing.settings;
    const position = { file: this.#file, line: span.start.line, column: span.start.column };
    if (sizeOf(span) > limits.record) return overLimit('This record is larger', 'record', limits, position);
    const reason = `This is not well-formed XML. <${span.name}> has no end tag.`;
    return span.isUnclosed ? new CrosswalkError(reason, position) : undefined;
  }

  /** The first of the mapping's XPaths to select anything counts for the whole file. */
  #selectorOf(root: Span): number | undefined {
    for (const selector of this.parsing.reach?.selectors ?? []) {
      for (const [span, cut] of this.#spooled.records(root, this.#isKept)) {
        if (this.#faultOf(span)) continue;
        if (this.#peek(cut(), (tree) => this.parsing.select(tree, selector).length > 0)) return selector;
      }
    }
    return undefined;
  }

  /** Gives the elements that only looked like records back to the catalog. @returns Whether the rest are exactly its records. */
  #leaveToCatalog(root: Span, selector: number): boolean {
    for (const [span, cut] of this.#spooled.records(root, this.#isKept)) {
      if (this.#faultOf(span)) continue;
      const found = this.#peek(cut(), (tree) =>
        this.parsing.select(tree, selector).flatMap((one) => (isDeleted(one, tree) ? [] : [one])),
      );
      if (found?.length === 0) span.records = 0;
      else if (found && (found.length > 1 || found[0]?.name !== span.name || found[0].parent?.name === span.name))
        return false;
    }
    return true;
  }

  /** @returns False, before any piece, when the file is to be read whole after all. */
  *#cut(root: Span): Generator<XmlPiece, boolean> {
    const { parsing, source } = this;
    const { hasCatalog, settings, reach } = parsing;
    const selector = this.#selectorOf(root) ?? (this.#fitsWhole ? undefined : reach?.selectors[0]);
    if (selector === undefined || (hasCatalog && !this.#leaveToCatalog(root, selector))) return false;
    const envelope = this.#spooled.envelope(root, settings.limits.record);
    if (!envelope) throw this.#tooLarge('What stands outside the records of this file is larger');
    // Such an element may be a record, or one that the records' rules read.
    if (usesElementEntity(decodeLatin1(envelope.bytes), root.start.offset)) return false;
    const ofFile = new Notes();
    this.#decoding.note(ofFile);
    let cutShort: CrosswalkError | undefined;
    try {
      const holdsRecord = parsing.inTree(this.#piece(envelope), ofFile, (tree) => {
        if (this.#hasRecord(tree, selector)) return true;
        noteDeleted(tree, this.notes);
        notePartialAnswer(tree, ofFile);
        return false;
      });
      // The scan has missed one.
      if (holdsRecord) return false;
    } catch (error) {
      if (!(error instanceof CrosswalkError)) throw error;
      if (root.end && this.#fitsWhole) return false;
      if (root.end) throw error;
      cutShort = error;
    }
    if (hasCatalog && !cutShort) yield this.#piece(envelope, { selector: 'catalog' });

    const total = source.consumed;
    let waiting = ofFile.all.map(({ origin, ...note }) => ({
      ...note,
      position: origin.position(),
      originField: origin.field(),
    }));
    for (const [span, cut] of this.#spooled.records(root, this.#isKept)) {
      // Batches, threads and progress go by how much has been handed on.
      source.consumed = Math.round((total * span.start.offset) / this.#spooled.size);
      const fault = this.#faultOf(span);
      if (fault) {
        const { reason, position } = fault;
        yield { name: this.#file, bytes: new Uint8Array(), fault: { reason, position } };
        continue;
      }
      const excerpt = cut();
      if (!hasCatalog && mayHoldDeleted(excerpt.bytes)) this.#peek(excerpt, (tree) => noteDeleted(tree, this.notes));
      const notes = waiting.length > 0 && this.#peek(excerpt, (tree) => this.#hasRecord(tree, selector)) ? waiting : [];
      if (notes.length > 0) waiting = [];
      yield this.#piece(excerpt, { selector, notes, lines: [span.start.line, span.end?.line ?? 0] });
    }
    source.consumed = total;
    if (cutShort) throw cutShort;
    return true;
  }
}

export function splitXml(source: Source, parsing: XmlParsing, notes: Notes): AsyncIterable<XmlPiece> {
  return new XmlSplitter(source, parsing, notes).pieces();
}
