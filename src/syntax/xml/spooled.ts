// A document that waits in a spool, and the excerpts that are cut from it.
import { concatBytes, decodeLatin1, encodeUtf8 } from '../../graph/bytes.js';
import { Spool } from '../spool.js';
import { joinSegments, type Excerpt, type Numbering, type Segment } from './excerpt.js';
import { isRecord, type Mark, type Span } from './scan.js';

const START: Mark = { offset: 0, line: 1, column: 1 };
/** Stands for a record, so that broken markup on both sides of it doesn't join. */
const GAP: Segment = { bytes: encodeUtf8('<!---->') };

export const sizeOf = ({ start, end }: Span): number => (end?.offset ?? Infinity) - start.offset;

export class SpooledXml {
  size = 0;
  readonly #spool = new Spool();
  /** Where each entry of the spool starts. */
  readonly #offsets: number[] = [];
  #last: { index: number; bytes: Uint8Array } | undefined;

  add(bytes: Uint8Array): void {
    this.#spool.add(bytes);
    this.#offsets.push(this.size);
    this.size += bytes.length;
  }

  close(): void {
    this.#spool.close();
  }

  read(start: number, end: number): Uint8Array {
    const offsets = this.#offsets;
    const parts: Uint8Array[] = [];
    let index = this.#last?.index ?? 0;
    while ((offsets[index] as number) > start) index--;
    while ((offsets[index + 1] ?? Infinity) <= start) index++;
    for (; (offsets[index] ?? end) < end; index++) {
      if (this.#last?.index !== index) this.#last = { index, bytes: this.#spool.get(index) };
      const offset = offsets[index] as number;
      parts.push(this.#last.bytes.subarray(Math.max(0, start - offset), end - offset));
    }
    return parts.length === 1 ? (parts[0] as Uint8Array) : concatBytes(parts);
  }

  #segment({ offset, line, column }: Mark, end: number): Segment {
    return { bytes: this.read(offset, end), line, column };
  }

  /** The document without its records. Nothing when that is larger than `most`. */
  envelope(root: Span, most: number): Excerpt | undefined {
    const segments: Segment[] = [];
    let [from, room] = [START, most];
    const take = (end: number): void => {
      const length = end - from.offset;
      const isBlank = length < 1000 && end < this.size && !/[^ \t\r\n]/.test(decodeLatin1(this.read(from.offset, end)));
      if (isBlank || (room -= length) < 0) return;
      const segment = this.#segment(from, end);
      // A view would keep the records around it in memory.
      segments.push({ ...segment, bytes: concatBytes([segment.bytes]) });
      if (end < this.size) segments.push(GAP);
    };
    const visit = (span: Span): Numbering[] => {
      if (!isRecord(span)) return [[span.index, span.children?.flatMap(visit)]];
      take(span.start.offset);
      from = span.end as Mark;
      return [];
    };
    const [numbering] = visit(root);
    take(this.size);
    return room < 0 ? undefined : joinSegments(segments, numbering as Numbering);
  }

  /**
   * Each record as a document: the prolog and the tags around it, so that entities, namespaces and languages hold.
   * @param isKept Picks what else each record takes along, among the children of the elements around it.
   */
  *records(root: Span, isKept: (span: Span) => boolean): Generator<[record: Span, cut: () => Excerpt]> {
    yield* this.#recordsIn(root, START, isKept, joinSegments);
  }

  *#recordsIn(
    parent: Span,
    from: Mark,
    isKept: (span: Span) => boolean,
    wrap: typeof joinSegments,
  ): Generator<[Span, () => Excerpt]> {
    const { children = [], opened, index } = parent;
    const tag = this.read(parent.start.offset + 1, opened);
    const name = tag.subarray(0, decodeLatin1(tag).search(/[\0- >]/));
    const whole = ({ start, end }: Span): Segment => this.#segment(start, (end as Mark).offset);
    const opening = this.#segment(from, opened);
    const closing = { bytes: concatBytes([encodeUtf8('</'), name, encodeUtf8('>')]) };
    const kept = children.filter(isKept);
    const [keptSegments, keptNumbers] = [kept.map(whole), kept.map((one): Numbering => [one.index])];
    let before = 0;
    for (const child of children) {
      if (child === kept[before]) before++;
      const at = before;
      const inParent: typeof wrap = (segments, numbering) =>
        wrap(
          [opening, ...keptSegments.toSpliced(at, 0, ...segments), closing],
          [index, keptNumbers.toSpliced(at, 0, numbering)],
        );
      if (isRecord(child)) yield [child, () => inParent([whole(child)], [child.index])];
      else if (child.children) yield* this.#recordsIn(child, child.start, isKept, inParent);
    }
  }
}
