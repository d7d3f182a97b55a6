// Finds where a document's records are, without parsing it. It passes over what is not well-formed, so that a fault
// stays inside its record. No parser at hand does that and also gives byte offsets.
import { decodeLatin1 } from '../../graph/bytes.js';
import { decode } from '../decode.js';
import { localPart } from './namespaces.js';

/** What an element must have to be a record. Names are local ones. */
export interface RecordTest {
  name?: string;
  /** The name of one of its children. */
  child?: string;
  /** The root's is 1. */
  depth?: number;
  /** Set when it only stands around a record. */
  isHolder?: boolean;
}

export interface Mark {
  offset: number;
  line: number;
  column: number;
}

/** An element outside all records, or one that may be a record. */
export interface Span {
  name: string;
  start: Mark;
  /** Where its start tag ends. */
  opened: number;
  /** Absent while it is open. */
  end?: Mark;
  /** The test that it has passed. */
  test?: RecordTest;
  /** Set on a record whose end tag is missing. */
  isUnclosed?: boolean;
  /** Only an element that has records in it keeps them. */
  children?: Span[];
  /** How many records it is or holds. */
  records: number;
  /** Among the siblings of the same name, counting from 1. It is 0 for an only one. */
  index: number;
}

/** Whether a span is one record, with what stands around it alone. */
export const isRecord = ({ records, children }: Span): boolean => records > 0 && !children;

