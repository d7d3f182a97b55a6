import { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import type { Document, Format, Writer } from '../formats/format.js';
import { bytesOf, concatBytes } from '../graph/bytes.js';
import type { OutsideRecords } from './outside.js';
import type { ResultSpool } from './result-spool.js';

const CHUNK = 256 * 1024;

async function whole(pieces: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const piece of pieces) chunks.push(bytesOf(piece));
  return concatBytes(chunks);
}

/** What a conversion wrote. It can be gone through any number of times until it is closed. */
export class Output {
  readonly mediaType: string;
  /** With its dot. */
  readonly extension: string;

  constructor(
    readonly target: Format,
    private readonly writer: Writer,
    private readonly document: Document<unknown>,
    private readonly results: ResultSpool,
    /** What follows the records. Files of one record each don't repeat it. */
    private readonly outside: OutsideRecords,
  ) {
    this.mediaType = writer.mediaType;
    this.extension = writer.extension;
  }

  /**
   * The whole document. In the RDF syntaxes, no chunk ends inside a record.
   * @param only The IRIs of the records to write, when not all.
   */
  async *chunks(only?: ReadonlySet<string>): AsyncGenerator<Uint8Array> {
    const { results, outside } = this;
    function* parts(): Generator<unknown> {
      if (!only) yield* results.parts();
      else for (const { iri, part } of results.records()) if (only.has(iri)) yield part;
      yield* outside.parts();
    }
    let [held, size]: [Uint8Array[], number] = [[], 0];
    for await (const piece of this.document.assemble({ [Symbol.iterator]: parts })) {
      const bytes = bytesOf(piece);
      held.push(bytes);
      if ((size += bytes.length) < CHUNK) continue;
      yield concatBytes(held);
      [held, size] = [[], 0];
    }
    if (size > 0) yield concatBytes(held);
  }

  bytes(): Promise<Uint8Array> {
    return whole(this.chunks());
  }

  /** The records that were written, in input order. */
  records(): ReturnType<ResultSpool['records']> {
    return this.results.records();
  }

  /** One record's part as a document of its own. */
  async alone(part: unknown): Promise<Uint8Array> {
    if (this.writer.alone) return whole([this.writer.alone(part)]);
    const context = { notes: new Notes(), origin: originAt({ file: '' }) };
    return whole(this.writer.open(undefined, context).assemble([part]));
  }

  close(): void {
    this.results.close();
    this.outside.close();
  }
}