const TAG = /<(\/?)([^\0- <>/!?"'=&]+)(?=[\0- />])[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>/y;
const BROKEN_TAG = /<(\/?)([A-Za-z_][\w.:-]*)(?:[^<]*>)?/y;
const DECLARATION = /<![^"'>[]*(?:(?:"[^"]*"|'[^']*')[^"'>[]*)*[>[]/y;
const PASSED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
const CONTINUATION = /[\x80-\xbf]/g;
/** Open elements, and steps spent on finding the start tags of misplaced end tags. */
const MOST = { open: 10_000, searched: 1e8 };

const decodeName = (name: string): string =>
  /[\x80-\xff]/.test(name) ? decode(Uint8Array.from(name, (byte) => byte.charCodeAt(0))).text : name;

function number(children: readonly Span[]): void {
  const counts = new Map<string, number>();
  for (const child of children) counts.set(child.name, (child.index = (counts.get(child.name) ?? 0) + 1));
  for (const child of children) if (counts.get(child.name) === 1) child.index = 0;
}

/** Takes a document in chunks, in any encoding that has ASCII as it is. */
export class RecordScanner {
  root: Span | undefined;
  /** Set when the document is to be read whole: its root may be the record, or it is beyond all repair. */
  hasGivenUp = false;
  /** Where the last record that was met starts, or 0. */
  lastRecord = 0;
  readonly #open: Span[] = [];
  /** The outermost open element that may be a record, and those in it that count if it is never closed. */
  #record: Span | undefined;
  #nested: Span[] = [];
  #searched = 0;

  /** What is not yet scanned, with a character for each byte, and its offset. */
  #text = '';
  #base = 0;
  /** What ends the comment, or the like, that the text starts in. */
  #until: string | undefined;
  /** Lines and columns are counted up to here. The next line break and the next byte that is no character follow. */
  readonly #counted: Mark = { offset: 0, line: 1, column: 1 };
  #nextBreak = -1;
  #nextContinuation = -1;

  /** @param widens Whether an element around a single record is taken with it. */
  constructor(
    private readonly tests: readonly RecordTest[],
    private readonly widens: boolean,
  ) {}

  write(bytes: Uint8Array): void {
    if (this.hasGivenUp || this.root?.end) return;
    this.#text += decodeLatin1(bytes);
    this.#nextBreak = this.#nextContinuation = -1;
    const done = this.#scan(this.#text);
    this.#mark(done);
    this.#text = this.#text.slice(done);
    this.#base += done;
  }

  /** Settles the elements that a document which is cut short has left open. */
  end(): void {
    for (let span = this.#open.pop(); span; span = this.#open.pop()) {
      if (span === this.#record) this.#record = undefined;
      else if (!this.#record) this.#place(span);
    }
  }

  /** @returns How much of the text is done with. */
  #scan(text: string): number {
    let at = 0;
    while (!this.hasGivenUp && !this.root?.end) {
      if (this.#until) {
        const end = text.indexOf(this.#until, at);
        if (end < 0) return Math.max(at, text.length - 2);
        [at, this.#until] = [end, undefined];
      }
      at = text.indexOf('<', at);
      if (at < 0) break;
      TAG.lastIndex = BROKEN_TAG.lastIndex = DECLARATION.lastIndex = at;
      const start = at;
      const tag = TAG.exec(text);
      const passed = tag ? undefined : PASSED.find(([opening]) => text.startsWith(opening, start));
      if (tag) at = this.#tag(tag);
      else if (passed) [at, this.#until] = [at + passed[0].length, passed[1]];
      else if (!this.root && text[at + 1] === '!') {
        if (!DECLARATION.test(text)) return at;
        at = DECLARATION.lastIndex;
      } else if (text.includes('<', at + 1)) {
        const broken = BROKEN_TAG.exec(text);
        at = broken ? this.#tag(broken) : at + 1;
      } else return at;
    }
    return text.length;
  }

  #mark(at: number): Mark {
    const [text, counted] = [this.#text, this.#counted];
    const found = (index: number): number => (index < 0 ? text.length : index);
    let from = counted.offset - this.#base;
    if (this.#nextBreak < from) this.#nextBreak = found(text.indexOf('\n', from));
    for (; this.#nextBreak < at; this.#nextBreak = found(text.indexOf('\n', from))) {
      from = this.#nextBreak + 1;
      counted.line++;
      counted.column = 1;
    }
    counted.column += at - from;
    while (this.#nextContinuation < at) {
      if (this.#nextContinuation >= from) counted.column--;
      CONTINUATION.lastIndex = Math.max(from, this.#nextContinuation + 1);
      this.#nextContinuation = CONTINUATION.exec(text)?.index ?? text.length;
    }
    counted.offset = this.#base + at;
    return { offset: counted.offset, line: counted.line, column: counted.column };
  }

  /** @returns Where the tag ends. */
  #tag({ 0: tag, 1: slash, 2: written = '', index }: RegExpExecArray): number {
    const [name, end] = [decodeName(written), index + tag.length];
    if (!slash) this.#start(name, index, end);
    if (slash || tag.charAt(tag.length - 2) === '/') this.#end(name, index, end);
    return end;
  }

  #start(name: string, start: number, end: number): void {
    const parent = this.#open.at(-1);
    const span: Span = { name, start: this.#mark(start), opened: this.#base + end, records: 0, index: 0 };
    const depth = this.#open.push(span);
    this.root ??= span;
    if (depth > MOST.open) this.hasGivenUp = true;
    for (const test of this.tests) {
      if (test.child === undefined) this.#try(test, span, depth);
      else if (parent && isNamed(name, test.child)) this.#try(test, parent, depth - 1);
    }
  }

  #try(test: RecordTest, span: Span, depth: number): void {
    if (span.test || (test.depth ?? depth) !== depth || (test.name && !isNamed(span.name, test.name))) return;
    span.test = test;
    this.lastRecord = span.start.offset;
    if (span === this.root) this.hasGivenUp = true;
    if (!this.#record || span.start.offset < this.#record.start.offset) [this.#record, this.#nested] = [span, []];
  }

  #end(name: string, start: number, end: number): void {
    const open = this.#open;
    let depth = open.length - 1;
    while (depth >= 0 && open[depth]?.name !== name) depth--;
    if (depth < open.length - 1 && (this.#searched += open.length - depth) > MOST.searched) this.hasGivenUp = true;
    while (depth >= 0 && open.length > depth) {
      const span = open.pop() as Span;
      const isClosed = open.length === depth;
      const record = this.#record;
      if (record && span !== record && span.name !== record.name && (!span.test || record.test?.isHolder)) continue;
      span.end = this.#mark(isClosed ? end : start);
      if (record) this.#endRecord(span, isClosed);
      else this.#place(span);
    }
  }

  /** The records after one that lacks its end tag seem to stand in it, until the element around them all ends. */
  #endRecord(span: Span, isClosed: boolean): void {
    const nested = this.#nested;
    const first = nested.findLastIndex(({ start }) => start.offset < span.start.offset) + 1;
    Object.assign(span, { records: 1, children: undefined, isUnclosed: !isClosed });
    if (isClosed) nested.length = first;
    else span.end = nested[first]?.start ?? span.end;
    nested.splice(first, 0, span);
    if (span !== this.#record) return;
    this.#record = undefined;
    for (const record of nested) this.#place(record);
  }

  #place(span: Span): void {
    const parent = this.#open.at(-1);
    const isOwn = span.records === 0 || (span.records === 1 && this.widens && span.end && parent);
    if (isOwn) span.children = undefined;
    if (span.children) {
      number(span.children);
      // What stands beside records under their name may be one that is too broken to be told.
      const names = new Set(span.children.filter(isRecord).map(({ name }) => name));
      for (const child of span.children) if (child.end && names.has(child.name)) child.records ||= 1;
    }
    // A slice would keep its whole chunk in memory.
    span.name = span.name.split('').join('');
    if (!parent) return;
    (parent.children ??= []).push(span);
    parent.records += span.records;
  }
}

function isNamed(name: string, local: string): boolean {
  return name.endsWith(local) && localPart(name) === local;
}
